/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdctl run
 */
#ifndef RUN_H
#define RUN_H

#include "../call/call.h"

void cmd_run(const struct call *call);

#endif /* RUN_H */
