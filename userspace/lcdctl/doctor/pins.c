// SPDX-License-Identifier: GPL-2.0-or-later
/* Who holds the GPIO lines that a display's node asks for. */
#include <endian.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"

/* Eight data lines, each a phandle and its cells. */
#define MAX_CELLS	64

static const struct role {
	const char *property;
	const char *parameter;
} roles[] = {
	{ "data-gpios", "pin_d" },
	{ "enable-gpios", "pin_en" },
	{ "rs-gpios", "pin_rs" },
	{ "rw-gpios", "pin_rw" },
	{ "backlight-gpios", "pin_bl" },
};

static u32 read_cell(const char *device, const char *property)
{
	u32 cells[2] = {};

	read_file(cells, sizeof(cells), "%s/of_node/%s", device, property);
	return be32toh(cells[0]);
}

/* Returns how many cells follow @phandle in a specifier, or 0 if no chip has it. */
static u32 find_chip(u32 phandle, char node[PATH_MAX])
{
	glob_t chips = {};
	u32 cells = 0;

	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; !cells && i < chips.gl_pathc; i++) {
		if (read_cell(chips.gl_pathv[i], "phandle") != phandle)
			continue;
		cells = read_cell(chips.gl_pathv[i], "#gpio-cells");
		snprintf(node, PATH_MAX, "/dev/%s", basename(chips.gl_pathv[i]));
	}
	globfree(&chips);
	return cells;
}

static bool is_held(const char *chip, struct gpio_v2_line_info *line)
{
	int fd = open(chip, O_RDONLY | O_CLOEXEC);
	bool held;

	if (fd < 0)
		return false;
	held = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, line) && line->flags & GPIO_V2_LINE_FLAG_USED;
	close(fd);
	return held;
}

static bool check_role(const char *name, const char *node, const struct role *role)
{
	u32 cells[MAX_CELLS + 1], size;
	size_t count = read_file(cells, sizeof(cells), "%s/%s", node, role->property) / sizeof(u32);
	bool found = false;

	for (size_t at = 0; at + 1 < count; at += size + 1) {
		struct gpio_v2_line_info line = { .offset = be32toh(cells[at + 1]) };
		char chip[PATH_MAX], digit[16] = "";

		size = find_chip(be32toh(cells[at]), chip);
		if (!size)
			break;
		if (!is_held(chip, &line))
			continue;

		/* At either width the last data line is DB7. */
		if (role == roles)
			sprintf(digit, "%u", 8 - (unsigned int)(count - at) / (size + 1));
		problem("%s: GPIO %u is in use by %s", name, line.offset,
			*line.consumer ? line.consumer : "another driver");
		mend("free it, or move the wire and give the overlay %s%s=GPIO; then reboot",
		     role->parameter, digit);
		found = true;
	}
	return found;
}

bool check_pins(const char *name, const char *node)
{
	bool found = false;

	for (size_t i = 0; i < ARRAY_SIZE(roles); i++)
		found |= check_role(name, node, &roles[i]);
	return found;
}
