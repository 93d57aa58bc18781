// SPDX-License-Identifier: GPL-2.0-or-later
/* Which form a glyph is in. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "sketch.h"

bool sketch_refuse(struct sketch *sketch, unsigned int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(sketch->remark, sizeof(sketch->remark), format, args);
	va_end(args);
	sketch->line = line;
	return false;
}

bool sketch_has_room(struct sketch *sketch, unsigned int line)
{
	return sketch->rows < TEXTLCD_GLYPH_ROWS ||
	       sketch_refuse(sketch, line, "a glyph has at most %d rows", TEXTLCD_GLYPH_ROWS);
}

static bool looks_like_numbers(const char *text)
{
	return strpbrk(text, "23456789") || (strpbrk(text, "01") && strpbrk(text, ",Bb{[("));
}

bool sketch_read(const char *text, struct sketch *sketch)
{
	struct sketch array = {};

	/* Art comes first: 0 1 0 1 0 is one row, not five. */
	*sketch = (struct sketch){};
	if (sketch_read_art(text, true, sketch))
		return true;
	if (sketch_read_array(text, &array)) {
		*sketch = array;
		return true;
	}

	*sketch = (struct sketch){};
	if (sketch_read_art(text, false, sketch))
		return true;
	if (looks_like_numbers(text))
		*sketch = array;
	return false;
}
