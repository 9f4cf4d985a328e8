// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver is made to send, at its own pace, on a page above all others
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "parts.h"

#define REFRESH_MS	"300"
#define REFRESHES	3
/* Long enough for a person to look, if the light is set to be off */
#define LIGHT_MS	60000
/* For notices to pass, or for those refreshes */
#define PATIENCE_MS	60000
#define POLL_US		50000

static long counter(const struct panel *panel, const char *name)
{
	char value[ATTRIBUTE_MAX];

	sysfs_read(panel->info.number, name, value);

	return atol(value);
}

static void await_turn(struct panel *panel)
{
	long long end = now_ms() + PATIENCE_MS;
	struct textlcd_page_info page;

	for (;; usleep(POLL_US)) {
		panel_ioctl(panel, TEXTLCD_GET_PAGE, &page);
		if (page.state & TEXTLCD_PAGE_SHOWING)
			return;
		if (now_ms() > end)
			die("notices keep covering '%s': stop the program that sends them",
			    panel->path);
	}
}

/* Each is a step higher than the last, and chequered, so that every data line has to move. */
static void define_stairs(struct panel *panel, struct trial *trial)
{
	struct textlcd_glyph glyph = {};
	unsigned int row;

	for (; glyph.slot < trial->stairs; glyph.slot++) {
		for (row = STAIR_ROWS - 1 - glyph.slot; row < STAIR_ROWS; row++)
			glyph.dots[row] = row % 2 ? 0x15 : 0x0a;
		memcpy(trial->dots[glyph.slot], glyph.dots, STAIR_ROWS);
		panel_ioctl(panel, TEXTLCD_SET_GLYPH, &glyph);
	}
}

/* The panel is started from scratch, which is when a slow one is most likely to lose bytes. */
static bool show(const struct subject *s, struct panel *panel, struct trial *trial)
{
	struct textlcd_field field = { .width = s->info.cols, .len = s->info.cols };
	__u32 light_ms = LIGHT_MS;
	unsigned int col;

	subject_open(s, panel);
	panel_hold(panel);
	write_small("0", SYSFS_CLASS "/lcd%u/refresh_ms", panel->info.number);
	page_cover(panel, "verify");
	define_stairs(panel, trial);

	for (; field.row < s->info.rows; field.row++) {
		for (col = 0; col < s->info.cols; col++)
			trial->row[field.row][col] = !field.row && col && col <= trial->stairs ?
						     col - 1 :
						     ruler_char(field.row, col, s->info.cols);
		field.text = (uintptr_t)trial->row[field.row];
		panel_ioctl(panel, TEXTLCD_SET_FIELD, &field);
	}

	await_turn(panel);
	panel_try(panel, TEXTLCD_FLASH, &light_ms);
	panel_ioctl(panel, TEXTLCD_REPAINT, NULL);

	return !fsync(panel->fd);
}

bool trial_text(const struct subject *s, struct panel *panel, struct trial *trial)
{
	*trial = (struct trial){};

	return show(s, panel, trial);
}

/* The refreshes go on until the panel is restored. */
bool trial_refreshes(const struct subject *s, struct panel *panel, struct trial *trial)
{
	long long end = now_ms() + PATIENCE_MS;
	long errors, refreshes;

	*trial = (struct trial){ .stairs = s->info.glyphs < STAIRS ? s->info.glyphs : STAIRS };
	while (trial->stairs && trial->stairs + 2 > s->info.cols)
		trial->stairs--;
	if (!show(s, panel, trial))
		return false;

	errors = counter(panel, "errors");
	refreshes = counter(panel, "refreshes");
	write_small(REFRESH_MS, SYSFS_CLASS "/lcd%u/refresh_ms", panel->info.number);
	while (counter(panel, "refreshes") < refreshes + REFRESHES) {
		if (counter(panel, "errors") != errors || now_ms() > end)
			return false;
		usleep(POLL_US);
	}

	return true;
}
