/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What carries a controller's instructions and data: GPIO lines, a port expander,
 * or I2C itself
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/types.h>

#include "keypad.h"
#include "readback.h"

/* A bus has an enable line for each of its controllers. */
#define TEXTLCD_MAX_ENABLES	2

#define TEXTLCD_STROBE_DATA	BIT(0)	/* RS is high */
#define TEXTLCD_STROBE_POLL	BIT(1)	/* the busy flag can be trusted afterwards */

/* The lights that a bus may switch */
#define TEXTLCD_LIGHT_PLAIN	BIT(0)
#define TEXTLCD_LIGHT_COLOR(n)	BIT(1 + (n))	/* red, green, blue */

struct textlcd_bus;

/**
 * struct textlcd_bus_ops - what a bus does. All may sleep, and return an errno.
 * @park: bring the lines to rest from any state, with the TEXTLCD_LIGHT_* bits given
 * @strobe: pulse a controller's E with @lines on DB7-0, of which a 4-bit bus has
 *	the upper half. The bus may queue it. It keeps the controller's next
 *	strobe back for @busy_ns, or until the busy flag clears. For a controller
 *	that is itself on I2C, a strobe is a byte.
 * @finish: optional: set the lights, and send what is queued
 * @read_back: optional: set and read the data lines, with E low. Unless that fails,
 *	it returns an &enum textlcd_readback.
 */
struct textlcd_bus_ops {
	int (*park)(struct textlcd_bus *bus, unsigned int lights);
	int (*strobe)(struct textlcd_bus *bus, unsigned int chip, unsigned int flags, u8 lines,
		      u32 busy_ns);
	int (*finish)(struct textlcd_bus *bus, unsigned int lights);
	int (*read_back)(struct textlcd_bus *bus);
};

/**
 * struct textlcd_bus - a bus
 * @ops: its operations
 * @name: as sysfs shows it
 * @dev: its device
 * @width: 4 or 8 data lines
 * @chips: enable lines
 * @enable_name: the property that lists them
 * @caps: TEXTLCD_CAP_* bits
 * @advice: what to check if the panel does not answer
 * @unmixed: on I2C, no message may have both instructions and data
 * @keypad: the keys that are wired to it, or NULL
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const char *name;
	struct device *dev;
	unsigned int width;
	unsigned int chips;
	const char *enable_name;
	u32 caps;
	const char *advice;
	bool unmixed;
	struct textlcd_keypad *keypad;
};

/*
 * Each reads its description from @dev, does no I/O, and returns managed memory or an
 * ERR_PTR. @chips is how many controllers the panel's size needs.
 */
struct textlcd_bus *textlcd_gpio_bus(struct device *dev, unsigned int chips);
struct textlcd_bus *textlcd_pcf8574_bus(struct device *dev, unsigned int chips);
struct textlcd_bus *textlcd_mcp23008_bus(struct device *dev, unsigned int chips);
struct textlcd_bus *textlcd_mcp23017_bus(struct device *dev, unsigned int chips);

/* If the chip does not answer, the advice is to try @other_addr. */
struct textlcd_bus *textlcd_control_byte_bus(struct device *dev, unsigned int other_addr);

#endif /* TEXTLCD_BUS_H */
