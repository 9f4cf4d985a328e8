/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's pages, and which of them shows. No I/O, no locks and no clock: times
 * are passed in, as milliseconds. So this also builds on the host.
 */
#ifndef TEXTLCD_PAGES_H
#define TEXTLCD_PAGES_H

#include <linux/limits.h>
#include <linux/list.h>
#include <linux/types.h>

#include "../text/screen.h"

#define TEXTLCD_NEVER	U64_MAX

enum textlcd_page_kind {
	TEXTLCD_NAMED,
	TEXTLCD_PRIVATE,
	TEXTLCD_NOTICE,		/* a screenful of a notice: it has one turn, above all others */
	TEXTLCD_EVICTED,
};

/**
 * struct textlcd_page - a screen, and its claim to the glass
 * @node: its place in the queue
 * @id: tells it from the panel's other pages, past ones too
 * @name: its name; for a notice its tag, or empty
 * @kind: what it is
 * @removed: it is kept only for the files that are on it
 * @files: how many those are
 * @writers: how many of them may write
 * @opaque: it takes its turns even while blank
 * @auto_hold: its turns wait for its marquees
 * @dark: it is a notice that leaves the light alone
 * @priority: the highest show
 * @hold_ms: the length of its turn
 * @expire_ms: from a write until it is cleared, or 0
 * @turn_ms: how much of its turn it has had
 * @tagged: since when notices with its tag have had the turn
 * @expires: when it is cleared, or TEXTLCD_NEVER
 * @replacer: the file whose fresh screen has not settled; only compared
 * @settles: when it settles if that file stays open, or TEXTLCD_NEVER
 * @stamp: &textlcd_pages.stamp as of its last change
 * @digest: of its text; 0 if that is blank
 * @seen: the last @digest other than 0 that was on the glass
 * @screen: what it shows
 * @cells: those of @screen
 */
struct textlcd_page {
	struct list_head node;
	u32 id;
	char name[TEXTLCD_NAME_SIZE];
	enum textlcd_page_kind kind;
	bool removed;
	unsigned int files;
	unsigned int writers;
	bool opaque;
	bool auto_hold;
	bool dark;
	int priority;
	u32 hold_ms;
	u32 expire_ms;
	u32 turn_ms;
	u64 tagged;
	u64 expires;
	const void *replacer;
	u64 settles;
	unsigned long stamp;
	u32 digest;
	u32 seen;
	struct textlcd_screen screen;
	struct textlcd_cell cells[];
};

/**
 * struct textlcd_pages - all pages of a panel
 * @queue: the pages, in the order in which they get their turns
 * @evicted: removed pages that have had to make room. Their readers see them blank for good.
 * @main: the page that always exists
 * @turn: the page whose turn it is, or NULL if all are blank
 * @count: pages in @queue that are not notices
 * @notices: those that are
 * @last_id: the last &textlcd_page.id that was given out
 * @stamp: counts the changes of all pages
 * @now: the time that all this is true for
 * @glass: the id of the page that is known to be on the glass, or 0
 * @painting: a paint is under way, and may yet fail
 * @counted: the time up to which @turn has been charged for the glass
 */
struct textlcd_pages {
	struct list_head queue;
	struct list_head evicted;
	struct textlcd_page *main;
	struct textlcd_page *turn;
	unsigned int count;
	unsigned int notices;
	u32 last_id;
	unsigned long stamp;
	u64 now;
	u32 glass;
	bool painting;
	u64 counted;
};

static inline struct textlcd_page *textlcd_showing(const struct textlcd_pages *pages)
{
	return pages->turn ?: pages->main;
}

/* notices.c */
int textlcd_pages_post(struct textlcd_pages *pages, const struct textlcd_page *sender,
		       const struct textlcd_post *post, const u8 *text);
void textlcd_pages_dismiss(struct textlcd_pages *pages, const char *tag);

/* turns.c: the passing of time */
struct textlcd_page *textlcd_pages_choose(const struct textlcd_pages *pages, u64 now);
void textlcd_pages_advance(struct textlcd_pages *pages, u64 now);
void textlcd_pages_painting(struct textlcd_pages *pages, u32 id);
bool textlcd_pages_painted(struct textlcd_pages *pages, u32 id, u64 now);
u64 textlcd_pages_deadline(const struct textlcd_pages *pages);
struct textlcd_page *textlcd_pages_neighbour(const struct textlcd_pages *pages, bool previous);
void textlcd_pages_give_turn(struct textlcd_pages *pages, struct textlcd_page *page);

/* pages.c: making, changing and removing them */
int textlcd_pages_init(struct textlcd_pages *pages, struct textlcd_settings *settings);
void textlcd_pages_free(struct textlcd_pages *pages);
struct textlcd_page *textlcd_page_new(struct textlcd_pages *pages,
				      struct textlcd_settings *settings,
				      enum textlcd_page_kind kind);
void textlcd_free_all(struct textlcd_pages *pages, struct list_head *list);
void textlcd_pages_reset(struct textlcd_pages *pages);
struct textlcd_page *textlcd_page_get(struct textlcd_pages *pages, const char *name,
				      unsigned int how);
void textlcd_page_put(struct textlcd_pages *pages, struct textlcd_page *page);
void textlcd_page_remove(struct textlcd_pages *pages, struct textlcd_page *page);
void textlcd_page_set_expiry(struct textlcd_pages *pages, struct textlcd_page *page, u32 ms);
void textlcd_page_renew(struct textlcd_pages *pages, struct textlcd_page *page);
void textlcd_page_stamp(struct textlcd_pages *pages, struct textlcd_page *page);
void textlcd_page_changed(struct textlcd_pages *pages, struct textlcd_page *page);
bool textlcd_page_settle(struct textlcd_page *page);

#endif /* TEXTLCD_PAGES_H */
