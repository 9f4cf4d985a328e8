// SPDX-License-Identifier: GPL-2.0-only
/*
 * Modules, sizes and buses: the right character in the right cell
 */
#include "fixtures/suite.h"
#include "fixtures/every-rig.h"

static bool rom_has(const char *rom, unsigned int ch)
{
	unsigned int code;

	for (code = 0; code < 256; code++)
		if (rom_char(rom, code) == ch)
			return true;

	return false;
}

/* Fills the screen twice, so that between them no two cells get the same letters. */
static int misplaced_cells(struct rig *rig)
{
	unsigned int cells = rig->state.rows * rig->state.cols, step, i;
	char text[LCDSIM_CELLS + 1] = "";
	int wrong = 0;

	for (step = 1; step <= 26; step *= 26) {
		for (i = 0; i < cells; i++)
			text[i] = 'A' + i / step % 26;
		rig_replace(rig, text);
		rig_look(rig);
		for (i = 0; i < cells; i++)
			wrong += rig->state.picture.cell[i] >= LCDSIM_DRAWN ||
				 rom_char(rig->state.rom, rig->state.picture.cell[i]) != text[i];
	}

	return wrong;
}

ON_EACH_RIG(module)
EACH(module, sc1602b);
EACH(module, sc0802e);
EACH(module, pc1602lrs);
EACH(module, bc1602a);
EACH(module, sd1602x);

TEST_F(module, shows_the_ascii_of_its_rom_and_draws_the_rest)
{
	unsigned int ch;

	for (ch = '!'; ch <= '~'; ch++) {
		rig_replace(RIG, format("%c", ch));
		EXPECT_GLASS(rom_has(RIG->state.rom, ch) ? format("%c|", ch) : DRAWN "|");
	}
}

TEST_F(module, shows_a_glyph_on_each_row)
{
	put(RIG->fd, "a\1\nb");
	/* From the second row, where a PCF2119 would take it for glyph 9. */
	ASSERT_EQ(0, rig_glyph(RIG, 1, HEART));
	ASSERT_EQ(0, rig_glyph(RIG, 7, STEPS));
	put(RIG->fd, "\7c");

	EXPECT_GLASS("a" DRAWN "|b" DRAWN "c");
	EXPECT_STREQ(HEART, rig_dots(RIG, 0, 1));
	EXPECT_STREQ(STEPS, rig_dots(RIG, 1, 1));
}

TEST_F(module, shows_the_cursor)
{
	EXPECT_STREQ("none", rig_cursor(RIG));
	rig_set(RIG, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_LINE);
	put(RIG->fd, "abc");
	EXPECT_STREQ("0 3 line", rig_cursor(RIG));

	rig_set(RIG, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_BLOCK);
	rig_place(RIG, 1, 7);
	rig_glyph(RIG, 0, HEART);
	EXPECT_STREQ("1 7 block", rig_cursor(RIG));
}

ON_EACH_RIG(every)
EVERY_SIZE(every);
EVERY_BUS(every);

TEST_F(every, cell_is_at_its_address)
{
	EXPECT_EQ(0, misplaced_cells(RIG));
}

TEST_F(every, corner_has_its_glyph_and_the_one_cursor)
{
	unsigned int row = RIG->state.rows - 1, col = RIG->state.cols - 1;

	rig_glyph(RIG, 3, HEART);
	rig_set(RIG, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_LINE);
	put(RIG->fd, "\3");
	EXPECT_STREQ("0 1 line", rig_cursor(RIG));
	rig_place(RIG, row, col);
	put(RIG->fd, "\3");

	EXPECT_EQ(0, strncmp(HEART, rig_dots(RIG, 0, 0), strlen(HEART)));
	EXPECT_EQ(0, strncmp(HEART, rig_dots(RIG, row, col), strlen(HEART)));
	EXPECT_STREQ(format("%u %u line", row, col), rig_cursor(RIG));
}

ON_EACH_RIG(init)
EACH(init, gpio);
EACH(init, wide_16x2);
EACH(init, size_16x1_tall);
EACH(init, size_40x4);
EACH(init, busy_flag);
EACH(init, backpack);
EACH(init, sd1602x);
EACH(init, pcf2119);
EVERY_OTHER_CHIP(init);
EACH(init, ws0010);
EACH(init, ws_wide);
EACH(init, ws_western);

TEST_F_TIMEOUT(init, works_from_any_state, LONG_TEST)
{
	unsigned int seed, duty = rig_look(RIG)->picture.duty[0];

	for (seed = 0; seed < SEEDS(60); seed++) {
		close(RIG->fd);
		rig_unbind(RIG);
		rig_do(RIG, "scramble %u", seed);
		ASSERT_EQ(0, rig_bind(RIG));

		ASSERT_STREQ(&"|||"[4 - RIG->state.rows], rig_text(RIG));
		ASSERT_STREQ("none", rig_cursor(RIG));
		ASSERT_EQ(duty, RIG->state.picture.duty[0]);
		put(RIG->fd, "ok");
		ASSERT_STREQ(format("ok%s", &"|||"[4 - RIG->state.rows]), rig_text(RIG));
	}
}

ON_NO_RIG(panels)

TEST_F(panels, three_on_different_buses_work_at_once)
{
	static const char * const names[] = { "gpio", "backpack", "pcf2119" };
	struct rig rigs[3];
	int i, n, status;

	for (i = 0; i < 3; i++)
		rig_start(&rigs[i], names[i]);

	for (i = 0; i < 3; i++) {
		if (fork())
			continue;
		for (n = 0; n <= 50; n++)
			rig_replace(&rigs[i], format("%s\n%d", names[i], n));
		_exit(0);
	}
	for (i = 0; i < 3; i++) {
		wait(&status);
		EXPECT_EQ(0, status);
	}

	for (i = 0; i < 3; i++) {
		EXPECT_STREQ(format("%s|50", names[i]), rig_text(&rigs[i]));
	}
}

TEST_F(panels, numbers_that_others_ask_for_are_left_free)
{
	struct rig rigs[4];

	rig_start(&rigs[0], "gpio");
	rig_start(&rigs[1], "backpack");
	rig_start(&rigs[2], "pcf2119");
	rig_start(&rigs[3], "numbered");

	EXPECT_EQ(0, rigs[0].number);
	EXPECT_EQ(1, rigs[1].number);
	EXPECT_EQ(3, rigs[2].number);
	EXPECT_EQ(2, rigs[3].number);
}

TEST_F(panels, the_tall_font_has_four_glyphs_of_eleven_rows)
{
	static const char tall[] = STEPS " ....# #.#.# .#.#.";
	struct textlcd_info info;

	rig_start(RIG, "size_16x1_tall");
	ASSERT_EQ(0, try_ioctl(RIG->fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(4, info.glyphs);
	EXPECT_EQ(11, info.glyph_rows);
	EXPECT_EQ(-EINVAL, rig_glyph(RIG, 4, HEART));

	ASSERT_EQ(0, rig_glyph(RIG, 1, tall));
	put(RIG->fd, "\1▁");
	EXPECT_STREQ(tall, rig_dots(RIG, 0, 0));
	EXPECT_STREQ("..... ..... ..... ..... ..... ..... ..... ##### ..... ..... .....",
		     rig_dots(RIG, 0, 1));
}

TEST_F(panels, a_one_line_glass_is_scanned_as_one_line)
{
	rig_start(RIG, "size_16x1_linear");
	EXPECT_EQ(8, rig_look(RIG)->picture.duty[0]);
}

TEST_F(panels, the_busy_flag_is_read_only_when_asked_for)
{
	struct rig polled;

	rig_start(RIG, "rw_wired");
	rig_start(&polled, "busy_flag");
	EXPECT_EQ(0, COUNTS.reads);
	EXPECT_LT(0, rig_look(&polled)->counts.reads);
}

TEST_F(panels, the_busy_flag_follows_a_clone_that_is_slower_than_said)
{
	rig_start(RIG, "busy_flag");
	rig_do(RIG, "set osc=170000");
	EXPECT_EQ(0, misplaced_cells(RIG));
}

TEST_HARNESS_MAIN
