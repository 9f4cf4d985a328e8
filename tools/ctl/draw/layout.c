// SPDX-License-Identifier: GPL-2.0-only
/*
 * Breaking text into rows, each of which ends in a newline. Text is broken and clipped
 * in the order in which it is written, and only then is each row put into visual order.
 */
#define _GNU_SOURCE
#include <string.h>

#include "../../../driver/textlcd.h"
#include "../text/bidi.h"
#include "draw.h"

#define CUT_MARK	"…"

/* What a row of 40 cells can gain: a separator or the cut mark for each, and a newline */
#define ROW_GROWTH	(40 * (sizeof(BIDI_SEPARATOR) - 1) + 1)

/* The bytes of one row. Four of them fit into one ioctl. */
#define ROW_BYTES	(TEXTLCD_ATOMIC_WRITE / 4 - ROW_GROWTH)

struct span {
	const char *start, *end;
};

/* Returns how many bytes of @text fit into @width, and sets @cells to what they take. */
size_t layout_fit(const struct grid *grid, const char *text, size_t len, unsigned int width,
		  unsigned int *cells)
{
	return grid->fit(grid->data, text, len < ROW_BYTES ? len : ROW_BYTES, width, cells);
}

/* Where a row of @width that starts the span ends. It takes at least one character. */
static const char *row_end(const struct grid *grid, struct span span, unsigned int width)
{
	unsigned int cells;
	size_t fit;

	do {
		fit = layout_fit(grid, span.start, span.end - span.start, width++, &cells);
	} while (!fit && span.start < span.end);

	return span.start + fit;
}

/* An override at the start of @text holds for all of its lines. */
static void open_line(struct paragraph *p, const struct text *text, struct span line)
{
	if (bidi_overridden(text->bytes, text->bytes + text->len))
		*p = (struct paragraph){ .start = line.start, .end = line.end };
	else
		bidi_open(p, line.start, line.end);
}

static void add_row(struct text *rows, const struct paragraph *p, struct span row, const char *mark)
{
	bidi_append(p, row.start, row.end, mark, rows);
	text_append(rows, "\n", 1);
}

/* Takes the next line off @rest. A text has at least one, and none follows its end. */
static bool next_line(struct span *rest, struct span *line)
{
	if (rest->start > rest->end)
		return false;

	line->start = rest->start;
	line->end = memchr(rest->start, '\n', rest->end - rest->start) ?: rest->end;
	rest->start = line->end + 1;

	return true;
}

/* The first lines, a row each. */
void layout_clip(const struct grid *grid, const struct text *text, struct text *rows)
{
	struct span rest = { text->bytes, text->bytes + text->len }, line;
	struct paragraph p;
	unsigned int count;

	for (count = 0; count < grid->rows && next_line(&rest, &line); count++) {
		open_line(&p, text, line);
		/* The driver clips on the right, which in a reordered row need not be the end. */
		line.end = row_end(grid, line, grid->cols + !p.units);
		add_row(rows, &p, line, "");
		bidi_close(&p);
	}
}

/* The text of a field, with no newline. The driver clips what needs no reordering. */
void layout_field(const struct grid *grid, const struct text *text, unsigned int width,
		  struct text *row)
{
	struct span all = { text->bytes, text->bytes + text->len };
	struct paragraph p;

	open_line(&p, text, all);
	bidi_append(&p, all.start, p.units ? row_end(grid, all, width) : all.end, "", row);
	bidi_close(&p);
}

/* All of a text as one row, with no newline. Returns whether it starts on the right. */
bool layout_band(const struct text *text, struct text *band)
{
	struct paragraph p;

	bidi_open(&p, text->bytes, text->bytes + text->len);
	bidi_append(&p, p.start, p.end, "", band);
	bidi_close(&p);

	return p.rtl;
}

static void drop_first_row(struct text *rows)
{
	const char *second = (char *)memchr(rows->bytes, '\n', rows->len) + 1;

	rows->len -= second - rows->bytes;
	memmove(rows->bytes, second, rows->len + 1);
}

/* As a terminal would show it: lines go on in the next row, and the last rows remain. */
void layout_tail(const struct grid *grid, const struct text *text, struct text *rows)
{
	struct span rest = { text->bytes + text->len, text->bytes + text->len }, line;
	unsigned int count = 0;
	struct paragraph p;
	const char *end;

	while (rest.start > text->bytes && (rest.start[-1] != '\n' || ++count < grid->rows))
		rest.start--;

	for (count = 0; next_line(&rest, &line);) {
		open_line(&p, text, line);
		do {
			end = row_end(grid, line, grid->cols);
			add_row(rows, &p, (struct span){ line.start, end }, "");
			if (++count > grid->rows)
				drop_first_row(rows);
			line.start = end;
		} while (end < line.end);
		bidi_close(&p);
	}
}

static bool is_space(char ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n';
}

/* Takes the words that fit off @line. A word that is wider than a row is broken. */
static struct span next_words(const struct grid *grid, struct span *line, unsigned int width)
{
	struct span row = { line->start, row_end(grid, *line, width) };
	const char *end = row.end;

	while (end < line->end && end > row.start && !is_space(*end))
		end--;
	while (end > row.start && is_space(end[-1]))
		end--;
	if (end > row.start)
		row.end = end;

	for (line->start = row.end; line->start < line->end && is_space(*line->start);)
		line->start++;

	return row;
}

static void add_cut_row(const struct grid *grid, struct text *rows, const struct paragraph *p,
			struct span row, unsigned int width)
{
	unsigned int cells;

	row.end = row.start + layout_fit(grid, row.start, row.end - row.start, width - 1, &cells);
	add_row(rows, p, row, CUT_MARK);
}

/* Breaks at spaces, into at most @most rows. Returns false if it had to cut the rest. */
bool layout_words(const struct grid *grid, const struct text *text, unsigned int width,
		  unsigned int most, struct text *rows)
{
	struct span rest = { text->bytes, text->bytes + text->len }, line, row;
	struct paragraph p;

	while (rest.end > rest.start && is_space(rest.end[-1]))
		rest.end--;

	while (next_line(&rest, &line)) {
		open_line(&p, text, line);
		do {
			row = next_words(grid, &line, width);
			if (!--most && line.start < rest.end) {
				add_cut_row(grid, rows, &p, row, width);
				bidi_close(&p);
				return false;
			}
			add_row(rows, &p, row, "");
		} while (line.start < line.end);
		bidi_close(&p);
	}

	return true;
}
