/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A glyph as people draw or paste it: art of two marks, or numbers in a program's array. */
#ifndef LCDCTL_SKETCH_H
#define LCDCTL_SKETCH_H

#include "core/unicode/tables.h"

#define SKETCH_COLUMNS	5

/**
 * struct sketch - a glyph that has been read
 * @glyph: its dots
 * @rows: how many were given
 * @line: that @remark is about, from 1; or 0
 * @remark: why it was refused; or else a guess to warn of, if there was one
 */
struct sketch {
	struct textlcd_glyph glyph;
	unsigned int rows;
	unsigned int line;
	char remark[160];
};

/* @text is lines of plain text. Returns false if it is no glyph. */
bool sketch_read(const char *text, struct sketch *sketch);

/* The rest is for the readers of each form, which fill in an empty @sketch. */

/* With @usual_marks, only art in the marks whose meaning is fixed. */
bool sketch_read_art(const char *text, bool usual_marks, struct sketch *sketch);
bool sketch_read_array(const char *text, struct sketch *sketch);

/* Returns false. */
__attribute__((__format__(printf, 3, 4)))
bool sketch_refuse(struct sketch *sketch, unsigned int line, const char *format, ...);

/* Returns false, with a remark, if there is no room for a row from @line. */
bool sketch_has_room(struct sketch *sketch, unsigned int line);

#endif
