// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands that print or change a setting
 */
#include <ctype.h>
#include <stdio.h>
#include <strings.h>

#include "commands.h"

const char * const cursor_styles[] = { "off", "line", "block", "both" };
static const char * const icon_states[] = { "off", "on", "blink" };

void print_switch(bool on)
{
	puts(on ? "on" : "off");
}

static void print_cursor(struct panel *panel)
{
	struct textlcd_cursor cursor;

	panel_ioctl(panel, TEXTLCD_GET_CURSOR, &cursor);
	printf("%u %u %s\n", cursor.row, cursor.col,
	       cursor_styles[panel_get(panel, TEXTLCD_GET_CURSOR_STYLE) %
			     ARRAY_SIZE(cursor_styles)]);
}

void cmd_cursor(const struct call *call)
{
	struct textlcd_cursor cursor = {};
	struct panel panel;
	int style = -1;

	if (call->args % 2) {
		style = parse_word(call->arg[call->args - 1], cursor_styles,
				   ARRAY_SIZE(cursor_styles));
		if (style < 0)
			die_usage("invalid cursor '%s': use ROW COL, or off, line, block or both",
				  call->arg[call->args - 1]);
	}

	page_open(&panel, call, call->args);
	if (!call->args) {
		print_cursor(&panel);
		return;
	}

	panel_hold(&panel);
	if (call->args >= 2) {
		cursor.row = parse_number("row", call->arg[0], 0, panel.info.rows - 1);
		cursor.col = parse_number("column", call->arg[1], 0, panel.info.cols - 1);
		panel_ioctl(&panel, TEXTLCD_SET_CURSOR, &cursor);
	}
	if (style >= 0)
		panel_set(&panel, TEXTLCD_SET_CURSOR_STYLE, style);
	panel_show(&panel);
}

void cmd_display(const struct call *call)
{
	bool on = call->args && parse_switch("display state", call->arg[0]);
	struct panel panel;

	panel_open(&panel, device_named(call), call->args);
	if (call->args)
		panel_set(&panel, TEXTLCD_SET_DISPLAY, on);
	else
		print_switch(panel_get(&panel, TEXTLCD_GET_DISPLAY));
}

void cmd_contrast(const struct call *call)
{
	unsigned int percent = call->args ? parse_percent(call->arg[0]) + 0.5 : 0;
	struct panel panel;

	panel_open(&panel, device_named(call), call->args);
	panel_need(&panel, TEXTLCD_CAP_CONTRAST);

	if (call->args)
		panel_set(&panel, TEXTLCD_SET_CONTRAST, percent);
	else
		printf("%u\n", panel_get(&panel, TEXTLCD_GET_CONTRAST));
}

static const char *icon_state(struct panel *panel, unsigned int number)
{
	struct textlcd_icon icon = { .icon = number };

	panel_ioctl(panel, TEXTLCD_GET_ICON, &icon);

	return icon_states[icon.state % ARRAY_SIZE(icon_states)];
}

static void list_icons(struct panel *panel)
{
	const char *state;
	unsigned int i;

	for (i = 1; i <= panel->info.icons; i++) {
		state = icon_state(panel, i);
		if (state != icon_states[TEXTLCD_ICON_OFF])
			printf("%u %s\n", i, state);
	}
}

static void clear_icons(struct panel *panel)
{
	struct textlcd_icon icon = {};

	panel_hold(panel);
	for (icon.icon = 1; icon.icon <= panel->info.icons; icon.icon++)
		panel_ioctl(panel, TEXTLCD_SET_ICON, &icon);
	panel_show(panel);
}

static void one_icon(struct panel *panel, const struct call *call)
{
	struct textlcd_icon icon = {};
	int state;

	icon.icon = parse_number("icon", call->arg[0], 1, panel->info.icons);
	if (call->args == 1) {
		puts(icon_state(panel, icon.icon));
		return;
	}

	state = parse_word(call->arg[1], icon_states, ARRAY_SIZE(icon_states));
	if (state < 0)
		die_usage("invalid icon state '%s': use on, off or blink", call->arg[1]);
	icon.state = state;
	panel_ioctl(panel, TEXTLCD_SET_ICON, &icon);
}

void cmd_icon(const struct call *call)
{
	bool clear = call->args == 1 && !strcasecmp(call->arg[0], "clear");
	struct panel panel;

	panel_open(&panel, device_named(call), clear || call->args == 2);
	panel_need(&panel, TEXTLCD_CAP_ICONS);

	if (!call->args)
		list_icons(&panel);
	else if (clear)
		clear_icons(&panel);
	else if (strcasecmp(call->arg[0], "only"))
		one_icon(&panel, call);
	else if (call->args == 2)
		panel_set(&panel, TEXTLCD_SET_ICONS_ONLY, parse_switch("icon mode", call->arg[1]));
	else
		print_switch(panel_get(&panel, TEXTLCD_GET_ICONS_ONLY));
}

void cmd_shift(const struct call *call)
{
	static const char * const ways[] = { "right", "home", "left" };
	struct panel panel;
	int shift, span, way;

	page_open(&panel, call, call->args);
	shift = panel_get(&panel, TEXTLCD_GET_SHIFT);
	span = panel.info.shift_span;
	if (!call->args) {
		printf("%d\n", shift);
		return;
	}

	way = parse_word(call->arg[0], ways, ARRAY_SIZE(ways));
	if (way == 0 || way == 2)
		shift += (way - 1) *
			 parse_number("distance", call->args > 1 ? call->arg[1] : "1", 0, span);
	else if (call->args > 1 || (way < 0 && isalpha((unsigned char)*call->arg[0])))
		die_usage("invalid shift '%s': use left [N], right [N], home or a number",
			  call->arg[call->args > 1 && way > 0]);
	else
		shift = way > 0 ? 0 : parse_number("shift", call->arg[0], 1 - span, span - 1);

	panel_set(&panel, TEXTLCD_SET_SHIFT, shift % span);
}

void cmd_reset(const struct call *call)
{
	struct panel panel;

	panel_open(&panel, device_named(call), true);
	panel_ioctl(&panel, call->option[OPT_ALL] ? TEXTLCD_RESET : TEXTLCD_REPAINT, NULL);
}
