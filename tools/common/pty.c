// SPDX-License-Identifier: GPL-2.0-only
/*
 * Opening a pseudo-terminal
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "pty.h"

void pty_open(struct pty *pty)
{
	pty->theirs = -1;
	pty->ours = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (pty->ours >= 0 && !grantpt(pty->ours) && !unlockpt(pty->ours) &&
	    !ptsname_r(pty->ours, pty->path, sizeof(pty->path)))
		pty->theirs = open(pty->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (pty->theirs < 0)
		die("cannot open a pseudo-terminal: %s; is /dev/pts mounted?", strerror(errno));
}
