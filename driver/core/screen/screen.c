// SPDX-License-Identifier: GPL-2.0-or-later
/* What text, controls and sequences do to the cells and the cursor. */

#include "screen.h"

static unsigned int cell_count(const struct textlcd_screen *screen)
{
	return screen->geometry.columns * screen->geometry.rows;
}

static void blank(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	while (from < to)
		screen->page.cells[from++] = ' ';
}

/* To clear what a clear has left blank is nothing new. */
static void keep_former(struct textlcd_screen *screen)
{
	if (!screen->former || (screen->held && textlcd_screen_is_blank(screen)))
		return;
	*screen->former = *screen;
	screen->held = true;
	screen->requests |= TEXTLCD_REQUEST_HOLD;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	keep_former(screen);
	blank(screen, 0, cell_count(screen));
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

void textlcd_screen_reshape(struct textlcd_screen *screen,
			    const struct textlcd_geometry *geometry)
{
	screen->geometry = *geometry;
	screen->modes &= ~TEXTLCD_LINE_MODES;
	if (geometry->rows > 1)
		screen->modes |= TEXTLCD_MODE_TWO_LINES;
	screen->saved = (struct textlcd_cursor){};
	screen->edition++;
	blank(screen, 0, TEXTLCD_MAX_CELLS);
	textlcd_screen_clear(screen);
}

void textlcd_screen_reset(struct textlcd_screen *screen)
{
	keep_former(screen);
	screen->modes = TEXTLCD_MODE_VISIBLE;
	textlcd_screen_reshape(screen, &screen->geometry);
}

bool textlcd_screen_is_blank(const struct textlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < cell_count(screen); i++)
		if (screen->page.cells[i] != ' ')
			return false;
	return true;
}

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	const struct textlcd_cursor *cursor = &screen->page.cursor;
	unsigned int columns = screen->geometry.columns;
	unsigned int row = cursor->y * columns;

	/* A row that has yet to scroll in is blank already. */
	if (cursor->y < screen->geometry.rows && !cursor->lines_owed)
		blank(screen, row + min(from, columns), row + min(to, columns));
}

void textlcd_screen_erase_rows(struct textlcd_screen *screen, unsigned int from,
			       unsigned int to)
{
	unsigned int columns = screen->geometry.columns, rows = screen->geometry.rows;

	blank(screen, min(from, rows) * columns, min(to, rows) * columns);
}

void textlcd_screen_move(struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	screen->page.cursor = (struct textlcd_cursor){ .x = x, .y = y };
}

void textlcd_screen_move_in_row(struct textlcd_screen *screen, unsigned int x)
{
	screen->page.cursor.x = x;
	screen->page.cursor.row_filled = false;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	struct textlcd_cursor *cursor = &screen->page.cursor;
	unsigned int rows = screen->geometry.rows;

	textlcd_screen_erase(screen, cursor->x, screen->geometry.columns);
	if (screen->scroll && cursor->y == rows - 1) {
		textlcd_screen_move_in_row(screen, 0);
		cursor->lines_owed = min(cursor->lines_owed + 1, rows);
	} else {
		textlcd_screen_move(screen, 0, (cursor->y + 1) % rows);
	}
}

static void scroll_owed_lines(struct textlcd_screen *screen)
{
	struct textlcd_page *page = &screen->page;
	unsigned int gone = page->cursor.lines_owed * screen->geometry.columns;
	unsigned int i;

	for (i = 0; i + gone < cell_count(screen); i++)
		page->cells[i] = page->cells[i + gone];
	blank(screen, i, cell_count(screen));
	page->cursor.lines_owed = 0;
}

int textlcd_screen_put(struct textlcd_screen *screen, u32 cell)
{
	struct textlcd_cursor *cursor = &screen->page.cursor;
	unsigned int columns = screen->geometry.columns, rows = screen->geometry.rows;
	unsigned int index;

	if (screen->wrap && cursor->x == columns && cursor->y < rows)
		textlcd_screen_newline(screen);
	if (cursor->x >= columns)
		return TEXTLCD_NO_CELL;
	if (cursor->lines_owed)
		scroll_owed_lines(screen);

	index = cursor->y * columns + cursor->x++;
	cursor->row_filled = cursor->x == columns;
	if (cursor->y >= rows)
		return TEXTLCD_NO_CELL;
	screen->page.cells[index] = cell;
	return index;
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	unsigned int x = max(screen->page.cursor.x, 1U) - 1;

	textlcd_screen_move_in_row(screen, x);
	textlcd_screen_erase(screen, x, x + 1);
}

static unsigned int ring_length(const struct textlcd_screen *screen)
{
	return screen->geometry.columns > TEXTLCD_LINE_LENGTH ? TEXTLCD_MAX_COLUMNS :
								TEXTLCD_LINE_LENGTH;
}

void textlcd_screen_shift(struct textlcd_screen *screen, bool left)
{
	unsigned int ring = ring_length(screen);

	screen->shift = (screen->shift + (left ? 1 : ring - 1)) % ring;
}

u32 textlcd_screen_shown(const struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int columns = screen->geometry.columns;

	if (screen->shift)
		x = (x + screen->shift) % ring_length(screen);
	return x < columns ? screen->page.cells[y * columns + x] : ' ';
}

bool textlcd_screen_cursor(const struct textlcd_screen *screen, unsigned int *x,
			   unsigned int *y)
{
	const struct textlcd_cursor *cursor = &screen->page.cursor;
	unsigned int ring = ring_length(screen);
	/* As in-tree, it stops short of the addresses of another row. */
	unsigned int end = screen->geometry.rows > 2 ? textlcd_geometry_fold(&screen->geometry) :
						       ring;
	unsigned int place = min(cursor->x - cursor->row_filled, end - 1);

	*x = (place + ring - screen->shift) % ring;
	*y = cursor->y;
	return *x < screen->geometry.columns && *y < screen->geometry.rows;
}

void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int slot)
{
	screen->user_slots &= ~BIT(slot);
	screen->glyphs[slot] = (struct textlcd_glyph){};
}

void textlcd_screen_set_brightness(struct textlcd_screen *screen, unsigned int percent)
{
	screen->lit = percent;
	if (percent)
		screen->brightness = percent;
}

void textlcd_screen_set_contrast(struct textlcd_screen *screen, unsigned int percent)
{
	screen->contrast = percent;
	screen->contrast_chosen = true;
}
