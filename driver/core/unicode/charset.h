/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Look-ups in the character tables. */
#ifndef TEXTLCD_CORE_CHARSET_H
#define TEXTLCD_CORE_CHARSET_H

#include "core/scan.h"
#include "tables.h"

/* Returns the value, or -ENOENT. */
int textlcd_map_find(const struct textlcd_map *map, u32 ch);

/* Returns NULL if no ROM has this name. */
const struct textlcd_rom *textlcd_rom_find(const struct textlcd_scan *name);

/* Returns the code, or -ENOENT. */
int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch);

/* The character that stands in for @ch: its nearest, its base letter, or at last '?'. */
u32 textlcd_stand_in(u32 ch);

#define TEXTLCD_TOTAL_LOSS	3U

/* How badly @ch reads as the first of its stand-ins that @rom has: 0 to TEXTLCD_TOTAL_LOSS. */
unsigned int textlcd_stand_in_loss(const struct textlcd_rom *rom, u32 ch);

/* Returns 0 if the two make no letter. */
u32 textlcd_compose(u32 base, u32 mark);

/* Stores the plain characters that @ch is a form of, or else @ch. Returns how many. */
unsigned int textlcd_spell_out(u32 ch, u32 cells[TEXTLCD_FORM_CELLS]);

#endif
