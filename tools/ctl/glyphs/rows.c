// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rows of dots, and where one glyph ends among them and the next begins
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "readers.h"

bool glyph_number(const char *word, uint8_t *row, char problem[PROBLEM_MAX])
{
	const char *digits = word;
	unsigned long value;
	int base = 10;
	char *end;

	if (!strncasecmp(word, "0x", 2) || !strncasecmp(word, "0b", 2)) {
		base = tolower(word[1]) == 'x' ? 16 : 2;
		digits += 2;
	} else if (!strncasecmp(word, "0o", 2)) {
		base = 8;
		digits += 2;
	} else if (tolower((unsigned char)*word) == 'b') {
		base = 2;
		digits++;
	}

	value = strtoul(digits, &end, base);
	/* C marks a number as unsigned with a U. */
	end += end > digits && tolower((unsigned char)*end) == 'u';
	if (!isxdigit((unsigned char)*digits) || *end || value > ROW_MAX)
		return refuse(problem, "'%.20s' is no row of dots: use 0 to 31, 0x00 to 0x1f, or 0b00000 to 0b11111",
			      word);
	if (base == 10 && *word == '0' && value >= 8)
		return refuse(problem, "'%.20s' could be decimal, octal or binary: drop the 0, or write 0b",
			      word);
	*row = value;

	return true;
}

void rows_add(struct rows *rows, uint8_t dots, unsigned int line)
{
	if (rows->count == rows->room) {
		rows->room = 2 * rows->room + GLYPH_MAX_ROWS;
		rows->row = must_realloc(rows->row, rows->room * sizeof(*rows->row));
	}
	rows->row[rows->count++] = (struct row){ .dots = dots, .line = line };
}

bool glyphs_add_one(struct glyphs *glyphs, const struct row *row, unsigned int count, char *problem)
{
	char where[sizeof("line 4294967295: ")] = "";
	unsigned int i;

	if (count && row->line)
		snprintf(where, sizeof(where), "line %u: ", row->line);
	if (count < LEAST_ROWS || count > glyphs->rows)
		return refuse(problem, "%sit has %u rows; a glyph has %d to %u", where, count,
			      LEAST_ROWS, glyphs->rows);
	if (glyphs->count == glyphs->slots)
		return refuse(problem, "%sno slot is left for glyph %u of the file; start at a lower slot, or split the file",
			      where, glyphs->count + 1);

	memset(glyphs->dots[glyphs->count], 0, GLYPH_MAX_ROWS);
	for (i = 0; i < count; i++)
		glyphs->dots[glyphs->count][i] = row[i].dots;
	glyphs->count++;

	return true;
}

/* How many rows come before the first that stands more than @step lines below the last. */
static unsigned int run_length(const struct row *row, unsigned int count, unsigned int step)
{
	unsigned int len = 1;

	while (len < count && row[len].line - row[len - 1].line <= step)
		len++;

	return len;
}

/* Whether the numbers are the dots of one glyph, a 0 or 1 for each. If so, makes rows of them. */
static bool join_dots(const struct row *dot, unsigned int count, unsigned int most, struct row *row)
{
	unsigned int i;

	if (count % GLYPH_COLS || count / GLYPH_COLS < LEAST_ROWS || count / GLYPH_COLS > most)
		return false;

	for (i = 0; i < count; i++) {
		if (dot[i].dots > 1)
			return false;
		if (i % GLYPH_COLS == 0)
			row[i / GLYPH_COLS] = dot[i];
		else
			row[i / GLYPH_COLS].dots = row[i / GLYPH_COLS].dots << 1 | dot[i].dots;
	}

	return true;
}

/* Rows with nothing to part them are cut into whole glyphs, if only one height divides them. */
static bool add_evenly(struct glyphs *glyphs, const struct row *row, unsigned int count,
		       char *problem)
{
	unsigned int height = count % USUAL_ROWS ? glyphs->rows : USUAL_ROWS, i;
	struct row joined[GLYPH_MAX_ROWS];

	if (join_dots(row, count, glyphs->rows, joined))
		return glyphs_add_one(glyphs, joined, count / GLYPH_COLS, problem);
	if (count % height)
		return glyphs_add_one(glyphs, row, count, problem);
	if (count % LEAST_ROWS == 0 || (height != glyphs->rows && count % glyphs->rows == 0))
		return refuse(problem, "line %u: %u rows can be cut into glyphs in two ways; put an empty line after each glyph",
			      row->line, count);

	for (i = 0; i < count; i += height)
		if (!glyphs_add_one(glyphs, row + i, height, problem))
			return false;

	return true;
}

static bool add_paragraph(struct glyphs *glyphs, const struct row *row, unsigned int count,
			  char *problem)
{
	unsigned int len;

	if (run_length(row, count, 0) < LEAST_ROWS)
		return add_evenly(glyphs, row, count, problem);

	for (; count; row += len, count -= len) {
		len = run_length(row, count, 0);
		if (!add_evenly(glyphs, row, len, problem))
			return false;
	}

	return true;
}

/*
 * Rows that fit one glyph are one, however they are laid out. More are parted
 * at lines that hold no row, and at the end of each line that holds a whole glyph.
 */
bool glyphs_add(struct glyphs *glyphs, const struct rows *rows, char *problem)
{
	unsigned int i, len;

	if (rows->count <= glyphs->rows)
		return glyphs_add_one(glyphs, rows->row, rows->count, problem);

	for (i = 0; i < rows->count; i += len) {
		len = run_length(rows->row + i, rows->count - i, 1);
		if (!add_paragraph(glyphs, rows->row + i, len, problem))
			return false;
	}

	return true;
}
