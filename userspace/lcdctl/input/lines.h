/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A source as lines of plain text: valid UTF-8, with nothing in it that a display acts on. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "source.h"

/* Of a longer line, the rest is dropped. */
#define MAX_LINE	8192

/**
 * struct lines - a reader of lines
 * @source: what is read
 * @number: of the last line, from 1
 * @text: that line, without its end and the spaces before that
 * @unreadable: it was not text; a message has said so, and @text is empty
 * @after_cr: an LF that comes next belongs to that line
 * @next: the first byte of @chunk that is not yet used
 * @length: of @chunk
 * @chunk: from @source
 */
struct lines {
	struct source source;
	unsigned long number;
	char text[MAX_LINE + 1];
	bool unreadable;
	bool after_cr;
	size_t next;
	size_t length;
	char chunk[SOURCE_CHUNK];
};

/* Both return false at the end. The second ends the program at an unreadable line. */
bool lines_try_next(struct lines *lines);
bool lines_next(struct lines *lines);

/* Whether the next line can be had without waiting. */
bool lines_ready(const struct lines *lines);

#endif
