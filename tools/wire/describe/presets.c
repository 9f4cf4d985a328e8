// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the overlays know by name: backpack wirings, sizes, modules and ROMs
 */
#include <string.h>

#include "../../common/base.h"
#include "presets.h"

#define BOTH			(HD44780 | AIP31068)
#define EVERY			(BOTH | PCF2119 | ST7032)
#define OLED			(WS0010 | WS0010_8BIT)
#define SIZE(cols, rows, who)	{ #cols "x" #rows, who, cols, rows }

const struct preset_wiring preset_pcf8574_wirings[] = {
	/*           RS RW E    D4 to D7    light */
	{ "ywrobot", 0, 1, 2, { 4, 5, 6, 7 }, 3, false },
	{ "lcm1602", 0, 1, 2, { 4, 5, 6, 7 }, 3, true },
	{ "mjkdz",   6, 5, 4, { 0, 1, 2, 3 }, 7, true },
	{ "lcdxio",  4, 5, 6, { 0, 1, 2, 3 }, 7, true },
	{ "mbed",    4, 6, 5, { 0, 1, 2, 3 }, 7, false },
	{ }
};

/* Only widehk has R/W on a port. The others ground it, and name a spare port, which is held low. */
const struct preset_wiring preset_mcp23008_wirings[] = {
	/*              RS RW E    D4 to D7    light */
	{ "adafruit",   1, 0, 2, { 3, 4, 5, 6 }, 7, false },
	{ "widehk",     4, 5, 7, { 0, 1, 2, 3 }, 6, false },
	{ "jeelabs",    4, 5, 6, { 0, 1, 2, 3 }, 7, false },
	{ "elecfreaks", 7, 0, 6, { 5, 4, 3, 2 }, 1, false },
	{ "mlt",        1, 2, 3, { 4, 5, 6, 7 }, 0, false },
	{ }
};

const struct preset_size preset_sizes[] = {
	SIZE(8, 1, HD44780),	SIZE(8, 2, BOTH | ST7032),
	SIZE(10, 2, HD44780),	SIZE(10, 4, HD44780),
	SIZE(12, 2, HD44780),	SIZE(12, 4, HD44780),
	SIZE(16, 1, BOTH | PCF2119),
	SIZE(16, 2, EVERY),	SIZE(16, 4, BOTH),
	SIZE(20, 1, HD44780),	SIZE(20, 2, BOTH),	SIZE(20, 4, BOTH),
	SIZE(24, 1, HD44780),	SIZE(24, 2, HD44780),	SIZE(24, 4, HD44780),
	SIZE(27, 4, HD44780),
	SIZE(32, 1, HD44780 | PCF2119),
	SIZE(32, 2, HD44780),
	SIZE(40, 1, HD44780),	SIZE(40, 2, HD44780),	SIZE(40, 4, HD44780),
	{ }
};

const struct preset_module preset_modules[] = {
	{ "sc1602b", HD44780, 16, 2, "a00", 0 },
	{ "sc0802e", HD44780, 8, 2, "a00", 0 },
	{ "pc1602lrs", HD44780, 16, 2, "0b", 0 },
	{ "bc1602a", HD44780, 16, 2, "a00", 0 },
	{ "sd1602x", PCF2119, 16, 2, "s", 0 },
	{ "aqm0802", ST7032, 8, 2, "0d", 51 },
	{ "aqm1602", ST7032, 16, 2, "0d", 55 },
	{ "midas", ST7032, 16, 2, "0d", 62 },
	{ "newhaven", ST7032, 16, 2, "0d", 62 },
	{ }
};

const struct preset_light preset_lights[] = {
	{ "grove", "pca9633", 0x62, "Grove" },
	{ "grove5", "sgm31323", 0x30, "Grove" },
	{ "dfrobot", "pca9633", 0x60, "DFRobot or Waveshare" },
	{ "waveshare", "pca9633", 0x60, NULL },
	{ "dfrobot2", "dfrobot-v2", 0x2d, "DFRobot" },
	{ "waveshare_mono", "sn3193", 0x6b, "Waveshare or DFRobot" },
	{ "dfrobot_mono", "sn3193", 0x6b, NULL },
	{ }
};

const struct preset_rom preset_roms[] = {
	{ "a00", BOTH, "0a" },
	{ "a02", BOTH, "0r" },
	{ "0b", BOTH, NULL },
	{ "cyrillic", BOTH, "0t" },
	{ "hebrew", BOTH, NULL },
	{ "s", PCF2119, NULL },
	{ "a", PCF2119, NULL },
	{ "d", PCF2119, NULL },
	{ "f", PCF2119, NULL },
	{ "i", PCF2119, NULL },
	{ "r", PCF2119, NULL },
	{ "0d", ST7032, NULL },
	{ "japanese", OLED, "a00" },
	{ "russian", OLED, NULL },
	{ "western1", WS0010_8BIT, NULL },
	{ "western2", WS0010_8BIT, NULL },
	{ "ascii", EVERY | OLED, NULL },
	{ }
};

const struct preset_wiring *preset_wiring(const struct preset_wiring *table, const char *name)
{
	const struct preset_wiring *wiring;

	for (wiring = table; wiring->name; wiring++)
		if (!strcmp(wiring->name, name))
			return wiring;

	return NULL;
}

const struct preset_light *preset_light(const char *name)
{
	const struct preset_light *light;

	for (light = preset_lights; light->name; light++)
		if (!strcmp(light->name, name))
			return light;

	return NULL;
}

const struct preset_size *preset_size(enum family family, const char *name)
{
	const struct preset_size *size;

	for (size = preset_sizes; size->name; size++)
		if (size->families & family && !strcmp(size->name, name))
			return size;

	return NULL;
}

const struct preset_module *preset_module(enum family family, const char *name)
{
	const struct preset_module *module;

	for (module = preset_modules; module->name; module++)
		if (module->families & family && !strcmp(module->name, name))
			return module;

	return NULL;
}

const struct preset_rom *preset_rom(enum family family, const char *name)
{
	const struct preset_rom *rom;

	for (rom = preset_roms; rom->name; rom++)
		if (rom->families & family &&
		    (!strcmp(rom->name, name) || (rom->alias && !strcmp(rom->alias, name))))
			return rom;

	return NULL;
}

/* Adds @word to a list of the form "a, b or c". */
static void offer(char **list, const char *word)
{
	char *last = *list ? strstr(*list, " or ") : NULL, *word_before;

	if (last) {
		word_before = last + strlen(" or ");
		memmove(stpcpy(last, ", "), word_before, strlen(word_before) + 1);
	}
	append(list, "%s%s", *list ? " or " : "", word);
}

char *preset_choices(enum family family, const char *parameter)
{
	const struct preset_module *module;
	const struct preset_light *light;
	const struct preset_size *size;
	const struct preset_rom *rom;
	char *list = NULL;

	for (size = preset_sizes; size->name; size++)
		if (!strcmp(parameter, "size") && size->families & family)
			offer(&list, size->name);
	for (module = preset_modules; module->name; module++)
		if (!strcmp(parameter, "panel") && module->families & family)
			offer(&list, module->name);
	for (light = preset_lights; light->name; light++)
		if (!strcmp(parameter, "panel") && family == AIP31068)
			offer(&list, light->name);
	for (rom = preset_roms; rom->name; rom++)
		if (!strcmp(parameter, "rom") && rom->families & family)
			offer(&list, rom->name);

	return list;
}

char *preset_wiring_choices(const struct preset_wiring *table)
{
	char *list = NULL;

	for (; table->name; table++)
		offer(&list, table->name);

	return list;
}
