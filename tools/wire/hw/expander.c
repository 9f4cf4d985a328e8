// SPDX-License-Identifier: GPL-2.0-only
/*
 * An HD44780 behind an expander's ports.
 *
 * Each message to a PCF8574 is one byte: should the chip be something else, that is at most a
 * register's number or a control byte, with no value to follow it. An MCP230xx gets one register
 * a message, and keeps the mode that it has after power-up, by which the scan knows it.
 */
#include <string.h>
#include <unistd.h>

#include "../../common/cli.h"
#include "expander.h"

#define BANK_PORTS	8

/* An MCP23008's registers. After power-up an MCP23017 has them in pairs, one for each bank. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

static unsigned int read_byte(const struct i2c_device *device)
{
	unsigned char byte;
	int ret = i2c_read(device, &byte, 1);

	if (ret)
		die("cannot read from 0x%02x: %s; check the wires", device->addr, strerror(-ret));

	return byte;
}

static unsigned int mcp_read(const struct expander *chip, unsigned int reg)
{
	unsigned int bank, ports = 0;

	for (bank = 0; bank < chip->banks; bank++) {
		device_write(chip->device, (unsigned char[]){ reg * chip->banks + bank }, 1);
		ports |= read_byte(chip->device) << bank * BANK_PORTS;
	}

	return ports;
}

/* Writes the banks that have any of the ports in @which. */
static void mcp_write(const struct expander *chip, unsigned int reg, unsigned int ports,
		      unsigned int which)
{
	unsigned int bank;

	for (bank = 0; bank < chip->banks; bank++, ports >>= BANK_PORTS, which >>= BANK_PORTS)
		if (which & 0xff)
			device_write(chip->device,
				     (unsigned char[]){ reg * chip->banks + bank, ports }, 2);
}

/* Moves no port. An MCP23017 with its banks apart has IOCON where an MCP23008 does. */
void mcp_reset(struct expander *chip)
{
	device_write(chip->device, (unsigned char[]){ MCP_IOCON, 0 }, 2);
	mcp_write(chip, MCP_IOCON, 0, 1);
	if (mcp_read(chip, MCP_IOCON))
		die("the chip at 0x%02x is no MCP23008 or MCP23017; config.txt is unchanged",
		    chip->device->addr);
	mcp_write(chip, MCP_IPOL, 0, ~0);
	chip->ports = mcp_read(chip, MCP_OLAT);
}

/* All other ports become inputs. To a PCF8574, which has no banks, this does nothing. */
void mcp_drive(const struct expander *chip, unsigned int outputs, unsigned int pulled_up)
{
	mcp_write(chip, MCP_IODIR, ~outputs, ~0);
	mcp_write(chip, MCP_GPPU, pulled_up, ~0);
}

static unsigned int mask(const struct wiring *w, enum pin signal)
{
	return wired(w, signal) ? 1 << w->gpio[signal] : 0;
}

struct backpack backpack_of(struct expander *chip, const struct wiring *w)
{
	return (struct backpack){
		chip, mask(w, RS), mask(w, RW), mask(w, EN), mask(w, EN2),
		{ mask(w, D4), mask(w, D5), mask(w, D6), mask(w, D7) },
		mask(w, BL), w->bl_active_low, 0,
	};
}

struct backpack backpack_of_preset(struct expander *chip, const struct preset_wiring *p)
{
	return (struct backpack){
		chip, 1 << p->rs, 1 << p->rw, 1 << p->en, 0,
		{ 1 << p->data[0], 1 << p->data[1], 1 << p->data[2], 1 << p->data[3] },
		1 << p->bl, p->bl_active_low, 0,
	};
}

unsigned int backpack_data(const struct backpack *b)
{
	return b->data[0] | b->data[1] | b->data[2] | b->data[3];
}

unsigned int backpack_read(const struct backpack *b)
{
	return b->chip->banks ? mcp_read(b->chip, MCP_GPIO) : read_byte(b->chip->device);
}

void backpack_write(const struct backpack *b, unsigned int ports)
{
	if (b->chip->banks)
		mcp_write(b->chip, MCP_OLAT, ports, ports ^ b->chip->ports);
	else
		device_write(b->chip->device, (unsigned char[]){ ports }, 1);
	b->chip->ports = ports;
}

/* On a PCF8574, a port that was written low reads low. */
void backpack_check_chip(const struct backpack *b)
{
	if (backpack_read(b) & ~b->chip->ports)
		die("the chip at 0x%02x is no PCF8574, so this is no backpack; " MCP_HINT "; config.txt is unchanged",
		    b->chip->device->addr);
}

static unsigned int with(unsigned int ports, unsigned int mask, bool level)
{
	return level ? ports | mask : ports & ~mask;
}

void backpack_light(const struct backpack *b)
{
	backpack_write(b, with(b->chip->ports & ~b->colors, b->light, !b->light_low));
}

static unsigned int all_but_data(const struct backpack *b)
{
	return b->en | b->en2 | b->rs | b->rw | b->light | b->colors;
}

/*
 * E may be high, as after power-up, and the panel may be driving its data lines. The other ports
 * must then stay as they are until E is low.
 */
void backpack_park(const struct backpack *b)
{
	struct expander *chip = b->chip;
	unsigned int enables = b->en | b->en2;

	backpack_write(b, (chip->banks ? chip->ports : backpack_read(b)) & ~enables);
	if (chip->banks)
		mcp_drive(chip, enables, 0);
	backpack_write(b, chip->ports & ~(b->rs | b->rw));
	if (chip->banks)
		mcp_drive(chip, all_but_data(b) | backpack_data(b), 0);
	else
		backpack_check_chip(b);
	usleep(HD44780_LONG_US);
}

static void strobe(const struct hd44780 *hd, bool data, unsigned int byte)
{
	const struct backpack *b = hd->bus;
	unsigned int ports = with(b->chip->ports & ~b->rw, b->rs, data);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(b->data); i++)
		ports = with(ports, b->data[i], byte >> (4 + i) & 1);

	/* The ports of two banks do not move together, so there the data goes first too. */
	if ((ports ^ b->chip->ports) & (b->rs | b->rw) || b->chip->banks > 1)
		backpack_write(b, ports);
	backpack_write(b, ports | b->en);
	backpack_write(b, ports);
}

static unsigned char data_lines(const struct backpack *b)
{
	unsigned int i, lines = 0, ports = backpack_read(b);

	for (i = 0; i < ARRAY_SIZE(b->data); i++)
		lines |= !!(ports & b->data[i]) << (4 + i);

	return lines;
}

/* A PCF8574 lets go of a port that is high. An MCP230xx's must become an input. */
static void listen(const struct hd44780 *hd, bool data, unsigned char *seen, size_t pulses)
{
	const struct backpack *b = hd->bus;
	unsigned int idle = with(b->chip->ports | backpack_data(b) | b->rw, b->rs, data);

	mcp_drive(b->chip, all_but_data(b), backpack_data(b));
	backpack_write(b, idle);
	*seen = data_lines(b);
	while (pulses--) {
		backpack_write(b, idle | b->en);
		*++seen = data_lines(b);
		backpack_write(b, idle);
		usleep(HD44780_SHORT_US);
	}
	backpack_write(b, idle & ~b->rw);
	mcp_drive(b->chip, all_but_data(b) | backpack_data(b), 0);
}

struct hd44780 backpack_controller(const struct backpack *b, enum model model)
{
	return (struct hd44780){ .strobe = strobe, .listen = listen, .bus = b, .model = model };
}

/* Whether a controller gives back the addresses that it is sent. RS stays low throughout. */
bool backpack_reads_back(const struct backpack *b, enum model model)
{
	static const unsigned char addresses[] = { 0x5a, 0x25, 0x13 };
	struct hd44780 hd = backpack_controller(b, model);
	unsigned int i;

	hd44780_start(&hd, true, false);
	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		hd44780_seek(&hd, addresses[i]);
		if (hd44780_address(&hd) != addresses[i])
			return false;
	}

	return true;
}
