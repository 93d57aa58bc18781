// SPDX-License-Identifier: GPL-2.0-or-later

#include "model.h"

/* The contrast at which PWM from a 3.3 V pin puts V0 at this voltage. */
#define V0_MILLIVOLTS(mv)	(100 - (mv) / 33)

/* Wintek gives no V0, so it and the generic panel take the usual half volt. */
const struct textlcd_model textlcd_models[TEXTLCD_MODELS] = {
	[TEXTLCD_GENERIC] = { "HD44780", { 16, 2 }, "a00", V0_MILLIVOLTS(500) },
	[TEXTLCD_STOCK] = { "HD44780", { 16, 2 }, "a00", V0_MILLIVOLTS(500), .stock = true },
	[TEXTLCD_WH1601L] = { "WH1601L", { 16, 1, .split = 1 }, "cyrillic", V0_MILLIVOLTS(500) },
	[TEXTLCD_WH1602B] = { "WH1602B", { 16, 2 }, "cyrillic", V0_MILLIVOLTS(1200) },
	[TEXTLCD_WC1602E] = { "WC1602E", { 16, 2 }, "a00", V0_MILLIVOLTS(300) },
	[TEXTLCD_WM_C1602A] = { "WM-C1602A", { 16, 2 }, "0b", V0_MILLIVOLTS(500) },
	/* Its factory setting, 40 of 50. */
	[TEXTLCD_WH1602LR] = { "WH1602LR", { 16, 2 }, "a00", 80 },
};
EXPORT_SYMBOL_GPL(textlcd_models);
