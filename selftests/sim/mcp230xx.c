// SPDX-License-Identifier: GPL-2.0-only
/*
 * The registers of the MCP23008 (DS21919E) and the MCP23017 (DS20001952C). No board
 * wires the interrupt pins, so nothing is captured: INTF and INTCAP stay 0.
 */
#include "sim.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20

/* Where port B's registers start while BANK is 1 */
#define BANK_B		0x10

void sim_mcp_reset(struct sim_mcp *mcp, unsigned int ports)
{
	*mcp = (struct sim_mcp){ .ports = ports, .reg[MCP_IODIR] = 0xffff };
}

/* Whether each of port A's registers has port B's beside it */
static bool sim_mcp_paired(const struct sim_mcp *mcp)
{
	return mcp->ports == 2 && !(mcp->reg[MCP_IOCON] & IOCON_BANK);
}

/* Returns the register at the pointer, or SIM_NONE; @shift is where its port's bits are. */
static int sim_mcp_decode(const struct sim_mcp *mcp, unsigned int *shift)
{
	bool paired = sim_mcp_paired(mcp);
	unsigned int port = paired ? mcp->pointer % 2 : mcp->pointer / BANK_B;
	unsigned int reg = paired ? mcp->pointer / 2 : mcp->pointer % BANK_B;

	*shift = 8 * port;

	return reg < MCP_REGS && port < mcp->ports ? reg : SIM_NONE;
}

static void sim_mcp_advance(struct sim_mcp *mcp)
{
	bool paired = sim_mcp_paired(mcp);
	unsigned int last = paired ? 2 * MCP_OLAT + 1 : (mcp->ports - 1) * BANK_B + MCP_OLAT;

	if (mcp->reg[MCP_IOCON] & IOCON_SEQOP)
		mcp->pointer ^= paired;
	else
		mcp->pointer = mcp->pointer >= last ? 0 : mcp->pointer + 1;
}

static void sim_mcp_store(struct sim_mcp *mcp, int reg, unsigned int shift, u8 byte)
{
	if (reg == MCP_GPIO)
		reg = MCP_OLAT;

	/* Both ports share one IOCON. The MCP23008's lacks BANK and MIRROR. */
	if (reg == MCP_IOCON)
		mcp->reg[reg] = (byte & (mcp->ports == 2 ? 0xfe : 0x3e)) * 0x0101;
	else if (reg != MCP_INTF && reg != MCP_INTCAP)
		mcp->reg[reg] = (mcp->reg[reg] & ~(0xff << shift)) | byte << shift;
}

void sim_mcp_scramble(struct sim_rig *rig, struct sim_mcp *mcp)
{
	unsigned int port, reg;

	for (port = 0; port < mcp->ports; port++)
		for (reg = 0; reg < MCP_REGS; reg++)
			sim_mcp_store(mcp, reg, 8 * port, sim_random(rig, 256));
	mcp->pointer = sim_random(rig, MCP_REGS);
}

/* Returns false for a byte that is written where the chip has no register. */
bool sim_mcp_receive(struct sim_mcp *mcp, unsigned int index, u8 byte)
{
	unsigned int shift;
	int reg;

	if (!index) {
		mcp->pointer = byte;
		return true;
	}

	reg = sim_mcp_decode(mcp, &shift);
	if (reg != SIM_NONE)
		sim_mcp_store(mcp, reg, shift, byte);
	sim_mcp_advance(mcp);

	return reg != SIM_NONE;
}

/* The levels of pins that nothing drives: chance, unless they are pulled up */
u16 sim_mcp_floating(struct sim_rig *rig, const struct sim_mcp *mcp)
{
	return mcp->reg[MCP_GPPU] | sim_random(rig, 0x10000);
}

/* The pins that the next byte read will show, if any */
u16 sim_mcp_pins_to_read(const struct sim_mcp *mcp)
{
	unsigned int shift;

	return sim_mcp_decode(mcp, &shift) == MCP_GPIO ? 0xff << shift : 0;
}

/* @pins has the levels on the inputs. */
u8 sim_mcp_transmit(struct sim_mcp *mcp, u16 pins)
{
	u16 inputs = mcp->reg[MCP_IODIR];
	unsigned int shift;
	int reg = sim_mcp_decode(mcp, &shift);

	mcp->reg[MCP_GPIO] = ((pins ^ mcp->reg[MCP_IPOL]) & inputs) |
			     (mcp->reg[MCP_OLAT] & ~inputs);
	sim_mcp_advance(mcp);

	return reg == SIM_NONE ? 0 : mcp->reg[reg] >> shift;
}
