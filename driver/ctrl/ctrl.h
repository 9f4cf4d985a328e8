/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller: it turns modes and plans into instructions
 */
#ifndef TEXTLCD_CTRL_H
#define TEXTLCD_CTRL_H

#include <linux/device.h>
#include <linux/types.h>

#include "../bus/keypad.h"
#include "../bus/readback.h"
#include "../textlcd.h"
#include "steps.h"

#define TEXTLCD_HD44780_ROMS	"a00 a02 0b cyrillic hebrew ascii"

struct textlcd_ctrl;

/**
 * struct textlcd_family - a family of controllers
 * @name: as sysfs shows it
 * @roms: the names of the ROMs that it is made with, with spaces between
 * @default_rom: the ROM if the device tree names none
 * @options: the TEXTLCD_CAP_* bits that the chip has, though a panel may not use them
 * @traits: words for the tools, as the ABI file lists them; or NULL
 * @init: bring the controller from any state, power-up included, to the given
 *	modes, with the display off
 * @resync: likewise, but so that nothing shows on a healthy panel: the display
 *	is left as the modes say, with the cursor hidden. RAM may be lost.
 * @update: carry out a plan, and apply the modes other than lines, font and ROM
 * @read_back: optional: see whether the chip that answers is the one described.
 *	It returns an errno or an &enum textlcd_readback.
 *
 * The operations may sleep and are never called at the same time. After an
 * error the next call is to @init.
 */
struct textlcd_family {
	const char *name;
	const char *roms;
	const char *default_rom;
	u32 options;
	const char *traits;
	int (*init)(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes);
	int (*resync)(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes);
	int (*update)(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes,
		      const struct textlcd_plan *plan);
	int (*read_back)(struct textlcd_ctrl *ctrl);
};

/**
 * struct textlcd_ctrl - the controller or controllers of one panel
 * @family: their family
 * @bus_name: how they are connected, as sysfs shows it
 * @geo: the glass
 * @caps: TEXTLCD_CAP_* bits
 * @contrast: the percentage to start with
 * @advice: what to check if the panel does not answer
 * @keypad: the keys on its board, or NULL
 */
struct textlcd_ctrl {
	const struct textlcd_family *family;
	const char *bus_name;
	struct textlcd_geometry geo;
	u32 caps;
	unsigned int contrast;
	const char *advice;
	struct textlcd_keypad *keypad;
};

/*
 * The panels that there are. Each reads its description from @dev, does no I/O,
 * and returns managed memory or an ERR_PTR.
 */
struct textlcd_ctrl *textlcd_on_gpio(struct device *dev);
struct textlcd_ctrl *textlcd_on_pcf8574(struct device *dev);
struct textlcd_ctrl *textlcd_on_mcp23008(struct device *dev);
struct textlcd_ctrl *textlcd_on_mcp23017(struct device *dev);
struct textlcd_ctrl *textlcd_aip31068(struct device *dev);
struct textlcd_ctrl *textlcd_st7032(struct device *dev);
struct textlcd_ctrl *textlcd_pcf2119(struct device *dev);
struct textlcd_ctrl *textlcd_virtual(struct device *dev);

/* size.c */
int textlcd_read_size(struct device *dev, struct textlcd_geometry *geo);

#endif /* TEXTLCD_CTRL_H */
