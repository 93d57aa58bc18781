/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Time, which the core's host supplies: the driver, the daemon or a test. In nanoseconds. */
#ifndef TEXTLCD_CORE_CLOCK_H
#define TEXTLCD_CORE_CLOCK_H

#include "types.h"

#define TEXTLCD_NEVER	U64_MAX

/* Monotonic. */
u64 textlcd_clock_now(void);

/* Returns at @time, or as soon after as it can. May sleep. */
void textlcd_clock_wait(u64 time);

/* Spins for at least @ns, which may be less than one step of the clock. */
void textlcd_clock_delay(unsigned int ns);

#endif
