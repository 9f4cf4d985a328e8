// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a panel that can be read says of itself
 */
#include <unistd.h>

#include "parts.h"

#define DOTS		0x1f

/* Two bytes' worth, so that one is whole even if the controller is out of step */
#define PULSES		4

/*
 * This asks for an address whose high bits are all low, with equal nibbles. So it works whether
 * or not the controller has been started, and leaves one that has as it was.
 */
struct levels read_levels(const struct subject *s)
{
	const struct hd44780 *hd = s->chip;
	struct levels levels = { .all = hd->eight_bit ? 0xff : 0xf0 };
	unsigned char seen[1 + PULSES];
	unsigned int i;

	for (i = 0; i < PULSES; i++) {
		usleep(HD44780_LONG_US);
		hd->strobe(hd, false, HD44780_DDRAM);
	}
	usleep(HD44780_LONG_US);

	hd->listen(hd, false, seen, PULSES);
	levels.idle_low = ~*seen & levels.all;
	for (i = 1; i <= PULSES; i++)
		levels.driven_low |= ~seen[i] & levels.all;

	return levels;
}

/* The cells from @col on whose addresses follow each other: a row, or half of a split one */
static unsigned int run_length(const struct wiring *w, unsigned int row, unsigned int col)
{
	unsigned int start = hd44780_cell_address(w, row, col), len = 1;

	while (col + len < w->cols && hd44780_cell_address(w, row, col + len) == start + len)
		len++;

	return len;
}

static bool has_row(const struct subject *s, const struct trial *trial, unsigned int row)
{
	const struct wiring *w = &s->wiring;
	const struct hd44780 *hd = &s->chip[hd44780_row_chip(w, row)];
	unsigned char ram[MOST_COLS];
	unsigned int col, len;

	for (col = 0; col < w->cols; col += len) {
		len = run_length(w, row, col);
		hd44780_seek(hd, hd44780_cell_address(w, row, col));
		hd44780_read(hd, ram + col, len);
	}

	for (col = 0; col < w->cols; col++)
		if (ram[col] != trial_code(s, trial, row, col))
			return false;

	return true;
}

static bool has_stairs(const struct subject *s, const struct trial *trial, const struct hd44780 *hd)
{
	unsigned char ram[STAIR_ROWS];
	unsigned int stair, row;

	for (stair = 0; stair < trial->stairs; stair++) {
		hd44780_command(hd, HD44780_CGRAM | stair * slot_bytes(s));
		hd44780_read(hd, ram, sizeof(ram));
		for (row = 0; row < STAIR_ROWS; row++)
			if ((ram[row] & DOTS) != stair_dots(stair, row))
				return false;
	}

	return true;
}

bool ram_has(const struct subject *s, const struct trial *trial)
{
	unsigned int i;

	for (i = 0; i < s->info.rows; i++)
		if (!has_row(s, trial, i))
			return false;

	for (i = 0; i < s->chips; i++)
		if (!has_stairs(s, trial, &s->chip[i]))
			return false;

	return true;
}

/*
 * Whether the controller starts, and counts its address up. What is only stored comes back
 * right through wires that are swapped, but a carry shows which bit is which.
 */
bool counts(const struct hd44780 *hd)
{
	static const unsigned char addresses[] = { 0x00, 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x40 };
	unsigned int i;

	hd44780_start(hd, true, false);
	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		hd44780_seek(hd, addresses[i]);
		hd44780_put(hd, ' ');
		if (hd44780_address(hd) != addresses[i] + 1)
			return false;
	}

	return true;
}
