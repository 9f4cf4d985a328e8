/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parts of "lcdctl run"
 */
#ifndef PARTS_H
#define PARTS_H

#include <stdbool.h>
#include <stddef.h>

#include "../../common/pty.h"

/* filter.c */
/* How much of an escape sequence the last bytes were */
enum filter_state {
	FILTER_TEXT,
	FILTER_ESCAPE,		/* ESC */
	FILTER_CSI,		/* ESC [ */
};

/* The most bytes that filter_byte() makes of one */
#define FILTER_MAX	32

size_t filter_byte(enum filter_state *state, char byte, char out[FILTER_MAX]);

/* terminal.c */
struct terminal {
	struct pty pty;
	bool is_input;	/* it is the command's standard input too */
};

void terminal_open(struct terminal *term, unsigned int rows, unsigned int cols);
bool terminal_attach(const struct terminal *term);
void terminal_set_environment(void);

/* keyboard.c */
enum keyboard_state {
	KEYBOARD_NONE,		/* standard input is no terminal, or has hung up */
	KEYBOARD_AWAY,		/* it belongs to another job for now */
	KEYBOARD_OURS,
};

void keyboard_open(void);
enum keyboard_state keyboard_take(void);
void keyboard_release(void);
bool keyboard_has_keys(void);
void keyboard_read(void);
void keyboard_send(int fd);

#endif /* PARTS_H */
