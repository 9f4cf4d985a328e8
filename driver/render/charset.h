/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the driver knows about characters: the ROMs, its own font, and a few
 * facts of Unicode. Constant tables and look-ups, with no state.
 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/bits.h>
#include <linux/types.h>

#define TEXTLCD_FONT_ROWS	8
#define TEXTLCD_ROM_CODES	256

/**
 * struct textlcd_rom_extra - a character that a ROM's table does not give away
 * @ch: ASCII that is out of its usual place, a second meaning of a code, or a
 *	character too large for the table
 * @code: the code that shows it
 */
struct textlcd_rom_extra {
	u32 ch;
	u8 code;
};

/**
 * struct textlcd_rom - a controller's character ROM
 * @name: as the device tree and sysfs spell it
 * @alias: another name that is accepted for it, or NULL
 * @table: what selects it in a controller that holds several ROMs, else 0
 * @ascii_moved: letters and digits are not at their ASCII codes
 * @chars: the character at each of the 256 codes, or 0; a blank is a space
 * @extras: a list that ends in an empty entry, or NULL
 */
struct textlcd_rom {
	const char *name;
	const char *alias;
	u8 table;
	bool ascii_moved;
	const u16 *chars;
	const struct textlcd_rom_extra *extras;
};

#define TEXTLCD_ASCII_END	0x80

/* Where a ROM usually has an ASCII character */
static inline u8 textlcd_ascii_place(const struct textlcd_rom *rom, u8 ch)
{
	return rom->ascii_moved ? ch + TEXTLCD_ASCII_END : ch;
}

/* Whether @ch is ASCII and in that place, as nearly every cell of every frame is */
static inline bool textlcd_rom_has_ascii(const struct textlcd_rom *rom, u32 ch)
{
	return ch && ch < TEXTLCD_ASCII_END && rom->chars[textlcd_ascii_place(rom, ch)] == ch;
}

/* rom.c */
const struct textlcd_rom *textlcd_rom_find(const char *allowed, const char *name);
int textlcd_rom_code(const struct textlcd_rom *rom, u32 ch);
u32 textlcd_rom_char(const struct textlcd_rom *rom, u8 code);

/* font.c */
unsigned int textlcd_font_number(u32 ch);
const u8 *textlcd_font_dots(unsigned int number);
u32 textlcd_font_char(unsigned int number);

/* emoji.c */
u32 textlcd_plainer_symbol(u32 ch);

/* unicode.c */
bool textlcd_is_zero_width(u32 ch);
bool textlcd_is_accent(u32 ch);
bool textlcd_is_picture(u32 ch);
u32 textlcd_from_cp1252(u8 byte);

/* compose.c */
u32 textlcd_compose(u32 base, u32 mark);
u32 textlcd_decompose(u32 ch, u32 *mark);
u32 textlcd_split_voiced(u32 ch, u32 *mark);

/* variants.c */
u32 textlcd_ordinary(u32 ch);

/* similar.c */
u32 textlcd_shape(u32 ch);
u32 textlcd_next_alike(u32 shape, unsigned int *pos);
u32 textlcd_capital(u32 ch);
u32 textlcd_nearer(u32 ch);
u32 textlcd_plainer(u32 ch);

#endif /* TEXTLCD_CHARSET_H */
