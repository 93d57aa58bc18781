// SPDX-License-Identifier: GPL-2.0-or-later
/* Composes the screen into codes, glyphs and modes. */

#include "core/unicode/charset.h"
#include "frame.h"

/* While composing, in place of a code: this cell needs a slot, or else a stand-in. */
#define LACKING		0x100

/* A user's glyph comes before any character. */
#define USERS_NEED	(TEXTLCD_TOTAL_LOSS + 1)

struct composer {
	struct textlcd_frame *frame;
	const struct textlcd_screen *screen;
	const struct textlcd_rom *rom;
	const struct textlcd_controller *controller;
	struct textlcd_slots *slots;
	unsigned int shown_glyphs;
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

	return code == composer->controller->reserved_code ? -ENOENT : code;
}

/* A controller with fewer slots has ROM characters at all the other codes below 16. */
static int users_code(struct composer *composer, u8 code)
{
	const struct textlcd_controller *controller = composer->controller;
	int glyph = textlcd_code_slot(code);

	if (glyph < 0)
		return code == controller->reserved_code ? ' ' : code;
	composer->shown_glyphs |= BIT(glyph);
	if (controller->slots == TEXTLCD_SLOTS)
		return code;
	return glyph < controller->slots ? glyph : -ENOENT;
}

static void place_code(struct composer *composer, u16 *code, u32 cell)
{
	int found = cell & TEXTLCD_CELL_CODE ? users_code(composer, cell) :
					       rom_code(composer, cell);

	composer->lacking |= found < 0;
	*code = found < 0 ? LACKING : found;
}

/* Of a cell that is LACKING, or of one of its stand-ins. */
static u16 owner_of(u32 cell)
{
	int glyph;

	if (cell & TEXTLCD_CELL_CODE)
		return TEXTLCD_OWNER_USER + textlcd_code_slot((u8)cell);
	glyph = textlcd_map_find(&textlcd_font, cell);
	return glyph < 0 ? TEXTLCD_OWNER_NONE : TEXTLCD_OWNER_FONT + glyph;
}

/* A character with no glyph asks for that of its stand-in: ô for ộ. */
static void ask_for_glyph(struct composer *composer, u16 *code, u32 cell)
{
	u16 owner;

	if (*code != LACKING)
		return;
	while ((owner = owner_of(cell)) == TEXTLCD_OWNER_NONE) {
		cell = textlcd_stand_in(cell);
		if (rom_code(composer, cell) >= 0)
			return;
	}
	textlcd_slots_ask(composer->slots, owner, owner < TEXTLCD_OWNER_FONT ? USERS_NEED :
			  textlcd_stand_in_loss(composer->rom, cell));
}

/* The first of the character and its stand-ins that is in a slot or in the ROM. */
static void place_lacking(struct composer *composer, u16 *code, u32 cell)
{
	int found;

	if (*code != LACKING)
		return;
	while ((found = textlcd_slots_find(composer->slots, owner_of(cell))) < 0) {
		cell = textlcd_stand_in(cell);
		found = rom_code(composer, cell);
		if (found >= 0)
			break;
	}
	*code = found;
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
		if (owner >= TEXTLCD_OWNER_FONT)
			frame->glyphs[slot] = textlcd_glyphs[owner - TEXTLCD_OWNER_FONT];
		else if (owner >= TEXTLCD_OWNER_USER)
			frame->glyphs[slot] = screen->glyphs[owner - TEXTLCD_OWNER_USER];
		else
			frame->glyphs[slot] = (struct textlcd_glyph){};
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
		.controller = controller,
		.slots = slots,
	};
	unsigned int address;

	frame->modes = (screen->modes & TEXTLCD_DISPLAY_MODES) | line_modes(screen, controller) |
		       textlcd_controller_font_table(controller, rom) << TEXTLCD_TABLE_SHIFT;
	for (address = 0; address < TEXTLCD_ADDRESSES; address++)
		frame->codes[address] = TEXTLCD_UNSEEN;

	place_cells(&composer, place_code);
	textlcd_slots_begin(slots, controller->slots, screen->user_slots, composer.shown_glyphs);
	if (composer.lacking) {
		/* The 5x10 font, which only one-line mode has, lays CGRAM out differently. */
		if ((frame->modes & TEXTLCD_LINE_MODES) != TEXTLCD_MODE_TALL_FONT)
			place_cells(&composer, ask_for_glyph);
		textlcd_slots_grant(slots);
		place_cells(&composer, place_lacking);
	}
	place_glyphs(frame, screen, slots);
	place_cursor(frame, screen);
}

u32 textlcd_frame_drawn(const struct textlcd_frame *frame, unsigned int slot, u32 cell)
{
	if (frame->owners[slot] < TEXTLCD_OWNER_FONT)
		return 0;
	while (cell != '?' && owner_of(cell) != frame->owners[slot])
		cell = textlcd_stand_in(cell);
	return cell;
}
