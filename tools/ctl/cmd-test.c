// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl test: patterns, each with a word on what it should look like
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../common/rom-samples.h"
#include "commands.h"

#define TEST_DELAY_MS	"5000"

/* The first sample of a ROM that the panel may have, or NULL */
static const struct rom_sample *first_sample(struct panel *panel)
{
	const struct rom_sample *sample;

	for (sample = rom_samples; sample->rom; sample++)
		if (sysfs_lists(panel->info.number, "roms", sample->rom))
			return sample;

	return NULL;
}

static void explain_rom(struct panel *panel)
{
	const struct rom_sample *first = first_sample(panel), *sample;

	if (panel_has_trait(panel, "selects-rom"))
		puts("the controller has all these ROMs; the driver selects the one that rom= names.\n"
		     "  The first three cells show which is in use.");
	else
		puts("the first three cells name the ROM; for any other, use rom=ascii.");

	for (sample = first; sample && sample->rom; sample++)
		if (!strcmp(sample->controller, first->controller))
			printf("  %s  rom=%s%s\n", sample->shown, sample->rom, sample->remark);
}

static uint32_t size_cell(struct panel *panel, unsigned int row, unsigned int col)
{
	return ruler_char(row, col, panel->info.cols);
}

/* 0x55 and 0x2a: between their nibbles, every data line of a 4-bit bus goes both ways. */
static uint32_t wiring_cell(struct panel *panel, unsigned int row, unsigned int col)
{
	return (row + col) % 2 ? '*' : 'U';
}

static uint32_t rom_cell(struct panel *panel, unsigned int row, unsigned int col)
{
	const struct rom_sample *sample = row || col >= ROM_CODES ? NULL : first_sample(panel);

	return sample ? TEXTLCD_RAW_BASE + sample->codes[col] : ' ';
}

static const struct pattern {
	const char *name;
	uint32_t (*cell)(struct panel *panel, unsigned int row, unsigned int col);
	const char *words;	/* NULL for the ROM, whose words depend on the panel */
} patterns[] = {
	{ "size", size_cell,
	  "each row starts with its letter, A, B, ..., counts 1, 2, ... and ends in '<'.\n"
	  "  A gap, an indented row or a missing '<' means that size= is wrong." },
	{ "wiring", wiring_cell,
	  "'U' and '*' alternate like a chessboard.\n"
	  "  Other characters mean a swapped or loose data line." },
	{ "rom", rom_cell, NULL },
};

static void show_pattern(struct panel *panel, const struct pattern *pattern)
{
	struct text text = {};
	unsigned int row, col;

	for (row = 0; row < panel->info.rows; row++) {
		for (col = 0; col < panel->info.cols; col++)
			text_append_char(&text, pattern->cell(panel, row, col));
		text_append_char(&text, '\n');
	}
	page_replace(panel, TEXTLCD_ALIGN_LEFT, &text);
	free(text.bytes);

	printf("%s: ", pattern->name);
	if (pattern->words)
		puts(pattern->words);
	else
		explain_rom(panel);
	finish_output();
}

void cmd_test(const struct call *call)
{
	long delay = parse_number("delay", call->option[OPT_DELAY] ?: TEST_DELAY_MS, 1, 60000);
	const struct pattern *pattern = patterns, *end = patterns + ARRAY_SIZE(patterns);
	struct panel panel;

	while (call->args && strcmp(pattern->name, call->arg[0]))
		if (++pattern == end)
			die_usage("unknown pattern '%s': use size, wiring or rom", call->arg[0]);

	if (call->args) {
		page_open(&panel, call, true);
		show_pattern(&panel, pattern);
		return;
	}

	panel_open(&panel, device_named(call), true);
	page_cover(&panel, "test");
	catch_signals();
	do {
		show_pattern(&panel, pattern);
	} while (pause_ms(delay) && ++pattern < end);
}
