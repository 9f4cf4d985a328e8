/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780 and the controllers that have its instructions, on whatever can strobe them
 */
#ifndef HD44780_H
#define HD44780_H

#include "../describe/wiring.h"

#define HD44780_SHORT_US	300
#define HD44780_LONG_US		10000

#define HD44780_LINE_2		0x40
#define HD44780_MOST_RAM	128

#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80
#define HD44780_FUNCTION_8BIT	0x30
#define HD44780_TWO_LINES	0x08

struct hd44780 {
	/* One pulse of E, with RS high for @data and @byte on DB7 to DB0 */
	void (*strobe)(const struct hd44780 *hd, bool data, unsigned int byte);
	const void *bus;
	enum model model;
	bool eight_bit;
	bool second;		/* the controller of a 40x4 panel's lower rows */
	/*
	 * Lets the panel have the data lines, for so many pulses of E. @seen gets their levels
	 * before the first and during each. This is for the caller to use only where it is safe.
	 */
	void (*listen)(const struct hd44780 *hd, bool data, unsigned char *seen, size_t pulses);
};

/* Which controller and address each cell of the glass shows, and in which mode */
unsigned int hd44780_row_chip(const struct wiring *w, unsigned int row);
unsigned int hd44780_cell_address(const struct wiring *w, unsigned int row, unsigned int col);
bool hd44780_two_lines(const struct wiring *w);

void hd44780_await_power(enum model model);
/* From any state to an empty display that is on */
void hd44780_start(const struct hd44780 *hd, bool two_lines, bool tall);
void hd44780_command(const struct hd44780 *hd, unsigned int instruction);
void hd44780_clear(const struct hd44780 *hd);
void hd44780_seek(const struct hd44780 *hd, unsigned int address);
void hd44780_put(const struct hd44780 *hd, unsigned char code);
void hd44780_print(const struct hd44780 *hd, const char *text);
/* From the address on, up to HD44780_MOST_RAM bytes */
void hd44780_read(const struct hd44780 *hd, unsigned char *bytes, size_t len);
/* With the busy flag in its top bit */
unsigned int hd44780_address(const struct hd44780 *hd);

#endif /* HD44780_H */
