/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Named values on standard output, as the lines "name: value" or as a JSON object
 */
#ifndef REPORT_H
#define REPORT_H

#include <stdbool.h>

/* The caller closes the object. */
struct report {
	bool json;
	unsigned int items;
};

void put_name(struct report *report, const char *name);
void put_string(struct report *report, const char *name, const char *value);
void put_number(struct report *report, const char *name, long value);
void put_switch(struct report *report, const char *name, bool on);
void put_seconds(struct report *report, const char *name, unsigned int ms);

#endif /* REPORT_H */
