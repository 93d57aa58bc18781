// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdarg.h>
#include <stdio.h>

#include "doctor.h"

static unsigned int problems;

static void report(const char *kind, const char *format, va_list args)
{
	printf("%-9s", kind);
	vprintf(format, args);
	putchar('\n');
}

void fine(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("ok", format, args);
	va_end(args);
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("note", format, args);
	va_end(args);
}

void problem(const char *format, ...)
{
	va_list args;

	problems++;
	va_start(args, format);
	report("PROBLEM", format, args);
	va_end(args);
}

void mend(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("  mend:", format, args);
	va_end(args);
}

unsigned int problem_count(void)
{
	return problems;
}
