/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdwire verify. The driver sends a trial; then the panel's RAM, or else a person, says
 * whether it arrived. Errors end the program.
 */
#ifndef PARTS_H
#define PARTS_H

#include "../../panel/panel.h"
#include "../hw/bound.h"
#include "../setup/questions.h"

#define MOST_COLS	80
#define STAIRS		8
#define STAIR_ROWS	8

/* The slowest oscillator that the driver allows for */
#define SLOWEST_OSC_HZ	50000

/* What the driver has been told to show. The first codes are the glyphs, which are stairs. */
struct trial {
	char row[MAX_ROWS][MOST_COLS];
	unsigned int stairs;
	unsigned char dots[STAIRS][STAIR_ROWS];
};

/* The panel under test */
struct subject {
	struct bound bound;
	struct textlcd_info info;
	struct place place;
	char *spec;
	enum spec_kind kind;
	struct wiring wiring;
	char gpio_chip[CHIP_PATH_MAX];
	bool may_borrow;	/* lcdwire knows how to talk to it */
	bool may_read;		/* and reading it is safe, and has not proved to be in vain */
	char rom[ATTRIBUTE_MAX], refresh_ms[ATTRIBUTE_MAX];	/* as they were in sysfs */

	/* While it is borrowed */
	struct hd44780 chip[2];
	unsigned int chips;
	struct i2c_device device;
	struct expander expander;
	struct backpack pack[2];
};

/* The data lines, as bits of DB7 to DB0, that have each been seen so */
struct levels {
	unsigned int all;
	unsigned int idle_low;		/* while nothing drove it */
	unsigned int driven_low;	/* during a read */
};

/* Each file calls only those that follow it here. */

/* diagnose.c, on a borrowed panel. What gives a string has found a fault, and says what to do. */
char *diagnose_by_reading(const struct subject *s, const struct levels *levels, bool arrived);
char *diagnose_by_asking(const struct subject *s);

/* read-back.c, likewise */
struct levels read_levels(const struct subject *s);
bool ram_has(const struct subject *s, const struct trial *trial);
bool counts(const struct hd44780 *hd);

/* trial.c. These return false if the driver has had an error. */
bool trial_text(const struct subject *s, struct panel *panel, struct trial *trial);
bool trial_refreshes(const struct subject *s, struct panel *panel, struct trial *trial);

/* subject.c */
void subject_find(struct subject *s, const char *name);
void subject_open(const struct subject *s, struct panel *panel);
void subject_borrow(struct subject *s);
void subject_light(const struct subject *s);
bool subject_give_back(struct subject *s);
void guard_start(const struct subject *s);

#endif /* PARTS_H */
