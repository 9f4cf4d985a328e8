// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyph files that are rows and nothing else: '#' and '.' art, or numbers. One
 * pair of braces may stand around the rows, with anything at all outside it.
 */
#define _GNU_SOURCE
#include <string.h>

#include "readers.h"

/* Turns C comments into spaces, and also the no-break spaces of text copied from the web. */
static bool blank_comments(char *text, char *problem)
{
	char *end;

	for (; *text; text++) {
		end = text;
		if (!strncmp(text, "//", 2))
			end = strchrnul(text, '\n');
		else if (!strncmp(text, "/*", 2))
			end = strstr(text + 2, "*/");
		else if (!strncmp(text, "\xc2\xa0", 2) || *text == '\xa0')
			end = text + 1 + (*text != '\xa0');

		if (!end)
			return refuse(problem, "a comment has no end");
		if (!strncmp(text, "/*", 2))
			end += 2;
		for (char *p = text; p < end; p++)
			*p = *p == '\n' ? '\n' : ' ';
	}

	return true;
}

/* '#' also draws a dot, so it starts a comment only if it stands alone or a word follows. */
static bool is_comment(const char *line)
{
	size_t art = strspn(line, DOTS_ON DOTS_OFF SPACES);

	if (*line != '#')
		return *line == ';';

	return !line[1 + strspn(line + 1, SPACES)] ||
	       (line[art] && (strlen(line) > GLYPH_COLS || strchr(SPACES, line[1])) &&
		!strchr("#.", line[1]));
}

/* Whether a line is five dots, perhaps spaced, and then at most a comment. */
bool art_row(const char *line, uint8_t *row)
{
	unsigned int dots;

	*row = 0;
	for (dots = 0; dots < GLYPH_COLS; dots++, line++) {
		line += strspn(line, SPACES);
		if (!*line || !strchr(DOTS_ON DOTS_OFF, *line))
			return false;
		*row = *row << 1 | !!strchr(DOTS_ON, *line);
	}

	if (*line && !strchr(SPACES, *line))
		return false;
	line += strspn(line, SPACES);

	return !*line || (is_comment(line) && line[1]);
}

static bool parse_numbers(char *line, unsigned int number, struct rows *rows, char *problem)
{
	char cause[PROBLEM_MAX], *word, *rest;
	uint8_t row;

	line[strcspn(line, "#")] = 0;
	for (word = strtok_r(line, ",;" SPACES, &rest); word;
	     word = strtok_r(NULL, ",;" SPACES, &rest)) {
		if (!glyph_number(word, &row, cause))
			return refuse(problem, "line %u: %s", number, cause);
		rows_add(rows, row, number);
	}

	return true;
}

/* If the text has one pair of braces, keeps only what is between them. */
static bool keep_array(char *text, char *problem)
{
	char *open = strchr(text, '{'), *close = open ? strchr(open, '}') : NULL;

	if (!open)
		return true;
	if (!close)
		return refuse(problem, "a '{' has no '}'");
	if (strchr(open + 1, '{'))
		return refuse(problem, "none of its arrays holds rows of dots");

	*close = 0;
	for (; text <= open; text++)
		*text = *text == '\n' ? '\n' : ' ';

	return true;
}

static void blank_comment_lines(char *text)
{
	char *end, after;
	uint8_t row;

	for (; *text; text = end + !!after) {
		text += strspn(text, SPACES);
		end = strchrnul(text, '\n');
		after = *end;
		*end = 0;
		if (!art_row(text, &row) && is_comment(text))
			memset(text, ' ', end - text);
		*end = after;
	}
}

/* The line of three backquotes that comes with text copied from Markdown */
static bool is_fence(const char *line)
{
	return !strncmp(line, "```", 3) && !strpbrk(line, "#.,01");
}

/* Overwrites @text. */
bool glyph_read_plain(char *text, struct rows *rows, char *problem)
{
	unsigned int number;
	char *line;
	uint8_t row;

	if (!blank_comments(text, problem))
		return false;
	blank_comment_lines(text);
	if (!keep_array(text, problem))
		return false;

	for (number = 1; (line = strsep(&text, "\n")); number++) {
		line += strspn(line, SPACES);
		if (is_fence(line))
			continue;
		if (art_row(line, &row))
			rows_add(rows, row, number);
		else if (*line && strchr("#Xx*@._-", *line))
			return refuse(problem, "line %u: '%.20s' is not 5 dots of '#' and '.'",
				      number, line);
		else if (!parse_numbers(line, number, rows, problem))
			return false;
	}

	return true;
}
