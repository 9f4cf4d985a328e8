/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780's instructions, which several controllers share
 */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include <linux/bits.h>
#include <linux/time64.h>

#include "../bus/bus.h"
#include "ctrl.h"

#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02
#define HD44780_ENTRY		0x04
#define HD44780_ENTRY_ID	BIT(1)
#define HD44780_DISPLAY		0x08
#define HD44780_FUNCTION	0x20
#define HD44780_FUNCTION_DL	BIT(4)
#define HD44780_FUNCTION_N	BIT(3)
#define HD44780_FUNCTION_F	BIT(2)
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80

#define HD44780_4BIT		HD44780_FUNCTION
#define HD44780_8BIT		(HD44780_FUNCTION | HD44780_FUNCTION_DL)

/**
 * struct textlcd_hd44780_times - how long a controller may be busy, in ns
 * @power_up: after its supply has come
 * @command: after an instruction other than those below
 * @data: after a data byte
 * @home: after Return Home
 * @clear: after Clear Display, which is the longest of the instructions
 */
struct textlcd_hd44780_times {
	u32 power_up;
	u32 command;
	u32 data;
	u32 home;
	u32 clear;
};

/**
 * struct textlcd_hd44780 - one or two controllers on a bus
 * @ctrl: what the panel sees
 * @bus: the bus
 * @ns: their times, at the slowest that their oscillators may run
 * @err: the first error since the operation began; it stops all further I/O
 */
struct textlcd_hd44780 {
	struct textlcd_ctrl ctrl;
	struct textlcd_bus *bus;
	struct textlcd_hd44780_times ns;
	int err;
};

/**
 * struct textlcd_hd44780_model - a controller that has these instructions
 * @family: what it does differently
 * @osc_hz: the slowest oscillator of its data sheet
 * @ns: its times at that speed
 * @fixed_modes: it has no tall font, and keeps the lines that it starts with
 */
struct textlcd_hd44780_model {
	struct textlcd_family family;
	u32 osc_hz;
	const struct textlcd_hd44780_times *ns;
	bool fixed_modes;
};

static inline struct textlcd_hd44780 *to_textlcd_hd44780(struct textlcd_ctrl *ctrl)
{
	return container_of(ctrl, struct textlcd_hd44780, ctrl);
}

/* The low four bits of Function Set */
static inline u8 textlcd_hd44780_function(const struct textlcd_modes *modes)
{
	return (modes->two_line ? HD44780_FUNCTION_N : 0) | (modes->tall ? HD44780_FUNCTION_F : 0) |
	       modes->rom_table;
}

/* Display Control, with the cursor hidden */
static inline u8 textlcd_hd44780_display(const struct textlcd_modes *modes)
{
	return HD44780_DISPLAY | (modes->display ? TEXTLCD_DISPLAY_ON : 0);
}

/* hd44780.c */
#define HD44780_OSC_HZ		190000
extern const struct textlcd_hd44780_times textlcd_hd44780_times;

int textlcd_hd44780_setup(struct textlcd_hd44780 *hd, const struct textlcd_hd44780_model *model,
			  struct textlcd_bus *bus, const struct textlcd_geometry *size);
int textlcd_hd44780_setup_i2c(struct textlcd_hd44780 *hd, const struct textlcd_hd44780_model *model,
			      struct device *dev);
void textlcd_hd44780_park(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes,
			  u32 wait_ns);
void textlcd_hd44780_blind(struct textlcd_hd44780 *hd, u8 lines, u32 busy_ns);
void textlcd_hd44780_timed(struct textlcd_hd44780 *hd, u8 command, u32 busy_ns);
void textlcd_hd44780_command(struct textlcd_hd44780 *hd, u8 command);
void textlcd_hd44780_hide_cursor(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes);
void textlcd_hd44780_step(struct textlcd_hd44780 *hd, unsigned int chip, u16 step);
int textlcd_hd44780_finish(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes);
int textlcd_hd44780_end_init(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes);
int textlcd_hd44780_end_resync(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes);
int textlcd_hd44780_update(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes,
			   const struct textlcd_plan *plan);
int textlcd_hd44780_read_back(struct textlcd_ctrl *ctrl);

/* hd44780-layout.c */
unsigned int textlcd_hd44780_chips(const struct textlcd_geometry *geo);
int textlcd_hd44780_layout(struct textlcd_bus *bus, struct textlcd_geometry *geo);

/* The controllers for a parallel bus: st7066u.c and ws0010.c */
extern const struct textlcd_hd44780_model textlcd_st7066u;
extern const struct textlcd_hd44780_model textlcd_ws0010_4bit, textlcd_ws0010_8bit;

#endif /* TEXTLCD_HD44780_H */
