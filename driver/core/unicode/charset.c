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
	int stand_in = textlcd_map_find(&textlcd_stand_ins, ch);

	return stand_in < 0 ? '?' : stand_in;
}

unsigned int textlcd_stand_in_loss(const struct textlcd_rom *rom, u32 ch)
{
	int loss = 0;

	do {
		loss = max(loss, textlcd_map_find(&textlcd_losses, ch));
		ch = textlcd_stand_in(ch);
	} while (textlcd_rom_code(rom, ch) < 0);
	return ch == '?' ? TEXTLCD_TOTAL_LOSS : (unsigned int)loss;
}

u32 textlcd_compose(u32 base, u32 mark)
{
	const struct textlcd_accent *accent;

	for (accent = textlcd_accents; accent->mark; accent++)
		if (accent->mark == mark)
			return max(textlcd_map_find(&accent->letters, base), 0);
	return 0;
}

static const struct textlcd_form *find_form(u32 ch)
{
	unsigned int low = 0, high = textlcd_form_count;

	/* Most text lies below them all. */
	if (ch < textlcd_forms[0].first)
		return NULL;
	while (low < high) {
		unsigned int middle = (low + high) / 2;
		const struct textlcd_form *form = &textlcd_forms[middle];

		if (ch < form->first)
			high = middle;
		else if (ch - form->first >= form->count)
			low = middle + 1;
		else
			return form;
	}
	return NULL;
}

unsigned int textlcd_spell_out(u32 ch, u32 cells[TEXTLCD_FORM_CELLS])
{
	const struct textlcd_form *form = find_form(ch);
	unsigned int count;

	if (!form) {
		cells[0] = ch;
		return 1;
	}
	for (count = 0; count < TEXTLCD_FORM_CELLS && form->cells[count]; count++)
		cells[count] = form->cells[count];
	cells[count - 1] += ch - form->first;
	return count;
}
