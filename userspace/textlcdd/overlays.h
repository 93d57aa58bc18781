/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The overlays of dts/ as textlcdd knows them: the same names, parameters and defaults. */
#ifndef TEXTLCDD_OVERLAYS_H
#define TEXTLCDD_OVERLAYS_H

#include "core/controller.h"
#include "core/display/catalogue.h"

enum parameter_kind {
	TEXT,
	NUMBER,
	SWITCH,
};

/* With no @fallback, a parameter is unused, or left to the core, unless it is given. */
struct parameter {
	const char *name;
	enum parameter_kind kind;
	const char *fallback;
};

/**
 * struct wiring - one way to connect a panel
 * @open: claims the bus as the options say
 * @probe: optional; ends the program unless the panel answers
 * @parameters: lists that end in an empty entry
 */
struct wiring {
	struct textlcd_controller *(*open)(void);
	void (*probe)(struct textlcd_controller *controller);
	const struct parameter *parameters[4];
};

struct overlay {
	const char *name;
	const struct textlcd_board *board;
	const struct wiring *wiring;
};

/* These two return NULL for an unknown name. */
const struct overlay *overlay_find(const char *name);
const struct parameter *overlay_parameter(const struct overlay *overlay, const char *name);

/* For --help. */
void overlays_print(void);

#endif
