// SPDX-License-Identifier: GPL-2.0-only
/*
 * Devices that share a rig's I2C bus and are not its panel. Each counts what it is sent.
 */
#include "sim.h"

/* An AHT20's status: calibrated and idle */
#define SENSOR_STATUS	0x18

void sim_others_power_on(struct sim_rig *rig)
{
	rig->relays = 0xff;
	sim_mcp_reset(&rig->other_mcp, 2);
}

/* Returns which of them has the address, or SIM_NONE. */
int sim_other_at(const struct sim_rig *rig, unsigned int addr)
{
	int other;

	for (other = 0; other < LCDSIM_OTHERS; other++)
		if (addr && rig->hw.other[other] == addr)
			return other;

	return SIM_NONE;
}

void sim_other_receive(struct sim_rig *rig, int other, unsigned int index, u8 byte)
{
	rig->counts.other[other].written++;

	if (other == LCDSIM_RELAYS)
		rig->relays = byte;
	else if (other == LCDSIM_MCP23017)
		sim_mcp_receive(&rig->other_mcp, index, byte);
}

u8 sim_other_transmit(struct sim_rig *rig, int other)
{
	switch (other) {
	case LCDSIM_RELAYS:
		return rig->relays;
	case LCDSIM_SENSOR:
		return SENSOR_STATUS;
	case LCDSIM_MCP23017:
		return sim_mcp_transmit(&rig->other_mcp, sim_mcp_floating(rig, &rig->other_mcp));
	default:
		return 0xff;
	}
}

/* Its address has come with the read bit, whether or not a byte follows. */
void sim_other_start_read(struct sim_rig *rig, int other)
{
	rig->counts.other[other].reads++;
	if (other == LCDSIM_AIP31068)
		sim_violation(rig, "the AiP31068 is write-only, and was read");
}
