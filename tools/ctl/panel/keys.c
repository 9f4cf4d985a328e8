// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's keys, through their input device; and lcdctl key
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lcdctl.h"

/* As timeout(1) */
#define EXIT_TIMED_OUT	124

/* The overlay's codes, and a keyboard's, which a device tree of the user's own may give */
static const struct {
	const char *name;
	unsigned int code, other;
} key_names[] = {
	{ "select", KEY_SELECT, KEY_ENTER },
	{ "up", BTN_DPAD_UP, KEY_UP },
	{ "down", BTN_DPAD_DOWN, KEY_DOWN },
	{ "left", BTN_DPAD_LEFT, KEY_LEFT },
	{ "right", BTN_DPAD_RIGHT, KEY_RIGHT },
};

/* NULL if the key has no name */
const char *key_name(unsigned int code)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(key_names); i++)
		if (code == key_names[i].code || code == key_names[i].other)
			return key_names[i].name;

	return NULL;
}

/*
 * Returns a file to poll, or -1. Opening it starts the driver's polling, whose first
 * look reports a key that is still held as pressed. That is thrown away here.
 */
int keys_open(struct panel *panel, char problem[PROBLEM_MAX])
{
	char path[64];
	glob_t found;
	int fd;

	snprintf(path, sizeof(path), SYSFS_CLASS "/lcd%u/device/input/input*/event*",
		 panel->info.number);
	if (glob(path, 0, NULL, &found)) {
		strcpy(problem, "the keys have no device file: try 'sudo modprobe evdev'");
		return -1;
	}
	snprintf(path, sizeof(path), "/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0) {
		snprintf(problem, PROBLEM_MAX, "cannot open the keys '%s': %s%s", path,
			 strerror(errno), errno == EACCES ? "; join the group video" : "");
		return -1;
	}

	while (keys_next(fd))
		;

	return fd;
}

/* The code of the next key that has been pressed, or 0 if there is none yet */
unsigned int keys_next(int fd)
{
	struct input_event event;

	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value == 1)
			return event.code;
	if (errno != EAGAIN)
		die("cannot read the keys: %s", strerror(errno));

	return 0;
}

void cmd_key(const struct call *call)
{
	const char *timeout = call->option[OPT_TIMEOUT];
	long long left, end = timeout ? now_ms() + parse_seconds("timeout", timeout, 1) : LLONG_MAX;
	struct pollfd keys = { .events = POLLIN };
	char problem[PROBLEM_MAX];
	struct panel panel;
	unsigned int code;

	panel_open(&panel, call, false);
	panel_need(&panel, TEXTLCD_CAP_KEYS);
	keys.fd = keys_open(&panel, problem);
	if (keys.fd < 0)
		die("%s", problem);

	while (!(code = keys_next(keys.fd))) {
		left = end - now_ms();
		if (left <= 0)
			exit(EXIT_TIMED_OUT);
		poll(&keys, 1, left < INT_MAX ? left : INT_MAX);
	}

	if (key_name(code))
		puts(key_name(code));
	else
		printf("%u\n", code);
}
