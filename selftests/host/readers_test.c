// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl's readers: a file gives the same as its clean form, or a clear refusal
 */
#include "kselftest_harness.h"

#include <math.h>

#include "../../tools/ctl/glyphs/glyphs.h"
#include "../../tools/ctl/text/text.h"

#define ART	".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n"
#define NUMBERS	"0, 10, 31, 31, 14, 4, 0, 0"
#define BOX_ART	"#####\n#...#\n#...#\n#...#\n#...#\n#...#\n#...#\n#####\n"
#define BOX	"31, 17, 17, 17, 17, 17, 17, 31"
#define PINS	"2, 3, 4, 5, 6, 7, 8, 9"

static const uint8_t heart[GLYPH_MAX_ROWS] = { 0, 10, 31, 31, 14, 4 };
static const uint8_t box[GLYPH_MAX_ROWS] = { 31, 17, 17, 17, 17, 17, 17, 31 };

#define CASES(name)				\
FIXTURE(name) { };				\
FIXTURE_SETUP(name) { }				\
FIXTURE_TEARDOWN(name) { }			\
FIXTURE_VARIANT(name) {				\
	const char *in;				\
	size_t len;				\
	const char *out;			\
}

#define CASE(fixture, name, in, ...) \
	FIXTURE_VARIANT_ADD(fixture, name) { in, sizeof(in) - 1, __VA_ARGS__ }

CASES(text);
CASE(text, empty, "", "");
CASE(text, line_ends, "a\r\nb\rc\r\r\n\nd", "a\nb\nc\n\nd");
CASE(text, blank_lines_at_the_end, "\na\n\r\n\n\x1a", "\na");
CASE(text, utf8_mark, "\xef\xbb\xbfż", "ż");
CASE(text, windows_1252, "\xe4\x80", "\xe4\x80");
CASE(text, utf16_little, "\xff\xfe\x7c\x01\x3d\xd8\x00\xde\r\0\n\0", "ż😀");
CASE(text, utf16_big, "\xfe\xff\x20\xac\0z", "€z");
CASE(text, utf16_unmarked, "\x1f\x04\x40\x04\n\0", "Пр");
CASE(text, utf32, "\xff\xfe\0\0z\0\0\0", "z");
CASE(text, glyph_bytes_are_not_utf16, "\1\2\1\2\n", "\1\2\1\2");
CASE(text, utf16_or_glyphs, "a\0b\0", "it may be UTF-16 with no byte-order mark; save it as UTF-8");
CASE(text, utf16_cut_short, "\xff\xfez\0y", "its UTF-16 is broken at byte 4; save it as UTF-8");
CASE(text, lone_surrogate, "\xff\xfe\x3d\xd8z\0", "its UTF-16 is broken at byte 2; save it as UTF-8");
CASE(text, spaces_at_the_end, "a\nb\t\n  \t\r\n\u00a0\u3000\n\xa0\n", "a\nb\t");
CASE(text, only_spaces, " \t\n ", " \t");
CASE(text, utf16_big_unmarked, "\x04\x34\x04\x30\0\n", "да");
CASE(text, utf16_one_letter, "\x20\x04\n\0", "Р");
CASE(text, utf16_spaced_letters, "\0a\0 \x01\x7c\0 \x02\x19\0\n", "a ż ș");
CASE(text, utf16_three_alphabets, "\x04\x34\x04\x30\x03\xbc\x01\x7c\0\n", "даμż");

TEST_F(text, gives)
{
	char problem[PROBLEM_MAX];
	struct text text;

	EXPECT_STREQ(variant->out,
		     text_decode(variant->in, variant->len, &text, problem) ? text.bytes : problem);
}

CASES(glyph_bytes);
CASE(glyph_bytes, spaced, "\1 \2 \3 \4\n");
CASE(glyph_bytes, spaced_with_slot_0, "\0 \1 \0\n");
CASE(glyph_bytes, all_slot_0, "\0 \0 \0\n");
CASE(glyph_bytes, one_on_each_row, "\0\n\1\n");
CASE(glyph_bytes, after_spaces, " \1 \2");
CASE(glyph_bytes, on_two_rows, " \1 \2\n\0");
CASE(glyph_bytes, between_letters, "\1a\1b\1\n");
CASE(glyph_bytes, with_no_newline, "\1a\2b");
CASE(glyph_bytes, ending_in_slot_0, "\1a\2b\3c\0\n");
CASE(glyph_bytes, in_threes, "\0\0\0 \0\0\0\n");

TEST_F(glyph_bytes, are_not_taken_for_wide_text)
{
	size_t len = variant->len - (variant->in[variant->len - 1] == '\n');
	char problem[PROBLEM_MAX];
	struct text text;

	ASSERT_TRUE(text_decode(variant->in, variant->len, &text, problem)) TH_LOG("%s", problem);
	ASSERT_EQ(len, text.len);
	EXPECT_EQ(0, memcmp(variant->in, text.bytes, len));
}

TEST(an_options_number_in_any_locale)
{
	static const char * const good[] = {
		"42.5", "42,5", "42,500", "42,5%", "42,5 %", " 42.5\t", "42,5\u00a0%", "42,5\u202f% ",
		"\ufeff42.5", "4,25e1", "+.425e2", ",425e2",
	};
	static const char * const bad[] = {
		"", " ", "%", "42,", "42, 5", "4 2", "4,2,5", "4.2,5", "4,2.5", "42%%", "nan", "42.5.",
	};
	struct number n;

	for (size_t i = 0; i < ARRAY_SIZE(good); i++) {
		EXPECT_EQ(1, read_option(good[i], "%", &n) == 42.5) TH_LOG("%s", good[i]);
	}
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_TRUE(isnan(read_option(bad[i], "%", &n))) TH_LOG("%s", bad[i]);
	}
	EXPECT_EQ(1, read_option("0x2a", "", &n) == 42 && read_option("42.", "", &n) == 42);
}

static bool comma_may_group(const char *text)
{
	struct number n;

	return !isnan(read_option(text, "", &n)) && n.mark == ',' && n.may_group;
}

TEST(a_comma_may_group_only_three_digits_after_a_few)
{
	EXPECT_TRUE(comma_may_group("1,000"));
	EXPECT_TRUE(comma_may_group(" +86,400 "));
	EXPECT_FALSE(comma_may_group("1,5"));
	EXPECT_FALSE(comma_may_group("1.000"));
	EXPECT_FALSE(comma_may_group("0,500"));
	EXPECT_FALSE(comma_may_group("1,500000"));
	EXPECT_FALSE(comma_may_group("1000,500"));
}

CASES(heart);
CASE(heart, art, ART ".....\n");
CASE(heart, seven_rows, ART);
CASE(heart, art_from_windows, "\xef\xbb\xbf.....\r\n.X.x.\r\nXXXXX\r\n*****\r\n_@@@_\r\n--#--\r\n.....");
CASE(heart, art_with_comments, "# A heart {x}\n#\n#comment\n\n; too\n// too\n" ART "..... # cursor\n");
CASE(heart, spaced_art, " . . . . .\n. # . # .\n# # # # #\n\t#####\t\n.###.\n..#..\n.....");
CASE(heart, ones_and_zeros, "00000\n01010\n11111\n11111\n01110\n00100\n00000\n");
CASE(heart, numbers, NUMBERS "\n");
CASE(heart, numbers_in_any_base, "0\n0XA\n0x1F # wide\n0B11111\nb01110\n04\n0\n");
CASE(heart, arduino, "#include <x.h>\n/* heart\n */\nbyte heart[8] = {\n\tB00000,\n\tB01010, // {\n\t0b11111,\n\t0x1f,\xc2\xa0 14, 4, 0, 0,\n};\nlcd.createChar(0, heart);\n");
CASE(heart, plain_pbm, "P1\n# GIMP\n5 8\n0000001010\n1 1 1 1 1\n11111011100010000000\n00000");
CASE(heart, plain_pbm_from_windows, "\xef\xbb\xbfp1\r\n5 7\r\n00000010101111111111011100010000000\r\n");
CASE(heart, raw_pbm, "P4 #c\n5 8\n\0\x50\xf8\xff\x70\x20\0\0");
CASE(heart, utf16, "\377\3760\0 \0001\0000\0 \0003\0001\0 \0003\0001\0 \0001\0004\0 \0004\0 \0000\0");
CASE(heart, art_with_empty_lines, ".....\n\n.#.#.\n#####\n\n#####\n.###.\n..#..\n.....");
CASE(heart, art_in_braces, "it's {\n" ART "} (");
CASE(heart, tuple, "g = (" NUMBERS ")");
CASE(heart, named_like_an_image, "p1 = (" NUMBERS ")");
CASE(heart, python_numbers, "g = [0, 0b0_1010, 0o37, 31, 14, 4, 0,]");
CASE(heart, bytearray, "bytearray([0x00, 0x0A, 0x1F, 31, 14, 4, 0, 0])");
CASE(heart, strings, "g = [\"00000\", '01010', '#####', 'XXXXX', ' *** ', '..#..', '     ']");
CASE(heart, numbers_in_strings, "[\"0x0\", \"0x0A\", \"0b11111\", \"0x1f\", \"0x0e\", \"0x04\", \"0x00\"]");
CASE(heart, json_from_a_table, "[0.0, 10.0, \"31\", \"31\", 14, 4, \"0\"]");
CASE(heart, art_from_markdown, "```text\n" ART "```\n");
CASE(heart, bytes, "g = b'\\x00\\n\\x1f\\37\\x0e\\4\\0\\x00'");
CASE(heart, bytes_in_parts, "g = (b'\\x00\\x0a\\x1f\\x1f'\n  b'\\x0e\\x04\\x00\\x00')");
CASE(heart, c_string, "const char g[] = \"\\x00\\x0a\\x1f\\x1f\\x0e\\x04\\x00\";");
CASE(heart, hex, "g = bytes.fromhex('000a1f1f 0e040000')");
CASE(heart, drawn_in_a_string, "g = \"\"\"\n" ART "\"\"\"");
CASE(heart, json, "{\"name\": \"a [heart\", \"width\": 5, \"size\": [5, 8], \"rows\": [" NUMBERS "]}");
CASE(heart, lists_of_dots, "[[0,0,0,0,0],[0,1,0,1,0],[1,1,1,1,1],[1,1,1,1,1],[0,1,1,1,0],[0,0,1,0,0],[0,0,0,0,0]]");
CASE(heart, list_of_dots, "[0,0,0,0,0, 0,1,0,1,0, 1,1,1,1,1, 1,1,1,1,1, 0,1,1,1,0, 0,0,1,0,0, 0,0,0,0,0, 0,0,0,0,0]");

#define SKETCH \
	"#include <LiquidCrystal.h>\n" \
	"LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2); // it's RS\n" \
	"byte customChar[] = {" NUMBERS "};\n" \
	"void setup() {\n" \
	" lcd.begin(16, 2);\n" \
	" lcd.createChar(0, customChar);\n" \
	" lcd.write((uint8_t)0);\n" \
	" lcd.print(\"}\");\n" \
	"}\n" \
	"void loop() { }"
CASE(heart, sketch, SKETCH);

#define SKETCH_WITH_OTHER_ARRAYS \
	"int ledPins[] = {" PINS "}, at[] = {1, 2, 3};\n" \
	"int tune[] = {262, 196, 196, 220, 196, 0, 247};\n" \
	"byte g[8] = {" NUMBERS "};\n" \
	"void setup() { lcd.createChar(0, g); f(at[1], tune); }"
CASE(heart, sketch_with_other_arrays, SKETCH_WITH_OTHER_ARRAYS);

#define SCRIPT \
	"\"\"\"It's (1\"\"\"\n" \
	"from RPLCD import CharLCD\n" \
	"lcd = CharLCD(pins_data=[" PINS "], d=[1, 2, 3, 4])\n" \
	"g: tuple[int] = (\n" NUMBERS ", # :)\n" \
	")\n" \
	"lcd.create_char(0, g)\n" \
	"lcd.cursor_pos = (0, 16 // 2)\n" \
	"lcd.color = [100, 0, 0]\n" \
	"for i in [" PINS "]:\n" \
	"  lcd.write_string('\\0\\1\\2\\3\\4\\5\\6\\7')"
CASE(heart, script, SCRIPT);

TEST_F(heart, is_read)
{
	struct glyphs glyphs = { .rows = 8, .slots = 8 };
	char problem[PROBLEM_MAX];

	ASSERT_TRUE(glyph_parse(variant->in, variant->len, &glyphs, problem)) TH_LOG("%s", problem);
	EXPECT_EQ(1, glyphs.count);
	EXPECT_EQ(0, memcmp(heart, glyphs.dots[0], sizeof(heart)));
}

CASES(pair);
CASE(pair, drawings, ART "\n" BOX_ART);
CASE(pair, drawings_with_titles, "# heart\n" ART "# box (it's empty)\n" BOX_ART);
CASE(pair, drawings_as_printed, ART ".....\n" BOX_ART);
CASE(pair, lines_of_numbers, "0 10 31 31 14 4 0\n" BOX);
CASE(pair, arrays, "byte a[8] = {" NUMBERS "}; byte b[8] = {" BOX "};");
CASE(pair, flat_array, "char cgram[] = {" NUMBERS ", " BOX "};");
CASE(pair, two_dimensions, "const uint8_t g[2][8] PROGMEM = {\n{" NUMBERS "u},\n{" BOX "},\n};");
CASE(pair, structures, "struct icon g[] = {{\"heart\", 0, {" NUMBERS "}}, {\"box\", 1, {" BOX "}}};");
CASE(pair, macros, "#ifndef G_H\n#define A {" NUMBERS "}\n#define B {" BOX "}\n#endif");
CASE(pair, one_in_a_comment, "a = {" NUMBERS "};\n/* x = {" PINS "}; */ b = {" BOX "};");
CASE(pair, one_not_loaded, "byte a[] = {" NUMBERS "}, b[] = {" BOX "};\nlcd.createChar(0, b);");

#define NESTED_LISTS \
	"font = [\n" \
	" # Char 0\n" \
	" [" NUMBERS "],\n" \
	" [" BOX "],\n" \
	"]\n" \
	"lcd.lcd_load_custom_chars(font)"
CASE(pair, nested_lists, NESTED_LISTS);

CASE(pair, dict, "g = {'heart': (" NUMBERS "), 1: [" BOX "]}");

#define CALLS \
	"lcd.custom_char(0, bytearray([" NUMBERS "]))\n" \
	"lcd.custom_char(1, bytearray([" BOX "]))"
CASE(pair, calls, CALLS);

CASE(pair, json_lines, "[" NUMBERS "]\n[" BOX "]");

TEST_F(pair, is_read_in_order)
{
	struct glyphs glyphs = { .slots = 2 };
	char problem[PROBLEM_MAX];

	for (glyphs.rows = 8; glyphs.rows <= 11; glyphs.rows += 3) {
		ASSERT_TRUE(glyph_parse(variant->in, variant->len, &glyphs, problem))
			TH_LOG("%s", problem);
		EXPECT_EQ(2, glyphs.count);
		EXPECT_EQ(0, memcmp(heart, glyphs.dots[0], sizeof(heart)));
		EXPECT_EQ(0, memcmp(box, glyphs.dots[1], sizeof(box)));
	}
}

CASES(bad);
CASE(bad, empty, "", "it has 0 rows");
CASE(bad, too_many_rows, ART ART ART, "it has 21 rows; a glyph has 7 to 8");
CASE(bad, row_too_wide, ART "######\n", "line 8: '######' is not 5 dots");
CASE(bad, row_too_narrow, "\n.##.\n" ART, "line 2: '.##.' is not 5 dots");
CASE(bad, typing_error_is_no_comment, "#o###\n" ART, "line 1: '#o###' is not 5 dots");
CASE(bad, number_too_large, "{\n0, 0x20, 0 }", "line 2: '0x20' is no row of dots");
CASE(bad, negative_number, "1, -1", "'-1' is no row of dots");
CASE(bad, perhaps_octal, "{ 010, 0, 0, 0, 0, 0, 0, 0 }", "'010' could be decimal, octal or binary");
CASE(bad, open_array, "{" NUMBERS, "has no '}'");
CASE(bad, open_comment, NUMBERS "/*", "a comment has no end");
CASE(bad, wide_pbm, "P4\n8 8\n12345678", "8 dots wide");
CASE(bad, short_pbm, "P4\n5 8\n1234567", "says 8 rows and has 7");
CASE(bad, grey_image, "P5\n5 8\n255\n", "P5 image");
CASE(bad, png, "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0", "it is not text");
CASE(bad, no_slot_left, ART "\n" ART "\n" ART, "line 17: no slot is left for glyph 3");
CASE(bad, short_second_drawing, BOX_ART "\n.....\n", "line 10: it has 1 rows");
CASE(bad, sevens_or_eights, ART ART ART ART ART ART ART ART, "line 1: 56 rows can be cut");
CASE(bad, art_with_a_bracket, "# a (heart)\n##\n", "line 2: '##' is not 5 dots");
CASE(bad, second_array, "a = {" BOX "};\nb = {1, 2, 3,\n32, 5, 6, 7};", "line 3: '32' is no row");
CASE(bad, short_second_array, "a = {" BOX "};\nb = {1, 2, 3};", "line 2: it has 3 rows");
CASE(bad, short_nested_list, "[[" BOX "],\n[1, 2]]", "line 2: it has 2 rows");
CASE(bad, empty_array, "a[8] = {" BOX "};\nb[8] = {};", "line 2: this glyph is empty");
CASE(bad, spare_glyph, "a = {" BOX "};\nb = {99, " NUMBERS "};\ncreateChar(0, a);", "line 2: '99'");
CASE(bad, missing_comma, "[1, 2, 3, 4\n5, 6, 7, 8]", "line 1: a row must be one number");
CASE(bad, fraction, "[1, 2, 3, 4,\n5.5, 6, 7, 8]", "line 2: a row must be one number");
CASE(bad, negative_row, "[1, 2, 3, 4,\n-5, 6, 7, 8]", "line 2: a row must be one number");
CASE(bad, name_for_a_row, "[1, 2, 3, 4, FULL, 6, 7, 8]", "'FULL' is no row");
CASE(bad, narrow_string, "['01110', '01110',\n'0111']", "line 2: '0111' is not 5 dots");
CASE(bad, wide_byte, "\nb'\\0\\0\\0\\0\\0\\0\\0\\x20'", "line 2: the byte 0x20");
CASE(bad, repeated_list, "a = [31] * 8\nb = [" BOX "]", "line 1: this glyph is computed");
CASE(bad, reversed_list, "a = [" NUMBERS "][::-1]", "line 1: this glyph is computed");
CASE(bad, switched_off, "a = {" BOX "};\n#if 0\nb = {" BOX "};\n#endif", "line 3: this glyph depends on an #if");
CASE(bad, perhaps_pins, "a = {" BOX "};\nleds = {" PINS "};\ncreateChar(0, a); f(leds);", "line 2: this list may be no glyph");
CASE(bad, drawing_and_list, ART "(" BOX ")", "line 1: these rows are in no list");
CASE(bad, list_and_drawing, "(" BOX ")\n" BOX_ART, "line 8: these rows are in no list");
CASE(bad, bare_tuple_and_list, "a = " BOX "\nb = (" BOX ")", "line 1: these rows are in no list");
CASE(bad, wrong_bracket, "[" BOX "\n)", "line 2: a ')' closes the '[' of line 1");
CASE(bad, no_glyph, "LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);", "it holds no list of 7 to 8 rows");

TEST_F(bad, glyph_is_refused_with_the_cause)
{
	struct glyphs glyphs = { .rows = 8, .slots = 2 };
	char problem[PROBLEM_MAX];

	ASSERT_FALSE(glyph_parse(variant->in, variant->len, &glyphs, problem));
	EXPECT_NE(NULL, strstr(problem, variant->out)) TH_LOG("%s", problem);
}

TEST_HARNESS_MAIN
