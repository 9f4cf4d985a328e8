// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lists of numbers, as programs print them. What could be read in two ways is refused.
 */
#define _GNU_SOURCE
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

#define DIGITS		"0123456789"
#define SEPARATORS	";\n\r[]()"
#define MINUS_SIGN	"\u2212"

struct reader {
	struct numbers *numbers;
	size_t total;		/* how many have been read */
	size_t with_unit;	/* how many of them have one */
	bool last_has_unit;
	char *problem;
};

void numbers_add(struct numbers *numbers, double value)
{
	if (numbers->count == NUMBERS_MAX)
		memmove(numbers->value, numbers->value + 1, --numbers->count * sizeof(value));
	numbers->value[numbers->count++] = value;
}

static bool is_unit(const char *text)
{
	static const char * const gaps[] = {
		"nan", "inf", "infinity", "null", "none", "n/a", "na",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(gaps); i++)
		if (!strcasecmp(text, gaps[i]))
			return false;

	return strlen(text) < UNIT_MAX && !strpbrk(text, DIGITS) && !strchr("+-.,:=?", *text);
}

static bool take_unit(struct reader *r, const char *unit, const char *word)
{
	char *known = r->numbers->unit;

	if (!r->total || r->last_has_unit || !is_unit(unit))
		return refuse(r->problem, "'%.40s' is no number", word);
	if (*known && strcmp(known, unit))
		return refuse(r->problem, "the units '%s' and '%s' differ: give all numbers in one",
			      known, unit);

	strcpy(known, unit);
	r->last_has_unit = true;
	r->with_unit++;

	return true;
}

/* The length of a number in C's plain notation, or 0 */
static size_t number_length(const char *text)
{
	const char *at = text + (*text == '-' || *text == '+');
	size_t whole = strspn(at, DIGITS), fraction = 0, sign;

	at += whole;
	if (*at == '.') {
		fraction = strspn(at + 1, DIGITS);
		at += 1 + fraction;
	}
	if (!whole && !fraction)
		return 0;

	if (*at == 'e' || *at == 'E') {
		sign = at[1] == '-' || at[1] == '+';
		if (strspn(at + 1 + sign, DIGITS))
			at += 1 + sign + strspn(at + 1 + sign, DIGITS);
	}

	return at - text;
}

/* A number with its unit, or the unit of the one before. @word is for messages. */
static bool take_one(struct reader *r, char *text, const char *word)
{
	size_t len;
	double value;

	if (!strncmp(text, MINUS_SIGN, strlen(MINUS_SIGN))) {
		text += strlen(MINUS_SIGN) - 1;
		*text = '-';
	}

	len = number_length(text);
	if (!len)
		return take_unit(r, text, word);

	value = strtod(text, NULL);
	if (!isfinite(value))
		return refuse(r->problem, "'%.40s' is too large", word);
	numbers_add(r->numbers, value);
	r->total++;
	r->last_has_unit = false;

	return !text[len] || take_unit(r, text + len, word);
}

/* Whether each comma of @word could mark thousands */
static bool may_be_grouped(const char *word)
{
	const char *comma = strchr(word, ',');

	if (!comma_may_group(word) || memchr(word, '.', comma - word))
		return false;
	while (*comma == ',' && strspn(comma + 1, DIGITS) == 3)
		comma += 4;

	return !strchr(comma, ',') || !strchr(comma, ',')[1];
}

/* Whether its points could, before a decimal comma */
static bool may_be_dotted(const char *word, const char *comma)
{
	const char *point = strchr(word, '.');

	return point && comma - point == 4 && strspn(point + 1, DIGITS) == 3 && !strchr(comma, '.');
}

/* @word has no blanks. With @more, another follows it. */
static bool take_word(struct reader *r, const char *word, bool more)
{
	char *copy = NULL, *rest, *part, *comma = strchr(word, ',');
	const char *second = comma ? strchr(comma + 1, ',') : NULL;
	bool between_digits = comma && comma > word && strchr(DIGITS, comma[-1]) &&
			      strspn(comma + 1, DIGITS);
	bool ok = true;

	if (between_digits && (may_be_grouped(word) || (!second && may_be_dotted(word, comma)) ||
			       (second && !second[1] && more && !strchr(word, '.'))))
		return refuse(r->problem, "'%.40s' is ambiguous: leave out marks for thousands, and part numbers by spaces or semicolons",
			      word);

	append(&copy, "%s", word);
	if (between_digits && !second && !strchr(word, '.'))
		copy[comma - word] = '.';
	for (rest = copy; ok && (part = strsep(&rest, ","));) {
		if (*part)
			ok = take_one(r, part, word);
		else if (rest && part > copy)
			ok = refuse(r->problem, "'%.40s' lacks a number between two commas", word);
	}
	free(copy);

	return ok;
}

static size_t gap_at(const char *text)
{
	size_t len = 0, step;

	while ((step = text_blanks(text + len) + strspn(text + len, SEPARATORS)))
		len += step;

	return len;
}

/* Returns false, with the reason in @problem, unless @text has only numbers, and at least one. */
bool read_numbers(const char *text, struct numbers *numbers, char problem[PROBLEM_MAX])
{
	struct reader r = { .numbers = numbers, .problem = problem };
	struct text word = {};
	bool ok = true;

	*numbers = (struct numbers){};
	for (text += gap_at(text); *text && ok; word.len = 0) {
		/* A byte that continues a character is no blank, whatever it would be alone. */
		do
			text_append(&word, text++, 1);
		while (*text && (!gap_at(text) || ((*text & 0xc0) == 0x80 && (text[-1] & 0x80))));
		text += gap_at(text);
		ok = take_word(&r, word.bytes, *text);
	}
	free(word.bytes);

	if (ok && !r.total)
		return refuse(problem, "there is no number");
	if (ok && r.with_unit && r.with_unit != r.total && (r.with_unit > 1 || !r.last_has_unit))
		return refuse(problem, "only some numbers have the unit '%s': give it for all, or for none",
			      numbers->unit);

	return ok;
}
