// SPDX-License-Identifier: GPL-2.0-only
/*
 * Winstar WS0010, an OLED controller with the HD44780's pins
 *
 * It takes Function Set only with the display off, or straight after its own way
 * of getting in step: five zero nibbles. So the HD44780's init does not suit it.
 */
#include "hd44780.h"

/* Where the HD44780 has its shifts, but with both low bits set */
#define WS0010_MODE		0x13
#define WS0010_MODE_PWR		BIT(2)

#define WS0010_FT_WESTERN	BIT(0)

#define WS0010_SYNC_ZEROS	5

/* The mode takes 500 us: this many times an ordinary instruction's time. */
#define WS0010_MODE_TIMES	9

/*
 * The data sheet gives 6.2 ms for Clear Display, with no tolerance, and 0 for all
 * else. Here Clear Display gets the margin of an HD44780's oscillator, and the
 * rest that chip's times. Return Home and the mode get what LCDproc gives them.
 */
static const struct textlcd_hd44780_times textlcd_ws0010_times = {
	.power_up = 500 * NSEC_PER_MSEC,
	.command = 56 * NSEC_PER_USEC,
	.data = 62 * NSEC_PER_USEC,
	.home = 1600 * NSEC_PER_USEC,
	.clear = 8800 * NSEC_PER_USEC,
};

/* Afterwards a controller in 4-bit mode has a zero left over, as the first half of a byte. */
static void textlcd_ws0010_sync(struct textlcd_hd44780 *hd)
{
	unsigned int i;

	for (i = 0; i < WS0010_SYNC_ZEROS; i++)
		textlcd_hd44780_blind(hd, 0, hd->ns.command);
}

/* The data sheet's way, through 4-bit mode on either bus */
static void textlcd_ws0010_configure(struct textlcd_hd44780 *hd, u8 function)
{
	textlcd_ws0010_sync(hd);
	/* This completes Return Home, or else it ends 8-bit mode. */
	textlcd_hd44780_blind(hd, HD44780_4BIT | function, hd->ns.home);
	textlcd_hd44780_blind(hd, hd->bus->width == 4 ? HD44780_4BIT : HD44780_8BIT,
			      hd->ns.command);
	textlcd_hd44780_blind(hd, function << 4, hd->ns.command);
}

/*
 * A western ROM must stay out of 4-bit mode. The three strobes change nothing on a
 * healthy panel, and in 4-bit mode they make 08 and 38. Only a panel whose lines or
 * ROM are already wrong sees a change with its display on, which the rest repairs.
 */
static void textlcd_ws0010_configure_western(struct textlcd_hd44780 *hd, u8 function)
{
	textlcd_ws0010_sync(hd);
	textlcd_hd44780_blind(hd, HD44780_DDRAM, hd->ns.command);
	textlcd_hd44780_blind(hd, HD44780_8BIT | function, hd->ns.command);
	textlcd_hd44780_blind(hd, HD44780_DDRAM, hd->ns.command);
	textlcd_ws0010_sync(hd);
	textlcd_hd44780_command(hd, HD44780_8BIT | function);
}

/* From any state to character mode with the right width, lines and ROM */
static void textlcd_ws0010_start(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes)
{
	if (modes->rom_table & WS0010_FT_WESTERN)
		textlcd_ws0010_configure_western(hd, textlcd_hd44780_function(modes));
	else
		textlcd_ws0010_configure(hd, textlcd_hd44780_function(modes));
	textlcd_hd44780_timed(hd, WS0010_MODE | WS0010_MODE_PWR,
			      WS0010_MODE_TIMES * hd->ns.command);
}

static int textlcd_ws0010_init(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes)
{
	struct textlcd_hd44780 *hd = to_textlcd_hd44780(ctrl);

	textlcd_hd44780_park(hd, modes, hd->ns.power_up);
	textlcd_hd44780_blind(hd, HD44780_DISPLAY, hd->ns.command);
	textlcd_ws0010_start(hd, modes);

	return textlcd_hd44780_end_init(hd, modes);
}

static int textlcd_ws0010_resync(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes)
{
	struct textlcd_hd44780 *hd = to_textlcd_hd44780(ctrl);

	textlcd_hd44780_park(hd, modes, hd->ns.clear);
	textlcd_hd44780_hide_cursor(hd, modes);
	textlcd_ws0010_start(hd, modes);

	return textlcd_hd44780_end_resync(hd, modes);
}

#define TEXTLCD_WS0010(names) {					\
	.family = {						\
		.name = "ws0010",				\
		.roms = names,					\
		.default_rom = "japanese",			\
		.traits = "fixed-contrast selects-rom",		\
		.init = textlcd_ws0010_init,			\
		.resync = textlcd_ws0010_resync,		\
		.update = textlcd_hd44780_update,		\
		.read_back = textlcd_hd44780_read_back,		\
	},							\
	.osc_hz = HD44780_OSC_HZ,				\
	.ns = &textlcd_ws0010_times,				\
	.fixed_modes = true,					\
}

/* The data sheet forbids the two western ROMs on a 4-bit bus. */
const struct textlcd_hd44780_model textlcd_ws0010_4bit = TEXTLCD_WS0010("japanese russian ascii");
const struct textlcd_hd44780_model textlcd_ws0010_8bit =
	TEXTLCD_WS0010("japanese western1 russian western2 ascii");
