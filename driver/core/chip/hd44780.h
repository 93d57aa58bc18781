/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The HD44780's instructions and their execution times, over any link to its pins. */
#ifndef TEXTLCD_CORE_HD44780_H
#define TEXTLCD_CORE_HD44780_H

#include "core/controller.h"

/* Hitachi and Sitronix allow up to this; their sheets quote times for a typical 270. */
#define TEXTLCD_FASTEST_KHZ	350

/* RS high. */
#define TEXTLCD_WRITE_DATA	0x1U
/* One strobe, even on four wires, to a controller whose busy flag cannot be trusted yet. */
#define TEXTLCD_WRITE_BLIND	0x2U

struct textlcd_hd44780;

/**
 * struct textlcd_hd44780_link - a way to the controller's pins
 * @idle: bring E low, then R/W, from any state
 * @write: wait for the controller, and send a byte that keeps it busy for @busy_ns
 * @flush: optional; send what @write has queued
 * @doubt: optional; forget what is known of the pins and the busy flag
 */
struct textlcd_hd44780_link {
	void (*idle)(struct textlcd_hd44780 *hd);
	void (*write)(struct textlcd_hd44780 *hd, u8 byte, unsigned int flags, u32 busy_ns);
	void (*flush)(struct textlcd_hd44780 *hd);
	void (*doubt)(struct textlcd_hd44780 *hd);
};

struct textlcd_hd44780 {
	struct textlcd_controller controller;
	const struct textlcd_hd44780_link *link;
	bool eight_bit;
};

void textlcd_hd44780_init(struct textlcd_hd44780 *hd, const struct textlcd_hd44780_link *link,
			  const char *bus, bool eight_bit);

#endif
