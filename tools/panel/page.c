// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of a panel's pages
 */
#include <stdint.h>

#include "panel.h"

/* A page that covers the others stays above those that scripts are likely to make later. */
#define COVER_PRIORITY	100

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
