// SPDX-License-Identifier: GPL-2.0-only
/*
 * After an upgrade, the driver of version 0.1 stays loaded until the next boot.
 * This does without the two ioctls that it lacks, so that scripts keep printing.
 */
#include <string.h>

#include "../lcdctl.h"

/* As layout_fit(), but every character counts as one cell. */
size_t older_fit(const char *text, size_t len, unsigned int width, unsigned int *cells)
{
	size_t fit;

	for (*cells = 0, fit = 0; fit < len && *cells < width; ++*cells)
		if ((text[fit++] & 0xc0) == 0xc0)
			while (fit < len && (text[fit] & 0xc0) == 0x80)
				fit++;

	return fit;
}

/* As page_replace(), but a row at a time. */
void older_replace(struct panel *panel, unsigned int align, const struct text *lines)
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
