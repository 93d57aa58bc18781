/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fixture "bus": a blank panel, once for each way to reach one. */
#ifndef UNIT_EVERY_BUS_H
#define UNIT_EVERY_BUS_H

#include <kselftest_harness.h>

#include "bench.h"

FIXTURE(bus) {};

FIXTURE_VARIANT(bus) {
	struct bench_wiring wiring;
};

FIXTURE_VARIANT_ADD(bus, gpio4) { { BENCH_GPIO } };
FIXTURE_VARIANT_ADD(bus, gpio8) { { BENCH_GPIO, .eight_bit = true } };
FIXTURE_VARIANT_ADD(bus, gpio4_flag) { { BENCH_GPIO, .busy_flag = true, .khz = 270 } };
FIXTURE_VARIANT_ADD(bus, gpio8_flag) { { BENCH_GPIO, .eight_bit = true, .busy_flag = true } };
FIXTURE_VARIANT_ADD(bus, backpack) { { BENCH_BACKPACK } };
FIXTURE_VARIANT_ADD(bus, fast_backpack) { { BENCH_BACKPACK, .hz = 1000000, .odd_pins = true } };
FIXTURE_VARIANT_ADD(bus, i2c) { { BENCH_I2C } };
FIXTURE_VARIANT_ADD(bus, spi) { { BENCH_SPI } };
FIXTURE_VARIANT_ADD(bus, uart) { { BENCH_UART } };
FIXTURE_VARIANT_ADD(bus, fast_uart) { { BENCH_UART, .hz = 57600 } };

FIXTURE_SETUP(bus)
{
	bench_start(&variant->wiring);
}

FIXTURE_TEARDOWN(bus)
{
}

#endif
