// SPDX-License-Identifier: GPL-2.0-or-later
/* Decodes and encodes UTF-8. */

#include "utf8.h"

static unsigned int length_of(u8 lead)
{
	return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

bool textlcd_utf8_accepts(const struct textlcd_utf8 *utf8, u8 byte)
{
	u8 lead = utf8->count == 1 ? utf8->bytes[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	if (!utf8->count)
		return byte < 0x80 || (byte >= 0xc2 && byte <= 0xf4);
	return byte >= lowest && byte <= highest;
}

bool textlcd_utf8_add(struct textlcd_utf8 *utf8, u8 byte, u32 *ch)
{
	unsigned int length, i;

	utf8->bytes[utf8->count++] = byte;
	length = length_of(utf8->bytes[0]);
	if (utf8->count < length)
		return false;

	*ch = utf8->bytes[0] & (0xff >> length);
	for (i = 1; i < length; i++)
		*ch = *ch << 6 | (utf8->bytes[i] & 0x3f);
	utf8->count = 0;
	return true;
}

unsigned int textlcd_utf8_encode(u32 ch, char *out)
{
	unsigned int length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
	unsigned int i;

	for (i = length - 1; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = length == 1 ? ch : (0xff00 >> length | ch) & 0xff;
	return length;
}
