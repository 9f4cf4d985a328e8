// SPDX-License-Identifier: GPL-2.0-only
/*
 * Passes keys from the user's terminal to the command's, which does the echo and the editing
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "parts.h"

static enum keyboard_state state;
static struct termios users_modes;

/* Keys that the command's terminal has had no room for yet */
static char keys[256];
static size_t key_count;

void keyboard_open(void)
{
	state = isatty(STDIN_FILENO) ? KEYBOARD_AWAY : KEYBOARD_NONE;
	atexit(keyboard_release);
}

/* A job in the background would be stopped for reading the terminal or setting its modes. */
static bool in_background(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);

	return foreground > 0 && foreground != getpgrp();
}

/* Ctrl-C and its kin stay signals to lcdctl, so they work whatever modes the command sets. */
static bool set_modes(void)
{
	struct termios modes;

	if (tcgetattr(STDIN_FILENO, &users_modes))
		return false;

	modes = users_modes;
	modes.c_iflag &= ~(ICRNL | INLCR | IGNCR | IXON);
	modes.c_lflag &= ~(ICANON | ECHO | IEXTEN);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;

	return !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

enum keyboard_state keyboard_take(void)
{
	if (state == KEYBOARD_NONE)
		return state;

	if (in_background())
		state = KEYBOARD_AWAY;
	else if (state == KEYBOARD_AWAY)
		state = set_modes() ? KEYBOARD_OURS : KEYBOARD_NONE;

	return state;
}

void keyboard_release(void)
{
	if (state != KEYBOARD_OURS)
		return;

	if (!in_background())
		tcsetattr(STDIN_FILENO, TCSANOW, &users_modes);
	state = KEYBOARD_AWAY;
}

bool keyboard_has_keys(void)
{
	return key_count;
}

void keyboard_read(void)
{
	ssize_t count = read(STDIN_FILENO, keys + key_count, sizeof(keys) - key_count);

	if (count > 0) {
		key_count += count;
	} else if (!count || (errno != EAGAIN && errno != EINTR)) {
		keyboard_release();
		state = KEYBOARD_NONE;
	}
}

void keyboard_send(int fd)
{
	ssize_t count = write(fd, keys, key_count);

	if (count <= 0)
		return;

	key_count -= count;
	memmove(keys, keys + count, key_count);
}
