// SPDX-License-Identifier: GPL-2.0-only
/*
 * Making, changing and removing pages
 */
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "pages.h"

#define TEXTLCD_HOLD_MS		4000

static_assert(sizeof(struct textlcd_page) + TEXTLCD_MAX_CELLS * sizeof(struct textlcd_cell) <= 4096,
	      "the largest page must fit into 4 KiB");

static void textlcd_page_defaults(struct textlcd_page *page)
{
	page->opaque = false;
	page->auto_hold = false;
	page->priority = 0;
	page->hold_ms = TEXTLCD_HOLD_MS;
	page->expire_ms = 0;
	page->expires = TEXTLCD_NEVER;
	page->settles = TEXTLCD_NEVER;
}

/* The page is in no queue yet. */
struct textlcd_page *textlcd_page_new(struct textlcd_pages *pages,
				      struct textlcd_settings *settings,
				      enum textlcd_page_kind kind)
{
	struct textlcd_page *page;

	page = kzalloc(struct_size(page, cells, textlcd_cells(&settings->geo)), GFP_KERNEL_ACCOUNT);
	if (!page)
		return NULL;

	textlcd_screen_init(&page->screen, settings, page->cells);
	page->id = ++pages->last_id;
	page->stamp = ++pages->stamp;
	page->kind = kind;
	textlcd_page_defaults(page);
	if (kind == TEXTLCD_NOTICE)
		pages->notices++;
	else
		pages->count++;

	return page;
}

static void textlcd_page_free(struct textlcd_pages *pages, struct textlcd_page *page)
{
	if (pages->turn == page)
		pages->turn = NULL;
	if (page->kind == TEXTLCD_NOTICE)
		pages->notices--;
	else if (page->kind != TEXTLCD_EVICTED)
		pages->count--;

	list_del(&page->node);
	textlcd_screen_free(&page->screen);
	kfree(page);
}

void textlcd_free_all(struct textlcd_pages *pages, struct list_head *list)
{
	struct textlcd_page *page, *next;

	list_for_each_entry_safe(page, next, list, node)
		textlcd_page_free(pages, page);
}

/* Even after an error, textlcd_pages_free() may be called. */
int textlcd_pages_init(struct textlcd_pages *pages, struct textlcd_settings *settings)
{
	*pages = (struct textlcd_pages){};
	INIT_LIST_HEAD(&pages->queue);
	INIT_LIST_HEAD(&pages->evicted);

	pages->main = textlcd_page_new(pages, settings, TEXTLCD_NAMED);
	if (!pages->main)
		return -ENOMEM;

	strscpy(pages->main->name, "main", sizeof(pages->main->name));
	list_add(&pages->main->node, &pages->queue);

	return 0;
}

void textlcd_pages_free(struct textlcd_pages *pages)
{
	textlcd_free_all(pages, &pages->queue);
	textlcd_free_all(pages, &pages->evicted);
}

static struct textlcd_page *textlcd_page_find(struct textlcd_pages *pages, const char *name)
{
	struct textlcd_page *page;

	list_for_each_entry(page, &pages->queue, node)
		if (page->kind == TEXTLCD_NAMED && !strcmp(page->name, name))
			return page;

	return NULL;
}

/* A removed page that only readers hold must not keep a writer from making one. */
static bool textlcd_make_room(struct textlcd_pages *pages)
{
	struct textlcd_page *page;

	if (pages->count < TEXTLCD_MAX_PAGES)
		return true;

	list_for_each_entry(page, &pages->queue, node) {
		if (!page->removed || page->writers)
			continue;

		page->kind = TEXTLCD_EVICTED;
		list_move(&page->node, &pages->evicted);
		pages->count--;
		return true;
	}

	return false;
}

/**
 * textlcd_page_get() - put a file on a page
 * @pages: the panel's pages
 * @name: the page's name, which has been checked
 * @how: TEXTLCD_SELECT_EXISTING, TEXTLCD_SELECT_CREATE or TEXTLCD_SELECT_PRIVATE
 *
 * Return: the page, which stays valid until textlcd_page_put(); or an ERR_PTR.
 */
struct textlcd_page *textlcd_page_get(struct textlcd_pages *pages, const char *name,
				      unsigned int how)
{
	enum textlcd_page_kind kind = TEXTLCD_PRIVATE;
	struct textlcd_page *page = NULL;

	if (how != TEXTLCD_SELECT_PRIVATE) {
		kind = TEXTLCD_NAMED;
		page = textlcd_page_find(pages, name);
	}

	if (how == TEXTLCD_SELECT_EXISTING && (!page || page->removed))
		return ERR_PTR(-ENOENT);

	if (!page) {
		if (!textlcd_make_room(pages))
			return ERR_PTR(-ENOSPC);

		page = textlcd_page_new(pages, pages->main->screen.settings, kind);
		if (!page)
			return ERR_PTR(-ENOMEM);

		strscpy(page->name, name, sizeof(page->name));
		list_add_tail(&page->node, &pages->queue);
	}

	page->removed = false;
	page->files++;

	return page;
}

void textlcd_page_put(struct textlcd_pages *pages, struct textlcd_page *page)
{
	if (!--page->files && (page->removed || page->kind == TEXTLCD_PRIVATE))
		textlcd_page_free(pages, page);
}

/* Main cannot go, and is only made as new. */
void textlcd_page_remove(struct textlcd_pages *pages, struct textlcd_page *page)
{
	if (!page->files && page != pages->main) {
		textlcd_page_free(pages, page);
		return;
	}

	textlcd_screen_renew(&page->screen);
	textlcd_page_defaults(page);
	textlcd_page_changed(pages, page);
	page->removed = page != pages->main;
}

/* A private page keeps its settings, since they are its owner's, who is still running. */
void textlcd_pages_reset(struct textlcd_pages *pages)
{
	struct textlcd_page *page, *next;

	list_for_each_entry_safe(page, next, &pages->queue, node) {
		if (page->kind != TEXTLCD_PRIVATE) {
			textlcd_page_remove(pages, page);
			continue;
		}
		textlcd_screen_renew(&page->screen);
		textlcd_page_changed(pages, page);
	}
}

/* A file has drawn on the page: it exists, and its time starts again. */
void textlcd_page_renew(struct textlcd_pages *pages, struct textlcd_page *page)
{
	page->removed = false;
	page->expires = page->expire_ms ? pages->now + page->expire_ms : TEXTLCD_NEVER;
}

/* The same value again must not keep the text of a script that has stopped writing. */
void textlcd_page_set_expiry(struct textlcd_pages *pages, struct textlcd_page *page, u32 ms)
{
	if (page->expire_ms == ms)
		return;

	page->expire_ms = ms;
	textlcd_page_renew(pages, page);
}

void textlcd_page_stamp(struct textlcd_pages *pages, struct textlcd_page *page)
{
	page->stamp = ++pages->stamp;
	page->digest = textlcd_screen_digest(&page->screen);
}

/* To be called after each change to a page's screen. */
void textlcd_page_changed(struct textlcd_pages *pages, struct textlcd_page *page)
{
	struct textlcd_page *main = pages->main;

	textlcd_page_stamp(pages, page);

	/* The boot text takes no turns with a script's page. */
	if (page != main && page->digest && main->screen.banner) {
		textlcd_screen_erase(&main->screen, 0, 0);
		textlcd_page_stamp(pages, main);
	}
}

/* End the fresh screen that a file has begun. Returns whether old text has gone. */
bool textlcd_page_settle(struct textlcd_page *page)
{
	page->replacer = NULL;
	page->settles = TEXTLCD_NEVER;

	return textlcd_screen_settle(&page->screen);
}
