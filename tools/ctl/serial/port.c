// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pseudo-terminal of lcdctl serial, and the link by which clients find it
 */
#define _GNU_SOURCE
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/time.h>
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

/* A terminal that is younger than the link has only taken the number of the one that it was for. */
static bool is_in_use(const char *path, const char *terminal)
{
	struct stat link, node;

	if (!strcmp(terminal, port_path) || stat(terminal, &node) || lstat(path, &link))
		return false;

	return node.st_ctim.tv_sec != link.st_mtim.tv_sec ?
	       node.st_ctim.tv_sec < link.st_mtim.tv_sec :
	       node.st_ctim.tv_nsec <= link.st_mtim.tv_nsec;
}

/* Only a link to a terminal that has gone is replaced, as a killed lcdctl serial leaves. */
static void make_link(const char *path)
{
	const char *old = read_link(path);

	if (!strncmp(old, PTS, strlen(PTS))) {
		if (is_in_use(path, old))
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

	/* That has made the terminal look younger; see is_in_use(). */
	if (link_path)
		lutimes(link_path, NULL);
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

/* Returns a file that is readable when a client has closed the port, or -1. */
int port_watch(const struct pty *port)
{
	int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);

	if (fd >= 0)
		inotify_add_watch(fd, port->path, IN_CLOSE);

	return fd;
}

/* A real port forgets a claim to be exclusive at its last close, which here never comes. */
void port_closed(const struct pty *port, int watch)
{
	char events[16 * sizeof(struct inotify_event)];

	while (read(watch, events, sizeof(events)) > 0)
		;
	ioctl(port->theirs, TIOCNXCL);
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
