// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "../input/lines.h"
#include "../text.h"
#include "core/unicode/tables.h"

#define LAST_SLOT	7
#define GLYPH_COLUMNS	5

/* UTF-8, so strstr() finds whole characters only. */
#define DOTS		"#xXoO*@1█"
#define BLANKS		".-_0·"
#define SPACES		" \u00a0\u200b\ufeff"

enum { OPT_FREE = OPT_LONG_ONLY };

static struct lines lines;
static bool give_back;

static void take_option(int id, const char *argument)
{
	if (id == OPT_FREE)
		give_back = true;
	else
		source_take_option(&lines.source, id, argument);
}

/* Returns false for an empty line. */
static bool parse_row(const char *text, u8 *row)
{
	unsigned int marks = 0;

	*row = 0;
	while (*text) {
		char mark[TEXTLCD_UTF8_MAX + 1] = {};
		u32 ch;

		memcpy(mark, text, text_decode(text, &ch));
		text += strlen(mark);
		if (strstr(SPACES, mark))
			continue;
		if (!strstr(DOTS BLANKS, mark))
			fail("%s, line %lu: '%s' is neither a dot (# or x) nor a blank (.)",
			     lines.source.name, lines.number, mark);
		*row = *row << 1 | !!strstr(DOTS, mark);
		marks++;
	}
	if (marks && marks != GLYPH_COLUMNS)
		fail("%s, line %lu: a row has %d dots (#) and blanks (.), not %u",
		     lines.source.name, lines.number, GLYPH_COLUMNS, marks);
	return marks;
}

static void read_art(struct textlcd_glyph *glyph)
{
	unsigned int rows = 0;
	u8 row;

	while (lines_next(&lines)) {
		if (!parse_row(lines.text, &row))
			continue;
		if (rows == TEXTLCD_GLYPH_ROWS)
			fail("%s, line %lu: a glyph has at most %d rows", lines.source.name,
			     lines.number, TEXTLCD_GLYPH_ROWS);
		glyph->row[rows++] = row;
	}
	if (!rows)
		fail("%s: no rows; draw each like .#.#.", lines.source.name);
}

static void format_definition(char *sequence, unsigned int slot, char **rows)
{
	struct textlcd_glyph glyph = {};

	source_open(&lines.source, rows, "\n");
	read_art(&glyph);
	sequence += sprintf(sequence, "\033[LG%u", slot);
	for (unsigned int i = 0; i < TEXTLCD_GLYPH_ROWS; i++)
		sequence += sprintf(sequence, "%02x", glyph.row[i]);
	stpcpy(sequence, ";");
}

static int run(char **operands)
{
	struct display display;
	char sequence[32];
	unsigned int slot;

	if (!operands[0])
		misuse("glyph needs a slot, from 0 to %d", LAST_SLOT);
	slot = parse_count("the slot", operands[0], 0, LAST_SLOT);
	if (give_back && (operands[1] || lines.source.file))
		misuse("--free takes a slot and nothing else");

	if (give_back)
		sprintf(sequence, "\033[Lg%u;", slot);
	else
		format_definition(sequence, slot, operands + 1);
	display_open(&display, O_WRONLY);
	display_send(&display, sequence);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "SLOT [ROW]...",
	.summary = "define a glyph from text art",
	.details =
		"Define user glyph SLOT, 0 to 7, from up to eight rows: arguments, a file or\n"
		"standard input. A row is five marks, # or x for a dot and . for a blank; spaces\n"
		"and empty lines do not count. Writing the byte SLOT then shows the glyph.\n",
	.examples =
		"  lcdctl glyph 1 ..... xx.xx xxxxx .xxx. ..x..\n"
		"  printf 'I \\001 Linux' | lcdctl print --raw\n"
		"  lcdctl glyph --free 1\n",
	.options = (const struct cli_option[]) {
		SOURCE_OPTIONS,
		{ OPT_FREE, "free", NULL, "give the slot back to the driver" },
		{}
	},
	.take_option = take_option,
	.run = run,
};
