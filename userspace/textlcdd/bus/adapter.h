/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The I2C adapter, through i2c-dev, for a backpack or a WH1602LR. */
#ifndef TEXTLCDD_ADAPTER_H
#define TEXTLCDD_ADAPTER_H

#include "core/controller.h"

/* Opens it and claims the parameter "addr", which it returns. A fault ends the program. */
u32 adapter_open(void);

/* Leaves @hz alone if the device tree does not state the bus's clock. */
void adapter_read_speed(u32 *hz);

/* Ends the program unless the panel answers; @hint is where else it might be. */
void adapter_probe(struct textlcd_controller *controller, const char *hint);

/* These return 0 or a negative errno. A claim that succeeds gives up the one before. */
int adapter_claim(u32 address);
int adapter_write(u32 address, const u8 *bytes, unsigned int count);

#endif
