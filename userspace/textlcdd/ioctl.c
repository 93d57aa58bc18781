// SPDX-License-Identifier: GPL-2.0-or-later
/* The ioctls of uapi/textlcd.h, and TIOCGWINSZ. */
#include <string.h>
#include <sys/ioctl.h>

#include "answer.h"
#include "core/display/settings.h"
#include "privilege.h"
#include "worker.h"

union argument {
	struct winsize size;
	struct textlcd_setting setting;
	u32 value;
};

enum caller {
	ANYONE,
	WRITER,
	ADMIN,
};

struct ioctl {
	unsigned int command;
	void (*serve)(fuse_req_t request, const struct ioctl *ioctl, union argument *argument);
	enum caller caller;
	size_t in_size;
	size_t out_size;
};

static void serve_size(fuse_req_t request, const struct ioctl *ioctl, union argument *argument)
{
	struct textlcd_geometry geometry = display_lock()->screen.geometry;

	display_unlock();
	argument->size = (struct winsize){ .ws_row = geometry.rows, .ws_col = geometry.columns };
	answer_ioctl(request, 0, argument, ioctl->out_size);
}

static void serve_sync(fuse_req_t request, const struct ioctl *ioctl, union argument *argument)
{
	answer_sync_when_shown(request);
}

static void serve_setting(fuse_req_t request, const struct ioctl *ioctl, union argument *argument)
{
	int result = textlcd_settings_ioctl(display_lock(), ioctl->command, &argument->setting);

	if (ioctl->command == TEXTLCD_IOC_SET)
		display_unlock_and_wake();
	else
		display_unlock();
	answer_ioctl(request, result, argument, ioctl->out_size);
}

static void serve_link(fuse_req_t request, const struct ioctl *ioctl, union argument *argument)
{
	bool baud = ioctl->command == TEXTLCD_IOC_SET_BAUD;

	answer_when_link_stored(request, baud ? TEXTLCD_LINK_BAUD : TEXTLCD_LINK_ADDRESS,
				argument->value);
}

#define SETTING_SIZE	sizeof(struct textlcd_setting)

static const struct ioctl ioctls[] = {
	{ TIOCGWINSZ,			serve_size,	ANYONE,	0, sizeof(struct winsize) },
	{ TEXTLCD_IOC_SYNC,		serve_sync,	ANYONE,	0, 0 },
	{ TEXTLCD_IOC_LIST,		serve_setting,	ANYONE,	SETTING_SIZE, SETTING_SIZE },
	{ TEXTLCD_IOC_GET,		serve_setting,	ANYONE,	SETTING_SIZE, SETTING_SIZE },
	{ TEXTLCD_IOC_SET,		serve_setting,	WRITER,	SETTING_SIZE, 0 },
	{ TEXTLCD_IOC_SET_BAUD,		serve_link,	ADMIN,	sizeof(u32), 0 },
	{ TEXTLCD_IOC_SET_ADDRESS,	serve_link,	ADMIN,	sizeof(u32), 0 },
};

static const struct ioctl *find(unsigned int command)
{
	for (size_t i = 0; i < ARRAY_SIZE(ioctls); i++)
		if (ioctls[i].command == command)
			return &ioctls[i];
	return NULL;
}

static int refusal(fuse_req_t request, const struct ioctl *ioctl, const struct fuse_file_info *info)
{
	if (!ioctl)
		return -ENOTTY;
	if (ioctl->caller >= WRITER && !file_is_writer(info))
		return -EBADF;
	if (ioctl->caller == ADMIN && !privilege_is_admin(fuse_req_ctx(request)->pid))
		return -EPERM;
	return 0;
}

/*
 * TIOCGWINSZ does not encode its size, so CUSE is left to copy nothing by itself.
 * It calls first with no data, and again with what we then ask for.
 */
static void ask_for_argument(fuse_req_t request, const struct ioctl *ioctl, void *address)
{
	struct iovec in = { address, ioctl->in_size }, out = { address, ioctl->out_size };

	fuse_reply_ioctl_retry(request, &in, !!in.iov_len, &out, !!out.iov_len);
}

void file_ioctl(fuse_req_t request, int command, void *address, struct fuse_file_info *info,
		unsigned int flags, const void *in, size_t in_size, size_t out_size)
{
	const struct ioctl *ioctl = find(command);
	int error = refusal(request, ioctl, info);
	union argument argument;

	if (error) {
		fuse_reply_err(request, -error);
	} else if (in_size != ioctl->in_size || out_size != ioctl->out_size) {
		ask_for_argument(request, ioctl, address);
	} else {
		if (in_size)
			memcpy(&argument, in, in_size);
		ioctl->serve(request, ioctl, &argument);
	}
}
