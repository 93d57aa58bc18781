// SPDX-License-Identifier: GPL-2.0-or-later
/* The core's clock. lcdctl has the core for its tables, and drives no bus with it. */

#include <time.h>

#include "core/clock.h"

u64 textlcd_clock_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (u64)now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}
