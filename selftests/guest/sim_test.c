// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator itself: it shows what a known driver writes, and it catches
 * traffic that a panel would not take
 */
#include "fixtures/suite.h"

#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

ON_EACH_RIG(in_tree)
EACH(in_tree, in_tree);
EACH(in_tree, in_tree_pack);

TEST_F(in_tree, driver_shows_its_text_glyph_cursor_and_light)
{
	/* It pulls the data lines low while a new backpack still has E and R/W high. */
	if (!strcmp(variant->rig, "in_tree_pack")) {
		EXPECT_STREQ("two outputs fight over the data lines", rig_look(RIG)->violation);
		rig_do(RIG, "forgive");
	}

	put(RIG->fd, "\033[LG1000a1f1f0e040000;Hello\nworld \1\033[LC\033[L+");

	EXPECT_GLASS("Hello|world " DRAWN);
	EXPECT_STREQ(HEART, rig_dots(RIG, 1, 6));
	EXPECT_STREQ("1 7 line", rig_cursor(RIG));
	EXPECT_EQ(100, RIG->state.picture.light);

	put(RIG->fd, "\033[LL");
	EXPECT_GLASS("ello|orld " DRAWN);
}

ON_RIG(in_tree_20x4, in_tree_20x4)

TEST_F(in_tree_20x4, driver_fills_four_rows)
{
	put(RIG->fd, "one\ntwo\nthree\n12345678901234567890");
	EXPECT_GLASS("one|two|three|12345678901234567890");
}

/* The lines of the rig "bare", as bits of a request, which sets them from the lowest. */
#define DB(nibble)	(nibble)
#define DB_ALL		0x0f
#define RS		0x10
#define RW		0x20
#define E		0x40
#define LINES		7

static int take_lines(const char *rig, const unsigned int *offsets)
{
	struct gpio_v2_line_request request = {
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_lines = LINES,
	};
	glob_t found;

	memcpy(request.offsets, offsets, LINES * sizeof(*offsets));
	if (glob(format("/sys/bus/platform/devices/rig-%s/gpiochip*", rig), 0, NULL, &found) ||
	    ioctl(open(format("/dev%s", strrchr(found.gl_pathv[0], '/')), O_RDWR),
		  GPIO_V2_GET_LINE_IOCTL, &request))
		bail("cannot take the lines");

	return request.fd;
}

static void set(struct rig *rig, unsigned int mask, unsigned int bits)
{
	if (ioctl(rig->fd, GPIO_V2_LINE_SET_VALUES_IOCTL,
		  &(struct gpio_v2_line_values){ bits, mask }))
		bail("cannot drive the lines");
}

static void strobe(struct rig *rig, unsigned int bits, unsigned int then_ms)
{
	set(rig, DB_ALL | RS, bits);
	usleep(2);
	set(rig, E, E);
	usleep(2);
	set(rig, E, 0);
	usleep(then_ms * 1000 + 2);
}

static void send(struct rig *rig, unsigned int rs, unsigned int byte, unsigned int then_ms)
{
	strobe(rig, rs | DB(byte >> 4), 0);
	strobe(rig, rs | DB(byte & 15), then_ms);
}

static void start_by_hand(struct rig *rig)
{
	static const unsigned int offsets[LINES] = { 6, 13, 19, 26, 20, 5, 21 };

	rig_power(rig, "bare");
	rig->fd = take_lines("bare", offsets);
	sleep_ms(50);
	strobe(rig, DB(2), 1);
	send(rig, 0, 0x28, 1);
	send(rig, 0, 0x0c, 1);
	send(rig, RS, 'A', 1);
}

/* The first violation, which is then forgiven. */
static const char *caught(struct rig *rig)
{
	const char *violation = format("%s", rig_look(rig)->violation);

	rig_do(rig, "forgive");
	if (rig->number < 0)
		close(rig->fd);

	return violation;
}

#define EXPECT_CAUGHT(text)	EXPECT_STREQ(text, format("%.*s", (int)strlen(text), caught(RIG)))

RIG_FIXTURE(by_hand, start_by_hand(&self->rig))

TEST_F(by_hand, patient_traffic_passes)
{
	send(RIG, RS, 'B', 1);
	EXPECT_GLASS("AB|");
	EXPECT_STREQ("", caught(RIG));
}

TEST_F(by_hand, a_byte_during_clear_is_dropped)
{
	send(RIG, 0, 0x01, 1);
	send(RIG, RS, 'B', 5);
	EXPECT_GLASS("|");
	EXPECT_CAUGHT("strobe dropped");
}

TEST_F(by_hand, a_strobe_just_after_power_on_is_dropped)
{
	rig_do(RIG, "power");
	strobe(RIG, DB(3), 1);
	EXPECT_CAUGHT("strobe dropped");
}

TEST_F(by_hand, a_short_pulse_is_caught)
{
	rig_do(RIG, "set posted");
	rig_do(RIG, "zero");
	set(RIG, E, E);
	set(RIG, E, 0);
	if (COUNTS.last_ns - COUNTS.first_ns >= 480)
		SKIP(return, "this kernel is too slow to make one");
	EXPECT_CAUGHT("E high");
}

TEST_F(by_hand, rs_changing_under_e_is_caught)
{
	set(RIG, E, E);
	set(RIG, RS, 0);
	EXPECT_CAUGHT("RS or R/W changed before");
}

TEST_F(by_hand, rs_changing_in_mid_byte_is_caught)
{
	strobe(RIG, RS | DB(4), 0);
	strobe(RIG, DB(1), 1);
	EXPECT_CAUGHT("RS or R/W changed between");
}

TEST_F(by_hand, reading_against_outputs_is_caught)
{
	set(RIG, RW | RS, RW);
	usleep(2);
	set(RIG, E, E);
	EXPECT_CAUGHT("two outputs");
}

TEST_F(by_hand, writing_outside_ddram_is_caught)
{
	send(RIG, 0, 0x80 | 0x30, 1);
	send(RIG, RS, 'B', 1);
	EXPECT_CAUGHT("write to 0x30");
}

TEST_F(by_hand, a_lost_nibble_garbles_what_follows)
{
	rig_do(RIG, "fault lose 0 0");
	send(RIG, RS, 0x44, 1);
	send(RIG, RS, 0x24, 1);
	EXPECT_GLASS("AB|");
	EXPECT_STREQ("", caught(RIG));
}

/* The driver is right for the hardware that it was told of, and so wrong for this. */
ON_NO_RIG(misled)

TEST_F(misled, an_oscillator_a_little_too_slow_is_caught)
{
	rig_start(RIG, "gpio");
	rig_do(RIG, "set osc=%d", SLOW_KERNEL ? 20000 : 150000);
	put(RIG->fd, "Hello");
	EXPECT_STRNE("Hello|", rig_text(RIG));
	rig_do(RIG, "set osc=190000");
	rig_refresh(RIG);
	EXPECT_CAUGHT("strobe dropped");
}

TEST_F(misled, a_backpack_on_a_faster_bus_is_caught)
{
	rig_start(RIG, "backpack");
	rig_do(RIG, "set clock=400000");
	put(RIG->fd, "Hello");
	rig_do(RIG, "set clock=100000");
	rig_refresh(RIG);
	EXPECT_CAUGHT("strobe dropped");
}

TEST_F(misled, a_pcf2119_on_a_faster_bus_is_caught)
{
	rig_start(RIG, "pcf2119");
	rig_do(RIG, "set clock=400000");
	put(RIG->fd, "Hello");
	rig_do(RIG, "set clock=100000");
	EXPECT_GLASS("Hlo|");
	EXPECT_CAUGHT("0xe5 dropped");
}

TEST_F(misled, a_generator_against_an_external_vlcd_is_caught)
{
	rig_start(RIG, "pcf2119");
	rig_do(RIG, "set external_vlcd");
	rig_set(RIG, TEXTLCD_SET_CONTRAST, 50);
	EXPECT_CAUGHT("the generator is on");
}

TEST_F(misled, a_read_with_no_level_shifter_is_caught)
{
	rig_start(RIG, "busy_flag");
	rig_do(RIG, "set level_shifter=0");
	put(RIG->fd, "a");
	rig_do(RIG, "set level_shifter");
	EXPECT_CAUGHT("the panel drives 5 V");
}

TEST_F(misled, a_mirrored_glass_is_unreadable)
{
	rig_start(RIG, "pcf_16x1");
	rig_do(RIG, "set need_p");
	EXPECT_STREQ(MIRRORED, rig_dots(RIG, 0, 0));
}

TEST_HARNESS_MAIN
