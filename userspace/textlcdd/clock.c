// SPDX-License-Identifier: GPL-2.0-or-later
/* The core's clock. */
#include "timespec.h"

/* About what it takes to wake a thread: the end of a wait is spun. */
#define WAKE_UP_NS	(7 * NSEC_PER_USEC)

u64 textlcd_clock_now(void)
{
	struct timespec now;

	clock_gettime(CORE_CLOCK, &now);
	return (u64)now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

/* Only the thread that has the bus waits: the main one at start-up, then the worker. */
void textlcd_clock_wait(u64 time)
{
	static u64 step_ns;
	u64 now = textlcd_clock_now();

	if (!step_ns)
		step_ns = textlcd_clock_measure_step();
	time += step_ns;

	if (now + 2 * WAKE_UP_NS < time) {
		struct timespec alarm = to_timespec(time - WAKE_UP_NS);

		while (clock_nanosleep(CORE_CLOCK, TIMER_ABSTIME, &alarm, NULL) == EINTR)
			;
	}
	while (now < time)
		now = textlcd_clock_now();
}
