// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel that our driver already has, as in a second run. Setup unbinds the driver while it
 * needs the wires, and binds it again however the run ends.
 */
#define _GNU_SOURCE
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "questions.h"

#define GPIO_PANELS	"/sys/bus/platform/drivers/textlcd-gpio/*/textlcd/lcd*"

/* In the device tree a GPIO is its chip, its number and its flags. */
#define GPIO_CELLS	3
#define GPIO_ACTIVE_LOW	1
#define MOST_GPIOS	8

static char *held_driver, *held_device;

static bool tell_driver(const char *what)
{
	char path[PATH_MAX];
	bool done;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", held_driver, what);
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	done = write(fd, held_device, strlen(held_device)) > 0;
	close(fd);

	return done;
}

void held_forget(void)
{
	free(held_driver);
	held_driver = NULL;
}

/* A driver for another chip must not get this one back. */
void held_forget_unless(const char *driver)
{
	if (held_driver && strcmp(basename(held_driver), driver))
		held_forget();
}

void held_borrow(struct setup *s, const char *bus, const char *device)
{
	char path[PATH_MAX], model[16];
	int error;

	/* A panel that runs as a WS0010 must not get an HD44780's start in a second run. */
	if (!(s->kind & SPEC_NATIVE) && !answers_get(s, "controller") &&
	    read_line(model, sizeof(model), "/sys/bus/%s/devices/%s/of_node/controller-model", bus,
		      device))
		answers_set(s, "controller", model);

	snprintf(path, sizeof(path), "/sys/bus/%s/devices/%s/driver", bus, device);
	held_driver = realpath(path, NULL);
	held_device = strdup(device);
	if (held_driver && tell_driver("unbind"))
		return;

	error = errno;
	held_forget();
	die("cannot take '%s' from its driver: %s", device, strerror(error));
}

/* Returns whether there was a panel, and the driver has it again. */
bool held_give_back(void)
{
	bool back = held_driver && tell_driver("bind");

	if (held_driver && !back)
		complain("the driver did not take '%s' back: %s; reboot", held_device,
			 strerror(errno));
	held_forget();

	return back;
}

/* Reads a list of GPIOs into the signals that end with @last, or that start with it if it is E. */
static void read_gpios(struct wiring *w, const char *panel, const char *name, enum pin last)
{
	uint32_t cells[MOST_GPIOS][GPIO_CELLS];
	unsigned int i, first, count = 0;
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/device/of_node/%s-gpios", panel, name);
	file = fopen(path, "re");
	if (file) {
		count = fread(cells, sizeof(*cells), last == D7 ? MOST_GPIOS : last == EN ? 2 : 1,
			      file);
		fclose(file);
	}

	first = last == EN ? EN : last + 1 - count;
	for (i = 0; i < count; i++)
		w->gpio[first + i] = be32toh(cells[i][1]);
	if (last == BL && count)
		w->bl_active_low = be32toh(cells[0][2]) & GPIO_ACTIVE_LOW;
}

static void read_wiring(struct wiring *w, const char *panel)
{
	wiring_start(w, "textlcd-gpio");
	read_gpios(w, panel, "enable", EN);
	read_gpios(w, panel, "rw", RW);
	read_gpios(w, panel, "rs", RS);
	read_gpios(w, panel, "data", D7);
	read_gpios(w, panel, "backlight", BL);
}

/* With no pins given, the answers take the panel's own. */
static void adopt(struct setup *s, const struct wiring *w, const char *panel)
{
	char size[sizeof("00x0")];
	unsigned int i;

	for (i = 0; i < SIGNALS; i++)
		if (wired(w, i))
			answers_set_number(s, signal_names[i].parameter, w->gpio[i]);

	/* A second E is not accepted without the size that needs it. */
	if (wired(w, EN2) && !size_is_known(s) && read_line(size, sizeof(size), "%s/size", panel))
		answers_set(s, "size", size);
}

static bool offer(struct setup *s, const char *panel, bool several)
{
	bool named = answers_have(s, "pin_");
	char question[128], path[PATH_MAX], *device;
	struct wiring w;

	read_wiring(&w, panel);
	if (named && w.gpio[EN] != s->wiring.gpio[EN])
		return false;

	snprintf(question, sizeof(question),
		 "/dev/%s is a panel with E on GPIO %d. May I stop it and set it up again?",
		 basename(panel), w.gpio[EN]);
	if (named || !several ? !ask_consent(s, question) : !ask_yes_no(question, "pin_en="))
		return false;

	if (!named)
		adopt(s, &w, panel);
	snprintf(path, sizeof(path), "%s/device", panel);
	device = realpath(path, NULL);
	held_borrow(s, "platform", basename(device ?: path));
	free(device);

	return true;
}

void held_offer_gpio(struct setup *s)
{
	glob_t found = {};
	size_t i;

	answers_check(s);
	glob(GPIO_PANELS, 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++)
		if (offer(s, found.gl_pathv[i], found.gl_pathc > 1))
			break;
	globfree(&found);
}
