// SPDX-License-Identifier: GPL-2.0-or-later
/* Seeded streams that reach more of the parser than plain noise would. */
#include <stdio.h>

#include "bench.h"

static const char *const pieces[] = {
	"RSab", "text ", "\\~", "21\xdf", "\xfe", "\xfe\x61\x03", "\1", "\7", "\16",
	"Привет", "żółć", "řůž", "ğış",
	"αβγδ", "€", "▁▂▃", "ガ", "“", "e\u0301", "\u0308",
	"\ufeff", "👍🏽", "\u200d", "🇺", "\xe2\x82", "\xf0\x9f",
	"\n", "\r\n", "\r", "\b", "\t", "\f", "\e", "\e[", "\e[L", ";", "\e7", "\e8", "\ec",
	"\e[H", "\e[?25h", "\e[?25l", "\e[1;31m", "\e]0;title\a", "\e(B", "\e[LD", "\e[J",
};

static char one_of(const char *letters)
{
	return letters[bench_random(strlen(letters))];
}

static int random_piece(char *piece, size_t size)
{
	unsigned int x = bench_random(24), y = bench_random(5), slot = bench_random(9);
	unsigned int dots = bench_random(~0U);

	switch (bench_random(16)) {
	case 0:
		return snprintf(piece, size, "%c", bench_random(256));
	case 1:
	case 2:
		return snprintf(piece, size, "\e[L%c", one_of("DdCcBb+-*lrLRfFnNNkI"));
	case 3:
		return snprintf(piece, size, "\e[%u%c", y, one_of("ABCDGJKXd"));
	case 4:
		return snprintf(piece, size, dots % 2 ? "\e[Lx%uy%u;" : "\e[%2$u;%1$uH", x, y);
	case 5:
		return snprintf(piece, size, dots % 2 ? "\e[LG%u%x;" : "\e[Lg%u;", slot, dots);
	case 6:
		return snprintf(piece, size, "\e[L%c%u;", one_of("vw"), x * y * 2);
	default:
		return snprintf(piece, size, "%s", pieces[bench_random(ARRAY_SIZE(pieces))]);
	}
}

void bench_random_stream(char *bytes, size_t size)
{
	while (size) {
		char piece[32];
		size_t length = random_piece(piece, sizeof(piece));

		length = min(length, size);
		memcpy(bytes, piece, length);
		bytes += length;
		size -= length;
	}
}
