/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is the same on libgpiod 1.6 and 2. The one lines-gpiodN.c that is built includes this,
 * after its own struct lines.
 */
#ifndef LINES_GPIOD_H
#define LINES_GPIOD_H

struct lines *lines_open(const char *path)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct lines *lines;

	if (!chip)
		return NULL;
	lines = must_realloc(NULL, sizeof(*lines));
	*lines = (struct lines){ .chip = chip };

	return lines;
}

#endif /* LINES_GPIOD_H */
