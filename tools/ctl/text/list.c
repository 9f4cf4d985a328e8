// SPDX-License-Identifier: GPL-2.0-only
/*
 * A line of numbers, and what stands between them: blanks, separators and brackets
 */
#include <string.h>

#include "numbers.h"

/**
 * struct list - what stands between a line's numbers
 * @separator: the last one or the last bracket since a number, or 0
 * @opened: the numbers that there had been at the last '('
 * @bracket: that '(', while nothing has shown it to start a list
 * @spaced: only blanks have parted two numbers in square brackets
 * @unit_last: the last word was a unit that stood alone
 */
struct list {
	char separator;
	size_t opened;
	const char *bracket;
	bool spaced, unit_last;
};

/* The same separator twice has an empty cell between, and so has one that starts the line. */
static void take_separator(struct reader *r, struct list *list)
{
	char separator = *r->at++;
	bool empty = list->separator == separator || (!r->numbers->count && !r->habits->depth);

	if (separator == '\t' && (r->habits->depth || (!r->numbers->count && !r->tabs)))
		return;
	if (empty)
		take_gap(r);
	list->separator = separator;
	list->bracket = NULL;
	r->listing = separator == ',';
	r->habits->parting_comma |= separator == ',' && r->at + scan_blanks(r->at, r->end) < r->end;
}

static bool take_bracket(struct reader *r, struct list *list)
{
	if (*r->at == ')' && list->bracket && r->numbers->given == list->opened + 1) {
		r->word = list->bracket;
		return refuse_word(r, "is ambiguous: brackets may mean a minus; write the sign");
	}

	r->habits->depth += *r->at == '[';
	r->habits->depth -= *r->at == ']' && r->habits->depth;
	list->bracket = *r->at == '(' ? r->at : NULL;
	list->opened = r->numbers->given;
	list->separator = *r->at++;
	r->listing = false;

	return true;
}

static enum reading take_word(struct reader *r, struct list *list)
{
	enum reading reading;
	bool found = false;

	/* A message quotes a short list from its start. */
	if (!r->listing || r->at - r->word > QUOTED_BYTES / 2)
		r->word = r->at;

	reading = take_item(r, list->separator || !r->numbers->count, &found);
	list->spaced |= found && r->habits->depth && !list->separator && r->numbers->count > 1;
	list->separator = 0;
	list->unit_last = !found;

	return reading;
}

static bool starts_comment(const struct reader *r)
{
	return *r->at == '#' && !is_gap(r->at, word_end(r, r->at, true));
}

/* A unit that stands alone at the end is that of all the numbers, if none has its own. */
static bool check_list(struct reader *r, const struct list *list)
{
	const struct habits *h = r->habits;

	if (h->parting_comma && (h->decimal_comma || list->spaced))
		return refuse_word(r, "is ambiguous: commas may part numbers or mark decimals; use semicolons, or --nth");
	if (*r->numbers->unit && r->bare && !(list->unit_last && r->bare + 1 == r->numbers->given))
		return refuse(r->problem, SOME_LACK_THE_UNIT, r->numbers->unit);

	return true;
}

static bool has_inner_tab(struct span line)
{
	line.start += scan_blanks(line.start, line.end);

	return memchr(line.start, '\t', line.end - line.start);
}

enum reading read_list(struct span line, bool more, struct habits *habits, struct numbers *numbers,
		       char problem[PROBLEM_MAX])
{
	struct reader r = {
		line.start, line.end, line.start, .more = more, .tabs = has_inner_tab(line),
		.semicolons = memchr(line.start, ';', line.end - line.start),
		.habits = habits, .numbers = numbers, .problem = problem
	};
	enum reading reading = READ;
	struct list list = {};

	while (reading == READ && r.at < r.end && !starts_comment(&r)) {
		if (memchr("\t;,", *r.at, 3)) {
			take_separator(&r, &list);
		} else if (scan_blank(r.at, r.end)) {
			r.at += scan_blank(r.at, r.end);
			r.listing = false;
		} else if (memchr("[]()", *r.at, 4)) {
			reading = take_bracket(&r, &list) ? READ : REFUSED;
		} else {
			reading = take_word(&r, &list);
		}
	}
	if (reading != READ)
		return reading;

	r.at = r.word;

	return check_list(&r, &list) ? READ : REFUSED;
}
