// SPDX-License-Identifier: GPL-2.0-only
/*
 * Microchip MCP23008 and MCP23017
 *
 * They are put in byte mode, and the MCP23017 gets a block of registers for each
 * bank. Every byte after a latch's address then goes to that latch, and sets eight
 * ports as a byte to a PCF8574 does.
 */
#include <linux/err.h>
#include <linux/kernel.h>

#include "expander.h"

/* The MCP23008's registers, and the MCP23017's while IOCON.BANK is set */
#define MCP_IODIR(bank)		((bank) << 4 | 0x00)
#define MCP_IPOL(bank)		((bank) << 4 | 0x01)
#define MCP_IOCON		0x05
#define MCP_IOCON_BANK		BIT(7)
#define MCP_IOCON_SEQOP		BIT(5)
#define MCP_GPPU(bank)		((bank) << 4 | 0x06)
#define MCP_GPIO(bank)		((bank) << 4 | 0x09)
#define MCP_OLAT(bank)		((bank) << 4 | 0x0a)

/* Where the MCP23017 has IOCON while BANK is clear, as after power-up */
#define MCP_PAIRED_IOCON	0x0a

#define MCP_FASTEST_HZ		1700000

/* Boards come at the first address, or with all jumpers open at the last. */
#define MCP_FIRST_ADDR		0x20
#define MCP_LAST_ADDR		0x27

static u8 textlcd_mcp_iocon(const struct textlcd_expander *x)
{
	return MCP_IOCON_SEQOP | (x->chip->banks > 1 ? MCP_IOCON_BANK : 0);
}

/* Write a register of each bank. @reg is that of the first. */
static int textlcd_mcp_write(struct textlcd_expander *x, u8 reg, u16 ports)
{
	unsigned int bank;
	int ret = 0;

	for (bank = 0; bank < x->chip->banks && !ret; bank++)
		ret = i2c_smbus_write_byte_data(x->i2c.client, MCP_IODIR(bank) | reg,
						ports >> (bank * TEXTLCD_BANK_PORTS));

	return ret;
}

/*
 * An MCP23017 may have either map. Zero to MCP_IOCON ends in the paired one: in
 * that, the address is a register of interrupts, which are off anyway.
 */
static int textlcd_mcp_set_mode(struct textlcd_expander *x)
{
	struct i2c_client *client = x->i2c.client;
	int ret;

	if (x->chip->banks == 1)
		return i2c_smbus_write_byte_data(client, MCP_IOCON, textlcd_mcp_iocon(x));

	ret = i2c_smbus_write_byte_data(client, MCP_IOCON, 0);
	if (ret)
		return ret;

	return i2c_smbus_write_byte_data(client, MCP_PAIRED_IOCON, textlcd_mcp_iocon(x));
}

static int textlcd_mcp_reset(struct textlcd_expander *x)
{
	int ret;

	ret = textlcd_mcp_set_mode(x);
	if (ret)
		return ret;

	ret = textlcd_mcp_write(x, MCP_IPOL(0), 0);
	if (ret)
		return ret;

	return textlcd_mcp_write(x, MCP_GPPU(0), x->wiring.keys);
}

static int textlcd_mcp_drive(struct textlcd_expander *x)
{
	return textlcd_mcp_write(x, MCP_IODIR(0), ~x->wiring.outputs);
}

static int textlcd_mcp_check(struct textlcd_expander *x)
{
	int iocon = i2c_smbus_read_byte_data(x->i2c.client, MCP_IOCON);

	if (iocon < 0)
		return iocon;

	return iocon == textlcd_mcp_iocon(x) ? 0 : -ECONNRESET;
}

/* Read a register of each bank that has one of @ports. @reg is that of the first. */
static int textlcd_mcp_read_banks(struct textlcd_expander *x, u8 reg, u16 ports)
{
	int ret, bits = 0;
	unsigned int bank;

	for (bank = 0; bank < x->chip->banks; bank++) {
		if (!(ports & textlcd_bank_ports(bank)))
			continue;

		ret = i2c_smbus_read_byte_data(x->i2c.client, MCP_IODIR(bank) | reg);
		if (ret < 0)
			return ret;
		bits |= ret << (bank * TEXTLCD_BANK_PORTS);
	}

	return bits;
}

static int textlcd_mcp_read(struct textlcd_expander *x, u16 ports)
{
	return textlcd_mcp_read_banks(x, MCP_GPIO(0), ports);
}

/* The keys' bits of @reg must be as in @bits. */
static int textlcd_mcp_expect(struct textlcd_expander *x, u8 reg, u16 bits)
{
	int ret = textlcd_mcp_read_banks(x, reg, x->wiring.keys);

	if (ret < 0)
		return ret;

	return (ret ^ bits) & x->wiring.keys ? -ECONNRESET : 0;
}

static int textlcd_mcp_check_keys(struct textlcd_expander *x)
{
	return textlcd_mcp_expect(x, MCP_GPPU(0), U16_MAX) ?:
	       textlcd_mcp_expect(x, MCP_IODIR(0), U16_MAX) ?:
	       textlcd_mcp_expect(x, MCP_IPOL(0), 0) ?:
	       textlcd_mcp_check(x);
}

static const u8 textlcd_mcp_latches[] = { MCP_OLAT(0), MCP_OLAT(1) };

#define TEXTLCD_MCP(count) {			\
	.banks = count,				\
	.latch = textlcd_mcp_latches,		\
	.fastest_hz = MCP_FASTEST_HZ,		\
	.reset = textlcd_mcp_reset,		\
	.drive = textlcd_mcp_drive,		\
	.check = textlcd_mcp_check,		\
	.check_keys = textlcd_mcp_check_keys,	\
	.read = textlcd_mcp_read,		\
}

static const struct textlcd_expander_chip textlcd_mcp23008 = TEXTLCD_MCP(1);
static const struct textlcd_expander_chip textlcd_mcp23017 = TEXTLCD_MCP(2);

static struct textlcd_bus *textlcd_mcp_bus(struct device *dev,
					   const struct textlcd_expander_chip *chip,
					   unsigned int chips)
{
	struct i2c_client *client = to_i2c_client(dev);

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE_DATA)) {
		dev_err_probe(dev, -EOPNOTSUPP, "i2c-%d cannot read and write registers\n",
			      i2c_adapter_id(client->adapter));
		return ERR_PTR(-EOPNOTSUPP);
	}

	return textlcd_expander_bus(dev, chip, chips, client->addr == MCP_FIRST_ADDR ?
				    MCP_LAST_ADDR : MCP_FIRST_ADDR);
}

struct textlcd_bus *textlcd_mcp23008_bus(struct device *dev, unsigned int chips)
{
	return textlcd_mcp_bus(dev, &textlcd_mcp23008, chips);
}

struct textlcd_bus *textlcd_mcp23017_bus(struct device *dev, unsigned int chips)
{
	return textlcd_mcp_bus(dev, &textlcd_mcp23017, chips);
}
