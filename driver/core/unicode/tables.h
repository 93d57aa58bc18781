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

struct textlcd_mapping {
	u32 ch;
	u32 value;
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

/* From a composed letter, or a voiced kana, to its base << 16 | its combining mark. */
extern const struct textlcd_map textlcd_accents;
/* The other way round. */
extern const struct textlcd_map textlcd_compositions;

/*
 * From a character to the one that stands in for it. Followed from any entry,
 * through textlcd_accents too, it ends in ASCII or in a kana.
 */
extern const struct textlcd_map textlcd_nearest;

#endif
