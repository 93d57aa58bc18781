/* SPDX-License-Identifier: GPL-2.0-or-later */
/* UTF-8, a byte at a time. Overlong forms and surrogates are not valid. */
#ifndef TEXTLCD_CORE_UTF8_H
#define TEXTLCD_CORE_UTF8_H

#include "core/types.h"

#define TEXTLCD_UTF8_MAX	4

/* The bytes of an unfinished character. All zero is empty. */
struct textlcd_utf8 {
	u8 bytes[TEXTLCD_UTF8_MAX];
	u8 count;
};

/* Whether @byte can come next: start a character, or go on with the unfinished one. */
bool textlcd_utf8_accepts(const struct textlcd_utf8 *utf8, u8 byte);

/* Takes an acceptable byte. If it ends a character, stores that in @ch and returns true. */
bool textlcd_utf8_add(struct textlcd_utf8 *utf8, u8 byte, u32 *ch);

/* Returns the number of bytes written, at most TEXTLCD_UTF8_MAX. */
unsigned int textlcd_utf8_encode(u32 ch, char *out);

#endif
