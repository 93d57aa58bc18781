// SPDX-License-Identifier: GPL-2.0-or-later
/* Chooses the slot for a glyph. */

#include "slots.h"

void textlcd_slots_begin(struct textlcd_slots *slots, unsigned int reserved)
{
	unsigned int slot;

	slots->was_used = slots->used;
	slots->used = reserved;
	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (reserved & BIT(slot))
			slots->owner[slot] = TEXTLCD_OWNER_USER;
}

int textlcd_slots_keep(struct textlcd_slots *slots, u16 owner)
{
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++) {
		if (slots->owner[slot] == owner) {
			slots->used |= BIT(slot);
			return slot;
		}
	}
	return -ENOSPC;
}

/* A slot still on the glass must be wiped off it first; an old glyph may be wanted again. */
static unsigned int cost_of(const struct textlcd_slots *slots, unsigned int slot)
{
	if (slots->was_used & BIT(slot))
		return 2;
	return slots->owner[slot] >= TEXTLCD_OWNER_FONT;
}

int textlcd_slots_claim(struct textlcd_slots *slots, u16 owner)
{
	int best = textlcd_slots_keep(slots, owner);
	unsigned int slot;

	if (best >= 0)
		return best;

	/* Of equals the highest, since users define theirs from 0. */
	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (!(slots->used & BIT(slot)) &&
		    (best < 0 || cost_of(slots, slot) <= cost_of(slots, best)))
			best = slot;
	if (best >= 0) {
		slots->owner[best] = owner;
		slots->used |= BIT(best);
	}
	return best;
}
