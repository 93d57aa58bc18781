// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdlib.h>
#include <string.h>

#include "../area.h"

#define DOTS_PER_CELL	5

enum { OPT_MIN = OPT_LONG_ONLY, OPT_MAX };

/* By the number of dot columns that the driver's font lights. */
static const char *const cells[DOTS_PER_CELL + 1] = { "", "▏", "▍", "▌", "▊", "█" };

static struct area area = { .height = 1 };
static double empty, full = 100;

static void take_option(int id, const char *argument)
{
	if (id == OPT_MIN)
		empty = parse_decimal("--min", argument);
	else if (id == OPT_MAX)
		full = parse_decimal("--max", argument);
	else
		area_take_option(&area, id, argument);
}

static double parse_fraction(char *value)
{
	char *percent = strchr(value, '%');

	if (!percent || percent[1])
		return (parse_decimal("bar", value) - empty) / (full - empty);
	*percent = '\0';
	return parse_decimal("bar", value) / 100;
}

static int run(char **operands)
{
	char text[MAX_ROW_BYTES], *end = text;
	unsigned int dots;
	double fraction;

	if (!operands[0] || operands[1])
		misuse("bar takes one value");
	if (full <= empty)
		misuse("--max (%g) must be above --min (%g)", full, empty);
	fraction = parse_fraction(operands[0]);
	fraction = fraction > 0 ? min(fraction, 1) : 0;

	area_open(&area);
	dots = fraction * area.width * DOTS_PER_CELL + 0.5;
	for (; dots > DOTS_PER_CELL; dots -= DOTS_PER_CELL)
		end = stpcpy(end, cells[DOTS_PER_CELL]);
	end = stpcpy(end, cells[dots]);

	area_set_row(&area, 0, text, end - text);
	area_draw(&area);
	display_sync(&area.display);
	return EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.operands = "VALUE",
	.summary = "draw a progress bar",
	.details =
		"Draw a bar in one row, to the nearest column of dots. VALUE is on the scale\n"
		"from --min to --max, or ends in %. Off the scale, the bar is empty or full.\n",
	.examples =
		"  lcdctl bar --row 2 42\n"
		"  lcdctl bar --row 2 --column 6 --min 30 --max 85 51.5\n",
	.options = (const struct cli_option[]) {
		AREA_OPTIONS,
		{ OPT_MIN, "min", "VALUE", "the value of an empty bar; default 0" },
		{ OPT_MAX, "max", "VALUE", "the value of a full bar; default 100" },
		{}
	},
	.take_option = take_option,
	.run = run,
};
