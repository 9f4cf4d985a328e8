/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdctl serial
 */
#ifndef SERIAL_H
#define SERIAL_H

#include "../call/call.h"

void cmd_serial(const struct call *call);

#endif /* SERIAL_H */
