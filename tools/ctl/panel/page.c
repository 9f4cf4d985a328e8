// SPDX-License-Identifier: GPL-2.0-only
/*
 * The page that an open panel is on
 */
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "../lcdctl.h"

/* A page that covers the others stays above those that scripts are likely to make later. */
#define COVER_PRIORITY	100

/* The page that the user has named, or NULL. */
const char *page_named(const struct call *call)
{
	const char *name = getenv("LCD_PAGE");

	return call->page ?: name && *name ? name : NULL;
}

/* The page is made only when it is first used, so a bad argument leaves none behind. */
void page_open(struct panel *panel, const struct call *call, bool write)
{
	panel_open(panel, call, write);
	panel->page = page_named(call);
}

static __noreturn void die_of_name(const char *name)
{
	die_usage("invalid page name '%s': use up to %d letters, digits, '_', '.' and '-', with no '-' first",
		  name, TEXTLCD_NAME_SIZE - 1);
}

/* Returns false if there is no such page. */
bool page_select(struct panel *panel, const char *name, unsigned int how)
{
	struct textlcd_selection selection = { .how = how };

	if (strlen(name) >= sizeof(selection.name))
		die_of_name(name);
	strcpy(selection.name, name);

	if (!ioctl(panel->fd, TEXTLCD_SELECT_PAGE, &selection))
		return true;
	/* A driver with no pages shows its one screen. */
	if (errno == ENOTTY && how == TEXTLCD_SELECT_SHOWING)
		return true;
	if (errno == ENOENT)
		return false;

	if (errno == EINVAL)
		die_of_name(name);
	if (errno == ENOSPC)
		die("'%s' has %d pages already: see 'lcdctl page', and remove one with 'lcdctl page NAME remove'",
		    panel->path, TEXTLCD_MAX_PAGES);
	die_of_errno(panel);
}

/* Move to the page that page_open() has noted, if that is still to do. */
void page_enter(struct panel *panel)
{
	const char *name = panel->page;

	panel->page = NULL;
	if (name && !page_select(panel, name, panel->writable ? TEXTLCD_SELECT_CREATE :
								TEXTLCD_SELECT_EXISTING))
		die("no page '%s': 'lcdctl page' shows those there are", name);
}

/* @pages has room for TEXTLCD_MAX_PAGES. Returns how many it now holds. */
unsigned int page_list(struct panel *panel, struct textlcd_page_info *pages, unsigned int *notices)
{
	struct textlcd_page_list list = {
		.pages = (uintptr_t)pages,
		.len = TEXTLCD_MAX_PAGES * sizeof(*pages),
	};

	panel_ioctl(panel, TEXTLCD_LIST_PAGES, &list);
	if (notices)
		*notices = list.notices;

	return list.len / sizeof(*pages);
}

/* Move to a private page above all others. It goes when this process ends. */
void page_cover(struct panel *panel, const char *label)
{
	struct textlcd_page_info pages[TEXTLCD_MAX_PAGES], page;
	unsigned int count = page_list(panel, pages, NULL);

	page_select(panel, label, TEXTLCD_SELECT_PRIVATE);
	panel_ioctl(panel, TEXTLCD_GET_PAGE, &page);
	page.priority = COVER_PRIORITY;
	while (count--)
		if (pages[count].priority >= page.priority)
			page.priority = pages[count].priority + 1;
	if (page.priority > TEXTLCD_MAX_PRIORITY)
		page.priority = TEXTLCD_MAX_PRIORITY;
	panel_ioctl(panel, TEXTLCD_SET_PAGE, &page);
}

/* @lines has a line for each row, as layout.c makes them. */
void page_replace(struct panel *panel, unsigned int align, const struct text *lines)
{
	struct textlcd_text text = {
		.text = (uintptr_t)lines->bytes,
		.len = lines->len,
		.align = align,
	};

	if (panel_try(panel, TEXTLCD_SET_TEXT, &text))
		return;
	if (errno != ENOTTY)
		die_of_errno(panel);

	older_replace(panel, align, lines);
}
