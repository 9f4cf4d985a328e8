// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ST7032, the WS0010, the AiP31068 and the MCP expanders each need
 */
#include "fixtures/suite.h"

#define ACCENTED	"ąćęłńśźż"

ON_NO_RIG(st7032)

TEST_F(st7032, contrast_spans_the_register_and_starts_as_described)
{
	rig_start(RIG, "st_5v");
	EXPECT_EQ(40, rig_get(RIG, TEXTLCD_GET_CONTRAST));
	EXPECT_EQ(25, rig_look(RIG)->picture.contrast);

	put(RIG->fd, "kept");
	rig_set(RIG, TEXTLCD_SET_CONTRAST, 0);
	EXPECT_EQ(0, rig_look(RIG)->picture.contrast);
	rig_set(RIG, TEXTLCD_SET_CONTRAST, 100);
	EXPECT_EQ(63, rig_look(RIG)->picture.contrast);
	EXPECT_GLASS("kept|");
}

TEST_F(st7032, the_display_goes_on_200_ms_after_the_voltage)
{
	const struct lcdsim_moment *moments;
	size_t count;

	rig_power(RIG, "aqm0802");
	rig_do(RIG, "set bl=-1");
	rig_do(RIG, "scramble 1");
	rig_do(RIG, "watch");
	ASSERT_EQ(0, rig_bind(RIG));
	count = rig_history(RIG, &moments);

	ASSERT_LT(2, count);
	EXPECT_EQ(LCDSIM_DARK, moments[count - 2].picture.cell[0]);
	EXPECT_LE(200000000, moments[count - 1].ns - moments[count - 2].ns);
}

/*
 * The other table is selected before each byte of a glyph's load in turn. It goes to
 * the last slot, whose address would there be a contrast.
 */
TEST_F_TIMEOUT(st7032, no_glyph_becomes_a_power_setting, LONG_TEST)
{
	unsigned int byte, tried = 0;

	rig_start(RIG, "st_5v");
	rig_set_attribute(RIG, "refresh_ms", "0");
	for (byte = 0;; byte++) {
		rig_replace(RIG, "plain");
		rig_refresh(RIG);
		rig_do(RIG, "zero");
		rig_do(RIG, "fault instruction %u %u", byte, 0x39);
		rig_replace(RIG, "ą");
		ASSERT_EQ(0, COUNTS.vlcd_changes) TH_LOG("byte %u", byte);
		if (RIG->state.fault_armed)
			break;
		tried++;
		rig_do(RIG, "forgive");
	}
	rig_do(RIG, "fault none 0 0");
	EXPECT_LT(8, tried);
}

TEST_F(st7032, a_glyph_lands_although_the_other_table_was_left_on)
{
	rig_start(RIG, "st7032");
	rig_do(RIG, "fault instruction 1 57");
	put(RIG->fd, "ab");
	ASSERT_EQ(1, rig_look(RIG)->chip[0].h);
	rig_do(RIG, "forgive");

	rig_glyph(RIG, 5, HEART);
	rig_replace(RIG, "\5");
	EXPECT_STREQ(HEART, rig_dots(RIG, 0, 0));
}

TEST_F(st7032, glass_with_fewer_slots_gets_stand_ins)
{
	rig_start(RIG, "st_6_slots");
	put(RIG->fd, ACCENTED);
	EXPECT_GLASS(DRAWN DRAWN DRAWN DRAWN DRAWN DRAWN "zz|");
	EXPECT_EQ(-EINVAL, rig_glyph(RIG, 6, HEART));
	rigs_stop();

	rig_start(RIG, "st_no_slots");
	put(RIG->fd, ACCENTED "\1");
	EXPECT_GLASS("acelnszz?|");
	EXPECT_EQ(-EINVAL, rig_glyph(RIG, 0, HEART));
}

ON_EACH_RIG(ws0010)
EACH(ws0010, ws0010);
EACH(ws0010, ws_western);
EACH(ws0010, ws_pack);

TEST_F(ws0010, is_back_in_character_mode_after_a_refresh)
{
	static const unsigned int modes[] = { 0x1f, 0x1b, 0x13 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		rig_do(RIG, "fault instruction 0 %u", modes[i]);
		rig_replace(RIG, format("mode %u", i));
		EXPECT_STRNE(format("mode %u|", i), rig_text(RIG));
		rig_do(RIG, "forgive");
		rig_refresh(RIG);
		EXPECT_GLASS(format("mode %u|", i));
	}
}

TEST_F(ws0010, selects_the_rom_that_is_asked_for)
{
	rig_set_attribute(RIG, "rom", "russian");
	put(RIG->fd, "Жук");
	EXPECT_GLASS("Жyк|");

	rig_set_attribute(RIG, "rom", "japanese");
	rig_replace(RIG, "ｱｶ");
	EXPECT_GLASS("ｱｶ|");

	if (rig_look(RIG)->chip[0].eight_bit) {
		rig_set_attribute(RIG, "rom", "western1");
		EXPECT_STREQ("western1", rig_look(RIG)->rom);
	} else {
		EXPECT_EQ(-EINVAL, rig_set_attribute(RIG, "rom", "western1"));
	}
}

ON_RIG(western, ws_western)

/* After a power cut this breaks a rule of the data sheet; see Documentation/hardware.md. */
TEST_F(western, is_repaired_after_a_power_cut_or_a_change_of_width)
{
	put(RIG->fd, "top\nbottom");
	rig_do(RIG, "fault instruction 0 %u", 0x28);
	put(RIG->fd, "!");
	rig_do(RIG, "forgive");
	rig_refresh(RIG);
	EXPECT_GLASS("top|bottom!");
	EXPECT_STREQ("western2", RIG->state.rom);
	EXPECT_EQ(0, RIG->state.counts.violations);

	rig_do(RIG, "power");
	rig_let_start(RIG);
	rig_refresh(RIG);
	EXPECT_GLASS("top|bottom!");
	EXPECT_STREQ("western2", RIG->state.rom);
	rig_do(RIG, "forgive");
}

/* Documentation/troubleshooting.md describes this to owners. */
ON_NO_RIG(mistaken)

TEST_F(mistaken, a_ws0010_driven_as_an_hd44780_is_dark_or_has_its_rows_swapped)
{
	rig_power(RIG, "ws_mistaken");
	sleep_ms(600);
	ASSERT_EQ(0, rig_bind(RIG));
	put(RIG->fd, "top\nbottom");
	EXPECT_STREQ(DARK, rig_dots(RIG, 0, 0));

	/* The data sheet also says that the glass has power from the start. */
	rig_do(RIG, "fault instruction 0 %u", 0x17);
	put(RIG->fd, "!");
	/* That instruction is slow, so the first refresh has lost nibbles to make up for. */
	rig_refresh(RIG);
	rig_refresh(RIG);
	EXPECT_GLASS("bottom!|top");

	rig_unbind(RIG);
	rig_do(RIG, "forgive");
}

ON_EACH_RIG(mcp)
EACH(mcp, adafruit);
EACH(mcp, plate);

TEST_F(mcp, a_write_after_a_power_cut_is_not_sent_into_its_registers)
{
	put(RIG->fd, "before ");
	rig_do(RIG, "power");
	EXPECT_EQ(-1, write(RIG->fd, "after", 5));
	EXPECT_EQ(ECONNRESET, errno);

	sleep_ms(300);
	EXPECT_GLASS("before after|");
	EXPECT_EQ(100, RIG->state.picture.light);
}

TEST_HARNESS_MAIN
