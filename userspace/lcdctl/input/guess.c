// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Tells UTF-8 from odd bytes, by runs of bytes above ASCII. Other encodings make valid UTF-8 by
 * chance, and the first byte of a letter that was cut is a whole letter in Windows-1252.
 */
#include <ctype.h>
#include <string.h>

#include "core/unicode/utf8.h"
#include "guess.h"
#include "western.h"

/* First bytes of UTF-8: up to this one they start Latin-1, and up to the next Latin Extended-A. */
#define LAST_LATIN_1	0xc3
#define LAST_LATIN	0xc5

/* Chance seldom gives so many valid bytes for each fault. */
#define CONVINCING	3

/**
 * struct piece - the start of some bytes
 * @length: a character, as much of one as there is, or a byte that starts none
 * @whole: it is a character
 * @ch: which
 */
struct piece {
	size_t length;
	bool whole;
	u32 ch;
};

/**
 * struct run - bytes above ASCII, between others
 * @start: the first
 * @end: past the last
 * @valid: how many are in characters
 * @faults: how many pieces are not characters
 * @tail: the last piece, if that is a character's start; else @end
 * @letters: a character is a letter, as opposed to a symbol
 */
struct run {
	const u8 *start, *end;
	size_t valid, faults;
	const u8 *tail;
	bool letters;
};

/* @strong: some run is surely UTF-8. @letters: and has letters. @faulty: how many runs are not. */
struct line {
	const u8 *start, *end;
	bool strong, letters;
	size_t faulty;
};

static struct piece piece_at(const u8 *at, const u8 *end)
{
	struct textlcd_utf8 utf8 = {};
	struct piece piece = {};

	while (!piece.whole && at < end && textlcd_utf8_accepts(&utf8, *at)) {
		piece.whole = textlcd_utf8_add(&utf8, *at++, &piece.ch);
		piece.length++;
	}
	piece.length = piece.length ?: 1;
	return piece;
}

size_t guess_valid_length(const u8 *bytes, size_t length)
{
	size_t valid = 0;

	for (struct piece piece; (piece = piece_at(bytes + valid, bytes + length)).whole;)
		valid += piece.length;
	return valid;
}

static bool is_letter(u32 ch)
{
	return (ch >= 0xc0 && ch < 0x2000) || (ch >= 0x3040 && ch < 0xe000);
}

static struct run run_at(const struct line *line, const u8 *at)
{
	struct run run = { .start = at };

	while (at < line->end && !isascii(*at)) {
		struct piece piece = piece_at(at, line->end);
		bool started = !piece.whole && textlcd_utf8_accepts(&(struct textlcd_utf8){}, *at);

		run.valid += piece.whole ? piece.length : 0;
		run.faults += !piece.whole;
		run.letters |= piece.whole && is_letter(piece.ch);
		run.tail = started ? at : at + piece.length;
		at += piece.length;
	}
	run.end = at;
	return run;
}

static u8 before(const struct line *line, const u8 *at)
{
	return at > line->start ? at[-1] : '\0';
}

static u8 after(const struct line *line, const struct run *run)
{
	return run->end < line->end ? *run->end : '\0';
}

static bool is_strong(const struct run *run)
{
	return run->valid >= CONVINCING * max(run->faults, 1U);
}

static bool is_utf8(const struct line *line, const struct run *run)
{
	const u8 *first = run->start;

	if (is_strong(run))
		return true;
	if (!run->valid || run->faults > 1)
		return false;

	/* One character of two bytes is left to judge, with at most one fault beside it. */
	if (!piece_at(first, run->end).whole)
		first = run->end - 2;
	if (*first <= LAST_LATIN_1)
		return true;
	if (*first <= LAST_LATIN &&
	    (isalpha(before(line, run->start)) || isalpha(after(line, run))))
		return true;
	if (run->faults)
		return run->tail < run->end && (*run->tail | 1) == (*first | 1);
	return line->strong || !line->faulty;
}

static bool ends_line(const struct line *line, const u8 *at)
{
	while (at < line->end && *at <= ' ')
		at++;
	return at == line->end;
}

/* Whether a line is more likely to end in this as Windows-1252 than as a part of a character. */
static bool ends_western_word(u8 last, const u8 *tail, const u8 *end)
{
	/* Â Ã â ï ð start most accents, punctuation and emoji, and end next to no word. */
	if (strchr("\xc2\xc3\xe2\xef\xf0", *tail))
		return false;
	/* … ’ ” ™ ® and the no-break space */
	for (const u8 *at = tail + 1; at < end; at++)
		if (!strchr("\x85\x92\x94\x99\xae\xa0", *at))
			return false;
	if (islower(last))
		return *tail >= 0xdf;
	/* à è é are words. */
	return !last || isalnum(last) || strchr("\xe0\xe8\xe9", *tail);
}

/* For a run that is no more than the start of a character. */
static bool was_cut(const struct line *line, const struct run *run)
{
	u8 last = before(line, run->start), first = *run->start;

	if (line->faulty > 1 || isalpha(after(line, run)))
		return false;
	if (ends_line(line, run->end))
		return line->letters || !ends_western_word(last, run->start, run->end);
	if (run->end - run->start > 1)
		return first == 0xe2 || first == 0xf0;
	return first <= LAST_LATIN && (islower(last) || isdigit(last));
}

static u32 *put_odd(u32 *out, const u8 *at, size_t length)
{
	while (length--)
		*out++ = WESTERN_ODD | *at++;
	return out;
}

static u32 *put_run(u32 *out, const struct line *line, const struct run *run)
{
	const u8 *at = run->start, *end = isalpha(after(line, run)) ? run->end : run->tail;

	if (run->tail == run->start && was_cut(line, run))
		return out;
	if (!is_utf8(line, run))
		return put_odd(out, at, run->end - at);

	/* The rest of a letter, as tail -c leaves it */
	if (at == line->start && run->letters)
		while (*at < 0xc0)
			at++;
	for (struct piece piece; at < end; at += piece.length) {
		piece = piece_at(at, end);
		if (piece.whole)
			*out++ = piece.ch;
		else
			out = put_odd(out, at, piece.length);
	}
	return out;
}

static void survey(struct line *line)
{
	for (const u8 *at = line->start; at < line->end;) {
		struct run run = run_at(line, at);

		line->strong |= is_strong(&run);
		line->letters |= run.letters && (!run.faults || is_strong(&run));
		line->faulty += run.faults && !is_utf8(line, &run);
		at = max(run.end, at + 1);
	}
}

enum guess guess_line(const u8 *bytes, size_t length, u32 *chars, size_t *count)
{
	struct line line = { .start = bytes, .end = bytes + length };
	u32 *out = chars;

	survey(&line);
	for (const u8 *at = bytes; at < line.end;) {
		struct run run = run_at(&line, at);

		if (run.end == at) {
			*out++ = *at++;
		} else {
			out = put_run(out, &line, &run);
			at = run.end;
		}
	}
	*count = out - chars;
	return western_settle(chars, *count);
}
