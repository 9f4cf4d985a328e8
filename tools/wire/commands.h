/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The commands that have options of their own. Each is called as main() is.
 */
#ifndef COMMANDS_H
#define COMMANDS_H

int cmd_detect(int argc, char **argv);
int cmd_overlays(int argc, char **argv);
int cmd_undo(int argc, char **argv);

#endif /* COMMANDS_H */
