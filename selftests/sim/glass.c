// SPDX-License-Identifier: GPL-2.0-only
/*
 * The glass: what the controllers' state looks like
 */
#include <linux/string.h>

#include "sim.h"

static bool sim_tall(const struct lcdsim_regs *r)
{
	return r->tall && !r->two_line;
}

static const struct sim_chip *sim_chip_of(const struct sim_rig *rig, unsigned int cell)
{
	return &rig->chip[rig->hw.start[cell / rig->hw.cols] / 0x80];
}

static bool sim_driven(const struct sim_rig *rig, const struct lcdsim_regs *r)
{
	return r->display &&
	       (!rig->hw.pcf2119 || rig->hw.external_vlcd || (r->im ? r->vb : r->va));
}

/* A PCF2119 scans a glass properly only in the layout that it was made for. */
static bool sim_shows_text(const struct sim_rig *rig, const struct lcdsim_regs *r)
{
	const struct sim_hardware *hw = &rig->hw;

	if (!sim_driven(rig, r) || r->im)
		return false;

	return !hw->pcf2119 ||
	       (r->two_line == (hw->rows == 2) && r->sl == (hw->rows == 1 && hw->cols == 16));
}

/* The DDRAM address that a cell shows, or -1. */
static int sim_address_at(const struct sim_rig *rig, unsigned int cell)
{
	const struct lcdsim_regs *r = &sim_chip_of(rig, cell)->r;
	const struct sim_hardware *hw = &rig->hw;
	unsigned int col = cell % hw->cols, addr = (hw->start[cell / hw->cols] & 0x7f) + col;
	bool lower = hw->start[cell / hw->cols] & 0x40;

	if (hw->split && col >= 8) {
		addr = 0x40 + col - 8;
		lower = true;
	}

	if (!sim_shows_text(rig, r) || (lower && !r->two_line))
		return -1;

	if (lower)
		return 0x40 + (addr - 0x40 + r->shift) % 40;

	return (addr + r->shift) % sim_line_length(r);
}

/* Where in CGRAM a code's dots start, or -1. */
static int sim_dots_at(const struct sim_rig *rig, const struct lcdsim_regs *r, u8 code)
{
	if (code >= 16)
		return -1;
	if (rig->hw.pcf2119)
		return code * 8;

	return sim_tall(r) ? (code >> 1 & 3) * 16 : (code & 7) * 8;
}

static unsigned int sim_dot_rows(const struct lcdsim_regs *r)
{
	return sim_tall(r) ? 11 : 8;
}

bool sim_shows_cgram(const struct sim_rig *rig, const struct sim_chip *chip, unsigned int addr)
{
	int cell, shown, start;

	for (cell = 0; cell < rig->hw.rows * rig->hw.cols; cell++) {
		shown = sim_chip_of(rig, cell) == chip ? sim_address_at(rig, cell) : -1;
		start = shown < 0 ? -1 : sim_dots_at(rig, &chip->r, chip->r.ddram[shown]);
		if (start >= 0 && addr - start < sim_dot_rows(&chip->r))
			return true;
	}

	return false;
}

static bool sim_mirrored(const struct sim_hardware *hw, const struct lcdsim_regs *r,
			 unsigned int cell)
{
	return r->p != hw->need_p || r->q != hw->need_q ||
	       (hw->cols == 32 && cell >= 16 && r->l != hw->need_l);
}

static void sim_look_at_cell(const struct sim_rig *rig, unsigned int cell,
			     struct lcdsim_picture *picture)
{
	const struct lcdsim_regs *r = &sim_chip_of(rig, cell)->r;
	int row, start, addr = sim_address_at(rig, cell);

	if (addr < 0 || sim_mirrored(&rig->hw, r, cell)) {
		picture->cell[cell] = addr < 0 ? LCDSIM_DARK : LCDSIM_MIRRORED;
		return;
	}

	start = sim_dots_at(rig, r, r->ddram[addr]);
	picture->cell[cell] = start < 0 ? r->ddram[addr] : LCDSIM_DRAWN;
	for (row = 0; start >= 0 && row < sim_dot_rows(r); row++)
		picture->dots[cell][row] = r->cgram[start + row] & 0x1f;

	/* The cursor follows the address counter, even while that is in CGRAM. */
	if (addr == r->address)
		picture->cursor[cell] = (r->cursor ? LCDSIM_LINE : 0) |
					(r->blink ? LCDSIM_BLOCK : 0);
}

static void sim_look_at_icons(const struct lcdsim_regs *r, struct lcdsim_picture *picture)
{
	unsigned int i;

	for (i = 0; i < 160; i++) {
		picture->icon[0][i] = r->cgram[i / 5] >> (4 - i % 5) & 1;
		picture->icon[1][i] = r->cgram[i / 5 + (r->ib ? 0x20 : 0)] >> (4 - i % 5) & 1;
	}
}

void sim_look(const struct sim_rig *rig, struct lcdsim_picture *picture)
{
	const struct lcdsim_regs *r = &rig->chip[0].r;
	unsigned int i;

	memset(picture, 0, sizeof(*picture));
	for (i = 0; i < rig->hw.rows * rig->hw.cols; i++)
		sim_look_at_cell(rig, i, picture);

	if (rig->hw.icons && sim_driven(rig, r))
		sim_look_at_icons(r, picture);
	picture->contrast = r->im ? r->vb : r->va;
	picture->light = rig->light;

	for (i = 0; i < sim_chips(rig); i++) {
		r = &rig->chip[i].r;
		if (rig->hw.pcf2119)
			picture->duty[i] = r->sl ? 9 : 18;
		else
			picture->duty[i] = r->two_line ? 16 : sim_dot_rows(r);
	}
}

/* Add the picture to the history if it has changed. A full history stays full. */
void sim_record(struct sim_rig *rig)
{
	struct lcdsim_moment *next;

	if (!rig->watching || rig->moments == LCDSIM_MOMENTS)
		return;

	next = &rig->history[rig->moments];
	next->ns = rig->now;
	sim_look(rig, &next->picture);
	if (!rig->moments || memcmp(&next->picture, &next[-1].picture, sizeof(next->picture)))
		rig->moments++;
}
