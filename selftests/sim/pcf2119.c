// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCF2119, behind its I2C interface
 */
#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "sim.h"

/* The sheet's 3 and 165, plus one that it may take to notice a byte */
#define CLOCKS_SHORT	4
#define CLOCKS_CLEAR	166

/* The longest reading of the sheet, with the oscillator's start */
#define RESET_PULSE_NS	((215 + 300) * NSEC_PER_USEC)
#define RESET_BUSY_NS	(2 * NSEC_PER_MSEC)

void sim_pcf2119_scramble(struct sim_rig *rig)
{
	struct lcdsim_regs *r = &rig->chip[0].r;

	sim_scramble_ram(rig, rig->chip);
	r->sl = !r->two_line && sim_random(rig, 2);
	r->h = sim_random(rig, 2);
	r->l = sim_random(rig, 2);
	r->p = sim_random(rig, 2);
	r->q = sim_random(rig, 2);
	r->im = sim_random(rig, 2);
	r->ib = sim_random(rig, 2);
	r->dm = sim_random(rig, 2);
	r->tc = sim_random(rig, 4);
	r->hv = sim_random(rig, 3);
	r->va = sim_random(rig, 64);
	r->vb = sim_random(rig, 64);
	rig->chip[0].busy_until = rig->now + RESET_BUSY_NS;
}

void sim_pcf2119_reset_pin(struct sim_rig *rig, bool high)
{
	if (high == !!rig->reset_since)
		return;

	if (high) {
		rig->reset_since = rig->now;
		return;
	}

	if (rig->now - rig->reset_since < RESET_PULSE_NS)
		sim_violation(rig, "reset pulse of %llu ns", rig->now - rig->reset_since);
	rig->reset_since = 0;
	rig->counts.resets++;
	sim_reset_ram(rig, rig->chip);
	rig->chip[0].r.hv = 2;
	rig->chip[0].busy_until = rig->now + RESET_BUSY_NS;
	sim_record(rig);
}

/* At -40 C and at the top of its tolerance, VLCD must stay within 6.5 V. */
static void sim_set_vlcd(struct sim_rig *rig, u8 *reg, unsigned int n)
{
	static const unsigned int ppm_a_kelvin[] = { 1600, 2100, 1800, 2400 };
	u64 mv = 1820 + 80 * n;
	u64 cold_mv = mv + div_u64(mv * ppm_a_kelvin[rig->chip[0].r.tc] * 67, 1000000) + 340;

	if (n && rig->hw.external_vlcd)
		sim_violation(rig, "the generator is on against an external VLCD");
	if (n && (mv < 2200 || cold_mv > 6500))
		sim_violation(rig, "VLCD is set to %llu mV", mv);

	rig->counts.vlcd_changes += *reg != n;
	*reg = n;
}

static void sim_extended_instruction(struct sim_rig *rig, struct lcdsim_regs *r, u8 code)
{
	if (code & 0x80) {
		sim_set_vlcd(rig, code & 0x40 ? &r->vb : &r->va, code & 0x3f);
	} else if (code >= 0x40 && code <= 0x42) {
		r->hv = code & 3;
	} else if ((code & 0xfc) == 0x10) {
		r->tc = code & 3;
	} else if ((code & 0xf8) == 0x08) {
		r->im = !!(code & 4);
		r->ib = !!(code & 2);
		r->dm = code & 1;
		if (r->dm && rig->hw.external_vlcd)
			sim_violation(rig, "direct mode against an external VLCD");
	} else if ((code & 0xfc) == 0x04) {
		r->p = !!(code & 2);
		r->q = code & 1;
	} else if ((code & 0xfe) == 0x02) {
		r->l = code & 1;
	} else if (code) {
		sim_violation(rig, "reserved instruction 0x%02x", code);
	}
}

static void sim_instruction(struct sim_rig *rig, struct sim_chip *chip, u8 code)
{
	struct lcdsim_regs *r = &chip->r;

	if ((code & 0xe0) == 0x20) {
		if (code & 0x08)
			sim_violation(rig, "Function Set 0x%02x has bit 3", code);
		r->sl = !!(code & 0x02);
		r->two_line = (code & 0x04) && !r->sl;
		r->h = code & 0x01;
	} else if (r->h) {
		sim_extended_instruction(rig, r, code);
	} else {
		if ((code & 0x80) && !sim_in_ddram(r, code & 0x7f))
			sim_violation(rig, "address 0x%02x is not in DDRAM", code & 0x7f);
		sim_basic_instruction(rig, chip, code);
	}
}

static void sim_execute(struct sim_rig *rig, bool rs, u8 byte)
{
	struct sim_chip *chip = rig->chip;
	u64 clocks = !rs && !chip->r.h && byte == 0x01 ? CLOCKS_CLEAR : CLOCKS_SHORT;

	if (rs)
		sim_write_ram(rig, chip, byte);
	else
		sim_instruction(rig, chip, byte);

	chip->busy_until = rig->now + DIV_ROUND_UP_ULL(clocks * NSEC_PER_SEC, rig->hw.osc);
	rig->counts.instructions++;
	sim_record(rig);
}

static void sim_payload(struct sim_rig *rig, u8 byte)
{
	if (rig->reset_since || rig->now < rig->chip[0].busy_until) {
		sim_violation(rig, "0x%02x dropped: the controller is busy", byte);
		return;
	}

	switch (sim_fault_due(rig, false)) {
	case SIM_LOSE:
		return;
	case SIM_PULSE:
		sim_execute(rig, rig->control_rs, byte);
		break;
	case SIM_FLIP:
		byte ^= BIT(rig->fault_value % 8);
		break;
	case SIM_INSTRUCTION:
		sim_execute(rig, false, rig->fault_value);
		break;
	case SIM_DIP:
		sim_power_on(rig);
		return;
	default:
		break;
	}
	sim_execute(rig, rig->control_rs, byte);
}

/* The byte at @index of a write message, on its acknowledge clock. */
void sim_pcf2119_receive(struct sim_rig *rig, unsigned int index, u8 byte)
{
	if (!index || rig->want_control) {
		if (byte & 0x3f)
			sim_violation(rig, "control byte 0x%02x", byte);
		rig->last_control = !(byte & 0x80);
		rig->control_rs = byte & 0x40;
		rig->want_control = false;
		return;
	}

	rig->want_control = !rig->last_control;
	sim_payload(rig, byte);
}

u8 sim_pcf2119_transmit(struct sim_rig *rig)
{
	struct sim_chip *chip = rig->chip;

	rig->counts.reads++;
	if (rig->control_rs)
		return sim_read_ram(rig, chip);

	return (rig->now < chip->busy_until ? 0x80 : 0) | chip->r.address;
}
