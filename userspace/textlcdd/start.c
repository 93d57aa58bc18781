// SPDX-License-Identifier: GPL-2.0-or-later
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "core/display/settings.h"
#include "options.h"
#include "start.h"

const struct parameter start_parameters[] = {
	{ "display_width", NUMBER },
	{ "display_height", NUMBER },
	{ "split", SWITCH },
	{ "rom" },
	{ "encoding" },
	{ "wrap", SWITCH },
	{ "scroll", SWITCH },
	{ "exclusive", SWITCH },
	{ "contrast", NUMBER },
	{ "brightness", NUMBER },
	{ "color" },
	{ "marquee_ms", NUMBER },
	{ "repair_interval_ms", NUMBER },
	{ "idle_timeout_s", NUMBER },
	{ "startup_message" },
	{ "shutdown_message" },
	{ "label" },
	{}
};

const struct parameter hd44780_parameters[] = {
	{ "oscillator_khz", NUMBER },
	{ "buffer_width", NUMBER },
	{}
};

static void override(unsigned int *number, const char *name)
{
	if (option_given(name))
		*number = option_number(name, 1, TEXTLCD_MAX_COLUMNS);
}

static void set_geometry(struct textlcd_display *display)
{
	struct textlcd_geometry geometry = display->screen.geometry;

	override(&geometry.columns, "display_width");
	override(&geometry.rows, "display_height");
	if (geometry.rows > 2)
		override(&geometry.fold, "buffer_width");
	/* That is the module's default; the parameter comes with the other settings. */
	geometry.split &= textlcd_geometry_can_split(&geometry);

	if (!textlcd_display_reshape(display, &geometry))
		misuse("display_width, display_height%s: one controller cannot address %ux%u",
		       geometry.fold ? ", buffer_width" : "", geometry.columns, geometry.rows);
}

/* The core takes decimal only, and 0 or 1 for a switch. */
static void set(struct textlcd_display *display, const struct parameter *parameter)
{
	const char *name = parameter->name, *value = option_text(name);
	char number[16];

	if (parameter->kind != TEXT) {
		snprintf(number, sizeof(number), "%u", parameter->kind == SWITCH ?
			 option_switch(name) : option_number(name, 0, UINT_MAX));
		value = number;
	}
	if (textlcd_settings_set(display, name, value, strlen(value)))
		option_reject(name, "one of the values in textlcdd(8)");
}

/* A start value for hardware that is absent is ignored. */
static void set_settings(struct textlcd_display *display)
{
	const char *name;

	for (unsigned int i = 0; (name = textlcd_settings_name(display, i)); i++)
		if (option_given(name) &&
		    textlcd_settings_flags(display, name) & TEXTLCD_SETTING_WRITABLE)
			set(display, overlay_parameter(options_overlay(), name));
}

void start_display(struct textlcd_display *display)
{
	display->label = option_text("label");
	set_geometry(display);
	set_settings(display);
	textlcd_display_greet(display, option_text("startup_message"));
}
