// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a panel that can be read says of itself
 */
#define _GNU_SOURCE
#include <string.h>
#include <unistd.h>

#include "parts.h"

#define DDRAM_BYTES	80
#define CGRAM_BYTES	64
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

/* Wherever the glass takes its rows from. Some take the halves of one from two places. */
static bool has_row(const unsigned char *ram, size_t size, const char *row, size_t cols)
{
	return memmem(ram, size, row, cols / 2) &&
	       memmem(ram, size, row + cols / 2, cols - cols / 2);
}

static bool has_text(const struct subject *s, const struct trial *trial, unsigned int chip)
{
	size_t size = s->wiring.model == MODEL_WS0010 ? HD44780_MOST_RAM : DDRAM_BYTES;
	unsigned int row, col, span = s->info.glyph_rows > STAIR_ROWS ? 2 : 1;
	unsigned char ram[HD44780_MOST_RAM];
	char codes[MOST_COLS];

	hd44780_seek(&s->chip[chip], 0);
	hd44780_read(&s->chip[chip], ram, size);
	for (row = 0; row < s->info.rows; row++) {
		for (col = 0; col < s->info.cols; col++)
			codes[col] = trial->row[row][col] *
				     (trial->row[row][col] < STAIRS ? span : 1);
		if ((s->chips == 1 || row / 2 == chip) && !has_row(ram, size, codes, s->info.cols))
			return false;
	}

	return true;
}

static bool has_stairs(const struct hd44780 *hd, const struct trial *trial)
{
	unsigned char ram[CGRAM_BYTES];
	unsigned int i;

	hd44780_command(hd, HD44780_CGRAM);
	hd44780_read(hd, ram, sizeof(ram));
	for (i = 0; i < sizeof(ram); i++)
		ram[i] &= DOTS;

	for (i = 0; i < trial->stairs; i++)
		if (!memmem(ram, sizeof(ram), trial->dots[i], STAIR_ROWS))
			return false;

	return true;
}

bool ram_has(const struct subject *s, const struct trial *trial)
{
	unsigned int chip;

	for (chip = 0; chip < s->chips; chip++)
		if (!has_text(s, trial, chip) ||
		    (trial->stairs && !has_stairs(&s->chip[chip], trial)))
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
