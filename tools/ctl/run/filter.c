// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rewrites the few bytes that mean one thing to a terminal and another to the driver,
 * so that a program stays within its page. No I/O.
 */
#include <assert.h>
#include <string.h>

#include "parts.h"

#define ASCII_BEL	0x07
#define ASCII_CAN	0x18
#define ASCII_ESC	0x1b

/*
 * What follows the ESC in place of the 'c' of a reset, which would also reset the panel's
 * modes: no insert mode, no line drawing, wrap on, cursor off, clear, save the cursor.
 */
static const char page_reset[] = "[4l\033(B\033)B\017\033[?7h\033[?25l\f\0337";

static_assert(sizeof(page_reset) <= FILTER_MAX, "FILTER_MAX is too small");

/*
 * Returns how many bytes it has put into @out. An ESC starts a new sequence wherever the
 * driver meets it, so the last two bytes are all that there is to remember.
 */
size_t filter_byte(enum filter_state *state, char byte, char out[FILTER_MAX])
{
	enum filter_state before = *state;

	/* The driver would show glyphs for these. NUL is a terminal's padding. */
	if ((unsigned char)byte < ASCII_BEL)
		return 0;

	if (byte == ASCII_ESC)
		*state = FILTER_ESCAPE;
	else
		*state = before == FILTER_ESCAPE && byte == '[' ? FILTER_CSI : FILTER_TEXT;

	if (before == FILTER_ESCAPE && byte == 'c')
		return stpcpy(out, page_reset) - out;
	/* With no number, "insert a line" would start a code of the in-tree driver. */
	if (before == FILTER_CSI && byte == 'L')
		return stpcpy(out, "1L") - out;

	/* CAN ends a title just as BEL does, but is no glyph outside one. */
	*out = byte == ASCII_BEL ? ASCII_CAN : byte;

	return 1;
}
