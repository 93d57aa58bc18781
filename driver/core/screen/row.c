// SPDX-License-Identifier: GPL-2.0-or-later
/* Stores and erases the cells of a row, at a cost that goes by its text and not its room. */

#include "row.h"

static void store(struct textlcd_row *row, unsigned int x, u32 cell)
{
	row->cells[x][0] = cell;
	row->cells[x][1] = cell >> 8;
	row->cells[x][2] = cell >> 16;
}

void textlcd_row_set(struct textlcd_row *row, unsigned int x, u32 cell)
{
	while (row->used <= x)
		store(row, row->used++, ' ');
	store(row, x, cell);
}

void textlcd_row_erase(struct textlcd_row *row, unsigned int from, unsigned int to)
{
	if (to < row->used)
		while (from < to)
			store(row, from++, ' ');
	else if (from < row->used)
		row->used = from;
}

unsigned int textlcd_row_length(const struct textlcd_row *row)
{
	unsigned int length = row->used;

	while (length && textlcd_row_get(row, length - 1) == ' ')
		length--;
	return length;
}
