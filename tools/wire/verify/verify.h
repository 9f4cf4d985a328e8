/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VERIFY_H
#define VERIFY_H

int cmd_verify(int argc, char **argv);

#endif /* VERIFY_H */
