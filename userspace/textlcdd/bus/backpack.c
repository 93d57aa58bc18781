// SPDX-License-Identifier: GPL-2.0-or-later
/* A parallel panel on a PCF8574 backpack. */
#include "adapter.h"
#include "bus.h"
#include "core/wire/pcf8574.h"
#include "pwm.h"

static u32 address;

/* i2c-dev does not tell an adapter's length limit, but refuses a longer write unsent. */
static int backpack_send(struct textlcd_pcf8574 *pcf, const u8 *bytes, unsigned int count)
{
	static unsigned int limit = TEXTLCD_PCF8574_BURST;

	while (count) {
		unsigned int length = min(count, limit);
		int error = adapter_write(address, bytes, length);

		if (error == -EOPNOTSUPP && length > 1) {
			limit = length / 2;
			continue;
		}
		if (error)
			return error;
		bytes += length;
		count -= length;
	}
	return 0;
}

static void read_pins(struct textlcd_pcf8574_config *config)
{
	static const char *const names[TEXTLCD_PCF8574_PINS] = {
		"pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d4", "pin_d5", "pin_d6", "pin_d7",
	};

	for (unsigned int signal = 0; signal < TEXTLCD_PCF8574_PINS; signal++)
		config->pins[signal] = option_number(names[signal]);
	config->backlight_active_low = option_number("bl_active_low");
}

static struct textlcd_controller *backpack_open(void)
{
	struct textlcd_pcf8574_config config = TEXTLCD_PCF8574_DEFAULTS;
	static struct textlcd_pcf8574 pcf;

	read_pins(&config);
	address = adapter_open();
	adapter_read_speed(&config.bus_hz);
	textlcd_pcf8574_init(&pcf, &config, backpack_send);
	pwm_add_dials(&pcf.hd.controller);
	return &pcf.hd.controller;
}

static void backpack_probe(struct textlcd_controller *controller)
{
	adapter_probe(controller, address == 0x3f ? "try addr=0x27" : "try addr=0x3f");
}

const struct wiring backpack_wiring = {
	.open = backpack_open,
	.probe = backpack_probe,
};
