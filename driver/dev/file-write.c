// SPDX-License-Identifier: GPL-2.0-only
/*
 * write(): in pieces that are never mixed with another's, and those in slices, between
 * which the users of other pages get the lock
 */
#include <linux/kernel.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "dev.h"

/* Long enough for a shell's next line, too short to be seen. */
#define TEXTLCD_SETTLE_MS	50

/* Enough for a screenful. The worst byte takes about 2,000 instructions. */
#define TEXTLCD_SLICE_BYTES	512U

/* Returns with the panel locked, unless it has gone. */
static int textlcd_parse_slices(struct textlcd *lcd, struct textlcd_file *f, const u8 *buf,
				size_t len)
{
	lcd->half_written = f->page;
	for (; len > TEXTLCD_SLICE_BYTES && !lcd->gone; len -= TEXTLCD_SLICE_BYTES) {
		textlcd_parse(&f->parser, buf, TEXTLCD_SLICE_BYTES);
		buf += TEXTLCD_SLICE_BYTES;
		mutex_unlock(&lcd->lock);
		cond_resched();
		mutex_lock(&lcd->lock);
	}
	lcd->half_written = NULL;

	if (lcd->gone) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}
	textlcd_parse(&f->parser, buf, len);

	return 0;
}

/*
 * Parse one piece, and return with the panel locked unless that fails. Sets @advanced if it has
 * begun a fresh screen or taken one to a further row. Only those restart the time that the old
 * text may stay, so that a writer who never gets further cannot keep it there.
 */
static int textlcd_write_piece(struct file *file, const u8 *buf, size_t len, bool *advanced)
{
	struct textlcd *lcd = textlcd_of_file(file);
	struct textlcd_file *f = file->private_data;
	bool sliced = len > TEXTLCD_SLICE_BYTES;
	unsigned int row = 0;
	int ret;

	if (sliced)
		mutex_lock(&lcd->write_lock);
	ret = textlcd_lock_page(file, false);
	if (!ret) {
		row = f->page->screen.pos.row;
		textlcd_page_keep_alive(&lcd->pages, f->page);
		f->unannounced = true;
		if (sliced)
			ret = textlcd_parse_slices(lcd, f, buf, len);
		else
			textlcd_parse(&f->parser, buf, len);
	}
	if (sliced)
		mutex_unlock(&lcd->write_lock);
	if (ret)
		return ret;

	if (f->parser.replaced || (f->page->replacer == f && f->page->screen.pos.row > row)) {
		f->page->settles = TEXTLCD_NEVER;
		*advanced = true;
	}
	textlcd_note_replacer(f);

	return 0;
}

/* Returns how many bytes were parsed, with the panel locked; or else an errno. */
static ssize_t textlcd_write_pieces(struct file *file, struct iov_iter *from, u8 *buf,
				    bool *advanced)
{
	size_t len, done = 0;
	int ret;

	for (;;) {
		len = min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE);
		if (!copy_from_iter_full(buf, len, from))
			len = 0;
		if (!len && !done)
			return -EFAULT;

		ret = textlcd_write_piece(file, buf, len, advanced);
		if (ret)
			return ret;

		done += len;
		if (!len || !iov_iter_count(from) || signal_pending(current))
			return done;

		mutex_unlock(&textlcd_of_file(file)->lock);
		cond_resched();
	}
}

/* The panel is painted once, after the last piece. */
ssize_t textlcd_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct textlcd *lcd = textlcd_of_file(file);
	struct textlcd_file *f = file->private_data;
	bool advanced = false;
	ssize_t done;
	int ret;
	u8 *buf;

	if (!iov_iter_count(from))
		return READ_ONCE(lcd->gone) ? -ENODEV : 0;

	buf = kmalloc(min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE), GFP_KERNEL);
	if (!buf)
		return -ENOMEM;

	done = textlcd_write_pieces(file, from, buf, &advanced);
	kfree(buf);
	if (done < 0)
		return done;

	f->unannounced = false;
	textlcd_page_changed(&lcd->pages, f->page);
	ret = textlcd_commit_unlock(lcd, textlcd_blocks(file));

	/* Only now, so that a slow bus does not use up the writer's time. */
	if (advanced && !textlcd_lock_and_advance(lcd)) {
		if (f->page->replacer == f)
			f->page->settles = lcd->pages.now + TEXTLCD_SETTLE_MS;
		textlcd_commit_unlock(lcd, false);
	}

	return ret ? ret : done;
}
