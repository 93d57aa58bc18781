/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Tells systemd that the device is there. */
#ifndef TEXTLCDD_NOTIFY_H
#define TEXTLCDD_NOTIFY_H

/* Tells systemd, if that started us, that the device is there. */
void notify_ready(void);

#endif
