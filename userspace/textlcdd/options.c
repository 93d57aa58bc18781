// SPDX-License-Identifier: GPL-2.0-or-later
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/unicode/utf8.h"
#include "options.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

struct option_value {
	struct option_value *older;
	const char *name;
	char value[];
};

static const struct overlay *overlay;
static struct option_value *newest;

/* Starts each message: "FILE:LINE: " while a file is read. */
static char place[PATH_MAX + 16];

/* Reads @fewest to @most digits, and moves on past them. Returns 0 unless they make a byte. */
static char take_code(const char **text, int base, size_t fewest, size_t most)
{
	char digits[4] = {};
	size_t length = strspn(*text, base == 8 ? "01234567" : "0123456789abcdefABCDEF");
	unsigned long code;

	length = min(length, most);
	memcpy(digits, *text, length);
	*text += length;
	code = strtoul(digits, NULL, base);
	return length < fewest || code > UCHAR_MAX ? 0 : code;
}

/* @text is just past a backslash. Takes what an overlay's parameter takes; else returns 0. */
static char take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", codes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter;

	if (**text >= '0' && **text <= '7')
		return take_code(text, 8, 1, 3);
	if (**text == 'x') {
		++*text;
		return take_code(text, 16, 2, 2);
	}
	letter = strchr(letters, *(*text)++);
	return letter ? codes[letter - letters] : 0;
}

static void store(const struct parameter *parameter, const char *text)
{
	struct option_value *option = allocated(malloc(sizeof(*option) + strlen(text) + 1));
	char *out = option->value;

	for (; *text; out++) {
		*out = *text++;
		if (*out == '\\')
			*out = take_escape(&text);
		if (!*out)
			misuse("%s%s: an escape must give a byte other than 0, as %s do", place,
			       parameter->name, "\\n, \\033, \\x2c and \\\\");
	}
	*out = '\0';
	option->name = parameter->name;
	option->older = newest;
	newest = option;
}

static void add_parameter(char *word)
{
	const char *name = strsep(&word, "=");
	const struct parameter *parameter = overlay_parameter(overlay, name);

	if (!parameter)
		misuse("%s%s has no parameter '%s'; 'textlcdd --help' lists them", place,
		       overlay->name, name);
	if (!word && parameter->kind != SWITCH)
		misuse("%s%s needs a value, as in %s=VALUE", place, name, name);
	store(parameter, word ?: "on");
}

static void choose_overlay(const char *name)
{
	if (overlay)
		misuse("%sa second display, %s, needs a textlcdd of its own", place, name);
	overlay = overlay_find(name);
	if (!overlay)
		misuse("%sno overlay is called '%s'; 'textlcdd --help' lists them", place, name);
}

static const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? text : text + strlen(prefix);
}

void options_add(const char *words)
{
	char *copy = allocated(strdup(after(after(words, "dtoverlay="), "dtparam=")));
	char *rest = copy, *word;

	/* The firmware also takes a colon after the overlay's name. */
	while ((word = strsep(&rest, overlay ? "," : ",:"))) {
		if (!*word)
			continue;
		if (!overlay || overlay_find(word))
			choose_overlay(word);
		else
			add_parameter(word);
	}
	free(copy);
}

static bool is_utf8(const char *text)
{
	struct textlcd_utf8 utf8 = {};
	u32 ch;

	for (; *text && textlcd_utf8_accepts(&utf8, *text); text++)
		textlcd_utf8_add(&utf8, *text, &ch);
	return !*text && !utf8.count;
}

static void add_line(char *line)
{
	size_t length = strlen(line);
	const char *words;

	while (length && isspace((unsigned char)line[length - 1]))
		line[--length] = '\0';
	words = after(line, BYTE_ORDER_MARK);
	words += strspn(words, " \t");
	if (*words == '#')
		return;

	/* Either would pass for a part of a label or a message. */
	if (!is_utf8(words))
		misuse("%snot UTF-8; save the file as that, and write a ROM code like \\xdf",
		       place);
	if (strstr(words, " #") || strstr(words, "\t#"))
		misuse("%sa comment needs a line of its own; in text, write # as \\x23", place);
	options_add(words);
}

void options_read_file(const char *path)
{
	FILE *file = fopen(path, "re");
	unsigned int number = 0;
	char *line = NULL, *rest;
	ssize_t length;
	size_t size;

	while (file && (length = getline(&line, &size, file)) >= 0) {
		if (memchr(line, '\0', length))
			misuse("%s has NUL bytes, as UTF-16 has; save it as UTF-8", path);
		/* CR alone ends a line too. */
		rest = line;
		do {
			snprintf(place, sizeof(place), "%s:%u: ", path, ++number);
			add_line(strsep(&rest, "\r"));
		} while (rest && *rest != '\n');
	}
	*place = '\0';
	if (!file || ferror(file))
		misuse("%s: %m", path);
	if (!overlay)
		misuse("%s names no display; add a line such as dtoverlay=wh1602b", path);
	free(line);
	fclose(file);
}

const struct overlay *options_overlay(void)
{
	if (!overlay)
		misuse("which display? Name its overlay, as in 'textlcdd wh1602b'; see --help");
	return overlay;
}

static const char *given_value(const char *name)
{
	for (const struct option_value *option = newest; option; option = option->older)
		if (!strcmp(option->name, name))
			return option->value;
	return NULL;
}

bool option_given(const char *name)
{
	return given_value(name);
}

const char *option_text(const char *name)
{
	const struct parameter *parameter = overlay_parameter(overlay, name);

	return parameter ? given_value(name) ?: parameter->fallback : NULL;
}

void option_reject(const char *name, const char *expected)
{
	misuse("%s=%s: expected %s", name, option_text(name), expected);
}

bool option_switch(const char *name)
{
	static const char *const words[] = {
		"off", "on", "0", "1", "no", "yes", "n", "y", "false", "true",
	};
	const char *text = option_text(name) ?: "off";

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcasecmp(text, words[i]))
			return i % 2;
	option_reject(name, "on or off");
}

unsigned int option_number(const char *name, unsigned int lowest, unsigned int highest)
{
	const char *text = option_text(name);
	char *end;
	unsigned long long number = strtoull(text, &end, 0);

	if (!isdigit((unsigned char)*text) || *end || number < lowest || number > highest)
		misuse("%s=%s: expected a number from %u to %u", name, text, lowest, highest);
	return number;
}
