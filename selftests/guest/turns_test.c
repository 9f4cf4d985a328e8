// SPDX-License-Identifier: GPL-2.0-only
/*
 * Control over what shows: tags, dismissal, darkness, turning pages, and turns that wait
 */
#include "fixtures/suite.h"

#define LIGHT	(rig_look(RIG)->picture.light)

static void turn(int fd, unsigned int where)
{
	if (try_ioctl(fd, TEXTLCD_TURN, &where))
		bail("cannot go to another page");
}

ON_EACH_RIG(knob)
EACH(knob, gpio);
EACH(knob, backpack);

TEST_F(knob, a_thousand_tagged_notices_end_on_the_last_and_starve_nothing)
{
	int i, rung = 0, quick = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);

	put_marquee(RIG->fd, 0, 300, TITLE);
	put(rig_page(RIG, "other"), "other");
	for (i = 1; i <= 1000; i++) {
		ASSERT_EQ(0, post_notice(quick, "knob", 0, 3000, format("Volume %d", i)));
		if (i == 100)
			put_notice(quick, 1000, "ring");
		sleep_ms(10);
		rung += i > 250 && i < 500 && !strcmp("ring|", rig_text(RIG));
	}
	EXPECT_LE(SLOW_KERNEL ? 1 : 90, rung);

	sleep_ms(90);
	EXPECT_GLASS("Volume 1000|");
	sleep_ms(2800);
	EXPECT_GLASS("Volume 1000|");
	sleep_ms(400);
	EXPECT_GLASS("abcdefghijklmnop|");
	sleep_ms(2000);
	EXPECT_NE('a', *rig_text(RIG));
	sleep_ms(2000);
	EXPECT_GLASS("other|");
}

ON_RIG(turns, gpio)

TEST_F(turns, a_dismissal_ends_one_notice_or_all_and_no_page)
{
	put(RIG->fd, "page");
	post_notice(RIG->fd, "leak", 0, 600000, "Leak");
	put_notice(RIG->fd, 600000, "Fire");
	put_notice(RIG->fd, 600000, "Flood");

	EXPECT_EQ(0, dismiss(RIG->fd, "other"));
	EXPECT_GLASS("Leak|");
	dismiss(RIG->fd, "leak");
	EXPECT_GLASS("Fire|");
	dismiss(RIG->fd, "");
	EXPECT_GLASS("page|");
}

TEST_F(turns, a_dark_notice_leaves_the_light_as_it_is)
{
	post_notice(RIG->fd, "a", TEXTLCD_POST_DARK, 1000, "lit");
	EXPECT_EQ(100, LIGHT);
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 0);
	EXPECT_EQ(0, LIGHT);

	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 100);
	rig_set(RIG, TEXTLCD_SET_IDLE, 500);
	sleep_ms(2000);
	post_notice(RIG->fd, "", TEXTLCD_POST_DARK, 1000, "idle");
	EXPECT_GLASS("idle|");
	EXPECT_EQ(0, LIGHT);
}

TEST_F(turns, pages_turn_in_the_order_of_their_making_however_they_have_rotated)
{
	int b;

	put(RIG->fd, "main");
	put(rig_page(RIG, "a"), "a");
	rig_page(RIG, "blank");
	b = rig_page(RIG, "b");
	put(b, "b");
	put(rig_private_page(RIG, 0), "private");
	put(rig_private_page(RIG, -1), "low");

	turn(b, TEXTLCD_TURN_HERE);
	EXPECT_GLASS("b|");
	turn(RIG->fd, TEXTLCD_TURN_NEXT);
	EXPECT_GLASS("private|");
	turn(RIG->fd, TEXTLCD_TURN_NEXT);
	EXPECT_GLASS("main|");
	turn(RIG->fd, TEXTLCD_TURN_PREVIOUS);
	turn(RIG->fd, TEXTLCD_TURN_PREVIOUS);
	turn(RIG->fd, TEXTLCD_TURN_PREVIOUS);
	sleep_ms(3000);
	turn(rig_page(RIG, "a"), TEXTLCD_TURN_HERE);
	sleep_ms(3900);
	EXPECT_GLASS("a|");

	put_notice(RIG->fd, 500, "ring");
	turn(RIG->fd, TEXTLCD_TURN_NEXT);
	EXPECT_GLASS("ring|");
	sleep_ms(1000);
	EXPECT_GLASS("b|");
}

TEST_F(turns, one_that_waits_shows_its_marquee_from_start_to_end)
{
	struct textlcd_page_info page = { .flags = TEXTLCD_PAGE_AUTO_HOLD, .hold_ms = 4000 };
	int round, tries;
	bool ended;

	try_ioctl(RIG->fd, TEXTLCD_SET_PAGE, &page);
	put_marquee(RIG->fd, 0, 300, TITLE "0123456789");
	put(rig_page(RIG, "other"), "other");

	for (round = 0; round < 2; round++) {
		EXPECT_GLASS("abcdefghijklmnop|");
		ended = false;
		for (tries = 0; tries < 100 && strcmp("other|", rig_text(RIG)); tries++) {
			ended |= !strcmp("uvwxyz0123456789|", rig_text(RIG));
			sleep_ms(100);
		}
		EXPECT_TRUE(ended);
		EXPECT_GLASS("other|");
		sleep_ms(4300);
	}
}

/* To the top of a cell's highest dots */
static int height(struct rig *rig, unsigned int col)
{
	const char *dots = rig_dots(rig, 1, col);

	if (strlen(dots) < 8)
		return !strcmp(dots, "█") ? 8 : !strcmp(dots, "_") ? 2 : -1;

	return 8 - (strchr(dots, '#') - dots) / 6;
}

TEST_F(turns, blocks_that_lack_slots_never_show_a_higher_one_lower)
{
	static const char * const blocks[] = {
		"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█",
	};
	unsigned int seed, i, col;

	for (seed = 0; seed < SEEDS(100); seed++) {
		srand(seed);
		put_text(RIG->fd, "");
		put_field(RIG->fd, 0, 0, 16, "ąćęłńśźż" + 2 * (seed % 8));
		/* Whichever come first get the slots that are left. */
		for (i = 0; i < 20; i++) {
			col = i < 12 ? rand() % 8 : i - 12;
			put_field(RIG->fd, 1, col, 1, blocks[col]);
		}

		for (col = 1; col < 8; col++) {
			ASSERT_LT(0, height(RIG, col - 1));
			ASSERT_LE(height(RIG, col - 1), height(RIG, col)) TH_LOG("seed %u", seed);
		}
	}
}

TEST_HARNESS_MAIN
