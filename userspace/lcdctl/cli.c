// SPDX-License-Identifier: GPL-2.0-or-later
/* Options, help and error messages. */
#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"

#define MAX_OPTIONS	16
#define HELP_COLUMN	25
#define MAX_SECONDS	86400

const char *cli_device;

static const struct command *running;

static const struct cli_option common_options[] = {
	{ 'd', "device", "DEVICE", "a path, name (lcd1) or label; default /dev/lcd" },
	{ 'h', "help", NULL, "show this help" },
	{}
};

static void vcomplain(const char *format, va_list args)
{
	fflush(stdout);
	fputs("lcdctl: ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void misuse(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
	fprintf(stderr, "Try 'lcdctl %s%s--help'.\n", running ? running->name : "",
		running ? " " : "");
	exit(EXIT_USAGE);
}

unsigned int parse_count(const char *what, const char *text, unsigned int low, unsigned int high)
{
	/* Never octal: 08 is what date(1) prints. */
	int base = strncasecmp(text, "0x", 2) ? 10 : 16;
	char *end;
	unsigned long long value = strtoull(text, &end, base);

	if (!isdigit((unsigned char)*text) || *end || value < low || value > high)
		misuse("%s takes a whole number from %u to %u, not '%s'", what, low, high, text);
	return value;
}

double parse_decimal(const char *what, const char *text)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || *end || !isfinite(value))
		misuse("%s takes a number such as 42 or 0.5, not '%s'", what, text);
	return value;
}

unsigned int parse_seconds_as_ms(const char *what, const char *text)
{
	double seconds = parse_decimal(what, text);

	if (seconds < 0 || seconds > MAX_SECONDS)
		misuse("%s takes seconds from 0 to %d, not '%s'", what, MAX_SECONDS, text);
	return seconds * 1000 + 0.5;
}

static void print_options(const struct cli_option *option)
{
	for (; option && option->name; option++) {
		int used = option->id < OPT_LONG_ONLY ? printf("  -%c,", option->id) :
							printf("     ");

		used += printf(" --%s %s", option->name, option->argument ?: "");
		printf("%*s%s\n", HELP_COLUMN - used, "", option->help);
	}
}

static void print_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION]...%s%s\n\n%s\nOptions:\n", command->name,
	       command->operands ? " " : "", command->operands ?: "", command->details);
	print_options(command->options);
	print_options(common_options);
	printf("\nExamples:\n%s", command->examples);
}

struct getopt_tables {
	struct option longs[MAX_OPTIONS + 1];
	char letters[2 * MAX_OPTIONS + 2];
	unsigned int count;
};

static void add_options(struct getopt_tables *tables, const struct cli_option *option)
{
	for (; option && option->name && tables->count < MAX_OPTIONS; option++) {
		tables->longs[tables->count++] = (struct option){
			.name = option->name,
			.has_arg = option->argument ? required_argument : no_argument,
			.val = option->id,
		};
		if (option->id < OPT_LONG_ONLY)
			sprintf(strchr(tables->letters, 0), option->argument ? "%c:" : "%c",
				option->id);
	}
}

/* getopt gives one answer to an unknown option, an ambiguous one and a value for a switch. */
static noreturn void refuse_option(const struct option *longs, const char *word)
{
	const char *hint = running->operands ? "; put -- before an operand that starts with -" : "";
	int length = strcspn(word, "=");
	unsigned int matches = 0;

	for (; length > 2 && !strncmp(word, "--", 2) && longs->name; longs++) {
		if (strncmp(longs->name, word + 2, length - 2))
			continue;
		if (longs->val == optopt)
			misuse("--%s takes no value", longs->name);
		matches++;
	}
	if (optopt)
		misuse("%s has no option '-%c'%s", running->name,
		       isprint(optopt & 0xff) ? optopt : '?', hint);
	if (matches)
		misuse("'%.*s' could be more than one option", length, word);
	misuse("%s has no option '%s'%s", running->name, word, hint);
}

/* @argv starts with the command's name. */
int cli_run(const struct command *command, int argc, char **argv)
{
	struct getopt_tables tables = { .letters = ":" };
	int id;

	running = command;
	add_options(&tables, common_options);
	add_options(&tables, command->options);

	optind = 0;
	while ((id = getopt_long(argc, argv, tables.letters, tables.longs, NULL)) != -1) {
		switch (id) {
		case 'd':
			cli_device = optarg;
			break;
		case 'h':
			print_help(command);
			return EXIT_SUCCESS;
		case ':':
			misuse("%s needs a value", argv[optind - 1]);
		case '?':
			refuse_option(tables.longs, argv[optind - 1]);
		default:
			command->take_option(id, optarg);
		}
	}
	if (argv[optind] && !command->operands)
		misuse("%s does not take '%s'", command->name, argv[optind]);
	return command->run(argv + optind);
}
