/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel on GPIO pins, as the parameters of the textlcd-gpio overlay describe it
 */
#ifndef LCDWIRE_H
#define LCDWIRE_H

#include <stdbool.h>

#include "hw/hd44780.h"
#include "hw/lines.h"

#define NOT_WIRED	-1
#define MAX_ROWS	4
#define MAX_PARAMETERS	64

/* In the order in which they are safe to drive: E low, then R/W low, then the rest. */
enum pin { EN, EN2, RW, RS, D0, D1, D2, D3, D4, D5, D6, D7, BL, SIGNALS };

struct wiring {
	int gpio[SIGNALS];
	enum model model;
	const char *rom;		/* or NULL */
	unsigned int cols, rows;
	int row_addr[MAX_ROWS];		/* NOT_WIRED means the row's usual address */
	bool linear, tall, bl_active_low, busy_flag;
	const char *parameter[MAX_PARAMETERS];
	unsigned int parameters;

	char chip_path[LINES_NAME_MAX];
	struct lines *lines;
	unsigned int index[SIGNALS];	/* for lines_set() */
};

static inline bool wired(const struct wiring *w, enum pin signal)
{
	return w->gpio[signal] != NOT_WIRED;
}

/* parameters.c */
extern const struct signal_name {
	const char *parameter;
	const char *name;
	int panel_pin;
} signal_names[SIGNALS];

long parameter_number(const char *name, const char *value, long low, long high);
bool parameter_flag(const char *name, const char *value);
void wiring_start(struct wiring *w);
void wiring_add(struct wiring *w, char *parameters);
void wiring_check(const struct wiring *w);
void wiring_print_config(const struct wiring *w);

/* header.c. A @name of NULL means the Pi's header. These exit if they cannot do their job. */
void wiring_open_chip(struct wiring *w, const char *name);
void wiring_check_on_header(const struct wiring *w);
void wiring_print_signal(const struct wiring *w, enum pin signal);
void wiring_survey(const struct wiring *w, bool verbose);
void wiring_take_lines(struct wiring *w);

/* pinmux.c */
bool pinmux_taken(const char *chip_path, unsigned int gpio, char user[LINES_NAME_MAX]);

/* pattern.c */
void wiring_set(const struct wiring *w, enum pin signal, bool level);
void wiring_show_pattern(const struct wiring *w);

/* Commands with options of their own. Each is called as main() is, and returns the exit status. */
int cmd_detect(int argc, char **argv);
int cmd_overlays(int argc, char **argv);
int cmd_undo(int argc, char **argv);

#endif /* LCDWIRE_H */
