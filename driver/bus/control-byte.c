// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers that are on I2C themselves: the PCF2119, AiP31068 and ST7032
 *
 * A control byte says whether instructions or data follow, and whether that
 * holds for one byte or for the rest of the message. These chips never stretch
 * the clock, so each byte must arrive late enough. As the bus gets faster, data
 * bytes follow each other directly, then each gets a control byte as its spacer,
 * and then a message of its own. Nothing is ever read.
 */
#include <linux/bits.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/slab.h>

#include "bus.h"
#include "delay.h"
#include "i2c.h"

#define CONTROL_CO		BIT(7)	/* one byte, then another control byte */
#define CONTROL_RS		BIT(6)

/* A control byte and its byte; also a message's address and first control byte */
#define CONTROL_PAIR		2

/**
 * struct textlcd_control_byte - the bus
 * @bus: what the controller sees
 * @i2c: the queued bytes
 * @control: index of the last control byte among them
 * @ready: no message starts before this time
 */
struct textlcd_control_byte {
	struct textlcd_bus bus;
	struct textlcd_i2c i2c;
	unsigned int control;
	ktime_t ready;
};

static struct textlcd_control_byte *to_textlcd_control_byte(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_control_byte, bus);
}

static int textlcd_control_byte_flush(struct textlcd_control_byte *cb)
{
	if (!cb->i2c.len)
		return 0;

	cb->i2c.buf[cb->control] &= ~CONTROL_CO;
	textlcd_wait_until(cb->ready);

	return textlcd_i2c_send(&cb->i2c);
}

static int textlcd_control_byte_strobe(struct textlcd_bus *bus, unsigned int chip,
				       unsigned int flags, u8 byte, u32 busy_ns)
{
	struct textlcd_control_byte *cb = to_textlcd_control_byte(bus);
	struct textlcd_i2c *i2c = &cb->i2c;
	bool streaming = i2c->len && !(i2c->buf[cb->control] & CONTROL_CO);
	bool data = flags & TEXTLCD_STROBE_DATA;
	bool other_kind = i2c->len && data != !!(i2c->buf[cb->control] & CONTROL_RS);
	int ret;

	if ((other_kind && (streaming || bus->unmixed)) ||
	    i2c->len + (streaming ? 1 : CONTROL_PAIR) > i2c->max_len) {
		ret = textlcd_control_byte_flush(cb);
		if (ret)
			return ret;
		streaming = false;
	}

	if (!streaming) {
		cb->control = i2c->len;
		i2c->buf[i2c->len++] = (data ? CONTROL_RS : 0) |
				       (data && busy_ns <= i2c->byte_ns ? 0 : CONTROL_CO);
	}
	i2c->buf[i2c->len++] = byte;
	if (busy_ns <= CONTROL_PAIR * i2c->byte_ns)
		return 0;

	ret = textlcd_control_byte_flush(cb);
	cb->ready = textlcd_from_now(busy_ns - CONTROL_PAIR * i2c->byte_ns);

	return ret;
}

static int textlcd_control_byte_finish(struct textlcd_bus *bus, unsigned int lights)
{
	return textlcd_control_byte_flush(to_textlcd_control_byte(bus));
}

/*
 * Each message starts afresh, so there is nothing to park. But a wait for the chip to
 * power up counts only once it is there, so it gets a control byte to answer.
 */
static int textlcd_control_byte_park(struct textlcd_bus *bus, unsigned int lights)
{
	struct i2c_client *client = to_textlcd_control_byte(bus)->i2c.client;

	return textlcd_i2c_can_ping(client, true) ? textlcd_i2c_ping(client, true) : 0;
}

static const struct textlcd_bus_ops textlcd_control_byte_ops = {
	.park = textlcd_control_byte_park,
	.strobe = textlcd_control_byte_strobe,
	.finish = textlcd_control_byte_finish,
};

struct textlcd_bus *textlcd_control_byte_bus(struct device *dev, unsigned int other_addr)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct textlcd_control_byte *cb;
	int ret;

	cb = devm_kzalloc(dev, sizeof(*cb), GFP_KERNEL);
	if (!cb)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_i2c_setup(&cb->i2c, client, CONTROL_PAIR, I2C_MAX_FAST_MODE_FREQ);
	if (ret)
		return ERR_PTR(ret);

	if (cb->i2c.hz > I2C_MAX_FAST_MODE_FREQ) {
		dev_err_probe(dev, -EINVAL, "the bus's clock-frequency is %u; allowed: up to %u\n",
			      cb->i2c.hz, I2C_MAX_FAST_MODE_FREQ);
		return ERR_PTR(-EINVAL);
	}

	cb->bus.ops = &textlcd_control_byte_ops;
	cb->bus.name = TEXTLCD_I2C_NAME;
	cb->bus.dev = dev;
	cb->bus.width = BITS_PER_BYTE;
	cb->bus.chips = 1;
	cb->bus.advice = textlcd_i2c_advice(client, other_addr);

	return cb->bus.advice ? &cb->bus : ERR_PTR(-ENOMEM);
}
