// SPDX-License-Identifier: GPL-2.0-only
/*
 * What sysfs and the device tree say of the I2C buses. Nothing here touches a bus.
 */
#include <arpa/inet.h>
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/cli.h"
#include "../describe/spec.h"
#include "i2c.h"

#define DEVICES		"/sys/bus/i2c/devices"
#define TREE		"/sys/firmware/devicetree/base"
#define PATH_IS		"i2c-path="

#define VIDEO		"a video output"
#define HAT		"a HAT's EEPROM"
#define CAMERA		"a camera or display connector"
#define MAINBOARD	"the mainboard"

/* Buses that are not for panels, by their label in a Pi's device tree or by their name */
static const struct {
	const char *label, *name, *purpose;
} others[] = {
	{ "__symbols__/ddc0", NULL, VIDEO },
	{ "__symbols__/ddc1", NULL, VIDEO },
	{ "__symbols__/i2c_vc", NULL, HAT },
	{ "__symbols__/i2c0if", NULL, HAT },
	{ "__symbols__/i2c_csi_dsi", NULL, CAMERA },
	{ "__symbols__/i2c_csi_dsi0", NULL, CAMERA },
	{ "__symbols__/i2c_csi_dsi1", NULL, CAMERA },
	{ NULL, "*HDMI*", VIDEO },
	{ NULL, "*DDC*", VIDEO },
	{ NULL, "i915 gmbus*", VIDEO },
	{ NULL, "AUX *", VIDEO },
	{ NULL, "AMDGPU*", VIDEO },
	{ NULL, "NVIDIA*", VIDEO },
	{ NULL, "SMBus *", MAINBOARD },
};

/* Returns the length of a label's or a property's value, which is 0 if there is none. */
static size_t read_tree(const char *name, char value[PATH_MAX])
{
	int len = read_small(value, PATH_MAX, TREE "/%s", name);

	return len < 0 ? 0 : len;
}

/* Where the link @name leads, or "" */
static char *follow(const char *folder, const char *name, char target[PATH_MAX])
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	if (!realpath(path, target))
		*target = 0;

	return target;
}

/* Whether a label or alias stands for the node at @path */
static bool stands_for(const char *label, const char *path)
{
	char value[PATH_MAX];

	return read_tree(label, value) && !strcmp(value, path);
}

/* The label of the bus on pins 3 and 5. kernel.org's trees for a Pi lack Raspberry Pi's own. */
static const char *header_label(void)
{
	static const char own[] = "__symbols__/i2c_arm";
	char value[PATH_MAX];

	if (read_tree(own, value))
		return own;
	read_tree("compatible", value);

	return fnmatch("raspberrypi,*", value, 0) ? own : "__symbols__/i2c1";
}

static bool serves_a_connector(const char *folder)
{
	char bus[PATH_MAX], ddc[PATH_MAX];
	glob_t connectors = {};
	bool found = false;
	size_t i;

	follow(folder, ".", bus);
	glob("/sys/class/drm/*/ddc", 0, NULL, &connectors);
	for (i = 0; i < connectors.gl_pathc && !found; i++)
		found = !strcmp(follow(connectors.gl_pathv[i], ".", ddc), bus);
	globfree(&connectors);

	return found;
}

static const char *find_purpose(const struct i2c_bus *bus, const char *folder, const char *path)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(others); i++)
		if (others[i].label ? stands_for(others[i].label, path) :
				      !fnmatch(others[i].name, bus->name, 0))
			return others[i].purpose;

	return serves_a_connector(folder) ? VIDEO : NULL;
}

static bool read_alias(unsigned int number, char path[PATH_MAX])
{
	return read_small(path, PATH_MAX, TREE "/aliases/i2c%u", number) > 0;
}

/* Returns the number of the nearest alias at or above @path, or -1. @rest is the way from there. */
static int find_alias(const char *path, const char **rest)
{
	char start[PATH_MAX];
	int i, nearest = -1;
	size_t len;

	*rest = path;
	for (i = 0; i < SPEC_ALIASES; i++) {
		len = read_alias(i, start) ? strlen(start) : 0;
		if (len > *rest - path && !strncmp(path, start, len) && strchr("/", path[len])) {
			nearest = i;
			*rest = path + len;
		}
	}

	return nearest;
}

/* From an alias if possible: a Pi 5's absolute paths changed between Linux 6.6 and 6.12. */
static void find_parameter(struct i2c_bus *bus, const char *path)
{
	const char *rest;
	int len, alias = find_alias(path, &rest);

	if (alias < 0)
		len = snprintf(bus->parameter, sizeof(bus->parameter), PATH_IS "%s", path);
	else
		len = snprintf(bus->parameter, sizeof(bus->parameter), "%si2c%d%s",
			       *rest ? PATH_IS : "", alias, rest);

	if (len >= sizeof(bus->parameter)) {
		*bus->parameter = 0;
		bus->in_tree = false;
	}
}

static void describe(struct i2c_bus *bus, const char *folder)
{
	char node[PATH_MAX];
	const char *path;
	uint32_t hz[2];

	*bus = (struct i2c_bus){ .number = atoi(strrchr(folder, '-') + 1) };
	read_line(bus->name, sizeof(bus->name), "%s/name", folder);
	if (read_small(hz, sizeof(hz), "%s/of_node/clock-frequency", folder) == sizeof(*hz))
		bus->hz = ntohl(*hz);

	bus->in_tree = !strncmp(follow(folder, "of_node", node), TREE "/", strlen(TREE "/"));
	path = bus->in_tree ? node + strlen(TREE) : "";
	bus->header = stands_for(header_label(), path);
	if (bus->header)
		return;

	bus->purpose = find_purpose(bus, folder, path);
	if (bus->in_tree)
		find_parameter(bus, path);
}

static int header_first(const void *one, const void *other)
{
	const struct i2c_bus *a = one, *b = other;

	return b->header - a->header ?: a->number - b->number;
}

static void learn_aliases(void)
{
	char path[PATH_MAX];
	unsigned int i;

	for (i = 0; i < SPEC_ALIASES; i++)
		if (read_alias(i, path))
			spec_learn_alias(i, path);
}

unsigned int i2c_list_buses(struct i2c_bus **buses)
{
	unsigned int count = 0;
	glob_t found = {};
	size_t i;

	learn_aliases();

	/* A device that ACPI describes is called i2c-NAME too, but not with a digit first. */
	glob(DEVICES "/i2c-[0-9]*", 0, NULL, &found);
	*buses = must_realloc(NULL, found.gl_pathc * sizeof(**buses));
	for (i = 0; i < found.gl_pathc; i++)
		if (!strchr(found.gl_pathv[i], ':'))
			describe(&(*buses)[count++], found.gl_pathv[i]);
	globfree(&found);
	qsort(*buses, count, sizeof(**buses), header_first);

	return count;
}

/* "i2c3" is short for "i2c-path=i2c3". */
static const char *path_in(const char *parameter)
{
	return strncmp(parameter, PATH_IS, strlen(PATH_IS)) ? parameter :
							      parameter + strlen(PATH_IS);
}

bool i2c_bus_is_named(const struct i2c_bus *bus, const char *parameter)
{
	const char *own = bus->header ? SPEC_HEADER_BUS : bus->parameter;

	return *own && spec_same_bus(path_in(own), path_in(parameter));
}

bool i2c_header_is_off(void)
{
	struct i2c_bus *buses;
	char path[PATH_MAX];
	bool on = i2c_list_buses(&buses) && buses->header;

	free(buses);

	return !on && read_tree(header_label(), path);
}

void i2c_find_holder(int bus, unsigned int addr, struct i2c_holder *holder)
{
	char folder[I2C_NAME_MAX], path[PATH_MAX];
	glob_t nodes = {};

	*holder = (struct i2c_holder){};
	snprintf(folder, sizeof(folder), DEVICES "/%d-%04x", bus, addr);
	read_line(holder->described, sizeof(holder->described), "%s/name", folder);
	if (*follow(folder, "driver", path))
		snprintf(holder->driver, sizeof(holder->driver), "%s", strrchr(path, '/') + 1);

	snprintf(path, sizeof(path), "%s/textlcd/lcd*", folder);
	if (!glob(path, 0, NULL, &nodes))
		snprintf(holder->node, sizeof(holder->node), "/dev%s",
			 strrchr(nodes.gl_pathv[0], '/'));
	globfree(&nodes);
}
