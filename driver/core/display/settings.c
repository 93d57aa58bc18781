// SPDX-License-Identifier: GPL-2.0-or-later

#include "core/unicode/charset.h"
#include "settings.h"

#define MIN_OSCILLATOR_KHZ	50
#define MAX_OSCILLATOR_KHZ	1000
#define MIN_REPAIR_MS		100
#define MAX_REPAIR_MS		3600000
#define MAX_IDLE_S		86400

/**
 * struct setting - a number in &struct textlcd_display, or text
 * @name: that of its sysfs attribute
 * @present: optional; whether this display has it
 * @field: the number's offset
 * @highest: its greatest value; 0 if it is read-only
 * @apply: optional; checks it further and stores it
 * @show: writes the text in place of @field; returns its end
 * @store: checks and stores the text, in place of all of the above
 */
struct setting {
	const char *name;
	bool (*present)(const struct textlcd_display *display);
	size_t field;
	unsigned int highest;
	bool (*apply)(struct textlcd_display *display, unsigned int number);
	char *(*show)(const struct textlcd_display *display, char *out);
	bool (*store)(struct textlcd_display *display, struct textlcd_scan *value);
};

#define FIELD(member)	offsetof(struct textlcd_display, member)

/* Cuts a string that is too long for a value, as a label might be. */
static char *print_string(char *out, const char *string)
{
	const char *end = out + TEXTLCD_VALUE_SIZE - 1;

	while (*string && out < end)
		*out++ = *string++;
	return out;
}

static char *print_number(char *out, unsigned int number, unsigned int base)
{
	unsigned int place = 1;

	while (number / place >= base)
		place *= base;
	for (; place; place /= base)
		*out++ = "0123456789abcdef"[number / place % base];
	return out;
}

static char *show_model(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->model->name);
}

static bool has_label(const struct textlcd_display *display)
{
	return display->label;
}

static char *show_label(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->label);
}

static char *show_bus(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->controller->bus);
}

static bool has_baud(const struct textlcd_display *display)
{
	return display->controller->link[TEXTLCD_LINK_BAUD];
}

static char *show_baud(const struct textlcd_display *display, char *out)
{
	return print_number(out, display->controller->link[TEXTLCD_LINK_BAUD], 10);
}

static bool has_address(const struct textlcd_display *display)
{
	return display->controller->link[TEXTLCD_LINK_ADDRESS];
}

static char *show_address(const struct textlcd_display *display, char *out)
{
	u32 address = display->controller->link[TEXTLCD_LINK_ADDRESS];

	return print_number(print_string(out, address < 0x10 ? "0x0" : "0x"), address, 16);
}

static char *show_state(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->online ? "online" : "offline");
}

static char *show_geometry(const struct textlcd_display *display, char *out)
{
	out = print_number(out, display->screen.geometry.columns, 10);
	*out++ = 'x';
	return print_number(out, display->screen.geometry.rows, 10);
}

static bool store_geometry(struct textlcd_display *display, struct textlcd_scan *value)
{
	const struct textlcd_geometry *old = &display->screen.geometry;
	struct textlcd_geometry geometry = {};

	if (!textlcd_scan_number(value, &geometry.columns) ||
	    !(textlcd_scan_char(value, 'x') || textlcd_scan_char(value, 'X')) ||
	    !textlcd_scan_number(value, &geometry.rows) || !textlcd_scan_done(value))
		return false;

	/* Coming from a shape that has no choice, it is split if the module is. */
	if (textlcd_geometry_can_split(&geometry))
		geometry.split = textlcd_geometry_can_split(old) ? old->split :
								   display->model->geometry.split;
	if (geometry.columns == old->columns && geometry.rows == old->rows)
		geometry.fold = old->fold;
	return textlcd_display_reshape(display, &geometry);
}

static bool apply_split(struct textlcd_display *display, unsigned int split)
{
	struct textlcd_geometry geometry = display->screen.geometry;

	geometry.split = split;
	if (!textlcd_display_can_address(display, &geometry))
		return false;
	display->screen.geometry = geometry;
	return true;
}

static bool has_contrast(const struct textlcd_display *display)
{
	return display->controller->dials[TEXTLCD_CONTRAST];
}

static bool apply_contrast(struct textlcd_display *display, unsigned int percent)
{
	textlcd_screen_set_contrast(&display->screen, percent);
	return true;
}

static bool has_backlight(const struct textlcd_display *display)
{
	return display->controller->dials[TEXTLCD_BACKLIGHT];
}

static char *show_brightness(const struct textlcd_display *display, char *out)
{
	return print_number(out, display->screen.lit ? display->screen.brightness : 0, 10);
}

static bool apply_brightness(struct textlcd_display *display, unsigned int percent)
{
	textlcd_screen_set_brightness(&display->screen, percent);
	return true;
}

static char *show_rom(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->rom->name);
}

static bool store_rom(struct textlcd_display *display, struct textlcd_scan *value)
{
	const struct textlcd_rom *rom = textlcd_rom_find(value);

	if (rom)
		display->rom = rom;
	return rom;
}

static char *show_encoding(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->screen.raw ? "raw" : "utf-8");
}

static bool store_encoding(struct textlcd_display *display, struct textlcd_scan *value)
{
	bool raw = textlcd_scan_is(value, "raw");

	if (!raw && !textlcd_scan_is(value, "utf-8"))
		return false;
	display->screen.raw = raw;
	return true;
}

static bool has_oscillator(const struct textlcd_display *display)
{
	return !display->controller->behind_mcu;
}

static bool apply_oscillator(struct textlcd_display *display, unsigned int khz)
{
	if (khz < MIN_OSCILLATOR_KHZ)
		return false;
	display->oscillator_khz = khz;
	return true;
}

static bool apply_repair_interval(struct textlcd_display *display, unsigned int ms)
{
	if (ms && ms < MIN_REPAIR_MS)
		return false;
	display->repair_interval_ms = ms;
	return true;
}

static bool apply_idle_timeout(struct textlcd_display *display, unsigned int seconds)
{
	display->idle_timeout_s = seconds;
	textlcd_display_touch(display);
	return true;
}

static char *show_shutdown_message(const struct textlcd_display *display, char *out)
{
	return print_string(out, display->shutdown_message);
}

static bool store_shutdown_message(struct textlcd_display *display, struct textlcd_scan *value)
{
	char *out = display->shutdown_message;
	const char *next;

	if (value->end - value->next >= TEXTLCD_VALUE_SIZE)
		return false;
	for (next = value->next; next != value->end; next++)
		if (!*next)
			return false;

	while (!textlcd_scan_done(value))
		*out++ = *value->next++;
	*out = '\0';
	return true;
}

static const struct setting settings[] = {
	{ "model", .show = show_model },
	{ "label", has_label, .show = show_label },
	{ "bus", .show = show_bus },
	{ "baud", has_baud, .show = show_baud },
	{ "address", has_address, .show = show_address },
	{ "state", .show = show_state },
	{ "geometry", .show = show_geometry, .store = store_geometry },
	{ "columns", NULL, FIELD(screen.geometry.columns) },
	{ "rows", NULL, FIELD(screen.geometry.rows) },
	{ "split", NULL, FIELD(screen.geometry.split), 1, apply_split },
	{ "contrast", has_contrast, FIELD(screen.contrast), 100, apply_contrast },
	{ "brightness", has_backlight, 0, 100, apply_brightness, show_brightness },
	{ "rom", .show = show_rom, .store = store_rom },
	{ "encoding", .show = show_encoding, .store = store_encoding },
	{ "wrap", NULL, FIELD(screen.wrap), 1 },
	{ "scroll", NULL, FIELD(screen.scroll), 1 },
	{ "exclusive", NULL, FIELD(exclusive), 1 },
	{ "oscillator_khz", has_oscillator, FIELD(oscillator_khz), MAX_OSCILLATOR_KHZ,
	  apply_oscillator },
	{ "repair_interval_ms", NULL, FIELD(repair_interval_ms), MAX_REPAIR_MS,
	  apply_repair_interval },
	{ "idle_timeout_s", NULL, FIELD(idle_timeout_s), MAX_IDLE_S, apply_idle_timeout },
	{ "shutdown_message", .show = show_shutdown_message, .store = store_shutdown_message },
};

static bool has(const struct textlcd_display *display, const struct setting *setting)
{
	return !setting->present || setting->present(display);
}

static const struct setting *find(const struct textlcd_display *display, const char *name)
{
	struct textlcd_scan scan = textlcd_scan_string(name);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (textlcd_scan_is(&scan, settings[i].name) && has(display, &settings[i]))
			return &settings[i];
	return NULL;
}

static bool writable(const struct setting *setting)
{
	return setting->highest || setting->store;
}

const char *textlcd_settings_name(const struct textlcd_display *display, unsigned int index)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (has(display, &settings[i]) && !index--)
			return settings[i].name;
	return NULL;
}

int textlcd_settings_flags(const struct textlcd_display *display, const char *name)
{
	const struct setting *setting = find(display, name);

	if (!setting)
		return -ENOENT;
	return writable(setting) ? TEXTLCD_SETTING_WRITABLE : 0;
}

int textlcd_settings_get(const struct textlcd_display *display, const char *name,
			 char value[TEXTLCD_VALUE_SIZE])
{
	const struct setting *setting = find(display, name);
	const unsigned int *number;

	if (!setting)
		return -ENOENT;

	number = (const void *)display + setting->field;
	*(setting->show ? setting->show(display, value) : print_number(value, *number, 10)) = '\0';
	return 0;
}

static bool store_number(struct textlcd_display *display, const struct setting *setting,
			 struct textlcd_scan *value)
{
	unsigned int *field = (void *)display + setting->field;
	unsigned int number;

	if (!textlcd_scan_number(value, &number) || !textlcd_scan_done(value) ||
	    number > setting->highest)
		return false;
	if (setting->apply)
		return setting->apply(display, number);
	*field = number;
	return true;
}

int textlcd_settings_set(struct textlcd_display *display, const char *name, const char *value,
			 size_t length)
{
	const struct setting *setting = find(display, name);
	struct textlcd_scan scan = { value, value + length };

	if (!setting)
		return -ENOENT;
	if (!writable(setting))
		return -EACCES;

	if (length && value[length - 1] == '\n')
		scan.end--;
	if (setting->store ? setting->store(display, &scan) : store_number(display, setting, &scan))
		return 0;
	return -EINVAL;
}

static bool terminated(const char *string, size_t size)
{
	while (size--)
		if (!*string++)
			return true;
	return false;
}

int textlcd_settings_ioctl(struct textlcd_display *display, unsigned int command,
			   struct textlcd_setting *argument)
{
	struct textlcd_scan value;
	const char *name;

	if (command == TEXTLCD_IOC_LIST) {
		name = textlcd_settings_name(display, argument->index);
		if (!name)
			return -ENOENT;
		*print_string(argument->name, name) = '\0';
	} else if (!terminated(argument->name, sizeof(argument->name))) {
		return -EINVAL;
	}

	if (command != TEXTLCD_IOC_SET) {
		argument->flags = textlcd_settings_flags(display, argument->name);
		return textlcd_settings_get(display, argument->name, argument->value);
	}

	if (!terminated(argument->value, sizeof(argument->value)))
		return -EINVAL;
	value = textlcd_scan_string(argument->value);
	return textlcd_settings_set(display, argument->name, value.next, value.end - value.next);
}
