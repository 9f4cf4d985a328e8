// SPDX-License-Identifier: GPL-2.0-only
/*
 * What no fault may do: rob a notice of its time, or press a key
 */
#include "fixtures/suite.h"

#include <glob.h>
#include <linux/input.h>

#define NOTICE_MS	300
#define NS_PER_MS	1000000ULL

/* Those of the I2C wire come last. A time-out's value is its length. */
static const struct {
	const char *kind;
	unsigned int value;
} faults[] = {
	{ "pulse" }, { "lose" }, { "flip", 2 }, { "instruction", 0x08 }, { "dip" }, { "stuck" },
	{ "nak" }, { "arbitration" }, { "timeout", 1000 },
};

#define WIRE_FAULTS	3

/* For how long the glass has had exactly this since "watch" */
static unsigned int shown_ms(struct rig *rig, const char *text)
{
	const struct lcdsim_moment *moments;
	size_t i, count = rig_history(rig, &moments);
	__u64 ns = 0;

	rig_look(rig);
	for (i = 0; i < count; i++)
		if (!strcmp(text, picture_text(&rig->state, &moments[i].picture)))
			ns += (i + 1 < count ? moments[i + 1].ns : rig->state.now_ns) -
			      moments[i].ns;

	return ns / NS_PER_MS;
}

/* A reader brings the pages up to the present each time. */
static void read_for(struct rig *rig, unsigned int ms)
{
	for (; ms; ms -= 50) {
		rig_read(rig);
		sleep_ms(50);
	}
}

ON_EACH_RIG(notice)
EACH(notice, gpio);
EACH(notice, busy_flag);
EACH(notice, backpack);
EACH(notice, pcf2119);
EACH(notice, grove);
EACH(notice, plate);
EACH(notice, ws_pack);

TEST_F_TIMEOUT(notice, has_its_whole_time_after_any_fault, LONG_TEST)
{
	unsigned int i, kinds = ARRAY_SIZE(faults) - (strcmp(RIG->bus, "i2c") ? WIRE_FAULTS : 0);
	int quick = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);

	rig_set_attribute(RIG, "refresh_ms", "3600000");
	for (i = 0; i < kinds; i++) {
		rig_do(RIG, "fault %s 3 %u", faults[i].kind, faults[i].value);
		put(quick, format("\f%s here", faults[i].kind));
		/* A controller that is busy says so only to a driver that can read it. */
		sleep_ms(i < ARRAY_SIZE(faults) - WIRE_FAULTS ? 1100 : 50);
		ASSERT_EQ(0, rig_look(RIG)->fault_armed);

		rig_do(RIG, "watch");
		put_notice(quick, NOTICE_MS, "ring");
		read_for(RIG, 3000);
		EXPECT_LE(NOTICE_MS - 1, shown_ms(RIG, "ring|")) TH_LOG("%s", faults[i].kind);
		EXPECT_GLASS(format("%s here|", faults[i].kind));
		rig_do(RIG, "forgive");
	}
}

ON_EACH_RIG(wire)
EACH(wire, backpack);
EACH(wire, grove);
EACH(wire, ws_pack);

TEST_F_TIMEOUT(wire, a_notice_whose_own_paint_fails_has_its_whole_time, LONG_TEST)
{
	int quick = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);
	unsigned int i, after;

	for (i = ARRAY_SIZE(faults) - WIRE_FAULTS; i < ARRAY_SIZE(faults); i++) {
		for (after = 1; after < 100; after *= 8) {
			rig_do(RIG, "fault %s %u %u", faults[i].kind, after, faults[i].value);
			rig_do(RIG, "watch");
			put_notice(quick, NOTICE_MS, "ring");
			read_for(RIG, 2500);
			ASSERT_EQ(0, rig_look(RIG)->fault_armed);
			EXPECT_LE(NOTICE_MS - 1, shown_ms(RIG, "ring|"))
				TH_LOG("%s after %u", faults[i].kind, after);
			rig_do(RIG, "forgive");
		}
	}
}

TEST_F(wire, notices_wait_while_the_bus_is_held_low)
{
	int quick = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);

	rig_do(RIG, "set held_ms=1000");
	rig_do(RIG, "watch");
	put_notice(quick, 1000, "one");
	put_notice(quick, 100, "two");
	read_for(RIG, 5000);
	rig_do(RIG, "set held_ms=0");
	read_for(RIG, 4000);

	EXPECT_LE(999, shown_ms(RIG, "one|"));
	EXPECT_LE(99, shown_ms(RIG, "two|"));
	EXPECT_GLASS("|");
}

ON_RIG(oled, ws0010)

TEST_F(oled, short_notices_wait_for_its_slow_start)
{
	int quick = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);

	rig_do(RIG, "watch");
	try_ioctl(quick, TEXTLCD_REPAINT, NULL);
	put_notice(quick, 100, "one");
	put_notice(quick, 100, "two");
	read_for(RIG, 1500);

	EXPECT_LE(99, shown_ms(RIG, "one|"));
	EXPECT_LE(99, shown_ms(RIG, "two|"));
}

static int open_keys(struct rig *rig)
{
	glob_t found;

	if (glob(format("/sys/bus/i2c/devices/%s/input/input*/event*", rig->device), 0, NULL,
		 &found))
		bail("%s has no keys", rig->name);

	return open(format("/dev/input/%s", basename(found.gl_pathv[0])), O_RDONLY | O_NONBLOCK);
}

static unsigned int presses(int fd)
{
	struct input_event event;
	unsigned int count = 0;

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		count += event.type == EV_KEY && event.value;

	return count;
}

static void press(struct rig *rig)
{
	rig_do(rig, "keys 1");
	sleep_ms(200);
	rig_do(rig, "keys 0");
	sleep_ms(100);
}

ON_RIG(keys, plate)

/* The faults walk through the reset that follows each power cut. */
TEST_F_TIMEOUT(keys, none_is_pressed_by_a_fault, LONG_TEST)
{
	int quick = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK), keys = open_keys(RIG);
	unsigned int i, after;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		for (after = 0; after < 48;
		     after += i < ARRAY_SIZE(faults) - WIRE_FAULTS ? 16 : 2) {
			rig_do(RIG, "power");
			rig_do(RIG, "fault %s %u %u", faults[i].kind, after, faults[i].value / 10);
			try_ioctl(quick, TEXTLCD_REPAINT, NULL);
			sleep_ms(300);
			ASSERT_EQ(0, presses(keys)) TH_LOG("%s after %u", faults[i].kind, after);
		}
	}

	rig_do(RIG, "fault none 0 0");
	sleep_ms(1100);
	press(RIG);
	EXPECT_EQ(1, presses(keys));
	rig_do(RIG, "forgive");
}

TEST_F(keys, bring_a_board_back_that_has_lost_power_unseen)
{
	int keys = open_keys(RIG);

	rig_set_attribute(RIG, "refresh_ms", "0");
	put(RIG->fd, "idle");
	rig_do(RIG, "power");
	sleep_ms(300);
	EXPECT_GLASS("idle|");
	press(RIG);
	EXPECT_EQ(1, presses(keys));

	rig_do(RIG, "unplug");
	sleep_ms(300);
	EXPECT_STREQ("down", rig_attribute(RIG, "link"));
}

TEST_HARNESS_MAIN
