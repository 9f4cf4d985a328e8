// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a trial consists of, and the same sent very slowly, without the driver
 */
#include "parts.h"

/* Each is a step higher than the last, and chequered, so that every data line has to move. */
unsigned char stair_dots(unsigned int stair, unsigned int row)
{
	if (row >= STAIR_ROWS || row + stair < STAIR_ROWS - 1)
		return 0;

	return row % 2 ? 0x15 : 0x0a;
}

/* With the tall font a glyph takes the CGRAM, and the codes, of two. */
unsigned int slot_bytes(const struct subject *s)
{
	return s->wiring.tall ? 2 * STAIR_ROWS : STAIR_ROWS;
}

/* As the driver takes it: the first bytes are the glyph slots. */
char trial_char(const struct subject *s, const struct trial *trial, unsigned int row,
		unsigned int col)
{
	return !row && col && col <= trial->stairs ? col - 1 : ruler_char(row, col, s->info.cols);
}

/* As the controller holds it */
unsigned char trial_code(const struct subject *s, const struct trial *trial, unsigned int row,
			 unsigned int col)
{
	char ch = trial_char(s, trial, row, col);

	return ch < STAIRS ? ch * slot_bytes(s) / STAIR_ROWS : ch;
}

/* On a borrowed panel */
void trial_send_slowly(const struct subject *s, const struct trial *trial)
{
	const struct wiring *w = &s->wiring;
	const struct hd44780 *hd;
	unsigned int i, row, col;

	for (hd = s->chip; hd < s->chip + s->chips; hd++) {
		hd44780_start(hd, hd44780_two_lines(w), w->tall);
		hd44780_command(hd, HD44780_CGRAM);
		for (i = 0; i < trial->stairs * slot_bytes(s); i++)
			hd44780_put(hd, stair_dots(i / slot_bytes(s), i % slot_bytes(s)));
	}

	for (row = 0; row < w->rows; row++) {
		hd = &s->chip[hd44780_row_chip(w, row)];
		for (col = 0; col < w->cols; col++) {
			hd44780_seek(hd, hd44780_cell_address(w, row, col));
			hd44780_put(hd, trial_code(s, trial, row, col));
		}
	}
}
