/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The serial port that clients open
 */
#ifndef PORT_H
#define PORT_H

#include "../../common/pty.h"
#include "../../panel/panel.h"

void port_open(struct pty *port, const struct panel *panel, const char *link);
void port_share(const struct pty *port, const struct panel *panel);
int port_watch(const struct pty *port);
void port_closed(const struct pty *port, int watch);
void port_forget(const struct pty *port);
void port_send(const struct pty *port, const void *bytes, size_t len);

#endif /* PORT_H */
