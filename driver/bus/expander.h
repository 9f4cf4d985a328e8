/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parallel bus behind an I2C port expander
 */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "bus.h"
#include "i2c.h"

#define TEXTLCD_EXPANDER_WIDTH	4
#define TEXTLCD_EXPANDER_COLORS	3
#define TEXTLCD_EXPANDER_LIGHTS	(1 + TEXTLCD_EXPANDER_COLORS)

/* Ports come in banks of eight, and a byte sets one bank. */
#define TEXTLCD_BANK_PORTS	8

struct textlcd_expander;

/**
 * struct textlcd_expander_chip - a kind of expander. The operations return an errno.
 * @banks: how many it has
 * @latch: the register that each bank is written through, or NULL if it has none
 * @fastest_hz: the fastest bus that it may be found on
 * @reset: make it take messages as this bus sends them, whatever its state, with
 *	no change at its ports
 * @drive: make the panel's ports outputs
 * @check: fail if it has lost what @reset did
 * @check_keys: fail unless the keys' ports are inputs that are pulled up
 * @read: return the levels at the ports of the banks that have one of @ports
 *
 * @reset, @drive and @check are optional. Only a chip with a @latch can have keys, and it
 * must have @check_keys. @read may fail with -EOPNOTSUPP.
 */
struct textlcd_expander_chip {
	unsigned int banks;
	const u8 *latch;
	u32 fastest_hz;
	int (*reset)(struct textlcd_expander *x);
	int (*drive)(struct textlcd_expander *x);
	int (*check)(struct textlcd_expander *x);
	int (*check_keys)(struct textlcd_expander *x);
	int (*read)(struct textlcd_expander *x, u16 ports);
};

/**
 * struct textlcd_wiring - what an expander's ports lead to, as masks; 0 for nothing
 * @rs: RS
 * @rw: R/W
 * @enable: each controller's E
 * @data: DB4 to DB7
 * @light: the lights, in the order of the TEXTLCD_LIGHT_* bits
 * @lit_low: those of the lights that are lit when low
 * @key: the keys, which pull their ports low
 * @keys: all keys
 * @outputs: all the others
 */
struct textlcd_wiring {
	u16 rs;
	u16 rw;
	u16 enable[TEXTLCD_MAX_ENABLES];
	u16 data[TEXTLCD_EXPANDER_WIDTH];
	u16 light[TEXTLCD_EXPANDER_LIGHTS];
	u16 lit_low;
	u16 key[TEXTLCD_MAX_KEYS];
	u16 keys;
	u16 outputs;
};

/**
 * struct textlcd_expander - the bus
 * @bus: what the controller sees
 * @keypad: what the input device sees
 * @chip: the kind of expander
 * @wiring: its board
 * @reset_lock: keeps the keys from being read during @chip's reset
 * @i2c: the queued bytes
 * @bank: the bank that they are for
 * @ports: the ports after them
 * @owed_ns: how long each controller is still busy after them
 * @ready: nothing is queued for a controller before this time; or 0
 */
struct textlcd_expander {
	struct textlcd_bus bus;
	struct textlcd_keypad keypad;
	const struct textlcd_expander_chip *chip;
	struct textlcd_wiring wiring;
	struct mutex reset_lock; /* see above */
	struct textlcd_i2c i2c;
	unsigned int bank;
	u16 ports;
	u32 owed_ns[TEXTLCD_MAX_ENABLES];
	ktime_t ready[TEXTLCD_MAX_ENABLES];
};

/* The ports of a bank, as a mask */
static inline u16 textlcd_bank_ports(unsigned int bank)
{
	return GENMASK(TEXTLCD_BANK_PORTS - 1, 0) << (bank * TEXTLCD_BANK_PORTS);
}

/* expander.c */
struct textlcd_bus *textlcd_expander_bus(struct device *dev,
					 const struct textlcd_expander_chip *chip,
					 unsigned int chips, unsigned int other_addr);

/* expander-keys.c */
int textlcd_expander_read_keys(struct textlcd_keypad *keypad);

/* expander-wiring.c */
int textlcd_read_wiring(struct textlcd_expander *x, unsigned int chips);

#endif /* TEXTLCD_EXPANDER_H */
