// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text with a place of its own: a field, or a line for each row. It is first laid
 * out, which takes time by its length, and then put on a screen, which does not.
 */
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "screen.h"

/* Fill the @field->width cells at @out. Returns the width of all of @text. */
static unsigned int textlcd_fill_field(struct textlcd_cell *out, const struct textlcd_field *field,
				       const u8 *text)
{
	struct textlcd_reader r = { .text = text, .len = field->len };
	struct textlcd_cell cells[TEXTLCD_CHAR_CELLS];
	unsigned int i, n, before = 0, count = 0, width = 0;

	while ((n = textlcd_read_char(&r, cells)))
		for (i = 0; i < n; i++)
			if (width++ >= field->skip && count < field->width)
				out[count++] = cells[i];

	if (field->align != TEXTLCD_ALIGN_LEFT)
		before = (field->width - count) / (field->align == TEXTLCD_ALIGN_CENTER ? 2 : 1);
	memmove(out + before, out, count * sizeof(*out));
	for (i = 0; i < field->width; i++)
		if (i < before || i >= before + count)
			out[i] = (struct textlcd_cell){ .ch = ' ' };

	return width;
}

/* Returns NULL, or what the caller frees. */
struct textlcd_layout *textlcd_lay_out_field(const struct textlcd_field *field, const u8 *text)
{
	struct textlcd_layout *layout;

	layout = kzalloc(struct_size(layout, cell, field->width), GFP_KERNEL);
	if (layout)
		layout->width = textlcd_fill_field(layout->cell, field, text);

	return layout;
}

/* Likewise, for as many of a text's first lines as there are rows */
struct textlcd_layout *textlcd_lay_out_lines(const struct textlcd_geometry *geo, const u8 *text,
					     size_t len, unsigned int align)
{
	struct textlcd_field field = { .width = geo->cols, .align = align };
	struct textlcd_layout *layout;
	const u8 *newline;
	size_t done = 0;

	layout = kzalloc(struct_size(layout, cell, textlcd_cells(geo)), GFP_KERNEL);
	if (!layout)
		return NULL;

	for (; field.row < geo->rows; field.row++) {
		newline = done < len ? memchr(text + done, '\n', len - done) : NULL;
		field.len = newline ? newline - text - done : len - done;
		textlcd_fill_field(layout->cell + field.row * geo->cols, &field, text + done);
		layout->lines += done < len;
		done += field.len + !!newline;
	}
	layout->bytes = done;

	return layout;
}

/* Replace @width cells of a row. Spaces go last, so that a letter that moves keeps its age. */
void textlcd_screen_field(struct textlcd_screen *s, unsigned int first, unsigned int width,
			  const struct textlcd_cell *cell)
{
	unsigned int i;

	textlcd_screen_overwrite(s, first, first + width);
	for (i = 0; i < width; i++)
		if (cell[i].ch != ' ')
			textlcd_screen_set_cell(s, first + i, cell[i]);
	for (i = 0; i < width; i++)
		if (cell[i].ch == ' ')
			textlcd_screen_set_cell(s, first + i, cell[i]);

	/* Elsewhere, another writer's letter may still be waiting for its accent. */
	if (s->last >= (int)first && s->last < (int)(first + width))
		s->last = -1;
}

/* Replace the whole screen. */
void textlcd_screen_lines(struct textlcd_screen *s, const struct textlcd_layout *layout)
{
	unsigned int row, cols = s->geo.cols;

	textlcd_screen_start(s);
	for (row = 0; row < s->geo.rows; row++) {
		textlcd_screen_field(s, row * cols, cols, layout->cell + row * cols);
		if (row < layout->lines)
			textlcd_screen_down(s);
	}
}
