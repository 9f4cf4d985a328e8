// SPDX-License-Identifier: GPL-2.0-only
/*
 * Big digits, in characters of the driver's own font
 */
#include <ctype.h>
#include <string.h>

#include "draw.h"

#define BIG_COLS	3

/* '#' is a full cell; '^' a bar at its top, '_' one at its bottom, and '=' both. */
static const char big_digits[BIG_ROWS][10][BIG_COLS + 1] = {
	{ "#^#", "^# ", "==#", "==#", "#_#", "#==", "#==", "^^#", "#=#", "#=#" },
	{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#" },
};

static void append_strokes(struct text *text, const char *strokes)
{
	static const char names[] = " #^_=";
	static const uint32_t chars[] = { ' ', 0x2588, 0x1fb82, 0x2582, 0x3013 };

	for (; *strokes; strokes++)
		text_append_char(text, chars[strchr(names, *strokes) - names]);
}

/* Appends a character that keeps its size, and takes so many cells. */
static void append_small(struct text out[BIG_ROWS], const char *in, size_t len, unsigned int cells)
{
	/* The degree sign belongs at the top, and all else on the base line. */
	unsigned int row = strncmp(in, "°", len) && strncmp(in, "⁰", len);

	text_append(&out[row], *in == '\n' ? " " : in, *in == '\n' ? 1 : len);
	while (cells--)
		append_strokes(&out[!row], " ");
}

/* Returns the cells that each of the two rows takes. */
unsigned int big_rows(const struct grid *grid, const char *in, struct text out[BIG_ROWS])
{
	unsigned int row, cells, width, total = 0;
	const char *end = in + strlen(in);
	bool after_digit = false;
	size_t len;

	for (; in < end; after_digit = isdigit((unsigned char)*in), in += len, total += cells) {
		for (width = 1; !(len = layout_fit(grid, in, end - in, width, &cells)); width++)
			;

		if (isdigit((unsigned char)*in)) {
			for (row = 0; row < BIG_ROWS; row++) {
				append_strokes(&out[row], after_digit ? " " : "");
				append_strokes(&out[row], big_digits[row][*in - '0']);
			}
			cells = after_digit + BIG_COLS;
		} else if (*in == ':') {
			for (row = 0; row < BIG_ROWS; row++)
				text_append(&out[row], "·", strlen("·"));
		} else if (*in == '-') {
			append_strokes(&out[0], "_");
			append_strokes(&out[1], " ");
		} else {
			append_small(out, in, len, cells);
		}
	}

	return total;
}
