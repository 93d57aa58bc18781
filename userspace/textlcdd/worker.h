/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The display, and the thread that has the bus and makes the panel match it. */
#ifndef TEXTLCDD_WORKER_H
#define TEXTLCDD_WORKER_H

#include <sys/queue.h>

#include "core/display/display.h"
#include "core/panel/panel.h"

struct waiter;

typedef void waiter_fn(struct waiter *waiter, struct textlcd_panel *panel, int result);

/**
 * struct waiter - someone who waits for the panel
 * @done: called in the worker's thread, with no lock held; @result is 0 or -EIO
 * @ticket: its sync
 * @link: in the worker's queue
 */
struct waiter {
	waiter_fn *done;
	u64 ticket;

	STAILQ_ENTRY(waiter) link;
};

struct textlcd_display *display_lock(void);
void display_unlock(void);
/* For one who has changed something. */
void display_unlock_and_wake(void);

void worker_start(struct textlcd_controller *controller);

/* Calls @waiter back once the panel has all that was written. Takes the display's lock. */
void worker_sync(struct waiter *waiter);

/* Draws what is pending, answers all waiters, draws the shutdown message and ends the thread. */
void worker_stop(void);

#endif
