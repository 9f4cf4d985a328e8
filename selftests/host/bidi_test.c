// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl's visual order, against examples and against Unicode's own data
 *
 * Editors reorder Hebrew too, so in the examples A to Z stand for its letters, and
 * "^C" for a real C.
 */
#include "kselftest_harness.h"

#include "../../tools/ctl/text/bidi-chars.h"
#include "../../tools/ctl/text/bidi.h"

#define UNICODE		"/usr/share/unicode/"
#define LRM		"\u200e"
#define RLM		"\u200f"
#define LRO		"\xe2\x80\xad"
#define ZWJ		"\u200d"
#define ALEF		0x05d0
#define MAX_CHARS	256

static struct text hebrew(const char *in)
{
	struct text text = {};

	text_append(&text, "", 0);
	for (; *in; in++) {
		if (*in >= 'A' && *in <= 'Z') {
			text_append_char(&text, ALEF + *in - 'A');
			continue;
		}
		in += in[0] == '^' && in[1] >= 'A' && in[1] <= 'Z';
		text_append(&text, in, 1);
	}

	return text;
}

/* Whether the first @len bytes of @in show as @expected */
static bool shows(struct text in, size_t len, const char *mark, struct text expected)
{
	struct text out = {};
	struct paragraph p;
	bool same;

	bidi_open(&p, in.bytes, in.bytes + in.len);
	bidi_append(&p, in.bytes, in.bytes + len, mark, &out);
	bidi_close(&p);
	same = out.len == expected.len && !memcmp(out.bytes, expected.bytes, out.len);
	if (!same)
		printf("# expected '%s', got '%s'\n", expected.bytes, out.bytes);
	free(in.bytes);
	free(out.bytes);
	free(expected.bytes);

	return same;
}

#define SHOWS(in, out) do {					\
	struct text text = hebrew(in);				\
								\
	EXPECT_TRUE(shows(text, text.len, "", hebrew(out)));	\
} while (0)

#define CUT(kept, lost, out) \
	EXPECT_TRUE(shows(hebrew(kept lost), hebrew(kept).len, "…", hebrew(out)))

TEST(text_with_no_right_to_left_letter_is_left_alone)
{
	SHOWS("", "");
	SHOWS("(a) -3 \xe4\x80\1 ١ ٢ ", "(a) -3 \xe4\x80\1 ١ ٢ ");
}

TEST(the_first_letter_gives_the_direction)
{
	SHOWS("ABC def!", "!def CBA");
	SHOWS("def ABC!", "def CBA!");
	SHOWS("1. ABC", "CBA .1");
	SHOWS("-3 ABC", "CBA -3");
	SHOWS("-3°^C ABC", "-3°^C CBA");
	SHOWS(LRM "ABC def!", LRM "CBA def!");
	SHOWS(RLM "def ABC!", "!CBA def" RLM);
	SHOWS("\u0627\u0628 50%", "50% \u0628\u0627");
}

TEST(a_leading_override_keeps_the_written_order)
{
	SHOWS(LRO "25 (CBA)", LRO "25 (CBA)");
	SHOWS("\ufeff" LRO "CBA", "\ufeff" LRO "CBA");
}

TEST(numbers_show_as_they_are_written)
{
	static const char * const numbers[] = {
		"25", "-3.5", "+7", "−2", "–2", "±1", ".5", "-.5", "12:30", "50%", "21°^C",
		"-21°", "21℃", "21\xb0", "1/2", "5½", "½", "5²", "10⁻³", "2^8", "1e-3", "3x4",
		"20.12.2026", "2026-12-20", "20/12/26", "1,000", "1'000", "1\u2009000", "$5", "-$5",
		"5₪", "10-20", "5–7", "5→7", "50%-60%", "9km/h", "10.0.0.1:80", "-١٢",
	};
	char in[64], out[64];
	size_t i;

	for (i = 0; i < sizeof(numbers) / sizeof(*numbers); i++) {
		sprintf(in, "AB %s CD", numbers[i]);
		sprintf(out, "DC %s BA", numbers[i]);
		SHOWS(in, out);
		sprintf(in, RLM "%s AB", numbers[i]);
		sprintf(out, "BA %s" RLM, numbers[i]);
		SHOWS(in, out);
		sprintf(in, "x AB:%s, y", numbers[i]);
		sprintf(out, "x %s:BA, y", numbers[i]);
		SHOWS(in, out);
	}
}

TEST(punctuation_beside_a_number_is_no_part_of_it)
{
	SHOWS("A-12:30", "12:30-A");
	SHOWS("A--3", "-3-A");
	SHOWS("AB - 3.", ".3 - BA");
	SHOWS("AB...5", "5...BA");
	SHOWS("AB 1, 2", "2 ,1 BA");
	SHOWS("AB 21 °^C", "°^C 21 BA");
	SHOWS("AB 5km away", "5km away BA");
	SHOWS("A 🌡21°💧50%", "50%💧21°🌡 A");
}

TEST(brackets_and_relations_are_mirrored)
{
	SHOWS("AB (CD) [-1]", "[-1] (DC) BA");
	SHOWS("AB f(x)", "f(x) BA");
	SHOWS("A < 5 «B» ≤", "≥ «B» 5 > A");
	SHOWS("\xabZ\xbb", "\xabZ\xbb");
}

TEST(what_makes_one_picture_stays_together)
{
	SHOWS("A\u05b8\u05bcZ", "ZA\u05b8\u05bc");
	SHOWS("\u0301YZ", "\u0301ZY");
	SHOWS("A ☀\ufe0f👍🏽 B", "B 👍🏽☀\ufe0f A");
	SHOWS("A👨" ZWJ "👩" ZWJ "👧B", "B👨" ZWJ "👩" ZWJ "👧A");
	SHOWS("A" ZWJ "B", "BA" ZWJ);
	SHOWS("A 🇮🇱 B", "B 🇮🇱 A");
	SHOWS("\1\2\uf008 AB", "BA \1\2\uf008");
}

TEST(new_neighbours_do_not_merge)
{
	SHOWS("Z \xe4t\xe9 \x80", "\x80 \xe4t\xe9 Z");
	SHOWS("Z\xa9\xd7", "\xd7" BIDI_SEPARATOR "\xa9Z");
	SHOWS("Z👩👨" ZWJ, "👨" ZWJ BIDI_SEPARATOR "👩Z");
	CUT("Z\xa9\xd7", "\u05bf", "…\xd7" BIDI_SEPARATOR "\xa9Z");
}

TEST(the_cut_mark_is_where_reading_ends)
{
	CUT("AB C", "D", "…C BA");
	CUT("AB 12", "34", "12… BA");
	CUT("AB 12", " CD", "…12 BA");
	CUT("ab CD", "E", "ab …DC");
	CUT("ab", " CD", "ab…");
	CUT("", "AB", "…");
}

static size_t read_field(char *field, int base, uint32_t numbers[MAX_CHARS])
{
	size_t count = 0;
	char *word;

	while ((word = strsep(&field, " ")) && count < MAX_CHARS)
		numbers[count++] = *word == 'x' ? UINT32_MAX : strtoul(word, NULL, base);

	return count;
}

static bool is_explicit(uint32_t ch)
{
	return (ch >= 0x202a && ch <= 0x202e) || (ch >= 0x2066 && ch <= 0x2069);
}

/* Unicode's test leaves out the characters that rule X9 removes, so they are not sent. */
static bool conforms(const uint32_t *chars, size_t count, int direction, char *level_field,
		     char *order_field)
{
	uint32_t levels[MAX_CHARS], order[MAX_CHARS], bases[MAX_CHARS], ch;
	size_t i, n, shown = read_field(order_field, 10, order);
	struct text in = {}, out = {};

	read_field(level_field, 10, levels);
	text_append_char(&in, direction ? 0x200f : 0x200e);
	for (i = 0; i < count; i++)
		if (levels[i] != UINT32_MAX)
			text_append_char(&in, chars[i]);

	/* It also leaves L3 and L4 to us: marks go after their base, which may be mirrored. */
	for (i = 0, n = MAX_CHARS; i < count; i++) {
		if (bidi_class(chars[i]) != NSM)
			n = i;
		bases[i] = n;
	}
	if (!direction)
		text_append_char(&out, 0x200e);
	for (i = 0; i < shown; i++) {
		for (n = order[i]; n < count && bases[n] == order[i]; n++) {
			ch = levels[n] % 2 ? bidi_mirror(chars[n]) : chars[n];
			if (levels[n] != UINT32_MAX)
				text_append_char(&out, ch);
		}
	}
	if (direction)
		text_append_char(&out, 0x200f);

	return shows(in, in.len, "", out);
}

static bool is_digit(uint32_t ch)
{
	return bidi_class(ch) == EN || bidi_class(ch) == AN;
}

/* lcdctl differs on purpose for explicit codes, "1-2", "1*2" and Arabic digits alone. */
static bool is_covered(const uint32_t *chars, size_t count, bool rtl)
{
	bool arabic_digit = false;
	size_t i;

	for (i = 0; i < count; i++) {
		if (is_explicit(chars[i]))
			return false;
		if (i >= 2 && is_digit(chars[i - 2]) && is_digit(chars[i]) &&
		    (chars[i - 1] == '-' || chars[i - 1] == '*'))
			return false;
		arabic_digit |= bidi_class(chars[i]) == AN;
		rtl |= bidi_class(chars[i]) == R;
	}

	return rtl || !arabic_digit;
}

TEST(unicodes_own_cases_pass)
{
	FILE *file = fopen(UNICODE "BidiCharacterTest.txt", "r");
	unsigned int number = 0, ran = 0;
	char line[4096], *rest, *levels;
	uint32_t chars[MAX_CHARS];
	size_t count;
	int direction;

	ASSERT_NE(NULL, file);
	while ((rest = fgets(line, sizeof(line), file))) {
		number++;
		if (*line == '#' || *line == '\n')
			continue;

		count = read_field(strsep(&rest, ";"), 16, chars);
		strsep(&rest, ";");
		direction = atoi(strsep(&rest, ";"));
		levels = strsep(&rest, ";");
		if (!is_covered(chars, count, direction))
			continue;

		ran++;
		EXPECT_TRUE(conforms(chars, count, direction, levels, rest))
			TH_LOG("line %u", number);
	}
	fclose(file);
	printf("# %u cases\n", ran);
	EXPECT_GT(ran, 90000);
}

TEST(all_right_to_left_letters_are_known_and_no_others)
{
	FILE *file = fopen(UNICODE "UnicodeData.txt", "r");
	unsigned int ch, letters = 0;
	char line[512], class[4];

	ASSERT_NE(NULL, file);
	while (fgets(line, sizeof(line), file)) {
		ASSERT_EQ(2, sscanf(line, "%x;%*[^;];%*[^;];%*[^;];%3[^;]", &ch, class));
		if (!strcmp(class, "R") || !strcmp(class, "AL")) {
			letters++;
			EXPECT_EQ(R, bidi_class(ch))
				TH_LOG("U+%04X", ch);
		} else if (!strcmp(class, "L") || ch <= 0xffff) {
			EXPECT_NE(R, bidi_class(ch))
				TH_LOG("U+%04X", ch);
		}
	}
	fclose(file);
	EXPECT_GT(letters, 2000);
}

TEST(mirror_images_are_unicodes)
{
	FILE *file = fopen(UNICODE "BidiMirroring.txt", "r");
	unsigned int ch, image, listed = 0, ours = 0;
	char line[512];

	ASSERT_NE(NULL, file);
	while (fgets(line, sizeof(line), file))
		listed += sscanf(line, "%x; %x", &ch, &image) == 2 && bidi_mirror(ch) == image;
	fclose(file);
	for (ch = 0; ch <= 0xffff; ch++)
		ours += bidi_mirror(ch) != ch;
	EXPECT_EQ(listed, ours);
	EXPECT_GT(ours, 128);
}

TEST_HARNESS_MAIN
