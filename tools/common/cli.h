/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What lcdctl and lcdwire share: errors, options, small files, signals and a pattern
 */
#ifndef CLI_H
#define CLI_H

#include <getopt.h>

#include "base.h"

#define EXIT_USAGE	2

/* One line on stderr. The first two then exit, with 1 or with EXIT_USAGE. */
__noreturn __printf(1, 2) void die(const char *fmt, ...);
__noreturn __printf(1, 2) void die_usage(const char *fmt, ...);
__printf(1, 2) void complain(const char *fmt, ...);

/* getopt_long(), which itself prints @help for -h, and refuses a bad option. */
int next_option(int argc, char **argv, const char *letters, const struct option *options,
		const char *command, const char *help);

/* Reads a small file, and puts a NUL after it. Returns its length, or -1 and an empty @text. */
__printf(3, 4) int read_small(void *text, size_t size, const char *path, ...);

/* Likewise, its first line with no newline. Returns whether there is such a file. */
__printf(3, 4) bool read_line(char *line, size_t size, const char *path, ...);

/* Writes to a file that exists, as in sysfs. Returns false with errno set. */
__printf(2, 3) bool write_small(const char *text, const char *path, ...);

long parse_number(const char *what, const char *text, long low, long high);
void catch_signals(void);
bool pause_ms(long ms);
int stop_signal_file(void);
long long now_ms(void);
int finish_output(void);
char ruler_char(unsigned int row, unsigned int col, unsigned int cols);

#endif /* CLI_H */
