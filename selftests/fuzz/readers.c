// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer on lcdctl's readers: they give something valid, or a reason
 */
#include <assert.h>
#include <math.h>

#include "../../tools/ctl/draw/draw.h"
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

static void check_graph(const char *text)
{
	struct graph graph = { NAN, strlen(text) % 2 ? NAN : 10, 1 + strlen(text) % DRAW_ROWS };
	struct text rows[DRAW_ROWS] = {};
	char problem[PROBLEM_MAX] = "";
	struct numbers numbers;
	unsigned int i;

	if (!read_numbers(text, &numbers, problem)) {
		assert(*problem);
		return;
	}

	assert(numbers.count >= 1 && numbers.count <= NUMBERS_MAX);
	for (i = 0; i < numbers.count; i++)
		assert(isfinite(numbers.value[i]));
	graph_rows(&graph, numbers.value, numbers.count, rows);
	for (i = 0; i < graph.height; i++) {
		assert(rows[i].len >= numbers.count);
		free(rows[i].bytes);
	}
}

/* Here a byte is a cell. */
static size_t fit(void *data, const char *text, size_t len, unsigned int width, unsigned int *cells)
{
	*cells = len < width ? len : width;

	return *cells;
}

static void check_layouts(const struct text *text)
{
	struct grid grid = { 1 + text->len % 20, 1 + text->len / 20 % DRAW_ROWS, fit };
	struct text rows[DRAW_ROWS] = {};
	unsigned int i, count = 0;

	layout_tail(&grid, text, &rows[0]);
	for (i = 0; i < rows[0].len; i++)
		count += rows[0].bytes[i] == '\n';
	assert(count >= 1 && count <= grid.rows);

	layout_clip(&grid, text, &rows[1]);
	layout_field(&grid, text, grid.cols, &rows[2]);
	layout_words(&grid, text, grid.cols, 64, &rows[3]);
	big_rows(&grid, text->bytes, BIG_LEAST_ROWS + text->len % 3, text->len % 2, rows);
	for (i = 0; i < DRAW_ROWS; i++)
		free(rows[i].bytes);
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
		check_graph(text.bytes);
		check_layouts(&text);
		free(text.bytes);
	} else {
		assert(*problem);
	}

	check_glyphs(data, len);

	return 0;
}
