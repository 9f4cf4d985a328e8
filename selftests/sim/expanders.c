// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCF8574 and the MCP23008, between the I2C bus and the panel's pins
 */
#include <linux/string.h>

#include "sim.h"

#define MCP_IODIR	0x00
#define MCP_IOCON	0x05
#define MCP_SEQOP	0x20
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* A PCF8574 only ever pulls down. */
static u8 sim_expander_driven(const struct sim_rig *rig)
{
	return rig->hw.pcf8574 ? ~rig->port : ~rig->mcp[MCP_IODIR];
}

static u8 sim_expander_levels(const struct sim_rig *rig)
{
	return rig->hw.pcf8574 ? rig->port : rig->mcp[MCP_OLAT] | rig->mcp[MCP_IODIR];
}

void sim_expander_power_on(struct sim_rig *rig)
{
	rig->port = 0xff;
	memset(rig->mcp, 0, sizeof(rig->mcp));
	rig->mcp[MCP_IODIR] = 0xff;
	sim_pins_power_on(rig, sim_expander_driven(rig), sim_expander_levels(rig));
}

static unsigned int sim_mcp_next(struct sim_rig *rig)
{
	unsigned int reg = rig->mcp_pointer % sizeof(rig->mcp);

	rig->mcp_pointer = rig->mcp[MCP_IOCON] & MCP_SEQOP ? reg : reg + 1;

	return reg;
}

void sim_expander_receive(struct sim_rig *rig, unsigned int index, u8 byte)
{
	unsigned int reg;

	if (rig->hw.pcf8574) {
		rig->port = byte;
	} else if (index) {
		reg = sim_mcp_next(rig);
		rig->mcp[reg == MCP_GPIO ? MCP_OLAT : reg] = byte;
	} else {
		rig->mcp_pointer = byte;
	}

	sim_drive(rig, sim_expander_driven(rig), sim_expander_levels(rig));
}

u8 sim_expander_transmit(struct sim_rig *rig)
{
	unsigned int reg = rig->hw.pcf8574 ? MCP_GPIO : sim_mcp_next(rig);
	u8 levels;

	if (reg != MCP_GPIO)
		return rig->mcp[reg];

	levels = sim_sense(rig, sim_expander_levels(rig), (u8)~sim_expander_driven(rig));

	/* The base of the backlight's transistor is more than a weak high can lift. */
	if (rig->hw.pcf8574 && rig->hw.bl != SIM_NONE && !rig->hw.bl_low)
		levels &= ~BIT(rig->hw.bl);

	return levels;
}
