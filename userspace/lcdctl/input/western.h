/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reads a line's odd bytes as Windows-1252, unless no Western language would spell it so. */
#ifndef LCDCTL_WESTERN_H
#define LCDCTL_WESTERN_H

#include "guess.h"

/* With a byte, in place of a character: it is no part of UTF-8. */
#define WESTERN_ODD	0x80000000U

/* Replaces each odd byte of @chars with a character. */
enum guess western_settle(u32 *chars, size_t count);

#endif
