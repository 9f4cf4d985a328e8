// SPDX-License-Identifier: GPL-2.0-only
/*
 * The AiP31068, from I-CORE's sheet 2013-03-A3: an HD44780's instructions behind
 * a write-only I2C interface
 */
#include "sim.h"

/* The sheet's times, which it gives for 270 kHz */
#define SHEET_HZ		270000
#define INSTRUCTION_NS		(39 * NSEC_PER_USEC)
#define DATA_NS			(43 * NSEC_PER_USEC)
#define CLEAR_NS		(1530 * NSEC_PER_USEC)

/* The sheet has a wait for 4.5 V only. Below that, the model takes the HD44780's. */
#define POWER_UP_MV		4500
#define POWER_UP_NS		(15 * NSEC_PER_MSEC)
#define POWER_UP_LOW_NS		(40 * NSEC_PER_MSEC)

static void sim_aip31068_busy(struct sim_rig *rig, struct sim_chip *chip, u64 sheet_ns)
{
	sim_busy(rig, chip, DIV_ROUND_UP_ULL(sheet_ns * SHEET_HZ, rig->hw.osc));
}

static void sim_aip31068_power_on(struct sim_rig *rig, struct sim_chip *chip)
{
	sim_reset_ram(rig, chip);
	sim_busy(rig, chip, rig->hw.vdd >= POWER_UP_MV ? POWER_UP_NS : POWER_UP_LOW_NS);
	rig->forgot_message = true;
}

static void sim_aip31068_scramble(struct sim_rig *rig, struct sim_chip *chip)
{
	sim_scramble_ram(rig, chip);
	chip->r.tall = sim_random(rig, 2);
	sim_aip31068_busy(rig, chip, CLEAR_NS);
}

static void sim_aip31068_execute(struct sim_rig *rig, struct sim_chip *chip, bool rs, u8 byte)
{
	u64 ns = rs ? DATA_NS : byte >= 0x01 && byte <= 0x03 ? CLEAR_NS : INSTRUCTION_NS;

	if (rs) {
		sim_write_ram(rig, chip, byte);
	} else if ((byte & 0xe0) == 0x20) {
		chip->r.two_line = !!(byte & 0x08);
		chip->r.tall = !!(byte & 0x04);
	} else {
		sim_basic_instruction(rig, chip, byte);
	}

	sim_aip31068_busy(rig, chip, ns);
}

static void sim_aip31068_start_read(struct sim_rig *rig)
{
	rig->counts.reads++;
	sim_violation(rig, "the AiP31068 is write-only, and was read");
}

/* The sheet allows a mix, but nothing shows that real modules take one. */
static bool sim_aip31068_receive(struct sim_rig *rig, unsigned int index, u8 byte)
{
	if (!index)
		rig->kinds = 0;
	else if (!rig->want_control)
		rig->kinds |= rig->control & SIM_CONTROL_RS ? 2 : 1;
	if (rig->kinds == 3)
		sim_violation(rig, "a message has both instructions and data");

	return sim_framed_receive(rig, index, byte);
}

static const struct sim_target sim_aip31068_target = {
	.start_read = sim_aip31068_start_read,
	.receive = sim_aip31068_receive,
};

const struct sim_controller sim_aip31068 = {
	.osc = 190000,
	.addr = 0x3e,
	.rom = "a00",
	.ddram_size = 80,
	.cgram_size = 64,
	.power_on = sim_aip31068_power_on,
	.scramble = sim_aip31068_scramble,
	.execute = sim_aip31068_execute,
	.target = &sim_aip31068_target,
	.shows_text = sim_hd44780_shows_text,
	.dots_at = sim_hd44780_dots_at,
	.look = sim_hd44780_look,
};
