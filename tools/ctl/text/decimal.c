// SPDX-License-Identifier: GPL-2.0-only
/*
 * Numbers with a fraction, as programs print them in any locale
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

#define DIGITS	"0123456789"

/* Reads a number with a decimal point or comma. Spaces may stand around it and its @unit. */
static bool read_decimal(const char *text, const char *unit, double *value)
{
	struct text copy = {};
	char *comma, *end;
	bool ok;

	text += text_blanks(text);
	text_append(&copy, text, strlen(text));
	comma = strchr(copy.bytes, ',');
	if (comma && strspn(comma + 1, DIGITS))
		*comma = '.';

	*value = strtod(copy.bytes, &end);
	ok = end != copy.bytes;
	end += text_blanks(end);
	if (!strncmp(end, unit, strlen(unit)))
		end += strlen(unit);
	ok = ok && !end[text_blanks(end)];
	free(copy.bytes);

	return ok;
}

/* Takes what bc(1) or df(1) prints. No percentage reaches 1,000, so a comma is a decimal one. */
bool read_any_percent(const char *text, double *percent)
{
	return read_decimal(text, "%", percent) && isfinite(*percent);
}

bool read_percent(const char *text, double *percent)
{
	return read_any_percent(text, percent) && *percent >= 0 && *percent <= 100;
}

bool read_seconds(const char *text, double *seconds)
{
	return read_decimal(text, "", seconds) && *seconds >= 0;
}

/* Whether a number's comma could as well mark thousands, as in 1,500 but not 1,5 or 0,500. */
bool comma_may_group(const char *text)
{
	size_t whole;

	text += strcspn(text, DIGITS ",");
	whole = strspn(text, DIGITS);

	return whole >= 1 && whole <= 3 && *text != '0' && text[whole] == ',' &&
	       strspn(text + whole + 1, DIGITS) == 3;
}
