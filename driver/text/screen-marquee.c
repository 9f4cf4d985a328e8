// SPDX-License-Identifier: GPL-2.0-only
/*
 * Marquees. Time passes for them only when the caller says so.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../render/render.h"
#include "screen.h"

/* Blank cells between the text's end and its start */
#define MARQUEE_GAP		3

/* The start stays this much longer than the other steps, so that it can be read. */
#define MARQUEE_PAUSE_MS	1200

static u32 textlcd_band_round(const struct textlcd_band *band)
{
	return MARQUEE_PAUSE_MS + band->count * band->step_ms;
}

static u32 textlcd_band_time(const struct textlcd_band *band, u32 later_ms)
{
	u32 round = textlcd_band_round(band);

	return (band->round_ms + later_ms % round) % round;
}

/* How many steps from its start a marquee is, after so much more time */
unsigned int textlcd_band_position(const struct textlcd_band *band, u32 later_ms)
{
	u32 ms = textlcd_band_time(band, later_ms);

	return ms < MARQUEE_PAUSE_MS ? 0 : (ms - MARQUEE_PAUSE_MS) / band->step_ms;
}

/* Each cell is set before the one that its character comes from, so that it keeps its age. */
static void textlcd_band_draw(struct textlcd_screen *s, const struct textlcd_band *band)
{
	unsigned int i, at = textlcd_band_position(band, 0);

	if (!band->rightward) {
		for (i = 0; i < band->width; i++, at = at + 1 < band->count ? at + 1 : 0)
			textlcd_screen_set_cell(s, band->first + i, band->cell[at]);
		return;
	}

	at = (2 * band->count - MARQUEE_GAP - 1 - at) % band->count;
	for (i = band->width; i--; at = (at ?: band->count) - 1)
		textlcd_screen_set_cell(s, band->first + i, band->cell[at]);
}

/* All at once, so that the one who sets a marquee pays for its letters, and no step does. */
static void textlcd_band_find_looks(struct textlcd_band *band, const struct textlcd_rom *rom)
{
	unsigned int i;

	for (i = 0; i < band->count; i++)
		textlcd_find_look(&band->cell[i], rom);
}

/* The looks that were found for another ROM are of no use. */
void textlcd_screen_follow_rom(struct textlcd_screen *s)
{
	unsigned int i;

	if (s->rom == s->settings->rom)
		return;

	s->rom = s->settings->rom;
	for (i = 0; i < textlcd_cells(&s->geo); i++)
		s->cell[i].look = 0;
	for (i = 0; i < s->geo.rows; i++)
		if (s->band[i])
			textlcd_band_find_looks(s->band[i], s->rom);
}

/* Let time pass. Returns whether a marquee has moved. */
bool textlcd_screen_run(struct textlcd_screen *s, u32 ms)
{
	unsigned int row, before;
	struct textlcd_band *band;
	bool moved = false;

	for (row = 0; s->bands && row < s->geo.rows; row++) {
		band = s->band[row];
		if (!band)
			continue;

		before = textlcd_band_position(band, 0);
		band->round_ms = textlcd_band_time(band, ms);
		if (textlcd_band_position(band, 0) != before) {
			textlcd_band_draw(s, band);
			moved = true;
		}
	}

	return moved;
}

/* Milliseconds until a marquee moves, or U32_MAX if there is none */
u32 textlcd_screen_next_step(const struct textlcd_screen *s)
{
	const struct textlcd_band *band;
	u32 due, least = U32_MAX;
	unsigned int row;

	for (row = 0; s->bands && row < s->geo.rows; row++) {
		band = s->band[row];
		if (!band)
			continue;

		due = MARQUEE_PAUSE_MS + (textlcd_band_position(band, 0) + 1) * band->step_ms;
		least = min(least, due - band->round_ms);
	}

	return least;
}

/* Put every marquee back at its start. Returns whether there is one. */
bool textlcd_screen_rewind(struct textlcd_screen *s)
{
	unsigned int row;

	for (row = 0; row < s->geo.rows; row++) {
		if (!s->band[row])
			continue;
		s->band[row]->round_ms = 0;
		textlcd_band_draw(s, s->band[row]);
	}

	return s->bands;
}

/* From their start until the marquees have shown all their text, and the gap after it */
u32 textlcd_screen_reading_ms(const struct textlcd_screen *s)
{
	const struct textlcd_band *band;
	unsigned int row;
	u32 ms = 0;

	for (row = 0; row < s->geo.rows; row++) {
		band = s->band[row];
		if (band)
			ms = max(ms, textlcd_band_round(band) - (band->width - 1) * band->step_ms);
	}

	return ms;
}

static struct textlcd_band *textlcd_band_new(const u8 *text, size_t len, unsigned int cells)
{
	struct textlcd_reader r = { .text = text, .len = len };
	struct textlcd_cell next[TEXTLCD_CHAR_CELLS];
	struct textlcd_band *band;
	unsigned int i, n;

	band = kzalloc(struct_size(band, cell, cells + MARQUEE_GAP), GFP_KERNEL_ACCOUNT);
	if (!band)
		return NULL;

	while ((n = textlcd_read_char(&r, next)))
		for (i = 0; i < n; i++)
			band->cell[band->count++] = next[i];
	for (i = 0; i < MARQUEE_GAP; i++)
		band->cell[band->count++].ch = ' ';

	return band;
}

static bool textlcd_band_equal(const struct textlcd_band *a, const struct textlcd_band *b)
{
	unsigned int i;

	if (a->first != b->first || a->width != b->width || a->step_ms != b->step_ms ||
	    a->rightward != b->rightward || a->count != b->count)
		return false;

	for (i = 0; i < a->count; i++)
		if (!textlcd_same_char(&a->cell[i], &b->cell[i]))
			return false;

	return true;
}

/* Start a marquee in a field that lies on the screen. An error changes nothing. */
int textlcd_screen_marquee(struct textlcd_screen *s, const struct textlcd_marquee *marquee,
			   const u8 *text)
{
	struct textlcd_band *band, *old = s->band[marquee->row];
	const struct textlcd_field field = {
		.len = marquee->len,
		.row = marquee->row,
		.col = marquee->col,
		.width = marquee->width,
		.align = marquee->align,
	};
	size_t len = marquee->len;
	unsigned int cells = textlcd_measure(text, &len, UINT_MAX);

	if (cells > TEXTLCD_MARQUEE_CELLS)
		return -E2BIG;

	if (cells <= field.width) {
		textlcd_screen_field(s, &field, text);
		return 0;
	}

	band = textlcd_band_new(text, len, cells);
	if (!band)
		return -ENOMEM;
	band->first = field.row * s->geo.cols + field.col;
	band->width = field.width;
	band->step_ms = marquee->step_ms;
	band->rightward = marquee->flags & TEXTLCD_MARQUEE_RIGHTWARD;

	if (old && textlcd_band_equal(old, band)) {
		kfree(band);
		return 0;
	}

	/* The row's old marquee may be in another field, which is left showing its start. */
	if (old) {
		old->round_ms = 0;
		textlcd_band_draw(s, old);
		textlcd_screen_overwrite(s, old->first, old->first + old->width);
	}

	textlcd_screen_follow_rom(s);
	textlcd_band_find_looks(band, s->rom);
	textlcd_screen_field(s, &field, text);
	textlcd_band_draw(s, band);
	s->band[field.row] = band;
	s->bands++;

	return 0;
}
