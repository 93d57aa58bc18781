/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The backlight's LED. */
#ifndef TEXTLCD_LED_H
#define TEXTLCD_LED_H

#include "lcd.h"

int devm_textlcd_led_add(struct textlcd *lcd);

#endif
