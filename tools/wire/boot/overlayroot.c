// SPDX-License-Identifier: GPL-2.0-only
/*
 * raspi-config's overlay file system, which keeps changes to / in memory until the next boot
 */
#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "boot.h"
#include "root.h"

#define CMDLINE_MAX	4096	/* twice what an Arm kernel takes */
#define KEY		"overlayroot="

/* Of several values the last counts. Options may follow it, as in "tmpfs:recurse=0". */
static bool root_is_in_memory(void)
{
	char line[CMDLINE_MAX], *rest = line, *word;
	bool in_memory = false;

	read_small(line, sizeof(line), "%s/proc/cmdline", boot_root);
	while ((word = strsep(&rest, " \t\n"))) {
		if (strncmp(word, KEY, strlen(KEY)))
			continue;
		word += strlen(KEY);
		in_memory = !strncmp(word + (*word == '"'), "tmpfs", strlen("tmpfs"));
	}

	return in_memory;
}

/* It is no error: with a driver from before, a line on the boot partition is all it takes. */
void config_warn_of_overlayroot(void)
{
	if (root_is_in_memory())
		complain("the overlay file system is on (" KEY "tmpfs), so a reboot undoes all changes outside the boot partition. If you installed textlcd while it was on, switch it off in raspi-config, reboot, and install again");
}
