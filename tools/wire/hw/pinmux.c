// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pins that the device tree gives to a UART, I2C, SPI and the like. Most Pi
 * kernels report these as free GPIOs, and let a request take them from that device.
 */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <ftw.h>
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/cli.h"
#include "pins.h"

#define PROPERTY_MAX	1024
#define WALK_FDS	8

/* A property, with room for a NUL after it */
struct property {
	union {
		uint32_t cell[PROPERTY_MAX / 4];
		char text[PROPERTY_MAX + 1];
	};
	size_t len;
};

/* The arguments of visit(). They are global because nftw() cannot pass any of ours. */
static struct {
	unsigned int gpio;
	char *user;
} search;

static struct property read_property(const char *node, const char *name)
{
	struct property property = {};
	int len = read_small(property.text, sizeof(property.text), "%s/%s", node, name);

	property.len = len < 0 ? 0 : len;

	return property;
}

static bool has_cell(const struct property *property, uint32_t cell)
{
	size_t i;

	for (i = 0; i < property->len / 4; i++)
		if (property->cell[i] == cell)
			return true;

	return false;
}

/* A Pi 5's device tree lists pins by name, and those of older models by number. */
static bool group_has_pin(const char *node, unsigned int gpio)
{
	struct property numbers = read_property(node, "brcm,pins");
	struct property names = read_property(node, "pins");
	char name[sizeof("gpio4294967295")];

	snprintf(name, sizeof(name), "gpio%u", gpio);

	return has_cell(&numbers, htonl(gpio)) ||
	       memmem(names.text, names.len, name, strlen(name) + 1);
}

/* Looks for a device that has a driver and names @node in its default pin state. */
static bool find_user(const char *node, char user[LINES_NAME_MAX])
{
	struct property phandle = read_property(node, "phandle"), state;
	glob_t bound = {};
	char *device;
	size_t i;

	if (phandle.len)
		glob("/sys/bus/*/devices/*/driver", 0, NULL, &bound);
	for (i = 0; i < bound.gl_pathc && !*user; i++) {
		device = dirname(bound.gl_pathv[i]);
		state = read_property(device, "of_node/pinctrl-0");
		if (has_cell(&state, phandle.cell[0]))
			snprintf(user, LINES_NAME_MAX, "%s", strrchr(device, '/') + 1);
	}
	globfree(&bound);

	return *user;
}

/* A device may name the group that has the pin, or that group's parent, so try both. */
static int visit(const char *node, const struct stat *st, int type, struct FTW *where)
{
	char parent[PATH_MAX];

	if (type != FTW_D || !group_has_pin(node, search.gpio))
		return 0;
	snprintf(parent, sizeof(parent), "%s/..", node);

	return find_user(node, search.user) || find_user(parent, search.user);
}

/* Whether a pin of the chip at @chip_path has another function, and for which device. */
bool pinmux_taken(const char *chip_path, unsigned int gpio, char user[LINES_NAME_MAX])
{
	char node[PATH_MAX];

	snprintf(node, sizeof(node), "/sys/bus/gpio/devices%s/of_node/.", strrchr(chip_path, '/'));
	*user = 0;
	search.gpio = gpio;
	search.user = user;

	return nftw(node, visit, WALK_FDS, FTW_PHYS) > 0;
}
