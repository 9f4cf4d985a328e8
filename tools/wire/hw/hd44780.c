// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780's instructions, sent by the book and very slowly
 */
#include <unistd.h>

#include "hd44780.h"

#define CLEAR		0x01
#define ENTRY_RIGHT	0x06
#define DISPLAY_OFF	0x08
#define DISPLAY_ON	0x0c
#define FUNCTION_4BIT	0x20
#define TALL_FONT	0x04

#define POWER_UP_US		160000
#define WS0010_POWER_UP_US	500000
#define WS0010_CLEAR_US		25000	/* the sheet's 6.2 ms, on a chip four times as slow */
#define WS0010_TEXT_ON		0x17	/* character mode, with its voltage on */
#define WS0010_SYNC_ZEROS	5

/* Most 16x1 panels are two lines of 8 to their controller. */
static bool split(const struct wiring *w)
{
	return w->rows == 1 && w->cols == 16 && !w->linear && !w->tall &&
	       w->row_addr[0] == NOT_WIRED;
}

unsigned int hd44780_row_chip(const struct wiring *w, unsigned int row)
{
	return row >= 2 && wired(w, EN2);
}

unsigned int hd44780_cell_address(const struct wiring *w, unsigned int row, unsigned int col)
{
	if (w->row_addr[row] != NOT_WIRED)
		return w->row_addr[row] + col;
	if (split(w) && col >= 8)
		return HD44780_LINE_2 + col - 8;

	return row % 2 * HD44780_LINE_2 + (row >= 2 && !wired(w, EN2) ? w->cols : 0) + col;
}

bool hd44780_two_lines(const struct wiring *w)
{
	return w->rows > 1 || split(w);
}

static void strobe(const struct hd44780 *hd, unsigned int byte, unsigned int then_us)
{
	hd->strobe(hd, false, byte);
	usleep(then_us);
}

static void send(const struct hd44780 *hd, bool data, unsigned int byte)
{
	hd->strobe(hd, data, byte);
	if (!hd->eight_bit)
		hd->strobe(hd, data, byte << 4);
	usleep(HD44780_SHORT_US);
}

void hd44780_await_power(enum model model)
{
	usleep(model == MODEL_WS0010 ? WS0010_POWER_UP_US : POWER_UP_US);
}

void hd44780_command(const struct hd44780 *hd, unsigned int instruction)
{
	send(hd, false, instruction);
}

void hd44780_clear(const struct hd44780 *hd)
{
	send(hd, false, CLEAR);
	usleep(hd->model == MODEL_WS0010 ? WS0010_CLEAR_US : HD44780_LONG_US);
}

/* From any state to 4-bit mode. A WS0010 takes Function Set after that even with the display on. */
static void synchronise(const struct hd44780 *hd)
{
	bool ws0010 = hd->model == MODEL_WS0010;
	unsigned int i;

	for (i = 0; i < (ws0010 ? WS0010_SYNC_ZEROS : 3); i++)
		strobe(hd, ws0010 ? 0 : HD44780_FUNCTION_8BIT, HD44780_LONG_US);
	/* On a WS0010 that was in 4-bit mode already, this completes Return Home. */
	strobe(hd, FUNCTION_4BIT, HD44780_LONG_US);
}

void hd44780_start(const struct hd44780 *hd, bool two_lines, bool tall)
{
	unsigned int function = hd->eight_bit ? HD44780_FUNCTION_8BIT : FUNCTION_4BIT;

	function |= (two_lines ? HD44780_TWO_LINES : 0) | (tall ? TALL_FONT : 0);

	if (hd->model != MODEL_I2C)
		synchronise(hd);
	/*
	 * An HD44780 accepts line and font settings only along with a change of bus
	 * width, so an 8-bit bus also goes to 4-bit mode, and comes back here.
	 */
	if (hd->model != MODEL_I2C && hd->eight_bit) {
		strobe(hd, function, HD44780_SHORT_US);
		strobe(hd, function << 4, HD44780_SHORT_US);
	}

	send(hd, false, function);
	if (hd->model == MODEL_WS0010) {
		send(hd, false, WS0010_TEXT_ON);
		usleep(HD44780_LONG_US);
	}
	send(hd, false, DISPLAY_OFF);
	hd44780_clear(hd);
	send(hd, false, ENTRY_RIGHT);
	send(hd, false, DISPLAY_ON);
}

void hd44780_seek(const struct hd44780 *hd, unsigned int address)
{
	send(hd, false, HD44780_DDRAM | address);
}

void hd44780_put(const struct hd44780 *hd, unsigned char code)
{
	send(hd, true, code);
}

void hd44780_print(const struct hd44780 *hd, const char *text)
{
	while (*text)
		hd44780_put(hd, *text++);
}

static void receive(const struct hd44780 *hd, bool data, unsigned char *bytes, size_t len)
{
	unsigned char seen[1 + 2 * HD44780_MOST_RAM];
	size_t i;

	hd->listen(hd, data, seen, hd->eight_bit ? len : 2 * len);
	for (i = 0; i < len; i++)
		bytes[i] = hd->eight_bit ? seen[1 + i] : seen[1 + 2 * i] | seen[2 + 2 * i] >> 4;
}

void hd44780_read(const struct hd44780 *hd, unsigned char *bytes, size_t len)
{
	receive(hd, true, bytes, len);
}

unsigned int hd44780_address(const struct hd44780 *hd)
{
	unsigned char address;

	receive(hd, false, &address, 1);

	return address;
}
