// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notices: pages that have one turn, above all others. Each holds one screenful.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "pages.h"

/* An empty @tag is every notice's. */
static bool textlcd_has_tag(const struct textlcd_page *page, const char *tag)
{
	return page->kind == TEXTLCD_NOTICE && (!*tag || !strcmp(page->name, tag));
}

void textlcd_pages_dismiss(struct textlcd_pages *pages, const char *tag)
{
	struct textlcd_page *page, *next;

	list_for_each_entry_safe(page, next, &pages->queue, node)
		if (textlcd_has_tag(page, tag))
			textlcd_page_remove(pages, page);
}

/* Make every screenful, or after an error none. @room is how many the panel may then have. */
static int textlcd_make_screenfuls(struct textlcd_pages *pages, const struct textlcd_page *sender,
				   const struct textlcd_post *post, const u8 *text,
				   unsigned int room, struct list_head *screenfuls)
{
	const struct textlcd_notice *notice = &post->notice;
	struct textlcd_page *page;
	size_t done = 0;

	do {
		page = pages->notices < room ?
		       textlcd_page_new(pages, sender->screen.settings, TEXTLCD_NOTICE) : NULL;
		if (!page) {
			int ret = pages->notices < room ? -ENOMEM : -ENOSPC;

			textlcd_free_all(pages, screenfuls);
			return ret;
		}

		list_add_tail(&page->node, screenfuls);
		memcpy(page->name, post->tag, sizeof(page->name));
		page->tagged = pages->now;
		page->opaque = true;
		page->dark = post->flags & TEXTLCD_POST_DARK;
		page->priority = TEXTLCD_MAX_PRIORITY + 1;
		page->hold_ms = notice->show_ms;
		memcpy(page->screen.cgram, sender->screen.cgram, sizeof(page->screen.cgram));
		done += textlcd_screen_lines(&page->screen, text + done, notice->len - done,
					     notice->align);
		textlcd_page_stamp(pages, page);
	} while (done < notice->len);

	return 0;
}

/*
 * @page replaces @old, which shows. Returns false if it must go to the back instead, so that
 * a stream of one tag does not starve the @others.
 */
static bool textlcd_take_over(struct textlcd_pages *pages, struct textlcd_page *page,
			      const struct textlcd_page *old, bool others)
{
	if (others && pages->now - old->tagged >= page->hold_ms)
		return false;

	/* To the paint it is the same page with new text, which has yet to reach the glass. */
	page->id = old->id;
	page->tagged = old->tagged;
	pages->glass = 0;

	return true;
}

/* Queue a notice, in the place of any with its tag. An error changes nothing. */
int textlcd_pages_post(struct textlcd_pages *pages, const struct textlcd_page *sender,
		       const struct textlcd_post *post, const u8 *text)
{
	struct textlcd_page *page, *next, *old = NULL;
	unsigned int replaced = 0, before = pages->notices;
	struct list_head *place = &pages->queue;
	LIST_HEAD(screenfuls);
	LIST_HEAD(gone);
	int ret;

	list_for_each_entry(page, &pages->queue, node) {
		if (*post->tag && textlcd_has_tag(page, post->tag) && !replaced++)
			old = page;
	}

	ret = textlcd_make_screenfuls(pages, sender, post, text, TEXTLCD_MAX_NOTICES + replaced,
				      &screenfuls);
	if (ret)
		return ret;

	page = list_first_entry(&screenfuls, struct textlcd_page, node);
	if (old && (old != pages->turn || textlcd_take_over(pages, page, old, before > replaced)))
		place = &old->node;

	list_for_each_entry_safe(page, next, &pages->queue, node) {
		if (!old || !textlcd_has_tag(page, post->tag))
			continue;
		if (place == &page->node)
			place = page->node.next;
		list_move(&page->node, &gone);
	}
	list_splice_tail(&screenfuls, place);
	textlcd_free_all(pages, &gone);

	return 0;
}
