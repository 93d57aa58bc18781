/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Rations writes to an EEPROM that lasts for 100,000 of them: 60 at once, then
 * one every ten minutes, so a runaway program needs two years to wear it out.
 */
#ifndef TEXTLCD_CORE_BUDGET_H
#define TEXTLCD_CORE_BUDGET_H

#include "types.h"

/* All zero is a full budget. */
struct textlcd_budget {
	u64 full_at;
	unsigned long writes;
};

/* When the next write is allowed. */
u64 textlcd_budget_next(const struct textlcd_budget *budget);
void textlcd_budget_spend(struct textlcd_budget *budget, u64 now);

#endif
