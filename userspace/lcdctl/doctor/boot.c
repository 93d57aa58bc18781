// SPDX-License-Identifier: GPL-2.0-or-later
/* A Raspberry Pi's config.txt. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"

/* The firmware silently drops the rest of a line. */
#define LONGEST_LINE	98
#define MAX_INCLUDES	4

/* Where both exist, the second is only a note that points to the first. */
static const struct {
	const char *directory;
	const char *config;
} places[] = {
	{ "/boot/firmware", "/boot/firmware/config.txt" },
	{ "/boot", "/boot/config.txt" },
};

struct reader {
	struct boot_config *config;
	const char *directory;
	unsigned int depth;
	char filter[64];

	/* The last overlay loaded is a display's, so dtparam lines are too. */
	bool in_display;
};

/* The build lists ours from dts/; the stock ones give a node that the driver binds too. */
#define DISPLAY_OVERLAYS	TEXTLCD_OVERLAYS " hd44780-lcd hd44780-i2c-lcd"

static bool is_display_overlay(const char *name)
{
	char word[NAME_MAX + 3];

	snprintf(word, sizeof(word), " %s ", name);
	return strstr(" " DISPLAY_OVERLAYS " ", word);
}

static bool mentions_display_overlay(const char *line)
{
	char names[] = DISPLAY_OVERLAYS;

	for (char *rest = names; rest;)
		if (strcasestr(line, strsep(&rest, " ")))
			return true;
	return false;
}

static void check_overlay(struct reader *reader, const char *name, const char *place)
{
	struct boot_config *config = reader->config;

	snprintf(config->overlay, sizeof(config->overlay), "%s", place);
	memcpy(config->filter, reader->filter, sizeof(config->filter));
	config->overlay_missing = !exists("%s/overlays/%s.dtbo", reader->directory, name);
	if (!config->overlay_missing) {
		fine("%s loads overlay %s", place, name);
		return;
	}
	problem("%s asks for overlay %s, but %s/overlays/%s.dtbo is missing", place, name,
		reader->directory, name);
	mend("reinstall textlcd-dkms, or run 'sudo make install' in the source; then reboot");
}

static void read_config(struct reader *reader, const char *name);

static void check_line(struct reader *reader, const char *line, const char *place)
{
	size_t length = strlen(line);
	char word[NAME_MAX + 1];

	while (length && isblank((unsigned char)line[length - 1]))
		length--;

	if (sscanf(line, " [%61[^]]", word) == 1) {
		snprintf(reader->filter, sizeof(reader->filter), "%.63s",
			 strcasecmp(word, "all") ? word : "");
	} else if (sscanf(line, " include %255s", word) == 1) {
		read_config(reader, word);
	} else if (!strncmp(line + strspn(line, " \t"), "dtoverlay=", strlen("dtoverlay="))) {
		reader->in_display = sscanf(line, " dtoverlay=%255[^,: \t]", word) == 1 &&
				     is_display_overlay(word);
		if (reader->in_display)
			check_overlay(reader, word, place);
	}

	if (length > LONGEST_LINE && reader->in_display && sscanf(line, " dt%1[op]", word) == 1) {
		problem("%s is %zu characters long; the firmware reads %d and drops '%s'", place,
			length, LONGEST_LINE, line + LONGEST_LINE);
		mend("move the last parameters to a next line that starts with dtparam=");
	}
}

static void read_config(struct reader *reader, const char *name)
{
	struct boot_config *config = reader->config;
	char path[PATH_MAX], place[sizeof(config->overlay)];
	char *line = NULL;
	ssize_t length;
	size_t size;
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", reader->directory, name);
	file = reader->depth <= MAX_INCLUDES ? fopen(path, "re") : NULL;
	if (!file)
		return;

	reader->depth++;
	for (unsigned int number = 1; (length = getline(&line, &size, file)) > 0; number++) {
		snprintf(place, sizeof(place), "%s:%u", path, number);
		if (memchr(line, '\0', length))
			memcpy(config->not_text, path, sizeof(path));
		if (line[strspn(line, " \t")] != '#' && mentions_display_overlay(line))
			memcpy(config->mention, place, sizeof(place));
		line[strcspn(line, "\r\n")] = '\0';
		check_line(reader, line, place);
	}
	reader->depth--;
	free(line);
	fclose(file);
}

void check_boot_config(struct boot_config *config)
{
	for (size_t i = 0; !config->path && i < ARRAY_SIZE(places); i++) {
		struct reader reader = { .config = config, .directory = places[i].directory };

		if (!exists("%s", places[i].config))
			continue;
		config->path = places[i].config;
		read_config(&reader, basename(config->path));
	}
}

void explain_missing_overlay(const struct boot_config *config)
{
	if (config->overlay_missing)
		return;

	if (!config->path) {
		problem("the device tree describes no display, and there is no config.txt");
		mend("add the display to the board's device tree, or run textlcdd");
	} else if (!*config->overlay && *config->not_text) {
		problem("%s has NUL bytes, as UTF-16 has", config->not_text);
		mend("save it as plain ASCII, and reboot");
	} else if (!*config->overlay && *config->mention) {
		problem("%s names a display, but not as dtoverlay=NAME", config->mention);
		mend("retype it with no quotes, capitals, spaces or byte-order mark, and reboot");
	} else if (!*config->overlay) {
		problem("%s loads no overlay for a display", config->path);
		mend("add dtoverlay=NAME and reboot; NAME is one of " TEXTLCD_OVERLAYS);
	} else if (*config->filter) {
		problem("the overlay of %s is not in effect; it stands under [%s]", config->overlay,
			config->filter);
		mend("unless that is this board, put [all] above the line; then reboot");
	} else {
		problem("the overlay of %s is not in effect", config->overlay);
		mend("reboot; if you have, 'sudo vclog -m' says why the firmware refused it");
	}
}
