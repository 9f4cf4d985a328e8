// SPDX-License-Identifier: GPL-2.0-only
/*
 * FAT has no journal, so the order in which its sectors reach the card is all the safety there
 * is. Linux's vfat writes a file's directory entry when the file is synced, and entries that were
 * added or deleted when the folder is. Either then writes the table of clusters, as it stands.
 * It frees a file's clusters when the file's last name and last descriptor have gone.
 *
 * In the order below, no file's entry on the card ever leads to a free cluster, or shares one
 * with another entry. A power cut may still leave clusters that belong to no file.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/cli.h"
#include "new-file.h"

#define TEMPORARY	".lcdwire-new"

char *folder_of(const char *path)
{
	const char *slash = strrchr(path, '/');
	char *folder = NULL;

	append(&folder, "%.*s", slash ? (int)(slash + 1 - path) : 2, slash ? path : "./");

	return folder;
}

static int open_folder(const char *path)
{
	char *folder = folder_of(path);
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	free(folder);

	return fd;
}

/* Keeps a file's clusters from being freed. */
static int hold(const char *path)
{
	return open(path, O_PATH | O_NOFOLLOW | O_CLOEXEC);
}

/* Only syncfs() writes FAT's count of free clusters, and only fsync() empties the card's cache. */
static bool let_go(int held, int folder)
{
	if (held >= 0)
		close(held);

	return !syncfs(folder) && !fsync(folder);
}

bool remove_file(const char *path)
{
	int folder, held = hold(path);
	bool done;

	if (held < 0)
		return errno == ENOENT;

	folder = open_folder(path);
	done = folder >= 0 && !unlink(path) && !fsync(folder);
	if (done)
		done = let_go(held, folder);
	else
		close(held);
	if (folder >= 0)
		close(folder);

	return done;
}

/* A file system that is never written, such as squashfs, has no fsync(). */
bool sync_file(const char *path)
{
	int folder = open_folder(path), fd = open(path, O_RDONLY | O_CLOEXEC);
	bool done = folder >= 0 && fd >= 0 &&
		    ((!fsync(folder) && !fsync(fd) && let_go(-1, folder)) ||
		     errno == EINVAL || errno == EROFS);

	if (fd >= 0)
		close(fd);
	if (folder >= 0)
		close(folder);

	return done;
}

static void release(struct new_file *f)
{
	if (f->folder >= 0)
		close(f->folder);
	free(f->path);
	free(f->temporary);
}

void new_file_drop(struct new_file *f)
{
	int error = errno;

	if (f->fd >= 0) {
		close(f->fd);
		remove_file(f->temporary);
	}
	release(f);
	errno = error;
}

static bool fill(int fd, const char *bytes, size_t len, const struct stat *like)
{
	ssize_t done;

	/* FAT takes owner and mode from how it is mounted, and may refuse both. */
	if (like && fchown(fd, like->st_uid, like->st_gid) && errno == EIO)
		return false;
	if (fchmod(fd, like ? like->st_mode & 0777 : 0644) && errno == EIO)
		return false;

	for (; len; bytes += done, len -= done) {
		done = write(fd, bytes, len);
		if (done < 0)
			return false;
	}

	return true;
}

bool new_file_write(struct new_file *f, const char *path, const void *bytes, size_t len,
		    const struct stat *like)
{
	*f = (struct new_file){ .fd = -1 };
	append(&f->path, "%s", path);
	append(&f->temporary, "%s" TEMPORARY, path);

	f->folder = open_folder(path);
	if (f->folder >= 0 && remove_file(f->temporary))
		f->fd = open(f->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);

	/* The clusters are marked as used before the entry leads to them. */
	if (f->fd >= 0 && fill(f->fd, bytes, len, like) && !fsync(f->folder) && !fsync(f->fd))
		return true;
	new_file_drop(f);

	return false;
}

bool new_file_commit(struct new_file *f)
{
	int old = hold(f->path);

	if ((old < 0 && errno != ENOENT) || rename(f->temporary, f->path)) {
		new_file_drop(f);
		if (old >= 0)
			close(old);
		return false;
	}

	/* The temporary entry goes. Then one sector's write gives the name its new clusters. */
	if (fsync(f->folder) || fsync(f->fd) || !let_go(old, f->folder))
		complain("'%s' is changed, but may not be on the disk yet: %s", f->path,
			 strerror(errno));
	close(f->fd);
	release(f);

	return true;
}
