// SPDX-License-Identifier: GPL-2.0-only
/*
 * Feeding a command that draws: once, or with --follow for each line as it comes
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "call.h"

/* As much as a pipe holds, so that one read catches up with any writer */
#define FOLLOW_BYTES	(64 << 10)
/* What is past the driver's limit is past any row, but escape sequences do not count. */
#define LINE_BYTES	(4 * TEXTLCD_ATOMIC_WRITE)

/**
 * struct follower - standard input, as it is followed
 * @d: what draws its lines
 * @end: what ends a line here: a newline, or with --null a NUL
 * @bytes: the start of a line that has not ended yet, then what was last read
 * @len: how many those are
 * @after_return: the last byte was a carriage return, which a newline may complete
 * @started: the first line has been seen
 * @failed: some line could not be shown
 */
struct follower {
	struct drawing *d;
	char end;
	char bytes[LINE_BYTES + FOLLOW_BYTES];
	size_t len;
	bool after_return;
	bool started;
	bool failed;
};

void drawing_open(struct drawing *d, const struct call *call)
{
	if (call->option[OPT_FOLLOW] && call->args)
		die_usage("unexpected argument '%s': --follow takes its lines from standard input",
			  call->arg[0]);

	if (call->option[OPT_NULL] && !call->option[OPT_FOLLOW])
		die_usage("--null says where a message ends: give --follow too");

	d->call = call;
	page_open(&d->panel, call, true);
	d->grid = grid_of(&d->panel);
	field_from_options(&d->panel, call, &d->field);
}

/* Makes each line end one newline. Progress meters end their lines in a carriage return. */
static void take_bytes(struct follower *f, size_t count)
{
	const char *in = f->bytes + f->len, *end = in + count;

	for (; in < end; in++) {
		bool is_return = *in == '\r';

		if (!f->after_return || (*in != '\n' && !is_return))
			f->bytes[f->len++] = is_return ? '\n' : *in;
		f->after_return = is_return;
	}
}

static bool draw_line(struct follower *f, const char *start, const char *end)
{
	char problem[PROBLEM_MAX] = "";
	struct text line = {};
	bool drawn = false;

	text_append(&line, start, end - start);
	if (f->end)
		text_strip_escapes(&line);
	else
		text_tidy(&line);
	if (line.len > TEXTLCD_ATOMIC_WRITE) {
		line.len = TEXTLCD_ATOMIC_WRITE;
		line.bytes[line.len] = 0;
	}

	/* A line that only sets a colour back is not a blank one. */
	if (line.len || f->d->every_line || !memchr(start, '\033', end - start))
		drawn = f->d->draw(f->d, &line, problem);
	if (*problem && line.len) {
		complain("%s", problem);
		f->failed = true;
	}
	free(line.bytes);

	return drawn;
}

/* Draws the last line before @rest that can be shown, since it would replace the others anyway. */
static void draw_last_line(struct follower *f, const char *rest)
{
	const char *start, *end;

	for (end = rest; end-- > f->bytes; end = start) {
		for (start = end; start > f->bytes && start[-1] != f->end;)
			start--;
		if (draw_line(f, start, end))
			break;
	}
}

static void draw_every_line(struct follower *f, const char *rest)
{
	const char *start, *end;

	for (start = f->bytes; start < rest; start = end + 1) {
		end = memchr(start, f->end, rest - start);
		f->d->more = end + 1 < rest;
		draw_line(f, start, end);
	}
}

static void draw_lines(struct follower *f)
{
	char *rest = f->bytes + f->len;

	while (rest > f->bytes && rest[-1] != f->end)
		rest--;

	if (f->d->every_line)
		draw_every_line(f, rest);
	else
		draw_last_line(f, rest);

	f->len -= rest - f->bytes;
	if (f->len > LINE_BYTES)
		f->len = LINE_BYTES;
	memmove(f->bytes, rest, f->len);
}

static void check_encoding(struct follower *f)
{
	if (f->started || f->len < 2 || (f->len == 2 && !memcmp(f->bytes, UTF8_MARK, 2)))
		return;

	f->started = true;
	if (!memcmp(f->bytes, "\xff\xfe", 2) || !memcmp(f->bytes, "\xfe\xff", 2))
		die("cannot follow standard input: it is UTF-16; pass it through 'iconv -f UTF-16'");

	if (!memcmp(f->bytes, UTF8_MARK, strlen(UTF8_MARK))) {
		f->len -= strlen(UTF8_MARK);
		memmove(f->bytes, f->bytes + strlen(UTF8_MARK), f->len);
	}
}

static void follow(struct drawing *d)
{
	static struct follower f;
	size_t count;

	/* Neither a slow bus nor a loose wire holds up the program that writes the lines. */
	f.d = d;
	f.end = d->call->option[OPT_NULL] ? '\0' : '\n';
	panel_hold(&d->panel);
	while ((count = read_some(STDIN_FILENO, "standard input", f.bytes + f.len, FOLLOW_BYTES))) {
		take_bytes(&f, count);
		check_encoding(&f);
		draw_lines(&f);
	}

	/* After the last NUL, a newline is no message. */
	if (f.len > (!f.end && *f.bytes == '\n'))
		draw_line(&f, f.bytes, f.bytes + f.len);
	panel_show(&d->panel);
	if (f.failed)
		exit(EXIT_FAILURE);
}

/* Draws the arguments or standard input, or follows that. */
void draw_input(struct drawing *d)
{
	char problem[PROBLEM_MAX];
	struct text text;

	if (d->call->option[OPT_FOLLOW]) {
		follow(d);
		return;
	}

	read_text(d->call, &text);
	if (!d->draw(d, &text, problem))
		die("%s", problem);
	free(text.bytes);
}
