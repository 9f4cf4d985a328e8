// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010 OLED controller, behind an HD44780's pins
 *
 * From Winstar's sheet, revision A:
 *  - the waits after power-up and Clear, the 128 bytes of DDRAM, the instruction for
 *    mode and power, the test bit of Home, and the four ROMs;
 *  - FT=01 and FT=11 are forbidden in 4-bit mode (p. 24);
 *  - Function Set needs the display off, and after other instructions a change of
 *    width too (p. 31);
 *  - five zero nibbles synchronise: a low nibble comes next, and then Function Set
 *    is executed normally (p. 43).
 *
 * Inferred:
 *  - Home and the mode take LCDproc's 1600 and 500 us, and the other instructions
 *    luma.oled's 50 us; the sheet says 0.
 *  - The DC-DC is off after power-up; p. 18 says both.
 *  - The last five zeros of a longer run count, a read breaks the run, and the zeros
 *    also act as ordinary nibbles. The high nibble that they leave pending is 0.
 *  - Synchronisation also works in 8-bit mode, and with the display on, as luma.oled
 *    uses it.
 *  - At other times, with the display on, a Function Set that changes nothing is
 *    harmless. One that changes lines, font or ROM swaps the rows until a proper one
 *    comes: owners report such rows after a warm start, but nobody has shown the cause.
 *  - Data that is written in graphics mode does not reach the text.
 */
#include "sim.h"

#define POWER_UP_NS	(500 * NSEC_PER_MSEC)
#define CLEAR_NS	(6200 * NSEC_PER_USEC)
#define HOME_NS		(1600 * NSEC_PER_USEC)
#define MODE_NS		(500 * NSEC_PER_USEC)
#define SHORT_NS	(50 * NSEC_PER_USEC)

/* A lower osc stretches the instructions. A higher one gains nothing. */
#define USUAL_HZ	190000

#define SYNC_ZEROS	5

static const char * const sim_ws0010_fonts[] = { "japanese", "western1", "russian", "western2" };

static void sim_ws0010_power_on(struct sim_rig *rig, struct sim_chip *chip)
{
	sim_hd44780_power_on(rig, chip);
	chip->r.increment = 0;
	chip->zeros = 0;
	chip->synchronised = false;
	sim_busy(rig, chip, POWER_UP_NS);
}

static void sim_ws0010_scramble(struct sim_rig *rig, struct sim_chip *chip)
{
	sim_hd44780_scramble(rig, chip);
	chip->r.ft = sim_random(rig, 4);
	chip->r.graphics = sim_random(rig, 2);
	chip->r.dc_dc = sim_random(rig, 2);
	chip->r.rows_swapped = sim_random(rig, 2);
	chip->zeros = 0;
	chip->synchronised = false;
}

/* A byte whose nibbles were paired by a fault has its effect, but is not the host's doing. */
static void sim_ws0010_object(struct sim_rig *rig, struct sim_chip *chip, u8 code, const char *why)
{
	if (chip->r.eight_bit || !chip->slipped)
		sim_violation(rig, "instruction 0x%02x %s", code, why);
}

static void sim_ws0010_function_set(struct sim_rig *rig, struct sim_chip *chip, u8 code)
{
	struct lcdsim_regs *r = &chip->r;
	u8 changes = (code & 0x1f) ^ (r->eight_bit << 4 | r->two_line << 3 | r->tall << 2 | r->ft);
	bool proper = chip->synchronised || !r->display;

	if (!r->eight_bit && (code & 0x01))
		sim_ws0010_object(rig, chip, code, "has FT=01 or 11 in 4-bit mode");
	if (!proper && !changes)
		return;
	if (!proper)
		sim_ws0010_object(rig, chip, code, "changes the function with the display on");

	chip->configurable |= chip->synchronised || r->display;
	if (!sim_hd44780_function_set(rig, chip, code))
		return;

	r->ft = code & 0x03;
	r->rows_swapped = !proper && (r->rows_swapped || (changes & 0x0f));
}

static void sim_ws0010_instruction(struct sim_rig *rig, struct sim_chip *chip, u8 code)
{
	if ((code & 0xf3) == 0x13) {
		chip->r.graphics = !!(code & 0x08);
		chip->r.dc_dc = !!(code & 0x04);
	} else if ((code & 0xf0) == 0x10 && (code & 0x03)) {
		sim_ws0010_object(rig, chip, code, "is not defined");
	} else {
		if (code == 0x03)
			sim_ws0010_object(rig, chip, code, "has the test bit");
		sim_basic_instruction(rig, chip, code);
	}
}

static u64 sim_ws0010_instruction_ns(u8 code)
{
	if (code == 0x01)
		return CLEAR_NS;
	if (code == 0x02)
		return HOME_NS;

	return (code & 0xf3) == 0x13 ? MODE_NS : SHORT_NS;
}

static void sim_ws0010_execute(struct sim_rig *rig, struct sim_chip *chip, bool rs, u8 byte)
{
	u64 ns = rs ? SHORT_NS : sim_ws0010_instruction_ns(byte);

	sim_busy(rig, chip, max(ns, div_u64(ns * USUAL_HZ, rig->hw.osc)));
	if (!rs && (byte & 0xe0) == 0x20) {
		sim_ws0010_function_set(rig, chip, byte);
		return;
	}

	chip->configurable = false;
	chip->synchronised = false;
	if (!rs)
		sim_ws0010_instruction(rig, chip, byte);
	else if (!chip->r.graphics)
		sim_write_ram(rig, chip, byte);
}

static void sim_ws0010_strobe(struct sim_rig *rig, struct sim_chip *chip, bool rs, u8 db)
{
	/* The low nibble that follows the zeros is a part of the synchronisation. */
	bool completes = chip->zeros == SYNC_ZEROS && !chip->r.eight_bit && !rs;

	sim_hd44780_write(rig, chip, rs, db);
	chip->zeros = rs || (db & 0xf0) ? 0 : min(chip->zeros + 1, (unsigned int)SYNC_ZEROS);
	chip->synchronised |= completes || chip->zeros == SYNC_ZEROS;

	if (chip->zeros == SYNC_ZEROS && !chip->r.eight_bit) {
		chip->r.half_done = 1;
		chip->half = 0;
		chip->slipped = false;
	}
}

static bool sim_ws0010_shows_text(const struct sim_rig *rig, const struct lcdsim_regs *r)
{
	return r->display && r->dc_dc && !r->graphics;
}

static void sim_ws0010_look(const struct sim_rig *rig, struct lcdsim_picture *picture)
{
	sim_hd44780_look(rig, picture);
	picture->font = rig->chip[0].r.ft;
}

const struct sim_controller sim_ws0010 = {
	.osc = USUAL_HZ,
	.rom = "japanese",
	.fonts = sim_ws0010_fonts,
	.ddram_size = 128,
	.cgram_size = 64,
	.power_on = sim_ws0010_power_on,
	.scramble = sim_ws0010_scramble,
	.execute = sim_ws0010_execute,
	.strobe = sim_ws0010_strobe,
	.shows_text = sim_ws0010_shows_text,
	.dots_at = sim_hd44780_dots_at,
	.look = sim_ws0010_look,
};
