// SPDX-License-Identifier: GPL-2.0-only
/*
 * The looks that a screen's cells keep, since they are slow to find
 */
#include <linux/slab.h>
#include <linux/string.h>

#include "../render/render.h"
#include "screen.h"

static void textlcd_forget_looks(struct textlcd_cell *cell, unsigned int count)
{
	while (count--)
		cell++->look = 0;
}

/* The looks that were found for another ROM are of no use. */
void textlcd_screen_follow_rom(struct textlcd_screen *s)
{
	const struct textlcd_rom *rom = s->settings->rom;
	struct textlcd_band *band;
	unsigned int row;

	if (s->rom == rom)
		return;

	s->rom = rom;
	s->unlooked = textlcd_cells(&s->geo);
	textlcd_forget_looks(s->cell, s->unlooked);
	for (row = 0; row < s->geo.rows; row++) {
		band = s->band[row];
		if (band)
			textlcd_forget_looks(band->cell, band->count);
	}
}

/* A copy that stands still, to find looks in. Returns NULL, or what kfree() frees. */
struct textlcd_screen *textlcd_screen_copy(const struct textlcd_screen *s)
{
	size_t size = textlcd_cells(&s->geo) * sizeof(*s->cell);
	struct textlcd_screen *copy = kmalloc(sizeof(*s) + size, GFP_KERNEL);

	if (!copy)
		return NULL;

	*copy = *s;
	copy->cell = memcpy(copy + 1, s->cell, size);
	memset(copy->band, 0, sizeof(copy->band));
	copy->bands = 0;

	return copy;
}

/* Take the looks that were found for @rom in a copy of some screen's cells, where they fit. */
void textlcd_screen_take_looks(struct textlcd_screen *s, const struct textlcd_cell *from,
			       const struct textlcd_rom *rom)
{
	struct textlcd_cell *cell, *end = s->cell + textlcd_cells(&s->geo);

	if (s->rom != rom)
		return;

	s->unlooked = 0;
	for (cell = s->cell; cell < end; cell++, from++) {
		if (!cell->look && textlcd_same_char(cell, from)) {
			cell->look = from->look;
			cell->code = from->code;
		}
		s->unlooked += textlcd_needs_look(cell, rom);
	}
}
