// SPDX-License-Identifier: GPL-2.0-only
/*
 * Measuring text and putting it on a page. The driver counts the cells, clips and aligns.
 *
 * After an upgrade, the driver of version 0.1 stays loaded until the next boot. The older_*()
 * functions do without the two ioctls that it lacks, so that scripts keep printing.
 */
#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>

#include "panel.h"

/* As panel_fit(), but every character counts as one cell. */
static size_t older_fit(const char *text, size_t len, unsigned int width, unsigned int *cells)
{
	size_t fit;

	for (*cells = 0, fit = 0; fit < len && *cells < width; ++*cells)
		if ((text[fit++] & 0xc0) == 0xc0)
			while (fit < len && (text[fit] & 0xc0) == 0x80)
				fit++;

	return fit;
}

/* Returns how many bytes of @text fit into @width, and sets @cells to what they take. */
size_t panel_fit(void *data, const char *text, size_t len, unsigned int width, unsigned int *cells)
{
	struct panel *panel = data;
	struct textlcd_measure measure = {
		.text = (uintptr_t)text,
		.len = len < TEXTLCD_ATOMIC_WRITE ? len : TEXTLCD_ATOMIC_WRITE,
		.width = width,
	};

	if (!ioctl(panel->fd, TEXTLCD_MEASURE, &measure)) {
		*cells = measure.fit_cells;
		return measure.fit_len;
	}
	if (errno != ENOTTY)
		die_of_errno(panel);

	return older_fit(text, measure.len, width, cells);
}

/* Returns the cells that the text takes. Text past the driver's limit is past any row. */
unsigned int field_fill(struct panel *panel, struct textlcd_field field, const char *text,
			size_t len)
{
	field.text = (uintptr_t)text;
	field.len = len < TEXTLCD_ATOMIC_WRITE ? len : TEXTLCD_ATOMIC_WRITE;
	panel_ioctl(panel, TEXTLCD_SET_FIELD, &field);

	return field.cells;
}

/* As page_replace(), but a row at a time. */
static void older_replace(struct panel *panel, unsigned int align, const struct text *lines)
{
	struct textlcd_field field = { .width = panel->info.cols, .align = align };
	const char *line = lines->bytes, *end = line + lines->len, *line_end;

	panel_write(panel, "\033[H", strlen("\033[H"));
	for (; field.row < panel->info.rows; field.row++) {
		line_end = memchr(line, '\n', end - line) ?: end;
		if (line < end)
			panel_write(panel, "\n", 1);
		field_fill(panel, field, line, line_end - line);
		line = line_end + (line_end < end);
	}
}

/* @lines has a line for each row. */
void page_replace(struct panel *panel, unsigned int align, const struct text *lines)
{
	struct textlcd_text text = {
		.text = (uintptr_t)lines->bytes,
		.len = lines->len,
		.align = align,
	};

	if (panel_try(panel, TEXTLCD_SET_TEXT, &text))
		return;
	if (errno != ENOTTY)
		die_of_errno(panel);

	older_replace(panel, align, lines);
}
