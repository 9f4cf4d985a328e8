/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * GPIO lines, through libgpiod 1.6 or 2. On an error, these print why and exit.
 */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>

#define LINES_MAX	16
#define LINES_NAME_MAX	64

struct lines;

/* Returns NULL, with errno set, if @path cannot be opened. */
struct lines *lines_open(const char *path);
void lines_close(struct lines *lines);

/* Returns how many lines the chip has. */
unsigned int lines_describe(struct lines *lines, char label[LINES_NAME_MAX]);
bool lines_taken(struct lines *lines, unsigned int offset, char user[LINES_NAME_MAX]);

/* Make a line an output, low. Returns its index, for lines_set(). */
unsigned int lines_take(struct lines *lines, unsigned int offset);
void lines_set(struct lines *lines, unsigned int index, bool level);

/* Make such a line an input that is pulled up, or an output again. */
void lines_turn(struct lines *lines, unsigned int index, bool input);
bool lines_get(struct lines *lines, unsigned int index);

#endif /* LINES_H */
