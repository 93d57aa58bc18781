// SPDX-License-Identifier: GPL-2.0-or-later
/* Searches the character tables. */

#include "charset.h"

int textlcd_map_find(const struct textlcd_map *map, u32 ch)
{
	unsigned int low = 0, high = map->count;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (map->entries[middle].ch == ch)
			return map->entries[middle].value;
		if (map->entries[middle].ch < ch)
			low = middle + 1;
		else
			high = middle;
	}
	return -ENOENT;
}

const struct textlcd_rom *textlcd_rom_find(const struct textlcd_scan *name)
{
	const struct textlcd_rom *const *rom = textlcd_roms;

	while (*rom && !textlcd_scan_is(name, (*rom)->name))
		rom++;
	return *rom;
}

int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch)
{
	/* Most text is ASCII that sits at its own code. */
	if (ch >= ' ' && ch < 0x80 && rom->shows[ch] == ch)
		return ch;
	return textlcd_map_find(&rom->codes, ch);
}

u32 textlcd_stand_in(u32 ch)
{
	int nearest = textlcd_map_find(&textlcd_nearest, ch);
	u32 base, mark;

	if (nearest >= 0)
		return nearest;
	return textlcd_decompose(ch, &base, &mark) ? base : '?';
}

u32 textlcd_compose(u32 base, u32 mark)
{
	if (base > 0xffff || mark > 0xffff)
		return 0;
	return max(textlcd_map_find(&textlcd_compositions, base << 16 | mark), 0);
}

bool textlcd_decompose(u32 ch, u32 *base, u32 *mark)
{
	int parts = textlcd_map_find(&textlcd_accents, ch);

	if (parts < 0)
		return false;
	*base = parts >> 16;
	*mark = parts & 0xffff;
	return true;
}
