// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads an overlay's parameters, by the tables in config-overlays.c
 */
#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "spec.h"

#define HEADER_BUS	"i2c1"

void append(char **text, const char *fmt, ...)
{
	size_t old = *text ? strlen(*text) : 0;
	va_list args;
	int len;

	va_start(args, fmt);
	len = vsnprintf(NULL, 0, fmt, args);
	va_end(args);

	*text = must_realloc(*text, old + len + 1);
	va_start(args, fmt);
	vsnprintf(*text + old, len + 1, fmt, args);
	va_end(args);
}

/* Whether @text starts with @word, followed by its end or one of @stops. */
static bool leads(const char *text, const char *word, const char *stops)
{
	return !strncmp(text, word, strlen(word)) && strchr(stops, text[strlen(word)]);
}

const struct spec_overlay *spec_overlay(const char *spec)
{
	const struct spec_overlay *overlay;

	for (overlay = spec_overlays; overlay->name; overlay++)
		if (leads(spec, overlay->name, ",: \t"))
			return overlay;

	return NULL;
}

enum spec_kind spec_kind(const char *spec)
{
	return spec_overlay(spec) ? spec_overlay(spec)->kind : SPEC_OTHER;
}

/* Returns the row for the parameter that @text starts with, or NULL if @kind has no such. */
const struct spec_parameter *spec_parameter(enum spec_kind kind, const char *text)
{
	const struct spec_parameter *p;

	for (p = spec_parameters; p->name; p++)
		if (p->kinds & kind && leads(text, p->name, "=,"))
			return p;

	return NULL;
}

/* Exits if config.txt could not say what @panel does. */
char *spec_of(const struct config_panel *panel)
{
	enum spec_kind kind = spec_kind(panel->overlay);
	const char *parameter, *p;
	char *spec = NULL;
	unsigned int i;

	if (!(kind & SPEC_OURS) || strcmp(panel->overlay, spec_overlay(panel->overlay)->name))
		die_usage("unknown overlay '%s'", panel->overlay);
	append(&spec, "%s", panel->overlay);

	for (i = 0; i < panel->parameters; i++) {
		parameter = panel->parameter[i];
		if (!spec_parameter(kind, parameter))
			die_usage("'%s' is no parameter of %s", parameter, panel->overlay);
		if (strlen("dtparam=") + strlen(parameter) > CONFIG_LINE_MAX)
			die_usage("'%.20s...' is too long for a line of config.txt: shorten it",
				  parameter);
		for (p = parameter; *p; p++)
			if (*p == ',' || (unsigned char)*p < ' ')
				die_usage("invalid '%s': config.txt allows no comma or control character in a value",
					  parameter);
		append(&spec, ",%s", parameter);
	}

	return spec;
}

/* Appends what the parameter @one stands for: itself, unless it is a preset or a bus. */
static void expand_one(char **out, const struct spec_overlay *overlay, const char *one)
{
	const char *value = strchr(one, '=') ? strchr(one, '=') + 1 : "";
	const struct preset_module *module = preset_module(overlay->family, value);
	const struct preset_size *size = preset_size(overlay->family, value);
	const struct preset_wiring *w = NULL;
	const struct preset_light *light = NULL;

	if (overlay->wirings)
		w = preset_wiring(overlay->wirings, value);
	if (overlay->family == AIP31068)
		light = preset_light(value);
	if (module && module->contrast && leads(one, "panel", "="))
		append(out, ",contrast=%u", module->contrast);

	if (w && leads(one, "wiring", "="))
		append(out, ",pin_rs=%d,pin_rw=%d,pin_en=%d,pin_d4=%d,pin_d5=%d,pin_d6=%d,pin_d7=%d,pin_bl=%d,bl_active_low=%d",
		       w->rs, w->rw, w->en, w->data[0], w->data[1], w->data[2], w->data[3], w->bl,
		       w->bl_active_low);
	else if (module && leads(one, "panel", "="))
		append(out, ",display_width=%u,display_height=%u,rom=%s", module->cols,
		       module->rows, module->rom);
	else if (light && leads(one, "panel", "="))
		append(out, ",bl_chip=%s,bl_addr=%#x", light->chip, light->addr);
	else if (size && leads(one, "size", "="))
		append(out, ",display_width=%u,display_height=%u", size->cols, size->rows);
	else if (!strncmp(one, "i2c", 3) && one[3] != '-' && spec_parameter(SPEC_BACKPACK, one))
		append(out, ",i2c-path=%.4s", one);
	else if (*one)
		append(out, ",%s", one);
}

/* Spells out the defaults and presets of a panel's @spec. The bus becomes an i2c-path. */
char *spec_expand(const char *spec)
{
	const struct spec_overlay *overlay = spec_overlay(spec);
	const char *given = spec + strlen(overlay->name);
	char *out = NULL, *all = NULL, *rest, *one;

	append(&out, "%s", overlay->name);
	append(&all, "%s,%s,%s", overlay->kind & SPEC_I2C ? HEADER_BUS : "", overlay->defaults,
	       given + strspn(given, ",: \t"));
	for (rest = all; (one = strsep(&rest, ","));)
		expand_one(&out, overlay, one);
	free(all);

	return out;
}

/* Returns the last value of @name, which ends at a comma or NUL, or NULL if it has none. */
const char *spec_value(const char *spec, const char *name)
{
	const char *value = NULL;

	while ((spec = strchr(spec, ',')))
		if (leads(++spec, name, "=,"))
			value = spec[strlen(name)] == '=' ? spec + strlen(name) + 1 : "on";

	return value;
}

/* Returns -1 if @name is not given. */
long spec_number(const char *spec, const char *name)
{
	const char *value = spec_value(spec, name);

	return value ? strtol(value, NULL, 0) : -1;
}

bool spec_flag(const char *spec, const char *name)
{
	const char *value = spec_value(spec, name);

	return value && (leads(value, "on", ",") || leads(value, "y", ",") ||
			 leads(value, "yes", ",") || leads(value, "true", ",") ||
			 strtol(value, NULL, 0));
}

static long gpio_of(const char *spec, const struct spec_parameter *p)
{
	return p->type == AS_GPIO && p->kinds & spec_kind(spec) ? spec_number(spec, p->name) : -1;
}

static bool share_gpio(const char *a, const char *b)
{
	const struct spec_parameter *p, *q;
	long gpio;

	for (p = spec_parameters; p->name; p++) {
		gpio = gpio_of(a, p);
		for (q = spec_parameters; gpio >= 0 && q->name; q++)
			if (gpio == gpio_of(b, q))
				return true;
	}

	return false;
}

static bool share_address(const char *a, const char *b)
{
	const char *bus_a = spec_value(a, "i2c-path"), *bus_b = spec_value(b, "i2c-path");

	return spec_kind(a) & SPEC_I2C && spec_kind(b) & SPEC_I2C &&
	       spec_number(a, "addr") == spec_number(b, "addr") &&
	       strcspn(bus_a, ",") == strcspn(bus_b, ",") &&
	       !strncmp(bus_a, bus_b, strcspn(bus_a, ","));
}

/* Whether both are panels, and want the same I2C address or a same GPIO. */
bool spec_clash(const char *a, const char *b)
{
	char *full_a, *full_b;
	bool clash;

	if (!spec_kind(a) || !spec_kind(b))
		return false;

	full_a = spec_expand(a);
	full_b = spec_expand(b);
	clash = share_address(full_a, full_b) || share_gpio(full_a, full_b);
	free(full_a);
	free(full_b);

	return clash;
}
