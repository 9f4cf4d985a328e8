/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Render: a view as ROM codes and CGRAM dots, and the steps that bring the
 * panel there from what it holds. No I/O and no locks.
 */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../textlcd.h"
#include "charset.h"
#include "view.h"

/**
 * struct textlcd_frame - what the controllers should hold
 * @code: the code in each cell of the glass
 * @rom: the ROM that it is for
 * @blank: the code of a space
 * @ends: the lowest and the highest of the blocks that graphs are made of
 * @cgram: the dots of the slots in @used
 * @used: bit n: slot n is the user's, or the text needs it
 * @owner: the number of the font's glyph that each slot last held, or 0 if it was the
 *	user's
 * @drawn: bit n: a slot in @used has a glyph whose number is n modulo 64. This only
 *	makes a miss cheap.
 * @source: whose the user's slots are; see &struct textlcd_view
 * @turned: the last frame had another @source
 * @passed: bit n: slot n has passed to another glyph since the last frame, as
 *	opposed to being redrawn by the user
 * @cursor: TEXTLCD_CURSOR_* bits; none while the cursor is shifted off the glass
 * @cursor_cell: the cell of the glass that has it
 * @modes: the other settings
 *
 * A frame starts as all zero and is then rendered again and again, so that
 * glyphs stay in their slots. Each time it must be planned too.
 */
struct textlcd_frame {
	u8 code[TEXTLCD_MAX_CELLS];
	const struct textlcd_rom *rom;
	u8 blank;
	struct textlcd_cell ends[2];
	u8 cgram[TEXTLCD_CGRAM_BYTES];
	unsigned int used;
	u16 owner[TEXTLCD_MAX_SLOTS];
	u64 drawn;
	u32 source;
	bool turned;
	unsigned int passed;
	unsigned int cursor;
	unsigned int cursor_cell;
	struct textlcd_modes modes;
};

/**
 * struct textlcd_shadow - what the controllers hold, as far as is known
 * @code: as in &struct textlcd_frame, with two more bits for doubt
 * @cgram: likewise
 * @display: likewise, each controller's last TEXTLCD_STEP_DISPLAY
 * @address: the step that would set each address counter to what it is, or 0
 */
struct textlcd_shadow {
	u16 code[TEXTLCD_MAX_CELLS];
	u16 cgram[TEXTLCD_CGRAM_BYTES];
	u16 display[TEXTLCD_MAX_CHIPS];
	u16 address[TEXTLCD_MAX_CHIPS];
};

static inline bool textlcd_shows_cursor(const struct textlcd_frame *frame)
{
	return frame->modes.display && frame->cursor;
}

/* The codes below this one show CGRAM; most controllers with fewer slots repeat them. */
#define TEXTLCD_CGRAM_CODES	16

/* The slot that a code shows, or -1. */
static inline int textlcd_code_slot(const struct textlcd_geometry *geo,
				    const struct textlcd_modes *modes, unsigned int code)
{
	if (code >= TEXTLCD_CGRAM_CODES || (geo->rom_after_slots && code >= geo->slots))
		return -1;

	return code % geo->slots / textlcd_slot_span(modes);
}

static inline bool textlcd_needs_look(const struct textlcd_cell *cell,
				      const struct textlcd_rom *rom)
{
	return !cell->look && (cell->accent[0] || !textlcd_rom_has_ascii(rom, cell->ch));
}

/* stand-in.c */
void textlcd_find_look(struct textlcd_cell *cell, const struct textlcd_rom *rom);

/* slots.c */
void textlcd_allot_slots(struct textlcd_frame *frame, const struct textlcd_view *v,
			 unsigned int user, const s16 *code);
u8 textlcd_best_code(const struct textlcd_frame *frame, const struct textlcd_cell *cell);
bool textlcd_lacks_slot(const struct textlcd_frame *frame, const struct textlcd_cell *cell);
const u8 *textlcd_frame_font_glyph(const struct textlcd_frame *frame, unsigned int slot);

/* frame.c */
void textlcd_render(struct textlcd_frame *frame, const struct textlcd_view *v,
		    const struct textlcd_rom *rom);
u32 textlcd_frame_char(const struct textlcd_frame *frame, const struct textlcd_geometry *geo,
		       unsigned int cell);

/* plan.c */
void textlcd_shadow_forget(struct textlcd_shadow *shadow);
void textlcd_shadow_doubt(struct textlcd_shadow *shadow, const struct textlcd_frame *frame);
bool textlcd_plan(struct textlcd_plan *plan, struct textlcd_shadow *shadow,
		  const struct textlcd_frame *frame, const struct textlcd_geometry *geo,
		  bool slice);

#endif /* TEXTLCD_RENDER_H */
