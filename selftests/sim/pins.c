// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's pins: their timing, and the strobes that they make
 */
#include <linux/bitops.h>
#include <linux/time64.h>

#include "sim.h"

/* The worst of the HD44780U, ST7066U and WS0010 tables, in ns */
#define T_CYCLE		1200
#define T_HIGH		480
#define T_ADDRESS_SETUP	60
#define T_ADDRESS_HOLD	20
#define T_DATA_SETUP	195
#define T_DATA_HOLD	10
#define T_READ_DELAY	360

static void sim_at_least(struct sim_rig *rig, const char *what, u64 since, u64 ns)
{
	if (rig->now - since < ns)
		sim_violation(rig, "%s of %llu ns; at least %llu", what, rig->now - since, ns);
}

static void sim_rise(struct sim_rig *rig, struct sim_chip *chip)
{
	const struct sim_pins *pins = &rig->pins;
	bool flag_read = pins->rw && !pins->rs;

	sim_at_least(rig, "RS and R/W set-up", rig->control_changed, T_ADDRESS_SETUP);
	sim_at_least(rig, "E cycle", chip->rose, T_CYCLE);
	chip->rose = rig->now;

	chip->ignored = rig->now < chip->busy_until && !flag_read;
	if (chip->ignored)
		sim_violation(rig, "strobe dropped: busy for %llu ns more",
			      chip->busy_until - rig->now);
	else if (pins->rw)
		chip->output = sim_hd44780_read(rig, chip, pins->rs);
}

/* Returns whether the strobe still takes place. */
static bool sim_glitch(struct sim_rig *rig, struct sim_chip *chip, bool rs, u8 *db)
{
	enum sim_fault fault = sim_fault_due(rig, false);

	chip->slipped |= fault != SIM_NO_FAULT;

	switch (fault) {
	case SIM_LOSE:
		return false;
	case SIM_PULSE:
		rig->hw.controller->strobe(rig, chip, rs, *db);
		break;
	case SIM_FLIP:
		*db ^= BIT(rig->hw.db[0] == SIM_NONE ? 4 + rig->fault_value % 4 :
						       rig->fault_value % 8);
		break;
	case SIM_INSTRUCTION:
		sim_execute(rig, chip, false, rig->fault_value);
		chip->r.half_done &= !chip->r.eight_bit;
		break;
	case SIM_DIP:
		sim_power_on(rig);
		return false;
	case SIM_STUCK:
		rig->hw.controller->strobe(rig, chip, rs, *db);
		sim_busy(rig, chip, NSEC_PER_SEC);
		return false;
	default:
		break;
	}

	return true;
}

/* @old is what the other pins were while E was high. */
static void sim_fall(struct sim_rig *rig, struct sim_chip *chip, const struct sim_pins *old)
{
	u8 db = old->db;

	sim_at_least(rig, "E high", chip->rose, T_HIGH);
	chip->fell = rig->now;
	if (chip->ignored || old->rw)
		return;

	sim_at_least(rig, "data set-up", rig->data_changed, T_DATA_SETUP);
	if (sim_glitch(rig, chip, old->rs, &db))
		rig->hw.controller->strobe(rig, chip, old->rs, db);
}

static void sim_check_holds(struct sim_rig *rig, unsigned int i, const struct sim_pins *old)
{
	const struct sim_pins *pins = &rig->pins;
	struct sim_chip *chip = &rig->chip[i];

	if (pins->rs != old->rs || pins->rw != old->rw) {
		if (old->e[i])
			sim_violation(rig, "RS or R/W changed before E was low");
		else
			sim_at_least(rig, "RS and R/W hold", chip->fell, T_ADDRESS_HOLD);
	}

	if (pins->db != old->db && !old->rw && !pins->e[i]) {
		if (old->e[i])
			sim_violation(rig, "data changed as E fell");
		else
			sim_at_least(rig, "data hold", chip->fell, T_DATA_HOLD);
	}
}

static void sim_check_drivers(struct sim_rig *rig)
{
	const struct sim_pins *pins = &rig->pins;

	if (!pins->rw || !(pins->e[0] || pins->e[1]))
		return;

	if (pins->db_driven || (pins->e[0] && pins->e[1]))
		sim_harm(rig, "two outputs fight over the data lines");
	if (!sim_on_i2c(rig) && !rig->hw.level_shifter)
		sim_harm(rig, "the panel drives 5 V into the host's pins");
}

static bool sim_level(int line, unsigned long driven, unsigned long levels, bool otherwise)
{
	return line != SIM_NONE && (driven & BIT(line)) ? levels & BIT(line) : otherwise;
}

/* RS, R/W and DB have pull-ups; an R/W that is not wired to the host is grounded. */
static struct sim_pins sim_wires(const struct sim_hardware *hw, unsigned long driven,
				 unsigned long levels)
{
	struct sim_pins pins = {
		.rs = sim_level(hw->rs, driven, levels, true),
		.rw = sim_level(hw->rw, driven, levels, hw->rw != SIM_NONE),
		.e[0] = sim_level(hw->e[0], driven, levels, hw->pulled_up),
		.e[1] = sim_level(hw->e[1], driven, levels, hw->pulled_up && hw->e[1] != SIM_NONE),
	};
	unsigned int i;

	for (i = 0; i < 8; i++) {
		pins.db |= sim_level(hw->db[i], driven, levels, true) << i;
		pins.db_driven |= hw->db[i] != SIM_NONE && (driven & BIT(hw->db[i]));
	}
	pins.db &= ~hw->grounded;

	return pins;
}

static void sim_drive_light(struct sim_rig *rig, unsigned long driven, unsigned long levels)
{
	const struct sim_hardware *hw = &rig->hw;
	u8 light;

	if (hw->bl == SIM_NONE)
		return;

	light = sim_level(hw->bl, driven, levels, hw->pulled_up || hw->bl_low) != hw->bl_low ?
		100 : 0;
	if (light != rig->light) {
		rig->light = light;
		sim_record(rig);
	}
}

static void sim_drive_reset(struct sim_rig *rig, unsigned long driven, unsigned long levels)
{
	const struct sim_controller *controller = rig->hw.controller;
	bool idle = controller->reset_low;

	if (controller->reset_pin)
		controller->reset_pin(rig, sim_level(rig->hw.reset, driven, levels, idle) != idle);
}

/* The host's lines or the expander's ports have changed, all at once. */
void sim_drive(struct sim_rig *rig, unsigned long driven, unsigned long levels)
{
	struct sim_pins old = rig->pins, pins = sim_wires(&rig->hw, driven, levels);
	unsigned int i;

	sim_drive_light(rig, driven, levels);
	if (rig->hw.controller->target) {
		sim_drive_reset(rig, driven, levels);
		return;
	}

	rig->pins = pins;
	sim_check_drivers(rig);
	for (i = 0; i < sim_chips(rig); i++) {
		sim_check_holds(rig, i, &old);
		if (old.e[i] && !pins.e[i])
			sim_fall(rig, &rig->chip[i], &old);
	}

	if (pins.rs != old.rs || pins.rw != old.rw)
		rig->control_changed = rig->now;
	if (pins.db != old.db)
		rig->data_changed = rig->now;

	for (i = 0; i < sim_chips(rig); i++)
		if (!old.e[i] && pins.e[i])
			sim_rise(rig, &rig->chip[i]);
}

/* @levels, with what the panel puts on those of the @wanted lines that it drives. */
unsigned long sim_sense(struct sim_rig *rig, unsigned long levels, unsigned long wanted)
{
	const struct sim_chip *chip = &rig->chip[rig->pins.e[1]];
	bool reading = rig->pins.rw && (rig->pins.e[0] || rig->pins.e[1]);
	unsigned int i;

	for (i = 0; i < 8; i++) {
		if (rig->hw.db[i] == SIM_NONE || !(wanted & BIT(rig->hw.db[i])))
			continue;
		if (reading) {
			sim_at_least(rig, "read delay", chip->rose, T_READ_DELAY);
			__assign_bit(rig->hw.db[i], &levels, chip->output & BIT(i));
		}
		if (rig->hw.grounded & BIT(i))
			__clear_bit(rig->hw.db[i], &levels);
	}

	return levels;
}

/* The lines are as given from the start, so an E that is high has begun no strobe. */
void sim_pins_power_on(struct sim_rig *rig, unsigned long driven, unsigned long levels)
{
	unsigned int i;

	rig->pins = sim_wires(&rig->hw, driven, levels);
	sim_drive_light(rig, driven, levels);
	for (i = 0; i < sim_chips(rig); i++) {
		rig->chip[i].ignored = true;
		rig->chip[i].output = 0x20;
	}
}
