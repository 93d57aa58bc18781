/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include <glob.h>
#include <sys/types.h>

#include "../cli.h"

/* report.c: findings, on standard output. Each problem() is followed by its mend(). */

__printf(1, 2) void fine(const char *format, ...);
__printf(1, 2) void note(const char *format, ...);
__printf(1, 2) void problem(const char *format, ...);
__printf(1, 2) void mend(const char *format, ...);
unsigned int problem_count(void);

/* files.c: each takes its path as a format. */

__printf(1, 2) bool exists(const char *format, ...);

/* Returns the length, or 0 if it cannot be read. A NUL follows what was read. */
__printf(3, 4) size_t read_file(void *buffer, size_t size, const char *format, ...);

/* The last part of a link's target; empty if there is no such link. */
__printf(2, 3) void link_name(char name[NAME_MAX + 1], const char *format, ...);

/* The first of the files that match the pattern to have a line that matches @regex. */
__printf(3, 4) bool find_line(const char *regex, char file[PATH_MAX], const char *format, ...);

/* boot.c */

/**
 * struct boot_config - what config.txt asks for
 * @path: of config.txt; NULL if there is none
 * @overlay: the last line that loads an overlay for a display, as "FILE:NUMBER"; or empty
 * @filter: the condition that this line stands under; or empty
 * @mention: the last line, comments aside, that has such an overlay's name anywhere; or empty
 * @not_text: a file that has NUL bytes; or empty
 * @overlay_missing: its overlay is not installed, which has been reported
 */
struct boot_config {
	const char *path;
	char overlay[PATH_MAX + 16];
	char filter[64];
	char mention[PATH_MAX + 16];
	char not_text[PATH_MAX];
	bool overlay_missing;
};

void check_boot_config(struct boot_config *config);
void explain_missing_overlay(const struct boot_config *config);

/* module.c: whether it is loaded. Reports it if it is not built, or is @needed now. */
bool check_module(const char *module, bool needed);

/* pins.c: reports the pins of the device-tree @node that others hold. Returns whether any is. */
bool check_pins(const char *name, const char *node);

/* devices.c: returns how many displays the device tree describes. */
unsigned int check_devices(void);

/* displays.c: returns how many device nodes there are. */
unsigned int check_displays(void);

/* What a WH1602LR on @bus needs; NULL on a bus that it does not have. */
const char *jumpers_for(const char *bus);

#endif
