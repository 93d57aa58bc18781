/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What setup changes in which file, and what must run afterwards. */
#ifndef SETUP_SAVE_H
#define SETUP_SAVE_H

#include "plan.h"

/* Each of these three makes the changes that are due, in memory, and prints them. */
void save_plan(const struct plan *plan);
void save_take_over(void);
void save_removal(void);

bool save_is_empty(void);

/* Writes them, and has the system take them in. Ends the program on failure. */
void save_commit(void);

#endif
