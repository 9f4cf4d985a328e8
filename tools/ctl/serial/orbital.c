// SPDX-License-Identifier: GPL-2.0-only
/*
 * Matrix Orbital's protocol: text, and commands that start with the byte 0xfe
 */
#include <string.h>

#include "orbital.h"

#define ESCAPE		0xfe
#define FIRMWARE	0x10	/* version 1.0 */
#define MORE_KEYS	0x80
#define ONE_WIRE_SEND	1

/* The names of the models are in the manual, for lcd4linux. */
static const struct {
	uint8_t cols, rows, type;
} models[] = {
	{ 8, 2, 0x01 }, { 16, 2, 0x34 }, { 16, 4, 0x04 }, { 20, 2, 0x08 }, { 20, 4, 0x09 },
	{ 40, 2, 0x33 }, { 40, 4, 0x0a },
};

static void answer(struct orbital *o, uint8_t byte)
{
	o->reply.byte[o->reply.len++] = byte;
}

/* It goes round from the last cell to the first, either way. */
static void move_to(struct orbital *o, int cell)
{
	cell = (cell + o->rows * o->cols) % (o->rows * o->cols);
	o->picture.row = cell / o->cols;
	o->picture.col = cell % o->cols;
}

static int cursor_cell(const struct orbital *o)
{
	return o->picture.row * o->cols + o->picture.col;
}

static void home(struct orbital *o)
{
	move_to(o, 0);
}

static void clear(struct orbital *o)
{
	memset(o->picture.cell, ' ', sizeof(o->picture.cell));
	home(o);
}

static void left(struct orbital *o)
{
	move_to(o, cursor_cell(o) - 1);
}

static void right(struct orbital *o)
{
	move_to(o, cursor_cell(o) + 1);
}

static unsigned int nearest(unsigned int place, unsigned int count)
{
	return place > count ? count - 1 : place - !!place;
}

static void go_to(struct orbital *o)
{
	o->picture.col = nearest(o->arg[0], o->cols);
	o->picture.row = nearest(o->arg[1], o->rows);
}

static void new_line(struct orbital *o)
{
	struct orbital_picture *p = &o->picture;
	unsigned int kept = (o->rows - 1) * o->cols;

	p->col = 0;
	if (p->row + 1U < o->rows || !o->scroll) {
		p->row = (p->row + 1) % o->rows;
		return;
	}

	memmove(p->cell, p->cell + o->cols, kept);
	memset(p->cell + kept, ' ', o->cols);
}

static void text_byte(struct orbital *o, uint8_t byte)
{
	struct orbital_picture *p = &o->picture;

	switch (byte) {
	case '\b':
		left(o);
		p->cell[cursor_cell(o)] = ' ';
		break;
	case '\n':
		new_line(o);
		break;
	case '\f':
		clear(o);
		break;
	case '\r':
		p->col = 0;
		break;
	default:
		if (p->col == o->cols && o->wrap)
			new_line(o);
		if (p->col < o->cols) {
			p->cell[cursor_cell(o)] = byte;
			p->col++;
		}
	}
}

static void define_glyph(struct orbital *o)
{
	unsigned int row;

	for (row = 0; o->arg[0] < ORBITAL_GLYPHS && row < ORBITAL_GLYPH_ROWS; row++)
		o->picture.glyph[o->arg[0]][row] = o->arg[1 + row] & ((1 << GLYPH_COLS) - 1);
}

static void load_bank(struct orbital *o)
{
	static void (* const banks[])(struct orbital *o) = {
		NULL, orbital_load_horizontal_bars, orbital_load_wide_bars,
		orbital_load_medium_digits, orbital_load_large_digits,
	};

	if (o->arg[0] && o->arg[0] < ARRAY_SIZE(banks))
		banks[o->arg[0]](o);
}

/* Rounds up, so that only 0 is dark. */
static int percent(uint8_t level)
{
	return (level * 100 + UINT8_MAX - 1) / UINT8_MAX;
}

/* The parameter is minutes in the manual, but lcd4linux sends a level. So it is not used. */
static void light_on(struct orbital *o)
{
	o->settings.light = percent(o->brightness ?: UINT8_MAX);
}

static void light_off(struct orbital *o)
{
	o->settings.light = 0;
}

static void set_brightness(struct orbital *o)
{
	o->brightness = o->arg[0];
	o->settings.light = percent(o->brightness);
}

static void set_color(struct orbital *o)
{
	o->settings.color = o->arg[0] << 16 | o->arg[1] << 8 | o->arg[2];
}

static void set_contrast(struct orbital *o)
{
	o->settings.contrast = percent(o->arg[0]);
}

/* A client asks this first, and would take an old key or answer for the type. */
static void tell_type(struct orbital *o)
{
	unsigned int i, type = 0;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (models[i].cols == o->cols && models[i].rows == o->rows)
			type = models[i].type;

	o->reply.stale = true;
	answer(o, type);
}

static void tell_version(struct orbital *o)
{
	answer(o, FIRMWARE);
}

static void tell_serial_number(struct orbital *o)
{
	answer(o, 0);
	answer(o, 0);
}

static void tell_key(struct orbital *o)
{
	answer(o, o->keys ? o->key[0] | (o->keys > 1 ? MORE_KEYS : 0) : 0);
	if (o->keys)
		memmove(o->key, o->key + 1, --o->keys);
}

static void forget_keys(struct orbital *o)
{
	o->keys = 0;
}

/* Its first parameter says whether three more come, and the third of all how many bits. */
static void skip_one_wire(struct orbital *o)
{
	if (o->args == 1 && o->arg[0] == ONE_WIRE_SEND)
		o->wanted += 3;
	else if (o->args == 4)
		o->wanted += (o->arg[2] + 7) / 8;
}

static void skip_screen(struct orbital *o)
{
	if (!o->args)
		o->wanted = o->rows * o->cols;
}

#define DO(c, n, function)	{ .code = c, .args = n, .run = function }
#define BINARY(c, n, function)	{ .code = c, .args = n, .run = function, .binary = true }
#define SET(c, member, on)	{ .code = c, .flag = offsetof(struct orbital, member), .level = on }

/*
 * A command either runs, or sets the bool at @flag to @level, or is only read past.
 * The parameters of one that is not @binary are never ESCAPE. So if that comes, the
 * command has been cut off, or is of a model that gives it fewer parameters.
 */
static const struct orbital_command {
	uint8_t code, args;
	void (*run)(struct orbital *o);
	bool binary;
	size_t flag;
	bool level;
} commands[] = {
	DO('X', 0, clear),
	DO('H', 0, home),
	DO('G', 2, go_to),
	DO('L', 0, left),
	DO('M', 0, right),
	SET('C', wrap, true),
	SET('D', wrap, false),
	SET('Q', scroll, true),
	SET('R', scroll, false),
	SET('J', picture.underline, true),
	SET('K', picture.underline, false),
	SET('S', picture.block, true),
	SET('T', picture.block, false),

	DO('N', 1 + ORBITAL_GLYPH_ROWS, define_glyph),
	DO(0xc0, 1, load_bank),
	DO('h', 0, orbital_load_horizontal_bars),
	DO('v', 0, orbital_load_wide_bars),
	DO('s', 0, orbital_load_narrow_bars),
	DO('m', 0, orbital_load_medium_digits),
	DO('n', 0, orbital_load_large_digits),
	DO('|', 4, orbital_horizontal_bar),
	DO('=', 2, orbital_vertical_bar),
	DO('o', 3, orbital_medium_digit),
	DO('#', 2, orbital_large_digit),

	BINARY('B', 1, light_on),
	DO('F', 0, light_off),
	BINARY(0x98, 1, set_brightness),
	BINARY(0x99, 1, set_brightness),
	BINARY(0x82, 3, set_color),
	BINARY('P', 1, set_contrast),
	BINARY(0x91, 1, set_contrast),

	DO('7', 0, tell_type),
	DO('6', 0, tell_version),
	DO('5', 0, tell_serial_number),

	SET('A', keys_polled, false),
	SET('O', keys_polled, true),
	DO('&', 0, tell_key),
	DO('E', 0, forget_keys),

	/* Read past: outputs and fans, 1-Wire, and a VFD's brightness */
	DO('V', 1, NULL), DO('W', 1, NULL), DO(0xc4, 1, NULL), DO(0xc5, 1, NULL),
	BINARY(0xc8, 1, skip_one_wire), DO('Y', 1, NULL),
	/* The keys' bounce, repeat and codes */
	BINARY('U', 1, NULL), DO('~', 1, NULL), BINARY(0xd5, 50, NULL),
	/* The port's address, speed, flow control and answers */
	BINARY('3', 1, NULL), BINARY('9', 1, NULL), BINARY(0xa4, 2, NULL), DO(':', 2, NULL),
	DO(0xa0, 1, NULL),
	/* What a real display remembers without power, the lock on that, and its reset */
	BINARY('4', 2, NULL), DO('@', 0, skip_screen), DO(0x93, 1, NULL), DO(0xc1, 10, NULL),
	DO(0xc2, 9, NULL), DO(0xc3, 2, NULL), BINARY(0xca, 3, NULL), BINARY(0xcb, 3, NULL),
	DO(0xfd, 4, NULL),
};

/* A command's function may ask for more parameters, and is then called again. */
static void run_if_whole(struct orbital *o)
{
	const struct orbital_command *command = o->command;

	if (o->args < o->wanted)
		return;

	if (command->run)
		command->run(o);
	else if (command->flag)
		*(bool *)((char *)o + command->flag) = command->level;

	if (o->args == o->wanted)
		o->command = NULL;
}

/* An unknown command is taken to have no parameters. */
static void begin_command(struct orbital *o, uint8_t code)
{
	unsigned int i;

	o->escaped = false;
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (commands[i].code == code) {
			o->command = &commands[i];
			o->args = 0;
			o->wanted = commands[i].args;
			run_if_whole(o);
			return;
		}
	}
}

void orbital_byte(struct orbital *o, uint8_t byte)
{
	o->reply = (struct orbital_reply){};

	if (byte == ESCAPE && !(o->command && o->command->binary)) {
		o->command = NULL;
		o->escaped = true;
	} else if (o->escaped) {
		begin_command(o, byte);
	} else if (o->command) {
		if (o->args < ORBITAL_MAX_ARGS)
			o->arg[o->args] = byte;
		o->args++;
		run_if_whole(o);
	} else {
		text_byte(o, byte);
	}
}

void orbital_key(struct orbital *o, uint8_t key)
{
	o->reply = (struct orbital_reply){};

	if (!o->keys_polled)
		answer(o, key);
	else if (o->keys < ORBITAL_KEY_BUFFER)
		o->key[o->keys++] = key;
}

void orbital_start(struct orbital *o, unsigned int cols, unsigned int rows)
{
	*o = (struct orbital){
		.cols = cols, .rows = rows, .settings = { -1, -1, -1 }, .wrap = true,
	};
	clear(o);
}

/* Keeps the top left of the picture. */
void orbital_resize(struct orbital *o, unsigned int cols, unsigned int rows)
{
	struct orbital_picture *p = &o->picture, old = *p;
	unsigned int row;

	memset(p->cell, ' ', sizeof(p->cell));
	for (row = 0; row < rows && row < o->rows; row++)
		memcpy(p->cell + row * cols, old.cell + row * o->cols,
		       cols < o->cols ? cols : o->cols);
	p->row = p->row < rows ? p->row : rows - 1;
	p->col = p->col < cols ? p->col : cols;
	o->cols = cols;
	o->rows = rows;
}

bool orbital_in_command(const struct orbital *o)
{
	return o->escaped || o->command;
}

void orbital_drop_command(struct orbital *o)
{
	o->escaped = false;
	o->command = NULL;
}

/* Latin-1, as LCDd's clients send it, but for what clients expect of the display's ROM */
static uint32_t cell_char(uint8_t byte)
{
	switch (byte) {
	case 0x7e:
		return 0x2192;	/* → */
	case 0x7f:
		return 0x2190;	/* ← */
	case 0xad:
		return '-';	/* a soft hyphen would take no cell */
	case ORBITAL_FULL_BLOCK:
		return 0x2588;
	}

	if (byte < 2 * ORBITAL_GLYPHS)
		return byte % ORBITAL_GLYPHS;

	return byte % 0x80 < ' ' ? ' ' : byte;
}

/* The rows as UTF-8, a character for each cell, with the bytes 0 to 7 for the glyphs */
void orbital_text(const struct orbital *o, struct text *lines)
{
	unsigned int i;

	for (i = 0; i < o->rows * o->cols; i++) {
		if (i && i % o->cols == 0)
			text_append_char(lines, '\n');
		text_append_char(lines, cell_char(o->picture.cell[i]));
	}
}
