/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A pseudo-terminal, of which the program keeps both ends open
 */
#ifndef PTY_H
#define PTY_H

struct pty {
	int ours;	/* which does not block */
	int theirs;
	char path[32];	/* of their end */
};

/* Exits if there is none to be had. */
void pty_open(struct pty *pty);

#endif /* PTY_H */
