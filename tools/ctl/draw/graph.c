// SPDX-License-Identifier: GPL-2.0-only
/*
 * Graphs, in the block elements of the driver's own font
 */
#include <math.h>

#include "draw.h"

#define CELL_DOTS	8
#define LOWEST_BLOCK	0x2581

/* From 0 to 1. With no range at all, a level line at half height says most, unless it is 0. */
static double share(const struct graph *graph, double low, double high, double value)
{
	if (isnan(value))
		return 0;
	if (high <= low && isnan(graph->min) && isnan(graph->max))
		return value ? 0.5 : 0;
	if (high <= low)
		return isnan(graph->min);
	if (value <= low || value >= high)
		return value >= high;

	/* Halved, so that no difference overflows. */
	return high / 2 > low / 2 ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5;
}

void graph_rows(const struct graph *graph, const double *values, unsigned int count,
		struct text rows[DRAW_ROWS])
{
	double low = INFINITY, high = -INFINITY;
	unsigned int i, row;
	int dots;

	for (i = 0; i < count; i++) {
		low = values[i] < low ? values[i] : low;
		high = values[i] > high ? values[i] : high;
	}
	low = isnan(graph->min) ? low : graph->min;
	high = isnan(graph->max) ? high : graph->max;

	for (i = 0; i < count; i++) {
		dots = share(graph, low, high, values[i]) * graph->height * CELL_DOTS + 0.5;
		for (row = graph->height; row--; dots -= CELL_DOTS)
			text_append_char(&rows[row], dots <= 0 ? ' ' :
					 LOWEST_BLOCK - 1 + (dots < CELL_DOTS ? dots : CELL_DOTS));
	}
}
