// SPDX-License-Identifier: GPL-2.0-or-later
/* A parallel panel on a PCF8574 backpack. */
#include "../start.h"
#include "adapter.h"
#include "bus.h"
#include "core/wire/pcf8574.h"
#include "pwm.h"

/* The pins come first, in the order of enum textlcd_pcf8574_signal. */
static const struct parameter parameters[] = {
	{ "pin_rs", NUMBER, "0" },
	{ "pin_rw", NUMBER, "1" },
	{ "pin_en", NUMBER, "2" },
	{ "pin_bl", NUMBER, "3" },
	{ "pin_d4", NUMBER, "4" },
	{ "pin_d5", NUMBER, "5" },
	{ "pin_d6", NUMBER, "6" },
	{ "pin_d7", NUMBER, "7" },
	{ "addr", NUMBER, "0x27" },
	{}
};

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
	int signal;

	for (signal = 0; signal < TEXTLCD_PCF8574_PINS; signal++)
		config->pins[signal] = option_number(parameters[signal].name, 0,
						     TEXTLCD_PCF8574_PINS - 1);
	signal = textlcd_pcf8574_bad_signal(config);
	if (signal >= 0)
		option_reject(parameters[signal].name, "a pin that no other signal has");
	config->backlight_active_low = option_switch("bl_active_low");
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
	.parameters = { parameters, adapter_parameters, pwm_parameters, hd44780_parameters },
};
