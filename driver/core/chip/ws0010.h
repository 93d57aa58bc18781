/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Winstar's WS0010, which drives OLEDs, and Raystar's RS0010. */
#ifndef TEXTLCD_CORE_WS0010_H
#define TEXTLCD_CORE_WS0010_H

#include "hd44780.h"

void textlcd_ws0010_adopt(struct textlcd_hd44780 *hd);

#endif
