/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Making a panel's description last: config.txt, the running system, and other boards
 *
 *	path = config_choose(option, pick);
 *	if (!path)
 *		config_print_elsewhere(&panel, bus);
 *	else if (change = config_plan(path, &panel), !change->needed || consent(change->summary))
 *		config_write(change), config_load(&panel, change, node, sizeof(node));
 *
 * Whatever goes wrong with the file ends the program with a message, and leaves the file alone.
 */
#ifndef BOOT_H
#define BOOT_H

#include "../../common/cli.h"

/* A test puts /boot and /dev elsewhere. */
#ifndef CONFIG_ROOT
#define CONFIG_ROOT	""
#endif

/*
 * A panel always replaces any that has its address or one of its pins. If setup has written
 * none such, it corrects the one that setup wrote last, unless it is a @further panel.
 */
struct config_panel {
	const char *overlay;		/* "textlcd-backpack" */
	const char * const *parameter;	/* "addr=0x3f", "linear", ... */
	unsigned int parameters;
	bool further;
};

struct config_change {
	bool needed;		/* false if the file says this already */
	char *summary;		/* whole lines for the user: what is added, removed and disabled */
	/*
	 * The lines of a panel at another address or on other pins that would go only because
	 * @further is false, or NULL. Ask whether it stays; if so, plan again with @further.
	 */
	char *displaced;

	/* private */
	char *folder, *gone;
	struct config_rewrite *rewrite;
	unsigned int rewrites;
};

/* files.c. Returns @named if it is not NULL, and NULL on a board with no config.txt. */
const char *config_find(const char *named);

/*
 * choose.c. Like config_find(), but returns the file for the user's own lines, which may be an
 * included one. If several could be, it lists them, and @pick returns a number from 1 to @count.
 * With no @pick it then exits.
 */
const char *config_choose(const char *named, unsigned int (*pick)(unsigned int count));

/* overlayroot.c. Says so if the next boot will forget an installation. */
void config_warn_of_overlayroot(void);

/* plan.c. The lines go into the file at @path, whatever a comment says. */
char *spec_of(const struct config_panel *panel);
struct config_change *config_plan(const char *path, const struct config_panel *panel);
/* Switches the header's I2C bus on from the next boot, with a line that undo leaves. */
struct config_change *config_plan_bus(const char *path);
struct config_change *config_plan_undo(const char *path);
void config_free(struct config_change *change);

/* write.c */
void config_write(const struct config_change *change);

/*
 * load.c. Unloads what @change replaces, loads the panel's overlay, and returns true with
 * the new device's path in @node. Otherwise it prints why, tells the user to reboot, and returns
 * false. Close the panel's GPIO lines and i2c-dev file first.
 */
bool config_load(const struct config_panel *panel, const struct config_change *change,
		 char *node, size_t size);
void config_unload(const char *specs);

/* elsewhere.c. Prints what a board with no config.txt needs. @bus: N of i2c-N, or -1. */
void config_print_elsewhere(const struct config_panel *panel, int bus);

#endif /* BOOT_H */
