// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver is made to send, at its own pace. It is a notice, because nothing covers one:
 * later notices wait behind it. A notice is also lit, whatever the light is set to.
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "parts.h"

#define REFRESH_MS	"300"
#define REFRESHES	3
/* Long enough for a person to look. It ends by itself if even the guard is killed. */
#define SHOW_MS		600000
/* For notices to pass, or for those refreshes */
#define PATIENCE_MS	60000
#define POLL_US		50000
#define WHITE		0xffffff

static long counter(const struct panel *panel, const char *name)
{
	char value[ATTRIBUTE_MAX];

	sysfs_read(panel->info.number, name, value);

	return atol(value);
}

static bool is_showing(const struct trial *trial)
{
	struct textlcd_page_info page;
	struct panel reader;

	panel_open(&reader, trial->panel.path, false);
	page_select(&reader, "", TEXTLCD_SELECT_SHOWING);
	panel_ioctl(&reader, TEXTLCD_GET_PAGE, &page);
	close(reader.fd);

	return page.state & TEXTLCD_PAGE_NOTICE && !strcmp(page.name, TRIAL_TAG);
}

/* Returns false if the queue of notices is full. */
static bool post(const struct subject *s, struct trial *trial)
{
	struct textlcd_post notice = { .notice.show_ms = SHOW_MS, .tag = TRIAL_TAG };
	char text[MAX_ROWS * (MOST_COLS + 1)];
	unsigned int row, col, len = 0;

	for (row = 0; row < s->info.rows; row++) {
		if (row)
			text[len++] = '\n';
		for (col = 0; col < s->info.cols; col++)
			text[len++] = trial_char(s, trial, row, col);
	}
	notice.notice.text = (uintptr_t)text;
	notice.notice.len = len;

	if (panel_try(&trial->panel, TEXTLCD_POST, &notice))
		return true;
	if (errno != ENOSPC)
		die_of_errno(&trial->panel);

	return false;
}

/* A notice takes its glyphs from the page that sends it. */
static void define_stairs(struct trial *trial)
{
	struct textlcd_glyph glyph = {};
	unsigned int row;

	for (; glyph.slot < trial->stairs; glyph.slot++) {
		for (row = 0; row < STAIR_ROWS; row++)
			glyph.dots[row] = stair_dots(glyph.slot, row);
		panel_ioctl(&trial->panel, TEXTLCD_SET_GLYPH, &glyph);
	}
}

/* The panel is started from scratch, which is when a slow one is most likely to lose bytes. */
static bool show(const struct subject *s, struct trial *trial)
{
	long long end = now_ms() + PATIENCE_MS;

	define_stairs(trial);
	for (; now_ms() < end; usleep(POLL_US)) {
		if (!post(s, trial) || !is_showing(trial))
			continue;
		panel_ioctl(&trial->panel, TEXTLCD_REPAINT, NULL);
		if (fsync(trial->panel.fd))
			return false;
		/* A program may have ended all notices meanwhile. */
		if (is_showing(trial))
			return true;
	}

	die("notices keep covering '%s': end them with 'lcdctl notify --clear'", trial->panel.path);
}

static bool start(const struct subject *s, struct trial *trial, unsigned int stairs)
{
	struct panel *panel = &trial->panel;

	trial->stairs = stairs;
	subject_open(s, panel);
	panel_hold(panel);
	write_small("0", SYSFS_CLASS "/lcd%u/refresh_ms", panel->info.number);
	page_select(panel, TRIAL_TAG, TEXTLCD_SELECT_PRIVATE);
	/* A black light would look like a dead one. */
	if (panel->info.caps & TEXTLCD_CAP_COLOR && !panel_get(panel, TEXTLCD_GET_COLOR))
		panel_set(panel, TEXTLCD_SET_COLOR, WHITE);

	return show(s, trial);
}

bool trial_text(const struct subject *s, struct trial *trial)
{
	return start(s, trial, 0);
}

/* The refreshes go on until the panel is restored. */
bool trial_refreshes(const struct subject *s, struct trial *trial)
{
	unsigned int stairs = s->info.glyphs < STAIRS ? s->info.glyphs : STAIRS;
	struct panel *panel = &trial->panel;
	long errors, refreshes;
	long long end;

	while (stairs && stairs + 2 > s->info.cols)
		stairs--;
	if (!start(s, trial, stairs))
		return false;

	end = now_ms() + PATIENCE_MS;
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

/* Its time may have run out, or a program may have ended all notices. It is then shown again. */
bool trial_has_stayed(const struct subject *s, struct trial *trial)
{
	if (is_showing(trial))
		return true;

	if (!show(s, trial))
		die_of_errno(&trial->panel);
	puts("\nThe pattern had left the panel, and is back now. Please look again.");

	return false;
}

void trial_close(struct trial *trial)
{
	close(trial->panel.fd);
}
