/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What lcdctl's commands get, and what they use
 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <limits.h>
#include <stdbool.h>

#include "../../driver/textlcd.h"
#include "../common/cli.h"
#include "text/text.h"

#define SYSFS_CLASS	"/sys/class/textlcd"
#define MAX_PANELS	256

enum option_id {
	OPT_ROW,
	OPT_COL,
	OPT_WIDTH,
	OPT_ALIGN,
	OPT_DELAY,
	OPT_COUNT,
	OPT_JSON,
	OPT_WATCH,
	OPT_SCROLL,
	OPT_WRAP,
	OPT_FOLLOW,
	OPT_FOR,
	OPT_IDLE,
	OPT_PRIORITY,
	OPT_HOLD,
	OPT_EXPIRE,
	OPT_ALL,
	OPT_GLASS,
	OPT_COLOR,
	OPT_TIMEOUT,
	OPT_LINK,
	OPT_WAIT,
	OPTIONS
};

/* One run of a command */
struct call {
	const char *device;		/* as the user named it, or NULL */
	const char *page;		/* likewise */
	const char *option[OPTIONS];	/* NULL if not given; "" for a flag */
	char **arg;
	int args;
};

struct panel {
	int fd;
	char path[PATH_MAX];
	struct textlcd_info info;
	bool writable;
	const char *page;	/* the page to move to before it is first used, or NULL */
};

/* Where a panel is on an I2C bus, if it is on one */
struct place {
	bool i2c;
	unsigned int bus, addr;
};

/* panel.c */
bool panel_try_open(struct panel *panel, const struct call *call, bool write, char *why);
void panel_open(struct panel *panel, const struct call *call, bool write);
bool panel_try(struct panel *panel, unsigned long request, void *arg);
__noreturn void die_of_errno(struct panel *panel);
void panel_ioctl(struct panel *panel, unsigned long request, void *arg);
void panel_write(struct panel *panel, const char *bytes, size_t len);
void panel_read(struct panel *panel, struct text *text);
void panel_hold(struct panel *panel);
void panel_show(struct panel *panel);
void panel_need(struct panel *panel, unsigned int cap);
unsigned int panel_get(struct panel *panel, unsigned long request);
void panel_set(struct panel *panel, unsigned long request, unsigned int value);

/* page.c */
const char *page_named(const struct call *call);
void page_open(struct panel *panel, const struct call *call, bool write);
bool page_select(struct panel *panel, const char *name, unsigned int how);
void page_enter(struct panel *panel);
unsigned int page_list(struct panel *panel, struct textlcd_page_info *pages, unsigned int *notices);
void page_cover(struct panel *panel, const char *label);
void page_replace(struct panel *panel, unsigned int align, const struct text *lines);

/* older.c */
size_t older_fit(const char *text, size_t len, unsigned int width, unsigned int *cells);
void older_replace(struct panel *panel, unsigned int align, const struct text *lines);

/* layout.c */
size_t layout_fit(struct panel *panel, const char *text, size_t len, unsigned int width,
		  unsigned int *cells);
unsigned int layout_cells(struct panel *panel, const char *text, size_t len);
void layout_clip(struct panel *panel, const struct text *text, struct text *rows);
void layout_field(struct panel *panel, const struct text *text, unsigned int width,
		  struct text *row);
bool layout_band(const struct text *text, struct text *band);
void layout_tail(struct panel *panel, const struct text *text, struct text *rows);
bool layout_words(struct panel *panel, const struct text *text, unsigned int width,
		  unsigned int most, struct text *rows);

/* follow.c */
struct drawing {
	struct panel panel;
	const struct call *call;
	struct textlcd_field field;
	/* Returns false, with the reason in @problem, if it cannot show the text. */
	bool (*draw)(struct drawing *d, const struct text *text, char problem[PROBLEM_MAX]);
};

void drawing_open(struct drawing *d, const struct call *call);
void draw_input(struct drawing *d);

/* report.c */
/* Named values, as the lines "name: value" or as a JSON object. */
struct report {
	bool json;
	unsigned int items;
};

void put_name(struct report *report, const char *name);
void put_string(struct report *report, const char *name, const char *value);
void put_number(struct report *report, const char *name, long value);
void put_switch(struct report *report, const char *name, bool on);
void put_seconds(struct report *report, const char *name, unsigned int ms);

/* sysfs.c */
#define ATTRIBUTE_MAX	128
bool sysfs_read(unsigned int number, const char *name, char value[ATTRIBUTE_MAX]);
struct place sysfs_place(unsigned int number);
int sysfs_next_panel(int after);
bool sysfs_awaited(char name[ATTRIBUTE_MAX]);
bool explain_no_panel(const char *name, char why[MESSAGE_MAX]);
__noreturn void die_no_panel(const char *name);

/* input.c */
void read_file(const char *path, size_t limit, struct text *text);
void read_text(const struct call *call, struct text *text);
double parse_percent(const char *text);
unsigned int parse_seconds(const char *what, const char *text, unsigned int least_ms);
bool parse_switch(const char *what, const char *text);
int parse_word(const char *text, const char * const *words, int count);

/* field.c */
void field_from_options(struct panel *panel, const struct call *call,
			struct textlcd_field *field);
unsigned int field_fill(struct panel *panel, struct textlcd_field field, const char *text,
			size_t len);

/* cmd-info.c */
void cmd_list(const struct call *call);
void cmd_info(const struct call *call);

/* cmd-show.c */
void cmd_show(const struct call *call);

/* cmd-page.c */
void page_take_options(const struct call *call, struct textlcd_page_info *page);
void cmd_page(const struct call *call);
void cmd_notify(const struct call *call);

/* cmd-text.c */
void cmd_print(const struct call *call);
void cmd_clear(const struct call *call);
void cmd_scroll(const struct call *call);

/* cmd-glyph.c */
void cmd_glyph(const struct call *call);

/* cmd-draw.c */
void cmd_bar(const struct call *call);
void cmd_big(const struct call *call);

/* cmd-mode.c */
extern const char * const cursor_styles[4];
void cmd_cursor(const struct call *call);
void cmd_display(const struct call *call);
void cmd_contrast(const struct call *call);
void cmd_icon(const struct call *call);
void cmd_shift(const struct call *call);
void cmd_reset(const struct call *call);

/* cmd-light.c */
void cmd_backlight(const struct call *call);

/* keys.c */
const char *key_name(unsigned int code);
int keys_open(struct panel *panel, char problem[PROBLEM_MAX]);
unsigned int keys_next(int fd);
void cmd_key(const struct call *call);

/* cmd-run.c */
void cmd_run(const struct call *call);

/* serial-port.c */
struct port {
	int ours, theirs;	/* the two ends of a pseudo-terminal */
};

void port_open(struct port *port, const struct panel *panel, const char *link);
void port_share(const struct port *port, const struct panel *panel);
void port_forget(const struct port *port);
void port_send(const struct port *port, const void *bytes, size_t len);

/* cmd-serial.c */
void cmd_serial(const struct call *call);

/* cmd-test.c */
void cmd_test(const struct call *call);

#endif /* LCDCTL_H */
