// SPDX-License-Identifier: GPL-2.0-only
/*
 * Named values, for people or as JSON
 */
#include <stdio.h>
#include <string.h>

#include "report.h"

void put_name(struct report *report, const char *name)
{
	if (report->json)
		printf("%s\"%s\": ", report->items ? ", " : "{", name);
	else
		printf("%s%s: ", report->items ? "\n" : "", name);
	report->items++;
}

void put_string(struct report *report, const char *name, const char *value)
{
	put_name(report, name);
	if (!report->json) {
		fputs(value, stdout);
		return;
	}

	putchar('"');
	for (; *value; value++)
		printf(strchr("\"\\", *value) || (unsigned char)*value < ' ' ? "\\u%04x" : "%c",
		       *value);
	putchar('"');
}

void put_number(struct report *report, const char *name, long value)
{
	put_name(report, name);
	printf("%ld", value);
}

void put_switch(struct report *report, const char *name, bool on)
{
	put_name(report, name);
	fputs(report->json ? (on ? "true" : "false") : (on ? "on" : "off"), stdout);
}

void put_seconds(struct report *report, const char *name, unsigned int ms)
{
	put_name(report, name);
	printf("%.10g", ms / 1000.0);
}
