// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl bar, graph and big. They draw with characters of the driver's own
 * font, so they leave the user's glyphs alone.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

static bool draw_bar(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX])
{
	struct text bar = {};
	double percent;

	if (!read_percent(text->bytes, &percent))
		refuse(problem, "invalid percentage '%.40s': use 0 to 100", text->bytes);
	/* A meter that is off its scale must not stay at the last value that was on it. */
	if (!read_any_percent(text->bytes, &percent))
		return false;

	bar_row(percent < 0 ? 0 : percent > 100 ? 100 : percent, d->field.width, &bar);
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

static void free_rows(struct text rows[DRAW_ROWS])
{
	unsigned int row;

	for (row = 0; row < DRAW_ROWS; row++) {
		free(rows[row].bytes);
		rows[row] = (struct text){};
	}
}

/* With no --row, they replace the screen. */
static void show_rows(struct drawing *d, struct text rows[DRAW_ROWS])
{
	struct textlcd_field field = d->field;
	struct text page = {};
	unsigned int row;

	for (row = 0; row < d->height; row++, field.row++) {
		if (d->call->option[OPT_ROW])
			field_fill(&d->panel, field, rows[row].bytes, rows[row].len);
		text_append(&page, rows[row].bytes ?: "", rows[row].len);
		text_append(&page, "\n", 1);
	}

	if (!d->call->option[OPT_ROW])
		page_replace(&d->panel, field.align, &page);
	free(page.bytes);
	free_rows(rows);
}

/* @needs says what needs the rows. */
static void run_tall(struct drawing *d, unsigned int least, unsigned int usual, const char *needs)
{
	const char *height = d->call->option[OPT_HEIGHT];
	unsigned int first = d->field.row;

	d->height = height ? parse_number("height", height, least, DRAW_ROWS) : usual;
	if (first + d->height > d->panel.info.rows)
		die_usage("%s rows %u %s %u, and the panel's last is %u", needs, first,
			  d->height == 2 ? "and" : "to", first + d->height - 1,
			  d->panel.info.rows - 1);

	panel_hold(&d->panel);
	draw_input(d);
	panel_show(&d->panel);
}

static bool draw_big(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX])
{
	struct text rows[DRAW_ROWS] = {};
	unsigned int cells = 0, narrow;

	for (narrow = 0; narrow <= 1; narrow++) {
		cells = big_rows(&d->grid, text->bytes, d->height, narrow, rows);
		if (cells <= d->field.width) {
			show_rows(d, rows);
			return true;
		}
		free_rows(rows);
	}

	if (!d->call->option[OPT_FOLLOW])
		return refuse(problem, "'%.40s' takes %u columns in large digits, and there are %u: shorten it",
			      text->bytes, cells, d->field.width);

	layout_field(&d->grid, text, d->field.width, rows);
	show_rows(d, rows);

	return true;
}

void cmd_big(const struct call *call)
{
	struct drawing d = { .draw = draw_big };

	drawing_open(&d, call);
	run_tall(&d, BIG_LEAST_ROWS, BIG_LEAST_ROWS, "large digits need");
}

static struct graph graph;
static struct numbers history;

/* Under --follow, one number is added to the history. A list replaces it. */
static bool take_numbers(const struct text *text, char problem[PROBLEM_MAX])
{
	struct numbers numbers;

	if (!read_numbers(text->bytes, &numbers, problem))
		return false;

	if (numbers.count > 1 || !history.count)
		history = numbers;
	else if (!strcmp(numbers.unit, history.unit))
		numbers_add(&history, *numbers.value);
	else
		return refuse(problem, "the units '%s' and '%s' differ: give all numbers in one",
			      history.unit, numbers.unit);

	return true;
}

static bool draw_graph(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX])
{
	bool taken = take_numbers(text, problem);
	unsigned int count = history.count < d->field.width ? history.count : d->field.width;
	struct text rows[DRAW_ROWS] = {};

	if (count && !d->more) {
		graph.height = d->height;
		graph_rows(&graph, history.value + history.count - count, count, rows);
		show_rows(d, rows);
	}

	return taken;
}

static double parse_limit(const char *what, const char *text)
{
	char problem[PROBLEM_MAX] = "give one number";
	struct numbers numbers;

	if (!text)
		return NAN;
	if (!read_numbers(text, &numbers, problem) || numbers.count != 1)
		die_usage("invalid %s '%s': %s", what, text, problem);

	return *numbers.value;
}

void cmd_graph(const struct call *call)
{
	struct drawing d = { .draw = draw_graph, .every_line = true };

	graph.min = parse_limit("minimum", call->option[OPT_MIN]);
	graph.max = parse_limit("maximum", call->option[OPT_MAX]);
	if (graph.min >= graph.max)
		die_usage("--min must be less than --max");

	drawing_open(&d, call);
	run_tall(&d, 1, call->option[OPT_ROW] ? 1 : d.panel.info.rows, "the graph needs");
}
