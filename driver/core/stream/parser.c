// SPDX-License-Identifier: GPL-2.0-or-later
/* The state machine for controls and escape sequences. */

#include "parser.h"
#include "sequence.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define ESCAPE		0x1b

/* ECMA-48: a sequence is spelt in printable ASCII, and these bytes end one. */
#define FIRST_ESCAPE_FINAL	0x30
#define FIRST_ANSI_FINAL	0x40
#define LAST_FINAL		0x7e
#define COLOUR_FINAL		'm'

/* "]P" and seven hex digits */
#define PALETTE_ENTRY_LENGTH	9

static void collect(struct textlcd_parser *parser, u8 byte)
{
	if (parser->length < TEXTLCD_SEQUENCE_MAX)
		parser->sequence[parser->length] = byte;
	if (parser->length <= TEXTLCD_SEQUENCE_MAX)
		parser->length++;
}

/* Ends the sequence. Unless it was too long, gives what is between @skip and its last byte. */
static bool finish(struct textlcd_parser *parser, unsigned int skip, struct textlcd_scan *body)
{
	parser->state = TEXTLCD_IN_TEXT;
	if (parser->length > TEXTLCD_SEQUENCE_MAX)
		return false;
	body->next = parser->sequence + skip;
	body->end = parser->sequence + parser->length - 1;
	return true;
}

static bool opens_string(u8 byte)
{
	return byte == ']' || byte == 'P' || byte == 'X' || byte == '^' || byte == '_';
}

static void in_escape(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	bool first = parser->length == 1;

	if (first && byte == '[') {
		parser->state = TEXTLCD_IN_ANSI;
	} else if (first && opens_string(byte)) {
		parser->state = TEXTLCD_IN_STRING;
	} else if (byte >= FIRST_ESCAPE_FINAL) {
		parser->state = TEXTLCD_IN_TEXT;
		if (first)
			textlcd_sequence_escape(screen, byte);
	}
}

static void in_ansi(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	struct textlcd_scan parameters;

	if (byte >= FIRST_ANSI_FINAL && byte != COLOUR_FINAL)
		parser->returned = false;

	if (parser->length == 2 && byte == 'L')
		parser->state = TEXTLCD_IN_LCD;
	else if (byte >= FIRST_ANSI_FINAL && finish(parser, 1, &parameters))
		textlcd_sequence_ansi(screen, &parameters, byte);

	/* A VT100's "clear" ends in ESC [ J, which terminfo pads with NULs. */
	if (parser->length == 2 && byte == 'J')
		parser->state = TEXTLCD_IN_PADDING;
}

static void in_lcd(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	struct textlcd_scan body;

	if (!textlcd_sequence_lcd_takes_arguments(parser->sequence[2])) {
		parser->state = TEXTLCD_IN_TEXT;
		textlcd_sequence_lcd(screen, byte);
	} else if (byte == ';' && finish(parser, 2, &body)) {
		textlcd_sequence_lcd_arguments(screen, &body);
	}
}

/* The usual end of a string, ESC \, is a sequence of its own. */
static bool ends_string(const struct textlcd_parser *parser, u8 byte)
{
	if (byte == CANCEL || byte == SUBSTITUTE)
		return true;
	if (parser->sequence[0] != ']')
		return false;

	/* The Linux console's two palette commands have no terminator. */
	return byte == '\a' || parser->sequence[1] == 'R' ||
	       (parser->sequence[1] == 'P' && parser->length == PALETTE_ENTRY_LENGTH);
}

/* Returns false if @byte breaks the sequence off and stands for itself. */
static bool in_sequence(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (parser->state == TEXTLCD_IN_PADDING)
		return !byte;
	if (byte == '\n' || byte == ESCAPE)
		return false;

	collect(parser, byte);
	if (parser->state == TEXTLCD_IN_LCD) {
		in_lcd(parser, screen, byte);
	} else if (parser->state == TEXTLCD_IN_STRING) {
		if (ends_string(parser, byte))
			parser->state = TEXTLCD_IN_TEXT;
	} else if (byte < ' ' || byte > LAST_FINAL) {
		parser->state = TEXTLCD_IN_TEXT;
		return byte == CANCEL || byte == SUBSTITUTE;
	} else if (parser->state == TEXTLCD_IN_ANSI) {
		in_ansi(parser, screen, byte);
	} else {
		in_escape(parser, screen, byte);
	}
	return true;
}

static bool is_control(const struct textlcd_screen *screen, u8 byte)
{
	if (byte == SHIFT_OUT || byte == SHIFT_IN)
		return !screen->raw;
	return byte == '\b' || byte == '\t' || byte == '\n' || byte == '\f' || byte == '\r' ||
	       byte == ESCAPE;
}

static void control(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	const struct textlcd_cursor *cursor = &screen->page.cursor;
	bool after_return = parser->returned && !cursor->x && cursor->y == parser->before_return.y;

	parser->state = TEXTLCD_IN_TEXT;
	parser->returned = after_return && (byte == ESCAPE || byte == SHIFT_IN);
	switch (byte) {
	case '\b':
		textlcd_screen_backspace(screen);
		break;
	case '\t':
		textlcd_screen_put(screen, ' ');
		break;
	case '\n':
		/* CR LF is one line end: it must not blank the line that it ends. */
		if (after_return)
			textlcd_screen_move_in_row(screen, parser->before_return.x);
		textlcd_screen_newline(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		if (!after_return)
			parser->before_return = *cursor;
		parser->returned = true;
		textlcd_screen_move_in_row(screen, 0);
		break;
	case ESCAPE:
		parser->state = TEXTLCD_IN_ESCAPE;
		parser->length = 0;
		break;
	}
}

static void feed_byte(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (parser->state != TEXTLCD_IN_TEXT && in_sequence(parser, screen, byte))
		return;

	if (is_control(screen, byte)) {
		textlcd_text_end(&parser->text, screen);
		control(parser, screen, byte);
	} else {
		parser->state = TEXTLCD_IN_TEXT;
		parser->returned = false;
		textlcd_text_add(&parser->text, screen, byte);
	}
}

void textlcd_parser_feed(struct textlcd_parser *parser, struct textlcd_screen *screen,
			 const char *bytes, size_t count)
{
	textlcd_text_resume(&parser->text, screen);
	while (count--)
		feed_byte(parser, screen, *bytes++);
	textlcd_text_pause(&parser->text, screen);
}
