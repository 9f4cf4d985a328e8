/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text and numbers, as people and their programs write them. No I/O.
 */
#ifndef TEXT_H
#define TEXT_H

#include "../../common/base.h"

/* decode.c. Returns false, with the reason in @problem, if the input is bad. */
bool text_decode(const char *in, size_t len, struct text *out, char problem[PROBLEM_MAX]);
void text_tidy(struct text *text);
size_t text_blanks(const char *text);

/* escapes.c */
void text_strip_escapes(struct text *text);

/* numbers.c */
#define UNIT_MAX	16

/* A list of numbers, of which only the last NUMBERS_MAX are kept: no panel has more columns. */
#define NUMBERS_MAX	80

struct numbers {
	double value[NUMBERS_MAX];
	unsigned int count;
	char unit[UNIT_MAX];	/* what follows them, or "" */
};

void numbers_add(struct numbers *numbers, double value);
bool read_numbers(const char *text, struct numbers *numbers, char problem[PROBLEM_MAX]);

/* cuts.c: whether a reader who sees only one side of @cut gets a wrong number */
bool cut_spoils_start(const char *start, const char *cut, const char *end);
bool cut_spoils_end(const char *start, const char *cut, const char *end);

/* decimal.c. These return false if @text is no such number. */
bool read_any_percent(const char *text, double *percent);
bool read_percent(const char *text, double *percent);
bool read_seconds(const char *text, double *seconds);
bool comma_may_group(const char *text);

#endif /* TEXT_H */
