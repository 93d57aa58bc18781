// SPDX-License-Identifier: GPL-2.0-or-later
/* An I2C adapter through i2c-dev: claiming an address, and writing to it. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>

#include "../options.h"
#include "adapter.h"
#include "board.h"

static const char *path;
static int fd;
static u32 claimed;

/* I2C_SLAVE is only asked whether a kernel driver has the address; each write names its own. */
int adapter_claim(u32 address)
{
	int error = io_result(ioctl(fd, I2C_SLAVE, (unsigned long)address), 0) ?:
		    board_claim(fd, address);

	if (error)
		return error;
	if (claimed != address)
		board_release(fd, claimed);
	claimed = address;
	return 0;
}

int adapter_write(u32 address, const u8 *bytes, unsigned int count)
{
	struct i2c_msg message = { .addr = address, .len = count, .buf = (u8 *)bytes };
	struct i2c_rdwr_ioctl_data transfer = { .msgs = &message, .nmsgs = 1 };

	return io_result(ioctl(fd, I2C_RDWR, &transfer), 1);
}

u32 adapter_open(void)
{
	u32 address = option_number("addr");
	unsigned long abilities;

	fd = board_open("i2c-dev", option_text("i2c-path"),
			"add dtparam=i2c_arm=on to config.txt and load i2c-dev", &path);
	if (ioctl(fd, I2C_FUNCS, &abilities) || !(abilities & I2C_FUNC_I2C))
		fail("%s is not an adapter for plain I2C transfers", path);
	if (adapter_claim(address))
		fail("%s: a kernel driver or another textlcdd has address 0x%02x", path, address);
	return address;
}

void adapter_read_speed(u32 *hz)
{
	board_read_u32(fd, "clock-frequency", hz);
}

void adapter_probe(struct textlcd_controller *controller, const char *hint)
{
	int error = textlcd_controller_ping(controller);

	if (error)
		fail("%s: no answer at 0x%02x (%s); %s", path, claimed, strerror(-error), hint);
}
