// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl backlight
 */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"

#define HEX_DIGITS	6

static const struct {
	const char *name;
	unsigned int rgb;
} colors[] = {
	{ "red", 0xff0000 }, { "orange", 0xff8000 }, { "yellow", 0xffff00 }, { "green", 0x00ff00 },
	{ "cyan", 0x00ffff }, { "blue", 0x0000ff }, { "purple", 0x8000ff }, { "magenta", 0xff00ff },
	{ "pink", 0xff4080 }, { "white", 0xffffff },
};

/* The '#' may be left out, since a shell takes it for a comment unless it is quoted. */
static unsigned int parse_color(const char *text)
{
	const char *hex = text + (*text == '#');
	char names[128] = "";
	unsigned int i;

	if (strlen(hex) == HEX_DIGITS && strspn(hex, "0123456789abcdefABCDEF") == HEX_DIGITS)
		return strtoul(hex, NULL, 16);

	for (i = 0; i < ARRAY_SIZE(colors); i++) {
		if (!strcasecmp(text, colors[i].name))
			return colors[i].rgb;
		snprintf(names + strlen(names), sizeof(names) - strlen(names), "%s, ",
			 colors[i].name);
	}

	die_usage("invalid colour '%s': use %sor '#RRGGBB'", text, names);
}

static unsigned int parse_light(const char *text)
{
	if (!isalpha((unsigned char)*text))
		return parse_percent(text) + 0.5;
	if (strcasecmp(text, "on") && strcasecmp(text, "off"))
		die_usage("invalid backlight '%s': use on, off, or 0 to 100", text);

	return strcasecmp(text, "on") ? 0 : 100;
}

static void set_light(struct panel *panel, unsigned int percent)
{
	/* Switching it off also ends an "on --for". An older driver has no such thing. */
	if (!percent && !panel_try(panel, TEXTLCD_FLASH, &(__u32){ 0 }) && errno != ENOTTY)
		die_of_errno(panel);
	panel_set(panel, TEXTLCD_SET_BACKLIGHT, percent);
}

static void print_light(struct panel *panel)
{
	unsigned int percent = panel_get(panel, TEXTLCD_GET_BACKLIGHT);

	if (panel->info.caps & TEXTLCD_CAP_DIMMING)
		printf("%u\n", percent);
	else
		print_switch(percent);
}

void cmd_backlight(const struct call *call)
{
	const char *time = call->option[OPT_FOR], *idle = call->option[OPT_IDLE];
	const char *color = call->option[OPT_COLOR];
	unsigned int percent = call->args ? parse_light(call->arg[0]) : 0;
	unsigned int time_ms = time ? parse_seconds("time", time, 1) : 0;
	unsigned int idle_ms = idle ? parse_seconds("idle time", idle, 0) : 0;
	unsigned int rgb = color ? parse_color(color) : 0;
	bool changes = call->args || idle || color;
	struct panel panel;

	if (time && (!call->args || strcasecmp(call->arg[0], "on")))
		die_usage("--for goes with 'on': use 'lcdctl backlight on --for SECONDS'");

	panel_open(&panel, device_named(call), changes);
	panel_need(&panel, TEXTLCD_CAP_BACKLIGHT);
	if (color)
		panel_need(&panel, TEXTLCD_CAP_COLOR);
	if (!changes) {
		print_light(&panel);
		return;
	}

	panel_hold(&panel);
	if (color)
		panel_set(&panel, TEXTLCD_SET_COLOR, rgb);
	if (idle)
		panel_set(&panel, TEXTLCD_SET_IDLE, idle_ms);
	if (time)
		panel_set(&panel, TEXTLCD_FLASH, time_ms);
	else if (call->args)
		set_light(&panel, percent);
	panel_show(&panel);
}
