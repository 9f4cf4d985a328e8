// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font's Vietnamese and Pinyin. A letter is squeezed to make room for two
 * accents, and raised above a dot. Capitals that cannot be squeezed so far are
 * left out.
 */

#include "font.h"

static const struct textlcd_font_strip vietnamese_strips[] = {
	/*	Ơ	ơ	Ư	ư	Ạ	ạ	Ả	ả */
	{ {	0x01a0, 0x01a1, 0x01af, 0x01b0, 0x1ea0, 0x1ea1, 0x1ea2, 0x1ea3 },
	   DOTS(_XX_X,  _____,  X__XX,  _____,  _XXX_,  _____,  _XX__,  _XXX_,
		X__XX,  ____X,  X__XX,  ____X,  X___X,  _____,  __X__,  ___X_,
		X__X_,  _XXXX,  X__X_,  X__XX,  X___X,  _XXXX,  _XXX_,  _____,
		X__X_,  X__X_,  X__X_,  X__X_,  XXXXX,  X___X,  X___X,  _XXXX,
		X__X_,  X__X_,  X__X_,  X__X_,  X___X,  X__XX,  XXXXX,  X___X,
		X__X_,  X__X_,  X__X_,  X__X_,  X___X,  _XX_X,  X___X,  X__XX,
		_XX__,  _XX__,  _XX__,  _XXX_,  _____,  _____,  X___X,  _XX_X,
		_____,  _____,  _____,  _____,  __X__,  __X__,  _____,  _____) },

	/*	Ấ	ấ	Ầ	ầ	Ẩ	ẩ	Ẫ	ẫ */
	{ {	0x1ea4, 0x1ea5, 0x1ea6, 0x1ea7, 0x1ea8, 0x1ea9, 0x1eaa, 0x1eab },
	   DOTS(____X,  ____X,  ___X_,  ___X_,  ___XX,  ___XX,  XXXXX,  XXXXX,
		_X_X_,  _X_X_,  _X__X,  _X__X,  _X__X,  _X__X,  __X__,  __X__,
		X_X__,  X_X__,  X_X__,  X_X__,  X_X__,  X_X__,  _X_X_,  _X_X_,
		_XXX_,  _XXXX,  _XXX_,  _XXXX,  _XXX_,  _XXXX,  _XXX_,  _XXXX,
		X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
		XXXXX,  X__XX,  XXXXX,  X__XX,  XXXXX,  X__XX,  XXXXX,  X__XX,
		X___X,  _XX_X,  X___X,  _XX_X,  X___X,  _XX_X,  X___X,  _XX_X,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	Ậ	ậ	ắ	ằ	ẳ	ẵ	Ặ	ặ */
	{ {	0x1eac, 0x1ead, 0x1eaf, 0x1eb1, 0x1eb3, 0x1eb5, 0x1eb6, 0x1eb7 },
	   DOTS(__X__,  __X__,  ___X_,  _X___,  _XX__,  _XX_X,  X___X,  X___X,
		_X_X_,  _X_X_,  X_X_X,  X_X_X,  X_X_X,  X__X_,  _XXX_,  _XXX_,
		_XXX_,  _XXXX,  _XXX_,  _XXX_,  _XXX_,  _X_X_,  __X__,  _____,
		X___X,  X___X,  _____,  _____,  _____,  __X__,  _X_X_,  _XXX_,
		XXXXX,  X__XX,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  XXXXX,  X__X_,
		X___X,  _XX_X,  X__X_,  X__X_,  X__X_,  X__X_,  X___X,  _XXXX,
		_____,  _____,  _XXXX,  _XXXX,  _XXXX,  _XXXX,  _____,  _____,
		__X__,  __X__,  _____,  _____,  _____,  _____,  __X__,  __X__) },

	/*	Ẹ	ẹ	Ẻ	ẻ	Ẽ	ẽ	ế	ề */
	{ {	0x1eb8, 0x1eb9, 0x1eba, 0x1ebb, 0x1ebc, 0x1ebd, 0x1ebf, 0x1ec1 },
	   DOTS(XXXXX,  _____,  _XX__,  _XXX_,  _XX_X,  _XX_X,  ____X,  ___X_,
		X____,  _____,  __X__,  ___X_,  X__X_,  X__X_,  _X_X_,  _X__X,
		XXXX_,  _XXX_,  XXXXX,  _____,  XXXXX,  _____,  X_X__,  X_X__,
		X____,  X__XX,  X____,  _XXX_,  X____,  _XXX_,  _XXX_,  _XXX_,
		X____,  XXX__,  XXXX_,  X__XX,  XXXX_,  X__XX,  X__XX,  X__XX,
		XXXXX,  _XXXX,  X____,  XXX__,  X____,  XXX__,  XXX__,  XXX__,
		_____,  _____,  XXXXX,  _XXXX,  XXXXX,  _XXXX,  _XXXX,  _XXXX,
		__X__,  __X__,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	ể	ễ	Ệ	ệ	Ỉ	ỉ	Ị	ị */
	{ {	0x1ec3, 0x1ec5, 0x1ec6, 0x1ec7, 0x1ec8, 0x1ec9, 0x1eca, 0x1ecb },
	   DOTS(___XX,  XXXXX,  __X__,  __X__,  _XXX_,  _XXX_,  _XXX_,  __X__,
		_X__X,  __X__,  _X_X_,  _X_X_,  ___X_,  ___X_,  __X__,  _____,
		X_X__,  _X_X_,  XXXXX,  _XXX_,  _____,  _____,  __X__,  _XX__,
		_XXX_,  _XXX_,  X____,  X__XX,  _XXX_,  _XX__,  __X__,  __X__,
		X__XX,  X__XX,  XXXX_,  XXX__,  __X__,  __X__,  __X__,  __X__,
		XXX__,  XXX__,  X____,  _XXXX,  __X__,  __X__,  _XXX_,  _XXX_,
		_XXXX,  _XXXX,  XXXXX,  _____,  _XXX_,  _XXX_,  _____,  _____,
		_____,  _____,  __X__,  __X__,  _____,  _____,  __X__,  __X__) },

	/*	Ọ	ọ	Ỏ	ỏ	ố	ồ	ổ	ỗ */
	{ {	0x1ecc, 0x1ecd, 0x1ece, 0x1ecf, 0x1ed1, 0x1ed3, 0x1ed5, 0x1ed7 },
	   DOTS(_XXX_,  _____,  _XX__,  _XX__,  ____X,  ___X_,  ___XX,  XXXXX,
		X___X,  _____,  __X__,  ___X_,  _X_X_,  _X__X,  _X__X,  __X__,
		X___X,  _XXX_,  _XXX_,  __X__,  X_X__,  X_X__,  X_X__,  _X_X_,
		X___X,  X___X,  X___X,  _____,  _XXX_,  _XXX_,  _XXX_,  _XXX_,
		X___X,  X___X,  X___X,  _XXX_,  X___X,  X___X,  X___X,  X___X,
		_XXX_,  _XXX_,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
		_____,  _____,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,
		__X__,  __X__,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	Ộ	ộ	Ớ	ớ	Ờ	ờ	Ở	ở */
	{ {	0x1ed8, 0x1ed9, 0x1eda, 0x1edb, 0x1edc, 0x1edd, 0x1ede, 0x1edf },
	   DOTS(__X__,  __X__,  __X__,  __X__,  _X___,  _X___,  _XX__,  _XX__,
		_X_X_,  _X_X_,  _X__X,  _X___,  __X_X,  __X__,  __X_X,  __X__,
		_XXX_,  _____,  _XXXX,  ____X,  _XXXX,  ____X,  _XXXX,  ____X,
		X___X,  _XXX_,  X__X_,  _XXXX,  X__X_,  _XXXX,  X__X_,  _XXXX,
		X___X,  X___X,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,
		_XXX_,  _XXX_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,
		_____,  _____,  _XX__,  _XX__,  _XX__,  _XX__,  _XX__,  _XX__,
		__X__,  __X__,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	Ỡ	ỡ	Ợ	ợ	Ụ	ụ	Ủ	ủ */
	{ {	0x1ee0, 0x1ee1, 0x1ee2, 0x1ee3, 0x1ee4, 0x1ee5, 0x1ee6, 0x1ee7 },
	   DOTS(_X_X_,  _X_X_,  _XX_X,  _____,  X___X,  _____,  _XX__,  _XXX_,
		X_X_X,  X_X__,  X__XX,  ____X,  X___X,  _____,  __X__,  ___X_,
		_XXXX,  ____X,  X__X_,  _XXXX,  X___X,  X___X,  X___X,  _____,
		X__X_,  _XXXX,  X__X_,  X__X_,  X___X,  X___X,  X___X,  X___X,
		X__X_,  X__X_,  X__X_,  X__X_,  X___X,  X__XX,  X___X,  X___X,
		X__X_,  X__X_,  _XX__,  _XX__,  _XXX_,  _XX_X,  X___X,  X__XX,
		_XX__,  _XX__,  _____,  _____,  _____,  _____,  _XXX_,  _XX_X,
		_____,  _____,  _X___,  _X___,  __X__,  __X__,  _____,  _____) },

	/*	Ứ	ứ	Ừ	ừ	Ử	ử	Ữ	ữ */
	{ {	0x1ee8, 0x1ee9, 0x1eea, 0x1eeb, 0x1eec, 0x1eed, 0x1eee, 0x1eef },
	   DOTS(__X__,  __X__,  _X___,  _X___,  _XX__,  _XX__,  _X_X_,  _X_X_,
		_X__X,  _X___,  __X_X,  __X__,  __X_X,  __X__,  X_X_X,  X_X__,
		X__XX,  ____X,  X__XX,  ____X,  X__XX,  ____X,  X__XX,  ____X,
		X__X_,  X__XX,  X__X_,  X__XX,  X__X_,  X__XX,  X__X_,  X__XX,
		X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,
		X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,
		_XX__,  _XXX_,  _XX__,  _XXX_,  _XX__,  _XXX_,  _XX__,  _XXX_,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },

	/*	Ự	ự	Ỳ	ỳ	Ỵ	ỵ	Ỷ	ỷ */
	{ {	0x1ef0, 0x1ef1, 0x1ef2, 0x1ef3, 0x1ef4, 0x1ef5, 0x1ef6, 0x1ef7 },
	   DOTS(X__XX,  _____,  _X___,  _X___,  X___X,  _____,  _XX__,  _XXX_,
		X__XX,  ____X,  __X__,  __X__,  X___X,  _____,  __X__,  ___X_,
		X__X_,  X__XX,  X___X,  X___X,  _X_X_,  X___X,  X___X,  _____,
		X__X_,  X__X_,  _X_X_,  X___X,  __X__,  X___X,  _X_X_,  X___X,
		X__X_,  X__X_,  __X__,  X___X,  __X__,  _X_X_,  __X__,  X___X,
		_XX__,  _XXX_,  __X__,  _XXXX,  __X__,  __X__,  __X__,  _XXXX,
		_____,  _____,  __X__,  ____X,  _____,  _X___,  __X__,  ____X,
		_X___,  _X___,  _____,  _XXX_,  __X__,  X__X_,  _____,  _XXX_) },

	/*	Ỹ	ỹ */
	{ {	0x1ef8, 0x1ef9 },
	   DOTS(_XX_X,  _XX_X,  _____,  _____,  _____,  _____,  _____,  _____,
		X__X_,  X__X_,  _____,  _____,  _____,  _____,  _____,  _____,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
		X___X,  X___X,  _____,  _____,  _____,  _____,  _____,  _____,
		_X_X_,  X___X,  _____,  _____,  _____,  _____,  _____,  _____,
		__X__,  _XXXX,  _____,  _____,  _____,  _____,  _____,  _____,
		__X__,  ____X,  _____,  _____,  _____,  _____,  _____,  _____,
		_____,  _XXX_,  _____,  _____,  _____,  _____,  _____,  _____) },

	/* Pinyin */
	/*	ǎ	ǐ	ǒ	ǔ	ǖ	ǘ	ǚ	ǜ */
	{ {	0x01ce, 0x01d0, 0x01d2, 0x01d4, 0x01d6, 0x01d8, 0x01da, 0x01dc },
	   DOTS(_X_X_,  _X_X_,  _X_X_,  _X_X_,  XXXXX,  ___X_,  _X_X_,  _X___,
		__X__,  __X__,  __X__,  __X__,  _____,  __X__,  __X__,  __X__,
		_XXX_,  _____,  _____,  _____,  _X_X_,  X___X,  X___X,  X___X,
		____X,  _XX__,  _XXX_,  X___X,  _____,  _____,  _____,  _____,
		_XXXX,  __X__,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
		X___X,  __X__,  X___X,  X__XX,  X__XX,  X__XX,  X__XX,  X__XX,
		_XXXX,  _XXX_,  _XXX_,  _XX_X,  _XX_X,  _XX_X,  _XX_X,  _XX_X,
		_____,  _____,  _____,  _____,  _____,  _____,  _____,  _____) },
};

const struct textlcd_font_part textlcd_font_vietnamese = {
	.strips = vietnamese_strips,
	.count = ARRAY_SIZE(vietnamese_strips),
	.ranges = { { 0x01a0, 0x01dc }, { 0x1ea0, 0x1ef9 } },
};
