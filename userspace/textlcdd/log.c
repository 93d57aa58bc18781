// SPDX-License-Identifier: GPL-2.0-or-later
/* Messages, and the two ways to end with one. */
#include <err.h>
#include <stdarg.h>
#include <stdlib.h>

#include "log.h"

#define EXIT_MISUSE	2

void say(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vwarnx(format, arguments);
	va_end(arguments);
}

void fail(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	verrx(EXIT_FAILURE, format, arguments);
}

void misuse(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	verrx(EXIT_MISUSE, format, arguments);
}

void *allocated(void *memory)
{
	if (!memory)
		fail("out of memory");
	return memory;
}
