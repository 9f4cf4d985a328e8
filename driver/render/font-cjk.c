// SPDX-License-Identifier: GPL-2.0-only
/* The font's katakana, and the few kanji that dates need and five columns can hold. */

#include "font.h"

static const struct textlcd_font_strip cjk_strips[] = {
	/* Dates, times and amounts. Legs keep 日 from reading as an 8. */
	/*	年	月	日	時	分	秒	午	前 */
	{ {	0x5e74, 0x6708, 0x65e5, 0x6642, 0x5206, 0x79d2, 0x5348, 0x524d },
	   DOTS(_X___,  _XXXX,  _____,  ___X_,  _X_X_,  XX_X_,  _X___,  _X_X_,
		_XXXX,  _X__X,  _XXXX,  X_XXX,  _X_X_,  _X_X_,  _XXXX,  XXXXX,
		X__X_,  _XXXX,  _X__X,  X__X_,  X___X,  XXXXX,  X_X__,  _____,
		_XXXX,  _X__X,  _XXXX,  X_XXX,  _XXX_,  _X_X_,  __X__,  XXX_X,
		_X_X_,  _XXXX,  _X__X,  X___X,  __X_X,  XX__X,  XXXXX,  X_X_X,
		XXXXX,  _X__X,  _X__X,  X_XXX,  __X_X,  XX__X,  __X__,  XXX_X,
		___X_,  _X__X,  _XXXX,  __X_X,  _X__X,  _X_X_,  __X__,  X_X_X,
		___X_,  X__XX,  _X__X,  ___XX,  X__XX,  _XX__,  __X__,  X_XXX) },

	/*	後	円	千	万 */
	{ {	0x5f8c, 0x5186, 0x5343, 0x4e07 },
	   DOTS(_X_X_,  XXXXX,  ___XX,  XXXXX,  _____,  _____,  _____,  _____,
		X_X__,  X_X_X,  XXX__,  _X___,  _____,  _____,  _____,  _____,
		___XX,  X_X_X,  __X__,  _XXXX,  _____,  _____,  _____,  _____,
		_X_X_,  XXXXX,  XXXXX,  _X__X,  _____,  _____,  _____,  _____,
		XXXXX,  X___X,  __X__,  _X__X,  _____,  _____,  _____,  _____,
		_XX_X,  X___X,  __X__,  _X__X,  _____,  _____,  _____,  _____,
		_X_X_,  X__XX,  __X__,  X__XX,  _____,  _____,  _____,  _____,
		_XX_X,  _____,  __X__,  _____,  _____,  _____,  _____,  _____) },

	/* Weekdays */
	/*	火	水	木	金	土	曜	天	周 */
	{ {	0x706b, 0x6c34, 0x6728, 0x91d1, 0x571f, 0x66dc, 0x5929, 0x5468 },
	   DOTS(__X__,  __X__,  __X__,  __X__,  _____,  __X_X,  XXXXX,  XXXXX,
		X_X_X,  __X_X,  __X__,  _X_X_,  __X__,  X_X_X,  __X__,  X_X_X,
		X_X_X,  XXXX_,  XXXXX,  XXXXX,  __X__,  X__X_,  XXXXX,  XXXXX,
		__X__,  __XX_,  __X__,  __X__,  XXXXX,  X_XXX,  __X__,  X___X,
		__X__,  _XX_X,  _XXX_,  XXXXX,  __X__,  X_XX_,  __X__,  X_X_X,
		_X_X_,  X_X_X,  X_X_X,  __X__,  __X__,  X_XXX,  _X_X_,  X_X_X,
		X___X,  __X__,  __X__,  X_X_X,  XXXXX,  __XX_,  X___X,  X___X,
		_____,  _XX__,  __X__,  XXXXX,  _____,  __XXX,  _____,  X__XX) },

	/*	星	期	一	二	三	四	五	六 */
	{ {	0x661f, 0x671f, 0x4e00, 0x4e8c, 0x4e09, 0x56db, 0x4e94, 0x516d },
	   DOTS(_XXX_,  X_X__,  _____,  _____,  _____,  _____,  XXXXX,  __X__,
		_X_X_,  XXXXX,  _____,  _XXX_,  XXXXX,  XXXXX,  __X__,  __X__,
		_XXX_,  X_X_X,  ___X_,  _____,  _____,  XX_XX,  __X__,  XXXXX,
		X_X__,  XXXXX,  XXXXX,  _____,  _XXX_,  XX_XX,  XXXX_,  _____,
		XXXXX,  X_X_X,  _____,  _____,  _____,  X___X,  _X_X_,  _X_X_,
		__X__,  XXXXX,  _____,  _____,  _____,  XXXXX,  _X_X_,  _X_X_,
		_XXX_,  __X_X,  _____,  XXXXX,  XXXXX,  X___X,  XXXXX,  X___X,
		XXXXX,  X_X_X,  _____,  _____,  _____,  _____,  _____,  _____) },

	/* Katakana and its marks. The full-width forms are look-alikes of these. */
	/*	｡	｢	｣	､	ｦ	ｧ	ｨ	ｩ */
	{ {	0xff61, 0xff62, 0xff63, 0xff64, 0xff66, 0xff67, 0xff68, 0xff69 },
	   DOTS(_____,  _XXXX,  _____,  _____,  XXXXX,  _____,  _____,  _____,
		_____,  _X___,  _____,  _____,  ____X,  _____,  _____,  _____,
		_____,  _X___,  ___X_,  _____,  _XXXX,  _____,  _____,  _X___,
		_____,  _X___,  ___X_,  _____,  ____X,  XXXX_,  ___X_,  XXXX_,
		_X___,  _X___,  ___X_,  _____,  ___X_,  _X_X_,  _XX__,  X__X_,
		X_X__,  _____,  ___X_,  X____,  __X__,  _X___,  X_X__,  ___X_,
		_X___,  _____,  XXXX_,  _XX__,  XX___,  X____,  __X__,  _XX__,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ｪ	ｫ	ｬ	ｭ	ｮ	ｯ	ｰ	ｱ */
	{ {	0xff6a, 0xff6b, 0xff6c, 0xff6d, 0xff6e, 0xff6f, 0xff70, 0xff71 },
	   DOTS(_____,  _____,  _____,  _____,  _____,  _____,  _____,  XXXXX,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  ____X,
		_____,  __X__,  _X___,  _____,  XXX__,  _____,  X____,  __X_X,
		_____,  XXXX_,  XXXX_,  _____,  __X__,  X_X_X,  _XXXX,  __XX_,
		XXX__,  _XX__,  _X_X_,  XXX__,  XXX__,  ____X,  _____,  __X__,
		_X___,  X_X__,  _X___,  __X__,  __X__,  ___X_,  _____,  _X___,
		XXXX_,  __X__,  _X___,  XXXX_,  XXX__,  _XX__,  _____,  X____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ｲ	ｳ	ｴ	ｵ	ｶ	ｷ	ｸ	ｹ */
	{ {	0xff72, 0xff73, 0xff74, 0xff75, 0xff76, 0xff77, 0xff78, 0xff79 },
	   DOTS(____X,  __X__,  _____,  ___X_,  __X__,  _X___,  _X___,  _X___,
		___X_,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _XXXX,  _XXXX,  _XXXX,
		_XX__,  X___X,  __X__,  __XX_,  __X_X,  XX___,  X___X,  X__X_,
		X_X__,  ____X,  __X__,  _X_X_,  __X_X,  __XXX,  ____X,  ___X_,
		__X__,  ____X,  __X__,  X__X_,  _X__X,  XXX__,  ___X_,  ___X_,
		__X__,  ___X_,  XXXXX,  ___X_,  _X__X,  __X__,  __X__,  __X__,
		__X__,  _XX__,  _____,  __XX_,  X__XX,  __X__,  XX___,  _X___,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ｺ	ｻ	ｼ	ｽ	ｾ	ｿ	ﾀ	ﾁ */
	{ {	0xff7a, 0xff7b, 0xff7c, 0xff7d, 0xff7e, 0xff7f, 0xff80, 0xff81 },
	   DOTS(_____,  _X_X_,  X____,  XXXXX,  _X___,  X___X,  _X___,  ____X,
		XXXXX,  _X_X_,  _X___,  ____X,  _X___,  _X__X,  _XXXX,  _XXX_,
		____X,  XXXXX,  X___X,  ___X_,  XXXXX,  _X__X,  X___X,  __X__,
		____X,  _X_X_,  _X__X,  ___X_,  _X__X,  ____X,  __X_X,  XXXXX,
		____X,  ___X_,  ___X_,  __X__,  _X_X_,  ___X_,  ___X_,  __X__,
		XXXXX,  ___X_,  __X__,  _X_X_,  _X___,  __X__,  __X_X,  __X__,
		____X,  _XX__,  XX___,  X___X,  __XXX,  _X___,  XX___,  XX___,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ﾂ	ﾃ	ﾄ	ﾅ	ﾆ	ﾇ	ﾈ	ﾉ */
	{ {	0xff82, 0xff83, 0xff84, 0xff85, 0xff86, 0xff87, 0xff88, 0xff89 },
	   DOTS(X_X__,  _XXX_,  _X___,  __X__,  _____,  XXXXX,  __X__,  ____X,
		X_X_X,  _____,  _X___,  __X__,  _XXX_,  ____X,  XXXXX,  ____X,
		____X,  XXXXX,  _XX__,  XXXXX,  _____,  _X__X,  ____X,  ____X,
		____X,  __X__,  _X_X_,  __X__,  _____,  __XX_,  ___X_,  ___X_,
		___X_,  __X__,  _X__X,  __X__,  _____,  ___X_,  _XXX_,  ___X_,
		__X__,  _X___,  _X___,  _X___,  XXXXX,  __X_X,  X_X_X,  __X__,
		XX___,  X____,  _X___,  X____,  _____,  XX___,  __X__,  XX___,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ﾊ	ﾋ	ﾌ	ﾍ	ﾎ	ﾏ	ﾐ	ﾑ */
	{ {	0xff8a, 0xff8b, 0xff8c, 0xff8d, 0xff8e, 0xff8f, 0xff90, 0xff91 },
	   DOTS(_____,  X____,  _____,  _____,  __X__,  XXXXX,  XXX__,  __X__,
		_X_X_,  X__XX,  XXXXX,  _____,  XXXXX,  ____X,  ___XX,  __X__,
		_X_X_,  XXX__,  ____X,  _X___,  __X__,  ____X,  _XX__,  _X___,
		_X__X,  X____,  ____X,  X_X__,  X_X_X,  _X_X_,  ___X_,  _X_X_,
		_X__X,  X____,  ___X_,  X__X_,  X_X_X,  __X__,  _____,  X__X_,
		X___X,  X____,  __X__,  ____X,  __X__,  ___X_,  XXX__,  XXXXX,
		X___X,  _XXXX,  _XX__,  ____X,  _XX__,  ___X_,  ___XX,  ____X,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ﾒ	ﾓ	ﾔ	ﾕ	ﾖ	ﾗ	ﾘ	ﾙ */
	{ {	0xff92, 0xff93, 0xff94, 0xff95, 0xff96, 0xff97, 0xff98, 0xff99 },
	   DOTS(____X,  XXXX_,  _X___,  _____,  _____,  _XXX_,  _X__X,  ___X_,
		_X__X,  _X___,  _XXXX,  XXXX_,  XXXXX,  _____,  _X__X,  _X_X_,
		__XX_,  _X___,  XX__X,  ___X_,  ____X,  XXXXX,  _X__X,  _X_X_,
		___X_,  XXXXX,  _X_X_,  ___X_,  _XXXX,  ____X,  _X__X,  _X_X_,
		__X_X,  _X___,  __X__,  ___X_,  ____X,  ____X,  ____X,  _X_X_,
		_X___,  _X___,  __X__,  XXXXX,  XXXXX,  ___X_,  ___X_,  _X_XX,
		X____,  __XXX,  __X__,  _____,  ____X,  _XX__,  _XX__,  X__X_,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ﾚ	ﾛ	ﾜ	ﾝ	ﾞ	ﾟ */
	{ {	0xff9a, 0xff9b, 0xff9c, 0xff9d, 0xff9e, 0xff9f },
	   DOTS(_X___,  _____,  XXXXX,  X____,  X_X__,  _X___,  _____,  _____,
		_X___,  XXXXX,  X___X,  _X___,  X_X__,  X_X__,  _____,  _____,
		_X___,  X___X,  X___X,  ____X,  _____,  _X___,  _____,  _____,
		_X___,  X___X,  ____X,  ____X,  _____,  _____,  _____,  _____,
		_X__X,  X___X,  ____X,  ___X_,  _____,  _____,  _____,  _____,
		_X_X_,  XXXXX,  ___X_,  __X__,  _____,  _____,  _____,  _____,
		_XX__,  X___X,  _XX__,  XX___,  _____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },
};

const struct textlcd_font_part textlcd_font_cjk = {
	.strips = cjk_strips,
	.count = ARRAY_SIZE(cjk_strips),
	.ranges = { { 0x4e00, 0x9fff }, { 0xff61, 0xff9f } },
};
