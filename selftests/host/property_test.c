// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded properties of pages, parser, screen and render
 */
#include "kselftest_harness.h"

#include "fixtures/model.h"

#define SEEDS	600

static const char * const pieces[] = {
	"a", "Z", " ", "word ", "\n", "\r\n", "\r", "\b", "\t", "\1", "\7", "~", "\\", "°",
	"ガ", "ぱ", "㎑", "ệ", "\u200d", "🏽", "😀",
	"ą", "ę", "ł", "ż", "ź", "ć", "ń", "ś", "Ж", "щ", "ю", "λ",
	"€", "▁", "▃", "▅", "▇", "e\xcc\x81", "\xcc\x88", "\xef\xbb\xbf",
	"\xef\x80\x83", "\xe4", "\xf0\x9f", "\x80", "\033", "\033[", ";", "3", "\033[2;5H",
	"\033[A", "\033[99C", "\033[K", "\033[1J", "\033[31m", "\033[?25h", "\033[?7l",
	"\033[?7h", "\0337", "\0338", "\033M", "\033D", "\033]0;title\7", "\033[LL", "\033[LR",
	"\033[Lx3y1;", "\033[LG30a151f;", "\033[LB", "\033[Lk", "\033[2@", "\033[P", "\033[1L",
	"\033[M", "\033[3b", "\033[2;3r", "\033[r", "\033[S", "\033[4h", "\033[4l", "\033(0",
	"\033(B", "a {longer} run of text",
};

static const char * const rare_pieces[] = {
	"\f", "\033c", "\033[Ln", "\033[LN", "\033[LF", "\033[Ld", "\033[LD", "\033[LI",
};

static size_t random_text(u8 *text, size_t room)
{
	const char *piece;
	size_t len = 0;

	for (;;) {
		piece = rand() % 100 ? pieces[rand() % ARRAY_SIZE(pieces)] :
				       rare_pieces[rand() % ARRAY_SIZE(rare_pieces)];
		if (len + strlen(piece) > room)
			return len;
		memcpy(text + len, piece, strlen(piece));
		len += strlen(piece);
	}
}

/* Whole, or in random pieces with a paint after each. */
static void play(struct model *m, unsigned int seed, const u8 *text, size_t len, bool cut)
{
	unsigned int file = seed % 5 ? 0 : MODEL_FILES - 1;
	size_t piece;

	model_start(m, seed, seed / MODEL_SHAPES);
	textlcd_parse(&m->file[1], (const u8 *)"old żółć", strlen("old żółć"));
	model_paint(m);

	model_open(m, file, seed % 3);
	for (; len; text += piece, len -= piece) {
		piece = cut ? min(len, (size_t)(1 + rand() % 6)) : len;
		textlcd_parse(&m->file[file], text, piece);
		model_paint(m);
	}
	model_close(m, file);
	model_paint(m);
}

TEST(however_a_stream_is_cut_the_result_is_the_same)
{
	static struct model_glass whole_glass, cut_glass;
	static struct model whole, cut;
	char whole_text[TEXTLCD_SNAPSHOT_MAX], cut_text[TEXTLCD_SNAPSHOT_MAX];
	unsigned int seed;
	u8 text[200];
	size_t len;

	for (seed = 0; seed < SEEDS; seed++) {
		srand(seed);
		len = random_text(text, sizeof(text));
		play(&whole, seed, text, len, false);
		play(&cut, seed, text, len, true);

		model_look(&whole, &whole_glass);
		model_look(&cut, &cut_glass);
		ASSERT_EQ(0, memcmp(&whole_glass, &cut_glass, sizeof(cut_glass)))
			TH_LOG("seed %u", seed);

		len = textlcd_screen_snapshot(&whole.pages.main->screen, whole_text);
		ASSERT_EQ(len, textlcd_screen_snapshot(&cut.pages.main->screen, cut_text));
		ASSERT_EQ(0, memcmp(whole_text, cut_text, len));
	}
}

/* One byte at a time, the parser never takes its fast way for runs of text. */
TEST(a_run_of_text_leaves_the_same_cells_as_its_bytes_one_by_one)
{
	static struct model whole, single;
	struct textlcd_screen *a, *b;
	unsigned int seed, i;
	u8 text[400];
	size_t len;

	for (seed = 0; seed < SEEDS; seed++) {
		srand(seed);
		len = random_text(text, sizeof(text));
		model_start(&whole, seed, seed / MODEL_SHAPES);
		model_start(&single, seed, seed / MODEL_SHAPES);
		a = whole.file[0].screen;
		b = single.file[0].screen;
		textlcd_parse(&whole.file[0], text, len);
		for (i = 0; i < len; i++)
			textlcd_parse(&single.file[0], text + i, 1);

		for (i = 0; i < textlcd_cells(&a->geo); i++)
			ASSERT_TRUE(textlcd_same_char(&a->cell[i], &b->cell[i]) &&
				    a->cell[i].since == b->cell[i].since) TH_LOG("seed %u", seed);
		ASSERT_EQ(textlcd_screen_index(b), textlcd_screen_index(a));
		ASSERT_EQ(b->last, a->last);
	}
}

static size_t random_program(u8 *program, size_t room)
{
	unsigned int i;
	size_t len;

	for (len = 0; len + 5 + 64 < room; len += 5 + program[len + 4]) {
		for (i = 0; i < 4; i++)
			program[len + i] = rand();
		program[len + 4] = random_text(program + len + 5, rand() % 64);
	}

	return len;
}

TEST(after_any_operations_the_glass_equals_a_fresh_paint)
{
	static struct model m;
	unsigned int seed;
	u8 program[2000];
	size_t len;

	for (seed = 0; seed < SEEDS; seed++) {
		srand(seed);
		len = random_program(program, sizeof(program));
		model_start(&m, seed, seed / MODEL_SHAPES);
		ASSERT_STREQ("", model_run(&m, program, len) ?: "") TH_LOG("seed %u", seed);
	}
}

TEST(a_reader_changes_nothing_to_the_millisecond)
{
	char alone_text[TEXTLCD_SNAPSHOT_MAX], read_text[TEXTLCD_SNAPSHOT_MAX];
	static struct model alone, read;
	unsigned int seed;
	u8 program[4000];
	size_t len, at;

	for (seed = 0; seed < SEEDS; seed++) {
		srand(seed);
		len = random_program(program, sizeof(program));
		/* Mostly marquees, clears, pages and short times, and no paints */
		for (at = 0; at < len; at += 5 + program[at + 4]) {
			program[at] = "\1\5\5\15\15\15\17\17"[program[at] % 8];
			program[at + 2] >>= program[at] == 15 ? rand() % 6 : 0;
		}
		model_start(&alone, seed, 0);
		model_start(&read, seed, 0);
		read.reader_ms = 1 + seed % 50;
		ASSERT_STREQ("", model_run(&alone, program, len) ?: "") TH_LOG("seed %u", seed);
		ASSERT_STREQ("", model_run(&read, program, len) ?: "") TH_LOG("seed %u", seed);

		len = textlcd_screen_snapshot(&alone.pages.showing->screen, alone_text);
		ASSERT_EQ(len, textlcd_screen_snapshot(&read.pages.showing->screen, read_text));
		ASSERT_EQ(0, memcmp(alone_text, read_text, len)) TH_LOG("seed %u", seed);
		ASSERT_EQ(textlcd_pages_deadline(&alone.pages),
			  textlcd_pages_deadline(&read.pages));
	}
}

TEST(a_repeat_leaves_the_same_cells_as_so_many_characters)
{
	static const char * const letters[] = { "a", "ż", "ガ", "㎑" };
	struct textlcd_screen *a, *b;
	static struct model m, n;
	unsigned int seed, i, count;
	const char *letter;
	char text[200];
	size_t len;

	for (seed = 0; seed < 4 * SEEDS; seed++) {
		srand(seed);
		model_start(&m, seed % 5, 0);
		model_start(&n, seed % 5, 0);
		a = m.file[0].screen;
		b = n.file[0].screen;
		letter = letters[rand() % 4];
		count = 1 + rand() % (textlcd_cells(&a->geo) / strlen(letter));
		len = random_text((u8 *)text, 100);
		len += sprintf(text + len, "\030\033(B%s", letter);

		textlcd_parse(&n.file[0], (u8 *)text, len);
		for (i = 0; i < count; i++)
			textlcd_parse(&n.file[0], (const u8 *)letter, strlen(letter));
		len += sprintf(text + len, "\033[%ub", count);
		textlcd_parse(&m.file[0], (u8 *)text, len);

		for (i = 0; i < textlcd_cells(&a->geo); i++)
			ASSERT_TRUE(textlcd_same_char(&a->cell[i], &b->cell[i]) &&
				    a->cell[i].flags == b->cell[i].flags) TH_LOG("seed %u", seed);
		ASSERT_EQ(textlcd_screen_index(b), textlcd_screen_index(a));
	}
}

TEST(a_glass_that_lags_behind_the_screen_is_noticed)
{
	static struct model m;

	model_start(&m, 0, 0);
	model_paint(&m);
	ASSERT_TRUE(model_equals_fresh_paint(&m));
	textlcd_parse(&m.file[0], (const u8 *)"a", 1);
	EXPECT_FALSE(model_equals_fresh_paint(&m));
}

TEST(a_newline_in_a_cell_is_noticed)
{
	static struct model m;

	model_start(&m, 0, 0);
	ASSERT_TRUE(model_snapshot_has_rows(&m));
	m.pages.main->screen.cell[3].ch = '\n';
	EXPECT_FALSE(model_snapshot_has_rows(&m));
}

TEST_HARNESS_MAIN
