// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keys, from input devices: a plate's own, and the buttons and knobs that the user names
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "panel.h"

/* Long enough for a small Pi that is busy booting */
#define UDEV_WAIT_MS	3000
#define UDEV_POLL_MS	50

#define WHICH_DEVICE	"see 'ls /dev/input/by-path'"

struct keys_device {
	char *path;
	int fd;			/* -1 while it is not there */
	dev_t number;
	/* The key that has been read and not yet passed on: so many presses, at that time */
	unsigned int code, presses;
	long long when_us;
};

/*
 * The overlay's codes, and a keyboard's, which other overlays may give.
 * Clients of lcdctl serial know the keys by this order.
 */
const struct key key_names[] = {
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

	if (code == KEY_KPENTER)
		code = KEY_ENTER;
	for (key = key_names; key < key_names + ARRAY_SIZE(key_names); key++)
		if (code == key->code || code == key->other)
			return key;

	return NULL;
}

static struct keys_device *add_device(struct keys *keys, const char *path)
{
	struct keys_device *device;

	keys->device = must_realloc(keys->device, (keys->devices + 1) * sizeof(*device));
	device = &keys->device[keys->devices++];
	*device = (struct keys_device){ .path = must_realloc(NULL, strlen(path) + 1), .fd = -1 };
	strcpy(device->path, path);

	return device;
}

/* Makes a set of the devices at those paths, none of which is open yet. */
void keys_init(struct keys *keys, char * const *paths, unsigned int count)
{
	*keys = (struct keys){ .fd = epoll_create1(EPOLL_CLOEXEC) };
	if (keys->fd < 0)
		die("cannot wait for keys: %s", strerror(errno));

	while (count--)
		add_device(keys, *paths++);
}

static bool explain_not_open(const char *path, char problem[PROBLEM_MAX])
{
	if (errno == EACCES)
		return explain_no_permission(path, problem);
	if (errno == ENOENT || errno == ENODEV || errno == ENXIO)
		return refuse(problem, "no input device '%s': plug it in, or add its overlay and reboot; "
			      WHICH_DEVICE, path);

	return refuse(problem, "cannot open the keys '%s': %s", path, strerror(errno));
}

static bool gives_keys(int fd, const char *path, char problem[PROBLEM_MAX])
{
	unsigned long types = 0;

	if (ioctl(fd, EVIOCGBIT(0, sizeof(types)), &types) < 0)
		return refuse(problem, "'%s' is not an input device: " WHICH_DEVICE, path);
	if (types & (1 << EV_KEY | 1 << EV_REL))
		return true;
	if (types & 1 << EV_ABS)
		return refuse(problem, "'%s' gives positions, not steps: for a knob, add relative_axis=1 to its overlay line",
			      path);

	return refuse(problem, "'%s' has no keys and no knob: " WHICH_DEVICE, path);
}

static bool open_device(struct keys *keys, struct keys_device *device, char problem[PROBLEM_MAX])
{
	int fd = open(device->path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	struct epoll_event readable = { .events = EPOLLIN };
	struct input_event event;
	struct stat st;

	if (fd < 0)
		return explain_not_open(device->path, problem);
	if (!gives_keys(fd, device->path, problem)) {
		close(fd);
		return false;
	}

	if (fstat(fd, &st) || epoll_ctl(keys->fd, EPOLL_CTL_ADD, fd, &readable)) {
		explain_not_open(device->path, problem);
		close(fd);
		return false;
	}

	/* A driver that polls starts now, and its first look reports a key that is still held. */
	while (read(fd, &event, sizeof(event)) > 0)
		;
	device->fd = fd;
	device->number = st.st_rdev;

	return true;
}

/* Opens the devices that are not open. If some stay so, it explains one and returns false. */
bool keys_open(struct keys *keys, char problem[PROBLEM_MAX])
{
	struct keys_device *device;
	bool all = true;

	for (device = keys->device; device < keys->device + keys->devices; device++)
		if (device->fd < 0 && !open_device(keys, device, problem))
			all = false;

	return all;
}

/* With a panel that has only just come, udev may not have got to its keys yet. */
static void wait_until_shared(const char *path)
{
	long long end = now_ms() + UDEV_WAIT_MS;
	struct stat st;

	while (geteuid() && !stat(path, &st) && !(st.st_mode & 0070) && now_ms() < end)
		usleep(UDEV_POLL_MS * 1000);
}

/* Adds the keys of a panel that has some, and opens them. */
bool keys_add_plate(struct keys *keys, struct panel *panel, char problem[PROBLEM_MAX])
{
	char path[64];
	glob_t found;

	snprintf(path, sizeof(path), SYSFS_CLASS "/lcd%u/device/input/input*/event*",
		 panel->info.number);
	if (glob(path, 0, NULL, &found))
		return refuse(problem, "the keys have no device file: try 'sudo modprobe evdev'");
	snprintf(path, sizeof(path), "/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	wait_until_shared(path);
	if (open_device(keys, add_device(keys, path), problem))
		return true;
	free(keys->device[--keys->devices].path);

	return false;
}

static void take_event(struct keys_device *device, const struct input_event *event)
{
	device->when_us = event->input_event_sec * 1000000LL + event->input_event_usec;

	if (event->type == EV_KEY && event->value == 1) {
		device->code = event->code;
		device->presses = 1;
	} else if (event->type == EV_REL && event->code < REL_RESERVED) {
		/* The codes from there on repeat a wheel's steps in fractions. */
		device->code = event->value > 0 ? KEY_DOWN : KEY_UP;
		device->presses = llabs(event->value);
	} else if (event->type == EV_SYN && event->code == SYN_DROPPED) {
		complain("'%s' has lost some keys: they came faster than they were read",
			 device->path);
	}
}

/* Reads on to its next press, if there is one. Returns false if the device has gone. */
static bool read_ahead(struct keys_device *device, char problem[PROBLEM_MAX])
{
	struct input_event event;

	while (device->fd >= 0 && !device->presses) {
		if (read(device->fd, &event, sizeof(event)) > 0) {
			take_event(device, &event);
			continue;
		}
		if (errno == EAGAIN)
			break;

		refuse(problem, "cannot read the keys: %s: '%s' has gone; plug it in again",
		       strerror(errno), device->path);
		close(device->fd);
		device->fd = -1;

		return false;
	}

	return true;
}

/* A device that is in the set by several names counts once. */
static bool is_a_repeat(const struct keys *keys, const struct keys_device *device)
{
	const struct keys_device *other;

	for (other = keys->device; other < device; other++)
		if (other->fd >= 0 && other->number == device->number)
			return true;

	return false;
}

/*
 * Returns the code of the key that was pressed first, on whichever device; 0 if there is none
 * yet; or -1, once, for a device that has gone. keys->fd is readable when there may be more.
 */
int keys_next(struct keys *keys, char problem[PROBLEM_MAX])
{
	struct keys_device *device, *first;

	do {
		first = NULL;
		for (device = keys->device; device < keys->device + keys->devices; device++) {
			if (!read_ahead(device, problem))
				return -1;
			if (device->presses && (!first || device->when_us < first->when_us))
				first = device;
		}
		if (!first)
			return 0;
		first->presses--;
	} while (is_a_repeat(keys, first));

	return first->code;
}
