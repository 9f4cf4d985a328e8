/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Memory and strings, for every part of both tools. No I/O.
 */
#ifndef BASE_H
#define BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define __noreturn	__attribute__((__noreturn__))
#ifndef __printf
#define __printf(a, b)	__attribute__((__format__(printf, a, b)))
#endif

#define UTF8_MARK	"\xef\xbb\xbf"	/* the byte-order mark */

#define PROBLEM_MAX	1024

/* Bytes, which may hold NULs and are followed by one. */
struct text {
	char *bytes;
	size_t len;
};

/* In cli.c, since it ends the program if there is no memory */
void *must_realloc(void *old, size_t size);

void text_append(struct text *text, const char *bytes, size_t len);
void text_append_char(struct text *text, uint32_t ch);

/* Appends to the string *@text, which may be NULL. */
__printf(2, 3) void append(char **text, const char *fmt, ...);

/* Leaves a message in @problem for the caller to say or not, and returns false. */
__printf(2, 3) bool refuse(char problem[PROBLEM_MAX], const char *fmt, ...);

#endif /* BASE_H */
