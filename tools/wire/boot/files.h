/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Where a Pi's firmware reads, and where this system lets a user write.
 * What cannot be read ends the program with a message.
 */
#ifndef FILES_H
#define FILES_H

#include <sys/stat.h>

#include "../edit/edit.h"
#include "boot.h"
#include "new-file.h"
#include "root.h"

#define UNCHANGED	"; nothing was changed"

enum boot_origin {
	BOOT_EDITED,		/* config.txt is the user's */
	BOOT_INCLUDES,		/* its opening comment names the target, which it includes */
	BOOT_COPIES,		/* an update writes it anew, with a copy of the user's file */
	BOOT_COPIED,		/* that file stands in its place */
};

struct boot_files {
	char *folder;			/* with its slash */
	struct config_texts texts;	/* a file that is missing is empty */
	char *path[CONFIG_MAX_FILES];
	char *comment;			/* that config.txt opens with */
	enum boot_origin origin;
};

/* One file of a struct config_change */
struct config_rewrite {
	char *path, *before, *after;
	bool back_up;
	struct stat st;		/* its st_mode is 0 if there is no file yet */
	struct new_file new;
};

__noreturn void boot_fail(const char *verb, const char *path);

/* Returns the text with a NUL after it. If it is @optional and missing, st_mode is 0. */
char *boot_read(const char *path, bool optional, size_t *len, struct stat *st);

/* @path becomes the target. If a config.txt includes it, all is read, and it may be missing. */
void boot_open(struct boot_files *boot, const char *path);

/* Whether that @file is an included one, which the opening comment names */
bool boot_is_named(const struct boot_files *boot, int file);

/* For BOOT_COPIES: the user's file, in the place of config.txt */
void boot_open_copied(struct boot_files *copied, const struct boot_files *boot);
void boot_close(struct boot_files *boot);

/* Whether the firmware is given kernel.org's device trees, and not Raspberry Pi's */
bool boot_is_upstream(const struct boot_files *boot);

/* Returns, one a line, each start of a path to which some boot adds an overlay's name. */
char *boot_overlay_prefixes(const struct boot_files *boot);

/* choose.c. Returns which of the files is for the user's lines, or -1 if only the user can tell. */
int boot_users_file(const struct boot_files *boot);

/* plan.c. For BOOT_COPIES: adds a further panel to the user's file alone. */
struct config_change *config_plan_copied(const struct boot_files *boot, const char *spec);

/* write.c. Returns when the latest backup of @path was made, or 0. */
time_t config_backup_time(const char *path);

/* rescue.c. Keeps the blocks that an update of config.txt would take away, or warns of that. */
void config_rescue(const struct boot_files *boot);

#endif /* FILES_H */
