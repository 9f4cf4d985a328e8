// SPDX-License-Identifier: GPL-2.0-only
/*
 * What sysfs and the kernel's log say about the panels, and about their absence
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../lcdctl.h"

#define LOG_RECORD_MAX	8192

static bool read_line(const char *path, char value[ATTRIBUTE_MAX])
{
	FILE *file = fopen(path, "re");

	*value = 0;
	if (!file)
		return false;
	if (fgets(value, ATTRIBUTE_MAX, file))
		value[strcspn(value, "\n")] = 0;
	fclose(file);

	return true;
}

bool sysfs_read(unsigned int number, const char *name, char value[ATTRIBUTE_MAX])
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), SYSFS_CLASS "/lcd%u/%s", number, name);

	return read_line(path, value);
}

/* The lowest panel number above @after, or -1. */
int sysfs_next_panel(int after)
{
	char size[ATTRIBUTE_MAX];

	while (++after < MAX_PANELS)
		if (sysfs_read(after, "size", size))
			return after;

	return -1;
}

struct place sysfs_place(unsigned int number)
{
	char path[PATH_MAX], target[PATH_MAX] = "";
	struct place place = {};

	snprintf(path, sizeof(path), SYSFS_CLASS "/lcd%u/device", number);
	if (readlink(path, target, sizeof(target) - 1) > 0)
		place.i2c = sscanf(basename(target), "%u-%x", &place.bus, &place.addr) == 2;

	return place;
}

/* The name of an I2C device that the driver is waiting to hear from. */
bool sysfs_awaited(char name[ATTRIBUTE_MAX])
{
	glob_t found = {};
	size_t i;

	*name = 0;
	glob("/sys/bus/i2c/drivers/textlcd-*/awaited", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc && !*name; i++)
		read_line(found.gl_pathv[i], name);
	globfree(&found);

	return *name;
}

static bool has_file(const char *folder, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);

	return !access(path, F_OK);
}

/* Every character LCD has a size in the device tree, also one for the in-tree driver. */
static bool is_our_panel(const char *device)
{
	char compatible[ATTRIBUTE_MAX], path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/of_node/compatible", device);
	read_line(path, compatible);

	return strcmp(compatible, "hit,hd44780") &&
	       (has_file(device, "of_node/display-width-chars") ||
		has_file(device, "of_node/display-height-chars"));
}

/* The name of a device that the device tree describes as a panel, and that has no driver. */
static bool find_unbound(char name[ATTRIBUTE_MAX])
{
	glob_t found = {};
	size_t i;

	*name = 0;
	glob("/sys/bus/platform/devices/*", 0, NULL, &found);
	glob("/sys/bus/i2c/devices/*", GLOB_APPEND, NULL, &found);
	for (i = 0; i < found.gl_pathc && !*name; i++)
		if (is_our_panel(found.gl_pathv[i]) && !has_file(found.gl_pathv[i], "driver"))
			snprintf(name, ATTRIBUTE_MAX, "%s", basename(found.gl_pathv[i]));
	globfree(&found);

	return *name;
}

/* The last thing that the driver logged about a device, if the log may be read. */
static bool last_words(const char *device, char *words, size_t size)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[LOG_RECORD_MAX], tag[ATTRIBUTE_MAX + 4], *text;
	ssize_t len;

	*words = 0;
	if (fd < 0)
		return false;

	snprintf(tag, sizeof(tag), " %s: ", device);
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		record[len > 0 ? len : 0] = 0;
		record[strcspn(record, "\n")] = 0;
		text = strstr(record, tag);
		/* The driver core adds a line of its own, with the bare number. */
		if (text && strstr(record, "textlcd") && !strstr(text, "failed with error"))
			snprintf(words, size, "%s", text + strlen(tag));
	}
	close(fd);

	return *words;
}

/* Follows the way from config.txt to /dev, and says where it ends. Returns false. */
bool explain_no_panel(const char *name, char why[MESSAGE_MAX])
{
	char device[ATTRIBUTE_MAX], words[256], what[PATH_MAX] = "no panel";

	if (name)
		snprintf(what, sizeof(what), "no panel '%s'", name);

	if (sysfs_awaited(device)) {
		if (!last_words(device, words, sizeof(words)))
			strcpy(words, "no answer; check the wiring and the address");
		return explain(why, "%s: the probe of %s said: %s; the panel is awaited, and appears when it answers",
			       what, device, words);
	}

	if (!find_unbound(device)) {
		if (sysfs_next_panel(-1) >= 0)
			return explain(why, "%s: 'lcdctl list' shows those there are", what);
		return explain(why, "%s: no overlay is loaded; add a line such as dtoverlay=textlcd-gpio to config.txt and reboot, or run 'sudo lcdwire setup'",
			       what);
	}

	if (access(SYSFS_CLASS, F_OK))
		return explain(why, "%s: the overlay is loaded but the driver is not; try 'sudo dkms autoinstall; sudo modprobe textlcd'",
			       what);
	if (last_words(device, words, sizeof(words)))
		return explain(why, "%s: the probe of %s said: %s", what, device, words);

	return explain(why, "%s: the probe of %s failed or is waiting; see 'sudo dmesg | grep %s'",
		       what, device, device);
}

void die_no_panel(const char *name)
{
	char why[MESSAGE_MAX];

	explain_no_panel(name, why);
	die("%s", why);
}
