// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyph files: tells their forms apart, and hands each to its reader
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "readers.h"

/* An image has its width next, which a program that starts with a name such as p1 has not. */
static bool is_netpbm(const char *in, size_t len)
{
	size_t i = 2;

	if (len <= 2 || toupper((unsigned char)in[0]) != 'P' || !isdigit((unsigned char)in[1]))
		return false;
	while (i < len - 1 && in[i] == ' ')
		i++;

	return in[i] == '#' || isspace((unsigned char)in[i]) || isdigit((unsigned char)in[i]);
}

static bool parse_pbm(const char *in, const char *end, struct glyphs *glyphs, char *problem)
{
	struct rows rows = {};
	bool ok = glyph_read_pbm(in, end, &rows, problem) &&
		  glyphs_add_one(glyphs, rows.row, rows.count, problem);

	free(rows.row);

	return ok;
}

static bool parse_lines(struct text *text, struct glyphs *glyphs, char *problem)
{
	struct rows rows = {};
	struct text copy = {};
	bool ok;

	text_append(&copy, text->bytes, text->len);
	ok = glyph_read_plain(copy.bytes, &rows, problem) && glyphs_add(glyphs, &rows, problem);
	if (!ok) {
		glyphs->count = 0;
		ok = glyph_read_code(text->bytes, glyphs, problem);
	}
	free(copy.bytes);
	free(rows.row);

	return ok;
}

static bool parse_text(const char *in, size_t len, struct glyphs *glyphs, char *problem)
{
	struct text text;
	const char *start;
	bool ok;

	if (!text_decode(in, len, &text, problem))
		return false;

	start = text.bytes + strspn(text.bytes, SPACES "\n");
	if (strlen(text.bytes) != text.len)
		ok = refuse(problem, "it is not text; use '#' and '.' art, PBM or numbers");
	else if (is_netpbm(start, strlen(start)))
		ok = parse_pbm(start, text.bytes + text.len, glyphs, problem);
	else
		ok = parse_lines(&text, glyphs, problem);
	free(text.bytes);

	return ok;
}

bool glyph_parse(const char *in, size_t len, struct glyphs *glyphs, char problem[PROBLEM_MAX])
{
	glyphs->count = 0;
	if (glyphs->slots > GLYPH_MAX_SLOTS)
		glyphs->slots = GLYPH_MAX_SLOTS;

	if (is_netpbm(in, len) && in[1] != '1')
		return parse_pbm(in, in + len, glyphs, problem);

	return parse_text(in, len, glyphs, problem);
}
