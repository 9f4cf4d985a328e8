/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A Matrix Orbital character display, as its serial port sees it. No I/O.
 */
#ifndef ORBITAL_H
#define ORBITAL_H

#include <stdbool.h>
#include <stdint.h>

#include "../glyphs/glyphs.h"

#define ORBITAL_MAX_COLS	40
#define ORBITAL_MAX_ROWS	4
#define ORBITAL_MAX_CELLS	(ORBITAL_MAX_COLS * ORBITAL_MAX_ROWS)
#define ORBITAL_GLYPHS		8
#define ORBITAL_GLYPH_ROWS	8
#define ORBITAL_KEY_BUFFER	10
#define ORBITAL_MAX_REPLY	2
#define ORBITAL_MAX_ARGS	9	/* that any command looks at */

#define ORBITAL_FULL_BLOCK	0xff

/* What the display shows. Cells hold the client's bytes. */
struct orbital_picture {
	uint8_t cell[ORBITAL_MAX_CELLS];
	uint8_t glyph[ORBITAL_GLYPHS][ORBITAL_GLYPH_ROWS];
	uint8_t row, col;	/* the column is the width while the row is full */
	bool underline, block;
};

/* These are -1 until the client has set them. */
struct orbital_settings {
	int light;	/* percent */
	int contrast;	/* percent */
	int color;	/* 0xRRGGBB */
};

/* The bytes to send back. @stale asks that those not yet read be thrown away first. */
struct orbital_reply {
	uint8_t byte[ORBITAL_MAX_REPLY];
	unsigned int len;
	bool stale;
};

struct orbital {
	unsigned int cols, rows;
	struct orbital_picture picture;
	struct orbital_settings settings;
	struct orbital_reply reply;
	bool wrap, scroll;
	uint8_t brightness;

	bool keys_polled;
	uint8_t key[ORBITAL_KEY_BUFFER];
	unsigned int keys;

	/* The command that is being read */
	bool escaped;
	const struct orbital_command *command;
	uint8_t arg[ORBITAL_MAX_ARGS];
	unsigned int args, wanted;
};

/* orbital.c. The first two leave their answer, if any, in @o->reply. */
void orbital_byte(struct orbital *o, uint8_t byte);
void orbital_key(struct orbital *o, uint8_t key);
void orbital_start(struct orbital *o, unsigned int cols, unsigned int rows);
void orbital_resize(struct orbital *o, unsigned int cols, unsigned int rows);
bool orbital_in_command(const struct orbital *o);
void orbital_drop_command(struct orbital *o);
void orbital_text(const struct orbital *o, struct text *lines);

/* orbital-draw.c. Each takes its command's parameters from @o->arg. */
void orbital_load_horizontal_bars(struct orbital *o);
void orbital_load_wide_bars(struct orbital *o);
void orbital_load_narrow_bars(struct orbital *o);
void orbital_load_medium_digits(struct orbital *o);
void orbital_load_large_digits(struct orbital *o);
void orbital_horizontal_bar(struct orbital *o);
void orbital_vertical_bar(struct orbital *o);
void orbital_medium_digit(struct orbital *o);
void orbital_large_digit(struct orbital *o);

#endif /* ORBITAL_H */
