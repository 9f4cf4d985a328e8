// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking out what programs send to a terminal: colours, titles, links and the like
 */
#include <string.h>

#include "text.h"

#define ASCII_BEL	0x07
#define ASCII_SO	0x0e
#define ASCII_SI	0x0f
#define ASCII_ESC	0x1b

static const char *skip_range(const char *at, const char *end, char low, char high)
{
	while (at < end && *at >= low && *at <= high)
		at++;

	return at;
}

/* It ends at BEL, or at ESC and a backslash, which is a sequence of its own. */
static const char *string_end(const char *at, const char *end)
{
	for (; at < end && *at != '\n'; at++)
		if (*at == ASCII_BEL || *at == ASCII_ESC)
			return at + (*at == ASCII_BEL);

	return NULL;
}

/* Where the sequence ends whose ESC is just before @at, or NULL if it is not well formed */
static const char *sequence_end(const char *at, const char *end)
{
	if (at < end && *at && strchr("]PX^_k", *at))
		return string_end(at + 1, end);

	if (at < end && *at == '[')
		at = skip_range(at + 1, end, ' ', '?');
	else
		at = skip_range(at, end, ' ', '/');

	return at < end && *at >= '0' && *at <= '~' ? at + 1 : NULL;
}

/* What is not well formed stays text. */
void text_strip_escapes(struct text *text)
{
	const char *in = text->bytes, *end = in + text->len, *after;
	char *out = text->bytes;

	while (in < end) {
		after = *in == ASCII_ESC ? sequence_end(in + 1, end) : NULL;
		if (after)
			in = after;
		else if (*in == ASCII_SO || *in == ASCII_SI)
			in++;
		else
			*out++ = *in++;
	}
	text->len = out - text->bytes;
	*out = 0;
}
