/* SPDX-License-Identifier: GPL-2.0-or-later */
/* How many cells a character takes, which depends on those before it. */
#ifndef TEXTLCD_CORE_CLUSTER_H
#define TEXTLCD_CORE_CLUSTER_H

#include "tables.h"

#define TEXTLCD_CLUSTER_MAX_CELLS	TEXTLCD_FORM_CELLS

/**
 * struct textlcd_cluster - the end of a run of text; all zero at its start
 * @last: the character in the newest cell
 * @joining: the next pictograph is part of @last
 */
struct textlcd_cluster {
	u32 last;
	bool joining;
};

/*
 * Returns the number of new cells that @ch takes, and stores their characters in
 * @cells. An accent takes none, but may change @cluster->last to the composed letter.
 */
unsigned int textlcd_cluster_add(struct textlcd_cluster *cluster, u32 ch,
				 u32 cells[TEXTLCD_CLUSTER_MAX_CELLS]);

#endif
