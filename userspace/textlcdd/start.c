// SPDX-License-Identifier: GPL-2.0-or-later
/* From parameters to settings. */
#include <string.h>

#include "config/setting.h"
#include "core/display/settings.h"
#include "options.h"
#include "start.h"

static void set_geometry(struct textlcd_display *display)
{
	struct textlcd_geometry geometry = config_geometry(options_display());

	if (!textlcd_display_reshape(display, &geometry))
		misuse("%s: this board cannot address %ux%u", option_place("display_height"),
		       geometry.columns, geometry.rows);
}

static void set(struct textlcd_display *display, const struct textlcd_spec *spec)
{
	const struct config_value *value = config_given(options_display(), spec->name);

	if (!value || value->idle)
		return;
	if (textlcd_settings_flags(display, spec->name) < 0)
		say("%s=%s has no effect without %s", option_place(spec->name), value->typed,
		    spec->needs);
	else if (textlcd_settings_set(display, spec->name, value->text, strlen(value->text)))
		option_reject(spec->name, setting_takes(spec));
}

void start_display(struct textlcd_display *display)
{
	display->label = option_text("label");
	set_geometry(display);
	for (const struct textlcd_spec *spec = textlcd_specs; spec->name; spec++)
		if (spec->property)
			set(display, spec);
	textlcd_settings_keep_defaults(display);
	textlcd_display_greet(display, option_text("startup_message"));
}
