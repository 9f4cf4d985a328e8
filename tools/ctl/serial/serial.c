// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl serial: a page that programs take for a Matrix Orbital display
 */
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "orbital.h"
#include "port.h"
#include "serial.h"

/* A client sends a frame in many writes. It is shown when they pause, or have gone on so long. */
#define PAUSE_MS	5
#define FRAME_MS	50

/* No client pauses for this long inside a command, unless it has died. */
#define COMMAND_MS	500

/* How often to look for a panel or an input device that is still to come */
#define LOOK_MS		500

enum { PORT, CLOSES, KEYS, PANEL, SIGNALS, SOURCES };

struct bridge {
	struct pollfd source[SOURCES];
	struct panel panel;	/* its fd is -1 until it has come */
	struct keys keys;
	long long look_ms;	/* when to look for a missing input device, or 0 if all are there */
	struct pty port;
	struct orbital display;
	struct orbital_settings applied;
	long long first_ms;	/* when the first byte came that is not shown yet, or 0 */
	long long last_ms;	/* when the last one came */
};

static void reply(struct bridge *b)
{
	const struct orbital_reply *r = &b->display.reply;

	if (r->stale)
		port_forget(&b->port);
	port_send(&b->port, r->byte, r->len);
}

static void take_bytes(struct bridge *b)
{
	uint8_t bytes[TEXTLCD_ATOMIC_WRITE];
	ssize_t i, len = read(b->port.ours, bytes, sizeof(bytes));

	if (len < 0 && errno != EAGAIN)
		die("cannot read the pseudo-terminal: %s", strerror(errno));

	for (i = 0; i < len; i++) {
		orbital_byte(&b->display, bytes[i]);
		reply(b);
	}
	b->last_ms = now_ms();
	b->first_ms = b->first_ms ?: b->last_ms;
}

static void take_keys(struct bridge *b)
{
	char problem[PROBLEM_MAX];
	int code;

	while ((code = keys_next(&b->keys, problem))) {
		if (code < 0) {
			complain("%s", problem);
			b->look_ms = now_ms() + LOOK_MS;
		} else if (key_of(code)) {
			orbital_key(&b->display, 'A' + (key_of(code) - key_names));
			reply(b);
		}
	}
}

/* A glyph that no cell shows is left to the driver, which may need it for a letter. */
static void show_glyphs(struct bridge *b, const struct text *lines, bool in_use)
{
	struct textlcd_glyph glyph;
	unsigned int slot;

	for (slot = 0; slot < ORBITAL_GLYPHS && slot < b->panel.info.glyphs; slot++) {
		if (!!memchr(lines->bytes, slot, lines->len) != in_use)
			continue;

		glyph = (struct textlcd_glyph){ .slot = slot };
		memcpy(glyph.dots, b->display.picture.glyph[slot], ORBITAL_GLYPH_ROWS);
		if (in_use)
			panel_ioctl(&b->panel, TEXTLCD_SET_GLYPH, &glyph);
		else
			panel_set(&b->panel, TEXTLCD_RELEASE_GLYPH, slot);
	}
}

/* All of it each time, since others may have reset the panel or changed its font. */
static void show_picture(struct bridge *b)
{
	const struct orbital_picture *p = &b->display.picture;
	struct textlcd_cursor cursor = { .row = p->row, .col = p->col };
	unsigned int style = (p->underline ? TEXTLCD_CURSOR_LINE : 0) |
			     (p->block ? TEXTLCD_CURSOR_BLOCK : 0);
	struct text lines = {};

	panel_ioctl(&b->panel, TEXTLCD_GET_INFO, &b->panel.info);
	orbital_text(&b->display, &lines);
	show_glyphs(b, &lines, false);
	show_glyphs(b, &lines, true);
	page_replace(&b->panel, TEXTLCD_ALIGN_LEFT, &lines);
	free(lines.bytes);

	cursor.col -= cursor.col == b->panel.info.cols;
	panel_ioctl(&b->panel, TEXTLCD_SET_CURSOR, &cursor);
	panel_set(&b->panel, TEXTLCD_SET_CURSOR_STYLE, style);
}

/* LCDd sends its light again and again, which must not undo the user's own setting. */
static void apply(struct bridge *b, unsigned int cap, unsigned long request, int *applied,
		  int wanted)
{
	if (wanted != *applied && (b->panel.info.caps & cap))
		panel_set(&b->panel, request, wanted);
	*applied = wanted;
}

static void show(struct bridge *b)
{
	const struct orbital_settings *wanted = &b->display.settings;

	b->first_ms = 0;
	if (b->panel.fd < 0)
		return;

	show_picture(b);
	apply(b, TEXTLCD_CAP_COLOR, TEXTLCD_SET_COLOR, &b->applied.color, wanted->color);
	apply(b, TEXTLCD_CAP_BACKLIGHT, TEXTLCD_SET_BACKLIGHT, &b->applied.light, wanted->light);
	apply(b, TEXTLCD_CAP_CONTRAST, TEXTLCD_SET_CONTRAST, &b->applied.contrast,
	      wanted->contrast);
}

/* Does what is due. Returns the milliseconds until something else is, or -1. */
static int keep_time(struct bridge *b)
{
	long long now = now_ms();

	if (b->first_ms && now < b->last_ms + PAUSE_MS && now < b->first_ms + FRAME_MS)
		return PAUSE_MS;
	if (b->first_ms)
		show(b);

	if (!orbital_in_command(&b->display))
		return -1;
	if (now < b->last_ms + COMMAND_MS)
		return b->last_ms + COMMAND_MS - now;
	orbital_drop_command(&b->display);

	return -1;
}

/* Takes on the panel that has just been opened. */
static void attach(struct bridge *b, const struct call *call)
{
	struct textlcd_page_info page;
	char problem[PROBLEM_MAX];

	page_select(&b->panel, "serial", TEXTLCD_SELECT_PRIVATE);
	panel_ioctl(&b->panel, TEXTLCD_GET_PAGE, &page);
	page_take_options(call, &page);
	panel_ioctl(&b->panel, TEXTLCD_SET_PAGE, &page);
	/* The client is never held up by the bus, or stopped by its errors. */
	panel_hold(&b->panel);

	orbital_resize(&b->display, b->panel.info.cols, b->panel.info.rows);
	b->source[PANEL].fd = b->panel.fd;

	/* Text is worth having without the keys. */
	if (b->panel.info.caps & TEXTLCD_CAP_KEYS && !keys_add_plate(&b->keys, &b->panel, problem))
		complain("%s", problem);
}

static void look_for_panel(struct bridge *b, const struct call *call)
{
	if (!panel_try_open(&b->panel, device_named(call), true, NULL))
		return;

	attach(b, call);
	port_share(&b->port, &b->panel);
	show(b);
}

static void look_for_keys(struct bridge *b)
{
	char problem[PROBLEM_MAX];

	b->look_ms = keys_open(&b->keys, problem) ? 0 : now_ms() + LOOK_MS;
}

static void serve(struct bridge *b, const struct call *call)
{
	struct pollfd *source = b->source;
	int ms;

	for (;;) {
		if (b->panel.fd < 0)
			look_for_panel(b, call);
		if (b->look_ms && now_ms() >= b->look_ms)
			look_for_keys(b);
		ms = keep_time(b);
		if (ms < 0 && (b->panel.fd < 0 || b->look_ms))
			ms = LOOK_MS;
		if (poll(source, SOURCES, ms) < 0 && errno != EINTR)
			die("cannot wait: %s", strerror(errno));
		if (source[SIGNALS].revents)
			return;
		if (source[PANEL].revents) {
			errno = ENODEV;
			die_of_errno(&b->panel);
		}
		if (source[CLOSES].revents)
			port_closed(&b->port, source[CLOSES].fd);
		if (source[KEYS].revents)
			take_keys(b);
		if (source[PORT].revents)
			take_bytes(b);
	}
}

static void wait_or_die(const struct call *call, const char *problem)
{
	if (!call->option[OPT_WAIT])
		die("%s", problem);
	complain("waiting: %s", problem);
}

void cmd_serial(const struct call *call)
{
	static struct bridge b = { .source = { [PANEL] = { -1 } } };
	char problem[PROBLEM_MAX];

	if (!call->option[OPT_LINK] || !*call->option[OPT_LINK])
		die_usage("missing --link: use 'lcdctl serial --link PATH'");
	/* A bad value is reported now, and not when the panel comes. */
	page_take_options(call, &(struct textlcd_page_info){});

	/* Until its size is known, the display is the largest there is. */
	orbital_start(&b.display, ORBITAL_MAX_COLS, ORBITAL_MAX_ROWS);
	b.applied = b.display.settings;

	keys_init(&b.keys, call->input, call->inputs);
	if (!keys_open(&b.keys, problem)) {
		wait_or_die(call, problem);
		b.look_ms = now_ms() + LOOK_MS;
	}
	if (panel_try_open(&b.panel, device_named(call), true, problem))
		attach(&b, call);
	else
		wait_or_die(call, problem);

	b.source[KEYS] = (struct pollfd){ .fd = b.keys.fd, .events = POLLIN };
	b.source[SIGNALS] = (struct pollfd){ .fd = stop_signal_file(), .events = POLLIN };
	port_open(&b.port, &b.panel, call->option[OPT_LINK]);
	b.source[PORT] = (struct pollfd){ .fd = b.port.ours, .events = POLLIN };
	b.source[CLOSES] = (struct pollfd){ .fd = port_watch(&b.port), .events = POLLIN };

	serve(&b, call);
}
