// SPDX-License-Identifier: GPL-2.0-or-later
/* Lends slots to the glyphs that are on the screen, and spells the cells in UTF-8. */
#include <stdio.h>
#include <string.h>

#include "core/unicode/utf8.h"
#include "painter.h"

#define ROW_OF_DOTS	0x1f

static u8 dots_of(const struct lcdd_decoder *decoder, unsigned int glyph, unsigned int row)
{
	return decoder->dots[glyph * LCDD_GLYPH_ROWS + row] & ROW_OF_DOTS;
}

static bool has_dots(const struct lcdd_decoder *decoder, unsigned int glyph)
{
	for (unsigned int row = 0; row < LCDD_GLYPH_ROWS; row++)
		if (dots_of(decoder, glyph, row))
			return true;
	return false;
}

static unsigned int glyphs_in_sight(const struct lcdd_decoder *decoder, struct lcdd_size size)
{
	unsigned int glyphs = 0;

	for (unsigned int i = 0; i < size.columns * size.rows; i++) {
		u8 code = lcdd_cell(decoder, size, i % size.columns, i / size.columns);

		if (code < LCDD_GLYPHS && has_dots(decoder, code))
			glyphs |= BIT(code);
	}
	return glyphs;
}

/* A glyph keeps its slot. A new one takes the lowest, since some controllers have only six. */
static void lend_slots(struct lcdd_painter *painter, unsigned int wanted)
{
	for (unsigned int slot = 0; slot < LCDD_GLYPHS; slot++) {
		painter->lent[slot] &= wanted;
		wanted &= ~painter->lent[slot];
	}
	for (unsigned int slot = 0; slot < LCDD_GLYPHS && wanted; slot++) {
		if (!painter->lent[slot]) {
			painter->lent[slot] = BIT(ffs(wanted) - 1);
			wanted &= ~painter->lent[slot];
		}
	}
}

static char *paint_slot(const struct lcdd_painter *painter, const struct lcdd_decoder *decoder,
			unsigned int slot, char *out)
{
	int glyph = ffs(painter->lent[slot]) - 1;

	out += sprintf(out, "\033[L%c%u", glyph < 0 ? 'g' : 'G', slot);
	for (unsigned int row = 0; glyph >= 0 && row < LCDD_GLYPH_ROWS; row++)
		out += sprintf(out, "%02x", dots_of(decoder, glyph, row));
	return stpcpy(out, ";");
}

/* Each takes one cell, and none is a control: a client's text must not act on the display. */
static u32 character_of(const struct lcdd_painter *painter, u8 code)
{
	const u8 *slot;

	switch (code) {
	case 0 ... LCDD_GLYPHS - 1:
		slot = memchr(painter->lent, BIT(code), LCDD_GLYPHS);
		return slot ? slot - painter->lent : ' ';
	case '\t':
		return ' ';
	case 0x1a:
		return U'→';
	case 0x1b:
		return U'←';
	case 0xad:	/* The driver gives a soft hyphen no cell. */
		return '-';
	}
	return code < ' ' || (code >= 0x7f && code < 0xa0) ? '?' : code;
}

static char *paint_row(const struct lcdd_painter *painter, const struct lcdd_decoder *decoder,
		       unsigned int y, char *out)
{
	out += sprintf(out, "\033[%uH", y + 1);
	for (unsigned int x = 0; x < painter->size.columns; x++) {
		u8 code = lcdd_cell(decoder, painter->size, x, y);

		out += textlcd_utf8_encode(character_of(painter, code), out);
	}
	return out;
}

size_t lcdd_paint(struct lcdd_painter *painter, const struct lcdd_decoder *decoder,
		  char frame[LCDD_MAX_FRAME])
{
	char *end = stpcpy(frame, "\0337\f");

	lend_slots(painter, glyphs_in_sight(decoder, painter->size));
	for (unsigned int slot = 0; slot < LCDD_GLYPHS; slot++)
		end = paint_slot(painter, decoder, slot, end);
	for (unsigned int y = 0; y < painter->size.rows; y++)
		end = paint_row(painter, decoder, y, end);

	/* Only a change is passed on, so that the owner can still switch the light. */
	if (decoder->light != painter->light)
		end = stpcpy(end, decoder->light == LCDD_LIGHT_OFF ? "\033[L-" : "\033[L+");
	painter->light = decoder->light;
	return stpcpy(end, "\0338") - frame;
}
