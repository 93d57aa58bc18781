/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parameters that give a display its start values. */
#ifndef TEXTLCDD_START_H
#define TEXTLCDD_START_H

#include "core/display/display.h"

/* Gives a new display its settings and its start-up message, or ends the program. */
void start_display(struct textlcd_display *display);

#endif
