/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The kernel's side of core/clock.h. */
#ifndef TEXTLCD_CLOCK_H
#define TEXTLCD_CLOCK_H

void textlcd_clock_init(void);

#endif
