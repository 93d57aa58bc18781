/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Cuts one writer's stream into text, controls and sequences, in constant memory. */
#ifndef TEXTLCD_CORE_PARSER_H
#define TEXTLCD_CORE_PARSER_H

#include "text.h"

/* A sequence with more bytes than this after its ESC is dropped where it ends. */
#define TEXTLCD_SEQUENCE_MAX	64

enum textlcd_parser_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_PADDING,
	TEXTLCD_IN_ESCAPE,
	TEXTLCD_IN_ANSI,
	TEXTLCD_IN_LCD,
	TEXTLCD_IN_STRING,
};

/**
 * struct textlcd_stream - a place in a stream
 * @state: what the next byte belongs to
 * @sequence: the bytes since ESC
 * @length: their number, which stops one past what @sequence holds
 * @returned: a carriage return came last, but for colours and their like
 * @before_return: the cursor before it, in case a line feed follows
 * @text: the run of text
 */
struct textlcd_stream {
	enum textlcd_parser_state state;
	char sequence[TEXTLCD_SEQUENCE_MAX];
	unsigned int length;
	bool returned;
	struct textlcd_cursor before_return;
	struct textlcd_text text;
};

/**
 * struct textlcd_parser - one writer; all zero at the start, and too big for a kernel's stack
 * @stream: its place
 * @before: the page without the half of a character that ended its last write
 */
struct textlcd_parser {
	struct textlcd_stream stream;
	struct textlcd_page before;
};

void textlcd_parser_feed(struct textlcd_parser *parser, struct textlcd_screen *screen,
			 const char *bytes, size_t count);

/* For a stream that ends with these bytes. */
void textlcd_parser_feed_whole(struct textlcd_screen *screen, const char *bytes, size_t count);

#endif
