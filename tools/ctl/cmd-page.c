// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl page and notify
 */
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../common/report.h"
#include "commands.h"

#define NOTICE_SECONDS	"5"

static const struct {
	unsigned int bit;
	const char *name;
} states[] = {
	{ TEXTLCD_PAGE_PRIVATE, "private" },
	{ TEXTLCD_PAGE_BLANK, "blank" },
	{ TEXTLCD_PAGE_SHOWING, "showing" },
};

static int by_name(const void *a, const void *b)
{
	return strcmp(((const struct textlcd_page_info *)a)->name,
		      ((const struct textlcd_page_info *)b)->name);
}

static void print_page(const struct textlcd_page_info *page)
{
	unsigned int i;

	printf("%s priority=%d hold=%.10g expire=%.10g", page->name, page->priority,
	       page->hold_ms / 1000.0, page->expire_ms / 1000.0);
	for (i = 0; i < ARRAY_SIZE(states); i++)
		if (page->state & states[i].bit)
			printf(" %s", states[i].name);
	putchar('\n');
}

static void print_page_as_json(const struct textlcd_page_info *page)
{
	struct report report = { .json = true };
	unsigned int i;

	put_string(&report, "name", page->name);
	put_number(&report, "priority", page->priority);
	put_seconds(&report, "hold", page->hold_ms);
	put_seconds(&report, "expire", page->expire_ms);
	for (i = 0; i < ARRAY_SIZE(states); i++)
		put_switch(&report, states[i].name, page->state & states[i].bit);
	putchar('}');
}

static void list_pages(const struct call *call)
{
	struct textlcd_page_info pages[TEXTLCD_MAX_PAGES];
	unsigned int i, count, notices;
	struct panel panel;

	panel_open(&panel, device_named(call), false);
	count = page_list(&panel, pages, &notices);
	qsort(pages, count, sizeof(*pages), by_name);

	if (call->option[OPT_JSON]) {
		for (i = 0; i < count; i++) {
			fputs(i ? ", " : "[", stdout);
			print_page_as_json(&pages[i]);
		}
		puts("]");
		return;
	}

	for (i = 0; i < count; i++)
		print_page(&pages[i]);
	if (notices)
		printf("(notice) waiting=%u showing\n", notices - 1);
}

static void remove_page(const struct call *call)
{
	struct panel panel;

	if (!strcmp(call->arg[0], "main"))
		die_usage("the page 'main' cannot be removed: use 'lcdctl clear'");

	panel_open(&panel, device_named(call), true);
	if (!page_select(&panel, call->arg[0], TEXTLCD_SELECT_EXISTING))
		die("no page '%s': 'lcdctl page' shows those there are", call->arg[0]);
	panel_ioctl(&panel, TEXTLCD_REMOVE_PAGE, NULL);
}

static void set_page(const struct call *call)
{
	struct textlcd_page_info page;
	struct panel panel;

	/* Once before the page is made, so that a bad value leaves none behind. */
	page_take_options(call, &page);

	panel_open(&panel, device_named(call), true);
	page_select(&panel, call->arg[0], TEXTLCD_SELECT_CREATE);
	panel_ioctl(&panel, TEXTLCD_GET_PAGE, &page);
	page_take_options(call, &page);
	panel_ioctl(&panel, TEXTLCD_SET_PAGE, &page);
}

void cmd_page(const struct call *call)
{
	const char * const *option = call->option;

	if (call->args != 1 && (option[OPT_PRIORITY] || option[OPT_HOLD] || option[OPT_EXPIRE]))
		die_usage("--priority, --hold and --expire change one page: use 'lcdctl page NAME OPTION...'");
	if (call->args && option[OPT_JSON])
		die_usage("--json is for the list: use 'lcdctl page --json'");
	if (call->args == 2 && strcasecmp(call->arg[1], "remove"))
		die_usage("unexpected argument '%s': use 'lcdctl page NAME remove'", call->arg[1]);

	if (!call->args)
		list_pages(call);
	else if (call->args == 1)
		set_page(call);
	else
		remove_page(call);
}

void cmd_notify(const struct call *call)
{
	struct textlcd_notice notice = {};
	struct text text, rows = {};
	struct textlcd_field field;
	struct panel panel;
	struct grid grid;

	notice.show_ms = parse_seconds("time", call->option[OPT_FOR] ?: NOTICE_SECONDS,
				       TEXTLCD_MIN_HOLD_MS);
	panel_open(&panel, device_named(call), true);
	field_from_options(&panel, call, &field);
	read_text(call, &text);

	grid = grid_of(&panel);
	if (!layout_words(&grid, &text, grid.cols, TEXTLCD_MAX_NOTICES * grid.rows, &rows) ||
	    rows.len > TEXTLCD_ATOMIC_WRITE)
		die("the text is too long: a notice takes up to %d screenfuls and %d bytes",
		    TEXTLCD_MAX_NOTICES, TEXTLCD_ATOMIC_WRITE);

	/* For its glyphs */
	if (page_named(call))
		page_select(&panel, page_named(call), TEXTLCD_SELECT_EXISTING);

	notice.text = (uintptr_t)rows.bytes;
	notice.len = rows.len;
	notice.align = field.align;
	if (!panel_try(&panel, TEXTLCD_NOTIFY, &notice)) {
		if (errno == ENOSPC)
			die("too many notices are waiting on '%s': the limit is %d screenfuls; try again later",
			    panel.path, TEXTLCD_MAX_NOTICES);
		die_of_errno(&panel);
	}
	free(text.bytes);
	free(rows.bytes);
}
