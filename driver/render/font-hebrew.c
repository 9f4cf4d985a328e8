// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font's Hebrew, at the height of small letters so that none passes for a
 * digit. The letters are named, since an editor would show them in reverse
 * order; -f marks a final form.
 */

#include "font.h"

static const struct textlcd_font_strip hebrew_strips[] = {
	/*	alef    bet     gimel   dalet   he      vav     zayin   het */
	{ {	0x05d0, 0x05d1, 0x05d2, 0x05d3, 0x05d4, 0x05d5, 0x05d6, 0x05d7 },
	   DOTS(_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		X___X,  XXX__,  _XX__,  XXXXX,  XXXXX,  _XX__,  _XXX_,  XXXX_,
		_X__X,  ___X_,  ___X_,  ___X_,  ____X,  __X__,  __X__,  X___X,
		_XXX_,  ___X_,  ___X_,  ___X_,  X___X,  __X__,  __X__,  X___X,
		X__X_,  ___X_,  __XX_,  ___X_,  X___X,  __X__,  __X__,  X___X,
		X___X,  XXXXX,  XX__X,  ___X_,  X___X,  __X__,  __X__,  X___X,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	tet     yod     kaf-f   kaf     lamed   mem-f   mem     nun-f */
	{ {	0x05d8, 0x05d9, 0x05da, 0x05db, 0x05dc, 0x05dd, 0x05de, 0x05df },
	   DOTS(_____,  _____,  _____,  _____,  X____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  X____,  _____,  _____,  _____,
		X__XX,  _XXX_,  XXXXX,  XXXX_,  XXXXX,  XXXXX,  X_XX_,  _XX__,
		X_X_X,  ___X_,  ____X,  ____X,  ____X,  _X__X,  _X__X,  __X__,
		X___X,  ___X_,  ____X,  ____X,  ____X,  _X__X,  X___X,  __X__,
		X___X,  _____,  ____X,  ____X,  ___X_,  _X__X,  X___X,  __X__,
		_XXX_,  _____,  ____X,  XXXX_,  _XX__,  _XXXX,  X_XXX,  __X__,
		_____,  _____,  ____X,  _____,  _____,  _____,  _____,  __X__) },

	/*	nun     samekh  ayin    pe-f    pe      tsadi-f tsadi   qof */
	{ {	0x05e0, 0x05e1, 0x05e2, 0x05e3, 0x05e4, 0x05e5, 0x05e6, 0x05e7 },
	   DOTS(_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		__XX_,  XXXX_,  _X__X,  XXXX_,  XXXX_,  X___X,  X___X,  XXXXX,
		___X_,  _X__X,  _X__X,  X___X,  X___X,  _X__X,  _X_X_,  ____X,
		___X_,  _X__X,  __X_X,  XX__X,  XX__X,  _XXX_,  __X__,  X___X,
		___X_,  _X__X,  ___X_,  ____X,  ____X,  _X___,  ___X_,  X_XX_,
		_XXX_,  __XX_,  XXX__,  ____X,  XXXX_,  _X___,  XXXXX,  X____,
		_____,  _____,  _____,  ____X,  _____,  _X___,  _____,  X____) },

	/*	resh    shin    tav */
	{ {	0x05e8, 0x05e9, 0x05ea },
	   DOTS(_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		XXXX_,  X_X_X,  XXXX_,  _____,  _____,  _____,  _____,  _____,
		____X,  X_X_X,  _X__X,  _____,  _____,  _____,  _____,  _____,
		____X,  XX__X,  _X__X,  _____,  _____,  _____,  _____,  _____,
		____X,  X___X,  _X__X,  _____,  _____,  _____,  _____,  _____,
		____X,  XXXX_,  XX__X,  _____,  _____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },
};

const struct textlcd_font_part textlcd_font_hebrew = {
	.strips = hebrew_strips,
	.count = ARRAY_SIZE(hebrew_strips),
	.ranges = { { 0x0590, 0x05ff } },
};
