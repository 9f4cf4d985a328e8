// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each control byte and escape, and where broken ones end, on a 20x4 screen
 */
#include "kselftest_harness.h"

#include "fixtures/model.h"

#define SHAPE_20X4	1
#define FILLED		"abcd\nefgh\nijkl\nmnop\033[2;3H"

static struct model m;

/* The screen after these bytes: rows without trailing spaces, parted by '|' */
static const char *screen_after(const char *bytes)
{
	static char text[TEXTLCD_SNAPSHOT_MAX];
	size_t i, len;
	char *out = text;

	model_start(&m, SHAPE_20X4, 0);
	textlcd_parse(&m.file[0], (const u8 *)bytes, strlen(bytes));
	model_close(&m, 0);

	len = textlcd_screen_snapshot(&m.pages.main->screen, text);
	for (i = 0; i < len; i++) {
		while (text[i] == '\n' && out > text && out[-1] == ' ')
			out--;
		*out++ = text[i] == '\n' ? '|' : text[i];
	}
	while (out > text && out[-1] == '|')
		out--;
	*out = 0;

	return text;
}

FIXTURE(bytes) { };
FIXTURE_SETUP(bytes) { }
FIXTURE_TEARDOWN(bytes) { }

FIXTURE_VARIANT(bytes) {
	const char *in, *screen;
};

#define CASE(name, in, screen)	FIXTURE_VARIANT_ADD(bytes, name) { in, screen }

CASE(up, FILLED "\033[A*", "ab*d|efgh|ijkl|mnop");
CASE(down, FILLED "\033[2B*", "abcd|efgh|ijkl|mn*p");
CASE(right, FILLED "\033[3C*", "abcd|efgh *|ijkl|mnop");
CASE(left, FILLED "\033[0D*", "abcd|e*gh|ijkl|mnop");
CASE(next_row, FILLED "\033[E*", "abcd|efgh|*jkl|mnop");
CASE(previous_row, FILLED "\033[F*", "*bcd|efgh|ijkl|mnop");
CASE(column, FILLED "\033[2G*\033[4`+", "abcd|e*g+|ijkl|mnop");
CASE(row, FILLED "\033[3d*", "abcd|efgh|ij*l|mnop");
CASE(position_with_parts_left_out, FILLED "\033[;2H*\033[3f+", "a*cd|efgh|+jkl|mnop");
CASE(numbers_saturate, "\033[99999999999999999999;4294967297H*", "|||                   *");
CASE(erase_to_end, FILLED "\033[J", "abcd|ef");
CASE(erase_to_cursor, FILLED "\033[1J", "|   h|ijkl|mnop");
CASE(erase_all_keeps_the_cursor, FILLED "\033[2J*", "|  *");
CASE(erase_scrollback_is_nothing, FILLED "\033[3J", "abcd|efgh|ijkl|mnop");
CASE(erase_row_end, FILLED "\033[K", "abcd|ef|ijkl|mnop");
CASE(erase_row_start, FILLED "\033[1K", "abcd|   h|ijkl|mnop");
CASE(erase_row, FILLED "\033[2K", "abcd||ijkl|mnop");
CASE(erase_cells, FILLED "\033[X\033[3;2H\033[99X", "abcd|ef h|i|mnop");
CASE(erase_after_a_full_row_is_nothing, "01234567890123456789\033[K", "01234567890123456789");
CASE(erase_after_the_last_newline_is_nothing, "a\nb\nc\nd\n\033[2K\033[J", "a|b|c|d");
CASE(up_after_the_last_newline_is_the_last_row, "a\nb\nc\nd\n\033[A*", "a|b|c|*");
CASE(save_and_restore, "a\0337\nb\0338c\033[s\033[4Hd\033[ue", "ace|b||d");
CASE(index_and_next_line, "a\033Db\033Ec", "a| b|c");
CASE(reverse_index_scrolls_at_the_top, "a\033Mb", " b|a");
CASE(reset, "a\033[?7l\033c01234567890123456789b", "01234567890123456789|b");
CASE(backspace_after_a_full_row, "01234567890123456789\b*", "0123456789012345678*");
CASE(in_tree_codes, FILLED "\033[Lx1y3;\033[Lr*\033[Ll\033[Ll\033[Lk", "abcd|efgh|ijkl|m");
CASE(in_tree_goto_is_clamped, "\033[Lx99y9;*", "|||                   *");

CASE(insert_cells, FILLED "\033[2@*", "abcd|ef* gh|ijkl|mnop");
CASE(inserted_cells_push_text_off_the_row, FILLED "\033[17@", "abcd|ef                 g|ijkl|mnop");
CASE(delete_cells, FILLED "\033[P", "abcd|efh|ijkl|mnop");
CASE(delete_more_cells_than_there_are, FILLED "\033[99P", "abcd|ef|ijkl|mnop");
CASE(insert_mode, FILLED "\033[4hxy\033[4lz", "abcd|efxyzh|ijkl|mnop");
CASE(insert_lines, FILLED "\033[2L*", "abcd|*||efgh");
CASE(delete_lines, FILLED "\033[M*", "abcd|*jkl|mnop");
CASE(delete_more_lines_than_there_are, FILLED "\033[99M", "abcd");
CASE(scroll_up_and_down, FILLED "\033[2S\033[T*", "|ij*l|mnop");
CASE(mouse_tracking_is_no_scroll, FILLED "\033[1;2;3;4;5T", "abcd|efgh|ijkl|mnop");
CASE(repeat, "a\033[3bż\033[b", "aaaażż");
CASE(repeat_needs_a_character, "\033[3ba", "a");
CASE(a_region_scrolls_alone, FILLED "\033[2;3r\033[3H1\n2\n3\n", "abcd|2|3|mnop");
CASE(a_region_scrolls_back, FILLED "\033[2;3r\033[2H\033M*", "abcd|*|efgh|mnop");
CASE(a_region_bounds_inserted_lines, FILLED "\033[1;3r\033[1L", "|abcd|efgh|mnop");
CASE(lines_outside_a_region_stay, FILLED "\033[1;2r\033[4H\033[M*\n+", "abcd|efgh|ijkl|+");
CASE(a_put_off_scroll_spares_the_next_row, FILLED "\033[1;2ra\nb\n\033[2K\033[P", "a|b|ijkl|mnop");
CASE(a_region_upside_down_is_dropped, FILLED "\033[3;2r*", "abcd|ef*h|ijkl|mnop");
CASE(form_feed_ends_a_region, "\033[1;2r\fa\nb\nc", "a|b|c");
CASE(line_drawing, "\033(0lqkxA\033(Bq", "┌─┐│Aq");
CASE(line_drawing_by_shifting, "\016q\033)0q\017q", "q─q");
CASE(a_bare_insert_line_is_the_in_tree_prefix, "a\033[L?\033[Lé", "a?é");
CASE(a_bare_insert_line_takes_a_code_letter, "\033[Ldisk \033[Lfull \033[Lzone", "isk ull zone");

CASE(other_controls_are_dropped, "a\x0b\x0e\x0f\x7f\xc2\x85z", "az");
CASE(colours_are_dropped, "\033[38;2;1;2;3;48;2;4;5;6;1;4ma\033[4:3mb", "ab");
CASE(private_and_odd_sequences_are_dropped, "a\033[>1H\033[?1J\033[2 q\033(B\033#8\033=b", "ab");
CASE(strings_are_dropped, "a\033]0;ż\7b\033]8;;x\033\\c\033Pq\033\\\033kt\033\\d", "abcd");
CASE(linux_palette_is_dropped, "\033]Ra\033]P1ff0000b", "ab");
CASE(newline_ends_a_sequence, "\033[1\na\033]0;t\nb\033[LG0\nc", "|a|b|c");
CASE(escape_starts_anew, "\033[1;\033[2Ha", "|a");
CASE(cancel_ends_a_sequence, "\033[1\x18H\033]0\x1az", "Hz");
CASE(text_ends_a_sequence, "\033[1ż", "ż");

CASE(windows_1252, "\x80 \xe9t\xe9 \x93", "€ été “");
CASE(overlong_is_windows_1252, "\xc0\xaf\xe0\x80\xaf", "À¯à€¯");
CASE(surrogate_is_windows_1252, "\xed\xb0\x80", "í°€");
CASE(past_unicode_is_windows_1252, "\xf4\x91\x80\x80", "ô‘€€");
CASE(zero_width_takes_no_cell, "\xef\xbb\xbfx\u200dy\ufe0f\033[4Gz", "xy z");
CASE(accents_join_their_letter, "\u0301e\u0302\u0301\u0303\033[3Gx", "e\u0302\u0301 x");
CASE(a_ligature_reads_back_whole, "ﬁ5㎏Ⅷが\033[13Gx", "ﬁ5㎏Ⅷが x");
CASE(half_a_ligature_reads_as_its_letter, "㎏\rx", "xg");
CASE(a_ligature_moves_to_the_next_row_whole, "\033[19G㎑", "|㎑");
CASE(an_emoji_sequence_ends_a_row, "\033[20G👩🏽\u200d🚀b", "                   👩|b");
CASE(a_joiner_takes_no_letter, "☀\u200da\u200d☀", "☀a☀");
CASE(a_mark_of_utf16_counts_only_at_the_start, "a\xff\xfe", "aÿþ");
CASE(an_accent_joins_the_end_of_a_row, "\033[20Ge\u0301", "                   e\u0301");

TEST_F(bytes, give_this_screen)
{
	EXPECT_STREQ(variant->screen, screen_after(variant->in));
}

/* An opening, then so many of one character that just "ab" should be left over */
static const char *endless(const char *opening, char filler, size_t limit)
{
	static char bytes[2048];
	size_t len = strlen(opening);

	memcpy(bytes, opening, len);
	memset(bytes + len, filler, limit);
	memcpy(bytes + len + limit, "ab", 3);

	return screen_after(bytes);
}

TEST(endless_sequences_end_at_their_stated_lengths)
{
	EXPECT_STREQ("ab", endless("\033[", '1', 128));
	EXPECT_STREQ("b", endless("\033[", '1', 127));
	EXPECT_STREQ("ab", endless("\033", ' ', 128));
	EXPECT_STREQ("ab", endless("\033]", 'x', 1024));
	EXPECT_STREQ("b", endless("\033]", 'x', 1023));
	EXPECT_STREQ("ab", endless("\033[L", 'x', 22));
}

TEST(a_bare_insert_line_before_a_d_switches_the_display_off)
{
	EXPECT_STREQ("isk full", screen_after("\033[Ldisk full"));
	EXPECT_FALSE(m.settings.modes.display);
	EXPECT_STREQ("disk full", screen_after("\033[1Ldisk full"));
	EXPECT_TRUE(m.settings.modes.display);
}

TEST(the_cursor_comes_back_in_the_style_that_it_had)
{
	screen_after("\033[LB\033[?25l");
	EXPECT_EQ(TEXTLCD_CURSOR_OFF, m.pages.main->screen.cursor);
	screen_after("\033[LB\033[?25l\033[?12;25h");
	EXPECT_EQ(TEXTLCD_CURSOR_BLOCK, m.pages.main->screen.cursor);
}

TEST_HARNESS_MAIN
