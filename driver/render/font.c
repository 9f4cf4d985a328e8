// SPDX-License-Identifier: GPL-2.0-only
/*
 * Look-ups in the 5x8 font that is drawn into CGRAM for characters a ROM lacks.
 * The glyphs are in font-*.c.
 */

#include <linux/kernel.h>
#include <linux/types.h>

#include "charset.h"
#include "font.h"

static const struct textlcd_font_part *const parts[] = {
	&textlcd_font_latin,
	&textlcd_font_greek_cyrillic,
	&textlcd_font_symbols,
	&textlcd_font_vietnamese,
	&textlcd_font_hebrew,
	&textlcd_font_cjk,
	&textlcd_font_numbers,
	&textlcd_font_pictures,
};

static bool textlcd_part_covers(const struct textlcd_font_part *part, u32 shape)
{
	unsigned int i;

	for (i = 0; i < PART_RANGES; i++)
		if (shape >= part->ranges[i].first && shape <= part->ranges[i].last)
			return true;

	return false;
}

/* Counts from 1; 0 if the part lacks it. */
static unsigned int textlcd_part_number(const struct textlcd_font_part *part, u32 shape)
{
	unsigned int strip, i;

	if (!textlcd_part_covers(part, shape))
		return 0;

	for (strip = 0; strip < part->count; strip++)
		for (i = 0; i < STRIP_GLYPHS && part->strips[strip].chars[i]; i++)
			if (part->strips[strip].chars[i] == shape)
				return 1 + strip * STRIP_GLYPHS + i;

	return 0;
}

/**
 * textlcd_font_number() - find a character's glyph
 * @ch: any code point
 *
 * Return: a number that characters which look alike share, or 0 if the font lacks @ch.
 */
unsigned int textlcd_font_number(u32 ch)
{
	unsigned int i, number, before = 0;
	u32 shape = textlcd_shape(ch);

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		number = textlcd_part_number(parts[i], shape);
		if (number)
			return before + number;
		before += parts[i]->count * STRIP_GLYPHS;
	}

	return 0;
}

static const struct textlcd_font_strip *textlcd_strip_of(unsigned int number)
{
	unsigned int i, strip = (number - 1) / STRIP_GLYPHS;

	for (i = 0; strip >= parts[i]->count; i++)
		strip -= parts[i]->count;

	return &parts[i]->strips[strip];
}

/* A glyph's TEXTLCD_FONT_ROWS bytes, top row first, with the leftmost dot in bit 4 */
const u8 *textlcd_font_dots(unsigned int number)
{
	return textlcd_strip_of(number)->glyphs[(number - 1) % STRIP_GLYPHS];
}

/* The shape that stands for all the look-alikes which share a glyph */
u32 textlcd_font_char(unsigned int number)
{
	return textlcd_strip_of(number)->chars[(number - 1) % STRIP_GLYPHS];
}
