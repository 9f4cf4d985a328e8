// SPDX-License-Identifier: GPL-2.0-only
/*
 * How much is sent, and who waits for it. These count; "make bench" times.
 */
#include "fixtures/suite.h"
#include "fixtures/every-rig.h"

#include <sys/resource.h>

#define FRAME_A		"0123456789abcdef\nghijklmnopqrstuv\n"
#define FRAME_B		"ABCDEFGHIJKLMNOP\nQRSTUVWXYZ012345\n"

static long sleeps(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);

	return usage.ru_nvcsw;
}

ON_EACH_RIG(traffic)
EACH(traffic, gpio);
EACH(traffic, backpack);
EACH(traffic, pcf2119);
EVERY_OTHER_CHIP(traffic);

TEST_F(traffic, one_changed_cell_is_two_instructions)
{
	rig_replace(RIG, FRAME_A);
	rig_do(RIG, "zero");
	rig_replace(RIG, "0123456789abcdef\nghijkXmnopqrstuv\n");
	EXPECT_EQ(2, COUNTS.instructions);
}

TEST_F(traffic, a_new_frame_is_its_cells_and_an_address_a_row)
{
	rig_replace(RIG, FRAME_A);
	rig_do(RIG, "zero");
	rig_replace(RIG, FRAME_B);
	EXPECT_EQ(34, COUNTS.instructions);
	/* Before each message, an MCP23008 or MCP23017 gets two more: a look at a register. */
	EXPECT_GE(strstr(RIG->driver, "mcp") ? 6 : strstr(RIG->driver, "aip") ? 4 : 2,
		  COUNTS.messages);
}

TEST_F(traffic, the_same_frame_is_nothing)
{
	rig_replace(RIG, "\033[?25h▁▃▅▇\n°");
	rig_do(RIG, "zero");
	rig_replace(RIG, "▁▃▅▇\n°");
	EXPECT_EQ(0, COUNTS.events);
}

TEST_F(traffic, the_same_frame_from_bash_is_nothing)
{
	static const char command[] = "bash -c \"printf 'a\\nb\\n' > /dev/lcd0\"";

	ASSERT_EQ(0, system(command));
	rig_do(RIG, "zero");
	ASSERT_EQ(0, system(command));
	EXPECT_EQ(0, COUNTS.events);
	EXPECT_GLASS("a|b");
}

TEST_F(traffic, a_flood_coalesces_never_sleeps_and_ends_on_the_last_frame)
{
	int i, fd = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);
	long before = sleeps();

	rig_do(RIG, "zero");
	for (i = 0; i <= 2000; i++)
		put(fd, format("\f%c%d", 'a' + i % 26, i));
	/* It may meet the renderer at the lock, but a blocking writer would sleep every time. */
	EXPECT_GT(1000, sleeps() - before);

	sleep_ms(200);
	EXPECT_GLASS("y2000|");
	EXPECT_GT(2 * 2000, COUNTS.instructions);
}

TEST_F(traffic, a_non_blocking_write_returns_before_the_glass_and_fsync_after)
{
	int fd = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);

	put(fd, FRAME_A);
	put(fd, FRAME_B);
	EXPECT_EQ(0, fsync(fd));
	EXPECT_GLASS("ABCDEFGHIJKLMNOP|QRSTUVWXYZ012345");
}

TEST_F(traffic, a_megabyte_sends_only_what_ends_up_visible)
{
	size_t i, size = 1 << 20;
	char *text = malloc(size);

	for (i = 0; i < size; i++)
		text[i] = i % 8 == 7 ? '\n' : 'a' + i / 8 % 26;
	rig_set_attribute(RIG, "refresh_ms", "0");
	rig_do(RIG, "zero");

	EXPECT_EQ(size, write(RIG->fd, text, size));
	EXPECT_GLASS("eeeeeee|fffffff");
	EXPECT_EQ(16, COUNTS.instructions);
}

TEST_F(traffic, an_idle_panel_has_only_its_refresh)
{
	EXPECT_STREQ("10000", rig_attribute(RIG, "refresh_ms"));
	rig_set_attribute(RIG, "refresh_ms", "1000");
	rig_replace(RIG, "idle");
	rig_do(RIG, "zero");
	sleep_ms(500);
	EXPECT_EQ(0, COUNTS.events);
	sleep_ms(1000);
	EXPECT_STREQ("1", rig_attribute(RIG, "refreshes"));

	rig_set_attribute(RIG, "refresh_ms", "0");
	rig_do(RIG, "zero");
	sleep_ms(3000);
	EXPECT_EQ(0, COUNTS.events);
}

ON_RIG(refresh, pack_20x4)

/* Every paint then has a change to send, and no slice of the refresh gets one to itself. */
TEST_F(refresh, finishes_beside_a_flooding_writer)
{
	int i, fd = rig_open(RIG, "lcd", O_WRONLY | O_NONBLOCK);

	put(RIG->fd, "\n\n\nthe last row");
	rig_do(RIG, "scramble 7");
	rig_set_attribute(RIG, "refresh_ms", "100");
	for (i = 0; i < 2000 && !atoi(rig_attribute(RIG, "refreshes")); i++) {
		put(fd, format("\033[H%04d", i));
		usleep(300);
	}
	rig_do(RIG, "forgive");

	EXPECT_GT(2000, i);
	EXPECT_STREQ("|||the last row", strchr(rig_text(RIG), '|'));
}

/* A writer waits for the slice that is under way, and for its own cell. */
TEST_F(refresh, lets_a_write_go_ahead_of_its_next_slice)
{
	unsigned int ms, most = 0;

	for (ms = 100; ms < 140; ms += 3) {
		rig_set_attribute(RIG, "refresh_ms", "100");
		sleep_ms(ms);
		rig_do(RIG, "zero");
		put(RIG->fd, format("\033[H%c", 'A' + ms % 26));
		if (COUNTS.instructions > most)
			most = RIG->state.counts.instructions;
		rig_set_attribute(RIG, "refresh_ms", "0");
		sleep_ms(100);
	}

	EXPECT_LT(2, most);
	EXPECT_GT(42, most);
}

ON_EACH_RIG(shared_bus)
EACH(shared_bus, pack_40x4);
EACH(shared_bus, pack_20k);
EACH(shared_bus, pack_slow_clone);
EACH(shared_bus, pcf2119);
EACH(shared_bus, st7032);
EACH(shared_bus, plate);

/* The simulator works this out from the bytes and the clock; nothing is timed. */
TEST_F(shared_bus, is_never_held_for_more_than_10_ms)
{
	rig_replace(RIG, "▁▂▃▄▅▆▇€ąężźćńśł←↑→↓{}~^" FRAME_A);
	rig_refresh(RIG);
	EXPECT_GE(10100000, COUNTS.longest_message_ns);
}

TEST_HARNESS_MAIN
