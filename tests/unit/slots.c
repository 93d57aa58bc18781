// SPDX-License-Identifier: GPL-2.0-or-later
/* How the eight glyph slots are shared between the user and the font. */
#include <kselftest_harness.h>

#include "lib/bench.h"

#define EIGHT	"ąćęłśźżř"

static const struct bench_wiring usual;

TEST(past_eight_the_nearest_letter_stands_in_until_a_slot_is_free)
{
	bench_start(&usual);
	EXPECT_STREQ(EIGHT "oą|", bench_show(EIGHT "őą"));
	EXPECT_STREQ("ą ęłśźżřőą|", bench_show("\e[2G "));
}

TEST(a_newcomer_does_not_take_the_slot_of_a_character_that_stays)
{
	bench_start(&usual);
	bench_show("\n" EIGHT);
	bench.model.count.instructions = 0;
	EXPECT_STREQ("o|" EIGHT, bench_show("\e[Hő"));
	EXPECT_EQ(2, bench.model.count.instructions);
}

TEST(a_character_that_comes_back_is_not_drawn_again)
{
	bench_start(&usual);
	bench_show("ż");
	bench_show("\rř");
	bench.model.count.instructions = 0;
	EXPECT_STREQ("ż|", bench_show("\rż"));
	EXPECT_EQ(2, bench.model.count.instructions);
}

TEST(a_users_slot_is_not_taken_until_it_is_given_back)
{
	bench_start(&usual);
	EXPECT_STREQ("ąćęłśźżr|", bench_show("\e[LG315;" EIGHT));
	EXPECT_EQ(0x15, bench.model.lcd.cgram[3 * 8]);
	EXPECT_STREQ(EIGHT "|", bench_show("\e[Lg3;"));
}

TEST(a_character_makes_way_for_the_user)
{
	bench_start(&usual);
	bench_show("ż");
	EXPECT_STREQ("ż#|", bench_show("\e[LG715;\7"));
	EXPECT_EQ(0, bench.model.count.visible_redefinitions);
}

TEST(a_users_glyph_changes_in_place)
{
	bench_start(&usual);
	bench_show("\e[LG115;\1\1\1");
	bench.model.count.characters = 0;
	bench_show("\e[LG10a;");
	EXPECT_EQ(0x0a, bench_glass()->cells[2].dots[0]);
	EXPECT_EQ(0, bench.model.count.characters);
}

static void write_at_random(void)
{
	static const char letters[] = EIGHT "őůěğşţāēx ";
	static const char *const others[] = {
		"\f", "\n", "\r", "\e[LL", "\e[LR", "\e[Ln", "\e[LN",
	};
	char piece[16];

	if (bench_random(8))
		snprintf(piece, sizeof(piece), "%.2s", letters + bench_random(17) * 2);
	else if (bench_random(3))
		snprintf(piece, sizeof(piece), "%s", others[bench_random(ARRAY_SIZE(others))]);
	else
		snprintf(piece, sizeof(piece), bench_random(4) ? "\e[Lg%u;" : "\e[LG%u15;",
			 bench_random(TEXTLCD_SLOTS));
	bench_write(piece);
}

TEST(no_slot_is_redefined_in_sight_and_no_still_screen_thrashes)
{
	for (unsigned int bus = BENCH_GPIO; bus <= BENCH_I2C; bus += BENCH_I2C) {
		bench_start(&(struct bench_wiring){ bus });
		bench_set("repair_interval_ms", "0");
		for (unsigned int round = 0; round < 2000; round++) {
			for (unsigned int count = bench_random(30); count; count--)
				write_at_random();
			bench_sync();
			ASSERT_STREQ("", bench_mismatch());
			ASSERT_EQ(0, bench.model.count.visible_redefinitions);

			bench.model.count.instructions = 0;
			bench_sync();
			ASSERT_EQ(0, bench.model.count.instructions);
		}
	}
}

TEST_HARNESS_MAIN
