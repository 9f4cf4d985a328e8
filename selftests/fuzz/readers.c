// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer on lcdctl's readers: they give something valid, or a reason
 */
#include <assert.h>

#include "../../tools/ctl/glyphs/glyphs.h"
#include "../../tools/ctl/text/text.h"

static void check_numbers(const char *text)
{
	double value;

	if (read_percent(text, &value))
		assert(value >= 0 && value <= 100);
	if (read_seconds(text, &value))
		assert(value >= 0 && (!comma_may_group(text) || strchr(text, ',')));
}

static void check_glyphs(const char *data, size_t len)
{
	struct glyphs glyphs = { .rows = len % 2 ? 8 : 11, .slots = 1 + len % GLYPH_MAX_SLOTS };
	char problem[PROBLEM_MAX] = "";
	unsigned int slot, row;

	if (!glyph_parse(data, len, &glyphs, problem)) {
		assert(*problem);
		return;
	}

	assert(glyphs.count >= 1 && glyphs.count <= glyphs.slots);
	for (slot = 0; slot < glyphs.count; slot++)
		for (row = 0; row < GLYPH_MAX_ROWS; row++)
			assert(glyphs.dots[slot][row] <= (row < glyphs.rows ? 31 : 0));

	/* With a slot too few the file is refused, and not cut short. */
	glyphs.slots = glyphs.count - 1;
	assert(!glyph_parse(data, len, &glyphs, problem));
}

int LLVMFuzzerTestOneInput(const char *data, size_t len)
{
	char problem[PROBLEM_MAX] = "";
	struct text text;

	if (text_decode(data, len, &text, problem)) {
		assert(!memchr(text.bytes, '\r', text.len) && !text.bytes[text.len]);
		check_numbers(text.bytes);
		free(text.bytes);
	} else {
		assert(*problem);
	}

	check_glyphs(data, len);

	return 0;
}
