/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the user asks for: an overlay's name and its parameters, written as in config.txt. */
#ifndef TEXTLCDD_OPTIONS_H
#define TEXTLCDD_OPTIONS_H

#include "log.h"
#include "overlays.h"

/* "OVERLAY,NAME=VALUE,NAME", or without OVERLAY after the first. Any fault ends the program. */
void options_add(const char *words);
void options_read_file(const char *path);

const struct overlay *options_overlay(void);

/* As given, escapes undone; else the overlay's default; else NULL. */
const char *option_text(const char *name);
bool option_given(const char *name);

/* A switch with no default is off. A number must have option_text(). */
bool option_switch(const char *name);
unsigned int option_number(const char *name, unsigned int lowest, unsigned int highest);

/* Says that the parameter's value is not @expected, and exits. */
noreturn void option_reject(const char *name, const char *expected);

#endif
