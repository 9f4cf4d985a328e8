// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters: from the ROM, drawn into CGRAM, or the nearest plain one
 */
#include "fixtures/suite.h"

static const struct {
	const char *ch;
	const char *dots;
} letters[] = {
	{ "°", ".##.. #..#. #..#. .##.. ..... ..... ..... ....." },
	{ "µ", "..... ..... #...# #...# #...# ##.## #.#.# #...." },
	{ "ß", ".##.. #..#. #..#. #.#.. #..#. #...# #.##. ....." },
	{ "Ä", "#...# ..#.. .#.#. #...# ##### #...# #...# ....." },
	{ "Ö", "#...# .###. #...# #...# #...# #...# .###. ....." },
	{ "Ü", "#...# ..... #...# #...# #...# #...# .###. ....." },
	{ "ż", "..#.. ..... ##### ...#. ..#.. .#... ##### ....." },
	{ "ó", "...#. ..#.. .###. #...# #...# #...# .###. ....." },
	{ "ł", ".##.. ..#.. ..##. .##.. #.#.. ..#.. .###. ....." },
	{ "ć", "...#. ..#.. .###. #.... #.... #...# .###. ....." },
	{ "П", "##### #...# #...# #...# #...# #...# #...# ....." },
	{ "и", "..... ..... #...# #..## #.#.# ##..# #...# ....." },
	{ "в", "..... ..... ####. #...# ####. #...# ####. ....." },
	{ "т", "..... ..... ##### ..#.. ..#.. ..#.. ..#.. ....." },
	{ "€", "..### .#... ####. .#... ####. .#... ..### ....." },
	{ "~", "..... ..... .#... #.#.# ...#. ..... ..... ....." },
	{ "\\", "..... #.... .#... ..#.. ...#. ....# ..... ....." },
	{ "é", "...#. ..#.. .###. #...# ##### #.... .###. ....." },
	{ "▁", "..... ..... ..... ..... ..... ..... ..... #####" },
	{ "▂", "..... ..... ..... ..... ..... ..... ##### #####" },
	{ "▃", "..... ..... ..... ..... ..... ##### ##### #####" },
	{ "▄", "..... ..... ..... ..... ##### ##### ##### #####" },
	{ "▅", "..... ..... ..... ##### ##### ##### ##### #####" },
	{ "▆", "..... ..... ##### ##### ##### ##### ##### #####" },
	{ "▇", "..... ##### ##### ##### ##### ##### ##### #####" },
	{ "█", "##### ##### ##### ##### ##### ##### ##### #####" },
	{ "♥", HEART },
};

/* The first row as a person would read it, with each drawn letter in brackets. */
static const char *read_row(struct rig *rig)
{
	char text[256] = "", *end = text;
	unsigned int col, i;
	const char *cell;

	for (col = 0; col < rig->state.cols; col++) {
		cell = rig_dots(rig, 0, col);
		for (i = 0; i < ARRAY_SIZE(letters); i++)
			if (!strcmp(cell, letters[i].dots))
				cell = format("[%s]", letters[i].ch);
		end = stpcpy(end, cell);
	}
	while (end > text && end[-1] == ' ')
		end--;

	return format("%.*s", (int)(end - text), text);
}

#define EXPECT_ROW(text)	EXPECT_STREQ(text, read_row(RIG))

static const char * const samples[] = {
	"21.5°C 45µs", "Größe ÄÖÜ", "Zażółć", "Привет", "5€ ~/a\\b",
	"▁▂▃▄▅▆▇█", "e\xcc\x81",
};

FIXTURE_VARIANT(sample) {
	const char *rig;
	const char *glass[ARRAY_SIZE(samples)];
};

RIG_FIXTURE(sample, rig_start(&self->rig, variant->rig))

/* Outside brackets are the ROM's own: Greek mu and Pi, Latin p and e, A00's handakuten. */
FIXTURE_VARIANT_ADD(sample, a00) {
	"sc1602b",
	{ "21.5ﾟC 45μs", "Grö[ß]e [Ä][Ö][Ü]", "Za[ż][ó][ł][ć]", "[П]p[и][в]e[т]",
	  "5[€] [~]/a[\\]b", "[▁][▂][▃][▄][▅][▆][▇]█", "[é]" },
};

FIXTURE_VARIANT_ADD(sample, 0b) {
	"pc1602lrs",
	{ "21.5°C 45μs", "Grö[ß]e ÄÖÜ", "Za[ż]ó[ł][ć]", "Πp[и][в]e[т]",
	  "5[€] ~/a\\b", "[▁][▂][▃][▄][▅][▆][▇][█]", "é" },
};

FIXTURE_VARIANT_ADD(sample, s) {
	"sd1602x",
	{ "21.5[°]C 45[µ]s", "Größe ÄÖÜ", "Zażółć", "Πpивeт",
	  "5[€] [~]/a[\\]b", "[▁][▂][▃][▄][▅][▆][▇]█", "é" },
};

TEST_F(sample, is_right_dot_for_dot_and_reads_back)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(samples); i++) {
		rig_replace(RIG, samples[i]);
		EXPECT_ROW(variant->glass[i]);
		EXPECT_STREQ(format("%s|", samples[i]), rig_read(RIG));
	}
	EXPECT_EQ(0, COUNTS.reshaped);
}

ON_EACH_RIG(rom)
EACH(rom, gpio);
EACH(rom, rom_a02);
EACH(rom, pc1602lrs);
EACH(rom, rom_cyrillic);
EACH(rom, rom_hebrew);
EACH(rom, rom_a);
EACH(rom, rom_d);
EACH(rom, rom_f);
EACH(rom, rom_i);
EACH(rom, rom_r);
EACH(rom, pcf2119);
EACH(rom, st7032);
EACH(rom, ws0010);
EACH(rom, ws_20x4);
EACH(rom, ws_western);

TEST_F(rom, shows_every_character_of_its_table)
{
	unsigned int code, ch, cell;

	/* A WS0010 has only now been given its ROM. */
	rig_look(RIG);
	for (code = 16; code < 256; code++) {
		ch = rom_char(RIG->state.rom, code);
		/* The Hebrew ROM's ASCII is unconfirmed, so its doubtful corners are drawn. */
		if (!ch || (!strcmp(RIG->state.rom, "hebrew") && (code == '`' || code == '\\' ||
								  (code > 'z' && code < 0x80))))
			continue;

		put_field(RIG->fd, 0, 0, 1, utf8(ch));
		cell = rig_look(RIG)->picture.cell[0];
		ASSERT_GT(LCDSIM_DRAWN, cell) TH_LOG("code 0x%02x", code);
		EXPECT_EQ(ch, rom_char(RIG->state.rom, cell));
	}
}

ON_RIG(text, gpio)

TEST_F(text, raw_codes_pass_unmapped)
{
	put(RIG->fd, utf8(TEXTLCD_RAW_BASE + 0x5c));
	put(RIG->fd, utf8(TEXTLCD_RAW_BASE + 0xf7));
	EXPECT_ROW("¥π");
}

TEST_F(text, an_unknown_rom_gets_plain_ascii_and_the_rest_drawn)
{
	rig_set_attribute(RIG, "rom", "ascii");
	put(RIG->fd, "a°µ\\█");
	EXPECT_ROW("a[°][µ][\\][█]");
}

TEST_F(text, a_voiced_katakana_takes_two_cells_of_one_row)
{
	rig_replace(RIG, "カガ12345678901 パ");
	EXPECT_GLASS("ｶｶﾞ12345678901|ﾊﾟ");
	EXPECT_STREQ("カガ12345678901|パ", rig_read(RIG));
}

TEST_F(text, what_nothing_can_show_is_the_nearest_or_a_question_mark)
{
	rig_replace(RIG, "\xef\xbb\xbfit’s\u200b ḙ 猫🦒");
	EXPECT_ROW("it's e ??");
}

TEST_F(text, too_many_letters_fall_back_and_user_glyphs_are_untouched)
{
	unsigned int slot;

	for (slot = 0; slot < 6; slot++)
		rig_glyph(RIG, slot, HEART);
	rig_replace(RIG, "\1żółć\5");
	EXPECT_ROW("[♥][ż][ó]lc[♥]");

	/* Nor does one that comes later take a slot that is on the screen. */
	put_field(RIG->fd, 0, 0, 1, "é");
	EXPECT_ROW("e[ż][ó]lc[♥]");

	put_field(RIG->fd, 0, 1, 1, "-");
	EXPECT_ROW("e-[ó][ł]c[♥]");
	rig_set(RIG, TEXTLCD_RELEASE_GLYPH, 0);
	EXPECT_ROW("e-[ó][ł][ć][♥]");

	/* A released slot that a cell still shows keeps its shape. */
	rig_set(RIG, TEXTLCD_RELEASE_GLYPH, 5);
	EXPECT_ROW("e-[ó][ł][ć][♥]");
	EXPECT_EQ(0, COUNTS.reshaped);
}

TEST_F(text, a_letter_moves_out_of_a_slot_that_the_user_takes)
{
	put(RIG->fd, "ż");
	rig_glyph(RIG, 7, HEART);
	put(RIG->fd, "\7");
	EXPECT_ROW("[ż][♥]");
	EXPECT_EQ(0, COUNTS.reshaped);
}

TEST_F(text, a_redefined_glyph_changes_where_it_shows)
{
	rig_glyph(RIG, 2, STEPS);
	put(RIG->fd, "\2");
	rig_glyph(RIG, 2, HEART);
	EXPECT_ROW("[♥]");
	EXPECT_LT(0, COUNTS.reshaped);
}

ON_EACH_RIG(slots)
EACH(slots, gpio);
EACH(slots, size_40x4);
EACH(slots, size_16x1_tall);
EACH(slots, pcf2119);
EACH(slots, pcf_16x1);
EACH(slots, st7032);
EACH(slots, st_6_slots);
EACH(slots, ws0010);

TEST_F(slots, never_change_shape_under_a_cell)
{
	char text[LCDSIM_CELLS * 2 + 2], *end;
	unsigned int round, i;

	srand(1);
	for (round = 0; round < 60; round++) {
		end = stpcpy(text, round % 2 ? "\f" : "");
		for (i = rand() % (RIG->state.rows * RIG->state.cols); i; i--)
			end = stpcpy(end, rand() % 4 ? utf8(0x100 + round % 5 * 20 + rand() % 30) : "x");
		rig_replace(RIG, text);
	}

	EXPECT_NE(NULL, strstr(rig_text(RIG), DRAWN));
	EXPECT_EQ(0, COUNTS.reshaped);
}

TEST_HARNESS_MAIN
