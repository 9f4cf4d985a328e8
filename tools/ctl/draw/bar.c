// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bars, in characters of the driver's own font
 */
#include <string.h>

#include "../glyphs/glyphs.h"
#include "draw.h"

void bar_row(double percent, unsigned int width, struct text *row)
{
	static const char * const columns[GLYPH_COLS + 1] = {
		"", "▏", "▍", "▋", "▊", "█"
	};
	unsigned int dots, part;

	for (dots = percent * width * GLYPH_COLS / 100 + 0.5; dots; dots -= part) {
		part = dots < GLYPH_COLS ? dots : GLYPH_COLS;
		text_append(row, columns[part], strlen(columns[part]));
	}
}
