// SPDX-License-Identifier: GPL-2.0-or-later
/* The core's clock: asleep on a high-resolution timer, and spinning only at the end. */

#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include "clock.h"
#include "core/clock.h"

/* About the time that waking takes. A sleep ends so much early, and the rest is spun. */
#define WAKE_UP_NS	(5 * NSEC_PER_USEC)

/* A shorter sleep would cost more CPU than spinning. */
#define LEAST_SLEEP_NS	(8 * NSEC_PER_USEC)

static u64 step_ns __ro_after_init;

void __init textlcd_clock_init(void)
{
	step_ns = textlcd_clock_measure_step();
}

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

	time += step_ns;
	if (now + LEAST_SLEEP_NS < time)
		sleep_until(time - WAKE_UP_NS);
	while (now < time) {
		cpu_relax();
		now = ktime_get_ns();
	}
}
