// SPDX-License-Identifier: GPL-2.0-only
/*
 * An open panel. On an error, all but panel_try() say what to do, and exit.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../lcdctl.h"

static bool is_number(const char *text)
{
	return *text && !text[strspn(text, "0123456789")];
}

static bool find_path(const char *name, char path[PATH_MAX])
{
	char label[ATTRIBUTE_MAX];
	int number = -1;

	if (strchr(name, '/')) {
		snprintf(path, PATH_MAX, "%s", name);
		return true;
	}

	while ((number = sysfs_next_panel(number)) >= 0) {
		if (sysfs_read(number, "label", label) && *label && !strcmp(label, name)) {
			snprintf(path, PATH_MAX, "/dev/lcd%d", number);
			return true;
		}
	}

	if (is_number(name))
		snprintf(path, PATH_MAX, "/dev/lcd%lu", strtoul(name, NULL, 10));
	else if (!strncmp(name, "lcd", 3) && is_number(name + 3))
		snprintf(path, PATH_MAX, "/dev/%s", name);
	else
		return false;

	return true;
}

/* From the file itself: getgrgid() cannot be linked statically. */
static void group_name(gid_t gid, char name[ATTRIBUTE_MAX])
{
	FILE *file = fopen("/etc/group", "re");
	char *line = NULL;
	unsigned int id;
	size_t size = 0;
	bool found = false;

	while (file && !found && getline(&line, &size, file) > 0)
		found = sscanf(line, "%127[^:]:%*[^:]:%u", name, &id) == 2 && id == gid;
	if (!found)
		snprintf(name, ATTRIBUTE_MAX, "%u", gid);
	free(line);
	if (file)
		fclose(file);
}

static bool explain_no_permission(const char *path, char why[MESSAGE_MAX])
{
	char group[ATTRIBUTE_MAX];
	struct stat st;

	if (stat(path, &st) || !st.st_gid || !(st.st_mode & 0020))
		return explain(why, "no permission for '%s': it is root's alone; use sudo, or install textlcd's udev rule",
			       path);

	group_name(st.st_gid, group);

	return explain(why, "no permission for '%s': join the group with 'sudo adduser $USER %s', and log in again",
		       path, group);
}

/* Returns false if there is no panel to open. @why, unless it is NULL, then gets a message. */
bool panel_try_open(struct panel *panel, const struct call *call, bool write, char *why)
{
	const char *name = call->device ?: getenv("LCD_DEVICE");

	if (!name || (!*name && !call->device))
		name = "0";
	*panel = (struct panel){ .fd = -1, .writable = write };
	if (!find_path(name, panel->path))
		return why && explain_no_panel(name, why);

	/* Not blocking, in case the path is that of a pipe or a serial port. */
	panel->fd =
		open(panel->path, (write ? O_RDWR : O_RDONLY) | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (panel->fd < 0 && (errno == ENOENT || errno == ENXIO || errno == ENODEV))
		return why && explain_no_panel(panel->path, why);
	if (panel->fd < 0 && errno == EACCES)
		return why && explain_no_permission(panel->path, why);
	if (panel->fd < 0)
		return why && explain(why, "cannot open '%s': %s", panel->path, strerror(errno));

	if (ioctl(panel->fd, TEXTLCD_GET_INFO, &panel->info)) {
		close(panel->fd);
		panel->fd = -1;
		return why && explain(why, "'%s' is not a panel: see 'lcdctl list'; a '>' before the driver was loaded leaves a plain file, to be removed",
				      panel->path);
	}
	fcntl(panel->fd, F_SETFL, 0);

	return true;
}

void panel_open(struct panel *panel, const struct call *call, bool write)
{
	char why[MESSAGE_MAX];

	if (!panel_try_open(panel, call, write, why))
		die("%s", why);
}

void die_of_errno(struct panel *panel)
{
	char where[ATTRIBUTE_MAX] = "its GPIO lines";
	int err = errno;
	struct place place = sysfs_place(panel->info.number);

	if (err == ENODEV)
		die("'%s' has gone: its driver was unbound", panel->path);
	if (err == ENOTTY)
		die("the driver that is loaded for '%s' is older than this lcdctl: reboot to load the new one",
		    panel->path);
	if (err == EINVAL || err == EOPNOTSUPP || err == ENOMEM)
		die("'%s' refuses the request: %s", panel->path, strerror(err));

	if (place.i2c)
		snprintf(where, sizeof(where), "i2c-%u at 0x%02x", place.bus, place.addr);
	die("link down for '%s', on %s: %s; check the wiring, and the change will show by itself",
	    panel->path, where, strerror(err));
}

/* Returns false, with errno set, if the driver says no. */
bool panel_try(struct panel *panel, unsigned long request, void *arg)
{
	page_enter(panel);

	return !ioctl(panel->fd, request, arg);
}

void panel_ioctl(struct panel *panel, unsigned long request, void *arg)
{
	if (!panel_try(panel, request, arg))
		die_of_errno(panel);
}

unsigned int panel_get(struct panel *panel, unsigned long request)
{
	__u32 value;

	panel_ioctl(panel, request, &value);

	return value;
}

void panel_set(struct panel *panel, unsigned long request, unsigned int value)
{
	panel_ioctl(panel, request, &value);
}

void panel_write(struct panel *panel, const char *bytes, size_t len)
{
	ssize_t done;

	page_enter(panel);
	for (; len; bytes += done, len -= done) {
		done = write(panel->fd, bytes, len);
		if (done < 0)
			die_of_errno(panel);
	}
}

/* Appends the screen to @text. */
void panel_read(struct panel *panel, struct text *text)
{
	char screen[TEXTLCD_ATOMIC_WRITE];
	ssize_t len;

	page_enter(panel);
	len = pread(panel->fd, screen, sizeof(screen), 0);
	if (len < 0)
		die_of_errno(panel);
	text_append(text, screen, len);
}

/* Until panel_show(), changes neither wait for the glass nor fail with the link. */
void panel_hold(struct panel *panel)
{
	fcntl(panel->fd, F_SETFL, O_NONBLOCK);
}

void panel_show(struct panel *panel)
{
	fcntl(panel->fd, F_SETFL, 0);
	if (fsync(panel->fd))
		die_of_errno(panel);
}

static bool is(const struct panel *panel, const char *controller)
{
	return !strcmp(panel->info.controller, controller);
}

void panel_need(struct panel *panel, unsigned int cap)
{
	char caps[ATTRIBUTE_MAX];
	bool chip_has_it;

	if (panel->info.caps & cap)
		return;

	sysfs_read(panel->info.number, "controller_caps", caps);
	chip_has_it = strtoul(caps, NULL, 16) & cap;

	if (cap == TEXTLCD_CAP_KEYS)
		die("'%s' has no keys: only a keypad plate, with textlcd-mcp23017, has them",
		    panel->path);
	if (cap == TEXTLCD_CAP_COLOR)
		die("'%s' has no colour light: only some AiP31068 modules and keypad plates have one",
		    panel->path);
	if (cap == TEXTLCD_CAP_BACKLIGHT)
		die("'%s' has no backlight control: if it is wired, add %s to the overlay line",
		    panel->path, is(panel, "aip31068") ? "panel= or pin_bl=" : "pin_bl=");
	if (cap == TEXTLCD_CAP_CONTRAST && (is(panel, "aip31068") || is(panel, "ws0010")))
		die("'%s' has no contrast control: the %s has none", panel->path,
		    panel->info.controller);
	if (cap == TEXTLCD_CAP_CONTRAST)
		die("'%s' has no contrast control: %s", panel->path,
		    chip_has_it ? "adjust its external VLCD" : "turn the potentiometer on its pin 3");
	die("'%s' has no icons: %s", panel->path,
	    chip_has_it ? "if its glass has some, add 'icons' to the overlay line" :
			  "only a PCF2119 has them");
}
