// SPDX-License-Identifier: GPL-2.0-or-later
/* From the controller's memory to what is seen. */
#include "internal.h"

static unsigned int third_row(const struct model_config *config)
{
	return config->third_row ?: config->columns;
}

static unsigned int line_length(const struct model_controller *lcd)
{
	return lcd->two_lines ? MODEL_LINE_LENGTH : MODEL_CELLS;
}

/* The index in ddram[] that a cell shows; -1 if nothing drives the cell. */
static int index_of_cell(const struct model_config *config, const struct model_controller *lcd,
			 unsigned int cell)
{
	unsigned int width = config->split ? config->columns / 2 : config->columns;
	unsigned int row = cell / width;
	unsigned int offset = cell % width + (row >= 2 ? third_row(config) : 0);
	unsigned int line = row % 2;

	if (!lcd->display_on || (line && !lcd->two_lines) || offset >= line_length(lcd))
		return -1;
	return line * MODEL_LINE_LENGTH + (offset + lcd->shift) % line_length(lcd);
}

/* The inverse of index_of_cell(), since a search would be too slow for every character. */
bool model_glass_shows_index(const struct model_panel *panel, unsigned int index)
{
	const struct model_config *config = &panel->config;
	unsigned int length = line_length(&panel->lcd);
	unsigned int offset = (index + MODEL_CELLS - panel->lcd.shift) % length;
	unsigned int line = index / length;

	if (!panel->lcd.display_on)
		return false;
	if (config->split)
		return offset < config->columns / 2;
	if (offset < config->columns)
		return line < config->rows;
	return line + 2 < config->rows && offset - third_row(config) < config->columns;
}

static unsigned int cell_count(const struct model_panel *panel)
{
	return panel->config.columns * panel->config.rows;
}

static unsigned int dot_rows(const struct model_controller *lcd)
{
	return lcd->tall_font ? MODEL_MAX_DOT_ROWS : 8;
}

/* The 5x10 font has four glyphs of 16 bytes, and ignores bit 0 of the code. */
static unsigned int glyph_address(const struct model_controller *lcd, __u8 code)
{
	return (code & (lcd->tall_font ? 6 : 7)) * 8;
}

static __u8 code_of_cell(const struct model_config *config, const struct model_controller *lcd,
			 unsigned int cell)
{
	int index = index_of_cell(config, lcd, cell);

	return index < 0 ? ' ' : lcd->ddram[index];
}

bool model_glass_shows_cgram(const struct model_panel *panel, unsigned int address)
{
	const struct model_controller *lcd = &panel->lcd;

	for (unsigned int cell = 0; cell < cell_count(panel); cell++) {
		__u8 code = code_of_cell(&panel->config, lcd, cell);

		if (code < MODEL_FIRST_ROM_CODE &&
		    address - glyph_address(lcd, code) < dot_rows(lcd))
			return true;
	}
	return false;
}

static struct model_cell draw_cell(const struct model_config *config,
				   const struct model_controller *lcd, unsigned int cell)
{
	struct model_cell drawn = { .code = code_of_cell(config, lcd, cell) };

	if (drawn.code < MODEL_FIRST_ROM_CODE)
		for (unsigned int y = 0; y < dot_rows(lcd); y++)
			drawn.dots[y] = lcd->cgram[glyph_address(lcd, drawn.code) + y] & 0x1f;
	return drawn;
}

static bool same_modes(const struct model_controller *a, const struct model_controller *b)
{
	return a->display_on == b->display_on && a->underline == b->underline &&
	       a->blink == b->blink && a->two_lines == b->two_lines && a->tall_font == b->tall_font;
}

static bool same_cells(const struct model_panel *panel, const struct model_controller *before)
{
	const struct model_controller *lcd = &panel->lcd;

	if (lcd->shift == before->shift && !memcmp(lcd->ddram, before->ddram, sizeof(lcd->ddram)) &&
	    !memcmp(lcd->cgram, before->cgram, sizeof(lcd->cgram)))
		return true;

	for (unsigned int cell = 0; cell < cell_count(panel); cell++) {
		struct model_cell was = draw_cell(&panel->config, before, cell);
		struct model_cell is = draw_cell(&panel->config, lcd, cell);

		if (memcmp(&was, &is, sizeof(is)))
			return false;
	}
	return true;
}

void model_glass_compare(struct model_panel *panel, const struct model_controller *before)
{
	if (!before->display_on && !panel->lcd.display_on)
		return;
	if (!same_modes(before, &panel->lcd) || !same_cells(panel, before))
		model_glass_changed(panel);
}

void model_glass_draw(const struct model_panel *panel, struct model_glass *glass)
{
	const struct model_config *config = &panel->config;
	const struct model_controller *lcd = &panel->lcd;
	int cursor = lcd->underline || lcd->blink ? model_controller_index(lcd) : -1;

	memset(glass, 0, sizeof(*glass));
	glass->columns = config->columns;
	glass->rows = config->rows;
	glass->display_on = lcd->display_on;
	glass->two_lines = lcd->two_lines;
	glass->dot_rows = dot_rows(lcd);
	glass->underline = lcd->underline;
	glass->blink = lcd->blink;
	glass->cursor_column = -1;
	glass->cursor_row = -1;
	glass->backlight = panel->backlight;
	glass->contrast = panel->contrast;

	for (unsigned int cell = 0; cell < cell_count(panel); cell++) {
		glass->cells[cell] = draw_cell(config, lcd, cell);
		if (cursor >= 0 && cursor == index_of_cell(config, lcd, cell)) {
			glass->cursor_column = cell % config->columns;
			glass->cursor_row = cell / config->columns;
		}
	}
}
