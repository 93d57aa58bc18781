// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdio.h>
#include <string.h>

#include "bus/bus.h"
#include "overlays.h"
#include "start.h"

#define HELP_WIDTH	79

static const struct wiring *const wirings[TEXTLCD_BUSES] = {
	[TEXTLCD_BUS_GPIO]	= &gpio_wiring,
	[TEXTLCD_BUS_PCF8574]	= &backpack_wiring,
	[TEXTLCD_BUS_I2C]	= &i2c_wiring,
	[TEXTLCD_BUS_SPI]	= &spi_wiring,
	[TEXTLCD_BUS_UART]	= &uart_wiring,
};

/* The stock node, which is last, has no overlay of ours. */
static struct overlay overlays[TEXTLCD_STOCK];

static void fill_overlays(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++) {
		const struct textlcd_board *board = &textlcd_boards[i];

		overlays[i] = (struct overlay){ board->overlay, board, wirings[board->bus] };
	}
}

const struct overlay *overlay_find(const char *name)
{
	fill_overlays();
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
	fill_overlays();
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
