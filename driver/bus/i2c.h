/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Write messages, as long as an I2C adapter and its other users can bear
 */
#ifndef TEXTLCD_BUS_I2C_H
#define TEXTLCD_BUS_I2C_H

#include <linux/i2c.h>
#include <linux/types.h>

#define TEXTLCD_I2C_NAME	"i2c"

/* With its address, a message of this length holds a 100 kHz bus for 9.8 ms. */
#define TEXTLCD_I2C_MAX_LEN	108

/* Eight bits and the acknowledge */
#define TEXTLCD_I2C_BYTE_CLOCKS	9

/**
 * struct textlcd_i2c - a message in the making
 * @client: who it is for
 * @hz: the bus's clock, or 0 if the firmware does not say
 * @byte_ns: the least time that a byte takes
 * @max_len: the longest message to send
 * @len: bytes in @buf
 * @buf: the message
 */
struct textlcd_i2c {
	struct i2c_client *client;
	u32 hz;
	u32 byte_ns;
	unsigned int max_len;
	unsigned int len;
	u8 buf[TEXTLCD_I2C_MAX_LEN];
};

static inline bool textlcd_i2c_can_ping(struct i2c_client *client, bool write_only)
{
	return i2c_check_functionality(client->adapter, write_only ? I2C_FUNC_SMBUS_WRITE_BYTE :
								     I2C_FUNC_SMBUS_READ_BYTE);
}

int textlcd_i2c_setup(struct textlcd_i2c *i2c, struct i2c_client *client, unsigned int min_len,
		      u32 fastest_hz);
int textlcd_i2c_ping(struct i2c_client *client, bool write_only);
const char *textlcd_i2c_advice(struct i2c_client *client, unsigned int other_addr);
int textlcd_i2c_send(struct textlcd_i2c *i2c);

#endif /* TEXTLCD_BUS_I2C_H */
