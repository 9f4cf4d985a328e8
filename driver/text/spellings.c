// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters that stand for several letters, and take a cell for each: ligatures,
 * Roman numerals and the squared units of East Asian text
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "cells.h"

struct textlcd_spelling {
	u16 ch;
	char letters[8];
};

/*
 * Sorted. Each has up to TEXTLCD_CHAR_CELLS letters, of which none is a digit.
 * Ⅱ is left out, because a ROM has it in one cell.
 */
static const struct textlcd_spelling spellings[] = {
	{ 0x01c4, "DŽ" }, { 0x01c5, "Dž" }, { 0x01c6, "dž" }, { 0x01c7, "LJ" },
	{ 0x01c8, "Lj" }, { 0x01c9, "lj" }, { 0x01ca, "NJ" }, { 0x01cb, "Nj" },
	{ 0x01cc, "nj" }, { 0x01f1, "DZ" }, { 0x01f2, "Dz" }, { 0x01f3, "dz" },
	{ 0x1e9a, "aʾ" }, { 0x2047, "?\?" }, { 0x2048, "?!" }, { 0x20a8, "Rs" },
	{ 0x2105, "c/o" }, { 0x2120, "SM" }, { 0x2121, "TEL" }, { 0x213b, "FAX" },
	{ 0x2162, "III" }, { 0x2163, "IV" }, { 0x2165, "VI" }, { 0x2166, "VII" },
	{ 0x2167, "VIII" }, { 0x2168, "IX" }, { 0x216a, "XI" }, { 0x216b, "XII" },
	{ 0x2171, "ii" }, { 0x2172, "iii" }, { 0x2173, "iv" }, { 0x2175, "vi" },
	{ 0x2176, "vii" }, { 0x2177, "viii" }, { 0x2178, "ix" }, { 0x217a, "xi" },
	{ 0x217b, "xii" }, { 0x309f, "より" }, { 0x30ff, "コト" }, { 0x3371, "hPa" },
	{ 0x3372, "da" }, { 0x3373, "AU" }, { 0x3374, "bar" }, { 0x3375, "oV" },
	{ 0x3376, "pc" }, { 0x3377, "dm" }, { 0x3378, "dm²" }, { 0x3379, "dm³" },
	{ 0x337a, "IU" }, { 0x3380, "pA" }, { 0x3381, "nA" }, { 0x3382, "µA" },
	{ 0x3383, "mA" }, { 0x3384, "kA" }, { 0x3385, "KB" }, { 0x3386, "MB" },
	{ 0x3387, "GB" }, { 0x3388, "cal" }, { 0x3389, "kcal" }, { 0x338a, "pF" },
	{ 0x338b, "nF" }, { 0x338c, "µF" }, { 0x338d, "µg" }, { 0x338e, "mg" },
	{ 0x338f, "kg" }, { 0x3390, "Hz" }, { 0x3391, "kHz" }, { 0x3392, "MHz" },
	{ 0x3393, "GHz" }, { 0x3394, "THz" }, { 0x3395, "µL" }, { 0x3396, "mL" },
	{ 0x3397, "dL" }, { 0x3398, "kL" }, { 0x3399, "fm" }, { 0x339a, "nm" },
	{ 0x339b, "µm" }, { 0x339c, "mm" }, { 0x339d, "cm" }, { 0x339e, "km" },
	{ 0x339f, "mm²" }, { 0x33a0, "cm²" }, { 0x33a1, "m²" }, { 0x33a2, "km²" },
	{ 0x33a3, "mm³" }, { 0x33a4, "cm³" }, { 0x33a5, "m³" }, { 0x33a6, "km³" },
	{ 0x33a7, "m/s" }, { 0x33a8, "m/s²" }, { 0x33a9, "Pa" }, { 0x33aa, "kPa" },
	{ 0x33ab, "MPa" }, { 0x33ac, "GPa" }, { 0x33ad, "rad" }, { 0x33b0, "ps" },
	{ 0x33b1, "ns" }, { 0x33b2, "µs" }, { 0x33b3, "ms" }, { 0x33b4, "pV" },
	{ 0x33b5, "nV" }, { 0x33b6, "µV" }, { 0x33b7, "mV" }, { 0x33b8, "kV" },
	{ 0x33b9, "MV" }, { 0x33ba, "pW" }, { 0x33bb, "nW" }, { 0x33bc, "µW" },
	{ 0x33bd, "mW" }, { 0x33be, "kW" }, { 0x33bf, "MW" }, { 0x33c0, "kΩ" },
	{ 0x33c1, "MΩ" }, { 0x33c2, "a.m." }, { 0x33c3, "Bq" }, { 0x33c4, "cc" },
	{ 0x33c5, "cd" }, { 0x33c6, "C/kg" }, { 0x33c7, "Co." }, { 0x33c8, "dB" },
	{ 0x33c9, "Gy" }, { 0x33ca, "ha" }, { 0x33cb, "HP" }, { 0x33cc, "in" },
	{ 0x33cd, "KK" }, { 0x33ce, "KM" }, { 0x33cf, "kt" }, { 0x33d0, "lm" },
	{ 0x33d1, "ln" }, { 0x33d2, "log" }, { 0x33d3, "lx" }, { 0x33d4, "mb" },
	{ 0x33d5, "mil" }, { 0x33d6, "mol" }, { 0x33d7, "PH" }, { 0x33d8, "p.m." },
	{ 0x33d9, "PPM" }, { 0x33da, "PR" }, { 0x33db, "sr" }, { 0x33dc, "Sv" },
	{ 0x33dd, "Wb" }, { 0x33de, "V/m" }, { 0x33df, "A/m" }, { 0x33ff, "gal" },
	{ 0xfb00, "ff" }, { 0xfb01, "fi" }, { 0xfb02, "fl" }, { 0xfb03, "ffi" },
	{ 0xfb04, "ffl" }, { 0xfb05, "ſt" }, { 0xfb06, "st" },
};

static int textlcd_cmp_spelling(const void *key, const void *entry)
{
	const struct textlcd_spelling *spelling = entry;
	u32 ch = *(const u32 *)key;

	return ch < spelling->ch ? -1 : ch > spelling->ch;
}

/* A character's letters, as UTF-8; or NULL if it is one letter itself. */
const char *textlcd_spelling(u32 ch)
{
	const struct textlcd_spelling *spelling;

	if (ch < spellings[0].ch)
		return NULL;

	spelling = bsearch(&ch, spellings, ARRAY_SIZE(spellings), sizeof(*spellings),
			   textlcd_cmp_spelling);

	return spelling ? spelling->letters : NULL;
}

/* The character that is spelt so, or 0. */
u32 textlcd_spelt(const char *letters)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(spellings); i++)
		if (!strcmp(spellings[i].letters, letters))
			return spellings[i].ch;

	return 0;
}
