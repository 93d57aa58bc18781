/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Cuts a stream of bytes into lines, and takes the escape sequences out of them. */
#ifndef LCDCTL_SPLIT_H
#define LCDCTL_SPLIT_H

#include "core/stream/parser.h"

/* Of a longer line, the rest is dropped. */
#define MAX_LINE	8192

/* Stands where sequences were. It is SI, which the device drops too. */
#define SPLIT_SEQUENCE	0x0f

/**
 * struct split - a stream; all zero at its start
 * @parser: the device's own, which says where a sequence ends
 * @scratch: what sequences act on
 * @double_byte: ISO 2022 has shifted to pairs of bytes that only look like ASCII
 * @has_text: the line has more than sequences
 * @after_cr: an LF that comes next belongs to the last line
 * @complete: the line has ended, and waits for split_next()
 * @blanks: empty lines before this one, each ended by a CR alone
 * @length: of the line
 * @bytes: the line, without its end
 */
struct split {
	struct textlcd_parser parser;
	struct textlcd_screen scratch;
	bool double_byte;
	bool has_text;
	bool after_cr;
	bool complete;
	unsigned long blanks;
	size_t length;
	u8 bytes[MAX_LINE];
};

/* Neither may be called while a line is complete. The second is for the end of the stream. */
void split_add(struct split *split, u8 byte);
void split_end(struct split *split);

/* Takes a complete line. Returns its length; it is in @bytes until the next split_add(). */
size_t split_next(struct split *split);

#endif
