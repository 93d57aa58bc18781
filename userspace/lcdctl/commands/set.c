// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdlib.h>
#include <string.h>

#include "../cli.h"
#include "../display.h"

/* For messages only: the display is the judge. */
static const struct {
	const char *name;
	const char *takes;
} hints[] = {
	{ "geometry", "COLUMNSxROWS, up to 80x1, 40x2 or 20x4" },
	{ "split", "0, or 1 on one row with an even number of columns" },
	{ "contrast", "0 to 100" },
	{ "brightness", "0 to 100" },
	{ "rom", "a00, a02, 0b or cyrillic" },
	{ "encoding", "utf-8 or raw" },
	{ "wrap", "0 or 1" },
	{ "scroll", "0 or 1" },
	{ "exclusive", "0 or 1" },
	{ "oscillator_khz", "50 to 1000" },
	{ "repair_interval_ms", "0, or 100 to 3600000" },
	{ "idle_timeout_s", "0 to 86400" },
	{ "shutdown_message", "up to 255 bytes" },
};

static const char *hint_for(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(hints[i].name, name))
			return hints[i].takes;
	return "something else";
}

static void set_one(const struct display *display, const char *name, const char *value)
{
	struct textlcd_setting setting;
	int error;

	display_get_or_fail(display, name, &setting);
	if (!(setting.flags & TEXTLCD_SETTING_WRITABLE))
		fail("%s is read-only; see 'lcdctl set --help'", name);

	error = display_set(display, name, value);
	if (error == -EINVAL)
		fail("%s takes %s, not '%s'", name, hint_for(name), value);
	if (error)
		fail("%s: cannot set %s: %s", display->path, name, display_explain(-error));
}

static int run(char **operands)
{
	struct display display;

	if (!*operands)
		misuse("set needs NAME=VALUE");
	for (char **word = operands; *word; word++)
		if (!strchr(*word, '=') && !*++word)
			misuse("'%s' needs a value, as in %s=VALUE", word[-1], word[-1]);

	display_open(&display, O_WRONLY);
	while (*operands) {
		char *value = *operands++;
		char *name = strsep(&value, "=");

		set_one(&display, name, value ?: *operands++);
	}
	display_sync(&display);
	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.operands = "NAME=VALUE...",
	.summary = "change settings",
	.details =
		"Change settings, in order, stopping at the first that is refused. NAME VALUE\n"
		"works too. A change lasts until reboot; an overlay's parameter keeps it.\n"
		"'lcdctl get' lists the settings. Rows and columns change with geometry, and a\n"
		"baud rate or address with 'lcdctl serial'.\n",
	.examples =
		"  lcdctl set contrast=70\n"
		"  lcdctl set geometry=20x4 rom=cyrillic\n",
	.run = run,
};
