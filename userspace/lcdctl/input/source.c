// SPDX-License-Identifier: GPL-2.0-or-later
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "source.h"
#include "../stop.h"

/* UTF-32LE comes before UTF-16LE, whose mark starts its own. */
static const struct mark {
	const char *bytes;
	size_t length;
	const char *encoding;
} marks[] = {
	{ "\xef\xbb\xbf", 3, "UTF-8" },
	{ "\xff\xfe\0\0", 4, "UTF-32LE" },
	{ "\0\0\xfe\xff", 4, "UTF-32BE" },
	{ "\xff\xfe", 2, "UTF-16LE" },
	{ "\xfe\xff", 2, "UTF-16BE" },
};

bool source_take_option(struct source *source, int id, const char *argument)
{
	if (id == 'f')
		source->file = argument;
	else if (id == 'e')
		source->encoding = argument;
	else
		return false;
	return true;
}

static bool use_encoding(struct source *source, const char *encoding)
{
	if (source->converter)
		iconv_close(source->converter);
	source->converter = NULL;
	source->encoding = encoding;
	if (!strcasecmp(encoding, "UTF-8"))
		return true;

	/* The usual spelling, which glibc lacks. */
	source->converter = iconv_open("UTF-8", strcasecmp(encoding, "Latin-1") ? encoding :
										  "LATIN1");
	return source->converter != (iconv_t)-1;
}

static int open_operands(char **operands, const char *separator)
{
	int fd = memfd_create("operands", MFD_CLOEXEC);

	for (; fd >= 0 && *operands; operands++)
		if (dprintf(fd, "%s%s", *operands, operands[1] ? separator : "") < 0)
			return -1;
	return fd < 0 || lseek(fd, 0, SEEK_SET) ? -1 : fd;
}

void source_open(struct source *source, char **operands, const char *separator)
{
	if (*operands && source->file)
		misuse("give either --file or '%s', not both", *operands);
	if (source->encoding && !use_encoding(source, source->encoding))
		misuse("unknown encoding '%s'; 'iconv -l' lists them", source->encoding);

	if (*operands) {
		source->name = "arguments";
		source->fd = open_operands(operands, separator);
	} else if (source->file && strcmp(source->file, "-")) {
		source->name = source->file;
		source->fd = open(source->file, O_RDONLY | O_CLOEXEC);
	} else {
		source->name = "standard input";
		source->fd = fcntl(STDIN_FILENO, F_GETFD) < 0 ? -1 : STDIN_FILENO;
	}
	if (source->fd < 0)
		fail("%s: %m", source->name);
}

static void read_more(struct source *source)
{
	ssize_t got = 0;

	if (stop_wait_readable(source->fd))
		got = read(source->fd, source->bytes + source->length,
			   SOURCE_CHUNK - source->length);
	else
		source->stopped = true;
	if (got < 0)
		fail("%s: %m", source->name);
	source->ended = !got;
	source->length += got;
}

static void consume(struct source *source, size_t count)
{
	source->length -= count;
	memmove(source->bytes, source->bytes + count, source->length);
}

/* Reads no further than it must: a pipe's first line may be short, and the next far off. */
static bool starts_with(struct source *source, const struct mark *mark)
{
	while (!memcmp(source->bytes, mark->bytes, min(source->length, mark->length))) {
		if (source->length >= mark->length)
			return true;
		if (source->ended)
			break;
		read_more(source);
	}
	return false;
}

static void follow_mark(struct source *source)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (!starts_with(source, &marks[i]))
			continue;
		if (!use_encoding(source, marks[i].encoding))
			fail("%s: is %s, which iconv here cannot read", source->name,
			     source->encoding);
		consume(source, marks[i].length);
		return;
	}
}

static size_t convert(struct source *source, char *utf8)
{
	size_t left = source->length, room = SOURCE_CHUNK;
	char *in = source->bytes;

	if (!source->converter) {
		memcpy(utf8, in, left);
		source->length = 0;
		return left;
	}

	/* What came before a bad byte is given first. EINVAL is half a character. */
	if (iconv(source->converter, &in, &left, &utf8, &room) == (size_t)-1 &&
	    room == SOURCE_CHUNK && (errno == EILSEQ || (source->ended && !source->stopped)))
		fail("%s: byte 0x%02X is not %s; name the right --encoding", source->name,
		     (unsigned char)*in, source->encoding);
	consume(source, source->length - left);

	/* Some encodings hold a letter back, in case an accent follows. */
	if (source->ended && room == SOURCE_CHUNK)
		iconv(source->converter, NULL, NULL, &utf8, &room);
	return SOURCE_CHUNK - room;
}

size_t source_read(struct source *source, char utf8[SOURCE_CHUNK])
{
	size_t length;

	if (!source->started)
		follow_mark(source);
	source->started = true;

	while (!(length = convert(source, utf8)) && !source->ended)
		read_more(source);
	return length;
}
