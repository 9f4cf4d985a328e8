// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's log
 */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

static char log_text[1 << 16];
static size_t log_len;
static int log_fd = -1;

void log_mark(void)
{
	if (log_fd < 0)
		log_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (lseek(log_fd, 0, SEEK_END) < 0)
		bail("cannot read the kernel's log");
	log_len = 0;
	*log_text = 0;
}

int log_count(const char *text)
{
	const char *at = log_text;
	int count = 0;
	ssize_t len;

	while ((len = read(log_fd, log_text + log_len, sizeof(log_text) - 1 - log_len)) > 0)
		log_len += len;
	log_text[log_len] = 0;

	for (; (at = strstr(at, text)); at++)
		count++;

	return count;
}

/* Warnings and the sanitizers' reports. The runner also looks for them on the console. */
int log_reports(void)
{
	return log_count("WARNING:") + log_count("BUG:") + log_count("UBSAN:");
}
