// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running text: it goes where the cursor is, wraps and scrolls
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

/* The scroll that a newline on the last row has put off. */
void textlcd_screen_catch_up(struct textlcd_screen *s)
{
	if (s->pos.below)
		textlcd_screen_scroll(s, s->top, -1);
	s->pos.below = false;
}

/* One row down, in the same column. */
void textlcd_screen_down(struct textlcd_screen *s)
{
	textlcd_screen_catch_up(s);
	if (s->pos.row == s->bottom)
		s->pos.below = true;
	else if (s->pos.row + 1 < s->geo.rows)
		s->pos.row++;
}

void textlcd_screen_newline(struct textlcd_screen *s)
{
	textlcd_screen_erase_row_end(s);
	textlcd_screen_down(s);
	s->pos.col = 0;
	textlcd_screen_moved(s, false);
}

void textlcd_screen_return(struct textlcd_screen *s)
{
	if (s->cr.pending)
		return;

	s->cr.col = s->pos.col;
	s->cr.placed = s->placed;
	s->pos.col = 0;
	textlcd_screen_moved(s, true);
	s->cr.pending = true;
}

/* A newline is coming: take back a carriage return just before it. */
void textlcd_screen_end_return(struct textlcd_screen *s)
{
	if (!s->cr.pending)
		return;

	s->pos.col = s->cr.col;
	textlcd_screen_moved(s, s->cr.placed);
}

/* Go to where a character of @n cells is to be put. */
static void textlcd_find_room(struct textlcd_screen *s, unsigned int n)
{
	if (s->wrap && s->pos.col && s->pos.col + n > s->geo.cols)
		textlcd_screen_newline(s);
	textlcd_screen_catch_up(s);
	textlcd_screen_moved(s, false);
}

static void textlcd_push_row(struct textlcd_screen *s, unsigned int cells)
{
	textlcd_screen_slide(s, textlcd_screen_index(s), (s->pos.row + 1) * s->geo.cols, cells);
}

/*
 * With @insert, the rest of the row moves right to make room. Returns the cells that
 * the character has taken, or 0 if it has been cut or has joined the one before.
 */
unsigned int textlcd_screen_put(struct textlcd_screen *s, u32 ch, bool insert)
{
	struct textlcd_cell cells[TEXTLCD_CHAR_CELLS];
	unsigned int i, n;

	if (ch > TEXTLCD_ASCII_DEL && s->last >= 0) {
		cells[0] = s->cell[s->last];
		if (textlcd_join(&cells[0], ch)) {
			textlcd_screen_store(s, s->last, cells[0]);
			return 0;
		}
	}

	n = textlcd_to_cells(ch, cells);
	if (!n)
		return 0;

	textlcd_find_room(s, n);
	if (insert)
		textlcd_push_row(s, n);

	for (i = 0; i < n && s->pos.col < s->geo.cols; i++, s->pos.col++) {
		s->last = textlcd_screen_index(s);
		textlcd_screen_store(s, s->last, cells[i]);
	}

	return i == n ? n : 0;
}

/* At most a screenful, and a row at a time, so that a few bytes cannot make much work. */
void textlcd_screen_repeat(struct textlcd_screen *s, u32 ch, unsigned int count, bool insert)
{
	unsigned int i, index, fit, left, n = textlcd_screen_put(s, ch, insert);
	struct textlcd_cell cells[TEXTLCD_CHAR_CELLS];

	if (!n)
		return;

	memcpy(cells, &s->cell[s->last + 1 - n], n * sizeof(*cells));
	left = (min(count, textlcd_cells(&s->geo) / n) - 1) * n;
	s->unlooked += left;

	for (; left && (s->wrap || s->pos.col < s->geo.cols); left -= fit) {
		textlcd_find_room(s, n);
		fit = min(left, s->geo.cols - s->pos.col);
		if (s->wrap)
			fit -= fit % n;
		if (insert)
			textlcd_push_row(s, fit);

		index = textlcd_screen_index(s);
		textlcd_screen_overwrite(s, index, index + fit);
		for (i = 0; i < fit; i++)
			s->cell[index + i] = cells[i % n];
		s->pos.col += fit;
		s->last = index + fit - 1;
	}
}

/*
 * The fast way for ordinary text. Straight after textlcd_screen_put() has put a
 * character without inserting, this does the same for the bytes at the start of
 * @text, as long as they are ASCII of the ROM and fit the row. Returns how many.
 */
size_t textlcd_screen_put_more(struct textlcd_screen *s, const u8 *text, size_t len)
{
	const struct textlcd_rom *rom = s->settings->rom;
	struct textlcd_cell *cell;
	size_t n;

	if (s->bands || s->pos.col >= s->geo.cols)
		return 0;

	len = min_t(size_t, len, s->geo.cols - s->pos.col);
	cell = &s->cell[s->last + 1];
	for (n = 0; n < len && textlcd_rom_has_ascii(rom, text[n]); n++)
		cell[n] = (struct textlcd_cell){ .ch = text[n], .since = s->clock };

	s->pos.col += n;
	s->last += n;

	return n;
}
