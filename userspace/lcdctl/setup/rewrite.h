/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Changing files so that a power cut or a full partition leaves each whole, old or new. */
#ifndef LCDCTL_SETUP_REWRITE_H
#define LCDCTL_SETUP_REWRITE_H

#include <stddef.h>

/* What is added to a file's name for its state before the last change. */
#define REWRITE_BACKUP	".before-setup"

/**
 * struct rewrite - a change of one file
 * @path: no link
 * @before: its text; NULL if there is no such file
 * @after: its new text; NULL to delete it, with no backup
 */
struct rewrite {
	char *path;
	char *before;
	char *after;
};

/* The caller frees it; NULL if there is no such file. Ends the program unless it is text. */
char *rewrite_read(const char *path);

/* Ends the program on failure. No file is touched until all that is new is on the disk. */
void rewrite_files(const struct rewrite *files, size_t count);

#endif
