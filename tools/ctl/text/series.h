/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The input of bar and graph: numbers as programs print them and spreadsheets save them.
 * What could be read in two ways is refused. No I/O.
 */
#ifndef SERIES_H
#define SERIES_H

#include "text.h"

#define UNIT_MAX	16

/* No panel has more columns. */
#define NUMBERS_MAX	80

/**
 * struct numbers - a list, of which only the last NUMBERS_MAX are kept
 * @value: the numbers, with NAN for a gap
 * @count: how many those are
 * @given: how many there have been that are no gaps
 * @unit: what follows them, or ""
 */
struct numbers {
	double value[NUMBERS_MAX];
	unsigned int count;
	size_t given;
	char unit[UNIT_MAX];
};

/**
 * struct habits - how an input has been written so far
 * @any_decimal_comma: a comma has marked decimals
 * @decimal_comma: it has done so where it could also have parted numbers
 * @parting_comma: one has parted numbers, or the words of a header
 * @grouping_point: a point may have marked thousands
 * @depth: of the square brackets that are open
 */
struct habits {
	bool any_decimal_comma, decimal_comma, parting_comma, grouping_point;
	size_t depth;
};

#define HEADERS_KEPT	8

/**
 * struct series - an input, which may come in several parts
 * @nth: the cell to take from each line, or 0 for all
 * @numbered: messages name the line
 * @line: counts the lines
 * @started: a number has come, so the header is over
 * @words: the last line that was not read starts with words
 * @lists: lines of the last part that had several numbers, outside brackets
 * @gaps: empty cells since the last line of the header, which may yet prove to be titles
 * @habits: as above
 * @headers: counts the lines of the header
 * @header: a hash of each of the last ones, since programs print them again
 * @no_number: why the last of them was not read
 */
struct series {
	unsigned int nth;
	bool numbered;
	size_t line;
	bool started, words;
	size_t lists, gaps;
	struct habits habits;
	size_t headers;
	uint32_t header[HEADERS_KEPT];
	char no_number[PROBLEM_MAX];
};

/* series.c. Those that return false leave the reason in @problem. */
bool series_read(struct series *s, const struct text *part, struct numbers *numbers,
		 char problem[PROBLEM_MAX]);
bool series_has_started(const struct series *s, char problem[PROBLEM_MAX]);
void numbers_follow(struct numbers *history, const struct numbers *fresh);

#define UNITS_DIFFER		"the units '%s' and '%s' differ: give all numbers in one"
#define SOME_LACK_THE_UNIT	"the units differ, as only some numbers have the unit '%s': give it for all, or for none"

/* numbers.c and list.c. Only WORDS_FIRST may be a header. */
enum reading { READ, WORDS_FIRST, REFUSED };

void numbers_add(struct numbers *numbers, double value);
enum reading read_list(struct span line, bool more, struct habits *habits, struct numbers *numbers,
		       char problem[PROBLEM_MAX]);
enum reading read_cell(struct span cell, struct habits *habits, struct numbers *numbers,
		       char problem[PROBLEM_MAX]);

/* columns.c */
char line_separator(struct span line);
bool line_cell(struct span line, char separator, unsigned int nth, struct span *cell);
bool commas_are_in_doubt(struct span line);

#endif /* SERIES_H */
