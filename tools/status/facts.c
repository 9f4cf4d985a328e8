// SPDX-License-Identifier: GPL-2.0-only
/*
 * The machine's name, temperature and load
 */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../common/cli.h"
#include "facts.h"

/* From the first thermal zone that answers */
static int find_temperature(void)
{
	int millidegrees, degrees = NO_TEMPERATURE;
	glob_t zones = {};
	char line[32];
	size_t i;

	glob("/sys/class/thermal/thermal_zone*", 0, NULL, &zones);
	for (i = 0; i < zones.gl_pathc && degrees == NO_TEMPERATURE; i++) {
		read_line(line, sizeof(line), "%s/temp", zones.gl_pathv[i]);
		millidegrees = atoi(line);
		if (*line)
			degrees = (millidegrees + (millidegrees < 0 ? -500 : 500)) / 1000;
	}
	globfree(&zones);

	return degrees;
}

static int find_load(void)
{
	int whole, hundredths;
	char line[32];

	read_line(line, sizeof(line), "/proc/loadavg");

	return sscanf(line, "%d.%2d", &whole, &hundredths) == 2 ? 100 * whole + hundredths : 0;
}

void find_facts(struct facts *facts)
{
	*facts = (struct facts){ .temperature = find_temperature(), .load = find_load() };
	gethostname(facts->name, sizeof(facts->name));
	find_address(facts->address);
}
