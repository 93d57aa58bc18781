/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Lends the glyph slots that the user has not taken to characters that the ROM lacks. */
#ifndef TEXTLCD_CORE_SLOTS_H
#define TEXTLCD_CORE_SLOTS_H

#include "core/screen/screen.h"

/* What a slot holds: nothing, the user's glyph, or from here on textlcd_glyphs[]. */
enum {
	TEXTLCD_OWNER_NONE,
	TEXTLCD_OWNER_USER,
	TEXTLCD_OWNER_FONT,
};

/**
 * struct textlcd_slots - who has which slot; all zero at the start
 * @owner: TEXTLCD_OWNER_*, which stays after its character has left the screen
 * @used: a bit for each slot that this frame needs
 * @was_used: the same for the frame before
 */
struct textlcd_slots {
	u16 owner[TEXTLCD_SLOTS];
	unsigned int used;
	unsigned int was_used;
};

/* Starts a frame in which only the @reserved slots, the user's, are used. */
void textlcd_slots_begin(struct textlcd_slots *slots, unsigned int reserved);

/*
 * Each returns the slot of @owner, or -ENOSPC. Only the second gives it a new one;
 * call the first for the whole frame before that, and no character on screen moves.
 */
int textlcd_slots_keep(struct textlcd_slots *slots, u16 owner);
int textlcd_slots_claim(struct textlcd_slots *slots, u16 owner);

#endif
