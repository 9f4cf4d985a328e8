// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a character ROM by its name, and a character in a ROM.
 */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"
#include "rom-tables.h"

#define DEGREE_SIGN		0xb0

static bool textlcd_has_word(const char *list, const char *word)
{
	size_t len;

	for (; *list; list += len + (list[len] == ' ')) {
		len = strcspn(list, " ");
		if (len == strlen(word) && !memcmp(list, word, len))
			return true;
	}

	return false;
}

static bool textlcd_rom_is_called(const struct textlcd_rom *rom, const char *name)
{
	return !strcasecmp(name, rom->name) || (rom->alias && !strcasecmp(name, rom->alias));
}

/**
 * textlcd_rom_find() - find a ROM by name
 * @allowed: the names of the ROMs to choose from, with spaces between
 * @name: the ROM's name or alias, in any letter case
 *
 * A name may stand for one ROM in one family and for another in the next.
 *
 * Return: the ROM, or NULL if none of the allowed ones has that name.
 */
const struct textlcd_rom *textlcd_rom_find(const char *allowed, const char *name)
{
	const struct textlcd_rom *const *list, *rom;

	for (list = textlcd_rom_lists; *list; list++)
		for (rom = *list; rom->name; rom++)
			if (textlcd_rom_is_called(rom, name) &&
			    textlcd_has_word(allowed, rom->name))
				return rom;

	return NULL;
}

static int textlcd_rom_extra_code(const struct textlcd_rom *rom, u32 ch)
{
	const struct textlcd_rom_extra *extra;

	for (extra = rom->extras; extra && extra->ch; extra++)
		if (extra->ch == ch)
			return extra->code;

	return -1;
}

static int textlcd_rom_exact_code(const struct textlcd_rom *rom, u32 ch)
{
	int code;

	if (textlcd_rom_has_ascii(rom, ch))
		return textlcd_ascii_place(rom, ch);

	/* An ASCII character is at its usual place, or else among the extras. */
	if (ch < TEXTLCD_ASCII_END)
		return textlcd_rom_extra_code(rom, ch);

	for (code = 0; code < TEXTLCD_ROM_CODES; code++)
		if (rom->chars[code] == ch)
			return code;

	return textlcd_rom_extra_code(rom, ch);
}

/**
 * textlcd_rom_code() - find the code that shows a character
 * @rom: the panel's ROM
 * @ch: any code point
 *
 * Return: the code of @ch itself, else that of a look-alike, else -1.
 */
int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch)
{
	unsigned int pos = 0;
	u32 shape, alike;
	int code;

	/* No ROM holds a look-alike of an ASCII character that it lacks. */
	code = textlcd_rom_exact_code(rom, ch);
	if (code >= 0 || ch < TEXTLCD_ASCII_END)
		return code;

	shape = textlcd_shape(ch);
	for (alike = shape; alike && code < 0; alike = textlcd_next_alike(shape, &pos))
		if (alike != ch)
			code = textlcd_rom_exact_code(rom, alike);

	return code;
}

/* The character that a code shows, or 0. A00's handakuten counts as the degree sign. */
u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code)
{
	const struct textlcd_rom_extra *extra;

	for (extra = rom->extras; extra && extra->ch; extra++)
		if (extra->code == code && (!rom->chars[code] || extra->ch == DEGREE_SIGN))
			return extra->ch;

	return rom->chars[code];
}
