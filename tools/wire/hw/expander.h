/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel behind the ports of a PCF8574, MCP23008 or MCP23017. An error ends the program.
 */
#ifndef EXPANDER_H
#define EXPANDER_H

#include "hd44780.h"
#include "i2c.h"

#define MCP_HINT	"if its chip is marked MCP23008 or MCP23017, give mcp23008 or mcp23017 with addr="

#define PLATE_COLORS	0x01c0

struct expander {
	const struct i2c_device *device;
	unsigned int banks;			/* of an MCP230xx; 0 on a PCF8574 */
	unsigned int ports;			/* as last written */
};

struct backpack {
	struct expander *chip;
	unsigned int rs, rw, en, en2, data[4], light;	/* masks */
	bool light_low;
	unsigned int colors;			/* lit by a low port */
};

struct backpack backpack_of(struct expander *chip, const struct wiring *w);
struct backpack backpack_of_preset(struct expander *chip, const struct preset_wiring *preset);
unsigned int backpack_data(const struct backpack *b);
unsigned int backpack_read(const struct backpack *b);
void backpack_write(const struct backpack *b, unsigned int ports);
void backpack_check_chip(const struct backpack *b);
void backpack_light(const struct backpack *b);
void backpack_park(const struct backpack *b);
struct hd44780 backpack_controller(const struct backpack *b, enum model model);
bool backpack_reads_back(const struct backpack *b, enum model model);
void mcp_reset(struct expander *chip);
void mcp_drive(const struct expander *chip, unsigned int outputs, unsigned int pulled_up);

#endif /* EXPANDER_H */
