/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdwire setup
 */
#ifndef SETUP_H
#define SETUP_H

int cmd_setup(int argc, char **argv);

#endif /* SETUP_H */
