// SPDX-License-Identifier: GPL-2.0-only
/*
 * lines.h on libgpiod 2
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
	struct gpiod_line_request *request[LINES_MAX];
	unsigned int offset[LINES_MAX];
	unsigned int count;
};

#include "lines-gpiod.h"

void lines_close(struct lines *lines)
{
	while (lines->count--)
		gpiod_line_request_release(lines->request[lines->count]);
	gpiod_chip_close(lines->chip);
	free(lines);
}

unsigned int lines_describe(struct lines *lines, char label[LINES_NAME_MAX])
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(lines->chip);
	unsigned int count;

	if (!info)
		die("cannot ask about the GPIO chip: %s", strerror(errno));
	snprintf(label, LINES_NAME_MAX, "%s", gpiod_chip_info_get_label(info));
	count = gpiod_chip_info_get_num_lines(info);
	gpiod_chip_info_free(info);

	return count;
}

bool lines_taken(struct lines *lines, unsigned int offset, char user[LINES_NAME_MAX])
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(lines->chip, offset);
	bool taken;

	if (!info)
		die("cannot ask about GPIO %u: %s", offset, strerror(errno));
	snprintf(user, LINES_NAME_MAX, "%s", gpiod_line_info_get_consumer(info) ?: "");
	taken = gpiod_line_info_is_used(info);
	gpiod_line_info_free(info);

	return taken;
}

static struct gpiod_line_config *line_config(unsigned int offset, bool input)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config ||
	    gpiod_line_settings_set_direction(settings, input ? GPIOD_LINE_DIRECTION_INPUT :
								GPIOD_LINE_DIRECTION_OUTPUT) ||
	    (input && gpiod_line_settings_set_bias(settings, GPIOD_LINE_BIAS_PULL_UP)) ||
	    gpiod_line_config_add_line_settings(config, &offset, 1, settings))
		die("cannot describe GPIO %u: %s", offset, strerror(errno));
	gpiod_line_settings_free(settings);

	return config;
}

unsigned int lines_take(struct lines *lines, unsigned int offset)
{
	struct gpiod_request_config *name = gpiod_request_config_new();
	struct gpiod_line_config *config = line_config(offset, false);
	struct gpiod_line_request *request = NULL;

	if (name) {
		gpiod_request_config_set_consumer(name, "lcdwire");
		request = gpiod_chip_request_lines(lines->chip, name, config);
	}
	if (!request)
		die("cannot drive GPIO %u: %s", offset, strerror(errno));

	gpiod_line_config_free(config);
	gpiod_request_config_free(name);
	lines->request[lines->count] = request;
	lines->offset[lines->count] = offset;

	return lines->count++;
}

void lines_set(struct lines *lines, unsigned int index, bool level)
{
	if (gpiod_line_request_set_value(lines->request[index], lines->offset[index],
					 level ? GPIOD_LINE_VALUE_ACTIVE :
						 GPIOD_LINE_VALUE_INACTIVE))
		die("cannot set a line: %s", strerror(errno));
}

void lines_turn(struct lines *lines, unsigned int index, bool input)
{
	struct gpiod_line_config *config = line_config(lines->offset[index], input);

	if (gpiod_line_request_reconfigure_lines(lines->request[index], config))
		die("cannot turn a line round: %s", strerror(errno));
	gpiod_line_config_free(config);
}

bool lines_get(struct lines *lines, unsigned int index)
{
	int level = gpiod_line_request_get_value(lines->request[index], lines->offset[index]);

	if (level < 0)
		die("cannot read a line: %s", strerror(errno));

	return level;
}
