/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An HD44780 behind a PCF8574: each byte of a transfer is a new state of its pins. */
#ifndef TEXTLCD_CORE_PCF8574_H
#define TEXTLCD_CORE_PCF8574_H

#include "core/chip/hd44780.h"

#define TEXTLCD_PCF8574_PINS	8
/* At 100 kHz this keeps the bus from others for 13 ms. */
#define TEXTLCD_PCF8574_BURST	144

/* Indices into a pin map. */
enum textlcd_pcf8574_signal {
	TEXTLCD_PCF8574_RS,
	TEXTLCD_PCF8574_RW,
	TEXTLCD_PCF8574_E,
	TEXTLCD_PCF8574_BACKLIGHT,
	TEXTLCD_PCF8574_DB4,
};

/**
 * struct textlcd_pcf8574_config - how a backpack is wired and reached
 * @pins: the expander's pin for each signal
 * @backlight_active_low: a low pin lights it
 * @bus_hz: the fastest that the bus may be clocked
 */
struct textlcd_pcf8574_config {
	u32 pins[TEXTLCD_PCF8574_PINS];
	bool backlight_active_low;
	u32 bus_hz;
};

/* The usual wiring, on the fastest bus that may be met. */
#define TEXTLCD_PCF8574_DEFAULTS { .pins = { 0, 1, 2, 3, 4, 5, 6, 7 }, .bus_hz = 1000000 }

/**
 * struct textlcd_pcf8574 - a backpack
 * @hd: the controller behind it
 * @backlight: its fourth control pin
 * @send: the host's: writes, in one transfer or several; returns 0 or a negative errno
 * @config: its wiring
 * @byte_ns: the least time between two bytes
 * @owed_ns: how long the controller is busy after the last byte of @queue
 * @port: that byte
 * @queued: the length of @queue
 * @queue: the next transfer
 */
struct textlcd_pcf8574 {
	struct textlcd_hd44780 hd;
	struct textlcd_dial backlight;
	int (*send)(struct textlcd_pcf8574 *pcf, const u8 *bytes, unsigned int count);
	struct textlcd_pcf8574_config config;
	u32 byte_ns;
	u32 owed_ns;
	u8 port;
	unsigned int queued;
	u8 queue[TEXTLCD_PCF8574_BURST];
};

/* Returns a signal whose pin does not exist or is taken already, or -ENOENT. */
int textlcd_pcf8574_bad_signal(const struct textlcd_pcf8574_config *config);

void textlcd_pcf8574_init(struct textlcd_pcf8574 *pcf, const struct textlcd_pcf8574_config *config,
			  int (*send)(struct textlcd_pcf8574 *pcf, const u8 *bytes,
				      unsigned int count));

#endif
