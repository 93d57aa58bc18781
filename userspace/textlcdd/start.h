/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parameters that give a display its start values. */
#ifndef TEXTLCDD_START_H
#define TEXTLCDD_START_H

#include "core/display/display.h"
#include "overlays.h"

/* Those of every display, and those of one whose HD44780 we drive ourselves. */
extern const struct parameter start_parameters[];
extern const struct parameter hd44780_parameters[];

/* Gives a new display its settings and its start-up message, or ends the program. */
void start_display(struct textlcd_display *display);

#endif
