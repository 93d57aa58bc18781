// SPDX-License-Identifier: GPL-2.0-or-later
/* Composes the screen into codes, glyphs and modes. */

#include "core/unicode/charset.h"
#include "frame.h"

/* While composing, in place of a code: the ROM lacks this cell's character. */
#define LACKING		0x100

/* No chain in the tables is as long; this bounds a mistake in them. */
#define MAX_STAND_INS	8

struct composer {
	struct textlcd_frame *frame;
	const struct textlcd_screen *screen;
	const struct textlcd_rom *rom;
	struct textlcd_slots *slots;
	unsigned int reserved_code;
	unsigned int reserved_slots;
	bool lacking;
};

static unsigned int line_modes(const struct textlcd_screen *screen,
			       const struct textlcd_controller *controller)
{
	const struct textlcd_geometry *geometry = &screen->geometry;
	unsigned int modes = screen->modes & TEXTLCD_LINE_MODES & ~controller->lacking_modes;

	if (controller->behind_mcu || geometry->split)
		return TEXTLCD_MODE_TWO_LINES;
	if (geometry->columns > TEXTLCD_LINE_LENGTH)
		return modes & ~TEXTLCD_MODE_TWO_LINES;
	return modes;
}

static int rom_code(const struct composer *composer, u32 ch)
{
	int code = textlcd_rom_code(composer->rom, ch);

	return code == (int)composer->reserved_code ? -ENOENT : code;
}

static u8 nearest_code(const struct composer *composer, u32 ch)
{
	unsigned int step;

	for (step = 0; step < MAX_STAND_INS; step++) {
		int code;

		ch = textlcd_stand_in(ch);
		code = rom_code(composer, ch);
		if (code >= 0)
			return code;
	}
	return '?';
}

static void place_code(struct composer *composer, u16 *code, u32 cell)
{
	int found = cell & TEXTLCD_CELL_CODE ? (u8)cell : rom_code(composer, cell);

	if (found < 0) {
		composer->lacking = true;
		found = LACKING;
	} else if (textlcd_code_slot(found) >= 0) {
		composer->reserved_slots |= BIT(textlcd_code_slot(found));
	} else if (found == (int)composer->reserved_code) {
		found = ' ';
	}
	*code = found;
}

/* Returns the slot that @lend finds for the cell's glyph, or a negative errno. */
static int slot_for(struct composer *composer, u32 cell,
		    int (*lend)(struct textlcd_slots *slots, u16 owner))
{
	int glyph = textlcd_map_find(&textlcd_font, cell);

	/* The 5x10 font, which only one-line mode has, lays CGRAM out differently. */
	if (glyph < 0 || (composer->frame->modes & TEXTLCD_LINE_MODES) == TEXTLCD_MODE_TALL_FONT)
		return -ENOENT;
	return lend(composer->slots, TEXTLCD_OWNER_FONT + glyph);
}

static void place_kept_glyph(struct composer *composer, u16 *code, u32 cell)
{
	int slot = *code == LACKING ? slot_for(composer, cell, textlcd_slots_keep) : -ENOENT;

	if (slot >= 0)
		*code = slot;
}

static void place_new_glyph(struct composer *composer, u16 *code, u32 cell)
{
	int slot;

	if (*code != LACKING)
		return;
	slot = slot_for(composer, cell, textlcd_slots_claim);
	*code = slot >= 0 ? slot : nearest_code(composer, cell);
}

/* In reading order. One-line mode leaves the second line's rows dark. */
static inline void place_cells(struct composer *composer,
			       void (*place)(struct composer *composer, u16 *code, u32 cell))
{
	const struct textlcd_geometry *geometry = &composer->screen->geometry;
	unsigned int step = composer->frame->modes & TEXTLCD_MODE_TWO_LINES ? 1 : 2;
	unsigned int x, y;

	for (y = 0; y < geometry->rows; y += step)
		for (x = 0; x < geometry->columns; x++)
			place(composer,
			      &composer->frame->codes[textlcd_geometry_address(geometry, x, y)],
			      textlcd_screen_shown(composer->screen, x, y));
}

static void place_glyphs(struct textlcd_frame *frame, const struct textlcd_screen *screen,
			 const struct textlcd_slots *slots)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++) {
		u16 owner = slots->used & BIT(slot) ? slots->owner[slot] : TEXTLCD_OWNER_NONE;

		frame->owners[slot] = owner;
		frame->glyphs[slot] = owner >= TEXTLCD_OWNER_FONT ?
				      textlcd_glyphs[owner - TEXTLCD_OWNER_FONT] :
				      screen->glyphs[slot];
	}
}

static void place_cursor(struct textlcd_frame *frame, const struct textlcd_screen *screen)
{
	unsigned int x, y;

	frame->cursor = 0;
	if (frame->modes & TEXTLCD_CURSOR_MODES && textlcd_screen_cursor(screen, &x, &y)) {
		frame->cursor = textlcd_geometry_address(&screen->geometry, x, y);
		if (frame->codes[frame->cursor] != TEXTLCD_UNSEEN)
			return;
	}
	frame->modes &= ~TEXTLCD_CURSOR_MODES;
}

void textlcd_frame_compose(struct textlcd_frame *frame, const struct textlcd_screen *screen,
			   const struct textlcd_rom *rom,
			   const struct textlcd_controller *controller,
			   struct textlcd_slots *slots)
{
	struct composer composer = {
		.frame = frame,
		.screen = screen,
		.rom = rom,
		.slots = slots,
		.reserved_code = controller->reserved_code,
		.reserved_slots = screen->user_slots,
	};
	unsigned int address;

	frame->modes = (screen->modes & TEXTLCD_DISPLAY_MODES) | line_modes(screen, controller) |
		       textlcd_controller_font_table(controller, rom) << TEXTLCD_TABLE_SHIFT;
	for (address = 0; address < TEXTLCD_ADDRESSES; address++)
		frame->codes[address] = TEXTLCD_UNSEEN;

	place_cells(&composer, place_code);
	textlcd_slots_begin(slots, composer.reserved_slots);
	if (composer.lacking) {
		place_cells(&composer, place_kept_glyph);
		place_cells(&composer, place_new_glyph);
	}
	place_glyphs(frame, screen, slots);
	place_cursor(frame, screen);
}
