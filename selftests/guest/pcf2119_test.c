// SPDX-License-Identifier: GPL-2.0-only
/*
 * What only the PCF2119 has: 16 glyphs, icons, and a VLCD that can destroy it
 */
#include "fixtures/suite.h"

#define REGS	(rig_look(RIG)->chip[0])

static const char *numbered_glyph(unsigned int n)
{
	const char *row = format("#%c%c%c%c", ".#"[n >> 3], ".#"[n >> 2 & 1], ".#"[n >> 1 & 1],
				 ".#"[n & 1]);

	return format("%s ..... ##### ..... ..... ..... ..... %s", row, row);
}

static int set_icon(struct rig *rig, unsigned int icon, unsigned int state)
{
	return try_ioctl(rig->fd, TEXTLCD_SET_ICON, &(struct textlcd_icon){ icon, state });
}

ON_EACH_RIG(layout)
EACH(layout, pcf2119);
EACH(layout, pcf_32x1);
EACH(layout, pcf_16x1);

TEST_F(layout, has_sixteen_glyphs)
{
	unsigned int i;

	for (i = 0; i < 16; i++)
		put(RIG->fd, utf8(TEXTLCD_RAW_BASE + i));
	for (i = 0; i < 16; i++) {
		ASSERT_EQ(0, rig_glyph(RIG, i * 7 % 16, numbered_glyph(i * 7 % 16)));
	}

	for (i = 0; i < 16; i++) {
		EXPECT_STREQ(numbered_glyph(i), rig_dots(RIG, 0, i));
	}
}

ON_NO_RIG(pcf2119)

TEST_F(pcf2119, the_sd1602x_is_reset_and_gets_its_sheets_voltages)
{
	rig_start(RIG, "sd1602x");
	EXPECT_EQ(1, COUNTS.resets);
	EXPECT_EQ(32, REGS.va);
	EXPECT_EQ(40, rig_get(RIG, TEXTLCD_GET_CONTRAST));

	rig_set(RIG, TEXTLCD_SET_CONTRAST, 0);
	EXPECT_EQ(27, REGS.va);
	rig_set(RIG, TEXTLCD_SET_CONTRAST, 100);
	EXPECT_EQ(39, REGS.va);
	EXPECT_EQ(100, rig_get(RIG, TEXTLCD_GET_CONTRAST));
}

/* The simulator reports a VLCD that is harmful at any temperature. */
TEST_F(pcf2119, no_contrast_is_harmful_in_the_widest_range)
{
	unsigned int percent, last = 0;

	rig_start(RIG, "pcf_widest");
	for (percent = 0; percent <= 100; percent++) {
		ASSERT_EQ(0, rig_set(RIG, TEXTLCD_SET_CONTRAST, percent));
		ASSERT_LE(last, REGS.va);
		last = REGS.va;
	}
	EXPECT_EQ(43, last);
	EXPECT_EQ(-EINVAL, rig_set(RIG, TEXTLCD_SET_CONTRAST, 101));
	EXPECT_EQ(-EINVAL, rig_set(RIG, TEXTLCD_SET_CONTRAST, 256 + 50));
}

TEST_F(pcf2119, an_external_vlcd_keeps_the_generator_off)
{
	rig_start(RIG, "pcf_external");
	EXPECT_EQ(-EOPNOTSUPP, rig_set(RIG, TEXTLCD_SET_CONTRAST, 50));
	EXPECT_EQ(0, REGS.va | REGS.vb | REGS.dm);
}

TEST_F(pcf2119, a_stray_h_bit_does_not_start_the_generator_against_it)
{
	rig_start(RIG, "pcf_external");
	rig_do(RIG, "fault instruction 2 %u", 0x35);
	put(RIG->fd, "a");
	ASSERT_EQ(1, REGS.h);

	put(RIG->fd, "\tb");
	EXPECT_EQ(0, REGS.va | REGS.vb);
	EXPECT_GLASS("a       b|");
}

TEST_F(pcf2119, stages_coefficient_and_voltage_are_as_described)
{
	rig_start(RIG, "pcf_tuned");
	EXPECT_EQ(2, REGS.hv);
	EXPECT_EQ(2, REGS.tc);
	EXPECT_EQ(21, REGS.va);
}

TEST_F(pcf2119, power_down_keeps_the_text)
{
	rig_start(RIG, "pcf_16x1");
	put(RIG->fd, "a");
	rig_set(RIG, TEXTLCD_SET_DISPLAY, 0);
	put(RIG->fd, "b");
	EXPECT_EQ(0, REGS.display);
	rig_set(RIG, TEXTLCD_SET_DISPLAY, 1);
	EXPECT_GLASS("ab");
}

TEST_F(pcf2119, rom_r_never_shows_its_triangle_for_a_blank)
{
	const struct lcdsim_moment *moments;
	size_t i, count;

	rig_start(RIG, "rom_r");
	rig_do(RIG, "watch");
	put(RIG->fd, "a b\fc");
	try_ioctl(RIG->fd, TEXTLCD_REPAINT, NULL);

	for (i = 0, count = rig_history(RIG, &moments); i < count; i++) {
		EXPECT_EQ(NULL, strstr(picture_text(&RIG->state, &moments[i].picture), "▶"));
	}
	EXPECT_GLASS("c|");
}

ON_RIG(icons, pcf_icons)

TEST_F(icons, each_lights_alone)
{
	const struct lcdsim_picture *picture = &RIG->state.picture;
	__u8 expected[2][160];
	unsigned int i;

	for (i = 0; i < 160; i++) {
		ASSERT_EQ(0, set_icon(RIG, i + 1, i % 2 ? TEXTLCD_ICON_ON : TEXTLCD_ICON_BLINK));
		memset(expected, 0, sizeof(expected));
		expected[0][i] = 1;
		expected[1][i] = i % 2;
		rig_look(RIG);
		ASSERT_EQ(0, memcmp(expected, picture->icon, sizeof(expected)));
		ASSERT_EQ(0, set_icon(RIG, i + 1, TEXTLCD_ICON_OFF));
	}
}

TEST_F(icons, glyphs_and_drawn_letters_leave_them_alone)
{
	static const __u8 none[2][160];

	rig_glyph(RIG, 0, HEART);
	EXPECT_EQ(-EINVAL, rig_glyph(RIG, 8, HEART));
	write(RIG->fd, "", 1);
	put(RIG->fd, "▁▂▃▄▅▆▇€~{}\033[LG11f;");

	EXPECT_STREQ(HEART, rig_dots(RIG, 0, 0));
	EXPECT_EQ(0, memcmp(none, RIG->state.picture.icon, sizeof(none)));
}

TEST_F(icons, can_show_without_the_text_at_their_own_voltage)
{
	put(RIG->fd, "text");
	set_icon(RIG, 160, TEXTLCD_ICON_ON);
	rig_set(RIG, TEXTLCD_SET_ICONS_ONLY, 1);
	EXPECT_STREQ(DARK, rig_dots(RIG, 0, 0));
	EXPECT_EQ(1, RIG->state.picture.icon[0][159]);
	EXPECT_EQ(11, RIG->state.picture.contrast);
	EXPECT_EQ(1, rig_get(RIG, TEXTLCD_GET_ICONS_ONLY));

	rig_set(RIG, TEXTLCD_SET_ICONS_ONLY, 0);
	EXPECT_GLASS("text|");
}

ON_EACH_RIG(broken)
EACH(broken, pcf2119);
EACH(broken, pcf_400k);
EACH(broken, pcf_quirk);
EACH(broken, pcf_smbus_2);

/* With the text and the cursor's address in the same paint as the extended registers. */
TEST_F_TIMEOUT(broken, transfer_never_turns_an_address_into_vlcd, LONG_TEST)
{
	int fd = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);
	unsigned int round, percent, va;

	put(RIG->fd, "\033[?25h");
	for (round = 0; round < 100; round++) {
		percent = round % 2 ? 0 : 100;
		va = round % 2 ? 27 : 39;
		rig_do(RIG, "zero");
		rig_do(RIG, "fault %s %u 0", round % 4 < 2 ? "nak" : "arbitration",
		       round / 4 * 2 + round % 2);

		put(fd, format("\f%u", round));
		try_ioctl(fd, TEXTLCD_SET_CONTRAST, &percent);
		fsync(fd);
		rig_do(RIG, "fault none 0 0");
		put(RIG->fd, "\nx");

		ASSERT_EQ(va, REGS.va);
		ASSERT_EQ(round % 2 ? 7 : 14, REGS.vb);
		ASSERT_EQ(2, COUNTS.vlcd_changes);
		ASSERT_EQ(0, REGS.h);
	}
}

TEST_HARNESS_MAIN
