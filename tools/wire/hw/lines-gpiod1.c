// SPDX-License-Identifier: GPL-2.0-only
/*
 * lines.h on libgpiod 1.6
 */
#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/cli.h"
#include "lines.h"

struct lines {
	struct gpiod_chip *chip;
	struct gpiod_line *line[LINES_MAX];
	unsigned int count;
};

#include "lines-gpiod.h"

void lines_close(struct lines *lines)
{
	gpiod_chip_close(lines->chip);
	free(lines);
}

unsigned int lines_describe(struct lines *lines, char label[LINES_NAME_MAX])
{
	snprintf(label, LINES_NAME_MAX, "%s", gpiod_chip_label(lines->chip));

	return gpiod_chip_num_lines(lines->chip);
}

bool lines_taken(struct lines *lines, unsigned int offset, char user[LINES_NAME_MAX])
{
	struct gpiod_line *line = gpiod_chip_get_line(lines->chip, offset);

	if (!line)
		die("cannot ask about GPIO %u: %s", offset, strerror(errno));
	snprintf(user, LINES_NAME_MAX, "%s", gpiod_line_consumer(line) ?: "");

	return gpiod_line_is_used(line);
}

unsigned int lines_take(struct lines *lines, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(lines->chip, offset);

	if (!line || gpiod_line_request_output(line, "lcdwire", 0))
		die("cannot drive GPIO %u: %s", offset, strerror(errno));
	lines->line[lines->count] = line;

	return lines->count++;
}

void lines_set(struct lines *lines, unsigned int index, bool level)
{
	if (gpiod_line_set_value(lines->line[index], level))
		die("cannot set a line: %s", strerror(errno));
}

void lines_turn(struct lines *lines, unsigned int index, bool input)
{
	if (gpiod_line_set_config(lines->line[index], input ? GPIOD_LINE_REQUEST_DIRECTION_INPUT :
							      GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
				  input ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP : 0, 0))
		die("cannot turn a line round: %s", strerror(errno));
}

bool lines_get(struct lines *lines, unsigned int index)
{
	int level = gpiod_line_get_value(lines->line[index]);

	if (level < 0)
		die("cannot read a line: %s", strerror(errno));

	return level;
}
