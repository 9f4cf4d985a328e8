// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the terminal's "ESC [" sequences do
 */
#include <linux/kernel.h>

#include "parser.h"

#define ANSI_INSERT	4
#define DEC_AUTOWRAP	7
#define DEC_CURSOR	25

enum textlcd_erase {
	ERASE_TO_END,
	ERASE_TO_CURSOR,
	ERASE_ALL,
};

/* Erase in the cells from @first up to but excluding @end. */
static void textlcd_erase(struct textlcd_screen *s, enum textlcd_erase how, unsigned int first,
			  unsigned int end)
{
	if (how == ERASE_TO_END)
		first = textlcd_screen_index(s);
	else if (how == ERASE_TO_CURSOR && !s->pos.below)
		end = textlcd_screen_cursor_cell(s) + 1;

	if (how <= ERASE_ALL)
		textlcd_screen_erase(s, first, end);
}

static void textlcd_csi_modes(struct textlcd_parser *p, bool on)
{
	const struct textlcd_sequence *seq = &p->seq;
	struct textlcd_screen *s = p->screen;
	unsigned int i;

	for (i = 0; i <= seq->last_arg; i++) {
		if (!seq->dec && seq->arg[i] == ANSI_INSERT)
			p->term.insert = on;
		else if (seq->dec && seq->arg[i] == DEC_AUTOWRAP)
			s->wrap = on;
		else if (seq->dec && seq->arg[i] == DEC_CURSOR)
			textlcd_screen_set_cursor(s, on ? s->last_cursor : TEXTLCD_CURSOR_OFF);
	}
}

/* Returns whether @final was a move of the cursor. */
static bool textlcd_csi_move(struct textlcd_screen *s, const int *arg, char final)
{
	int row = textlcd_terminal_row(s), col = s->pos.col, n = arg[0] ?: 1;

	switch (final) {
	case 'A':
		textlcd_screen_place(s, row - n, col);
		break;
	case 'B':
		textlcd_screen_place(s, row + n, col);
		break;
	case 'C':
		textlcd_terminal_column(s, col + n, true);
		break;
	case 'D':
		textlcd_terminal_column(s, col - n, true);
		break;
	case 'E':
		textlcd_screen_place(s, row + n, 0);
		break;
	case 'F':
		textlcd_screen_place(s, row - n, 0);
		break;
	case 'G':
	case '`':
		textlcd_terminal_column(s, n - 1, true);
		break;
	case 'H':
	case 'f':
		textlcd_screen_place(s, n - 1, arg[1] - 1);
		break;
	case 'd':
		textlcd_screen_place(s, n - 1, col);
		break;
	default:
		return false;
	}

	return true;
}

/* Returns whether @final was an edit within the cursor's row. */
static bool textlcd_csi_row(struct textlcd_screen *s, int arg, char final)
{
	unsigned int first = s->pos.row * s->geo.cols, end = first + s->geo.cols;
	unsigned int index = textlcd_screen_index(s);
	int n = arg ?: 1;

	/* The row that a put-off scroll will bring is blank already. */
	if (s->pos.below)
		first = end;

	switch (final) {
	case 'K':
		textlcd_erase(s, arg, first, end);
		break;
	case 'X':
		textlcd_screen_erase(s, index, min(index + n, end));
		break;
	case '@':
		textlcd_screen_slide(s, index, end, n);
		break;
	case 'P':
		textlcd_screen_slide(s, index, end, -n);
		break;
	default:
		return false;
	}

	return true;
}

/* Insert blank rows at the cursor's, or delete rows there if @rows is negative. */
static void textlcd_csi_lines(struct textlcd_screen *s, int rows)
{
	if (s->pos.row < s->top || s->pos.row > s->bottom)
		return;

	textlcd_screen_catch_up(s);
	textlcd_screen_scroll(s, s->pos.row, rows);
	textlcd_terminal_column(s, 0, s->placed);
}

static void textlcd_csi_region(struct textlcd_screen *s, const int *arg)
{
	int rows = s->geo.rows, top = arg[0] ?: 1, bottom = min(arg[1] ?: rows, rows);

	if (top > bottom)
		return;

	s->top = top - 1;
	s->bottom = bottom - 1;
	textlcd_screen_place(s, 0, 0);
}

void textlcd_terminal_csi(struct textlcd_parser *p, char final)
{
	struct textlcd_screen *s = p->screen;
	int arg = p->seq.arg[0], n = arg ?: 1;

	if (final == 'h' || final == 'l')
		textlcd_csi_modes(p, final == 'h');

	if (p->seq.dec || textlcd_csi_move(s, p->seq.arg, final) || textlcd_csi_row(s, arg, final))
		return;

	switch (final) {
	case 'J':
		if (p->charlcd && arg == ERASE_ALL)
			textlcd_screen_clear(s);
		else
			textlcd_erase(s, arg, 0, textlcd_cells(&s->geo));
		break;
	case 'L':
	case 'M':
		textlcd_csi_lines(s, final == 'L' ? n : -n);
		break;
	case 'S':
	case 'T':
		/* With more arguments, 'T' is xterm's mouse tracking. */
		if (!p->seq.last_arg)
			textlcd_screen_scroll(s, s->top, final == 'T' ? n : -n);
		break;
	case 'b':
		if (p->term.repeat)
			textlcd_screen_repeat(s, p->term.repeat, n, p->term.insert);
		break;
	case 'r':
		textlcd_csi_region(s, p->seq.arg);
		break;
	case 's':
	case 'u':
		textlcd_terminal_escape(p, final == 's' ? '7' : '8');
		break;
	}
}
