/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The paths of a system that may be mounted in a folder of this one
 */
#ifndef ROOT_H
#define ROOT_H

#include <stdbool.h>
#include <sys/stat.h>

/* The folder that stands for /, without its slash */
extern const char *boot_root;

/*
 * Returns, to be freed, where @path leads for that system itself: neither an absolute link nor
 * ".." leaves boot_root. What is missing is kept as it is, and so is a path from elsewhere.
 */
char *boot_resolve(const char *path);

/* stat() and access(F_OK) of where @path leads */
int boot_stat(const char *path, struct stat *st);
bool boot_has(const char *path);

#endif /* ROOT_H */
