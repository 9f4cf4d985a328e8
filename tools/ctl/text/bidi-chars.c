// SPDX-License-Identifier: GPL-2.0-only
/*
 * What bidi.c needs to know about each character, as of Unicode 15.0
 */
#include "../../common/base.h"
#include "bidi-chars.h"

/*
 * Each class holds from its code point up to the next entry. Most scripts that run
 * left to right are L throughout, marks and all, and those beyond U+FFFF that run
 * right to left are R throughout. These differ from Unicode on purpose:
 *
 * - Control characters that take a cell, and the panel's raw codes, are ON.
 * - Those that take none, and skin tones, are NSM.
 * - Fractions such as ½ are EN, and ℃ and ℉ are ET, to stay with their number.
 * - The thin space and the figure space, which group digits, are ON.
 */
static const struct {
	uint32_t first;
	enum bidi_class class;
} classes[] = {
	{ 0x0000, ON }, { 0x0009, S }, { 0x000c, WS }, { 0x000d, S }, { 0x000e, ON },
	{ 0x001c, S }, { 0x0020, WS }, { 0x0021, ON }, { 0x0023, ET }, { 0x0026, ON },
	{ 0x0030, EN }, { 0x003a, ON }, { 0x0041, L }, { 0x005b, ON }, { 0x0061, L },
	{ 0x007b, ON }, { 0x0080, NSM }, { 0x00a0, ON }, { 0x00a2, ET }, { 0x00a6, ON },
	{ 0x00aa, L }, { 0x00ab, ON }, { 0x00ad, NSM }, { 0x00ae, ON }, { 0x00b0, ET },
	{ 0x00b2, EN }, { 0x00b4, ON }, { 0x00b5, L }, { 0x00b6, ON }, { 0x00b9, EN },
	{ 0x00ba, L }, { 0x00bb, ON }, { 0x00bc, EN }, { 0x00bf, ON }, { 0x00c0, L },
	{ 0x00d7, ON }, { 0x00d8, L }, { 0x00f7, ON }, { 0x00f8, L }, { 0x02b9, ON },
	{ 0x02bb, L }, { 0x02c2, ON }, { 0x02d0, L }, { 0x02d2, ON }, { 0x02e0, L },
	{ 0x02e5, ON }, { 0x02ee, L }, { 0x02ef, ON }, { 0x0300, NSM }, { 0x0370, L },
	{ 0x0374, ON }, { 0x0376, L }, { 0x037e, ON }, { 0x037f, L }, { 0x0384, ON },
	{ 0x0386, L }, { 0x0387, ON }, { 0x0388, L }, { 0x03f6, ON }, { 0x03f7, L },
	{ 0x0483, NSM }, { 0x048a, L }, { 0x058a, ON }, { 0x058f, ET }, { 0x0591, NSM },
	{ 0x05be, R }, { 0x05bf, NSM }, { 0x05c0, R }, { 0x05c1, NSM }, { 0x05c3, R },
	{ 0x05c4, NSM }, { 0x05c6, R }, { 0x05c7, NSM }, { 0x05d0, R }, { 0x0600, AN },
	{ 0x0606, ON }, { 0x0608, R }, { 0x0609, ET }, { 0x060b, R }, { 0x060c, ON },
	{ 0x060d, R }, { 0x060e, ON }, { 0x0610, NSM }, { 0x061b, R }, { 0x064b, NSM },
	{ 0x0660, AN }, { 0x066a, ET }, { 0x066b, AN }, { 0x066d, R }, { 0x0670, NSM },
	{ 0x0671, R }, { 0x06d6, NSM }, { 0x06dd, AN }, { 0x06de, ON }, { 0x06df, NSM },
	{ 0x06e5, R }, { 0x06e7, NSM }, { 0x06e9, ON }, { 0x06ea, NSM }, { 0x06ee, R },
	{ 0x06f0, EN }, { 0x06fa, R }, { 0x0711, NSM }, { 0x0712, R }, { 0x0730, NSM },
	{ 0x074d, R }, { 0x07a6, NSM }, { 0x07b1, R }, { 0x07eb, NSM }, { 0x07f4, R },
	{ 0x07f6, ON }, { 0x07fa, R }, { 0x07fd, NSM }, { 0x07fe, R }, { 0x0816, NSM },
	{ 0x081a, R }, { 0x081b, NSM }, { 0x0824, R }, { 0x0825, NSM }, { 0x0828, R },
	{ 0x0829, NSM }, { 0x0830, R }, { 0x0859, NSM }, { 0x085e, R }, { 0x0890, AN },
	{ 0x0898, NSM }, { 0x08a0, R }, { 0x08ca, NSM }, { 0x08e2, AN }, { 0x08e3, NSM },
	{ 0x0900, L }, { 0x0f3a, ON }, { 0x0f3e, L }, { 0x169b, ON }, { 0x169d, L },
	{ 0x1ab0, NSM }, { 0x1b00, L }, { 0x1dc0, NSM }, { 0x1e00, L }, { 0x2000, WS },
	{ 0x2007, ON }, { 0x2008, WS }, { 0x2009, ON }, { 0x200a, WS }, { 0x200b, NSM },
	{ 0x200e, L }, { 0x200f, R }, { 0x2010, ON }, { 0x2028, WS }, { 0x2029, S },
	{ 0x202a, NSM }, { 0x202f, ON }, { 0x2030, ET }, { 0x2035, ON }, { 0x205f, WS },
	{ 0x2060, NSM }, { 0x2070, EN }, { 0x2071, L }, { 0x2074, EN }, { 0x207a, ON },
	{ 0x207f, L }, { 0x2080, EN }, { 0x208a, ON }, { 0x2090, L }, { 0x20a0, ET },
	{ 0x20d0, NSM }, { 0x2100, ON }, { 0x2102, L }, { 0x2103, ET }, { 0x2104, ON },
	{ 0x2107, L }, { 0x2108, ON }, { 0x2109, ET }, { 0x210a, L }, { 0x2114, ON },
	{ 0x2115, L }, { 0x2116, ON }, { 0x2119, L }, { 0x211e, ON }, { 0x2124, L },
	{ 0x2125, ON }, { 0x2126, L }, { 0x2127, ON }, { 0x2128, L }, { 0x2129, ON },
	{ 0x212a, L }, { 0x212e, ET }, { 0x212f, L }, { 0x213a, ON }, { 0x213c, L },
	{ 0x2140, ON }, { 0x2145, L }, { 0x214a, ON }, { 0x214e, L }, { 0x2150, EN },
	{ 0x2160, L }, { 0x2189, EN }, { 0x218a, ON }, { 0x2213, ET }, { 0x2214, ON },
	{ 0x2336, L }, { 0x237b, ON }, { 0x2395, L }, { 0x2396, ON }, { 0x2488, EN },
	{ 0x249c, L }, { 0x24ea, ON }, { 0x26ac, L }, { 0x26ad, ON }, { 0x2800, L },
	{ 0x2900, ON }, { 0x2c00, L }, { 0x2de0, NSM }, { 0x2e00, ON }, { 0x3000, WS },
	{ 0x3001, ON }, { 0x3005, L }, { 0x3008, ON }, { 0x3021, L }, { 0x302a, NSM },
	{ 0x302e, L }, { 0x3030, ON }, { 0x3031, L }, { 0x3036, ON }, { 0x3038, L },
	{ 0x303d, ON }, { 0x3041, L }, { 0x3099, NSM }, { 0x309b, ON }, { 0x309d, L },
	{ 0x30a0, ON }, { 0x30a1, L }, { 0x30fb, ON }, { 0x30fc, L }, { 0xf000, ON },
	{ 0xf100, L }, { 0xfb1d, R }, { 0xfb1e, NSM }, { 0xfb1f, R }, { 0xfb29, ON },
	{ 0xfb2a, R }, { 0xfd3e, ON }, { 0xfd50, R }, { 0xfdcf, ON }, { 0xfdd0, NSM },
	{ 0xfdf0, R }, { 0xfdfd, ON }, { 0xfe00, NSM }, { 0xfe10, ON }, { 0xfe20, NSM },
	{ 0xfe30, ON }, { 0xfe5f, ET }, { 0xfe60, ON }, { 0xfe69, ET }, { 0xfe6b, ON },
	{ 0xfe70, R }, { 0xfeff, NSM }, { 0xff01, ON }, { 0xff03, ET }, { 0xff06, ON },
	{ 0xff10, EN }, { 0xff1a, ON }, { 0xff21, L }, { 0xff3b, ON }, { 0xff41, L },
	{ 0xff5b, ON }, { 0xff66, L }, { 0xffe0, ET }, { 0xffe2, ON }, { 0xffe5, ET },
	{ 0xffe8, ON }, { 0xfff0, NSM }, { 0xfff9, ON }, { 0xfffe, NSM }, { 0x10000, L },
	{ 0x10800, R }, { 0x11000, L }, { 0x1e800, R }, { 0x1f000, ON }, { 0x1f100, EN },
	{ 0x1f10b, ON }, { 0x1f110, L }, { 0x1f12f, ON }, { 0x1f130, L }, { 0x1f16a, ON },
	{ 0x1f170, L }, { 0x1f1ad, ON }, { 0x1f1e6, L }, { 0x1f260, ON }, { 0x1f3fb, NSM },
	{ 0x1f400, ON }, { 0x1fbf0, EN }, { 0x1fc00, L }, { 0xe0000, NSM }, { 0xe1000, L },
};

/* The opening one comes first. */
static const uint16_t brackets[][2] = {
	{ 0x0028, 0x0029 }, { 0x005b, 0x005d }, { 0x007b, 0x007d }, { 0x0f3a, 0x0f3b },
	{ 0x0f3c, 0x0f3d }, { 0x169b, 0x169c }, { 0x2045, 0x2046 }, { 0x207d, 0x207e },
	{ 0x208d, 0x208e }, { 0x2308, 0x2309 }, { 0x230a, 0x230b }, { 0x2329, 0x232a },
	{ 0x2768, 0x2769 }, { 0x276a, 0x276b }, { 0x276c, 0x276d }, { 0x276e, 0x276f },
	{ 0x2770, 0x2771 }, { 0x2772, 0x2773 }, { 0x2774, 0x2775 }, { 0x27c5, 0x27c6 },
	{ 0x27e6, 0x27e7 }, { 0x27e8, 0x27e9 }, { 0x27ea, 0x27eb }, { 0x27ec, 0x27ed },
	{ 0x27ee, 0x27ef }, { 0x2983, 0x2984 }, { 0x2985, 0x2986 }, { 0x2987, 0x2988 },
	{ 0x2989, 0x298a }, { 0x298b, 0x298c }, { 0x298d, 0x2990 }, { 0x298f, 0x298e },
	{ 0x2991, 0x2992 }, { 0x2993, 0x2994 }, { 0x2995, 0x2996 }, { 0x2997, 0x2998 },
	{ 0x29d8, 0x29d9 }, { 0x29da, 0x29db }, { 0x29fc, 0x29fd }, { 0x2e22, 0x2e23 },
	{ 0x2e24, 0x2e25 }, { 0x2e26, 0x2e27 }, { 0x2e28, 0x2e29 }, { 0x2e55, 0x2e56 },
	{ 0x2e57, 0x2e58 }, { 0x2e59, 0x2e5a }, { 0x2e5b, 0x2e5c }, { 0x3008, 0x3009 },
	{ 0x300a, 0x300b }, { 0x300c, 0x300d }, { 0x300e, 0x300f }, { 0x3010, 0x3011 },
	{ 0x3014, 0x3015 }, { 0x3016, 0x3017 }, { 0x3018, 0x3019 }, { 0x301a, 0x301b },
	{ 0xfe59, 0xfe5a }, { 0xfe5b, 0xfe5c }, { 0xfe5d, 0xfe5e }, { 0xff08, 0xff09 },
	{ 0xff3b, 0xff3d }, { 0xff5b, 0xff5d }, { 0xff5f, 0xff60 }, { 0xff62, 0xff63 },
};

/* Quotes and the common relations. Rarer mathematics has no shape on a panel. */
static const uint16_t other_mirrors[][2] = {
	{ 0x003c, 0x003e }, { 0x00ab, 0x00bb }, { 0x2039, 0x203a }, { 0x2208, 0x220b },
	{ 0x2264, 0x2265 }, { 0x2266, 0x2267 }, { 0x226a, 0x226b }, { 0x226e, 0x226f },
	{ 0x2282, 0x2283 }, { 0x2286, 0x2287 }, { 0x2a7d, 0x2a7e }, { 0xfe64, 0xfe65 },
	{ 0xff1c, 0xff1e },
};

enum bidi_class bidi_class(uint32_t ch)
{
	size_t low = 0, high = ARRAY_SIZE(classes), middle;

	while (high - low > 1) {
		middle = (low + high) / 2;
		if (classes[middle].first <= ch)
			low = middle;
		else
			high = middle;
	}

	return classes[low].class;
}

static const uint16_t *find_pair(const uint16_t (*pairs)[2], size_t count, uint32_t ch)
{
	for (; count--; pairs++)
		if ((*pairs)[0] == ch || (*pairs)[1] == ch)
			return *pairs;

	return NULL;
}

/* Returns a number that both brackets of a pair share, or 0 if @ch is no bracket. */
uint32_t bidi_bracket(uint32_t ch, bool *opens)
{
	const uint16_t *pair = find_pair(brackets, ARRAY_SIZE(brackets), ch);

	if (!pair)
		return 0;
	*opens = ch == pair[0];

	/* Unicode has the angle brackets twice, and either closes the other. */
	return pair[0] == 0x2329 ? 0x3008 : pair[0];
}

/* The mirror image of @ch, which is as long in UTF-8, or else @ch. */
uint32_t bidi_mirror(uint32_t ch)
{
	const uint16_t *pair = find_pair(brackets, ARRAY_SIZE(brackets), ch) ?:
			       find_pair(other_mirrors, ARRAY_SIZE(other_mirrors), ch);

	return pair ? pair[ch == pair[0]] : ch;
}

/*
 * A byte that is not UTF-8 is Windows-1252 to the driver. That is Latin-1 but for
 * 0x80 to 0x9f, for which an ASCII character of the same kind will do.
 */
static uint32_t stray_byte(uint8_t byte)
{
	static const char alike[] = "$**a*****%a*a*a*******-***a*a*aa";

	return byte >= 0x80 && byte < 0xa0 ? alike[byte - 0x80] : byte;
}

/* Reads a character as the driver does, and returns its bytes. @len is not 0. */
size_t bidi_decode(const char *text, size_t len, uint32_t *ch)
{
	static const uint32_t least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	uint8_t lead = *text;
	size_t i, need = 1 + (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
	uint32_t value = lead & 0xff >> need;

	for (i = 1; i < need && i < len && (text[i] & 0xc0) == 0x80; i++)
		value = value << 6 | (text[i] & 0x3f);

	if (need == 1 || i < need || value < least[need] || value > 0x10ffff ||
	    (value >= 0xd800 && value <= 0xdfff)) {
		*ch = stray_byte(lead);
		return 1;
	}
	*ch = value;

	return need;
}
