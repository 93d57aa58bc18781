// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdio.h>
#include <string.h>

#include "json.h"
#include "text.h"

static void print_string(const char *text)
{
	putchar('"');
	for (size_t length; *text; text += length ?: 1) {
		u32 ch;

		length = text_decode(text, &ch);
		if (!length)
			fputs("\\ufffd", stdout);
		else if (text_is_control(ch))
			printf("\\u%04x", ch);
		else
			printf("%s%.*s", ch == '"' || ch == '\\' ? "\\" : "", (int)length, text);
	}
	putchar('"');
}

/* A setting never changes its type: free text stays a string even when it is all digits. */
static bool is_number(const struct textlcd_setting *setting)
{
	const char *value = setting->value;

	return *value && !value[strspn(value, "0123456789")] && strcmp(setting->name, "label") &&
	       !strstr(setting->name, "_message");
}

void json_print_setting(const struct textlcd_setting *setting)
{
	print_string(setting->name);
	fputs(": ", stdout);
	if (is_number(setting))
		fputs(setting->value, stdout);
	else
		print_string(setting->value);
}

void json_print_display(const struct display *display)
{
	struct textlcd_setting setting;

	fputs("{\"device\": ", stdout);
	print_string(display->path);
	for (unsigned int i = 0; display_setting_at(display, i, &setting); i++) {
		fputs(", ", stdout);
		json_print_setting(&setting);
	}
	putchar('}');
}
