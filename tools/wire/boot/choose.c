// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which file is for the user's own lines. A system that writes config.txt anew includes such a
 * file, and names it in the opening comment.
 */
#include <stdio.h>
#include <stdlib.h>

#include "files.h"

/* Fills @file with the included files that the comment names, and returns their number. */
static unsigned int list_named(const struct boot_files *boot, int file[CONFIG_MAX_FILES])
{
	unsigned int count = 0;
	int i;

	for (i = 0; i < boot->texts.count && boot->origin != BOOT_COPIES; i++)
		if (boot_is_named(boot, i))
			file[count++] = i;

	return count;
}

int boot_users_file(const struct boot_files *boot)
{
	int file[CONFIG_MAX_FILES];
	unsigned int count = list_named(boot, file);

	if (!count)
		return 0;

	return count == 1 && config_text_always_read(&boot->texts, file[0]) ? file[0] : -1;
}

static int let_user_pick(const struct boot_files *boot, unsigned int (*pick)(unsigned int count))
{
	int file[CONFIG_MAX_FILES];
	unsigned int i, count = list_named(boot, file);

	file[count++] = 0;
	printf("%s starts:\n\n%s\nYour panel's lines could go in:\n", boot->path[0], boot->comment);
	for (i = 0; i < count; i++)
		printf("  %u  %s%s\n", i + 1, boot->path[file[i]],
		       config_text_always_read(&boot->texts, file[i]) ? "" :
		       " (included under a filter)");
	if (!pick)
		die("cannot tell which file is for your own lines: name it with --config"
		    UNCHANGED);

	return file[pick(count) - 1];
}

const char *config_choose(const char *named, unsigned int (*pick)(unsigned int count))
{
	const char *path = config_find(named);
	struct boot_files boot;
	char *chosen = NULL;
	int file;

	if (!path)
		return NULL;

	boot_open(&boot, path);
	file = boot_users_file(&boot);
	if (!named)
		append(&chosen, "%s", boot.path[file < 0 ? let_user_pick(&boot, pick) : file]);
	else if (file > 0 && !boot.texts.target)
		printf("The comment at the top of %s names %s. If an update writes the first\n"
		       "anew, your panel lasts only in the second.\n\n", path, boot.path[file]);
	boot_close(&boot);

	return named ?: chosen;
}
