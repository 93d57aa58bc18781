// SPDX-License-Identifier: GPL-2.0-or-later
/* Joins characters that share a cell. */

#include "charset.h"
#include "cluster.h"

#define FIRST_MARK		0x0300
#define SOFT_HYPHEN		0x00ad
#define ZERO_WIDTH_JOINER	0x200d

enum kind {
	PLAIN,
	MARK,
	INVISIBLE,
	KANA,
	PICTOGRAPH,
	FLAG_HALF,
	SKIN_TONE,
};

/* The first match counts. */
static const struct {
	u32 first, last;
	enum kind kind;
} ranges[] = {
	{ 0x0300, 0x036f, MARK },
	{ 0x0483, 0x0489, MARK },
	{ 0x061c, 0x061c, INVISIBLE },		/* Arabic letter mark */
	{ 0x180b, 0x180f, INVISIBLE },		/* Mongolian selectors */
	{ 0x1ab0, 0x1aff, MARK },
	{ 0x1dc0, 0x1dff, MARK },
	{ 0x200b, 0x200f, INVISIBLE },		/* zero widths, direction marks */
	{ 0x202a, 0x202e, INVISIBLE },		/* direction embeddings */
	{ 0x2060, 0x206f, INVISIBLE },		/* word joiner, direction isolates */
	{ 0x20d0, 0x20ff, MARK },
	{ 0x2190, 0x2bff, PICTOGRAPH },
	{ 0x3040, 0x30ff, KANA },
	{ 0xfe00, 0xfe0f, INVISIBLE },		/* variation selectors */
	{ 0xfe20, 0xfe2f, MARK },
	{ 0xfeff, 0xfeff, INVISIBLE },		/* byte-order mark */
	{ 0x1f1e6, 0x1f1ff, FLAG_HALF },
	{ 0x1f3fb, 0x1f3ff, SKIN_TONE },
	{ 0x1f000, 0x1faff, PICTOGRAPH },
	{ 0xe0000, 0xe0fff, INVISIBLE },	/* tags, more variation selectors */
};

static enum kind kind_of(u32 ch)
{
	unsigned int i;

	if (ch < FIRST_MARK)
		return ch == SOFT_HYPHEN ? INVISIBLE : PLAIN;
	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		if (ch >= ranges[i].first && ch <= ranges[i].last)
			return ranges[i].kind;
	return PLAIN;
}

/* An emoji is one picture, however many code points spell it. */
static bool extends_emoji(const struct textlcd_cluster *cluster, enum kind kind)
{
	if (kind == SKIN_TONE)
		return kind_of(cluster->last) == PICTOGRAPH;
	if (kind == PICTOGRAPH || kind == FLAG_HALF)
		return cluster->joining && kind_of(cluster->last) == kind;
	return false;
}

unsigned int textlcd_cluster_add(struct textlcd_cluster *cluster, u32 ch,
				 u32 cells[TEXTLCD_CLUSTER_MAX_CELLS])
{
	enum kind kind = kind_of(ch);
	unsigned int count = 1;

	if (kind == MARK) {
		cluster->last = textlcd_compose(cluster->last, ch) ?: cluster->last;
		return 0;
	}
	if (kind == INVISIBLE) {
		if (ch == ZERO_WIDTH_JOINER && kind_of(cluster->last) == PICTOGRAPH)
			cluster->joining = true;
		return 0;
	}
	if (extends_emoji(cluster, kind)) {
		cluster->joining = false;
		return 0;
	}

	cells[0] = ch;
	if (kind == KANA && textlcd_decompose(ch, &cells[0], &cells[1]))
		count = 2;
	cluster->last = cells[count - 1];
	cluster->joining = kind == FLAG_HALF;
	return count;
}
