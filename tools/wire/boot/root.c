// SPDX-License-Identifier: GPL-2.0-only
/*
 * Follows links as the system at boot_root would. chroot() would do that only for root.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot.h"
#include "root.h"

#define MAX_LINKS	40	/* in one path, as in Linux */

const char *boot_root = CONFIG_ROOT;

static void go_up(char *path)
{
	char *slash = strrchr(path + strlen(boot_root), '/');

	if (slash)
		*slash = '\0';
}

/* Follows @rest from *@path, which has no link below the root. Returns false for a loop. */
static bool walk(char **path, char *rest, int *links)
{
	char target[PATH_MAX], *name;
	ssize_t len;

	while ((name = strsep(&rest, "/"))) {
		if (!strcmp(name, ".."))
			go_up(*path);
		if (!*name || !strcmp(name, ".") || !strcmp(name, ".."))
			continue;

		append(path, "/%s", name);
		len = readlink(*path, target, sizeof(target) - 1);
		if (len < 0)
			continue;
		target[len] = '\0';
		go_up(*path);
		if (*target == '/')
			(*path)[strlen(boot_root)] = '\0';
		if (++*links > MAX_LINKS || !walk(path, target, links))
			return false;
	}

	return true;
}

char *boot_resolve(const char *path)
{
	size_t len = strlen(boot_root);
	char *real = NULL;
	int links = 0;

	if (!len || strncmp(path, boot_root, len) || path[len] != '/') {
		append(&real, "%s", path);
		return real;
	}

	append(&real, "%s", boot_root);
	if (!walk(&real, strdupa(path + len), &links))
		die("cannot follow '%s': %s", path, strerror(ELOOP));

	return real;
}

int boot_stat(const char *path, struct stat *st)
{
	char *real = boot_resolve(path);
	int result = stat(real, st);

	free(real);

	return result;
}

bool boot_has(const char *path)
{
	struct stat st;

	return !boot_stat(path, &st);
}
