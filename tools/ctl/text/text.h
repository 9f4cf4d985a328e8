/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text and numbers, as people and their programs write them. No I/O.
 */
#ifndef TEXT_H
#define TEXT_H

#include "../../common/base.h"

/* decode.c. Returns false, with the reason in @problem, if the input is bad. */
bool text_decode(const char *in, size_t len, struct text *out, char problem[PROBLEM_MAX]);
size_t text_blanks(const char *text);

/* decimal.c. These return false if @text is no such number. */
bool read_percent(const char *text, double *percent);
bool read_seconds(const char *text, double *seconds);
bool comma_may_group(const char *text);

#endif /* TEXT_H */
