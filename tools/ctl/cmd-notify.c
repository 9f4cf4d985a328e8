// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl notify
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define NOTICE_SECONDS	"5"

static struct textlcd_post post;

static __noreturn void die_of_request(struct panel *panel, const char *tag)
{
	if (tag && errno == EINVAL)
		die_of_name("tag", tag);
	die_of_errno(panel);
}

static bool draw_notice(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX])
{
	/* The plain request works on an older driver too. */
	unsigned long request = *post.tag || post.flags ? TEXTLCD_POST : TEXTLCD_NOTIFY;
	struct text rows = {};
	bool sent;

	if (!text->len && d->call->option[OPT_FOLLOW])
		return false;

	if (!layout_words(&d->grid, text, d->grid.cols, TEXTLCD_MAX_NOTICES * d->grid.rows,
			  &rows) || rows.len > TEXTLCD_ATOMIC_WRITE) {
		free(rows.bytes);
		return refuse(problem, "the text is too long: a notice takes up to %d screenfuls and %d bytes",
			      TEXTLCD_MAX_NOTICES, TEXTLCD_ATOMIC_WRITE);
	}

	post.notice.text = (uintptr_t)rows.bytes;
	post.notice.len = rows.len;
	post.notice.align = d->field.align;
	sent = panel_try(&d->panel, request, &post);
	if (!sent && errno != ENOSPC)
		die_of_request(&d->panel, d->call->option[OPT_TAG]);
	free(rows.bytes);
	d->busy = !sent;

	return sent ||
	       refuse(problem, "too many notices are waiting on '%s': the limit is %d screenfuls; try again later",
		      d->panel.path, TEXTLCD_MAX_NOTICES);
}

static void dismiss(const struct call *call)
{
	struct textlcd_dismissal dismissal = {};
	struct panel panel;
	unsigned int i;

	for (i = 0; i < OPTIONS; i++)
		if (call->args || (call->option[i] && i != OPT_CLEAR && i != OPT_TAG))
			die_usage("--clear shows nothing: use 'lcdctl notify --clear [--tag NAME]'");

	memcpy(dismissal.tag, post.tag, sizeof(dismissal.tag));
	panel_open(&panel, device_named(call), true);
	if (!panel_try(&panel, TEXTLCD_DISMISS, &dismissal))
		die_of_request(&panel, call->option[OPT_TAG]);
}

void cmd_notify(const struct call *call)
{
	const char *tag = call->option[OPT_TAG];
	struct drawing d = { .draw = draw_notice, .every_line = !tag };

	if (tag && (!*tag || strlen(tag) >= sizeof(post.tag)))
		die_of_name("tag", tag);
	strcpy(post.tag, tag ?: "");
	if (call->option[OPT_CLEAR]) {
		dismiss(call);
		return;
	}

	post.flags = call->option[OPT_DARK] ? TEXTLCD_POST_DARK : 0;
	post.notice.show_ms = parse_seconds("time", call->option[OPT_FOR] ?: NOTICE_SECONDS,
					    TEXTLCD_MIN_HOLD_MS);

	/* A page that is named gives its glyphs, but is not made. */
	drawing_open(&d, call);
	d.panel.page = NULL;
	if (page_named(call))
		page_select(&d.panel, page_named(call), TEXTLCD_SELECT_EXISTING);
	draw_input(&d);
}
