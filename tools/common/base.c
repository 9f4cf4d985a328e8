// SPDX-License-Identifier: GPL-2.0-only
/*
 * Strings that grow, and messages that are not said yet
 */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base.h"

static size_t room_for(size_t len)
{
	size_t room = 64;

	while (room <= len)
		room *= 2;

	return room;
}

void text_append(struct text *text, const char *bytes, size_t len)
{
	if (!text->bytes || room_for(text->len + len) != room_for(text->len))
		text->bytes = must_realloc(text->bytes, room_for(text->len + len));
	memcpy(text->bytes + text->len, bytes, len);
	text->len += len;
	text->bytes[text->len] = 0;
}

void text_append_char(struct text *text, uint32_t ch)
{
	int len = 1 + (ch > 0x7f) + (ch > 0x7ff) + (ch > 0xffff), i;
	char bytes[4];

	for (i = 0; i < len; i++)
		bytes[i] = ch >> 6 * (len - 1 - i);
	for (i = 1; i < len; i++)
		bytes[i] = 0x80 | (bytes[i] & 0x3f);
	if (len > 1)
		bytes[0] |= 0xf00 >> len;

	text_append(text, bytes, len);
}

void append(char **text, const char *fmt, ...)
{
	size_t old = *text ? strlen(*text) : 0;
	va_list args;
	int len;

	va_start(args, fmt);
	len = vsnprintf(NULL, 0, fmt, args);
	va_end(args);

	*text = must_realloc(*text, old + len + 1);
	va_start(args, fmt);
	vsnprintf(*text + old, len + 1, fmt, args);
	va_end(args);
}

bool refuse(char problem[PROBLEM_MAX], const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(problem, PROBLEM_MAX, fmt, args);
	va_end(args);

	return false;
}
