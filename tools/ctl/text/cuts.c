// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a cut does to a number. Here that is any digits with their separators, so also an
 * address, a time or a date.
 */
#include <string.h>

#include "text.h"

#define GROUP	3

static size_t digits_at(const char *at, const char *end)
{
	const char *start = at;

	while (at < end && *at >= '0' && *at <= '9')
		at++;

	return at - start;
}

static bool starts_with(const char *at, const char *end, const char *word)
{
	return end - at >= strlen(word) && !memcmp(at, word, strlen(word));
}

/* The length of what joins the digits before @at to more digits, or 0 */
static size_t separator_at(const char *at, const char *end)
{
	static const char * const any[] = {
		".", ",", ":", "/", "-", "e", "e+", "e-", "E", "E+", "E-",
	};
	static const char * const grouping[] = { " ", "'", "_", "\u00a0", "\u2009", "\u202f" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(any); i++)
		if (starts_with(at, end, any[i]) && digits_at(at + strlen(any[i]), end))
			return strlen(any[i]);
	for (i = 0; i < ARRAY_SIZE(grouping); i++)
		if (starts_with(at, end, grouping[i]) &&
		    digits_at(at + strlen(grouping[i]), end) == GROUP)
			return strlen(grouping[i]);

	return 0;
}

/**
 * struct number - where one is in a text
 * @start: its first digit
 * @whole: the end of its first digits
 * @end: the end of its last
 * @decimal: what lies between @whole and @end is nothing but its decimals
 */
struct number {
	const char *start, *whole, *end;
	bool decimal;
};

/* Finds the first number that does not end before @cut, or at it. */
static bool find_number(const char *at, const char *cut, const char *end, struct number *n)
{
	size_t parts, len;

	do {
		while (at < end && !digits_at(at, end))
			at++;
		if (at == end)
			return false;

		n->start = at;
		at += digits_at(at, end);
		n->whole = at;
		for (parts = 1; (len = separator_at(at, end)); parts++)
			at += len + digits_at(at + len, end);
		n->end = at;
	} while (at <= cut);

	n->decimal = parts == 2 &&
		     (*n->whole == '.' || (*n->whole == ',' && at - n->whole != 1 + GROUP));

	return true;
}

/* For the text before @cut. To lose decimals does no harm. */
bool cut_spoils_start(const char *start, const char *cut, const char *end)
{
	struct number n;

	return find_number(start, cut, end, &n) && n.start < cut && (cut < n.whole || !n.decimal);
}

/* For the text after @cut, which must not lose a sign or a point either */
bool cut_spoils_end(const char *start, const char *cut, const char *end)
{
	struct number n;

	return find_number(start, cut, end, &n) &&
	       (n.start < cut || (n.start == cut && cut > start && memchr("-.", cut[-1], 2)));
}
