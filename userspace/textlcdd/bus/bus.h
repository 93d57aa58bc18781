/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The five wirings. Each drives one panel, which it keeps until the program ends. */
#ifndef TEXTLCDD_BUS_H
#define TEXTLCDD_BUS_H

#include "../options.h"

extern const struct wiring gpio_wiring;
extern const struct wiring backpack_wiring;
extern const struct wiring i2c_wiring;
extern const struct wiring spi_wiring;
extern const struct wiring uart_wiring;

#endif
