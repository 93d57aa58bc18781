// SPDX-License-Identifier: GPL-2.0-or-later
/* From code points to cells: accents, emoji and ligatures. */

#include "charset.h"
#include "cluster.h"

#define FIRST_MARK		0x0300
#define NEGATING_SLASH		0x0338
#define SOFT_HYPHEN		0x00ad
#define ZERO_WIDTH_JOINER	0x200d

enum kind {
	PLAIN,
	MARK,
	INVISIBLE,
	PICTOGRAPH,
	FLAG_HALF,
	SKIN_TONE,
};

/* In ascending order. */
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
	{ 0xfe00, 0xfe0f, INVISIBLE },		/* variation selectors */
	{ 0xfe20, 0xfe2f, MARK },
	{ 0xfeff, 0xfeff, INVISIBLE },		/* byte-order mark */
	{ 0x1f000, 0x1f1e5, PICTOGRAPH },
	{ 0x1f1e6, 0x1f1ff, FLAG_HALF },
	{ 0x1f200, 0x1f3fa, PICTOGRAPH },
	{ 0x1f3fb, 0x1f3ff, SKIN_TONE },
	{ 0x1f400, 0x1faff, PICTOGRAPH },
	{ 0xe0000, 0xe0fff, INVISIBLE },	/* tags, more variation selectors */
};

static enum kind kind_of(u32 ch)
{
	unsigned int i;

	if (ch < FIRST_MARK)
		return ch == SOFT_HYPHEN ? INVISIBLE : PLAIN;
	for (i = 0; i < ARRAY_SIZE(ranges) && ch >= ranges[i].first; i++)
		if (ch <= ranges[i].last)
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

/* An accent can be left out, but a sign without its slash says the opposite. */
static u32 with_mark(u32 base, u32 mark)
{
	return textlcd_compose(base, mark) ?: mark == NEGATING_SLASH ? '?' : base;
}

unsigned int textlcd_cluster_add(struct textlcd_cluster *cluster, u32 ch,
				 u32 cells[TEXTLCD_CLUSTER_MAX_CELLS])
{
	enum kind kind = kind_of(ch);
	unsigned int count;

	if (kind == MARK) {
		cluster->last = with_mark(cluster->last, ch);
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

	count = textlcd_spell_out(ch, cells);
	cluster->last = cells[count - 1];
	cluster->joining = kind == FLAG_HALF;
	return count;
}
