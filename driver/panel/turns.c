// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which page shows, and what else happens to pages as time passes
 *
 * The pages wait in one queue, and the first of the highest priority shows. When
 * it has had its hold time, or goes blank, it moves to the back. One that is
 * interrupted by a higher priority keeps its place and the rest of its time, so
 * a stream of notices starves no page.
 *
 * A turn's time, and that of its marquees, passes only while the page is known to
 * be on the glass. The time of a paint is charged once the paint has worked.
 */
#include <linux/kernel.h>

#include "pages.h"

static bool textlcd_wants_turn(const struct textlcd_page *page, u64 now)
{
	return page->opaque || (page->digest && now < page->expires);
}

static u32 textlcd_hold_ms(const struct textlcd_page *page)
{
	return max(page->hold_ms, page->auto_hold ? textlcd_screen_reading_ms(&page->screen) : 0);
}

/* What the page that has the turn can be charged at @now */
static u32 textlcd_shown_ms(const struct textlcd_pages *pages, u64 now)
{
	if (pages->painting || pages->turn->id != pages->glass)
		return 0;

	return min_t(u64, now - pages->counted, U32_MAX);
}

/* How much of its turn it will have had by then */
static u32 textlcd_turn_ms(const struct textlcd_pages *pages, u64 now)
{
	return min_t(u64, (u64)pages->turn->turn_ms + textlcd_shown_ms(pages, now), U32_MAX);
}

/* The first page of the highest priority, other than @but; or NULL. */
static struct textlcd_page *textlcd_first_page(const struct textlcd_pages *pages,
					       const struct textlcd_page *but, u64 now)
{
	struct textlcd_page *page, *best = NULL;

	list_for_each_entry(page, &pages->queue, node)
		if (page != but && textlcd_wants_turn(page, now) &&
		    (!best || page->priority > best->priority))
			best = page;

	return best;
}

/* The page that takes over when the current turn is up. It may be the same one, or NULL. */
static struct textlcd_page *textlcd_successor(const struct textlcd_pages *pages, u64 now)
{
	struct textlcd_page *turn = pages->turn, *next = textlcd_first_page(pages, turn, now);

	if (turn->kind == TEXTLCD_NOTICE || !textlcd_wants_turn(turn, now))
		return next;

	return next && next->priority >= turn->priority ? next : turn;
}

/**
 * textlcd_pages_choose() - say whose turn it is, and change nothing
 * @pages: the panel's pages
 * @now: a time from &textlcd_pages.now on
 *
 * A turn starts when it is put on the glass, so no page is passed over however
 * late @now is.
 *
 * Return: the page, or NULL if all are blank.
 */
struct textlcd_page *textlcd_pages_choose(const struct textlcd_pages *pages, u64 now)
{
	if (pages->turn && textlcd_turn_ms(pages, now) >= textlcd_hold_ms(pages->turn))
		return textlcd_successor(pages, now);

	return textlcd_first_page(pages, NULL, now);
}

static void textlcd_run_timers(struct textlcd_pages *pages, u64 now)
{
	struct textlcd_page *page;

	list_for_each_entry(page, &pages->queue, node) {
		if (now >= page->settles && textlcd_page_settle(page))
			textlcd_page_changed(pages, page);

		if (now >= page->expires) {
			page->expires = TEXTLCD_NEVER;
			textlcd_screen_clear(&page->screen);
			textlcd_page_changed(pages, page);
		}
	}
}

static void textlcd_start_turn(struct textlcd_pages *pages, struct textlcd_page *page)
{
	page->turn_ms = 0;
	if (page->auto_hold && textlcd_screen_rewind(&page->screen))
		page->stamp = ++pages->stamp;
}

static void textlcd_end_turn(struct textlcd_pages *pages, struct textlcd_page *page, u64 now)
{
	if (page->turn_ms < textlcd_hold_ms(page) && textlcd_wants_turn(page, now))
		return;

	page->turn_ms = 0;
	list_move_tail(&page->node, &pages->queue);
	if (page->kind == TEXTLCD_NOTICE)
		textlcd_page_remove(pages, page);
}

/* Bring the pages to the time @now, or after a change to the same time again. */
void textlcd_pages_advance(struct textlcd_pages *pages, u64 now)
{
	struct textlcd_page *next, *turn = pages->turn;

	textlcd_run_timers(pages, now);
	next = textlcd_pages_choose(pages, now);

	if (turn) {
		turn->turn_ms = textlcd_turn_ms(pages, now);
		if (turn != next)
			textlcd_end_turn(pages, turn, now);
		else if (textlcd_screen_run(&turn->screen, textlcd_shown_ms(pages, now)))
			turn->stamp = ++pages->stamp;
	}

	/* Its hold time may have been shortened while it was interrupted. */
	if (next && next != turn && (!next->turn_ms || next->turn_ms >= textlcd_hold_ms(next)))
		textlcd_start_turn(pages, next);

	/* At the front, it cannot be cut short by an earlier page that gets text. */
	if (next)
		list_move(&next->node, &pages->queue);
	if (!pages->painting || next != turn)
		pages->counted = now;
	pages->turn = next;
	pages->now = now;
}

/* A paint begins, which leaves the page @id on the glass meanwhile; 0 for none. */
void textlcd_pages_painting(struct textlcd_pages *pages, u32 id)
{
	pages->painting = true;
	if (pages->glass != id)
		pages->glass = 0;
}

/* It has ended, with the page @id on the glass or 0. Returns whether that is news. */
bool textlcd_pages_painted(struct textlcd_pages *pages, u32 id, u64 now)
{
	pages->painting = false;
	if (pages->glass == id)
		return false;

	pages->glass = id;
	pages->counted = now;

	return true;
}

/* When textlcd_pages_advance() will next have something to do, or TEXTLCD_NEVER */
u64 textlcd_pages_deadline(const struct textlcd_pages *pages)
{
	const struct textlcd_page *page, *turn = pages->turn;
	u64 deadline = TEXTLCD_NEVER;
	u32 ms;

	list_for_each_entry(page, &pages->queue, node) {
		deadline = min(deadline, page->settles);
		deadline = min(deadline, page->expires);
	}
	if (!turn || turn->id != pages->glass)
		return deadline;

	ms = textlcd_screen_next_step(&turn->screen);
	if (textlcd_successor(pages, pages->now) != turn)
		ms = min(ms, max(textlcd_hold_ms(turn), turn->turn_ms) - turn->turn_ms);

	return ms == U32_MAX ? deadline : min(deadline, pages->counted + ms);
}

/* The page that shows, or that notices cover; or NULL if all are blank */
static struct textlcd_page *textlcd_current_page(const struct textlcd_pages *pages)
{
	struct textlcd_page *page, *best = NULL;

	list_for_each_entry(page, &pages->queue, node)
		if (page->kind != TEXTLCD_NOTICE && textlcd_wants_turn(page, pages->now) &&
		    (!best || page->priority > best->priority))
			best = page;

	return best;
}

/* Of the pages that take turns, the next by age after the current one, or before it; or NULL. */
struct textlcd_page *textlcd_pages_neighbour(const struct textlcd_pages *pages, bool previous)
{
	struct textlcd_page *page, *from = textlcd_current_page(pages), *best = from;
	u32 distance, least = U32_MAX;

	list_for_each_entry(page, &pages->queue, node) {
		if (!from || page == from || page->priority != from->priority ||
		    !textlcd_wants_turn(page, pages->now))
			continue;

		/* This wraps, and so leads from the youngest round to the oldest. */
		distance = previous ? from->id - page->id : page->id - from->id;
		if (distance <= least) {
			least = distance;
			best = page;
		}
	}

	return best;
}

/* Put a page first among its equals, with a whole turn. The one that it displaces goes last. */
void textlcd_pages_give_turn(struct textlcd_pages *pages, struct textlcd_page *page)
{
	struct textlcd_page *from = textlcd_current_page(pages);

	if (!textlcd_wants_turn(page, pages->now))
		return;

	if (from->priority == page->priority) {
		from->turn_ms = 0;
		list_move_tail(&from->node, &pages->queue);
	}
	textlcd_start_turn(pages, page);
	list_move(&page->node, &pages->queue);
}
