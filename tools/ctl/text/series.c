// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lines of an input: its header, its comments, and the unit that they must share
 */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "series.h"

static uint32_t hash_of(struct span line)
{
	uint32_t hash = 0;

	while (line.start < line.end)
		hash = hash * 31 + (unsigned char)*line.start++;

	return hash;
}

static bool is_known_header(const struct series *s, struct span line)
{
	uint32_t hash = hash_of(line);
	size_t i;

	for (i = 0; i < s->headers && i < HEADERS_KEPT; i++)
		if (s->header[i] == hash)
			return true;

	return false;
}

/* A blank line, a row of empty cells, or a comment */
static bool says_nothing(struct span line)
{
	const char *at = line.start + scan_blanks(line.start, line.end);

	if (at < line.end && *at == '#')
		return !scan_word(at, line.end, WORDS("#N/A"));
	while (at < line.end && memchr(";,\t ", *at, 4))
		at++;

	return at == line.end;
}

static bool has_digit(struct span line)
{
	while (line.start < line.end && !scan_digits(line.start, line.start + 1))
		line.start++;

	return line.start < line.end;
}

static enum reading read_nth(struct series *s, struct span line, struct habits *habits,
			     struct numbers *numbers, char problem[PROBLEM_MAX])
{
	char separator = line_separator(line);
	enum reading reading;
	struct span cell;

	if (separator == ',' && !habits->parting_comma && commas_are_in_doubt(line)) {
		refuse(problem, "it is ambiguous: its commas may part cells or mark decimals; use semicolons, tabs or LC_ALL=C");
		return REFUSED;
	}
	if (!line_cell(line, separator, s->nth, &cell)) {
		refuse(problem, "it has no cell %u", s->nth);
		return WORDS_FIRST;
	}

	/* A line that starts with a number, such as a date, is no header. */
	reading = read_cell(cell, habits, numbers, problem);
	if (reading == WORDS_FIRST && scan_digits(line.start, line.end))
		return REFUSED;
	if (reading == READ && !numbers->count && !s->started && !has_digit(line)) {
		refuse(problem, "cell %u is empty", s->nth);
		return WORDS_FIRST;
	}

	return reading;
}

static void pass_header(struct series *s, struct span line, const char *problem)
{
	s->header[s->headers++ % HEADERS_KEPT] = hash_of(line);
	s->gaps = 0;
	s->habits.parting_comma = line_separator(line) == ',';
	strcpy(s->no_number, problem);
}

static bool add_line(struct series *s, const struct numbers *line, struct numbers *all,
		     char problem[PROBLEM_MAX])
{
	size_t given = all->given + line->given;
	unsigned int i;

	if (all->given && line->given && strcmp(all->unit, line->unit))
		return *all->unit && *line->unit ?
		       refuse(problem, UNITS_DIFFER, all->unit, line->unit) :
		       refuse(problem, SOME_LACK_THE_UNIT, *all->unit ? all->unit : line->unit);

	s->gaps += s->nth && !line->count;
	s->started |= !!line->given;
	for (; s->gaps && (s->started || line->count); s->gaps--)
		numbers_add(all, NAN);
	for (i = 0; i < line->count; i++)
		numbers_add(all, line->value[i]);
	all->given = given;
	if (line->given)
		strcpy(all->unit, line->unit);

	return true;
}

static bool read_one_line(struct series *s, struct span line, bool more, struct numbers *all,
			  char problem[PROBLEM_MAX])
{
	struct habits habits = s->habits;
	struct numbers numbers = {};
	char cause[PROBLEM_MAX];
	enum reading reading;

	if (says_nothing(line))
		return true;

	reading = s->nth ? read_nth(s, line, &habits, &numbers, cause) :
			   read_list(line, more, &habits, &numbers, cause);
	if (reading == READ && add_line(s, &numbers, all, cause)) {
		s->lists += numbers.count > 1 && !s->habits.depth && !habits.depth;
		s->habits = habits;
		return true;
	}
	if (reading == WORDS_FIRST && s->started && is_known_header(s, line))
		return true;

	if (s->numbered)
		refuse(problem, "line %zu: %s", s->line, cause);
	else
		strcpy(problem, cause);
	s->words = reading == WORDS_FIRST;
	if (!s->words || s->started)
		return false;

	pass_header(s, line, problem);
	*problem = 0;

	return true;
}

/* Sets @numbers to those in the next @part of the input, which is whole lines; perhaps none. */
bool series_read(struct series *s, const struct text *part, struct numbers *numbers,
		 char problem[PROBLEM_MAX])
{
	struct span rest = { part->bytes, part->bytes + part->len }, line;
	bool ok = true;

	*numbers = (struct numbers){};
	s->habits.depth = 0;
	s->lists = 0;
	while (next_line(&rest, &line)) {
		s->line++;
		ok = ok && read_one_line(s, line, rest.start < rest.end, numbers, problem);
	}

	return ok;
}

/* A header is passed over only so long as some number follows. */
bool series_has_started(const struct series *s, char problem[PROBLEM_MAX])
{
	return s->started || refuse(problem, "%s", s->headers ? s->no_number : "there is no number");
}

/* Under --follow, one number is added to the history. A list or a new unit replaces it. */
void numbers_follow(struct numbers *history, const struct numbers *fresh)
{
	if (fresh->count > 1 ||
	    (history->given && fresh->given && strcmp(history->unit, fresh->unit))) {
		*history = *fresh;
	} else if (fresh->count) {
		numbers_add(history, *fresh->value);
		if (fresh->given)
			strcpy(history->unit, fresh->unit);
	}
}
