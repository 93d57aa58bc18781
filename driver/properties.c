// SPDX-License-Identifier: GPL-2.0-or-later
/* Start values from the device tree. A bad one is refused in one line that names it. */

#include <linux/property.h>
#include <linux/string.h>

#include "core/display/settings.h"
#include "properties.h"

static const struct start_value {
	const char *property;
	const char *setting;
	bool is_string;
} start_values[] = {
	{ "textlcd,rom", "rom", true },
	{ "textlcd,encoding", "encoding", true },
	{ "textlcd,shutdown-message", "shutdown_message", true },
	{ "textlcd,wrap", "wrap" },
	{ "textlcd,scroll", "scroll" },
	{ "textlcd,exclusive", "exclusive" },
	{ "textlcd,contrast", "contrast" },
	{ "textlcd,brightness", "brightness" },
	{ "textlcd,oscillator-khz", "oscillator_khz" },
	{ "textlcd,repair-interval-ms", "repair_interval_ms" },
	{ "textlcd,idle-timeout-sec", "idle_timeout_s" },
};

int textlcd_property_u32s(struct device *dev, const char *name, u32 *values, size_t count)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != count)
		return dev_err_probe(dev, -EINVAL, "%s: must have %zu cell(s)\n", name, count);
	return device_property_read_u32_array(dev, name, values, count);
}
EXPORT_SYMBOL_GPL(textlcd_property_u32s);

static int read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: must be a string\n", name);
	return 0;
}

static int apply_start_value(struct device *dev, struct textlcd_display *display,
			     const struct start_value *start)
{
	const char *value = NULL;
	char digits[11];
	u32 number = 0;
	int error;

	if (!device_property_present(dev, start->property))
		return 0;

	if (start->is_string) {
		error = read_string(dev, start->property, &value);
	} else {
		error = textlcd_property_u32(dev, start->property, &number);
		snprintf(digits, sizeof(digits), "%u", number);
		value = digits;
	}
	if (error)
		return error;

	/* A setting that this hardware lacks is no error: one overlay serves many wirings. */
	if (textlcd_settings_set(display, start->setting, value, strlen(value)) == -EINVAL)
		return dev_err_probe(dev, -EINVAL, "%s: \"%.32s\" is not a valid value\n",
				     start->property, value);
	return 0;
}

static int read_geometry(struct device *dev, struct textlcd_geometry *geometry)
{
	int error;

	error = textlcd_property_u32(dev, "display-width-chars", &geometry->columns);
	if (error)
		return error;

	error = textlcd_property_u32(dev, "display-height-chars", &geometry->rows);
	if (error)
		return error;

	if (!textlcd_geometry_can_split(geometry))
		geometry->split = 0;
	return textlcd_property_u32(dev, "textlcd,split", &geometry->split);
}

static int apply_geometry(struct device *dev, struct textlcd_display *display)
{
	struct textlcd_geometry geometry = display->model->geometry;
	int error = read_geometry(dev, &geometry);

	if (error)
		return error;
	if (geometry.split > textlcd_geometry_can_split(&geometry))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,split: must be 0, or 1 on one row of even length\n");
	if (!textlcd_display_reshape(display, &geometry))
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars, display-height-chars: cannot address %ux%u\n",
				     geometry.columns, geometry.rows);

	/* On two rows the in-tree driver takes any width, and nothing seen depends on it. */
	if (geometry.rows <= 2)
		return 0;
	error = textlcd_property_u32(dev, "internal-buffer-width", &geometry.fold);
	if (!error && !textlcd_display_reshape(display, &geometry))
		return dev_err_probe(dev, -EINVAL,
				     "internal-buffer-width: row 3 cannot start at %u\n",
				     geometry.fold);
	return error;
}

int textlcd_apply_properties(struct device *dev, struct textlcd_display *display)
{
	const char *message = NULL;
	unsigned int i;
	int error;

	error = apply_geometry(dev, display);
	for (i = 0; !error && i < ARRAY_SIZE(start_values); i++)
		error = apply_start_value(dev, display, &start_values[i]);
	if (error)
		return error;

	error = read_string(dev, "label", &display->label);
	if (error)
		return error;

	error = read_string(dev, "textlcd,startup-message", &message);
	if (!error)
		textlcd_display_greet(display, message);
	return error;
}
