// SPDX-License-Identifier: GPL-2.0-or-later
/* A parallel panel on a PCF8574 backpack. */

#include <linux/module.h>

#include "adapter.h"
#include "compat.h"
#include "core/wire/pcf8574.h"
#include "device.h"
#include "properties.h"

/* With their address pins open, as backpacks are sold. */
#define PCF8574_ADDRESS		0x27
#define PCF8574A_ADDRESS	0x3f

struct backpack {
	struct textlcd_pcf8574 pcf;
	struct i2c_client *client;
};

static const char *const pin_properties[] = {
	[TEXTLCD_PCF8574_RS]		= "textlcd,rs-pin",
	[TEXTLCD_PCF8574_RW]		= "textlcd,rw-pin",
	[TEXTLCD_PCF8574_E]		= "textlcd,enable-pin",
	[TEXTLCD_PCF8574_BACKLIGHT]	= "textlcd,backlight-pin",
	[TEXTLCD_PCF8574_DB4]		= "textlcd,data-pins",
};

static int backpack_send(struct textlcd_pcf8574 *pcf, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = container_of(pcf, struct backpack, pcf)->client;

	return textlcd_adapter_send(client->adapter, client->addr, bytes, count);
}

static int read_wiring(struct device *dev, struct textlcd_pcf8574_config *config)
{
	int signal, error;

	for (signal = 0; signal < ARRAY_SIZE(pin_properties); signal++) {
		error = textlcd_property_u32s(dev, pin_properties[signal], &config->pins[signal],
					      signal == TEXTLCD_PCF8574_DB4 ? 4 : 1);
		if (error)
			return error;
	}
	config->backlight_active_low = device_property_present(dev, "textlcd,backlight-active-low");

	signal = textlcd_pcf8574_bad_signal(config);
	if (signal < 0)
		return 0;
	return dev_err_probe(dev, -EINVAL, "%s: pin %u is used twice, or is not 0-7\n",
			     pin_properties[min_t(int, signal, TEXTLCD_PCF8574_DB4)],
			     config->pins[signal]);
}

static int textlcd_pcf8574_probe(struct i2c_client *client)
{
	struct textlcd_pcf8574_config config = TEXTLCD_PCF8574_DEFAULTS;
	struct textlcd_controller *controller;
	struct device *dev = &client->dev;
	struct backpack *backpack;
	int error;

	error = textlcd_adapter_check(client) ?: read_wiring(dev, &config);
	if (error)
		return error;
	config.bus_hz = textlcd_adapter_hz(client->adapter) ?: config.bus_hz;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;
	backpack->client = client;
	textlcd_pcf8574_init(&backpack->pcf, &config, backpack_send);

	controller = &backpack->pcf.hd.controller;
	if (textlcd_controller_ping(controller))
		return dev_err_probe(dev, -ENXIO, "no answer at 0x%02x; try addr=0x%02x\n",
				     client->addr, client->addr == PCF8574_ADDRESS ?
				     PCF8574A_ADDRESS : PCF8574_ADDRESS);
	return devm_textlcd_register(dev, TEXTLCD_BOARD(BACKPACK), controller);
}

static const struct of_device_id textlcd_pcf8574_matches[] = {
	TEXTLCD_PCF8574_BOARDS(TEXTLCD_OF_MATCH)
	{}
};
MODULE_DEVICE_TABLE(of, textlcd_pcf8574_matches);

static const struct i2c_device_id textlcd_pcf8574_ids[] = {
	TEXTLCD_PCF8574_BOARDS(TEXTLCD_ID_MATCH)
	{}
};
MODULE_DEVICE_TABLE(i2c, textlcd_pcf8574_ids);

static struct i2c_driver textlcd_pcf8574_driver = {
	.driver = {
		.name		= "textlcd-pcf8574",
		.of_match_table	= textlcd_pcf8574_matches,
		.pm		= pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table	= textlcd_pcf8574_ids,
	.I2C_PROBE	= textlcd_pcf8574_probe,
};
module_i2c_driver(textlcd_pcf8574_driver);

MODULE_DESCRIPTION("Character LCDs on a PCF8574 backpack");
MODULE_LICENSE("GPL");
