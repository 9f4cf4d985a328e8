// SPDX-License-Identifier: GPL-2.0-only
/*
 * Numbers and escape sequences, as programs print them
 */
#include "kselftest_harness.h"

#include "../../tools/ctl/text/text.h"

/* The numbers with spaces between them, or the problem */
static const char *numbers_in(const char *text)
{
	static char result[PROBLEM_MAX];
	struct numbers numbers;
	char *end = result;

	if (!read_numbers(text, &numbers, result))
		return result;
	for (unsigned int i = 0; i < numbers.count; i++)
		end += sprintf(end, "%s%g", i ? " " : "", numbers.value[i]);

	return result;
}

TEST(numbers_come_parted_in_any_usual_way)
{
	static const char * const cases[][2] = {
		{ "10;50;90;", "10 50 90" }, { " 1\t2\r\n3\n", "1 2 3" },
		{ "10,50,90", "10 50 90" },
		{ "10, 50", "10 50" }, { "[1.5, -2, 3e2]", "1.5 -2 300" }, { "1.5,2.5", "1.5 2.5" },
		{ "21,5", "21.5" }, { "1,5;2,25", "1.5 2.25" }, { "0,500", "0.5" },
		{ "3,-4", "3 -4" },
		{ "21°C 22°C", "21 22" }, { "21,5 °C", "21.5" }, { "1 2 3 ms", "1 2 3" },
		{ "5%,6%", "5 6" }, { "−3 +.5", "-3 0.5" }, { "7\u00a0kΩ", "7" },
		{ "10,50,", "10 50" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_STREQ(cases[i][1], numbers_in(cases[i][0]));
	}
}

TEST(what_is_ambiguous_is_refused_by_name)
{
	static const char * const cases[][2] = {
		{ "1 1,500", "'1,500' is ambiguous" }, { "1,234,567", "'1,234,567' is ambiguous" },
		{ "1,234.5", "is ambiguous" }, { "1.234,5", "is ambiguous" },
		{ "1,5, 2,5", "'1,5,' is ambiguous" }, { "900K 1.1M", "'K' and 'M' differ" },
		{ "1 2K 3", "only some numbers have the unit 'K'" },
		{ "1 nan 3", "'nan' is no number" },
		{ "12:30", "'12:30' is no number" }, { "0x10", "'0x10' is no number" },
		{ "1,,3", "lacks a number" }, { "1e999", "too large" }, { "t=5", "is no number" },
		{ "1.2.3", "is no number" }, { " ;", "there is no number" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_NE(NULL, strstr(numbers_in(cases[i][0]), cases[i][1]))
			TH_LOG("%s: %s", cases[i][0], numbers_in(cases[i][0]));
	}
}

/* The cut is at the bar. */
TEST(a_cut_spoils_a_number_unless_it_takes_only_decimals)
{
	static const struct {
		const char *text;
		bool start, end;
	} cases[] = {
		{ "1234|5", true, true }, { "12|.5", false, true }, { "12.3|45", false, true },
		{ "12,3|4", false, true }, { "1,2|34", true, true }, { "192.0.2|.10", true, true },
		{ "12:34|:56", true, true }, { "1.5|e10", true, true },
		{ "1 234| 567", true, true },
		{ "12| 34", false, false }, { "ab|12", false, false }, { "12|ab", false, false },
		{ "-|5", false, true }, { "1|2.5", true, true },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		size_t at = strcspn(cases[i].text, "|");
		char text[32], *end;

		end = text + sprintf(text, "%.*s%s", (int)at, cases[i].text,
				     cases[i].text + at + 1);
		EXPECT_EQ(cases[i].start, cut_spoils_start(text, text + at, end)) TH_LOG("%u", i);
		EXPECT_EQ(cases[i].end, cut_spoils_end(text, text + at, end)) TH_LOG("%u", i);
	}
}

TEST(only_sequences_that_are_well_formed_go)
{
	static const char * const cases[][2] = {
		{ "\e[01;31m\e[Ka\e[m\e[Kb", "ab" }, { "\e[38:5:185ma\e[0m", "a" },
		{ "\e]8;;http://a\e\\b\e]8;;\e\\", "b" }, { "\e]0;title\ac", "c" },
		{ "a\e(B\e[m\017", "a" }, { "\e[?25l\e7a\e8", "a" },
		{ "a\e", "a\e" }, { "\e[1\nb", "\e[1\nb" }, { "\e]0;x\nb", "\e]0;x\nb" },
	};
	struct text text = {};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		text.len = 0;
		text_append(&text, cases[i][0], strlen(cases[i][0]));
		text_strip_escapes(&text);
		EXPECT_STREQ(cases[i][1], text.bytes);
	}
	free(text.bytes);
}

TEST_HARNESS_MAIN
