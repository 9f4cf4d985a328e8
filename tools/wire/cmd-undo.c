// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdwire undo: takes back what setup wrote to config.txt
 */
#include <getopt.h>
#include <stdio.h>

#include "describe/spec.h"
#include "lcdwire.h"

static const char help[] =
	"Usage: lcdwire undo [--config FILE]\n\n"
	"Removes the panels that 'lcdwire setup' added to config.txt, enables the lines\n"
	"that it disabled, and unloads the overlays. Your own edits stay.\n\n"
	"Options:\n"
	"      --config FILE  edit FILE (default: config.txt in /boot/firmware, or /boot)\n"
	"  -h, --help         this help\n";

void config_undo(const char *named)
{
	const char *path = config_find(named);
	struct config_change *change;

	if (!path)
		die("no config.txt in /boot/firmware or /boot: name it with --config");

	change = config_plan_undo(path);
	config_write(change);
	fputs(change->summary, stdout);
	if (change->needed)
		config_unload(change->gone);
	config_free(change);
}

int cmd_undo(int argc, char **argv)
{
	static const struct option options[] = {
		{ "config", required_argument, NULL, 'f' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *named = NULL;
	int option;

	while ((option = getopt_long(argc, argv, ":h", options, NULL)) >= 0) {
		if (option == 'h') {
			fputs(help, stdout);
			return finish_output();
		}
		if (option != 'f')
			die_usage("%s option '%s': see 'lcdwire undo --help'",
				  option == ':' ? "no value for" : "unknown", argv[optind - 1]);
		named = optarg;
	}
	if (optind < argc)
		die_usage("unexpected '%s': see 'lcdwire undo --help'", argv[optind]);

	config_undo(named);

	return finish_output();
}
