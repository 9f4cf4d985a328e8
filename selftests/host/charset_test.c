// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ROM tables and the Unicode look-ups. ROMs are checked against the
 * simulator's grids, so run this from the selftests directory.
 *
 * EXPECT and ASSERT expand to two statements, so a loop around one needs braces.
 */

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <uchar.h>

#include "kselftest_harness.h"

#include "../../tools/common/rom-samples.h"
#include "fixtures/rom-grid.h"
#include "fixtures/font-glyph.h"

#define LAST_CHAR	0x10ffff
#define DAKUTEN		0x3099
#define HANDAKUTEN	0x309a
#define MAX_STEPS	8
#define WS0010_ROMS	"japanese western1 russian western2 ascii"

#define for_each_char(ch)	for (u32 ch = 0; ch <= LAST_CHAR; ch++)
#define for_each_in(p, text)	for (const char32_t *p = (text); *p; p++)

static int code(const char *rom, u32 ch)
{
	return textlcd_rom_code(textlcd_rom_find(rom, rom), ch);
}

/* What the renderer shows once CGRAM is full */
static u32 fallback(const char *rom, u32 ch)
{
	for (; ch && code(rom, ch) < 0; ch = textlcd_plainer(ch))
		if (textlcd_capital(ch) && code(rom, textlcd_capital(ch)) >= 0)
			return textlcd_capital(ch);

	return ch;
}

static bool is_safe_ascii(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\' && ch != '`';
}

FIXTURE(rom) {
	const struct textlcd_rom *rom;
	u32 grid[TEXTLCD_ROM_CODES];
};

FIXTURE_VARIANT(rom) {
	const char *name;
};

FIXTURE_VARIANT_ADD(rom, a00) { .name = "a00" };
FIXTURE_VARIANT_ADD(rom, a02) { .name = "a02" };
FIXTURE_VARIANT_ADD(rom, 0b) { .name = "0b" };
FIXTURE_VARIANT_ADD(rom, cyrillic) { .name = "cyrillic" };
FIXTURE_VARIANT_ADD(rom, hebrew) { .name = "hebrew" };
FIXTURE_VARIANT_ADD(rom, a) { .name = "a" };
FIXTURE_VARIANT_ADD(rom, d) { .name = "d" };
FIXTURE_VARIANT_ADD(rom, f) { .name = "f" };
FIXTURE_VARIANT_ADD(rom, i) { .name = "i" };
FIXTURE_VARIANT_ADD(rom, r) { .name = "r" };
FIXTURE_VARIANT_ADD(rom, s) { .name = "s" };
FIXTURE_VARIANT_ADD(rom, 0d) { .name = "0d" };
FIXTURE_VARIANT_ADD(rom, japanese) { .name = "japanese" };
FIXTURE_VARIANT_ADD(rom, western1) { .name = "western1" };
FIXTURE_VARIANT_ADD(rom, russian) { .name = "russian" };
FIXTURE_VARIANT_ADD(rom, western2) { .name = "western2" };

FIXTURE_SETUP(rom)
{
	self->rom = textlcd_rom_find(variant->name, variant->name);
	ASSERT_NE(NULL, self->rom);
	ASSERT_EQ(TEXTLCD_ROM_CODES, read_grid(variant->name, self->grid));

	/* The simulator guesses at the rest of this ROM's lower half; the driver must not. */
	if (!strcmp(variant->name, "hebrew"))
		for (int i = 0; i < 0x80; i++)
			if (!is_safe_ascii(i))
				self->grid[i] = 0;
}

FIXTURE_TEARDOWN(rom)
{
}

TEST_F(rom, every_character_on_the_chip_is_found_exactly)
{
	for (int i = 0; i < TEXTLCD_ROM_CODES; i++) {
		int found = textlcd_rom_code(self->rom, self->grid[i]);

		if (!self->grid[i])
			continue;
		ASSERT_GE(found, 0)
			TH_LOG("U+%04X", self->grid[i]);
		EXPECT_EQ(self->grid[i], self->grid[found]);
	}
}

TEST_F(rom, every_code_is_named_as_on_the_chip)
{
	for (int i = 0; i < TEXTLCD_ROM_CODES; i++) {
		EXPECT_EQ(self->grid[i] > U16_MAX ? 0 : self->grid[i], self->rom->chars[i])
			TH_LOG("code %#x", i);
	}
}

static bool is_double(const char *rom, u32 ch, u32 shown)
{
	if (!strcmp(rom, "a00") || !strcmp(rom, "japanese"))
		return textlcd_shape(ch) == U'°' && shown == U'ﾟ';
	if (!strcmp(rom, "cyrillic") || !strcmp(rom, "russian"))
		return ch == U'Ь' && shown == 'b';

	return !strcmp(rom, "a02") && ch == U'Ø' && shown == U'Ф';
}

TEST_F(rom, a_code_is_given_if_and_only_if_the_chip_has_the_shape)
{
	static bool on_chip[LAST_CHAR + 1];

	for (int i = 0; i < TEXTLCD_ROM_CODES; i++)
		on_chip[textlcd_shape(self->grid[i])] = self->grid[i];

	/* Nothing is tabled past the emoji, and the whole range would take seconds. */
	for (u32 ch = 0; ch < 0x20000; ch++) {
		int found = textlcd_rom_code(self->rom, ch);

		ASSERT_EQ(true, found >= -1 && found < TEXTLCD_ROM_CODES);
		if (found < 0) {
			ASSERT_FALSE(on_chip[textlcd_shape(ch)])
				TH_LOG("U+%04X", ch);
		} else if (!is_double(variant->name, ch, self->grid[found])) {
			ASSERT_EQ(textlcd_shape(ch), textlcd_shape(self->grid[found]));
		}
	}
	EXPECT_EQ(-1, textlcd_rom_code(self->rom, 0));
	EXPECT_EQ(-1, textlcd_rom_code(self->rom, 0x100000 + 'A'));
	EXPECT_EQ(-1, textlcd_rom_code(self->rom, LAST_CHAR));
}

TEST_F(rom, spaces_and_the_question_mark_are_at_their_usual_codes)
{
	int offset = self->rom->ascii_moved ? 0x80 : 0;

	EXPECT_EQ('?' + offset, textlcd_rom_code(self->rom, '?'));
	for_each_in(p, U" \u00a0\u2002\u2009\u202f\u3000") {
		EXPECT_EQ(' ' + offset, textlcd_rom_code(self->rom, *p));
	}
}

TEST_F(rom, every_letter_of_the_font_has_a_fallback)
{
	for (u32 ch = U'À'; ch <= U'ґ'; ch++) {
		if (font_glyph(ch)) {
			EXPECT_NE(0, fallback(variant->name, ch))
				TH_LOG("U+%04X", ch);
		}
	}
}

TEST(allowed_roms_are_found_by_name_or_alias_in_any_case)
{
	static const char allowed[] = "a00 a02 cyrillic s";

	EXPECT_STREQ("a00", textlcd_rom_find(allowed, "0A")->name);
	EXPECT_STREQ("a02", textlcd_rom_find(allowed, "0r")->name);
	EXPECT_STREQ("cyrillic", textlcd_rom_find(allowed, "0T")->name);
	EXPECT_STREQ("s", textlcd_rom_find(allowed, "S")->name);
	for (const char *name = "a\0i\0r\0a0\0hebrew\0"; *name; name += strlen(name) + 1) {
		EXPECT_EQ(NULL, textlcd_rom_find(allowed, name));
	}
	EXPECT_EQ(NULL, textlcd_rom_find(allowed, ""));
}

TEST(a00_is_the_japanese_rom_to_a_ws0010_alone)
{
	EXPECT_STREQ("japanese", textlcd_rom_find(WS0010_ROMS, "A00")->name);
	EXPECT_STREQ("a00", textlcd_rom_find("a00 ascii", "a00")->name);
	EXPECT_EQ(NULL, textlcd_rom_find("a00 ascii", "japanese"));
	EXPECT_EQ(NULL, textlcd_rom_find("0d ascii", "a00"));
}

TEST(each_rom_of_a_ws0010_has_the_sheets_font_table_bits)
{
	EXPECT_EQ(0, textlcd_rom_find(WS0010_ROMS, "japanese")->table);
	EXPECT_EQ(1, textlcd_rom_find(WS0010_ROMS, "western1")->table);
	EXPECT_EQ(2, textlcd_rom_find(WS0010_ROMS, "russian")->table);
	EXPECT_EQ(3, textlcd_rom_find(WS0010_ROMS, "western2")->table);
	EXPECT_EQ(0, textlcd_rom_find(WS0010_ROMS, "ascii")->table);
}

TEST(the_ascii_rom_is_true_of_each_default_rom)
{
	const struct textlcd_rom *ascii = textlcd_rom_find("ascii", "ascii");
	u32 grid[TEXTLCD_ROM_CODES];

	for (const char *name = "0d\0a00\0japanese\0"; *name; name += strlen(name) + 1) {
		ASSERT_EQ(TEXTLCD_ROM_CODES, read_grid(name, grid));
		for (int i = 0; i < TEXTLCD_ROM_CODES; i++) {
			EXPECT_TRUE(!ascii->chars[i] || ascii->chars[i] == grid[i])
				TH_LOG("%s, code %#x", name, i);
		}
	}
}

TEST(each_sample_is_what_its_rom_shows)
{
	u32 grid[TEXTLCD_ROM_CODES];
	wchar_t shown[ROM_CODES + 1];

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	for (const struct rom_sample *sample = rom_samples; sample->rom; sample++) {
		ASSERT_EQ(TEXTLCD_ROM_CODES, read_grid(sample->rom, grid));
		ASSERT_EQ(ROM_CODES, mbstowcs(shown, sample->shown, ROM_CODES + 1));
		for (int i = 0; i < ROM_CODES; i++) {
			u32 named = grid[sample->codes[i]];

			EXPECT_TRUE(!named || named == shown[i])
				TH_LOG("%s", sample->rom);
		}
	}
}

TEST(the_ascii_rom_claims_only_safe_codes)
{
	for (int ch = 0; ch < 0xa0; ch++) {
		EXPECT_EQ(is_safe_ascii(ch) ? ch : -1, code("ascii", ch));
	}
}

TEST(units_come_from_the_rom)
{
	EXPECT_EQ(0xdf, code("a00", U'°'));
	EXPECT_EQ(0xe4, code("a00", 0x00b5));	/* micro sign, as mu */
	EXPECT_EQ(0xb5, code("a02", 0x03bc));	/* mu, as micro sign */
	EXPECT_EQ(0xf4, code("a00", 0x2126));	/* ohm sign */
	EXPECT_EQ(0xf6, code("a00", U'∑'));
}

TEST(sharp_s_is_never_shown_as_beta)
{
	EXPECT_EQ(-1, code("a00", U'ß'));
	EXPECT_EQ(-1, code("0b", U'ß'));
	EXPECT_EQ('s', fallback("a00", U'ß'));
}

TEST(look_alikes_serve_in_both_directions)
{
	EXPECT_EQ(0xcb, code("a02", U'Ё'));
	EXPECT_EQ(0xa2, code("cyrillic", U'Ë'));
	EXPECT_EQ(0xdc, code("0b", U'Ф'));
	EXPECT_EQ(0xd8, code("a02", U'Φ'));
	EXPECT_EQ(0xd8, code("a02", U'Ø'));
	EXPECT_EQ(0xc1, code("s", U'Ａ'));
}

TEST(russian_roms_hold_the_whole_alphabet)
{
	for (u32 ch = U'А'; ch <= U'я'; ch++) {
		EXPECT_GE(code("cyrillic", ch), 0);
		EXPECT_GE(code("russian", ch), 0);
		EXPECT_GE(code("s", ch), 0);
	}
}

TEST(full_width_katakana_take_the_half_width_codes)
{
	int expected = 0xa1;

	for_each_in(p, U"。「」、・ヲァィゥェォャュョッー"
		       U"アイウエオカキクケコサシスセソ"
		       U"タチツテトナニヌネノハヒフヘホ"
		       U"マミムメモヤユヨラリルレロワン゛゜") {
		EXPECT_EQ(expected++, code("a00", *p));
	}
	EXPECT_EQ(0xde, code("a00", DAKUTEN));
	EXPECT_EQ(0xdf, code("a00", HANDAKUTEN));
}

TEST(a_shape_is_its_own_shape_and_its_look_alikes_are_all_found)
{
	for_each_char(ch) {
		ASSERT_EQ(textlcd_shape(ch), textlcd_shape(textlcd_shape(ch)));
	}

	/* The list is walked in order and the shape is bisected: they agree if it is sorted. */
	for (u32 shape = 0; shape <= U16_MAX; shape++) {
		unsigned int pos = 0;
		u32 alike;

		while ((alike = textlcd_next_alike(shape, &pos)))
			ASSERT_EQ(shape, textlcd_shape(alike));
	}
}

TEST(invisible_characters_take_no_cell)
{
	for_each_in(p, U"\u00ad\u0483\u05b0\u05bf\u05c1\u05c4\u05c7\u0610\u061c\u064e\u0670"
		       U"\u0e31\u0e34\u0e48\u180b\u1ab0\u1dc0\u200b\u200c\u200d\u200f\u202c"
		       U"\u2060\u2069\u20e3\u2de0\u302a\ufb1e\ufe0f\ufe20\ufeff"
		       U"\U000e007f\U000e0100") {
		EXPECT_TRUE(textlcd_is_zero_width(*p))
			TH_LOG("U+%04X", *p);
	}

	for_each_in(p, U" a\u00a0\u0301\u05be\u05d0\u200a\u2010\u3099\u309a\U0010ffff") {
		EXPECT_FALSE(textlcd_is_zero_width(*p))
			TH_LOG("U+%04X", *p);
	}
}

TEST(accents_are_one_block)
{
	EXPECT_FALSE(textlcd_is_accent(0x02ff));
	EXPECT_TRUE(textlcd_is_accent(0x0300));
	EXPECT_TRUE(textlcd_is_accent(0x036f));
	EXPECT_FALSE(textlcd_is_accent(0x0370));
}

TEST(a_letter_and_its_accents_compose)
{
	EXPECT_EQ(U'é', textlcd_compose('e', 0x0301));
	EXPECT_EQ(U'Ą', textlcd_compose('A', 0x0328));
	EXPECT_EQ(U'ș', textlcd_compose('s', 0x0326));
	EXPECT_EQ(U'й', textlcd_compose(U'и', 0x0306));
	EXPECT_EQ(U'ΐ', textlcd_compose(textlcd_compose(U'ι', 0x0308), 0x0301));
	EXPECT_EQ(U'≠', textlcd_compose('=', 0x0338));
	EXPECT_EQ(0, textlcd_compose('q', 0x0301));
	EXPECT_EQ(0, textlcd_compose(0x10000 + 'e', 0x0301));
}

TEST(whatever_composes_comes_apart_again)
{
	int count = 0;

	for (u32 base = 0; base < 0x500; base++) {
		for (u32 mark = 0x0300; mark <= 0x036f; mark++) {
			u32 ch = textlcd_compose(base, mark), found = 0;

			if (!ch)
				continue;
			count++;
			EXPECT_EQ(base, textlcd_decompose(ch, &found));
			EXPECT_EQ(mark, found);
		}
	}
	EXPECT_LT(500, count);
}

TEST(only_voiced_kana_split_and_they_compose_again)
{
	u32 mark = 0;
	int count = 0;

	for_each_char(ch) {
		u32 base = textlcd_split_voiced(ch, &mark);

		if (!base)
			continue;
		count++;
		ASSERT_TRUE(ch >= U'が' && ch <= U'ヾ');
		EXPECT_EQ(ch, textlcd_compose(base, mark));
	}
	EXPECT_EQ(58, count);

	EXPECT_EQ(U'ハ', textlcd_split_voiced(U'パ', &mark));
	EXPECT_EQ(HANDAKUTEN, mark);
	EXPECT_EQ(U'ウ', textlcd_split_voiced(U'ヴ', &mark));
	EXPECT_EQ(DAKUTEN, mark);
}

TEST(getting_plainer_always_ends)
{
	for_each_char(start) {
		u32 ch = start;

		for (int step = 0; ch && step < MAX_STEPS; step++)
			ch = textlcd_plainer(ch);
		ASSERT_EQ(0, ch)
			TH_LOG("U+%04X", start);
	}
}

TEST(the_nearest_plain_character_stands_in)
{
	const char32_t *from = U"ńłßđ’“—…←↑→↓▁█╔ếựμжέ{€ｰ";
	const char *to = "nlsd'\"-_<^>v_#+euuze(E-";

	for_each_in(p, from) {
		EXPECT_EQ(*to++, fallback("ascii", *p));
	}
	EXPECT_EQ(0, fallback("ascii", U'千'));
}

TEST(no_stand_in_makes_a_number_signed_or_fractional)
{
	for_each_in(p, U"~≈±¬¯·•…↔⁺⁻₊₋‚†") {
		EXPECT_EQ(NULL, memchr("+-.,", fallback("ascii", *p), 4)) TH_LOG("U+%04X", *p);
	}
}

TEST(every_vietnamese_letter_and_box_character_has_a_fallback)
{
	for (u32 ch = U'Ạ'; ch <= U'ỹ'; ch++) {
		EXPECT_NE(NULL, memchr(ch & 1 ? "aeiouy" : "AEIOUY", fallback("ascii", ch), 6));
	}
	for (u32 ch = U'─'; ch <= U'▕'; ch++) {
		EXPECT_NE(0, fallback("ascii", ch));
	}
}

TEST(a_letter_stays_in_its_script_if_the_rom_allows)
{
	EXPECT_EQ('A', fallback("d", 'a'));
	EXPECT_EQ(U'Ж', fallback("a02", U'ж'));
	EXPECT_EQ(U'Й', fallback("a02", U'й'));
	EXPECT_EQ(U'Λ', fallback("s", U'λ'));
	EXPECT_EQ(U'ア', fallback("a00", U'あ'));
}

TEST(stray_bytes_are_read_as_windows_1252)
{
	const char32_t *high = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd"
			       U"\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

	for (u32 byte = 0; byte <= 0xff; byte++) {
		EXPECT_EQ(byte >= 0x80 && byte < 0xa0 ? *high++ : byte, textlcd_from_cp1252(byte));
	}
}

TEST_HARNESS_MAIN
