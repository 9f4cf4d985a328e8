/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What lcdctl and lcdwire share: errors, numbers, signals and a pattern
 */
#ifndef CLI_H
#define CLI_H

#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define __printf(a, b)	__attribute__((__format__(printf, a, b)))
#define __noreturn	__attribute__((__noreturn__))

#define EXIT_USAGE	2
#define MESSAGE_MAX	1024

#define UTF8_MARK	"\xef\xbb\xbf"	/* the byte-order mark */

/* One line on stderr. The first two then exit, with 1 or with EXIT_USAGE. */
__noreturn __printf(1, 2) void die(const char *fmt, ...);
__noreturn __printf(1, 2) void die_usage(const char *fmt, ...);
__printf(1, 2) void complain(const char *fmt, ...);

/* Leaves a message for the caller to say or not, and returns false. */
__printf(2, 3) bool explain(char message[MESSAGE_MAX], const char *fmt, ...);

void *must_realloc(void *old, size_t size);
long parse_number(const char *what, const char *text, long low, long high);
void catch_signals(void);
bool pause_ms(long ms);
int stop_signal_file(void);
long long now_ms(void);
int finish_output(void);
char ruler_char(unsigned int row, unsigned int col, unsigned int cols);

#endif /* CLI_H */
