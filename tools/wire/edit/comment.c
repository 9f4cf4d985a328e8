// SPDX-License-Identifier: GPL-2.0-only
/*
 * The comment that config.txt opens with. Only the files that it names count, and not its
 * wording: a user may write "do not edit" too, and a system may say so in any words.
 */
#define _GNU_SOURCE
#include <ctype.h>
#include <string.h>

#include "lines.h"

char *config_text_opening(const char *text)
{
	char *comment = NULL;

	append(&comment, "%s", "");
	for (text = after_mark(text);; text += strcspn(text, "\n")) {
		text += strspn(text, " \t\r\n");
		if (*text != '#' || !strncmp(text, MARK, strlen(MARK)))
			return comment;
		append(&comment, "%.*s\n", (int)strcspn(text, "\r\n"), text);
	}
}

/* Whether a name goes on at @p. A dot or a dash with no letter beyond it is punctuation. */
static bool goes_on(const char *comment, const char *p, int step)
{
	if (p >= comment && (*p == '.' || *p == '-'))
		p += step;

	return p >= comment && (isalnum((unsigned char)*p) || *p == '_');
}

/* Case is ignored, as on FAT. */
bool config_comment_names(const char *comment, const char *name)
{
	const char *p;

	for (p = comment; *p && (p = strcasestr(p, name)); p++)
		if (!goes_on(comment, p - 1, -1) && !goes_on(comment, p + strlen(name), 1))
			return true;

	return false;
}
