// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the I2C buses share: the clock, the adapter's limits, and SMBus.
 * On the wire, an SMBus write is a plain message whose first byte is called
 * the command.
 */
#include <linux/kernel.h>
#include <linux/property.h>

#include "i2c.h"

/* A message takes at most 1/100 s, so that others on the bus get their turn. */
#define I2C_TURNS_PER_SECOND	100

static u32 textlcd_i2c_clock(struct i2c_adapter *adapter)
{
	u32 hz;

	/* A multiplexer's channel runs at the clock of the bus above it. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	return device_property_read_u32(&adapter->dev, "clock-frequency", &hz) ? 0 : hz;
}

static unsigned int textlcd_i2c_longest(struct i2c_adapter *adapter)
{
	unsigned int len = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		len = TEXTLCD_I2C_MAX_LEN;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		len = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		len = 2;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		len = 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		len = min_t(unsigned int, len, adapter->quirks->max_write_len);

	return len;
}

/*
 * Fails unless the adapter can send messages from @min_len bytes on. A bus whose
 * clock is not known is taken to run at @fastest_hz.
 */
int textlcd_i2c_setup(struct textlcd_i2c *i2c, struct i2c_client *client, unsigned int min_len,
		      u32 fastest_hz)
{
	struct i2c_adapter *adapter = client->adapter;
	unsigned int per_turn;

	i2c->client = client;
	i2c->hz = textlcd_i2c_clock(adapter);
	i2c->byte_ns = (u32)NSEC_PER_SEC / (i2c->hz ?: fastest_hz) * TEXTLCD_I2C_BYTE_CLOCKS;
	i2c->max_len = textlcd_i2c_longest(adapter);

	if (i2c->max_len < min_len ||
	    (min_len == 1 && !(i2c_get_functionality(adapter) &
			       (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE))))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "i2c-%d cannot write a message of %u bytes\n",
				     i2c_adapter_id(adapter), min_len);

	per_turn = i2c->hz / TEXTLCD_I2C_BYTE_CLOCKS / I2C_TURNS_PER_SECOND;
	if (i2c->hz)
		i2c->max_len = min(i2c->max_len, max(per_turn, min_len + 1) - 1);

	return 0;
}

/*
 * See whether the chip answers, and change nothing in it. One that cannot be read gets a
 * control byte, with nothing after it.
 */
int textlcd_i2c_ping(struct i2c_client *client, bool write_only)
{
	return write_only ? i2c_smbus_write_byte(client, 0) : min(i2c_smbus_read_byte(client), 0);
}

/* What to check if the chip does not answer. Its own address is no other to try. */
const char *textlcd_i2c_advice(struct i2c_client *client, unsigned int other_addr)
{
	if (other_addr == client->addr)
		return devm_kasprintf(&client->dev, GFP_KERNEL,
				      "no answer at 0x%02x on i2c-%d; check the wiring",
				      client->addr, i2c_adapter_id(client->adapter));

	return devm_kasprintf(&client->dev, GFP_KERNEL,
			      "no answer at 0x%02x on i2c-%d; check the wiring, or try addr=0x%02x",
			      client->addr, i2c_adapter_id(client->adapter), other_addr);
}

/* Send the message, if there is one. It is gone afterwards, sent or not. */
int textlcd_i2c_send(struct textlcd_i2c *i2c)
{
	struct i2c_client *client = i2c->client;
	unsigned int len = i2c->len;
	int ret;

	if (!len)
		return 0;
	i2c->len = 0;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, i2c->buf, len);
		if (ret < 0)
			return ret;

		return ret == len ? 0 : -EIO;
	}

	if (len == 1)
		return i2c_smbus_write_byte(client, i2c->buf[0]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, i2c->buf[0], len - 1, i2c->buf + 1);

	return i2c_smbus_write_byte_data(client, i2c->buf[0], i2c->buf[1]);
}
