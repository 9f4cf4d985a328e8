// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel's keys, through their input device
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "panel.h"

/* Long enough for a small Pi that is busy booting */
#define UDEV_WAIT_MS	3000
#define UDEV_POLL_MS	50

/*
 * The overlay's codes, and a keyboard's, which a device tree of the user's own may give.
 * Clients of lcdctl serial know the keys by this order.
 */
const struct key keys[] = {
	{ "up", BTN_DPAD_UP, KEY_UP },
	{ "down", BTN_DPAD_DOWN, KEY_DOWN },
	{ "left", BTN_DPAD_LEFT, KEY_LEFT },
	{ "right", BTN_DPAD_RIGHT, KEY_RIGHT },
	{ "select", KEY_SELECT, KEY_ENTER },
};

/* NULL if the key has no name */
const struct key *key_of(unsigned int code)
{
	const struct key *key;

	for (key = keys; key < keys + ARRAY_SIZE(keys); key++)
		if (code == key->code || code == key->other)
			return key;

	return NULL;
}

/* With a panel that has only just come, udev may not have got to its keys yet. */
static int open_once_shared(const char *path)
{
	long long end = now_ms() + UDEV_WAIT_MS;
	struct stat st;

	while (geteuid() && !stat(path, &st) && !(st.st_mode & 0070) && now_ms() < end)
		usleep(UDEV_POLL_MS * 1000);

	return open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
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

	fd = open_once_shared(path);
	if (fd < 0) {
		if (errno == EACCES)
			explain_no_permission(path, problem);
		else
			refuse(problem, "cannot open the keys '%s': %s", path, strerror(errno));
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
