/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text, glyph files and numbers, as people and their programs write them. No I/O.
 */
#ifndef TEXTFILE_H
#define TEXTFILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PROBLEM_MAX	160

#define GLYPH_COLS	5
#define GLYPH_MAX_ROWS	16
#define GLYPH_MAX_SLOTS	16

/* Bytes, which may hold NULs and are followed by one. */
struct text {
	char *bytes;
	size_t len;
};

/* The glyphs of a file. The caller sets the first two members. */
struct glyphs {
	unsigned int rows;	/* the most that a glyph may have */
	unsigned int slots;	/* the most glyphs that there is room for */
	unsigned int count;
	uint8_t dots[GLYPH_MAX_SLOTS][GLYPH_MAX_ROWS];
};

/* These return false, with the reason in @problem, if the input is bad. */
bool text_decode(const char *in, size_t len, struct text *out, char problem[PROBLEM_MAX]);
bool glyph_number(const char *word, uint8_t *row, char problem[PROBLEM_MAX]);
bool glyph_parse(const char *in, size_t len, struct glyphs *glyphs, char problem[PROBLEM_MAX]);

/* These return false if @text is no such number. */
bool read_percent(const char *text, double *percent);
bool read_seconds(const char *text, double *seconds);
bool comma_may_group(const char *text);

size_t text_blanks(const char *text);
void text_append(struct text *text, const char *bytes, size_t len);
void text_append_char(struct text *text, uint32_t ch);

#endif /* TEXTFILE_H */
