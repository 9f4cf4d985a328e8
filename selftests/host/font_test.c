// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font, and the stand-ins that lead to its symbols.
 *
 * EXPECT and ASSERT expand to two statements, so a loop around one needs braces.
 */

#include <uchar.h>

#include "kselftest_harness.h"

#include "../../driver/render/charset.h"
#include "../../driver/render/font.h"
#include "../../driver/render/view.h"
#include "fixtures/font-glyph.h"

/* Nothing is tabled past the emoji. */
#define LAST_TABLED	0x1ffff
#define MAX_STEPS	4

#define for_each_char(ch)	for (u32 ch = 0; ch <= LAST_TABLED; ch++)
#define for_each_in(p, text)	for (const char32_t *p = (text); *p; p++)

static const struct {
	u32 first, last;
} promised[] = {
	{ 0x0020, 0x007e }, { 0x00a0, 0x017f }, { 0x0384, 0x038a }, { 0x038c, 0x038c },
	{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce }, { 0x0400, 0x045f }, { 0x0490, 0x0491 },
	{ 0x05d0, 0x05ea }, { 0x2074, 0x207b }, { 0x207f, 0x208b }, { 0x2153, 0x215e },
	{ 0x2190, 0x2199 }, { 0x2460, 0x2469 }, { 0x2580, 0x2595 }, { 0xff61, 0xff9f },
};

TEST(the_font_covers_what_is_promised)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(promised); i++) {
		for (u32 ch = promised[i].first; ch <= promised[i].last; ch++) {
			EXPECT_NE(NULL, font_glyph(ch))
				TH_LOG("U+%04X", ch);
		}
	}

	for_each_in(p, U"€─│┌┐└┘├┤┬┴┼"
		       U"♥●○■□▲▼◀▶✓…•℃№≤≥≠♪") {
		EXPECT_NE(NULL, font_glyph(*p));
	}
}

TEST(the_font_covers_what_status_lines_hold)
{
	for_each_in(p, U"⓪‰₹₽₿₩₪₺₴"
		       U"☀☁⛅🌦🌧⛈🌨🌫❄⚡☂🌙💨🌡💧"
		       U"🌒🌓🌗🌘⏸⏭⏮⏩⏪⏯⏏🔀🔁🔊🔇♫"
		       U"⚠🔔🔋🪫🔌🔒🔓🔑📶🛜⏰⌛✉☎🏠"
		       U"⚙★☆✗⛔ℹ⏻🔥💡👤👪👍👎☹⚑♡"
		       U"年月日時分秒午前後円千万"
		       U"火水木金土曜天周星期一二三四五六"
		       U"アンッー。「」、゛゜") {
		EXPECT_NE(NULL, font_glyph(*p))
			TH_LOG("U+%04X", *p);
	}
}

TEST(the_font_covers_small_vietnamese_and_pinyin_letters)
{
	for (u32 ch = U'ạ'; ch <= U'ỹ'; ch += 2) {
		EXPECT_NE(NULL, font_glyph(ch))
			TH_LOG("U+%04X", ch);
	}
	for_each_in(p, U"ơưǎǐǒǔǖǘǚǜ"
		       U"ƠƯẠẢẤẦẨẪẬẶẸẺẼỆỈỊỌỎỘ"
		       U"ỚỜỞỠỢỤỦỨỪỬỮỰỲỴỶỸ") {
		EXPECT_NE(NULL, font_glyph(*p))
			TH_LOG("U+%04X", *p);
	}
}

TEST(the_font_has_nothing_for_other_characters)
{
	EXPECT_EQ(NULL, font_glyph(0));
	for_each_in(p, U"\n\x7f\x80猫\U00010041\U0010ffff") {
		EXPECT_EQ(NULL, font_glyph(*p));
	}
}

TEST(look_alikes_share_one_glyph)
{
	const char32_t *pairs = U"AАAΑËЁΦФΠПΓГµμÐĐκкïїșş▌▋";

	for (; *pairs; pairs += 2) {
		EXPECT_EQ(font_glyph(pairs[0]), font_glyph(pairs[1]));
	}
}

TEST(separate_glyphs_have_different_dots)
{
	static u32 seen[LAST_TABLED + 1];
	int count = 0;

	for_each_char(ch) {
		const u8 *glyph = font_glyph(ch);

		if (!glyph || textlcd_shape(ch) != ch)
			continue;
		for (int i = 0; i < count; i++) {
			EXPECT_NE(0, memcmp(glyph, font_glyph(seen[i]), TEXTLCD_FONT_ROWS))
				TH_LOG("U+%04X and U+%04X", ch, seen[i]);
		}
		seen[count++] = ch;
	}
}

TEST(a_glyph_names_its_shape_and_fits_into_a_look)
{
	for_each_char(ch) {
		unsigned int number = textlcd_font_number(ch);

		ASSERT_GT(BIT(TEXTLCD_LOOK_BITS), number);
		if (number) {
			ASSERT_EQ(textlcd_shape(ch), textlcd_font_char(number));
		}
	}
}

/* One is lost if it is outside its file's ranges, drawn twice, or a look-alike of another. */
TEST(every_glyph_that_is_drawn_can_be_found)
{
	static const struct textlcd_font_part *const parts[] = {
		&textlcd_font_latin, &textlcd_font_greek_cyrillic, &textlcd_font_symbols,
		&textlcd_font_vietnamese, &textlcd_font_hebrew, &textlcd_font_cjk,
		&textlcd_font_numbers, &textlcd_font_pictures,
	};

	for (unsigned int p = 0; p < ARRAY_SIZE(parts); p++) {
		for (unsigned int n = 0; n < parts[p]->count * STRIP_GLYPHS; n++) {
			unsigned int strip = n / STRIP_GLYPHS, i = n % STRIP_GLYPHS;
			const u8 *glyph = parts[p]->strips[strip].glyphs[i];
			u32 ch = parts[p]->strips[strip].chars[i];

			EXPECT_EQ(ch ? glyph : NULL, font_glyph(ch))
				TH_LOG("U+%04X", ch);
		}
	}
}

static int dots_apart(const u8 *a, const u8 *b)
{
	int count = 0;

	for (int row = 0; row < TEXTLCD_FONT_ROWS; row++)
		count += hweight32(a[row] ^ b[row]);

	return count;
}

/* Letters such as O and З are like digits in any font, so this starts after them. */
TEST(no_symbol_is_within_a_row_of_dots_of_a_digit)
{
	for (u32 ch = 0x0590; ch <= LAST_TABLED; ch++) {
		const u8 *glyph = font_glyph(ch);

		if (!glyph || textlcd_shape(ch) < 0x0590)
			continue;
		for_each_in(digit, U"0123456789") {
			EXPECT_GT(dots_apart(glyph, font_glyph(*digit)), 5)
				TH_LOG("U+%04X and %c", ch, *digit);
		}
	}
}

TEST(lowered_digits_are_the_raised_ones_moved_down)
{
	for (int i = 0; i < 9; i++) {
		const u8 *raised = font_glyph(U"¹²³⁴⁵⁶⁷⁸⁹"[i]);
		const u8 *lowered = font_glyph(U'₁' + i);

		for (int row = 0; row < TEXTLCD_FONT_ROWS; row++) {
			EXPECT_EQ(raised[row], lowered[(row + 3) % TEXTLCD_FONT_ROWS]);
		}
	}
}

TEST(letters_of_one_alphabet_never_share_a_glyph)
{
	static const u32 alphabets[][2] = {
		{ U'À', U'ď' }, { U'Đ', U'ſ' }, { U'Ά', U'ώ' }, { U'Ѐ', U'ґ' },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (u32 a = alphabets[i][0]; a <= alphabets[i][1]; a++) {
			for (u32 b = alphabets[i][0]; font_glyph(a) && b < a; b++) {
				EXPECT_NE(font_glyph(a), font_glyph(b))
					TH_LOG("U+%04X and U+%04X", a, b);
			}
		}
	}

	EXPECT_NE(font_glyph(U'ß'), font_glyph(U'β'));
}

TEST(bars_grow_by_one_row_or_column)
{
	static const u8 columns[] = { 0x10, 0x18, 0x1c, 0x1e };

	for (int row = 0; row < TEXTLCD_FONT_ROWS; row++) {
		for (int i = 0; i < TEXTLCD_FONT_ROWS; i++) {
			EXPECT_EQ(row >= 7 - i ? 0x1f : 0, font_glyph(U'▁' + i)[row]);
		}
		for (int i = 0; i < 4; i++) {
			EXPECT_EQ(columns[i], font_glyph(U"▏▍▋▊"[i])[row]);
		}
	}
}

TEST(symbols_that_say_the_same_lead_to_one)
{
	const char32_t *pairs = U"₩W⏹■⏺●⏩>⚠!✅✓❌✗⭐★➡→❶①"
				U"🌞☀🌤⛅🌩⛈🔐🔒🎵♪📞☎"
				U"😀☺👩👤💚♥🩷♥";

	for (; *pairs; pairs += 2) {
		EXPECT_EQ(pairs[1], textlcd_plainer_symbol(pairs[0]));
	}
	for_each_in(p, U"a5‰⁵⅓①猫\U0010ffff") {
		EXPECT_EQ(0, textlcd_plainer_symbol(*p));
	}
}

TEST(stand_ins_are_drawn_are_no_part_of_a_number_and_end)
{
	for_each_char(start) {
		u32 ch = start;

		for (int step = 0; (ch = textlcd_plainer_symbol(ch)); step++) {
			ASSERT_LT(step, MAX_STEPS)
				TH_LOG("U+%04X", start);
			EXPECT_NE(NULL, font_glyph(ch))
				TH_LOG("U+%04X", start);
			EXPECT_FALSE(ch < 0x80 && strchr("0123456789.,-+", ch))
				TH_LOG("U+%04X", start);
		}
	}
}

TEST_HARNESS_MAIN
