// SPDX-License-Identifier: GPL-2.0-only
/* The font's weather, media and status symbols. emoji.c maps many more onto these. */

#include "font.h"

static const struct textlcd_font_strip pictures_strips[] = {
	/* Weather */
	/*	☀        ☁        ⛅       🌦       🌧       ⛈        🌨       🌫 */
	{ {	0x2600,  0x2601,  0x26c5,  0x1f326, 0x1f327, 0x26c8,  0x1f328, 0x1f32b },
	   DOTS(__X__,   _____,   X_X__,   X_X__,   __XX_,   __XX_,   __XX_,   XXXX_,
		X___X,   _____,   _X___,   _X_X_,   _XXXX,   _XXXX,   _XXXX,   _____,
		_XXX_,   __XX_,   X_X__,   X_XXX,   XXXXX,   XXXXX,   XXXXX,   _XXXX,
		XXXXX,   _XXXX,   ___X_,   XXXXX,   _____,   __X__,   _____,   _____,
		_XXX_,   XXXXX,   _XXXX,   _____,   _X__X,   _X___,   X___X,   XXXX_,
		X___X,   XXXXX,   XXXXX,   _X_X_,   X__X_,   XXXX_,   __X__,   _____,
		__X__,   _____,   XXXXX,   X_X__,   _X__X,   __X__,   X___X,   _XXXX,
		_____,   _____,   _____,   _____,   X__X_,   _X___,   _____,   _____) },

	/*	❄        ⚡       ☂        🌙       💨       🌡       💧 */
	{ {	0x2744,  0x26a1,  0x2602,  0x1f319, 0x1f4a8, 0x1f321, 0x1f4a7 },
	   DOTS(__X__,   ___XX,   __X__,   __XX_,   ___X_,   __X__,   __X__,   _____,
		X_X_X,   __XX_,   _XXX_,   _XX__,   ____X,   _X_X_,   __X__,   _____,
		_XXX_,   _XX__,   XXXXX,   XX___,   XXXX_,   _X_X_,   _XXX_,   _____,
		__X__,   XXXXX,   __X__,   XX___,   _____,   _X_X_,   XXXXX,   _____,
		_XXX_,   __XX_,   __X__,   XXX_X,   XXX__,   _XXX_,   X_XXX,   _____,
		X_X_X,   _XX__,   X_X__,   _XXXX,   ___X_,   XXXXX,   XXXXX,   _____,
		__X__,   _X___,   _X___,   __XX_,   __X__,   XXXXX,   _XXX_,   _____,
		_____,   X____,   _____,   _____,   _____,   _XXX_,   _____,   _____) },

	/* Moon phases. Dots are the lit part; the new and the full moon are ○ and ●. */
	/*	🌒       🌓       🌗       🌘 */
	{ {	0x1f312, 0x1f313, 0x1f317, 0x1f318 },
	   DOTS(_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____,
		__XX_,   _XXX_,   _XXX_,   _XX__,   _____,   _____,   _____,   _____,
		___XX,   X_XXX,   XXX_X,   XX___,   _____,   _____,   _____,   _____,
		___XX,   X_XXX,   XXX_X,   XX___,   _____,   _____,   _____,   _____,
		___XX,   X_XXX,   XXX_X,   XX___,   _____,   _____,   _____,   _____,
		__XX_,   _XXX_,   _XXX_,   _XX__,   _____,   _____,   _____,   _____,
		_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____,
		_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____) },

	/* Media keys */
	/*	⏸        ⏭        ⏮        ⏩       ⏪       ⏯        ⏏        🔀 */
	{ {	0x23f8,  0x23ed,  0x23ee,  0x23e9,  0x23ea,  0x23ef,  0x23cf,  0x1f500 },
	   DOTS(_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____,
		XX_XX,   X___X,   X___X,   X_X__,   __X_X,   X_X_X,   __X__,   X__XX,
		XX_XX,   XX__X,   X__XX,   XX_X_,   _X_XX,   XXX_X,   _XXX_,   _X_XX,
		XX_XX,   XXX_X,   X_XXX,   XXXXX,   XXXXX,   XXX_X,   XXXXX,   __X__,
		XX_XX,   XX__X,   X__XX,   XX_X_,   _X_XX,   XXX_X,   _____,   _X_XX,
		XX_XX,   X___X,   X___X,   X_X__,   __X_X,   X_X_X,   XXXXX,   X__XX,
		_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____,
		_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____) },

	/*	🔁       🔊       🔇       ♫        🔂       ♭        ♮        ♯ */
	{ {	0x1f501, 0x1f50a, 0x1f507, 0x266b,  0x1f502, 0x266d,  0x266e,  0x266f },
	   DOTS(___X_,   __X__,   __X__,   __XXX,   XXXXX,   _X___,   _X___,   ___X_,
		XXXXX,   _XX_X,   _XX__,   _XX_X,   X____,   _X___,   _X___,   _X_XX,
		X__X_,   XXX__,   XXX__,   _X__X,   __X__,   _X___,   _XXX_,   XXXX_,
		_____,   XXX_X,   XXX__,   _X__X,   _XX__,   _XXX_,   _X_X_,   _X_X_,
		_X__X,   XXX__,   XXX__,   _X_XX,   __X__,   _X_X_,   _XXX_,   _XXXX,
		XXXXX,   _XX_X,   _XX__,   XX_XX,   __X_X,   _XX__,   ___X_,   XX_X_,
		_X___,   __X__,   __X__,   XX___,   ____X,   _X___,   ___X_,   _X___,
		_____,   _____,   _____,   _____,   XXXXX,   _____,   _____,   _____) },

	/* Status */
	/*	⚠        🔔       🔋       🪫       🔌       🔒       🔓       🔑 */
	{ {	0x26a0,  0x1f514, 0x1f50b, 0x1faab, 0x1f50c, 0x1f512, 0x1f513, 0x1f511 },
	   DOTS(__X__,   __X__,   __X__,   __X__,   _X_X_,   _XXX_,   _XXX_,   _XXX_,
		__X__,   _XXX_,   XXXXX,   XXXXX,   _X_X_,   _X_X_,   _X_X_,   _X_X_,
		_X_X_,   _XXX_,   X___X,   X___X,   XXXXX,   _X_X_,   _X___,   _XXX_,
		_X_X_,   _XXX_,   XXXXX,   X___X,   XXXXX,   XXXXX,   _X___,   __X__,
		XXXXX,   XXXXX,   XXXXX,   X___X,   _XXX_,   XX_XX,   XXXXX,   __XX_,
		XX_XX,   XXXXX,   XXXXX,   X___X,   __X__,   XX_XX,   XX_XX,   __X__,
		XXXXX,   __X__,   XXXXX,   XXXXX,   __X__,   XXXXX,   XXXXX,   __XX_,
		_____,   _____,   XXXXX,   XXXXX,   _X___,   _____,   _____,   _____) },

	/*	📶       🛜       ⏰       ⌛       ✉        ☎        🏠       ⚙ */
	{ {	0x1f4f6, 0x1f6dc, 0x23f0,  0x231b,  0x2709,  0x260e,  0x1f3e0, 0x2699 },
	   DOTS(____X,   _____,   XX_XX,   XXXXX,   _____,   _____,   __X__,   _____,
		____X,   XXXXX,   _XXX_,   X___X,   XXXXX,   XXXXX,   _XXX_,   X_X_X,
		__X_X,   _____,   X_X_X,   _X_X_,   XX_XX,   X___X,   XXXXX,   _XXX_,
		__X_X,   _XXX_,   X_XXX,   __X__,   X_X_X,   __X__,   X___X,   XX_XX,
		X_X_X,   _____,   X___X,   _XXX_,   X___X,   _XXX_,   X_X_X,   _XXX_,
		X_X_X,   __X__,   _XXX_,   XXXXX,   XXXXX,   XX_XX,   X_X_X,   X_X_X,
		X_X_X,   _____,   X___X,   XXXXX,   _____,   XXXXX,   XXXXX,   _____,
		_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____) },

	/*	★        ☆        ✗        ⛔       ℹ        ⏻        🔥       💡 */
	{ {	0x2605,  0x2606,  0x2717,  0x26d4,  0x2139,  0x23fb,  0x1f525, 0x1f4a1 },
	   DOTS(__X__,   __X__,   _____,   _XXX_,   _XX__,   __X__,   __X__,   _XXX_,
		__X__,   __X__,   XX_XX,   XXXXX,   _XX__,   __X__,   _XX__,   X___X,
		XXXXX,   XX_XX,   _XXX_,   XXXXX,   _____,   X_X_X,   _XX_X,   X___X,
		_XXX_,   _X_X_,   __X__,   X___X,   XXX__,   X_X_X,   XXXXX,   _X_X_,
		_XXX_,   __X__,   _XXX_,   XXXXX,   _XX__,   X___X,   XX_XX,   _XXX_,
		XX_XX,   _X_X_,   XX_XX,   XXXXX,   _XX__,   X___X,   X___X,   _XXX_,
		X___X,   X___X,   _____,   _XXX_,   XXXX_,   _XXX_,   _X_X_,   __X__,
		_____,   _____,   _____,   _____,   _____,   _____,   _____,   _____) },

	/*	👤       👪       👍       👎       ☹        ⚑        ♡ */
	{ {	0x1f464, 0x1f46a, 0x1f44d, 0x1f44e, 0x2639,  0x2691,  0x2661 },
	   DOTS(_XXX_,   XX_XX,   __X__,   _____,   _____,   XXX__,   _____,   _____,
		_XXX_,   XX_XX,   __X__,   XXXX_,   _X_X_,   XXXXX,   _X_X_,   _____,
		_XXX_,   _____,   _XX__,   XXXXX,   _X_X_,   XXXXX,   X_X_X,   _____,
		__X__,   XX_XX,   XXXXX,   XXXXX,   _____,   X__XX,   X___X,   _____,
		_XXX_,   X_X_X,   XXXXX,   XXXXX,   _XXX_,   X____,   _X_X_,   _____,
		XXXXX,   X___X,   XXXXX,   _XX__,   X___X,   X____,   __X__,   _____,
		XXXXX,   X_X_X,   XXXX_,   __X__,   _____,   X____,   _____,   _____,
		_____,   X_X_X,   _____,   __X__,   _____,   _____,   _____,   _____) },
};

const struct textlcd_font_part textlcd_font_pictures = {
	.strips = pictures_strips,
	.count = ARRAY_SIZE(pictures_strips),
	.ranges = { { 0x2100, 0x27bf }, { 0x1f300, 0x1faff } },
};
