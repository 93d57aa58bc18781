// SPDX-License-Identifier: GPL-2.0-or-later
/* From a name in the device tree, through sysfs, to a file in /dev. */
#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../options.h"
#include "board.h"
#include "config/quote.h"

#define TREE	"/sys/firmware/devicetree/base"

char *format_path(const char *format, ...)
{
	va_list arguments;
	char *path;
	int length;

	va_start(arguments, format);
	length = vasprintf(&path, format, arguments);
	va_end(arguments);
	return allocated(length < 0 ? NULL : path);
}

/* Returns the number of bytes read, or -1. */
static ssize_t read_property(const char *node, const char *name, void *value, size_t size)
{
	char *path = format_path("%s/%s", node, name);
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t length;

	free(path);
	if (fd < 0)
		return -1;
	length = read(fd, value, size);
	close(fd);
	return length;
}

static char *node_named(const char *name)
{
	char path[PATH_MAX] = "";

	if (*name == '/')
		return format_path(TREE "%s", name);
	if (read_property(TREE "/aliases", name, path, sizeof(path) - 1) < 0)
		read_property(TREE "/__symbols__", name, path, sizeof(path) - 1);
	return format_path(TREE "%s", path);
}

/* That of the nearest device, going up from @entry in sysfs, that has one. */
static char *node_of(const char *entry)
{
	char *device = realpath(entry, NULL), *node = NULL;

	while (device && *device && !node) {
		char *link = format_path("%s/of_node", device);

		node = realpath(link, NULL);
		free(link);
		*strrchr(device, '/') = '\0';
	}
	free(device);
	return node;
}

char *board_find(const char *class, const char *node)
{
	char *pattern = format_path("/sys/class/%s/*", class);
	char *wanted = node_named(node), *found = NULL;
	glob_t entries = {};

	glob(pattern, 0, NULL, &entries);
	for (size_t i = 0; !found && i < entries.gl_pathc; i++) {
		char *owner = node_of(entries.gl_pathv[i]);

		if (owner && !strcmp(owner, wanted))
			found = allocated(strdup(entries.gl_pathv[i]));
		free(owner);
	}
	globfree(&entries);
	free(wanted);
	free(pattern);
	return found;
}

static const char *device_path(const char *class, const char *node, const char *mend)
{
	char *entry, *path;

	if (option_given("device"))
		return option_text("device");

	entry = board_find(class, node);
	if (!entry)
		fail("no %s device for %s: %s, or name one with device=", class, quote(node),
		     mend);
	path = format_path("/dev/%s", basename(entry));
	free(entry);
	return path;
}

/* O_NONBLOCK keeps a tty from waiting for a carrier. */
int board_open(const char *class, const char *node, const char *mend, const char **path)
{
	const char *device = device_path(class, node, mend);
	int fd;

	*path = allocated(strdup(quote(device)));
	fd = open(device, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		fail("%s: %m", *path);
	return fd;
}

/* A mux's channel runs at the rate of the adapter that it hangs on, which is above it in sysfs. */
u32 board_read_i2c_clock(int fd)
{
	char *entry, *device;
	struct stat status;
	u32 cell = 0;

	if (fstat(fd, &status))
		return 0;
	entry = format_path("/sys/dev/char/%u:%u/device", major(status.st_rdev),
			    minor(status.st_rdev));
	device = realpath(entry, NULL);
	while (device && !strncmp(basename(device), "i2c-", strlen("i2c-")) &&
	       read_property(device, "of_node/clock-frequency", &cell, sizeof(cell)) < 0)
		*strrchr(device, '/') = '\0';
	free(device);
	free(entry);
	return be32toh(cell);
}

/* A lock of the open file, unlike one of the process, lives on in the background. */
static int lock_byte(int fd, unsigned int offset, short type)
{
	struct flock lock = { .l_type = type, .l_start = offset, .l_len = 1 };

	return fcntl(fd, F_OFD_SETLK, &lock);
}

int board_claim(int fd, unsigned int unit)
{
	if (!lock_byte(fd, unit, F_WRLCK))
		return 0;
	return errno == EAGAIN ? -EBUSY : -errno;
}

void board_release(int fd, unsigned int unit)
{
	lock_byte(fd, unit, F_UNLCK);
}
