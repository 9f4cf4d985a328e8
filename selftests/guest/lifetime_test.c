// SPDX-License-Identifier: GPL-2.0-only
/*
 * Unbind, unload, deferral, sleep and failed probes leave nothing behind
 */
#include "fixtures/suite.h"

#include <glob.h>
#include <poll.h>

#define AUTOPROBE	"/sys/bus/platform/drivers_autoprobe"
#define OVERLAY		"/sys/kernel/debug/lcdsim/.overlay"

/* The device nodes, class devices and LEDs that there are */
static size_t traces(void)
{
	glob_t found;

	glob("{/dev/*lcd*,/sys/class/textlcd/*,/sys/class/leds/lcd*}", GLOB_BRACE, NULL, &found);

	return found.gl_pathc;
}

static int exit_status(void)
{
	int status;

	return wait(&status) < 0 ? -1 : status;
}

ON_EACH_RIG(life)
NTH(life, gpio);
NTH(life, backpack);
NTH(life, pcf_400k);
NTH(life, grove);
NTH(life, plate);

TEST_F(life, unbind_blanks_the_panel_and_open_files_get_enodev)
{
	struct pollfd poller = { RIG->fd, POLLIN };
	int fd = rig_open(RIG, "lcd", O_WRONLY | O_TRUNC);
	char byte;

	put(fd, "gone\033[L*\xc3");
	EXPECT_EQ(5, traces());
	rig_unbind(RIG);

	EXPECT_EQ(0, traces());
	EXPECT_STREQ(DARK, rig_dots(RIG, 0, 0));
	EXPECT_EQ(0, RIG->state.picture.light);
	EXPECT_TRUE(write(fd, "a", 1) < 0 && errno == ENODEV);
	EXPECT_TRUE(read(RIG->fd, &byte, 1) < 0 && errno == ENODEV);
	EXPECT_TRUE(fsync(fd) < 0 && errno == ENODEV);
	EXPECT_EQ(-ENODEV, rig_get(RIG, TEXTLCD_GET_DISPLAY));
	EXPECT_EQ(1, poll(&poller, 1, 0));
	EXPECT_EQ(POLLHUP | POLLERR, poller.revents);
}

TEST_F(life, unbind_wakes_those_who_block_or_poll)
{
	struct pollfd poller = { RIG->fd, 0 };

	if (!fork())
		_exit(poll(&poller, 1, -1) != 1 || !(poller.revents & POLLHUP));
	if (!fork()) {
		while (try_ioctl(RIG->fd, TEXTLCD_REPAINT, NULL) == 0)
			;
		_exit(errno != ENODEV);
	}
	sleep_ms(100);
	rig_unbind(RIG);

	EXPECT_EQ(0, exit_status());
	EXPECT_EQ(0, exit_status());
}

TEST_F(life, rebind_gives_the_same_number_while_old_files_stay_dead)
{
	int old = RIG->fd;

	rig_unbind(RIG);
	ASSERT_EQ(0, rig_bind(RIG));
	EXPECT_EQ(0, RIG->number);
	EXPECT_EQ(-1, write(old, "old", 3));
	put(RIG->fd, "new");
	close(old);
	EXPECT_GLASS("new|");
}

TEST_F(life, the_module_unloads_only_when_no_file_is_open)
{
	EXPECT_NE(0, system("rmmod textlcd 2>/dev/null"));
	close(RIG->fd);
	ASSERT_EQ(0, system("rmmod textlcd"));
	EXPECT_EQ(0, traces());
	EXPECT_NE(0, access("/sys/class/textlcd", F_OK));
	EXPECT_EQ(NULL, strstr(get_file("/proc/devices"), "textlcd"));

	ASSERT_EQ(0, system("insmod /modules/*textlcd.ko"));
	ASSERT_EQ(0, rig_bind(RIG));
	put(RIG->fd, "again");
	EXPECT_GLASS("again|");
}

TEST_F(life, sleep_is_dark_and_waking_starts_from_scratch)
{
	const struct lcdsim_moment *moments;
	size_t i, count;
	bool dark = false;

	put(RIG->fd, "awake ▃");
	rig_do(RIG, "zero");
	rig_do(RIG, "watch");
	suspend_and_resume();
	ASSERT_EQ(0, fsync(RIG->fd));

	for (i = 0, count = rig_history(RIG, &moments); i < count; i++)
		dark |= moments[i].picture.cell[0] == LCDSIM_DARK && !moments[i].picture.light;
	EXPECT_TRUE(dark);
	EXPECT_GLASS("awake " DRAWN "|");
	EXPECT_EQ(100, RIG->state.picture.light);
	EXPECT_LT(32 + 8, COUNTS.instructions);
	rig_refresh(RIG);
}

/* The file stays open, so that finding the driver does not count as a step. */
TEST_F_TIMEOUT(life, probe_survives_the_failure_of_each_allocation, LONG_TEST)
{
	int nth = open("/proc/self/fail-nth", O_RDWR), step, failures = 0, ret;
	int bind = open(format("/sys/bus/%s/drivers/%s/bind", RIG->bus, RIG->driver), O_WRONLY);
	char left[16] = "0";

	if (nth < 0)
		SKIP(return, "needs fault injection");
	put_file("/sys/kernel/debug/failslab/verbose", "0");
	put_file("/sys/kernel/debug/failslab/ignore-gfp-wait", "0");
	close(RIG->fd);
	rig_unbind(RIG);

	/* The rigs share most of their steps, so each of the five starts at another. */
	for (step = 1 + variant->turn % STRIDE; !atoi(left); step += STRIDE) {
		put(nth, format("%d", step));
		ret = write(bind, RIG->device, strlen(RIG->device));
		pread(nth, left, sizeof(left) - 1, 0);
		put(nth, "0");

		if (ret > 0)
			rig_unbind(RIG);
		failures += ret < 0;
		ASSERT_EQ(0, traces());
	}

	EXPECT_LT(20 / STRIDE, failures);
	ASSERT_EQ(0, rig_bind(RIG));
	EXPECT_EQ(0, RIG->number);
}

TEST_F(life, pages_survive_the_failure_of_each_allocation)
{
	int nth = open("/proc/self/fail-nth", O_RDWR), step, failures = 0;
	struct textlcd_page_list list = {};
	char left[16] = "0";
	int ret[3];

	if (nth < 0)
		SKIP(return, "needs fault injection");
	put_file("/sys/kernel/debug/failslab/verbose", "0");
	put_file("/sys/kernel/debug/failslab/ignore-gfp-wait", "0");

	for (step = 1; !atoi(left); step++) {
		try_ioctl(RIG->fd, TEXTLCD_RESET, NULL);
		put(nth, format("%d", step));
		ret[0] = select_page(RIG->fd, format("page%d", step), TEXTLCD_SELECT_CREATE);
		ret[1] = put_marquee(RIG->fd, 0, 300, TITLE);
		ret[2] = put_notice(RIG->fd, 60000, "1\n2\n3");
		pread(nth, left, sizeof(left) - 1, 0);
		put(nth, "0");

		failures += ret[0] + ret[1] + ret[2] == -ENOMEM;
		try_ioctl(RIG->fd, TEXTLCD_LIST_PAGES, &list);
		EXPECT_EQ(ret[2] ? 0 : 2, list.notices);
	}
	/* Three pages, two texts and a marquee */
	EXPECT_LE(6, failures);
}

ON_EACH_RIG(i2c)
EACH(i2c, backpack);
EACH(i2c, pcf2119);
EACH(i2c, aip31068);
EACH(i2c, st7032);
EACH(i2c, plate);

TEST_F_TIMEOUT(i2c, probe_survives_a_nak_at_each_byte, LONG_TEST)
{
	unsigned int byte;

	close(RIG->fd);
	rig_unbind(RIG);
	for (byte = 0;; byte += STRIDE) {
		rig_do(RIG, "fault nak %u 0", byte);
		if (!rig_bind(RIG))
			break;
		ASSERT_EQ(0, traces());
	}

	EXPECT_LT(50, byte);
	EXPECT_TRUE(rig_look(RIG)->fault_armed);
	rig_do(RIG, "fault none 0 0");
	put(RIG->fd, "at last");
	EXPECT_GLASS("at last|");
}

ON_NO_RIG(late)

TEST_F(late, gpio_chip_defers_the_probe)
{
	put_file("/sys/bus/platform/drivers_probe", "panel-gpio");
	EXPECT_EQ(0, traces());
	EXPECT_NE(NULL, strstr(get_file("/sys/kernel/debug/devices_deferred"), "panel-gpio"));

	put_file(AUTOPROBE, "1");
	rig_power(RIG, "gpio");
	sleep_ms(1000);
	put_file(AUTOPROBE, "0");

	RIG->number = 0;
	rig_replace(RIG, "worth the wait");
	EXPECT_GLASS("worth the wait|");
}

TEST_F(late, overlay_comes_and_goes_at_run_time)
{
	int overlay = open(OVERLAY, O_WRONLY), dtbo = open("/samples/textlcd-gpio.dtbo", O_RDONLY);
	static char blob[1 << 16];

	if (overlay < 0)
		SKIP(return, "needs run-time overlays");
	rig_power(RIG, "runtime");
	ASSERT_LT(0, write(overlay, blob, read(dtbo, blob, sizeof(blob))));
	strcpy(RIG->device, "lcd-21");
	RIG->bus = "platform";
	ASSERT_EQ(0, rig_bind(RIG));
	put(RIG->fd, "for now");
	EXPECT_GLASS("for now|");

	close(overlay);
	EXPECT_EQ(0, traces());
	EXPECT_TRUE(write(RIG->fd, "a", 1) < 0 && errno == ENODEV);
}

TEST_HARNESS_MAIN
