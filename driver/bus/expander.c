// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel bus behind an I2C port expander
 *
 * Each byte of a message sets eight ports at once, so a strobe is two bytes.
 * Even the fastest byte is far longer than any pin timing, and short execution
 * times are waited out by the bytes themselves.
 */
#include <linux/bitops.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/slab.h>

#include "delay.h"
#include "expander.h"

/* A longer wait than this is slept, with the bus free, rather than padded. */
#define EXPANDER_PAD_MAX_NS	(250 * NSEC_PER_USEC)

static struct textlcd_expander *to_textlcd_expander(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_expander, bus);
}

static u16 textlcd_ports_with(u16 ports, u16 mask, bool level)
{
	return level ? ports | mask : ports & ~mask;
}

static u16 textlcd_ports_lit(const struct textlcd_wiring *wiring, u16 ports, unsigned int lights)
{
	unsigned int i;

	ports ^= wiring->lit_low;
	for (i = 0; i < TEXTLCD_EXPANDER_LIGHTS; i++)
		ports = textlcd_ports_with(ports, wiring->light[i], lights & BIT(i));

	return ports ^ wiring->lit_low;
}

/* A chip that has been without power would spread the message over all its registers. */
static int textlcd_expander_send(struct textlcd_expander *x)
{
	int ret = x->i2c.len && x->chip->check ? x->chip->check(x) : 0;

	if (ret) {
		x->i2c.len = 0;
		return ret;
	}

	return textlcd_i2c_send(&x->i2c);
}

/* Queue one byte, which brings @bank to what @x->ports says. */
static int textlcd_expander_put(struct textlcd_expander *x, unsigned int bank)
{
	struct textlcd_i2c *i2c = &x->i2c;
	unsigned int i;
	int ret;

	if (bank != x->bank || i2c->len == i2c->max_len) {
		ret = textlcd_expander_send(x);
		if (ret)
			return ret;
		x->bank = bank;
	}

	if (!i2c->len && x->chip->latch)
		i2c->buf[i2c->len++] = x->chip->latch[bank];
	i2c->buf[i2c->len++] = x->ports >> (bank * TEXTLCD_BANK_PORTS);
	for (i = 0; i < x->bus.chips; i++)
		x->owed_ns[i] -= min(x->owed_ns[i], i2c->byte_ns);

	return 0;
}

/* Queue a byte for each bank that changes or has one of @also. */
static int textlcd_expander_queue(struct textlcd_expander *x, u16 ports, u16 also)
{
	u16 touched = (ports ^ x->ports) | also;
	unsigned int bank;
	int ret = 0;

	x->ports = ports;
	for (bank = 0; bank < x->chip->banks && !ret; bank++)
		if (touched & textlcd_bank_ports(bank))
			ret = textlcd_expander_put(x, bank);

	return ret;
}

/* Send what is queued. What is still owed then becomes a time by the clock. */
static int textlcd_expander_flush(struct textlcd_expander *x)
{
	int ret = textlcd_expander_send(x);
	unsigned int i;

	for (i = 0; i < x->bus.chips; i++) {
		if (x->owed_ns[i])
			x->ready[i] = textlcd_from_now(x->owed_ns[i]);
		x->owed_ns[i] = 0;
	}

	return ret;
}

static int textlcd_expander_strobe(struct textlcd_bus *bus, unsigned int chip, unsigned int flags,
				   u8 lines, u32 busy_ns)
{
	struct textlcd_expander *x = to_textlcd_expander(bus);
	const struct textlcd_wiring *w = &x->wiring;
	u16 ports = textlcd_ports_with(x->ports, w->rs, flags & TEXTLCD_STROBE_DATA);
	unsigned int i;
	int ret;

	lines >>= BITS_PER_BYTE - TEXTLCD_EXPANDER_WIDTH;
	for (i = 0; i < TEXTLCD_EXPANDER_WIDTH; i++)
		ports = textlcd_ports_with(ports, w->data[i], lines & BIT(i));

	if (x->ready[chip]) {
		textlcd_wait_until(x->ready[chip]);
		x->ready[chip] = 0;
	}

	/* RS must be steady before E rises; the data only before it falls. */
	while (((ports ^ x->ports) & w->rs) || x->owed_ns[chip] > x->i2c.byte_ns) {
		ret = textlcd_expander_queue(x, ports, w->enable[chip]);
		if (ret)
			return ret;
	}

	ret = textlcd_expander_queue(x, ports | w->enable[chip], 0);
	if (ret)
		return ret;

	ret = textlcd_expander_queue(x, ports, 0);
	if (ret)
		return ret;

	x->owed_ns[chip] = busy_ns;

	return busy_ns > EXPANDER_PAD_MAX_NS ? textlcd_expander_flush(x) : 0;
}

/* Set the ports now: those that change, and @also. */
static int textlcd_expander_set(struct textlcd_expander *x, u16 ports, u16 also)
{
	int ret = textlcd_expander_queue(x, ports, also);

	return ret ? ret : textlcd_expander_flush(x);
}

static int textlcd_expander_finish(struct textlcd_bus *bus, unsigned int lights)
{
	struct textlcd_expander *x = to_textlcd_expander(bus);

	return textlcd_expander_set(x, textlcd_ports_lit(&x->wiring, x->ports, lights), 0);
}

/* Returns the levels at the ports, or if they cannot be read, what they were set to. */
static int textlcd_expander_take_over(struct textlcd_expander *x)
{
	int ret;

	if (x->chip->reset) {
		mutex_lock(&x->reset_lock);
		ret = x->chip->reset(x);
		mutex_unlock(&x->reset_lock);
		if (ret)
			return ret;
	}

	ret = x->chip->read(x, x->wiring.outputs);

	return ret == -EOPNOTSUPP ? x->ports : ret;
}

/*
 * After power-up the ports are high or floating, and a broken message may have left
 * E high too. Lowering it is then a real strobe, so RS, R/W and the data must stay
 * as they are until it is down.
 */
static int textlcd_expander_park(struct textlcd_bus *bus, unsigned int lights)
{
	struct textlcd_expander *x = to_textlcd_expander(bus);
	const struct textlcd_wiring *w = &x->wiring;
	int ret, ports = textlcd_expander_take_over(x);

	if (ports < 0)
		return ports;

	ports = textlcd_ports_lit(w, ports & ~(w->enable[0] | w->enable[1]), lights);
	ret = textlcd_expander_set(x, ports, w->outputs);
	if (ret)
		return ret;

	if (x->chip->drive) {
		ret = x->chip->drive(x);
		if (ret)
			return ret;
	}

	return textlcd_expander_set(x, ports & ~(w->rs | w->rw), 0);
}

/* Other chips at these addresses acknowledge every byte too, but do something else with it. */
static int textlcd_expander_read_back(struct textlcd_bus *bus)
{
	struct textlcd_expander *x = to_textlcd_expander(bus);
	const struct textlcd_wiring *w = &x->wiring;
	u16 data = w->data[0] | w->data[1] | w->data[2] | w->data[3];
	int ret, level;

	for (level = 0; level <= 1; level++) {
		ret = textlcd_expander_set(x, textlcd_ports_with(x->ports, data, level), 0);
		if (ret)
			return ret;

		ret = x->chip->read(x, data);
		if (ret < 0)
			return ret == -EOPNOTSUPP ? TEXTLCD_READBACK_NONE : ret;
		if ((ret ^ x->ports) & data)
			return TEXTLCD_READBACK_WRONG;
	}

	return TEXTLCD_READBACK_OK;
}

static const struct textlcd_bus_ops textlcd_expander_ops = {
	.park = textlcd_expander_park,
	.strobe = textlcd_expander_strobe,
	.finish = textlcd_expander_finish,
	.read_back = textlcd_expander_read_back,
};

struct textlcd_bus *textlcd_expander_bus(struct device *dev,
					 const struct textlcd_expander_chip *chip,
					 unsigned int chips, unsigned int other_addr)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct textlcd_expander *x;
	int ret;

	x = devm_kzalloc(dev, sizeof(*x), GFP_KERNEL);
	if (!x)
		return ERR_PTR(-ENOMEM);

	x->chip = chip;
	x->ports = U16_MAX;	/* as a PCF8574 powers up; the others can always be read */
	x->keypad.read = textlcd_expander_read_keys;
	mutex_init(&x->reset_lock);
	x->bus.ops = &textlcd_expander_ops;
	x->bus.name = TEXTLCD_I2C_NAME;
	x->bus.dev = dev;
	x->bus.width = TEXTLCD_EXPANDER_WIDTH;
	x->bus.enable_name = "enable-ports";
	x->bus.advice = textlcd_i2c_advice(client, other_addr);
	if (!x->bus.advice)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_read_wiring(x, chips);
	if (ret)
		return ERR_PTR(ret);

	ret = textlcd_i2c_setup(&x->i2c, client, chip->latch ? 2 : 1, chip->fastest_hz);

	return ret ? ERR_PTR(ret) : &x->bus;
}
