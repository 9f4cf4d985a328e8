// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a planned change of the boot files, with a backup of each
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "files.h"

#define ORIGINAL	".before-lcdwire"	/* written once */
#define PREVIOUS	".lcdwire-previous"	/* from before the latest of the later edits */

/* A power cut can leave a backup empty while it is made. It is then made again. */
static bool has_original(const struct config_rewrite *r)
{
	char *path = NULL;
	struct stat st;
	bool found;

	append(&path, "%s" ORIGINAL, r->path);
	found = !stat(path, &st);
	if (!found && errno != ENOENT)
		boot_fail("read", path);
	free(path);

	return found && (st.st_size || strstr(r->before, "# lcdwire: "));
}

static void back_up(const struct config_rewrite *r)
{
	struct new_file new;
	char *path = NULL;

	append(&path, "%s%s", r->path, has_original(r) ? PREVIOUS : ORIGINAL);
	if (!new_file_write(&new, path, r->before, strlen(r->before),
			    r->st.st_mode ? &r->st : NULL) ||
	    !new_file_commit(&new))
		boot_fail("write", path);
	free(path);
}

time_t config_backup_time(const char *path)
{
	static const char * const endings[] = { ORIGINAL, PREVIOUS };
	char *inside = boot_resolve(path), *real = realpath(inside, NULL), *backup;
	time_t latest = 0;
	struct stat st;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(endings); i++) {
		backup = NULL;
		append(&backup, "%s%s", real ?: inside, endings[i]);
		if (!lstat(backup, &st) && st.st_mtime > latest)
			latest = st.st_mtime;
		free(backup);
	}
	free(inside);
	free(real);

	return latest;
}

static void check_unchanged(struct config_rewrite *r)
{
	size_t len;
	char *now = boot_read(r->path, true, &len, &r->st);

	if (len != strlen(now) || strcmp(now, r->before))
		die("'%s' was edited in the meantime: try again" UNCHANGED, r->path);
	free(now);
}

/* The lock is on the folder, because the files are replaced. */
static int lock(const struct config_change *change)
{
	int fd = open(change->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0)
		boot_fail("open", change->folder);
	if (flock(fd, LOCK_EX | LOCK_NB)) {
		if (errno == EWOULDBLOCK)
			die("another program is changing '%s': try again" UNCHANGED,
			    change->rewrite->path);
		boot_fail("lock", change->folder);
	}

	return fd;
}

/* All files are written before any is replaced, so that a full partition changes none. */
static void replace_all(struct config_rewrite *first, struct config_rewrite *end)
{
	struct config_rewrite *r, *other;

	for (r = first; r < end; r++) {
		if (new_file_write(&r->new, r->path, r->after, strlen(r->after),
				   r->st.st_mode ? &r->st : NULL))
			continue;
		for (other = first; other < r; other++)
			new_file_drop(&other->new);
		boot_fail("write", r->path);
	}

	for (r = first; r < end; r++) {
		if (new_file_commit(&r->new))
			continue;
		for (other = r + 1; other < end; other++)
			new_file_drop(&other->new);
		if (r == first)
			boot_fail("write", r->path);
		die("cannot write '%s': %s; only '%s' was changed, so try again", r->path,
		    strerror(errno), first->path);
	}
}

void config_write(const struct config_change *change)
{
	struct config_rewrite *r, *end = change->rewrite + change->rewrites;
	sigset_t all, old;
	int fd;

	if (!change->needed)
		return;

	fd = lock(change);
	for (r = change->rewrite; r < end; r++)
		check_unchanged(r);

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &old);
	for (r = change->rewrite; r < end; r++)
		if (r->back_up)
			back_up(r);
	replace_all(change->rewrite, end);
	sigprocmask(SIG_SETMASK, &old, NULL);
	close(fd);
}
