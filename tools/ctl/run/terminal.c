// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pseudo-terminal that a command runs on, and the variables that describe it
 */
#define _GNU_SOURCE
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "../../common/cli.h"
#include "parts.h"

#define TERM_NAME	"textlcd"

/* Those that are relative start at lcdctl's folder: where it was built, or PREFIX/bin. */
static const char * const terminfo_folders[] = {
	"terminfo", "../share/terminfo",
	"/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/local/share/terminfo",
};

static bool input_is_null(void)
{
	struct stat input, null;

	return !fstat(STDIN_FILENO, &input) && !stat("/dev/null", &null) &&
	       S_ISCHR(input.st_mode) && input.st_rdev == null.st_rdev;
}

/* A pipe or a file stays the command's standard input, so no byte of it is changed or echoed. */
static bool set_up_input(struct terminal *term)
{
	struct termios modes, keyboard;

	if (tcgetattr(term->pty.theirs, &modes))
		return false;

	modes.c_iflag |= IUTF8;
	if (!tcgetattr(STDIN_FILENO, &keyboard)) {
		term->is_input = true;
		modes.c_cc[VERASE] = keyboard.c_cc[VERASE];
	} else if (input_is_null()) {
		/*
		 * Every read finds the end of the input, as on /dev/null. But a curses program,
		 * which would spin there, sets modes of its own and then waits for a key.
		 */
		term->is_input = true;
		modes.c_lflag &= ~ICANON;
		modes.c_cc[VMIN] = 0;
		modes.c_cc[VTIME] = 0;
	}

	return !tcsetattr(term->pty.theirs, TCSANOW, &modes);
}

/* lcdctl keeps both ends open, so the command may close its own and open /dev/tty later. */
void terminal_open(struct terminal *term, unsigned int rows, unsigned int cols)
{
	struct winsize size = { .ws_row = rows, .ws_col = cols };

	*term = (struct terminal){};
	pty_open(&term->pty);
	if (ioctl(term->pty.theirs, TIOCSWINSZ, &size) || !set_up_input(term))
		die("cannot set up '%s': %s", term->pty.path, strerror(errno));
}

/* In the child: start a session on the terminal. Returns false, with errno set, if that fails. */
bool terminal_attach(const struct terminal *term)
{
	int fd;

	if (setsid() < 0 || ioctl(term->pty.theirs, TIOCSCTTY, 0))
		return false;

	for (fd = term->is_input ? STDIN_FILENO : STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
		if (dup2(term->pty.theirs, fd) < 0)
			return false;

	return true;
}

static bool find_terminfo(char folder[PATH_MAX])
{
	char program[PATH_MAX] = "", entry[2 * PATH_MAX];
	const char *home = NULL, *name;
	unsigned int i;

	if (readlink("/proc/self/exe", program, sizeof(program) - 1) > 0)
		home = dirname(program);

	for (i = 0; i < ARRAY_SIZE(terminfo_folders); i++) {
		name = terminfo_folders[i];
		if (*name == '/')
			snprintf(folder, PATH_MAX, "%s", name);
		else if (!home || snprintf(folder, PATH_MAX, "%s/%s", home, name) >= PATH_MAX)
			continue;

		snprintf(entry, sizeof(entry), "%s/%c/%s", folder, *TERM_NAME, TERM_NAME);
		if (!access(entry, R_OK))
			return true;
	}

	return false;
}

void terminal_set_environment(void)
{
	static const char * const of_the_caller[] = { "LINES", "COLUMNS", "COLORTERM", "TERMCAP" };
	char folder[PATH_MAX];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(of_the_caller); i++)
		unsetenv(of_the_caller[i]);

	if (find_terminfo(folder)) {
		setenv("TERMINFO", folder, 1);
		setenv("TERM", TERM_NAME, 1);
		return;
	}

	/* The well-known terminals move down with a newline, which here blanks the row's end. */
	complain("no terminfo entry '%s', so TERM is 'dumb': for full-screen programs, run 'sudo tic tools/system/%s.terminfo' in textlcd's source",
		 TERM_NAME, TERM_NAME);
	setenv("TERM", "dumb", 1);
}
