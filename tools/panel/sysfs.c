// SPDX-License-Identifier: GPL-2.0-only
/*
 * What sysfs says about the panels
 */
#include <dirent.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

bool sysfs_read(unsigned int number, const char *name, char value[ATTRIBUTE_MAX])
{
	return read_line(value, ATTRIBUTE_MAX, SYSFS_CLASS "/lcd%u/%s", number, name);
}

/* Whether @word is among the words of an attribute */
bool sysfs_lists(unsigned int number, const char *name, const char *word)
{
	char list[ATTRIBUTE_MAX], *rest = list;

	for (sysfs_read(number, name, list); rest;)
		if (!strcmp(strsep(&rest, " "), word))
			return true;

	return false;
}

/* The lowest panel number above @after, or -1. */
int sysfs_next_panel(int after)
{
	DIR *folder = opendir(SYSFS_CLASS);
	struct dirent *entry;
	int number, next = -1;

	if (!folder)
		return -1;

	while ((entry = readdir(folder)))
		if (sscanf(entry->d_name, "lcd%d", &number) == 1 && number > after &&
		    (next < 0 || number < next))
			next = number;
	closedir(folder);

	return next;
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
		read_line(name, ATTRIBUTE_MAX, "%s", found.gl_pathv[i]);
	globfree(&found);

	return *name;
}
