// SPDX-License-Identifier: GPL-2.0-only
/*
 * Matrix Orbital's bars and big digits. As on the real display, one command loads
 * glyphs for them, and another places those. Rows and columns count from 1.
 */
#include <string.h>

#include "../draw/draw.h"
#include "orbital.h"

#define ALL_DOTS	0x1f
#define NARROW_DOTS	0x06

/* A horizontal bar's last cell has 1 to 4 columns of dots, at its left or at its right. */
#define PARTS		(GLYPH_COLS - 1)

#define DIGITS		10
#define UPPER_HALF	0
#define LOWER_HALF	1

/* What is off the display is left out. */
static void put(struct orbital *o, int row, int col, uint8_t code)
{
	if (row >= 1 && row <= (int)o->rows && col >= 1 && col <= (int)o->cols)
		o->picture.cell[(row - 1) * o->cols + col - 1] = code;
}

static void fill_rows(struct orbital *o, unsigned int glyph, unsigned int from, unsigned int to,
		      uint8_t dots)
{
	memset(o->picture.glyph[glyph], 0, ORBITAL_GLYPH_ROWS);
	memset(o->picture.glyph[glyph] + from, dots, to - from);
}

void orbital_load_horizontal_bars(struct orbital *o)
{
	unsigned int dots;

	for (dots = 1; dots <= PARTS; dots++) {
		fill_rows(o, dots - 1, 0, ORBITAL_GLYPH_ROWS, ALL_DOTS & ~(ALL_DOTS >> dots));
		fill_rows(o, PARTS + dots - 1, 0, ORBITAL_GLYPH_ROWS, (1 << dots) - 1);
	}
}

/* Column, row, 0 for rightwards or 1 for leftwards, and dots. It blanks the rest of its way. */
void orbital_horizontal_bar(struct orbital *o)
{
	int col = o->arg[0], step = o->arg[2] ? -1 : 1, dots = o->arg[3];
	uint8_t code;

	for (; col >= 1 && col <= (int)o->cols; col += step, dots -= GLYPH_COLS) {
		if (dots >= GLYPH_COLS)
			code = ORBITAL_FULL_BLOCK;
		else
			code = dots > 0 ? (step < 0 ? PARTS : 0) + dots - 1 : ' ';
		put(o, o->arg[1], col, code);
	}
}

static void load_vertical_bars(struct orbital *o, uint8_t dots)
{
	unsigned int height;

	for (height = 1; height <= ORBITAL_GLYPH_ROWS; height++)
		fill_rows(o, height - 1, ORBITAL_GLYPH_ROWS - height, ORBITAL_GLYPH_ROWS, dots);
}

void orbital_load_wide_bars(struct orbital *o)
{
	load_vertical_bars(o, ALL_DOTS);
}

void orbital_load_narrow_bars(struct orbital *o)
{
	load_vertical_bars(o, NARROW_DOTS);
}

/* Column, and dots from the bottom */
void orbital_vertical_bar(struct orbital *o)
{
	int row, dots = o->arg[1];

	for (row = o->rows; row; row--, dots -= ORBITAL_GLYPH_ROWS) {
		if (dots >= ORBITAL_GLYPH_ROWS)
			put(o, row, o->arg[0], ORBITAL_GLYPH_ROWS - 1);
		else
			put(o, row, o->arg[0], dots > 0 ? dots - 1 : ' ');
	}
}

/* A medium digit is two cells, one above the other, with lines along these edges. */
enum { T = 1, L = 2, R = 4, B = 8 };

static const uint8_t medium_edges[ORBITAL_GLYPHS] = {
	T | L | R, L | R | B, R, T | R, T | L | B, T | R | B, R | B, T | L | R | B,
};

void orbital_load_medium_digits(struct orbital *o)
{
	unsigned int i, edges;

	for (i = 0; i < ORBITAL_GLYPHS; i++) {
		edges = medium_edges[i];
		fill_rows(o, i, 0, ORBITAL_GLYPH_ROWS,
			  (edges & L ? 1 << (GLYPH_COLS - 1) : 0) | (edges & R ? 1 : 0));
		if (edges & T)
			o->picture.glyph[i][0] = ALL_DOTS;
		if (edges & B)
			o->picture.glyph[i][ORBITAL_GLYPH_ROWS - 1] = ALL_DOTS;
	}
}

/* Row, column and digit */
void orbital_medium_digit(struct orbital *o)
{
	if (o->arg[2] >= DIGITS)
		return;

	put(o, o->arg[0], o->arg[1], big_narrowest[0][2 * o->arg[2]] - 'a');
	put(o, o->arg[0] + 1, o->arg[1], big_narrowest[1][2 * o->arg[2]] - 'a');
}

void orbital_load_large_digits(struct orbital *o)
{
	fill_rows(o, UPPER_HALF, 0, ORBITAL_GLYPH_ROWS / 2, ALL_DOTS);
	fill_rows(o, LOWER_HALF, ORBITAL_GLYPH_ROWS / 2, ORBITAL_GLYPH_ROWS, ALL_DOTS);
}

static uint8_t large_code(char part)
{
	switch (part) {
	case '#':
		return ORBITAL_FULL_BLOCK;
	case '^':
		return UPPER_HALF;
	case '_':
		return LOWER_HALF;
	default:
		return ' ';
	}
}

/* Column and digit */
void orbital_large_digit(struct orbital *o)
{
	unsigned int row, col;

	if (o->arg[1] >= DIGITS)
		return;

	for (row = 0; row < DRAW_ROWS; row++)
		for (col = 0; col < BIG_COLS; col++)
			put(o, row + 1, o->arg[0] + col,
			    large_code(big_tallest[row][o->arg[1] * (BIG_COLS + 1) + col]));
}
