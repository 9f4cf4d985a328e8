// SPDX-License-Identifier: GPL-2.0-only
/*
 * How characters become cells
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../render/charset.h"
#include "cells.h"

#define LAST_C1_CONTROL		0x9f
#define ZERO_WIDTH_JOINER	0x200d
#define SKIN_TONE_FIRST		0x1f3fb
#define SKIN_TONE_LAST		0x1f3ff
#define CONTROL_PICTURES	0x2400
#define DEL_PICTURE		0x2421

bool textlcd_takes_cell(u32 ch)
{
	if (ch <= LAST_C1_CONTROL)
		return ch < TEXTLCD_SLOT_CHARS || (ch >= ' ' && ch < TEXTLCD_ASCII_DEL);

	return !textlcd_is_accent(ch) && !textlcd_is_zero_width(ch);
}

static unsigned int textlcd_spell(const char *letters, struct textlcd_cell *out)
{
	unsigned int n;

	for (n = 0; *letters; n++) {
		out[n] = (struct textlcd_cell){ .flags = n ? TEXTLCD_CELL_JOINED : 0 };
		letters += textlcd_utf8_decode((const u8 *)letters, strlen(letters), &out[n].ch);
	}

	return n;
}

/* Returns how many cells a character takes, if it has not joined the cell before. */
unsigned int textlcd_to_cells(u32 ch, struct textlcd_cell out[TEXTLCD_CHAR_CELLS])
{
	const char *letters;
	u32 mark, plain;

	if (!textlcd_takes_cell(ch))
		return 0;

	out[0] = (struct textlcd_cell){ .ch = ch };
	if (ch <= LAST_C1_CONTROL)
		return 1;

	letters = textlcd_spelling(ch);
	if (letters)
		return textlcd_spell(letters, out);

	plain = textlcd_split_voiced(ch, &mark);
	if (!plain)
		return 1;

	out[0].ch = plain;
	out[1] = (struct textlcd_cell){ .ch = mark, .flags = TEXTLCD_CELL_JOINED };

	return 2;
}

/* Undoes textlcd_to_cells() at the start of @count cells. Returns how many @ch has. */
unsigned int textlcd_from_cells(const struct textlcd_cell *cell, unsigned int count, u32 *ch)
{
	char letters[TEXTLCD_CHAR_CELLS * TEXTLCD_UTF8_MAX + 1] = "";
	unsigned int i, n = 1, len = 0;

	while (n < min_t(unsigned int, count, TEXTLCD_CHAR_CELLS) && !cell->flags &&
	       cell[n].flags == TEXTLCD_CELL_JOINED)
		n++;

	for (i = 0; n > 1 && i < n; i++)
		len += textlcd_utf8_encode(cell[i].ch, letters + len);

	*ch = n > 1 ? textlcd_spelt(letters) : 0;
	if (!*ch && n == 2)
		*ch = textlcd_compose(cell[0].ch, cell[1].ch);
	if (*ch)
		return n;

	*ch = cell->ch;

	return 1;
}

static bool textlcd_add_accent(struct textlcd_cell *cell, u32 ch)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_ACCENTS; i++) {
		if (!cell->accent[i]) {
			cell->accent[i] = ch - TEXTLCD_ACCENT_BASE;
			cell->look = 0;
			return true;
		}
	}

	return false;
}

/*
 * Returns whether @ch has become a part of the cell before it. Of an emoji
 * sequence, the cell keeps the first picture alone.
 */
bool textlcd_join(struct textlcd_cell *cell, u32 ch)
{
	if (textlcd_is_accent(ch))
		return textlcd_add_accent(cell, ch);
	if (ch < ZERO_WIDTH_JOINER || !textlcd_is_picture(cell->ch))
		return false;

	if (ch == ZERO_WIDTH_JOINER) {
		cell->flags |= TEXTLCD_CELL_OPEN;
		return true;
	}

	if ((cell->flags & TEXTLCD_CELL_OPEN) && textlcd_is_picture(ch)) {
		cell->flags &= ~TEXTLCD_CELL_OPEN;
		return true;
	}

	return ch >= SKIN_TONE_FIRST && ch <= SKIN_TONE_LAST;
}

static u32 textlcd_defuse(u32 ch)
{
	if (ch == '\t' || ch == '\n' || ch == '\r')
		return ' ';
	if (ch >= TEXTLCD_SLOT_CHARS && ch < ' ')
		return CONTROL_PICTURES + ch;

	return ch == TEXTLCD_ASCII_DEL ? DEL_PICTURE : ch;
}

/* Reads a character and all that joins it. Returns its cells, or 0 at the text's end. */
unsigned int textlcd_read_char(struct textlcd_reader *r,
			       struct textlcd_cell out[TEXTLCD_CHAR_CELLS])
{
	unsigned int bytes, n = 0;
	u32 ch;

	for (; r->at < r->len; r->at += bytes) {
		bytes = textlcd_utf8_decode(r->text + r->at, r->len - r->at, &ch);
		ch = textlcd_defuse(ch);
		if (!n)
			n = textlcd_to_cells(ch, out);
		else if (!textlcd_join(&out[n - 1], ch) && textlcd_takes_cell(ch))
			break;
	}

	return n;
}

/* Shortens @len to what fits into @room cells, and returns the cells that this takes. */
unsigned int textlcd_measure(const u8 *text, size_t *len, unsigned int room)
{
	struct textlcd_reader r = { .text = text, .len = *len };
	struct textlcd_cell cells[TEXTLCD_CHAR_CELLS];
	unsigned int n, width = 0;

	do {
		*len = r.at;
		n = textlcd_read_char(&r, cells);
		if (n > room - width)
			return width;
		width += n;
	} while (n);
	*len = r.len;

	return width;
}
