// SPDX-License-Identifier: GPL-2.0-or-later
/* Follows LCDd's instructions, and finds each cell where LCDd puts it. */
#include <string.h>

#include "decoder.h"

/* It comes before each instruction. As text, LCDd sends ? in its place. */
#define ESCAPE			0xfe

#define CLEAR			0x01
#define HOME_OR_LIGHT_OFF	0x02
#define LIGHT_ON		0x03
#define ENTRY_MODE		0x06
#define SET_DOTS_ADDRESS	0x40
#define SET_CELL_ADDRESS	0x80

#define LINE_LENGTH		(LCDD_ADDRESSES / 2)

static void seek(struct lcdd_decoder *decoder, bool in_dots, u8 address)
{
	decoder->in_dots = in_dots;
	decoder->address = address;
}

static void clear(struct lcdd_decoder *decoder)
{
	memset(decoder->cells, ' ', sizeof(decoder->cells));
	seek(decoder, false, 0);
}

void lcdd_decoder_init(struct lcdd_decoder *decoder)
{
	*decoder = (struct lcdd_decoder){};
	clear(decoder);
}

/* The other instructions are sent only at the start, and ask for what the driver does anyway. */
static void obey(struct lcdd_decoder *decoder, u8 instruction)
{
	if (instruction & SET_CELL_ADDRESS)
		seek(decoder, false, instruction - SET_CELL_ADDRESS);
	else if (instruction & SET_DOTS_ADDRESS)
		seek(decoder, true, instruction - SET_DOTS_ADDRESS);
	else if (instruction == CLEAR)
		clear(decoder);
	else if (instruction == HOME_OR_LIGHT_OFF && decoder->starting)
		seek(decoder, false, 0);
	else if (instruction == HOME_OR_LIGHT_OFF)
		decoder->light = LCDD_LIGHT_OFF;
	else if (instruction == LIGHT_ON)
		decoder->light = LCDD_LIGHT_ON;
	decoder->starting = instruction == ENTRY_MODE;
}

static void store(struct lcdd_decoder *decoder, u8 byte)
{
	if (decoder->in_dots)
		decoder->dots[decoder->address++ % sizeof(decoder->dots)] = byte;
	else
		decoder->cells[decoder->address++ % sizeof(decoder->cells)] = byte;
	decoder->starting = false;
}

void lcdd_decode(struct lcdd_decoder *decoder, const u8 *bytes, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		if (decoder->escaped)
			obey(decoder, bytes[i]);
		else if (bytes[i] != ESCAPE)
			store(decoder, bytes[i]);
		decoder->escaped = !decoder->escaped && bytes[i] == ESCAPE;
	}
}

/* The stream does not say which of a 40x4's controllers is meant, so its rows would overlap. */
struct lcdd_size lcdd_size_for(unsigned int columns, unsigned int rows)
{
	return (struct lcdd_size){ rows > 2 ? min(columns, LINE_LENGTH / 2) : columns, rows };
}

static unsigned int address_of(struct lcdd_size size, unsigned int x, unsigned int y)
{
	/* LCDd takes every 16x1 for one that is split. */
	if (size.columns == 16 && size.rows == 1)
		return x / 8 * LINE_LENGTH + x % 8;
	return y % 2 * LINE_LENGTH + y / 2 * size.columns + x;
}

u8 lcdd_cell(const struct lcdd_decoder *decoder, struct lcdd_size size, unsigned int x,
	     unsigned int y)
{
	return decoder->cells[address_of(size, x, y)];
}

bool lcdd_overflows(const struct lcdd_decoder *decoder, struct lcdd_size size)
{
	struct lcdd_decoder blank, rest = *decoder;

	lcdd_decoder_init(&blank);
	for (unsigned int y = 0; y < size.rows; y++)
		for (unsigned int x = 0; x < size.columns; x++)
			rest.cells[address_of(size, x, y)] = ' ';
	return memcmp(rest.cells, blank.cells, sizeof(rest.cells));
}
