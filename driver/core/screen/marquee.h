/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Moves the rows that are too long for the panel. */
#ifndef TEXTLCD_CORE_MARQUEE_H
#define TEXTLCD_CORE_MARQUEE_H

#include "screen.h"

/**
 * struct textlcd_run - the progress of one long text
 * @sum: of the text; another with the same would only miss its pause
 * @length: of the text
 * @row: where it was last seen
 * @shown: it is on the screen
 * @turn: the cell that is in the first column
 * @moved_at: when it came there
 * @forget_at: TEXTLCD_NEVER until other text has taken its @row
 *
 * It belongs to the text and not to the row, so it goes on through a clear, a
 * rewrite or a scroll.
 */
struct textlcd_run {
	u32 sum;
	u8 length;
	u8 row;
	bool shown;
	u8 turn;
	u64 moved_at;
	u64 forget_at;
};

/* For each row a text that is there, and one that has just left. */
#define TEXTLCD_RUNS	(2 * TEXTLCD_MAX_ROWS)

/* All zero at the start. */
struct textlcd_marquee {
	struct textlcd_run runs[TEXTLCD_RUNS];
};

/* Turns each row of @screen as far as its text has come. */
void textlcd_marquee_place(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			   u64 now);

/* The same, for the screen that is about to be drawn. Returns true if a long text is new. */
bool textlcd_marquee_follow(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			    u64 now);

/* After that, moves by one cell each row that is due. Returns true if any was. */
bool textlcd_marquee_step(struct textlcd_marquee *marquee, struct textlcd_screen *screen,
			  u64 now);

/* When the next one is due, or TEXTLCD_NEVER. */
u64 textlcd_marquee_next(const struct textlcd_marquee *marquee,
			 const struct textlcd_screen *screen);

#endif
