// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl key
 */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

/* As timeout(1) */
#define EXIT_TIMED_OUT	124

void cmd_key(const struct call *call)
{
	const char *timeout = call->option[OPT_TIMEOUT];
	long long left, end = timeout ? now_ms() + parse_seconds("timeout", timeout, 1) : LLONG_MAX;
	struct pollfd source = { .events = POLLIN };
	char problem[PROBLEM_MAX];
	struct panel panel;
	unsigned int code;

	panel_open(&panel, device_named(call), false);
	panel_need(&panel, TEXTLCD_CAP_KEYS);
	source.fd = keys_open(&panel, problem);
	if (source.fd < 0)
		die("%s", problem);

	while (!(code = keys_next(source.fd))) {
		left = end - now_ms();
		if (left <= 0)
			exit(EXIT_TIMED_OUT);
		poll(&source, 1, left < INT_MAX ? left : INT_MAX);
	}

	if (key_of(code))
		puts(key_of(code)->name);
	else
		printf("%u\n", code);
}
