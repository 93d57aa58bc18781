// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdio.h>
#include <string.h>

#include "bus/bus.h"
#include "overlays.h"
#include "start.h"

#define HELP_WIDTH	79

static const struct overlay overlays[] = {
	{ "wh1601l",		TEXTLCD_WH1601L,	&gpio_wiring },
	{ "wh1602b",		TEXTLCD_WH1602B,	&gpio_wiring },
	{ "wc1602e",		TEXTLCD_WC1602E,	&gpio_wiring },
	{ "wm-c1602a",		TEXTLCD_WM_C1602A,	&gpio_wiring },
	{ "textlcd-gpio",	TEXTLCD_GENERIC,	&gpio_wiring },
	{ "textlcd-pcf8574",	TEXTLCD_GENERIC,	&backpack_wiring },
	{ "wh1602lr-i2c",	TEXTLCD_WH1602LR,	&i2c_wiring },
	{ "wh1602lr-spi",	TEXTLCD_WH1602LR,	&spi_wiring },
	{ "wh1602lr-uart",	TEXTLCD_WH1602LR,	&uart_wiring },
};

const struct overlay *overlay_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++)
		if (!strcmp(overlays[i].name, name))
			return &overlays[i];
	return NULL;
}

static const struct parameter *find_in(const struct parameter *list, const char *name)
{
	for (; list && list->name; list++)
		if (!strcmp(list->name, name))
			return list;
	return NULL;
}

const struct parameter *overlay_parameter(const struct overlay *overlay, const char *name)
{
	const struct wiring *wiring = overlay->wiring;
	const struct parameter *found = find_in(start_parameters, name);

	for (size_t i = 0; !found && i < ARRAY_SIZE(wiring->parameters); i++)
		found = find_in(wiring->parameters[i], name);
	return found;
}

static void print_list(const struct parameter *list)
{
	size_t column = 0;

	if (!list)
		return;
	for (; list->name; list++) {
		const char *value = list->fallback ?: "";

		if (column + strlen(list->name) + strlen(value) + strlen(" =") > HELP_WIDTH) {
			putchar('\n');
			column = 0;
		}
		column += printf("%s %s%s%s", column ? "" : "   ", list->name,
				 list->kind == SWITCH ? "" : "=", value);
	}
	putchar('\n');
}

void overlays_print(void)
{
	puts("  every overlay:");
	print_list(start_parameters);

	putchar(' ');
	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++) {
		const struct wiring *wiring = overlays[i].wiring;
		bool last = i + 1 == ARRAY_SIZE(overlays);

		printf(" %s", overlays[i].name);
		if (!last && overlays[i + 1].wiring == wiring)
			continue;
		puts(":");
		for (size_t list = 0; list < ARRAY_SIZE(wiring->parameters); list++)
			print_list(wiring->parameters[list]);
		fputs(last ? "" : " ", stdout);
	}
}
