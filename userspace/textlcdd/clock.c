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

static void spin_until(u64 time)
{
	while (textlcd_clock_now() < time)
		;
}

void textlcd_clock_wait(u64 time)
{
	if (textlcd_clock_now() + 2 * WAKE_UP_NS < time) {
		struct timespec alarm = to_timespec(time - WAKE_UP_NS);

		while (clock_nanosleep(CORE_CLOCK, TIMER_ABSTIME, &alarm, NULL) == EINTR)
			;
	}
	spin_until(time);
}

/* A reading may be a whole step old, 1 us on the first Pi, so count from the next step. */
void textlcd_clock_delay(unsigned int ns)
{
	u64 stale = textlcd_clock_now(), step;

	do
		step = textlcd_clock_now();
	while (step == stale);
	spin_until(step + ns);
}
