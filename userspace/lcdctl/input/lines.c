// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdlib.h>
#include <string.h>

#include "lines.h"
#include "../text.h"

#define DOS_END_OF_FILE	0x1a

/* UTF-16 without a mark can pass for UTF-8, but for its NULs. */
static void refuse_nul(const struct lines *lines)
{
	if (!lines->number && memchr(lines->chunk, '\0', lines->length))
		fail("%s: has NUL bytes, so it is not UTF-8 text; %s", lines->source.name,
		     "if it is UTF-16, give --encoding UTF-16LE or UTF-16BE");
}

static int next_byte(struct lines *lines)
{
	if (lines->next == lines->length) {
		lines->length = source_read(&lines->source, lines->chunk);
		lines->next = 0;
		refuse_nul(lines);
	}
	return lines->length ? (unsigned char)lines->chunk[lines->next++] : -1;
}

/* The length of a colour code at @text, with what tput and grep send beside one; else 0. */
static size_t colour_length(const char *text)
{
	size_t length;

	if (!strncmp(text, "\033(B", 3) || !strncmp(text, "\033[K", 3))
		return 3;
	if (strncmp(text, "\033[", 2))
		return 0;
	length = 2 + strspn(text + 2, "0123456789;:");
	return text[length] == 'm' ? length + 1 : 0;
}

/* Rewrites the line in place. Returns the first byte that is not UTF-8, or 0. */
static u8 make_plain(char *text, bool cut)
{
	char *start = text, *out = text;

	while (*text) {
		size_t length = colour_length(text);
		u32 ch;

		if (length) {
			text += length;
			continue;
		}
		length = text_decode(text, &ch);
		if (!length && cut && strlen(text) < TEXTLCD_UTF8_MAX)
			break;
		if (!length)
			return *text;

		if (ch == '\t')
			*out++ = ' ';
		else if (!text_is_control(ch))
			out = (char *)memmove(out, text, length) + length;
		else if (ch != DOS_END_OF_FILE)
			*out++ = '?';
		text += length;
	}
	while (out > start && out[-1] == ' ')
		out--;
	*out = '\0';
	return 0;
}

bool lines_try_next(struct lines *lines)
{
	int byte = next_byte(lines);
	size_t length = 0;
	u8 bad;

	if (byte == '\n' && lines->after_cr)
		byte = next_byte(lines);
	if (byte < 0)
		return false;

	for (; byte >= 0 && byte != '\n' && byte != '\r'; byte = next_byte(lines))
		if (length < MAX_LINE)
			lines->text[length++] = byte ?: '?';
	if (lines->source.stopped)
		return false;

	lines->text[length] = '\0';
	lines->after_cr = byte == '\r';
	lines->number++;

	bad = make_plain(lines->text, length == MAX_LINE);
	lines->unreadable = bad;
	if (bad) {
		complain("%s, line %lu: byte 0x%02X is not UTF-8; name the encoding, %s",
			 lines->source.name, lines->number, bad,
			 "as in --encoding CP1251, KOI8-R or LATIN1");
		lines->text[0] = '\0';
	}
	return true;
}

bool lines_next(struct lines *lines)
{
	if (!lines_try_next(lines))
		return false;
	if (lines->unreadable)
		exit(EXIT_FAILURE);
	return true;
}

bool lines_ready(const struct lines *lines)
{
	size_t next = lines->next;

	if (next < lines->length && lines->after_cr && lines->chunk[next] == '\n')
		next++;
	for (; next < lines->length; next++)
		if (lines->chunk[next] == '\n' || lines->chunk[next] == '\r')
			return true;
	return false;
}
