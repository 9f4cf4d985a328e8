// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pages, notices and marquees, one thing at a time
 */
#include "fixtures/suite.h"
#include "fixtures/every-rig.h"

#include <poll.h>
#include <signal.h>

static const char *read_page(struct rig *rig, int fd)
{
	struct rig reader = *rig;

	reader.fd = fd;

	return rig_read(&reader);
}

static bool has_news(int fd)
{
	return poll(&(struct pollfd){ fd, POLLIN }, 1, 0);
}

ON_RIG(page, gpio)

TEST_F(page, has_its_own_text_cursor_wrap_shift_and_glyphs)
{
	int other = rig_page(RIG, "other");

	rig_glyph(RIG, 1, HEART);
	put(RIG->fd, "ma\1");
	put(other, "\033[?7l\033[?25h\033[LR\033[LG110181c1e1f0f0703;\1" TITLE "\nb");
	put(RIG->fd, "in" TITLE);
	EXPECT_GLASS("ma" DRAWN "inabcdefghijk|lmnopqrstuvwxyz");
	EXPECT_STREQ(HEART, rig_dots(RIG, 0, 2));
	EXPECT_STREQ("none", rig_cursor(RIG));

	rig_do(RIG, "zero");
	sleep_ms(4200);
	EXPECT_GLASS(" " DRAWN "abcdefghijklmn| b");
	EXPECT_STREQ(STEPS, rig_dots(RIG, 0, 1));
	EXPECT_STREQ("1 2 line", rig_cursor(RIG));
	EXPECT_EQ(0, COUNTS.reshaped);
	EXPECT_STREQ("ma\1inabcdefghijk|lmnopqrstuvwxyz", rig_read(RIG));
}

TEST_F(page, the_light_and_the_display_are_the_panels)
{
	put(RIG->fd, "main");
	put(rig_page(RIG, "hidden"), "\033[L-\033[Ld");
	EXPECT_STREQ(DARK, rig_dots(RIG, 0, 0));
	EXPECT_EQ(0, RIG->state.picture.light);
}

TEST_F(page, a_turn_sends_only_the_difference)
{
	put(RIG->fd, "room 1: 20 C");
	put(rig_page(RIG, "other"), "room 2: 20 C");
	rig_do(RIG, "zero");
	sleep_ms(4200);

	EXPECT_GLASS("room 2: 20 C|");
	EXPECT_EQ(2, COUNTS.instructions);
}

TEST_F(page, the_highest_priority_shows_while_it_is_not_blank)
{
	int alarm = rig_page(RIG, "alarm");

	put(RIG->fd, "main");
	set_page(alarm, 1, 100, 0);
	EXPECT_GLASS("main|");
	put_text(alarm, "fire");
	EXPECT_GLASS("fire|");
	sleep_ms(9000);
	EXPECT_GLASS("fire|");
	put_text(alarm, " ");
	EXPECT_GLASS("main|");

	try_ioctl(alarm, TEXTLCD_SET_PAGE, &(struct textlcd_page_info){
		.flags = TEXTLCD_PAGE_OPAQUE, .priority = 1, .hold_ms = 100 });
	EXPECT_GLASS("|");
}

TEST_F(page, expires_after_its_last_write)
{
	int fd = rig_page(RIG, "cron");

	put(RIG->fd, "main");
	set_page(fd, 1, 4000, 2000);
	put_text(fd, "fresh");
	sleep_ms(1500);
	put(fd, "\033[Hfresh");
	sleep_ms(1500);
	EXPECT_GLASS("fresh|");
	sleep_ms(700);
	EXPECT_GLASS("main|");
}

TEST_F(page, killing_a_private_pages_owner_brings_back_what_was_beneath)
{
	const struct lcdsim_moment *moments;
	struct lcdsim_picture beneath;
	size_t count;
	__u64 killed;
	pid_t owner;

	rig_glyph(RIG, 0, HEART);
	ASSERT_EQ(8, write(RIG->fd, "\0 \033[?25h", 8));
	put(RIG->fd, "żółć");
	beneath = rig_look(RIG)->picture;

	owner = fork();
	if (!owner) {
		RIG->fd = rig_private_page(RIG, 1);
		rig_glyph(RIG, 0, STEPS);
		put(RIG->fd, "\uf000▁▂▃▄▅▆▇\nmine");
		pause();
	}
	sleep_ms(2000);
	EXPECT_STREQ(STEPS, rig_dots(RIG, 0, 0));

	rig_do(RIG, "zero");
	rig_do(RIG, "watch");
	killed = rig_look(RIG)->now_ns;
	kill(owner, SIGKILL);
	sleep_ms(1000);
	count = rig_history(RIG, &moments);

	EXPECT_EQ(0, memcmp(&beneath, &moments[count - 1].picture, sizeof(beneath)));
	EXPECT_GT(SLOW_KERNEL ? 500000000 : 100000000, moments[count - 1].ns - killed);
	EXPECT_EQ(0, COUNTS.reshaped);
	wait(NULL);
}

TEST_F(page, past_the_limit_nothing_is_lost)
{
	int i, fd = rig_page(RIG, "first");

	for (i = 2; i < TEXTLCD_MAX_PAGES; i++) {
		ASSERT_EQ(0, select_page(fd, format("page%d", i), TEXTLCD_SELECT_CREATE));
	}
	EXPECT_EQ(-ENOSPC, select_page(fd, "more", TEXTLCD_SELECT_CREATE));
	EXPECT_EQ(-ENOSPC, select_page(fd, "more", TEXTLCD_SELECT_PRIVATE));
	EXPECT_EQ(-ENOENT, select_page(fd, "more", TEXTLCD_SELECT_EXISTING));
	put(fd, "last");
	EXPECT_GLASS("last|");
	EXPECT_STREQ("|", rig_read(RIG));

	EXPECT_EQ(0, try_ioctl(fd, TEXTLCD_REMOVE_PAGE, NULL));
	close(fd);
	EXPECT_EQ(0, select_page(RIG->fd, "more", TEXTLCD_SELECT_CREATE));
}

TEST_F(page, readers_on_removed_pages_keep_no_writer_from_making_one)
{
	int i, fd, first = -1, kept = rig_page(RIG, "kept");

	try_ioctl(kept, TEXTLCD_REMOVE_PAGE, NULL);
	for (i = 0; i < 2 * TEXTLCD_MAX_PAGES; i++) {
		int reader = rig_open(RIG, "lcd", O_RDONLY);

		fd = rig_open(RIG, "lcd", O_WRONLY);
		ASSERT_EQ(0, select_page(fd, format("p%d", i), TEXTLCD_SELECT_CREATE));
		ASSERT_EQ(0, select_page(reader, format("p%d", i), TEXTLCD_SELECT_EXISTING));
		try_ioctl(fd, TEXTLCD_REMOVE_PAGE, NULL);
		close(fd);
		first = i ? first : reader;
	}

	EXPECT_LT(0, read(first, (char [64]) {}, 64));
	close(first);
	put(kept, "back");
	EXPECT_GLASS("back|");
}

TEST_F(page, a_byte_that_was_held_back_expires_too)
{
	int fd = rig_open(RIG, "lcd", O_WRONLY);

	set_page(fd, 0, 4000, 1000);
	put(fd, "caf\351");
	sleep_ms(2000);
	close(fd);
	EXPECT_STRNE("|", rig_text(RIG));
	sleep_ms(1100);
	EXPECT_GLASS("|");
}

TEST_F(page, a_reset_leaves_what_root_has_set)
{
	rig_set_attribute(RIG, "rom", "a02");
	rig_set_attribute(RIG, "refresh_ms", "0");
	EXPECT_EQ(0, try_ioctl(RIG->fd, TEXTLCD_RESET, NULL));
	EXPECT_STREQ("a02", rig_attribute(RIG, "rom"));
	EXPECT_STREQ("0", rig_attribute(RIG, "refresh_ms"));
}

TEST_F(page, removing_one_harms_no_file_that_is_on_it)
{
	int script = rig_page(RIG, "a"), user = rig_page(RIG, "a");

	put_marquee(script, 0, 100, TITLE);
	EXPECT_EQ(0, try_ioctl(user, TEXTLCD_REMOVE_PAGE, NULL));
	close(user);
	EXPECT_GLASS("|");
	EXPECT_STREQ("|", read_page(RIG, script));
	EXPECT_EQ(-ENOENT, select_page(RIG->fd, "a", TEXTLCD_SELECT_EXISTING));

	put(script, "back");
	close(script);
	EXPECT_GLASS("back|");
	EXPECT_EQ(-EINVAL, try_ioctl(RIG->fd, TEXTLCD_REMOVE_PAGE, NULL));
}

TEST_F(page, names_are_checked)
{
	static const char * const bad[] = {
		"", "-a", "a b", "$(x)", "a\n", "a\"", "\033[H", "é", "a/b", TITLE "123456",
	};
	struct textlcd_selection hidden = { "a\0b", TEXTLCD_SELECT_CREATE };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_EQ(-EINVAL, select_page(RIG->fd, bad[i], TEXTLCD_SELECT_CREATE));
		EXPECT_EQ(-EINVAL, select_page(RIG->fd, bad[i], TEXTLCD_SELECT_PRIVATE));
	}
	EXPECT_EQ(-EINVAL, try_ioctl(RIG->fd, TEXTLCD_SELECT_PAGE, &hidden));
	EXPECT_EQ(0, select_page(RIG->fd, TITLE "Z9_.-", TEXTLCD_SELECT_CREATE));
}

TEST_F(page, a_reader_follows_a_page_or_the_glass_but_makes_none)
{
	int other = rig_page(RIG, "other"), reader = rig_open(RIG, "lcd", O_RDONLY);

	EXPECT_EQ(-EBADF, select_page(reader, "new", TEXTLCD_SELECT_CREATE));
	EXPECT_EQ(-EBADF, select_page(reader, "new", TEXTLCD_SELECT_PRIVATE));
	EXPECT_EQ(-EINVAL, select_page(other, "", TEXTLCD_SELECT_SHOWING));
	EXPECT_EQ(0, select_page(reader, "", TEXTLCD_SELECT_SHOWING));

	put(RIG->fd, "main");
	EXPECT_STREQ("main|", read_page(RIG, reader));
	rig_read(RIG);
	put(other, "other");
	EXPECT_FALSE(has_news(reader));
	EXPECT_EQ(1, poll(&(struct pollfd){ reader, POLLIN }, 1, 5000));
	EXPECT_STREQ("other|", read_page(RIG, reader));
	EXPECT_FALSE(has_news(RIG->fd));
}

TEST_F(page, a_short_list_takes_whole_entries)
{
	struct textlcd_page_info pages[2] = {};
	struct textlcd_page_list list = { (uintptr_t)pages, sizeof(pages) - 1 };

	put(rig_private_page(RIG, 7), "mine");
	put_notice(RIG->fd, 1000, "a\nb\nc");
	EXPECT_EQ(0, try_ioctl(RIG->fd, TEXTLCD_LIST_PAGES, &list));

	EXPECT_EQ(sizeof(*pages), list.len);
	EXPECT_EQ(2, list.count);
	EXPECT_EQ(2, list.notices);
	EXPECT_STREQ("mine", pages[0].name);
	EXPECT_EQ(TEXTLCD_PAGE_PRIVATE, pages[0].state);
	EXPECT_EQ(0, pages[1].hold_ms);
}

TEST_F(page, a_notice_is_lit_and_has_its_senders_glyphs)
{
	rig_glyph(RIG, 1, HEART);
	put(RIG->fd, "dark\033[L-\033[Ld");
	put_notice(RIG->fd, 1000, "\1 ring");
	EXPECT_GLASS(DRAWN " ring|");
	EXPECT_STREQ(HEART, rig_dots(RIG, 0, 0));
	EXPECT_EQ(100, RIG->state.picture.light);

	sleep_ms(1200);
	EXPECT_STREQ(DARK, rig_dots(RIG, 0, 0));
	EXPECT_EQ(0, RIG->state.picture.light);
}

TEST_F_TIMEOUT(page, a_marquee_moves_until_it_is_written_over, LONG_TEST)
{
	static const char * const enders[] = {
		"\033[2;16Hx", "\033[2H\033[K", "\033[2H\033[P", "\033[S", "\f",
	};
	unsigned int i;

	rig_set_attribute(RIG, "refresh_ms", "0");
	for (i = 0; i < ARRAY_SIZE(enders); i++) {
		put_marquee(RIG->fd, 1, 500, TITLE);
		put(RIG->fd, "\033[Hbeside\n");
		sleep_ms(2400);
		EXPECT_GLASS("beside|cdefghijklmnopqr");

		put(RIG->fd, enders[i]);
		rig_do(RIG, "zero");
		sleep_ms(3000);
		EXPECT_EQ(0, COUNTS.events);
	}

	put_marquee(RIG->fd, 0, 500, TITLE);
	put_marquee(RIG->fd, 1, 250, TITLE);
	sleep_ms(2320);
	EXPECT_GLASS("cdefghijklmnopqr|efghijklmnopqrst");
	rig_replace(RIG, "new");
	sleep_ms(3000);
	EXPECT_GLASS("new|");
}

TEST_F(page, a_save_and_restore_by_one_file_leaves_no_trace)
{
	rig_replace(RIG, "CPU\nold line");
	put(RIG->fd, "\0337\033[1;12H12:00\0338");
	EXPECT_GLASS("CPU        12:00|old line");
	rig_replace(RIG, "ALERT\n");
	EXPECT_GLASS("ALERT|");

	/* Another file's saved place is somewhere to write. */
	rig_replace(RIG, "T: \0337old");
	rig_replace(RIG, "\0338new");
	EXPECT_GLASS("T: new|");
}

TEST_F(page, a_dead_writers_terminal_modes_spoil_nothing)
{
	rig_replace(RIG, "title\n\033[2;2r\033[2Hone\n\033(0\033[4h");
	put(RIG->fd, "two\n");
	EXPECT_GLASS("title|two");
	rig_replace(RIG, "a\nb\nquick\n");
	EXPECT_GLASS("b|quick");
}

ON_RIG(boot, named)

TEST_F(boot, text_outlasts_a_notice_but_takes_no_turns)
{
	int fd = rig_page(RIG, "a");

	put_notice(fd, 500, "ring");
	sleep_ms(700);
	EXPECT_GLASS("Hello|world");
	put(fd, "page");
	EXPECT_GLASS("page|");
	put(fd, "\f");
	EXPECT_GLASS("|");
}

ON_EACH_RIG(slow)
EACH(slow, backpack);
EACH(slow, sd1602x);
EVERY_OTHER_CHIP(slow);

TEST_F(slow, a_write_to_a_hidden_page_sends_nothing_and_cannot_fail)
{
	int fd = rig_page(RIG, "hidden");

	put(RIG->fd, "main");
	rig_do(RIG, "zero");
	put(fd, "żółć");
	EXPECT_EQ(0, put_marquee(fd, 1, 20, TITLE));
	sleep_ms(2000);
	EXPECT_EQ(0, COUNTS.events);

	rig_do(RIG, "unplug");
	EXPECT_EQ(-1, write(RIG->fd, "!", 1));
	EXPECT_EQ(0, put_text(fd, "still taken"));
}

/* A marquee at its third step, a notice over it, a page that expires, and an idle light */
static void start_everything(struct rig *rig)
{
	int cron = rig_page(rig, "cron");

	set_page(cron, -1, 4000, 20000);
	put(cron, "stale");
	put_marquee(rig->fd, 0, 1000, TITLE);
	rig_set(rig, TEXTLCD_SET_IDLE, 12000);
	sleep_ms(3700);
	put_notice(rig->fd, 3000, "ring");
}

static void upset(struct rig *rig, int how)
{
	if (how == 0) {
		rig_refresh(rig);
	} else if (how == 1) {
		suspend_and_resume();
	} else {
		rig_do(rig, "unplug");
		try_ioctl(rig->fd, TEXTLCD_REPAINT, NULL);
		sleep_ms(4000);
		rig_do(rig, "plug");
	}
	fsync(rig->fd);
}

static bool comes_within(struct rig *rig, const char *text, int ms)
{
	for (; ms > 0 && strcmp(rig_text(rig), text); ms -= 100)
		sleep_ms(100);

	return ms > 0;
}

ON_EACH_RIG(upset)
EACH(upset, backpack);
EACH(upset, pcf_400k);
EACH(upset, grove);
EACH(upset, st7032);
EACH(upset, plate);

TEST_F_TIMEOUT(upset, everything_survives_a_refresh_a_sleep_and_a_replug, LONG_TEST)
{
	int how;

	for (how = 0; how < 3; how++) {
		try_ioctl(RIG->fd, TEXTLCD_RESET, NULL);
		start_everything(RIG);
		upset(RIG, how);
		EXPECT_GLASS("ring|") TH_LOG("upset %d", how);
		EXPECT_TRUE(comes_within(RIG, "cdefghijklmnopqr|", 3200));
		EXPECT_TRUE(comes_within(RIG, "defghijklmnopqrs|", 1200));

		upset(RIG, how == 2 ? 0 : how);
		EXPECT_TRUE(comes_within(RIG, "fghijklmnopqrstu|", 2500));
		put(RIG->fd, "\f");
		EXPECT_GLASS("stale|");
		EXPECT_EQ(100, RIG->state.picture.light);
		sleep_ms(12500);
		EXPECT_GLASS("|");
		EXPECT_EQ(0, RIG->state.picture.light);
	}
}

TEST_F_TIMEOUT(upset, unbind_ends_everything, LONG_TEST)
{
	int mine = rig_private_page(RIG, 0), reader = rig_open(RIG, "lcd", O_RDONLY);

	select_page(reader, "", TEXTLCD_SELECT_SHOWING);
	start_everything(RIG);
	put_marquee(mine, 1, 20, TITLE);
	rig_set(RIG, TEXTLCD_FLASH, 500);
	put(rig_open(RIG, "lcd", O_WRONLY | O_TRUNC | O_NONBLOCK), "unsettled");
	rig_unbind(RIG);

	rig_do(RIG, "zero");
	sleep_ms(25000);
	EXPECT_EQ(0, COUNTS.events);
	EXPECT_STREQ(DARK, rig_dots(RIG, 0, 0));
	EXPECT_EQ(0, RIG->state.picture.light);
	EXPECT_EQ(-ENODEV, put_text(mine, "late"));
	close(mine);
}

TEST_HARNESS_MAIN
