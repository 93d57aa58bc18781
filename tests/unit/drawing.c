// SPDX-License-Identifier: GPL-2.0-or-later
/* What reaches the glass, and at what cost, on every bus. */
#include "lib/every-bus.h"

TEST_F(bus, the_greeting_stays_until_the_first_write)
{
	bench_probe(&variant->wiring);
	bench_run_ms(1000);
	EXPECT_STREQ(variant->wiring.bus >= BENCH_I2C ? "WH1602LR|" : "HD44780|", bench_text());
	EXPECT_EQ(100, bench_glass()->backlight);
	EXPECT_STREQ("hi|", bench_show("hi"));
	EXPECT_STREQ("", bench_violation());
}

TEST_F(bus, any_stream_reaches_the_glass_of_any_panel)
{
	static const char *const geometries[] = {
		"16x2", "8x1", "8x2", "16x1", "16x4", "18x4", "20x4", "40x2", "80x1",
	};
	static const char *const roms[] = { "a00", "a02", "0b", "cyrillic" };
	char bytes[40];

	for (unsigned int round = 0; round < 400; round++) {
		if (round % 10 == 0) {
			bench_set("geometry", geometries[bench_random(ARRAY_SIZE(geometries))]);
			bench_set("split", bench_random(2) ? "1" : "0");
			bench_set("rom", roms[bench_random(ARRAY_SIZE(roms))]);
			bench_set("encoding", bench_random(5) ? "utf-8" : "raw");
			bench_set("wrap", bench_random(2) ? "1" : "0");
			bench_set("scroll", bench_random(2) ? "1" : "0");
		}
		bench_random_stream(bytes, sizeof(bytes));
		bench_write_as(bench_random(BENCH_WRITERS), bytes, sizeof(bytes));
		ASSERT_EQ(0, bench_sync());
		ASSERT_STREQ("", bench_mismatch()) TH_LOG("round %u", round);
		ASSERT_STREQ("", bench_violation()) TH_LOG("round %u", round);
	}
	EXPECT_EQ(0, bench.model.count.clears);
}

TEST_HARNESS_MAIN
