// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fields: a part of one row. The driver counts their cells, clips and aligns.
 */
#include <stdint.h>

#include "../lcdctl.h"

void field_from_options(struct panel *panel, const struct call *call,
			struct textlcd_field *field)
{
	static const char * const aligns[] = { "left", "center", "right" };
	const char * const *option = call->option;
	int align = parse_word(option[OPT_ALIGN] ?: aligns[0], aligns, ARRAY_SIZE(aligns));

	if (align < 0)
		die_usage("invalid alignment '%s': use left, center or right", option[OPT_ALIGN]);
	if (!option[OPT_ROW] && (option[OPT_COL] || option[OPT_WIDTH]))
		die_usage("--col and --width describe a field: give its --row too");

	*field = (struct textlcd_field){ .align = align };
	field->row = parse_number("row", option[OPT_ROW] ?: "0", 0, panel->info.rows - 1);
	field->col = parse_number("column", option[OPT_COL] ?: "0", 0, panel->info.cols - 1);
	field->width = panel->info.cols - field->col;
	if (option[OPT_WIDTH])
		field->width = parse_number("width", option[OPT_WIDTH], 1, field->width);
}

/* Returns the cells that the text takes. Text past the driver's limit is past any row. */
unsigned int field_fill(struct panel *panel, struct textlcd_field field, const char *text,
			size_t len)
{
	field.text = (uintptr_t)text;
	field.len = len < TEXTLCD_ATOMIC_WRITE ? len : TEXTLCD_ATOMIC_WRITE;
	panel_ioctl(panel, TEXTLCD_SET_FIELD, &field);

	return field.cells;
}
