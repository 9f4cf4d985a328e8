// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pseudo-terminal of lcdctl serial, and the link by which clients find it
 */
#define _GNU_SOURCE
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "port.h"

#define PTS	"/dev/pts/"

static const char *link_path, *port_path;

static const char *read_link(const char *path)
{
	static char target[PATH_MAX];
	ssize_t len = readlink(path, target, sizeof(target) - 1);

	target[len > 0 ? len : 0] = 0;

	return target;
}

static void remove_link(void)
{
	if (!strcmp(read_link(link_path), port_path))
		unlink(link_path);
}

/* Only a link to a terminal that has gone is replaced, as a killed lcdctl serial leaves. */
static void make_link(const char *path)
{
	const char *old = read_link(path);

	if (!strncmp(old, PTS, strlen(PTS))) {
		if (strcmp(old, port_path) && !access(old, F_OK))
			die("'%s' leads to %s, which is in use: stop its program, or remove the link",
			    path, old);
		unlink(path);
	}

	if (symlink(port_path, path))
		die("cannot make the link '%s': %s", path, strerror(errno));
	link_path = path;
	atexit(remove_link);
}

/* Whoever may write to the panel as a member of its group may use the port. */
void port_share(const struct pty *port, const struct panel *panel)
{
	struct stat node;

	if (!fstat(panel->fd, &node) && (node.st_mode & 0020) &&
	    !fchown(port->theirs, -1, node.st_gid))
		fchmod(port->theirs, 0660);
}

/* The client's end stays open here too, so that clients can come and go unnoticed. */
void port_open(struct pty *port, const struct panel *panel, const char *link)
{
	struct termios raw;

	pty_open(port);
	port_path = port->path;
	if (tcgetattr(port->theirs, &raw))
		die("cannot set up '%s': %s", port_path, strerror(errno));

	cfmakeraw(&raw);
	tcsetattr(port->theirs, TCSANOW, &raw);
	port_share(port, panel);
	make_link(link);
}

/* Throws away what no client has read. */
void port_forget(const struct pty *port)
{
	tcflush(port->theirs, TCIFLUSH);
}

/* As on a wire, what nobody reads is lost once the buffer is full. */
void port_send(const struct pty *port, const void *bytes, size_t len)
{
	if (len && write(port->ours, bytes, len) < 0 && errno != EAGAIN)
		die("cannot write to '%s': %s", port_path, strerror(errno));
}
