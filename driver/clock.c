// SPDX-License-Identifier: GPL-2.0-or-later

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include "core/clock.h"

/* About the time that waking takes. A sleep ends so much early, and the rest is spun. */
#define WAKE_UP_NS	(5 * NSEC_PER_USEC)

/* A shorter sleep would cost more CPU than spinning. */
#define LEAST_SLEEP_NS	(8 * NSEC_PER_USEC)

/* ndelay() counts whole ticks, and may start late in one: two ticks of a Pi's 19.2 MHz. */
#define DELAY_ERROR_NS	105

u64 textlcd_clock_now(void)
{
	return ktime_get_ns();
}

/* Not usleep_range(), whose time is relative and whose sleep adds to the load average. */
static void sleep_until(ktime_t time)
{
	do {
		set_current_state(TASK_IDLE);
	} while (schedule_hrtimeout(&time, HRTIMER_MODE_ABS));
}

void textlcd_clock_wait(u64 time)
{
	u64 now = ktime_get_ns();

	if (now + LEAST_SLEEP_NS < time)
		sleep_until(time - WAKE_UP_NS);
	while (now < time) {
		cpu_relax();
		now = ktime_get_ns();
	}
}

void textlcd_clock_delay(unsigned int ns)
{
	ndelay(ns + DELAY_ERROR_NS);
}
