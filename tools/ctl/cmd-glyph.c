// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl glyph
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "glyphs/glyphs.h"

#define GLYPH_FILE_MAX	(64 << 10)
#define GLYPH_ROWS	8

static void print_glyph(struct panel *panel, struct textlcd_glyph *glyph)
{
	unsigned int row;
	int dot;

	panel_ioctl(panel, TEXTLCD_GET_GLYPH, glyph);
	for (row = 0; row < panel->info.glyph_rows; row++) {
		for (dot = GLYPH_COLS - 1; dot >= 0; dot--)
			putchar(glyph->dots[row] >> dot & 1 ? '#' : '.');
		putchar('\n');
	}
}

/* Sets @glyph's slot and those after it, once the whole file has proved good. */
static void glyphs_from_file(struct panel *panel, const char *path, struct textlcd_glyph *glyph)
{
	struct glyphs glyphs = {
		.rows = panel->info.glyph_rows,
		.slots = panel->info.glyphs - glyph->slot,
	};
	char problem[PROBLEM_MAX];
	struct text file;
	unsigned int i;

	read_file(path, GLYPH_FILE_MAX, &file);
	if (!glyph_parse(file.bytes, file.len, &glyphs, problem))
		die("cannot use '%s': %s", path, problem);
	free(file.bytes);

	/* A loose wire must not leave half of the file loaded. */
	panel_hold(panel);
	for (i = 0; i < glyphs.count; i++, glyph->slot++) {
		memcpy(glyph->dots, glyphs.dots[i], glyphs.rows);
		panel_ioctl(panel, TEXTLCD_SET_GLYPH, glyph);
	}
	panel_show(panel);
}

static void glyph_from_numbers(char **numbers, unsigned int count, unsigned int rows, uint8_t *dots)
{
	char problem[PROBLEM_MAX];
	unsigned int row;

	if (count != GLYPH_ROWS && count != rows)
		die_usage("a glyph has %u rows, not %u: give a number for each", rows, count);

	for (row = 0; row < count; row++)
		if (!glyph_number(numbers[row], &dots[row], problem))
			die_usage("%s", problem);
}

void cmd_glyph(const struct call *call)
{
	struct textlcd_glyph glyph = {};
	struct panel panel;

	page_open(&panel, call, call->args > 1);
	if (!panel.info.glyphs)
		die("'%s' has no glyph slots", panel.path);
	glyph.slot = parse_number("slot", call->arg[0], 0, panel.info.glyphs - 1);

	if (call->args == 1) {
		print_glyph(&panel, &glyph);
	} else if (call->args == 2 && !strcasecmp(call->arg[1], "release")) {
		panel_set(&panel, TEXTLCD_RELEASE_GLYPH, glyph.slot);
	} else if (call->args == 2) {
		glyphs_from_file(&panel, call->arg[1], &glyph);
	} else {
		glyph_from_numbers(call->arg + 1, call->args - 1, panel.info.glyph_rows,
				   glyph.dots);
		panel_ioctl(&panel, TEXTLCD_SET_GLYPH, &glyph);
	}
}
