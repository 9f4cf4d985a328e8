// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which glyphs get the few slots, and so what each cell can show
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

/**
 * struct textlcd_claims - the glyphs of the font that get a slot
 * @glyph: their numbers
 * @age: their ages
 * @count: how many there are
 * @room: how many there can be
 * @youngest: the first of those with the least age, once there is no more room
 */
struct textlcd_claims {
	u16 glyph[TEXTLCD_MAX_SLOTS];
	u32 age[TEXTLCD_MAX_SLOTS];
	unsigned int count;
	unsigned int room;
	unsigned int youngest;
};

static void textlcd_find_youngest(struct textlcd_claims *claims)
{
	unsigned int i;

	claims->youngest = 0;
	for (i = 1; i < claims->count; i++)
		if (claims->age[i] < claims->age[claims->youngest])
			claims->youngest = i;
}

/* When there is no more room, the youngest claim gives way to an older one. */
static void textlcd_claim(struct textlcd_claims *claims, unsigned int glyph, u32 age)
{
	bool full = claims->count == claims->room;
	unsigned int i;

	if (full && age <= claims->age[claims->youngest])
		return;

	for (i = 0; i < claims->count && claims->glyph[i] != glyph; i++)
		;
	if (i < claims->count && age <= claims->age[i])
		return;
	if (i == claims->count)
		i = full ? claims->youngest : claims->count++;

	claims->glyph[i] = glyph;
	claims->age[i] = age;
	if (claims->count == claims->room)
		textlcd_find_youngest(claims);
}

/* Each cell claims the best glyph that the font has for it, unless the ROM has as good. */
static void textlcd_gather_claims(struct textlcd_claims *claims, const struct textlcd_view *v,
				  const s16 *code)
{
	unsigned int i;

	for (i = 0; claims->room && i < textlcd_cells(v->geo); i++)
		if (code[i] < 0)
			textlcd_claim(claims, textlcd_look_glyph(&v->cell[i], 0),
				      v->clock - v->cell[i].since);
}

static int textlcd_slot_of(const struct textlcd_frame *frame, unsigned int glyph,
			   unsigned int among)
{
	int slot;

	for (slot = 0; among >> slot; slot++)
		if (frame->owner[slot] == glyph && (among & BIT(slot)))
			return slot;

	return -1;
}

/* @owner is the glyph of the font that @dots are, or 0 if they are the user's. */
static void textlcd_fill_slot(struct textlcd_frame *frame, unsigned int slot, unsigned int owner,
			      const u8 *dots)
{
	unsigned int bytes = textlcd_slot_span(&frame->modes) * TEXTLCD_SLOT_BYTES;

	memset(frame->cgram + slot * bytes, 0, bytes);
	memcpy(frame->cgram + slot * bytes, dots, owner ? TEXTLCD_FONT_ROWS : bytes);
	if (frame->owner[slot] != owner || (frame->turned && !owner))
		frame->passed |= BIT(slot);
	frame->owner[slot] = owner;
	frame->used |= BIT(slot);
}

static void textlcd_draw_slot(struct textlcd_frame *frame, unsigned int slot, unsigned int glyph)
{
	textlcd_fill_slot(frame, slot, glyph, textlcd_font_dots(glyph));
	frame->drawn |= BIT_ULL(glyph % 64);
}

/* The dots of a slot in which the frame shows a character of the font, or NULL. */
const u8 *textlcd_frame_font_glyph(const struct textlcd_frame *frame, unsigned int slot)
{
	if (!(frame->used & BIT(slot)) || !frame->owner[slot])
		return NULL;

	return frame->cgram + slot * textlcd_slot_span(&frame->modes) * TEXTLCD_SLOT_BYTES;
}

/*
 * A glyph keeps the slot that it had. A new one takes a slot that the last frame
 * did not use, if it can, since that can be loaded with no cell blanked; and the
 * highest, since users define theirs from 0.
 */
void textlcd_allot_slots(struct textlcd_frame *frame, const struct textlcd_view *v,
			 unsigned int user, const s16 *code)
{
	unsigned int span = textlcd_slot_span(&v->modes), bytes = span * TEXTLCD_SLOT_BYTES;
	unsigned int slots = v->geo->slots / span, all = BIT(slots) - 1;
	unsigned int before = frame->used;
	struct textlcd_claims claims = { .room = slots - hweight32(user) };
	unsigned int i, spare;
	const u8 *dots;
	int slot;

	frame->used = 0;
	frame->drawn = 0;
	frame->passed = 0;
	for (i = 0; user >> i; i++) {
		dots = i < textlcd_glyph_slot(v->geo, 0) ? v->icons : v->cgram;
		if (user & BIT(i))
			textlcd_fill_slot(frame, i, 0, dots + i * bytes);
	}

	textlcd_gather_claims(&claims, v, code);
	for (i = 0; i < claims.count; i++) {
		slot = textlcd_slot_of(frame, claims.glyph[i], all);
		if (slot >= 0)
			textlcd_draw_slot(frame, slot, claims.glyph[i]);
	}

	for (i = 0; i < claims.count; i++) {
		if (textlcd_slot_of(frame, claims.glyph[i], frame->used) >= 0)
			continue;
		spare = all & ~frame->used;
		textlcd_draw_slot(frame, fls((spare & ~before) ?: spare) - 1, claims.glyph[i]);
	}
}

/* The best code for a cell, now that the slots have been given out */
u8 textlcd_best_code(const struct textlcd_frame *frame, const struct textlcd_cell *cell)
{
	unsigned int n, glyph;
	int slot;

	for (n = 0; n < TEXTLCD_LOOK_GLYPHS && (glyph = textlcd_look_glyph(cell, n)); n++) {
		slot = frame->drawn & BIT_ULL(glyph % 64) ?
		       textlcd_slot_of(frame, glyph, frame->used) : -1;
		if (slot >= 0)
			return slot * textlcd_slot_span(&frame->modes);
	}

	return cell->code;
}

bool textlcd_lacks_slot(const struct textlcd_frame *frame, const struct textlcd_cell *cell)
{
	return textlcd_look_glyph(cell, 0) &&
	       textlcd_slot_of(frame, textlcd_look_glyph(cell, 0), frame->used) < 0;
}
