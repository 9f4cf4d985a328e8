/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Replacing a file so that a power cut leaves the old one or the new one, on FAT too
 */
#ifndef NEW_FILE_H
#define NEW_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

struct new_file {
	char *path, *temporary;
	int fd, folder;
};

/*
 * Writes what @path is to hold under another name, with the owner and mode of @like if that is
 * not NULL. Then either commit it or drop it. What returns false sets errno and has dropped it.
 */
bool new_file_write(struct new_file *f, const char *path, const void *bytes, size_t len,
		    const struct stat *like);
bool new_file_commit(struct new_file *f);
void new_file_drop(struct new_file *f);

/* Puts a file on the disk, since whoever wrote it may have left it in the cache. */
bool sync_file(const char *path);

/* It is no error if there is no such file. */
bool remove_file(const char *path);

/* Returns the folder of @path, with its slash, to be freed. */
char *folder_of(const char *path);

#endif /* NEW_FILE_H */
