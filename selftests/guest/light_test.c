// SPDX-License-Identifier: GPL-2.0-only
/*
 * Backlights: switched, as an LED, and dimmed
 */
#include "fixtures/suite.h"

#include <poll.h>

#define LED	"/sys/class/leds/lcd0::backlight/brightness"
#define DIMMER	"/sys/class/backlight/dimmer/brightness"
#define LIGHT	(rig_look(RIG)->picture.light)

ON_EACH_RIG(switched)
EACH(switched, gpio);
EACH(switched, other_pins);
EACH(switched, mcp23008);
EACH(switched, backpack);
EACH(switched, pack_lcm1602);
EACH(switched, pack_mjkdz);
EACH(switched, pack_lcdxio);
EACH(switched, pack_mbed);
EACH(switched, pack_any);
EACH(switched, pcf_400k);
EACH(switched, aip_400k);
EACH(switched, aqm0802);
EACH(switched, adafruit);
EACH(switched, mcp_mlt);
EACH(switched, plate_mono);
EACH(switched, plate_both_banks);

TEST_F(switched, starts_on_and_stays_as_it_is_set)
{
	EXPECT_EQ(100, LIGHT);
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 0);
	EXPECT_EQ(0, LIGHT);

	rig_replace(RIG, "text");
	try_ioctl(RIG->fd, TEXTLCD_REPAINT, NULL);
	rig_refresh(RIG);
	EXPECT_EQ(0, LIGHT);

	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 1);
	EXPECT_EQ(100, LIGHT);
	EXPECT_EQ(100, rig_get(RIG, TEXTLCD_GET_BACKLIGHT));
}

TEST_F(switched, is_an_led)
{
	EXPECT_STREQ("1", get_file(LED));
	put_file(LED, "0");
	sleep_ms(100);
	EXPECT_EQ(0, LIGHT);
	EXPECT_EQ(0, rig_get(RIG, TEXTLCD_GET_BACKLIGHT));

	put(RIG->fd, "\033[L+");
	EXPECT_STREQ("1", get_file(LED));
}

ON_NO_RIG(light)

TEST_F(light, can_start_off_and_flash)
{
	rig_start(RIG, "named");
	EXPECT_EQ(0, LIGHT);
	put(RIG->fd, "\033[L*");
	sleep_ms(3000);
	EXPECT_EQ(100, LIGHT);
	sleep_ms(1500);
	EXPECT_EQ(0, LIGHT);
}

TEST_F(light, a_dimmer_starts_at_its_own_level_and_takes_percentages)
{
	rig_start(RIG, "dimmer");
	EXPECT_EQ(75, LIGHT);
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 30);
	EXPECT_EQ(30, LIGHT);

	put(RIG->fd, "\033[L-");
	EXPECT_EQ(0, LIGHT);
	put(RIG->fd, "\033[L+");
	EXPECT_EQ(30, LIGHT);
	EXPECT_NE(0, access(LED, F_OK));
}

TEST_F(light, a_dimmer_has_its_own_level_again_at_the_next_probe)
{
	rig_start(RIG, "dimmer");
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 30);
	rig_unbind(RIG);
	EXPECT_EQ(0, LIGHT);
	ASSERT_EQ(0, rig_bind(RIG));
	EXPECT_EQ(75, LIGHT);
}

TEST_F(light, a_dimmer_keeps_its_level_for_a_panel_that_answers_late)
{
	rig_power(RIG, "pcf_dimmer");
	rig_do(RIG, "unplug");
	ASSERT_NE(0, rig_bind(RIG));
	rig_do(RIG, "plug");
	sleep_ms(2500);
	EXPECT_EQ(75, LIGHT);
}

TEST_F(light, an_led_event_is_no_news_of_the_page)
{
	struct pollfd poller = { .events = POLLIN };

	rig_start(RIG, "gpio");
	poller.fd = RIG->fd;
	rig_read(RIG);
	put_file(LED, "0");
	EXPECT_EQ(0, poll(&poller, 1, 100));
	EXPECT_EQ(0, LIGHT);
}

TEST_F(light, a_dimmer_can_be_set_through_its_own_class_too)
{
	rig_start(RIG, "dimmer");
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 30);
	put_file(DIMMER, "20");
	put(RIG->fd, "text");
	rig_refresh(RIG);
	EXPECT_EQ(10, LIGHT);
	EXPECT_EQ(10, rig_get(RIG, TEXTLCD_GET_BACKLIGHT));

	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 30);
	EXPECT_EQ(30, LIGHT);
}

TEST_F(light, a_flash_in_the_boot_text_ends)
{
	rig_start(RIG, "boot_flash");
	EXPECT_GLASS("Hi|");
	EXPECT_EQ(100, LIGHT);
	sleep_ms(4500);
	EXPECT_EQ(0, LIGHT);
}

TEST_F(light, a_flash_gives_back_the_dimmers_own_level)
{
	static const char * const levels[] = { "0", "21" };
	unsigned int i;

	rig_start(RIG, "dimmer");
	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		put_file(DIMMER, levels[i]);
		put(RIG->fd, "\033[L*");
		EXPECT_LT(0, LIGHT);
		sleep_ms(4500);
		EXPECT_EQ(atoi(levels[i]) / 2, LIGHT);
		EXPECT_STREQ(levels[i], get_file(DIMMER));
	}
}

TEST_F(light, sleep_during_a_flash_gives_back_the_dimmers_own_level)
{
	rig_start(RIG, "dimmer");
	put_file(DIMMER, "0");
	put(RIG->fd, "\033[L*");
	EXPECT_EQ(75, LIGHT);
	suspend_and_resume();
	sleep_ms(4500);
	EXPECT_EQ(0, LIGHT);

	put_file(DIMMER, "21");
	suspend_and_resume();
	fsync(RIG->fd);
	EXPECT_STREQ("21", get_file(DIMMER));
}

TEST_F(light, can_be_on_for_a_time_which_a_shorter_one_does_not_cut)
{
	rig_start(RIG, "named");
	rig_set(RIG, TEXTLCD_FLASH, 10000);
	put(RIG->fd, "\033[L*");
	sleep_ms(9500);
	EXPECT_EQ(100, LIGHT);
	sleep_ms(700);
	EXPECT_EQ(0, LIGHT);

	rig_set(RIG, TEXTLCD_FLASH, 10000);
	rig_set(RIG, TEXTLCD_FLASH, 0);
	EXPECT_EQ(0, LIGHT);
}

ON_RIG(idle, idle_light)

TEST_F(idle, goes_off_and_only_new_text_brings_it_back)
{
	rig_replace(RIG, "same\n");
	sleep_ms(4500);
	rig_replace(RIG, "same\n");
	EXPECT_EQ(100, LIGHT);
	sleep_ms(700);
	EXPECT_EQ(0, LIGHT);

	put(RIG->fd, "\f");
	put_text(RIG->fd, "same");
	rig_set(RIG, TEXTLCD_SET_IDLE, 5000);
	rig_refresh(RIG);
	EXPECT_EQ(0, LIGHT);
	EXPECT_EQ(100, rig_get(RIG, TEXTLCD_GET_BACKLIGHT));
	rig_replace(RIG, "new");
	EXPECT_EQ(100, LIGHT);
}

TEST_F(idle, steps_and_turns_are_no_news_but_a_pages_new_text_is)
{
	int i, other = rig_page(RIG, "other");

	put_marquee(RIG->fd, 0, 300, TITLE);
	put(other, "other");
	sleep_ms(9500);
	for (i = 0; i < 15; i++) {
		EXPECT_EQ(0, LIGHT);
		put_marquee(RIG->fd, 0, 300, TITLE);
		sleep_ms(500);
	}

	/* It is main's turn from 16 s to 20 s. */
	put(other, "!");
	EXPECT_EQ(0, LIGHT);
	sleep_ms(3500);
	EXPECT_GLASS("other!|");
	EXPECT_EQ(100, LIGHT);
}

TEST_F(idle, new_text_does_not_light_what_was_switched_off)
{
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 0);
	put(RIG->fd, "night");
	EXPECT_EQ(0, LIGHT);
	sleep_ms(6000);
	rig_set(RIG, TEXTLCD_SET_BACKLIGHT, 100);
	EXPECT_EQ(100, LIGHT);
}

TEST_HARNESS_MAIN
