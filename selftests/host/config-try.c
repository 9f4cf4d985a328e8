// SPDX-License-Identifier: GPL-2.0-only
/*
 * The end of "lcdwire setup" for a panel that is given, with /boot and /dev in the current folder
 *
 * usage: config-try plan|write|further|load|late OVERLAY [PARAMETER...]
 *        config-try undo|overlays [ARGUMENT...]
 *
 * $CONFIG stands for --config. "late" waits for a line of input between planning and writing.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../tools/common/cli.h"
#include "../../tools/wire/boot/boot.h"
#include "../../tools/wire/lcdwire.h"

#define BUS	3

static void set_up(const char *mode, const char *path, const struct config_panel *panel)
{
	struct config_change *change = config_plan(path, panel);
	char node[64];

	printf("%s%s%s", change->summary, change->displaced ? "displaced:\n" : "",
	       change->displaced ?: "");
	fflush(stdout);
	if (!strcmp(mode, "late"))
		getchar();
	if (strcmp(mode, "plan"))
		config_write(change);
	if (!strcmp(mode, "load") && config_load(panel, change, node, sizeof(node)))
		printf("node %s\n", node);
	config_free(change);
}

int main(int argc, const char **argv)
{
	struct config_panel panel = {
		argv[2], argv + 3, argc - 3, !strcmp(argv[1], "further")
	};
	const char *named = getenv("CONFIG");

	if (!strcmp(argv[1], "undo"))
		return cmd_undo(argc - 1, (char **)argv + 1);
	if (!strcmp(argv[1], "overlays"))
		return cmd_overlays(argc - 1, (char **)argv + 1);
	if (config_find(named))
		set_up(argv[1], config_find(named), &panel);
	else
		config_print_elsewhere(&panel, BUS);

	return finish_output();
}
