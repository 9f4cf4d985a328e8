// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands' input: files, text, and words of the command line
 */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "call.h"

/* Waits for some bytes, even if another program has made the file non-blocking. 0 is its end. */
size_t read_some(int fd, const char *name, char *bytes, size_t size)
{
	ssize_t len;

	while ((len = read(fd, bytes, size)) < 0) {
		if (errno != EAGAIN && errno != EINTR)
			die("cannot read '%s': %s", name, strerror(errno));
		poll(&(struct pollfd){ .fd = fd, .events = POLLIN }, 1, -1);
	}

	return len;
}

/* Exits as soon as the file proves longer than @limit. A @path of "-" is standard input. */
void read_file(const char *path, size_t limit, struct text *text)
{
	bool piped = !strcmp(path, "-");
	const char *name = piped ? "standard input" : path;
	int fd = piped ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	char block[BUFSIZ];
	size_t len;

	if (fd < 0)
		die("cannot read '%s': %s", name, strerror(errno));

	*text = (struct text){};
	do {
		len = read_some(fd, name, block, sizeof(block));
		text_append(text, block, len);
		if (text->len > limit)
			die("'%s' is too large: the limit is %zu KiB", name, limit >> 10);
	} while (len);

	if (!piped)
		close(fd);
}

/* Gets the text to show: the arguments joined by spaces, or standard input if there are none. */
void read_text(const struct call *call, struct text *text)
{
	char problem[PROBLEM_MAX];
	struct text raw = {};
	int i;

	if (!call->args)
		read_file("-", TEXT_MAX, &raw);
	/* Start the arguments with a UTF-8 byte-order mark, so they are not taken for UTF-16. */
	for (i = 0; i < call->args; i++) {
		text_append_char(&raw, i ? ' ' : 0xfeff);
		text_append(&raw, call->arg[i], strlen(call->arg[i]));
	}

	if (!text_decode(raw.bytes, raw.len, text, problem))
		die("cannot use standard input: %s", problem);
	free(raw.bytes);
}

/* No percentage reaches 1,000, so a comma is a decimal one. */
double parse_percent(const char *text)
{
	struct number n;
	double percent = read_option(text, "%", &n);

	if (!(percent >= 0 && percent <= 100))
		die_usage("invalid percentage '%s': use 0 to 100", text);

	return percent;
}

/* Returns milliseconds. A time too short for those counts as one, since 0 may mean never. */
unsigned int parse_seconds(const char *what, const char *text, unsigned int least_ms)
{
	struct number n;
	double ms = read_option(text, "", &n) * 1000;

	if (ms > 0 && n.may_group && n.mark == ',')
		die_usage("ambiguous %s '%s': write %g or %.0f", what, text, ms / 1000, ms);
	if (!(ms >= least_ms && ms <= TEXTLCD_MAX_MS))
		die_usage("invalid %s '%s': use %g to %u seconds", what, text, least_ms / 1000.0,
			  TEXTLCD_MAX_MS / 1000);

	return ms && ms < 1 ? 1 : ms + 0.5;
}

/* The index of @text among @words, in any letter case, or -1. */
int parse_word(const char *text, const char * const *words, int count)
{
	while (count-- && strcasecmp(text, words[count]))
		;

	return count;
}

bool parse_switch(const char *what, const char *text)
{
	if (strcasecmp(text, "on") && strcasecmp(text, "off"))
		die_usage("invalid %s '%s': use on or off", what, text);

	return !strcasecmp(text, "on");
}
