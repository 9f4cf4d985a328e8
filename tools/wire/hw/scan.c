// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looks for panels on the I2C buses, and sends no data.
 *
 * Each address is asked with a write of no bytes. Only 0x20 to 0x27 are ever read: they
 * belong to port expanders, whose outputs a read does not change. From 0x38 to 0x3f a read
 * can take a sensor's measurement from its owner, or hang an AiP31068 until its power is
 * cycled, and it would not tell a PCF8574A from a sensor anyway.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/cli.h"
#include "scan.h"

#define BACKPACK	"textlcd-backpack"

#define EXPANDERS	0x20
#define MIXED		0x38
#define ADDRESSES	8	/* in each of those two ranges */

#define MCP23008_REGISTERS	11
#define MCP23017_REGISTERS	22

#define OR_RELAYS	"The same chip also switches relays and reads keys."
#define OR_A_BACKPACK	"If it has a backpack with a PCF8574A, use " BACKPACK " instead."

const struct chip_facts chip_facts[] = {
	[CHIP_PCF8574] = { "pcf8574", "a PCF8574 backpack", OR_RELAYS, .kind = SPEC_BACKPACK },
	[CHIP_PCF8574A] = {
		"pcf8574a", "a PCF8574A backpack", "Relay boards and sensors use this address too.",
		.kind = SPEC_BACKPACK
	},
	[CHIP_PCF2119] = { "pcf2119", "a PCF2119 panel", OR_A_BACKPACK, .kind = SPEC_PCF2119 },
	[CHIP_AIP31068] = {
		"aip31068", "an AiP31068 or ST7032 panel", OR_A_BACKPACK, SPEC_AIP31068,
		"an ST7032 on 3.3 V (on 5 V, add vdd_uv=5000000)", SPEC_ST7032
	},
	[CHIP_MCP23008] = { "mcp23008", "an MCP23008", OR_RELAYS, .kind = SPEC_MCP23008 },
	[CHIP_MCP23017] = { "mcp23017", "an MCP23017", OR_RELAYS, .kind = SPEC_MCP23017 },
	[CHIP_OLED] = {
		"oled", "a graphic OLED",
		BACKPACK " cannot drive that. Only if the chip is marked PCF8574A does it fit.",
		.kind = SPEC_BACKPACK
	},
};

static enum chip chip_by_address(unsigned int addr)
{
	switch (addr) {
	case 0x3a:
	case 0x3b:
		return CHIP_PCF2119;
	case 0x3c:
	case 0x3d:
		return CHIP_OLED;
	case 0x3e:
		return CHIP_AIP31068;
	default:
		return addr < MIXED ? CHIP_PCF8574 : CHIP_PCF8574A;
	}
}

/*
 * Whether the bytes are the same registers again and again. Those of the chip's ports may
 * differ each time, since its inputs can float.
 */
static bool has_registers(const unsigned char *bytes, size_t len, size_t count, size_t ports)
{
	const unsigned char *steady = NULL;
	bool varied = false;
	size_t reg, i;

	for (reg = 0; reg < count; reg++) {
		for (i = reg; i < len && bytes[i] == bytes[reg]; i += count)
			;
		if (i < len && !ports--)
			return false;
		if (i < len)
			continue;
		steady = steady ?: &bytes[reg];
		varied |= bytes[reg] != *steady;
	}

	return varied;
}

/*
 * A PCF8574 gives its port with every byte. An MCP230xx gives its registers in turn, and
 * then starts again; whole rounds leave its address pointer where it was.
 */
static int read_expander(const struct i2c_device *device, enum chip *chip)
{
	unsigned char bytes[2 * MCP23017_REGISTERS];
	int ret = i2c_read(device, bytes, sizeof(bytes));

	if (!ret && has_registers(bytes, sizeof(bytes), MCP23008_REGISTERS, 1))
		*chip = CHIP_MCP23008;
	else if (!ret && has_registers(bytes, sizeof(bytes), MCP23017_REGISTERS, 2))
		*chip = CHIP_MCP23017;

	return ret;
}

static int ask(struct candidate *candidate)
{
	struct i2c_device device;
	int ret = i2c_open(&device, candidate->bus->number, candidate->addr);

	if (ret)
		return ret;

	ret = i2c_probe(&device);
	if (candidate->addr < MIXED && ret == -EOPNOTSUPP)
		ret = read_expander(&device, &candidate->chip);
	else if (candidate->addr < MIXED && !ret)
		read_expander(&device, &candidate->chip);
	i2c_close(&device);

	return ret;
}

void scan_again(struct candidate *candidate)
{
	if (!ask(candidate))
		candidate->presence = ANSWERS;
}

/* Once a bus has an @error it is asked no more, but sysfs still tells what drivers hold. */
static void look_at(struct scan *scan, const struct i2c_bus *bus, unsigned int addr, int *error)
{
	struct candidate found = { .bus = bus, .addr = addr, .chip = chip_by_address(addr) };
	int ret;

	i2c_find_holder(bus->number, addr, &found.holder);
	if (*found.holder.driver)
		ret = -EBUSY;
	else
		ret = *error ? -*error : ask(&found);

	if (ret == -EBUSY) {
		found.presence = HELD;
	} else if (ret == -EOPNOTSUPP) {
		found.presence = NOT_LOOKED_AT;
	} else if (ret) {
		*error = ret == -ENXIO ? 0 : -ret;
		return;
	}

	snprintf(found.addr_parameter, sizeof(found.addr_parameter), "addr=0x%02x", addr & 0x7f);
	scan->candidate = must_realloc(scan->candidate, (scan->candidates + 1) * sizeof(found));
	scan->candidate[scan->candidates++] = found;
}

bool scan_skips(const struct scan *scan, const struct i2c_bus *bus)
{
	return scan->only == SCAN_EVERY_BUS ? !!bus->purpose : scan->only != bus->number;
}

void scan_buses(struct scan *scan, int only)
{
	unsigned int i, addr;

	*scan = (struct scan){ .only = only };
	scan->buses = i2c_list_buses(&scan->bus);
	scan->error = must_realloc(NULL, scan->buses * sizeof(*scan->error));

	for (i = 0; i < scan->buses; i++) {
		scan->error[i] = 0;
		if (scan_skips(scan, &scan->bus[i]))
			continue;
		for (addr = EXPANDERS; addr < EXPANDERS + ADDRESSES; addr++)
			look_at(scan, &scan->bus[i], addr, &scan->error[i]);
		for (addr = MIXED; addr < MIXED + ADDRESSES; addr++)
			look_at(scan, &scan->bus[i], addr, &scan->error[i]);
	}
}

void scan_free(struct scan *scan)
{
	free(scan->bus);
	free(scan->error);
	free(scan->candidate);
}

static void complain_of(int bus, int error)
{
	if (error == ENOENT)
		complain("there is no /dev/i2c-%d: load i2c-dev with 'sudo modprobe i2c-dev'", bus);
	else if (error == EACCES || error == EPERM)
		complain("no permission for '/dev/i2c-%d': join the group i2c, or use sudo", bus);
	else
		complain("cannot look at i2c-%d: %s; check the wires of SDA and SCL", bus,
			 strerror(error));
}

bool scan_complain(const struct scan *scan)
{
	unsigned int i, tried = 0, failed = 0;

	for (i = 0; i < scan->buses; i++) {
		tried += !scan_skips(scan, &scan->bus[i]);
		if (scan->error[i]) {
			complain_of(scan->bus[i].number, scan->error[i]);
			failed++;
		}
	}

	if (scan->only != SCAN_EVERY_BUS && !tried)
		complain("no bus i2c-%d: 'lcdwire detect' lists them", scan->only);
	else if (scan->only == SCAN_EVERY_BUS && i2c_header_is_off())
		complain("I2C is off on the header: 'sudo lcdwire setup' switches it on, and so does 'sudo raspi-config nonint do_i2c 0'");
	else if (!tried)
		complain("there is no I2C bus for a panel: switch one on in the board's device tree");

	return failed || !tried;
}
