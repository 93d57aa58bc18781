/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Time, which the core's host supplies: the driver, the daemon or a test. In nanoseconds. */
#ifndef TEXTLCD_CORE_CLOCK_H
#define TEXTLCD_CORE_CLOCK_H

#include "types.h"

#define TEXTLCD_NEVER	U64_MAX

/* Monotonic. */
u64 textlcd_clock_now(void);

/*
 * Returns at @time, or as soon after as it can. May sleep. @time is reckoned from
 * a reading, which may have been a whole step of the clock old: that is added.
 */
void textlcd_clock_wait(u64 time);

/*
 * Measures that step, which no host tells: it is 1 us on the first Pi. An
 * interrupt can only make a step seem longer, so the shortest of a few counts.
 */
static inline u64 textlcd_clock_measure_step(void)
{
	u64 step = U64_MAX;
	unsigned int i;

	for (i = 0; i < 8; i++) {
		u64 before = textlcd_clock_now(), after;

		do
			after = textlcd_clock_now();
		while (after == before);
		step = min(step, after - before);
	}
	return step;
}

#endif
