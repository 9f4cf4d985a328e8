/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the overlays know by name. Each table ends with a row that has no name.
 * selftests/host/overlay_test.py holds these tables and the overlays equal.
 */
#ifndef PRESETS_H
#define PRESETS_H

#include <stdbool.h>

/* Bits, for the controllers that a row applies to */
enum family { HD44780 = 1, PCF2119 = 2, AIP31068 = 4, ST7032 = 8, WS0010 = 16, WS0010_8BIT = 32 };

/* wiring=, in ports of the expander. The commonest comes first, and is the overlay's default. */
extern const struct preset_wiring {
	const char *name;
	unsigned char rs, rw, en, data[4], bl;	/* data[0] is D4 */
	bool bl_active_low;
} preset_pcf8574_wirings[], preset_mcp23008_wirings[];

/* size= */
extern const struct preset_size {
	const char *name;
	unsigned int families, cols, rows;
} preset_sizes[];

/* panel= */
extern const struct preset_module {
	const char *name;
	unsigned int families, cols, rows;
	const char *rom;
	unsigned int contrast;	/* percent, or 0 if it has no such setting */
} preset_modules[];

/* An AiP31068's panel=, which names only the light. Setup writes the first for an address. */
extern const struct preset_light {
	const char *name, *chip;
	unsigned int addr;
	const char *maker;	/* in that first row: whose modules have a light there */
} preset_lights[];

/* rom=. A family's first is its default. */
extern const struct preset_rom {
	const char *name;
	unsigned int families;
	const char *alias;	/* another maker's name for it, or NULL */
} preset_roms[];

/* These return NULL for a name that is not known. */
const struct preset_wiring *preset_wiring(const struct preset_wiring *table, const char *name);
const struct preset_light *preset_light(const char *name);
const struct preset_size *preset_size(enum family family, const char *name);
const struct preset_module *preset_module(enum family family, const char *name);
const struct preset_rom *preset_rom(enum family family, const char *name);

/* For an error: the names that "size", "panel" or "rom" takes, as "a, b or c" */
char *preset_choices(enum family family, const char *parameter);
char *preset_wiring_choices(const struct preset_wiring *table);

#endif /* PRESETS_H */
