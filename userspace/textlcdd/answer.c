// SPDX-License-Identifier: GPL-2.0-or-later
/* Replies to the requests that wait for the panel. */
#include <stdlib.h>

#include "answer.h"
#include "worker.h"

struct answer {
	struct waiter waiter;
	fuse_req_t request;
	size_t written;
	enum textlcd_link_setting setting;
	u32 value;
};

static struct answer *to_answer(struct waiter *waiter)
{
	return container_of(waiter, struct answer, waiter);
}

void answer_ioctl(fuse_req_t request, int result, const void *out, size_t out_size)
{
	if (result)
		fuse_reply_err(request, -result);
	else
		fuse_reply_ioctl(request, 0, out, out_size);
}

static void write_shown(struct waiter *waiter, struct textlcd_panel *panel, int result)
{
	struct answer *answer = to_answer(waiter);

	if (result)
		fuse_reply_err(answer->request, -result);
	else
		fuse_reply_write(answer->request, answer->written);
	free(answer);
}

static void ioctl_done(struct waiter *waiter, struct textlcd_panel *panel, int result)
{
	struct answer *answer = to_answer(waiter);

	answer_ioctl(answer->request, result, NULL, 0);
	free(answer);
}

/* If the sync before it failed, the core says so, after it has judged the value. */
static void store_link(struct waiter *waiter, struct textlcd_panel *panel, int result)
{
	struct answer *answer = to_answer(waiter);

	result = textlcd_panel_store_link(panel, answer->setting, answer->value);
	if (result) {
		/* A store that failed halfway has left the panel to be started afresh. */
		display_lock();
		display_unlock_and_wake();
		ioctl_done(waiter, panel, result);
		return;
	}
	waiter->done = ioctl_done;
	worker_sync(waiter);
}

static void defer(fuse_req_t request, waiter_fn *done, struct answer details)
{
	struct answer *answer = malloc(sizeof(*answer));

	if (!answer) {
		fuse_reply_err(request, ENOMEM);
		return;
	}
	*answer = details;
	answer->request = request;
	answer->waiter.done = done;
	worker_sync(&answer->waiter);
}

void answer_write_when_shown(fuse_req_t request, size_t written)
{
	defer(request, write_shown, (struct answer){ .written = written });
}

void answer_sync_when_shown(fuse_req_t request)
{
	defer(request, ioctl_done, (struct answer){});
}

void answer_when_link_stored(fuse_req_t request, enum textlcd_link_setting setting, u32 value)
{
	defer(request, store_link, (struct answer){ .setting = setting, .value = value });
}
