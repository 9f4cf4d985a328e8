// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer on lcdctl's visual order: as the driver reads them, the rows have the
 * characters of the text, no more and no fewer, but for mirroring
 */
#include <assert.h>

#include "../../driver/text/utf8.h"
#include "../../tools/ctl/text/bidi-chars.h"
#include "../../tools/ctl/text/bidi.h"

#define SEPARATOR	0x200b

static int by_value(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/* Returns how many characters it has added to @chars. Mirror images count as the same. */
static size_t read_chars(const char *text, size_t len, u32 *chars)
{
	size_t at = 0, count = 0;
	u32 ch;

	while (at < len) {
		at += textlcd_utf8_decode((const u8 *)text + at, len - at, &ch);
		if (ch != SEPARATOR)
			chars[count++] = ch < bidi_mirror(ch) ? ch : bidi_mirror(ch);
	}

	return count;
}

static void check_row(const struct paragraph *p, const char *start, const char *end)
{
	size_t len = end - start, count;
	struct text row = {};
	u32 *before, *after;

	bidi_append(p, start, end, "", &row);
	if (!p->units)
		assert(row.len == len && !memcmp(row.bytes, start, len));

	before = calloc(len + 1, sizeof(u32));
	after = calloc(row.len + 1, sizeof(u32));
	count = read_chars(start, len, before);
	assert(read_chars(row.bytes, row.len, after) == count);
	qsort(before, count, sizeof(u32), by_value);
	qsort(after, count, sizeof(u32), by_value);
	assert(!memcmp(before, after, count * sizeof(u32)));

	free(before);
	free(after);
	free(row.bytes);
}

/* The first byte says where the row breaks, and whether a Hebrew letter is added. */
int LLVMFuzzerTestOneInput(const char *data, size_t len)
{
	struct text text = {}, cut = {};
	struct paragraph p;
	const char *middle;
	u32 ch;

	if (!len)
		return 0;
	text_append(&text, data + 1, len - 1);
	if (*data & 1)
		text_append_char(&text, 0x05d0);

	bidi_open(&p, text.bytes, text.bytes + text.len);
	for (middle = p.start; middle < p.end && middle - p.start < (u8)*data / 2;)
		middle += textlcd_utf8_decode((const u8 *)middle, p.end - middle, &ch);

	check_row(&p, p.start, p.end);
	check_row(&p, p.start, middle);
	check_row(&p, middle, p.end);
	bidi_append(&p, p.start, middle, "…", &cut);
	assert(memmem(cut.bytes, cut.len, "…", strlen("…")));

	bidi_close(&p);
	free(cut.bytes);
	free(text.bytes);

	return 0;
}
