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

#define UNCHANGED	"; nothing was changed"

/* The folder that stands for /, without its slash */
extern const char *boot_root;

enum boot_origin {
	BOOT_EDITED,		/* config.txt is the user's */
	BOOT_INCLUDES,		/* an update writes it anew, and it includes the user's file */
	BOOT_COPIES,		/* an update writes it anew, with a copy of the user's file */
	BOOT_GENERATED,		/* an update writes it anew, and it names no file for the user */
};

struct boot_files {
	char *folder;			/* with its slash */
	struct config_texts texts;	/* a file that is missing is empty */
	char *path[CONFIG_MAX_FILES];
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

/* @path comes from config_find(). If a config.txt includes that file, it is read from there on. */
void boot_open(struct boot_files *boot, const char *path);

/* For BOOT_COPIES: the user's file, in the place of config.txt */
void boot_open_copied(struct boot_files *copied, const struct boot_files *boot);
void boot_close(struct boot_files *boot);

/* Whether the firmware is given kernel.org's device trees, and not Raspberry Pi's */
bool boot_is_upstream(const struct boot_files *boot);

/* Returns, one a line, each start of a path to which some boot adds an overlay's name. */
char *boot_overlay_prefixes(const struct boot_files *boot);

/* plan.c. Keeps the blocks that version 0.2.0 wrote into a generated config.txt. */
void config_rescue(const struct boot_files *boot);

#endif /* FILES_H */
