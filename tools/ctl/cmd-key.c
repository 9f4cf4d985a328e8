// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl key
 */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"

/* As timeout(1) */
#define EXIT_TIMED_OUT	124

/* The user's own devices need no panel. A plate's keys count beside them. */
static void open_keys(struct keys *keys, const struct call *call)
{
	char problem[PROBLEM_MAX];
	struct panel panel;

	keys_init(keys, call->input, call->inputs);
	if (!keys_open(keys, problem))
		die("%s", problem);

	if (!panel_try_open(&panel, device_named(call), false, problem)) {
		if (!call->inputs || call->device)
			die("%s", problem);
		return;
	}
	if (!call->inputs)
		panel_need(&panel, TEXTLCD_CAP_KEYS);
	if ((panel.info.caps & TEXTLCD_CAP_KEYS) && !keys_add_plate(keys, &panel, problem))
		die("%s", problem);
}

/* With @follow it ends when the reader has gone, so that a loop that breaks does not wait. */
static int wait_for_key(struct keys *keys, long long end, bool follow)
{
	struct pollfd source[] = {
		{ .fd = keys->fd, .events = POLLIN },
		{ .fd = follow ? STDOUT_FILENO : -1 },
	};
	char problem[PROBLEM_MAX];
	long long left;
	int code;

	while (!(code = keys_next(keys, problem))) {
		if (source[1].revents)
			exit(EXIT_SUCCESS);
		finish_output();

		left = end - now_ms();
		if (left <= 0)
			exit(EXIT_TIMED_OUT);
		poll(source, ARRAY_SIZE(source), left < INT_MAX ? left : INT_MAX);
	}
	if (code < 0)
		die("%s", problem);

	return code;
}

void cmd_key(const struct call *call)
{
	const char *timeout = call->option[OPT_TIMEOUT];
	unsigned int ms = timeout ? parse_seconds("timeout", timeout, 1) : 0;
	bool follow = call->option[OPT_FOLLOW];
	struct keys keys;
	int code;

	open_keys(&keys, call);
	do {
		code = wait_for_key(&keys, timeout ? now_ms() + ms : LLONG_MAX, follow);
		if (key_of(code))
			puts(key_of(code)->name);
		else
			printf("%d\n", code);
	} while (follow);
}
