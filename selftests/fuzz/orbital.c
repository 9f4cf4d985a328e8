// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer on the Matrix Orbital protocol: whatever comes, the driver gets a cell for
 * each cell, and the next client can start afresh
 */
#include <assert.h>

#include "../../driver/text/cells.h"
#include "../../tools/ctl/serial/orbital.h"

static void check(const struct orbital *o)
{
	struct text lines = {};
	char *line, *end;
	unsigned int row;
	size_t len;

	assert(o->picture.row < o->rows && o->picture.col <= o->cols);
	assert(o->settings.light <= 100 && o->settings.contrast <= 100);
	for (row = 0; row < ORBITAL_GLYPHS * ORBITAL_GLYPH_ROWS; row++)
		assert(o->picture.glyph[row / ORBITAL_GLYPH_ROWS][row % ORBITAL_GLYPH_ROWS] < 32);

	orbital_text(o, &lines);
	text_append_char(&lines, '\n');
	for (row = 0, line = lines.bytes; row < o->rows; row++, line = end + 1) {
		end = memchr(line, '\n', lines.bytes + lines.len - line);
		len = end - line;
		assert(textlcd_measure((const u8 *)line, &len, UINT_MAX) == o->cols);
	}
	assert(line == lines.bytes + lines.len);
	free(lines.bytes);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t len)
{
	static const char restart[] = "\xfeX*";
	struct orbital o;
	size_t i;

	if (len < 2)
		return 0;

	orbital_start(&o, 1 + data[0] % 40, 1 + data[1] % 4);
	for (i = 2; i < len; i++) {
		orbital_byte(&o, data[i]);
		assert(o.reply.len <= ORBITAL_MAX_REPLY);
		if (data[i] == 'k')
			orbital_key(&o, 'A');
	}
	check(&o);

	orbital_drop_command(&o);
	for (i = 0; restart[i]; i++)
		orbital_byte(&o, restart[i]);
	for (i = 0; i < o.rows * o.cols; i++)
		assert(o.picture.cell[i] == (i ? ' ' : '*'));

	return 0;
}
