// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl bar and big. Bars and digits are characters of the driver's own
 * font, so they leave the user's glyphs alone.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

static bool draw_bar(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX])
{
	struct text bar = {};
	double percent;

	if (!read_percent(text->bytes, &percent))
		return refuse(problem, "invalid percentage '%.40s': use 0 to 100", text->bytes);

	bar_row(percent, d->field.width, &bar);
	field_fill(&d->panel, d->field, bar.bytes, bar.len);
	free(bar.bytes);

	return true;
}

void cmd_bar(const struct call *call)
{
	struct drawing d = { .draw = draw_bar };

	if (call->args)
		parse_percent(call->arg[0]);
	else if (!call->option[OPT_FOLLOW])
		die_usage("missing argument: give a PERCENT, or --follow");
	if (!call->option[OPT_ROW])
		die_usage("bar needs a row: use --row R");

	drawing_open(&d, call);
	draw_input(&d);
}

static void show_big(struct drawing *d, struct text rows[BIG_ROWS])
{
	struct textlcd_field field = d->field;
	struct text page = {};
	unsigned int row;

	for (row = 0; row < BIG_ROWS; row++, field.row++) {
		if (d->call->option[OPT_ROW])
			field_fill(&d->panel, field, rows[row].bytes, rows[row].len);
		text_append(&page, rows[row].bytes ?: "", rows[row].len);
		text_append(&page, "\n", 1);
	}

	if (!d->call->option[OPT_ROW])
		page_replace(&d->panel, field.align, &page);
	free(page.bytes);
}

static bool draw_big(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX])
{
	struct text rows[BIG_ROWS] = {};
	unsigned int cells = big_rows(&d->grid, text->bytes, rows);

	if (cells <= d->field.width)
		show_big(d, rows);
	else
		refuse(problem, "'%.40s' takes %u columns in large digits, and there are %u: shorten it",
		       text->bytes, cells, d->field.width);
	free(rows[0].bytes);
	free(rows[1].bytes);

	return cells <= d->field.width;
}

void cmd_big(const struct call *call)
{
	struct drawing d = { .draw = draw_big };

	drawing_open(&d, call);
	if (d.field.row + BIG_ROWS > d.panel.info.rows)
		die_usage("large digits need rows %u and %u, and the panel's last is %u",
			  d.field.row, d.field.row + 1, d.panel.info.rows - 1);

	panel_hold(&d.panel);
	draw_input(&d);
	panel_show(&d.panel);
}
