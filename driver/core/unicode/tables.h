/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The character tables, which data/tables.awk makes from the text files beside
 * it. Each is sorted by its first member, the code point, and has no code point
 * twice.
 */
#ifndef TEXTLCD_CORE_TABLES_H
#define TEXTLCD_CORE_TABLES_H

#include "core/types.h"

#define TEXTLCD_GLYPH_ROWS	8

/* Top row first; bit 4 is the leftmost dot. */
struct textlcd_glyph {
	u8 row[TEXTLCD_GLYPH_ROWS];
};

/* Unicode's first two planes hold all that a panel can show. */
struct textlcd_mapping {
	u32 ch : 17;
	u32 value : 15;
};

struct textlcd_map {
	const struct textlcd_mapping *entries;
	unsigned int count;
};

/**
 * struct textlcd_rom - a character ROM
 * @name: as in the rom attribute
 * @codes: from a character, or its look-alike, to its code
 * @shows: from a code to the character that it shows; 0 if there is none
 */
struct textlcd_rom {
	const char *name;
	struct textlcd_map codes;
	u32 shows[256];
};

/* Ends with NULL. */
extern const struct textlcd_rom *const textlcd_roms[];

/* To an index in textlcd_glyphs[]; characters that look the same share one. */
extern const struct textlcd_map textlcd_font;
extern const struct textlcd_glyph textlcd_glyphs[];

/* From a character to the one that stands in for it. Followed from any entry, it ends. */
extern const struct textlcd_map textlcd_stand_ins;

/* From a character whose stand-in is hard to read to how hard: 1 or 2. */
extern const struct textlcd_map textlcd_losses;

/**
 * struct textlcd_accent - a combining mark
 * @mark: its code point
 * @letters: from a base to the letter that the two make
 */
struct textlcd_accent {
	u32 mark;
	struct textlcd_map letters;
};

/* Ends with a mark of 0. */
extern const struct textlcd_accent textlcd_accents[];

#define TEXTLCD_FORM_CELLS	4

/**
 * struct textlcd_form - a run of characters that are other ways to write plain ones
 * @first: its first code point
 * @count: its length
 * @cells: what @first is stored as, padded with 0; along the run, the last one counts up
 */
struct textlcd_form {
	u32 first : 17;
	u32 count : 15;
	u16 cells[TEXTLCD_FORM_CELLS];
};

extern const struct textlcd_form textlcd_forms[];
extern const unsigned int textlcd_form_count;

#endif
