// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a cell can be shown as, from the best to the last resort
 */
#include <linux/bitops.h>
#include <linux/kernel.h>

#include "render.h"

/* Greek has letters with three marks. Any more than this many are dropped. */
#define MAX_MARKS	3

#define STROKE		0x0338

struct textlcd_letter {
	u32 base;
	u32 mark[MAX_MARKS];
	unsigned int marks;
};

/* These make another letter of the base, whereas the rest mostly show tone or stress. */
static bool textlcd_is_main_mark(u32 mark)
{
	return mark == 0x0302 || mark == 0x0306 || mark == 0x0308 || mark == 0x031b ||
	       mark == STROKE;
}

/* The marks are kept in the order in which they matter. */
static void textlcd_add_mark(struct textlcd_letter *letter, u32 mark)
{
	if (letter->marks == MAX_MARKS)
		return;

	letter->mark[letter->marks++] = mark;
	if (textlcd_is_main_mark(mark))
		swap(letter->mark[0], letter->mark[letter->marks - 1]);
}

static void textlcd_take_apart(const struct textlcd_cell *cell, struct textlcd_letter *letter)
{
	u32 base, mark, marks[MAX_MARKS];
	unsigned int i = 0;

	/* Some Greek letters with an accent have a second code, which does not decompose. */
	base = textlcd_ordinary(cell->ch);
	*letter = (struct textlcd_letter){ .base = cell->ch };
	if (base && textlcd_decompose(base, &mark))
		letter->base = base;

	/* The outermost mark comes off first, and matters least. */
	while (i < MAX_MARKS && (base = textlcd_decompose(letter->base, &marks[i]))) {
		letter->base = base;
		i++;
	}
	while (i--)
		textlcd_add_mark(letter, marks[i]);

	for (i = 0; i < TEXTLCD_ACCENTS && cell->accent[i]; i++)
		textlcd_add_mark(letter, TEXTLCD_ACCENT_BASE + cell->accent[i]);
}

/* @ch with the marks in the mask @keep, in whichever order Unicode has them; or 0. */
static u32 textlcd_with_marks(u32 ch, const struct textlcd_letter *letter, unsigned int keep)
{
	unsigned int i;
	u32 marked;

	if (!keep)
		return ch;

	for (i = 0; i < letter->marks; i++) {
		marked = keep & BIT(i) ? textlcd_compose(ch, letter->mark[i]) : 0;
		if (marked)
			marked = textlcd_with_marks(marked, letter, keep & ~BIT(i));
		if (marked)
			return marked;
	}

	return 0;
}

static void textlcd_add_glyph(struct textlcd_cell *cell, unsigned int glyph)
{
	unsigned int n;

	for (n = 0; n < TEXTLCD_LOOK_GLYPHS && textlcd_look_glyph(cell, n) != glyph; n++) {
		if (!textlcd_look_glyph(cell, n)) {
			cell->look |= glyph << (n * TEXTLCD_LOOK_BITS);
			return;
		}
	}
}

/* Returns whether the ROM has @ch or its capital, which ends the search. */
static bool textlcd_offer(struct textlcd_cell *cell, const struct textlcd_rom *rom, u32 ch)
{
	int code = textlcd_rom_code(rom, ch);

	if (code < 0) {
		textlcd_add_glyph(cell, textlcd_font_number(ch));
		if (textlcd_capital(ch))
			code = textlcd_rom_code(rom, textlcd_capital(ch));
	}
	if (code >= 0)
		cell->code = code;

	return code >= 0;
}

/**
 * textlcd_find_look() - work out what a cell can be shown as
 * @cell: the cell
 * @rom: the panel's ROM
 *
 * First comes the letter with all its accents, then with fewer and fewer, then
 * plainer characters, and last '?', which every ROM has. This can take a hundred
 * searches of the tables, so the cell keeps the result.
 */
void textlcd_find_look(struct textlcd_cell *cell, const struct textlcd_rom *rom)
{
	struct textlcd_letter letter;
	unsigned int count, keep;
	u32 ch;

	cell->look = TEXTLCD_LOOK_KNOWN;
	if (!cell->accent[0] && textlcd_offer(cell, rom, cell->ch))
		return;

	textlcd_take_apart(cell, &letter);
	for (count = letter.marks; count; count--) {
		for (keep = 1; keep < BIT(letter.marks); keep++) {
			ch = hweight32(keep) == count ?
			     textlcd_with_marks(letter.base, &letter, keep) : 0;
			if (ch && (textlcd_offer(cell, rom, ch) ||
				   (textlcd_nearer(ch) &&
				    textlcd_offer(cell, rom, textlcd_nearer(ch)))))
				return;
		}
	}

	/* A sign that is struck through would say the opposite without its stroke. */
	ch = letter.base;
	if (letter.marks && letter.mark[0] == STROKE)
		ch = textlcd_compose(ch, STROKE);

	for (; ch; ch = textlcd_plainer(ch))
		if (textlcd_offer(cell, rom, ch))
			return;

	textlcd_offer(cell, rom, '?');
}
