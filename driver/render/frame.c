// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a view to a frame: a ROM code or a CGRAM slot for every cell
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

#define TEXTLCD_CODES		256
#define LOWEST_BLOCK		0x2581

/* The code for a cell, or -1 if that depends on which glyphs get a slot. */
static int textlcd_fixed_code(const struct textlcd_view *v, const struct textlcd_rom *rom,
			      struct textlcd_cell *cell)
{
	u32 ch = cell->ch;

	if (cell->flags & TEXTLCD_CELL_BYTE) {
		if (ch < TEXTLCD_SLOT_CHARS)
			return textlcd_glyph_slot(v->geo, ch);
		if (!rom->ascii_moved || ch < ' ' || ch > '~')
			return ch;
	}

	if (ch < TEXTLCD_SLOT_CHARS && ch < textlcd_glyph_count(v->geo, &v->modes))
		return textlcd_glyph_slot(v->geo, ch) * textlcd_slot_span(&v->modes);
	if (ch >= TEXTLCD_RAW_BASE && ch < TEXTLCD_RAW_BASE + TEXTLCD_CODES)
		return ch - TEXTLCD_RAW_BASE;

	if (textlcd_needs_look(cell, rom))
		textlcd_find_look(cell, rom);
	if (!cell->look)
		return textlcd_ascii_place(rom, ch);

	return textlcd_look_glyph(cell, 0) ? -1 : cell->code;
}

/*
 * Sets @code to each cell's code, or to -1 where it is not fixed. Returns the
 * slots that the user has defined, or shows by number without having done so.
 */
static unsigned int textlcd_fixed_codes(const struct textlcd_view *v,
					const struct textlcd_rom *rom, s16 *code)
{
	unsigned int i, mask = BIT(textlcd_glyph_slot(v->geo, 0)) - 1;
	int slot;

	for (i = 0; v->user_runs && i < v->geo->slots / textlcd_slot_span(&v->modes); i++)
		if (v->user_runs & textlcd_slot_runs(&v->modes, i))
			mask |= BIT(i);

	for (i = 0; i < textlcd_cells(v->geo); i++) {
		code[i] = textlcd_fixed_code(v, rom, &v->cell[i]);
		slot = textlcd_code_slot(v->geo, &v->modes, code[i]);
		if (slot >= 0)
			mask |= BIT(slot);
	}

	return mask;
}

/* The height of one of ▁ to █ in dots, or 0 */
static unsigned int textlcd_block_level(const struct textlcd_cell *cell)
{
	unsigned int level = cell->ch - (LOWEST_BLOCK - 1);

	return level <= TEXTLCD_FONT_ROWS ? level : 0;
}

/*
 * A block that has no slot shows as the nearest one that has. Its own stand-in could be lower
 * than a lower block that is drawn, and a graph would then lie.
 */
static void textlcd_round_blocks(const struct textlcd_frame *frame, const struct textlcd_view *v,
				 s16 *code)
{
	s16 shown[TEXTLCD_FONT_ROWS + 1] = { [0 ... TEXTLCD_FONT_ROWS] = -1 };
	s16 nearest[TEXTLCD_FONT_ROWS + 1];
	unsigned int i, level, seen = 0;
	int away;

	shown[1] = textlcd_best_code(frame, &frame->ends[0]);
	shown[TEXTLCD_FONT_ROWS] = textlcd_best_code(frame, &frame->ends[1]);
	for (i = 0; i < textlcd_cells(v->geo); i++) {
		level = textlcd_block_level(&v->cell[i]);
		if (!level || (seen & BIT(level)))
			continue;
		seen |= BIT(level);
		if (!textlcd_lacks_slot(frame, &v->cell[i]))
			shown[level] = code[i];
	}

	for (level = 1; level <= TEXTLCD_FONT_ROWS; level++) {
		/* 0, -1, 1, -2 and so on; an end stops it. */
		for (away = 0; shown[level + away] < 0; away = away < 0 ? -away : -away - 1)
			;
		nearest[level] = shown[level + away];
	}

	for (i = 0; i < textlcd_cells(v->geo); i++)
		if (textlcd_block_level(&v->cell[i]))
			code[i] = nearest[textlcd_block_level(&v->cell[i])];
}

/* Give each cell that has no fixed code its best one. */
static void textlcd_settle_codes(const struct textlcd_frame *frame, const struct textlcd_view *v,
				 s16 *code)
{
	bool blocks = false;
	unsigned int i;

	for (i = 0; i < textlcd_cells(v->geo); i++) {
		if (code[i] >= 0)
			continue;
		code[i] = textlcd_best_code(frame, &v->cell[i]);
		blocks |= !!textlcd_block_level(&v->cell[i]);
	}

	if (blocks)
		textlcd_round_blocks(frame, v, code);
}

static void textlcd_set_rom(struct textlcd_frame *frame, const struct textlcd_rom *rom)
{
	frame->rom = rom;
	frame->blank = textlcd_rom_code(rom, ' ');
	frame->ends[0].ch = LOWEST_BLOCK;
	frame->ends[1].ch = LOWEST_BLOCK + TEXTLCD_FONT_ROWS - 1;
	textlcd_find_look(&frame->ends[0], rom);
	textlcd_find_look(&frame->ends[1], rom);
}

/*
 * The display shift is done here and never by the controller. The only way to a
 * known shift there is Return Home and then a step at a time, which would make
 * every refresh visible.
 */
void textlcd_render(struct textlcd_frame *frame, const struct textlcd_view *v,
		    const struct textlcd_rom *rom)
{
	bool in_place = !v->shift && v->modes.two_line == v->geo->two_line;
	s16 code[TEXTLCD_MAX_CELLS];
	unsigned int i;
	int source;

	if (frame->rom != rom)
		textlcd_set_rom(frame, rom);
	frame->modes = v->modes;
	frame->modes.rom_table = rom->table;
	frame->turned = frame->source != v->source;
	frame->source = v->source;
	frame->cursor = TEXTLCD_CURSOR_OFF;
	textlcd_allot_slots(frame, v, textlcd_fixed_codes(v, rom, code), code);
	textlcd_settle_codes(frame, v, code);

	for (i = 0; i < textlcd_cells(v->geo); i++) {
		source = in_place ? i : textlcd_cell_beside(v->geo, v->modes.two_line, i, v->shift);
		if (source < 0) {
			frame->code[i] = frame->blank;
			continue;
		}

		frame->code[i] = code[source];
		if (source == v->cursor_cell) {
			frame->cursor = v->cursor;
			frame->cursor_cell = i;
		}
	}
}

/* What a cell of the glass shows. A code with no known character is given as raw. */
u32 textlcd_frame_char(const struct textlcd_frame *frame, const struct textlcd_geometry *geo,
		       unsigned int cell)
{
	u8 code = frame->code[cell];
	int slot = textlcd_code_slot(geo, &frame->modes, code);

	if (!frame->modes.display || frame->modes.icons_only)
		return ' ';
	if (slot >= 0 && frame->owner[slot])
		return textlcd_font_char(frame->owner[slot]);

	return textlcd_rom_char(frame->rom, code) ?: TEXTLCD_RAW_BASE + code;
}
