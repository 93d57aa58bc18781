// SPDX-License-Identifier: GPL-2.0-or-later
/* Each display that the device tree describes: has it a device, and has that our driver? */
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define OPEN_DIRECTORIES 16
#define STOCK		"hit,hd44780"
#define BACKPACK	"textlcd,pcf8574-backpack"
#define SERIAL_MODULE	"winstar,wh1602lr"

static const char *const compatibles[] = {
	"winstar,wh1601l", "winstar,wh1602b", "wincom,wc1602e", "wintek,wm-c1602a",
	"hit,hd44780u", STOCK, BACKPACK, SERIAL_MODULE,
};

/* @compatible is one of the strings above; @path is in /sys/bus, and ends in @name. */
struct device {
	const char *node;
	const char *compatible;
	char path[PATH_MAX];
	char bus[NAME_MAX + 1];
	const char *name;
};

static unsigned int described;

static bool is(const struct device *device, const char *compatible)
{
	return !strcmp(device->compatible, compatible);
}

static const char *find_compatible(const char *node)
{
	char list[256], status[16];
	size_t length = read_file(list, sizeof(list), "%s/compatible", node);

	if (read_file(status, sizeof(status), "%s/status", node) && strncmp(status, "ok", 2))
		return NULL;
	for (size_t at = 0; at < length; at += strlen(list + at) + 1)
		for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
			if (!strcmp(list + at, compatibles[i]))
				return compatibles[i];
	return NULL;
}

static bool find_device(struct device *device)
{
	char target[PATH_MAX];
	glob_t links = {};

	glob("/sys/bus/{platform,i2c,spi,serial}/devices/*/of_node", GLOB_BRACE, NULL, &links);
	for (size_t i = 0; !device->name && i < links.gl_pathc; i++) {
		char *link = links.gl_pathv[i];

		if (!realpath(link, target) || strcmp(target, device->node))
			continue;
		*strrchr(link, '/') = '\0';
		snprintf(device->path, sizeof(device->path), "%s", link);
		link_name(device->bus, "%s/subsystem", link);
		device->name = basename(device->path);
	}
	globfree(&links);
	return device->name;
}

static const char *module_for(const struct device *device)
{
	if (is(device, BACKPACK))
		return "textlcd-pcf8574";
	if (!is(device, SERIAL_MODULE))
		return "textlcd";
	if (!strcmp(device->bus, "i2c"))
		return "textlcd-i2c";
	return strcmp(device->bus, "spi") ? "textlcd-serdev" : "textlcd-spi";
}

/* Quotes the kernel's last line about the device, if this user may read its log. */
static bool quote_log(const char *name)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192], last[256] = "", prefix[NAME_MAX + 4];
	ssize_t length;

	if (fd < 0)
		return false;
	snprintf(prefix, sizeof(prefix), " %s: ", name);
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || (length && errno == EPIPE)) {
		record[max(length, 0)] = '\0';
		record[strcspn(record, "\n")] = '\0';

		/* The driver core's own closing line gives only a number. */
		if (strstr(record, prefix) && !strstr(record, "failed with error"))
			sscanf(record, "%*[^;];%255[^\n]", last);
	}
	close(fd);
	if (*last)
		note("the kernel said: %s", last);
	return *last;
}

static void explain_failed_probe(const struct device *device)
{
	const char *name = device->name;
	char regex[NAME_MAX + 8], file[PATH_MAX];
	bool quoted;

	if (check_pins(name, device->node))
		return;

	quoted = quote_log(name);
	snprintf(regex, sizeof(regex), "^%s\t", name);
	if (find_line(regex, file, "/sys/kernel/debug/devices_deferred")) {
		problem("%s waits for the driver of its GPIO or PWM controller", name);
		mend("enable that controller, or load its module; %s names it", file);
	} else if (is(device, BACKPACK)) {
		problem("%s: the backpack did not answer, or was refused", name);
		mend("check power, SDA and SCL; try addr=0x27 and addr=0x3f; then reboot");
	} else if (is(device, SERIAL_MODULE) && jumpers_for(device->bus)) {
		problem("%s: the WH1602LR did not answer, or was refused", name);
		mend("check its wires and address, and its jumpers: %s; then reboot",
		     jumpers_for(device->bus));
	} else {
		problem("%s: the driver refused it", name);
		mend("%s; correct the overlay's parameters, and reboot",
		     quoted ? "see the kernel's line above" : "'sudo lcdctl doctor' may say why");
	}
}

static void check_device(struct device *device)
{
	char driver[NAME_MAX + 1];

	if (!find_device(device)) {
		problem("the bus of %s is not running", device->node + strlen(DEVICE_TREE));
		mend("enable its controller in config.txt (a UART: enable_uart=1), and reboot");
		return;
	}

	link_name(driver, "%s/driver", device->path);
	if (!strncmp(driver, "textlcd", strlen("textlcd"))) {
		fine("%s (%s) is driven by %s", device->name, device->compatible, driver);
	} else if (*driver) {
		problem("%s is held by the in-tree driver %s", device->name, driver);
		mend("use one of our overlays in place of the stock one; or 'blacklist %s' in %s",
		     driver, "/etc/modprobe.d and textlcd in /etc/modules; then reboot");
	} else if (check_module(module_for(device), true)) {
		explain_failed_probe(device);
	}
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *place)
{
	struct device device = { .node = path };

	device.compatible = type == FTW_D ? find_compatible(path) : NULL;
	if (device.compatible) {
		described++;
		check_device(&device);
	}
	return 0;
}

unsigned int check_devices(void)
{
	nftw(DEVICE_TREE, visit, OPEN_DIRECTORIES, FTW_PHYS);
	return described;
}
