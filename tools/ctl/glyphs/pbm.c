// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyph files that are PBM images
 */
#include <ctype.h>

#include "readers.h"

/* The next number of a PBM header, or -1. */
static long pbm_number(const char **in, const char *end)
{
	bool comment = false;
	long value = -1;

	for (; *in < end && (comment || **in == '#' || isspace((unsigned char)**in)); (*in)++)
		comment = **in == '#' || (comment && **in != '\n');

	for (; *in < end && isdigit((unsigned char)**in) && value < 100000; (*in)++)
		value = (value < 0 ? 0 : value * 10) + **in - '0';

	return value;
}

static bool parse_pbm_plain(const char *in, const char *end, struct rows *rows, char *problem)
{
	unsigned int dots = 0, row = 0;
	bool comment = false;

	for (; in < end; in++) {
		comment = *in == '#' || (comment && *in != '\n');
		if (comment || isspace((unsigned char)*in))
			continue;
		if (*in != '0' && *in != '1')
			return refuse(problem, "the PBM has a dot that is not 0 or 1");
		row = row << 1 | (*in - '0');
		if (++dots % GLYPH_COLS == 0)
			rows_add(rows, row & ROW_MAX, 0);
	}

	return !(dots % GLYPH_COLS) || refuse(problem, "the PBM ends in mid-row");
}

bool glyph_read_pbm(const char *in, const char *end, struct rows *rows, char *problem)
{
	char kind = in[1];
	long width, height;

	if (kind != '1' && kind != '4')
		return refuse(problem, "it is a P%c image; save it in black and white, as PBM",
			      kind);

	in += 2;
	width = pbm_number(&in, end);
	height = pbm_number(&in, end);
	if (height < 0 || in == end)
		return refuse(problem, "the PBM's header is incomplete");
	if (width != GLYPH_COLS)
		return refuse(problem, "the PBM is %ld dots wide; a glyph is 5", width);

	if (kind == '4') {
		for (in++; in < end; in++)
			rows_add(rows, (uint8_t)*in >> (8 - GLYPH_COLS), 0);
	} else if (!parse_pbm_plain(in, end, rows, problem)) {
		return false;
	}

	return rows->count == height ||
	       refuse(problem, "the PBM says %ld rows and has %u", height, rows->count);
}
