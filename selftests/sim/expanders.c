// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCF8574, MCP23008 and MCP23017, between the I2C bus and what a board wires
 * to their ports: the panel's pins, the LEDs of a colour light, and keys
 */
#include <linux/bitops.h>

#include "sim.h"

static unsigned long sim_port(int port)
{
	return port == SIM_NONE ? 0 : BIT(port);
}

/* The ports of the keys in @keys */
static unsigned long sim_key_ports(const struct sim_rig *rig, unsigned int keys)
{
	unsigned long ports = 0;
	unsigned int i;

	for (i = 0; i < SIM_KEYS; i++)
		if (keys & BIT(i))
			ports |= sim_port(rig->hw.key[i]);

	return ports;
}

static void sim_drive_leds(struct sim_rig *rig, unsigned long low)
{
	const int *led = rig->hw.led;
	u8 levels[SIM_COLORS];
	unsigned int i;

	if (led[0] == SIM_NONE && led[1] == SIM_NONE && led[2] == SIM_NONE)
		return;

	for (i = 0; i < SIM_COLORS; i++)
		levels[i] = low & sim_port(led[i]) ? 255 : 0;
	sim_shine(rig, levels);
}

/* A PCF8574 only ever pulls down. */
static void sim_pcf8574_power_on(struct sim_rig *rig)
{
	rig->port = 0xff;
	sim_drive_leds(rig, 0);
	sim_pins_power_on(rig, 0, rig->port);
}

static bool sim_pcf8574_receive(struct sim_rig *rig, unsigned int index, u8 byte)
{
	rig->port = byte;
	sim_drive_leds(rig, (u8)~byte);
	sim_drive(rig, (u8)~byte, byte);

	return true;
}

static u8 sim_pcf8574_transmit(struct sim_rig *rig)
{
	u8 levels = sim_sense(rig, rig->port, rig->port) & ~sim_key_ports(rig, rig->keys);

	/* The base of the backlight's transistor is more than a weak high can lift. */
	if (!rig->hw.bl_low)
		levels &= ~sim_port(rig->hw.bl);

	return levels;
}

const struct sim_expander sim_pcf8574 = {
	.target = { .receive = sim_pcf8574_receive, .transmit = sim_pcf8574_transmit },
	.power_on = sim_pcf8574_power_on,
	.pulls_up = true,
};

static unsigned long sim_enables(const struct sim_rig *rig)
{
	return sim_port(rig->hw.e[0]) | sim_port(rig->hw.e[1]);
}

/* Gives the ports to @drive. Nothing pulls E down, so a pull-up alone raises it. */
static void sim_mcp_drive(struct sim_rig *rig,
			  void (*drive)(struct sim_rig *, unsigned long, unsigned long))
{
	const u16 *reg = rig->mcp.reg;
	u16 outputs = ~reg[MCP_IODIR], high = outputs & reg[MCP_OLAT];

	if (high & sim_key_ports(rig, ~0))
		sim_harm(rig, "a key's port is driven high, and the key shorts it");

	sim_drive_leds(rig, outputs & ~high);
	drive(rig, outputs | (reg[MCP_GPPU] & sim_enables(rig)), high | reg[MCP_IODIR]);
}

static void sim_mcp_power_on(struct sim_rig *rig, unsigned int ports)
{
	sim_mcp_reset(&rig->mcp, ports);
	sim_mcp_drive(rig, sim_pins_power_on);
	rig->forgot_message = true;
}

static void sim_mcp23008_power_on(struct sim_rig *rig)
{
	sim_mcp_power_on(rig, 1);
}

static void sim_mcp23017_power_on(struct sim_rig *rig)
{
	sim_mcp_power_on(rig, 2);
}

/* Any state in which E is low and no key's port is driven high */
static void sim_mcp_board_scramble(struct sim_rig *rig)
{
	u16 *reg = rig->mcp.reg;

	sim_mcp_scramble(rig, &rig->mcp);
	reg[MCP_OLAT] &= reg[MCP_IODIR] | ~(sim_enables(rig) | sim_key_ports(rig, ~0));
	reg[MCP_GPPU] &= ~sim_enables(rig);
	sim_mcp_drive(rig, sim_pins_power_on);
}

static bool sim_mcp_board_receive(struct sim_rig *rig, unsigned int index, u8 byte)
{
	u8 pointer = rig->mcp.pointer;

	if (!sim_mcp_receive(&rig->mcp, index, byte))
		sim_violation(rig, "write to 0x%02x, where the expander has no register", pointer);
	if (index)
		sim_mcp_drive(rig, sim_drive);

	return true;
}

/* The ports that the panel's own pull-ups hold high */
static unsigned long sim_panel_pulls_up(const struct sim_hardware *hw)
{
	unsigned long ports = sim_port(hw->rs) | sim_port(hw->rw);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(hw->db); i++)
		ports |= sim_port(hw->db[i]);

	return ports;
}

static u8 sim_mcp_board_transmit(struct sim_rig *rig)
{
	u16 wanted = sim_mcp_pins_to_read(&rig->mcp);
	u16 pins = sim_mcp_floating(rig, &rig->mcp) | sim_panel_pulls_up(&rig->hw);

	pins = sim_sense(rig, pins, wanted & rig->mcp.reg[MCP_IODIR]);
	pins &= ~sim_key_ports(rig, rig->keys);
	if (wanted & sim_key_ports(rig, ~0))
		rig->counts.key_reads++;

	return sim_mcp_transmit(&rig->mcp, pins);
}

const struct sim_expander sim_mcp23008 = {
	.target = { .receive = sim_mcp_board_receive, .transmit = sim_mcp_board_transmit },
	.power_on = sim_mcp23008_power_on,
	.scramble = sim_mcp_board_scramble,
};

/* For the kernel's GPIO driver, which never restores the registers */
const struct sim_expander sim_mcp23008_apart = {
	.target = { .receive = sim_mcp_board_receive, .transmit = sim_mcp_board_transmit },
	.power_on = sim_mcp23008_power_on,
	.own_supply = true,
};

const struct sim_expander sim_mcp23017 = {
	.target = { .receive = sim_mcp_board_receive, .transmit = sim_mcp_board_transmit },
	.power_on = sim_mcp23017_power_on,
	.scramble = sim_mcp_board_scramble,
};
