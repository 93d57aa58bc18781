// SPDX-License-Identifier: GPL-2.0-or-later
/* Puts characters, and bytes that make none, on the screen. */

#include "text.h"

static void show_unfinished(struct textlcd_text *text, struct textlcd_screen *screen)
{
	for (; text->shown < text->utf8.count; text->shown++) {
		u32 cell = textlcd_code_cell(text->utf8.bytes[text->shown]);

		text->shown_cells[text->shown] = textlcd_screen_put(screen, cell);
	}
}

/*
 * Another writer came between the halves of a character, so the page could not
 * be rolled back. Its @count new @cells go where its first bytes still stand;
 * returns how many found such a place.
 */
static unsigned int replace_shown(struct textlcd_text *text, struct textlcd_screen *screen,
				  const u32 *cells, unsigned int count)
{
	unsigned int placed = 0, i;

	for (i = 0; i < text->shown; i++) {
		u32 code = textlcd_code_cell(text->utf8.bytes[i]);
		bool wanted = placed < count;
		u32 cell = wanted ? cells[placed] : ' ';

		if (textlcd_screen_replace(screen, text->shown_cells[i], code, cell) && wanted) {
			text->last_cell = text->shown_cells[i];
			placed++;
		}
	}
	text->shown = 0;
	return placed;
}

static void add_character(struct textlcd_text *text, struct textlcd_screen *screen, u32 ch)
{
	u32 cells[TEXTLCD_CLUSTER_MAX_CELLS];
	u32 last = text->cluster.last;
	unsigned int count = textlcd_cluster_add(&text->cluster, ch, cells);
	unsigned int i;

	if (!count && text->cluster.last != last)
		textlcd_screen_replace(screen, text->last_cell, last, text->cluster.last);
	for (i = replace_shown(text, screen, cells, count); i < count; i++)
		text->last_cell = textlcd_screen_put(screen, cells[i]);
}

void textlcd_text_end(struct textlcd_text *text, struct textlcd_screen *screen)
{
	show_unfinished(text, screen);
	text->shown = 0;
	text->utf8.count = 0;
	text->cluster = (struct textlcd_cluster){};
}

void textlcd_text_add(struct textlcd_text *text, struct textlcd_screen *screen, u8 byte)
{
	bool is_code = screen->raw || byte < ' ' || byte == 0x7f;
	u32 ch;

	/* Most text is ASCII: one byte is one cell, and only a later accent can change it. */
	if (!is_code && byte < 0x80 && !text->utf8.count) {
		text->cluster = (struct textlcd_cluster){ .last = byte };
		text->last_cell = textlcd_screen_put(screen, byte);
		return;
	}
	if (is_code || !textlcd_utf8_accepts(&text->utf8, byte)) {
		textlcd_text_end(text, screen);
		if (is_code || !textlcd_utf8_accepts(&text->utf8, byte)) {
			textlcd_screen_put(screen, textlcd_code_cell(byte));
			return;
		}
	}
	if (textlcd_utf8_add(&text->utf8, byte, &ch))
		add_character(text, screen, ch);
}

void textlcd_text_resume(struct textlcd_text *text, struct textlcd_screen *screen,
			 const struct textlcd_page *before)
{
	if (text->shown && text->edition == screen->edition) {
		screen->page = *before;
		text->shown = 0;
	}
}

void textlcd_text_pause(struct textlcd_text *text, struct textlcd_screen *screen,
			struct textlcd_page *before)
{
	screen->edition++;
	if (text->utf8.count && !text->shown) {
		*before = screen->page;
		text->edition = screen->edition;
	}
	show_unfinished(text, screen);
}
