// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which characters can stand in for which: look-alikes, which lose nothing on a
 * 5x8 matrix, and plainer characters, which are the last resort.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"

#define RUN_MAX		16

struct textlcd_pair {
	u16 from;
	u16 to;
};

/* The ASCII for consecutive characters; a space skips one. */
struct textlcd_run {
	u16 first;
	char ascii[RUN_MAX + 1];
};

/*
 * Sorted. Of each set of look-alikes, one is the shape that all the others
 * name, and it has no entry of its own.
 */
static const struct textlcd_pair alikes[] = {
	/* Latin */
	{ 0x00a0, ' ' }, { 0x00ad, '-' }, { 0x0110, 0x00d0 },       /* NBSP SHY Đ */
	{ 0x0218, 0x015e }, { 0x0219, 0x015f }, { 0x021a, 0x0162 }, /* Ș ș Ț */
	{ 0x021b, 0x0163 }, { 0x02da, 0x00b0 },                     /* ț ˚ */
	/* Greek */
	{ 0x037e, ';' }, { 0x0384, 0x00b4 }, { 0x0387, 0x00b7 },    /* ; ΄ · */
	{ 0x0391, 'A' }, { 0x0392, 'B' }, { 0x0395, 'E' },          /* Α Β Ε */
	{ 0x0396, 'Z' }, { 0x0397, 'H' }, { 0x0399, 'I' },          /* Ζ Η Ι */
	{ 0x039a, 'K' }, { 0x039c, 'M' }, { 0x039d, 'N' },          /* Κ Μ Ν */
	{ 0x039f, 'O' }, { 0x03a1, 'P' }, { 0x03a4, 'T' },          /* Ο Ρ Τ */
	{ 0x03a5, 'Y' }, { 0x03a7, 'X' }, { 0x03aa, 0x00cf },       /* Υ Χ Ϊ */
	{ 0x03ab, 0x0178 }, { 0x03ba, 0x0138 }, { 0x03bc, 0x00b5 }, /* Ϋ κ μ */
	{ 0x03bf, 'o' }, { 0x03cc, 0x00f3 },                        /* ο ό */
	/* Cyrillic */
	{ 0x0400, 0x00c8 }, { 0x0401, 0x00cb }, { 0x0405, 'S' },    /* Ѐ Ё Ѕ */
	{ 0x0406, 'I' }, { 0x0407, 0x00cf }, { 0x0408, 'J' },       /* І Ї Ј */
	{ 0x0410, 'A' }, { 0x0412, 'B' }, { 0x0413, 0x0393 },       /* А В Г */
	{ 0x0415, 'E' }, { 0x041a, 'K' }, { 0x041c, 'M' },          /* Е К М */
	{ 0x041d, 'H' }, { 0x041e, 'O' }, { 0x041f, 0x03a0 },       /* Н О П */
	{ 0x0420, 'P' }, { 0x0421, 'C' }, { 0x0422, 'T' },          /* Р С Т */
	{ 0x0424, 0x03a6 }, { 0x0425, 'X' }, { 0x0430, 'a' },       /* Ф Х а */
	{ 0x0435, 'e' }, { 0x043a, 0x0138 }, { 0x043e, 'o' },       /* е к о */
	{ 0x0440, 'p' }, { 0x0441, 'c' }, { 0x0443, 'y' },          /* р с у */
	{ 0x0445, 'x' }, { 0x0450, 0x00e8 }, { 0x0451, 0x00eb },    /* х ѐ ё */
	{ 0x0455, 's' }, { 0x0456, 'i' }, { 0x0457, 0x00ef },       /* ѕ і ї */
	{ 0x0458, 'j' }, { 0x045b, 0x0127 },                        /* ј ћ */
	/* Signs; five columns cannot tell all the eighths of a block apart */
	{ 0x2010, '-' }, { 0x2011, '-' }, { 0x202f, ' ' },          /* ‐ ‑ NNBSP */
	{ 0x203e, 0x00af }, { 0x205f, ' ' }, { 0x2070, 0x00b0 },    /* ‾ MMSP ⁰ */
	{ 0x2126, 0x03a9 },                                         /* Ω */
	{ 0x212a, 'K' }, { 0x212b, 0x00c5 }, { 0x2160, 'I' },       /* K Å Ⅰ */
	{ 0x21b2, 0x21b5 }, { 0x2206, 0x0394 }, { 0x220f, 0x03a0 }, /* ↲ ∆ ∏ */
	{ 0x2211, 0x03a3 }, { 0x2212, '-' }, { 0x2219, 0x00b7 },    /* ∑ − ∙ */
	{ 0x223c, '~' }, { 0x22c5, 0x00b7 }, { 0x2500, '-' },       /* ∼ ⋅ ─ */
	{ 0x2589, 0x258a }, { 0x258c, 0x258b }, { 0x258e, 0x258f }, /* ▉ ▌ ▎ */
	{ 0x25ba, 0x25b6 }, { 0x25c4, 0x25c0 }, { 0x2714, 0x2713 }, /* ► ◄ ✔ */
	{ 0x2764, 0x2665 },                                         /* ❤ */
	/* Japanese: ROM A00 holds the half-width forms */
	{ 0x3000, ' ' }, { 0x3001, 0xff64 }, { 0x3002, 0xff61 },    /* IDSP 、 。 */
	{ 0x300c, 0xff62 }, { 0x300d, 0xff63 }, { 0x3099, 0xff9e }, /* 「 」 ゛ */
	{ 0x309a, 0xff9f }, { 0x309b, 0xff9e }, { 0x309c, 0xff9f }, /* ゜ ゛ ゜ */
	{ 0x30a1, 0xff67 }, { 0x30a2, 0xff71 }, { 0x30a3, 0xff68 }, /* ァ ア ィ */
	{ 0x30a4, 0xff72 }, { 0x30a5, 0xff69 }, { 0x30a6, 0xff73 }, /* イ ゥ ウ */
	{ 0x30a7, 0xff6a }, { 0x30a8, 0xff74 }, { 0x30a9, 0xff6b }, /* ェ エ ォ */
	{ 0x30aa, 0xff75 }, { 0x30ab, 0xff76 }, { 0x30ad, 0xff77 }, /* オ カ キ */
	{ 0x30af, 0xff78 }, { 0x30b1, 0xff79 }, { 0x30b3, 0xff7a }, /* ク ケ コ */
	{ 0x30b5, 0xff7b }, { 0x30b7, 0xff7c }, { 0x30b9, 0xff7d }, /* サ シ ス */
	{ 0x30bb, 0xff7e }, { 0x30bd, 0xff7f }, { 0x30bf, 0xff80 }, /* セ ソ タ */
	{ 0x30c1, 0xff81 }, { 0x30c3, 0xff6f }, { 0x30c4, 0xff82 }, /* チ ッ ツ */
	{ 0x30c6, 0xff83 }, { 0x30c8, 0xff84 }, { 0x30ca, 0xff85 }, /* テ ト ナ */
	{ 0x30cb, 0xff86 }, { 0x30cc, 0xff87 }, { 0x30cd, 0xff88 }, /* ニ ヌ ネ */
	{ 0x30ce, 0xff89 }, { 0x30cf, 0xff8a }, { 0x30d2, 0xff8b }, /* ノ ハ ヒ */
	{ 0x30d5, 0xff8c }, { 0x30d8, 0xff8d }, { 0x30db, 0xff8e }, /* フ ヘ ホ */
	{ 0x30de, 0xff8f }, { 0x30df, 0xff90 }, { 0x30e0, 0xff91 }, /* マ ミ ム */
	{ 0x30e1, 0xff92 }, { 0x30e2, 0xff93 }, { 0x30e3, 0xff6c }, /* メ モ ャ */
	{ 0x30e4, 0xff94 }, { 0x30e5, 0xff6d }, { 0x30e6, 0xff95 }, /* ヤ ュ ユ */
	{ 0x30e7, 0xff6e }, { 0x30e8, 0xff96 }, { 0x30e9, 0xff97 }, /* ョ ヨ ラ */
	{ 0x30ea, 0xff98 }, { 0x30eb, 0xff99 }, { 0x30ec, 0xff9a }, /* リ ル レ */
	{ 0x30ed, 0xff9b }, { 0x30ef, 0xff9c }, { 0x30f2, 0xff66 }, /* ロ ワ ヲ */
	{ 0x30f3, 0xff9d }, { 0x30fb, 0x00b7 }, { 0x30fc, 0xff70 }, /* ン ・ ー */
	{ 0xff65, 0x00b7 }, { 0xffe0, 0x00a2 }, { 0xffe1, 0x00a3 }, /* ･ ￠ ￡ */
	{ 0xffe5, 0x00a5 },                                         /* ￥ */
};

/* Sorted. Steps that are worth trying before ASCII, as some ROMs have the result. */
static const struct textlcd_pair nearer[] = {
	{ 0x042a, 0x042c },                     /* ЪЬ */
	{ 0x1e9e, 0x00df }, { 0x2022, 0x00b7 }, /* ẞß  •· */
	{ 0x21d0, 0x2190 }, { 0x21d1, 0x2191 }, /* ⇐←  ⇑↑ */
	{ 0x21d2, 0x2192 }, { 0x21d3, 0x2193 }, /* ⇒→  ⇓↓ */
	{ 0x21d4, 0x2194 }, { 0x2205, 0x00d8 }, /* ⇔↔  ∅Ø */
	{ 0x22ef, 0x2026 }, { 0x2300, 0x00d8 }, /* ⋯…  ⌀Ø */
	{ 0x256d, 0x250c }, { 0x256e, 0x2510 }, /* ╭┌  ╮┐ */
	{ 0x256f, 0x2518 }, { 0x2570, 0x2514 }, /* ╯┘  ╰└ */
	{ 0x2585, 0x2588 }, { 0x2586, 0x2588 }, /* ▅█  ▆█ */
	{ 0x2587, 0x2588 }, { 0x258a, 0x2588 }, /* ▇█  ▊█ */
	{ 0x258b, 0x2588 }, { 0x2593, 0x2588 }, /* ▋█  ▓█ */
	{ 0x2661, 0x2665 }, { 0x266b, 0x266a }, /* ♡♥  ♫♪ */
	{ 0x266c, 0x266a }, { 0x30ee, 0x30ef }, /* ♬♪  ヮワ */
	{ 0x30f0, 0x30a4 }, { 0x30f1, 0x30a8 }, /* ヰイ  ヱエ */
	{ 0x30f5, 0x30ab }, { 0x30f6, 0x30b1 }, /* ヵカ  ヶケ */
	{ 0xff9f, 0x00b0 },                     /* ﾟ° */
};

/*
 * Sorted. Greek and Cyrillic go by sound, or by shape where that Latin letter
 * would be misread as another of their own, as P would for Π.
 *
 * No stand-in may change what a number seems to be. So none is a digit, only a
 * line becomes a minus, and only a comma or a full stop becomes one of those.
 */
static const struct textlcd_run runs[] = {
	{ '\\', "/" },
	{ '`', "'" },
	{ '{', "(!)" },
	{ 0x00a1, "!cL*Y|S\"ca<  R\"o" },	/* ¡¢£¤¥¦§¨©ª«  ®¯° */
	{ 0x00b4, "'uP*  o>   ?" },	/* ´µ¶·  º»   ¿ */
	{ 0x00c6, "A" },		/* Æ */
	{ 0x00d0, "D" },		/* Ð */
	{ 0x00d7, "xO     Ts" },	/* ×Ø     Þß */
	{ 0x00e6, "a" },		/* æ */
	{ 0x00f0, "d" },		/* ð */
	{ 0x00f7, "/o     t" },		/* ÷ø     þ */
	{ 0x0111, "d" },		/* đ */
	{ 0x0126, "Hh" },		/* Ħħ */
	{ 0x0131, "iYy    k" },		/* ıĲĳ    ĸ */
	{ 0x013f, "LlLl" },		/* ĿŀŁł */
	{ 0x0149, "nNn" },		/* ŉŊŋ */
	{ 0x0152, "Oo" },		/* Œœ */
	{ 0x0166, "Tt" },		/* Ŧŧ */
	{ 0x017f, "s" },		/* ſ */
	{ 0x018f, "E  f" },		/* Ə  ƒ */
	{ 0x01b7, "Z" },		/* Ʒ */
	{ 0x0259, "e" },		/* ə */
	{ 0x0292, "z" },		/* ʒ */
	{ 0x02b9, "'\"'''''" },		/* ʹʺʻʼʽʾʿ */
	{ 0x02c6, "^" },		/* ˆ */
	{ 0x02dc, "~" },		/* ˜ */
	{ 0x0393, "GD   O  L  X n" },	/* ΓΔ   Θ  Λ  Ξ Π */
	{ 0x03a3, "S  F YO" },		/* Σ  Φ ΨΩ */
	{ 0x03b1, "abydeznoi l vx" },	/* αβγδεζηθι λ νξ */
	{ 0x03c0, "npsstufxyw" },	/* πρςστυφχψω */
	{ 0x0402, "D E    LNh   U B" },	/* Ђ Є    ЉЊЋ   Џ Б */
	{ 0x0414, "D ZZI  L" },		/* Д ЖЗИ  Л */
	{ 0x0423, "Y  UCWW IbEUR" },	/* У  ЦЧШЩ ЫЬЭЮЯ */
	{ 0x0431, "bvgd zzi  lmn n" },	/* бвгд жзи  лмн п */
	{ 0x0442, "t f ucwwbybeua" },	/* т ф цчшщъыьэюя */
	{ 0x0452, "d e    ln    u" },	/* ђ є    љњ    џ */
	{ 0x0474, "Vv" },		/* Ѵѵ */
	{ 0x0490, "Gg" },		/* Ґґ */
	{ 0x04d8, "Ee" },		/* Әә */
	{ 0x04e8, "Oo" },		/* Өө */
	{ 0x2012, "----|_" },		/* ‒–—―‖‗ */
	{ 0x2018, "''''\"\"\"\"**    _" },	/* ‘’‚‛“”„‟†‡    … */
	{ 0x2032, "'\"     <>" },	/* ′″     ‹› */
	{ 0x2044, "/" },		/* ⁄ */
	{ 0x20ac, "E" },		/* € */
	{ 0x2103, "C     F" },		/* ℃     ℉ */
	{ 0x2116, "N" },		/* № */
	{ 0x2190, "<^>v |\\/\\/" },	/* ←↑→↓ ↕↖↗↘↙ */
	{ 0x21b5, "<" },		/* ↵ */
	{ 0x2215, "/ *  v" },		/* ∕ ∗  √ */
	{ 0x2223, "|" },		/* ∣ */
	{ 0x2248, "~" },		/* ≈ */
	{ 0x2260, "#=  <>" },		/* ≠≡  ≤≥ */
	{ 0x2500, "--||--||--||++++" },	/* ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏ */
	{ 0x2510, "++++++++++++++++" },	/* ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟ */
	{ 0x2520, "++++++++++++++++" },	/* ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯ */
	{ 0x2530, "++++++++++++++++" },	/* ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿ */
	{ 0x2540, "++++++++++++--||" },	/* ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏ */
	{ 0x2550, "=|++++++++++++++" },	/* ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟ */
	{ 0x2560, "++++++++++++++++" },	/* ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯ */
	{ 0x2570, "+/\\X" },		/* ╰╱╲╳ */
	{ 0x2574, "-|-|-|-|-|-|" },	/* ╴╵╶╷╸╹╺╻╼╽╾╿ */
	{ 0x2580, "\"____   #    | |" },	/* ▀▁▂▃▄   █    ▍ ▏ */
	{ 0x2590, "|:# \"|" },		/* ▐░▒ ▔▕ */
	{ 0x25a0, "#o" },		/* ■□ */
	{ 0x25b2, "^   >     v   <" },	/* ▲   ▶     ▼   ◀ */
	{ 0x25c6, "*    o   *" },	/* ◆    ○   ● */
	{ 0x2605, "*" },		/* ★ */
	{ 0x2665, "*    *" },		/* ♥    ♪ */
	{ 0x2713, "v   x" },		/* ✓   ✗ */
	{ 0x30fd, "\\" },		/* ヽ */
	{ 0xff61, ".[]," },		/* ｡｢｣､ */
	{ 0xff70, "-" },		/* ｰ */
	{ 0xff9e, "\"" },		/* ﾞ */
};

static int textlcd_cmp_pair(const void *key, const void *entry)
{
	const struct textlcd_pair *pair = entry;
	u32 ch = *(const u32 *)key;

	return ch < pair->from ? -1 : ch > pair->from;
}

static int textlcd_cmp_run(const void *key, const void *entry)
{
	const struct textlcd_run *run = entry;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch >= run->first + strlen(run->ascii);
}

/**
 * textlcd_shape() - name the set of look-alikes that a character is in
 * @ch: any code point
 *
 * Return: the one character that stands for the set; most often @ch itself.
 */
u32 textlcd_shape(u32 ch)
{
	const struct textlcd_pair *pair;

	switch (ch) {
	case 0x2000 ... 0x200a:		/* spaces of various widths */
		return ' ';
	case 0xff01 ... 0xff5e:		/* full-width ASCII */
		return ch - 0xff01 + '!';
	case 0x1f1e6 ... 0x1f1ff:	/* a flag is a pair of these */
		return ch - 0x1f1e6 + 'A';
	}

	pair = bsearch(&ch, alikes, ARRAY_SIZE(alikes), sizeof(*alikes), textlcd_cmp_pair);

	return pair ? pair->to : ch;
}

/**
 * textlcd_next_alike() - list the other characters of a shape
 * @shape: from textlcd_shape()
 * @pos: the place in the list, to be set to 0 before the first call
 *
 * The ranges that textlcd_shape() computes are not listed; no ROM holds them.
 *
 * Return: the next character, or 0 after the last.
 */
u32 textlcd_next_alike(u32 shape, unsigned int *pos)
{
	while (*pos < ARRAY_SIZE(alikes)) {
		const struct textlcd_pair *pair = &alikes[(*pos)++];

		if (pair->to == shape)
			return pair->from;
	}

	return 0;
}

/*
 * The capital of a small Greek or Cyrillic letter that no Latin one looks like; or 0. Some ROMs
 * hold only the capitals, and a word reads better with one of those than with a Latin letter.
 */
u32 textlcd_capital(u32 ch)
{
	switch (ch) {
	case 0x03b4:			/* δ */
	case 0x03b8:			/* θ */
	case 0x03bb:			/* λ */
	case 0x03be:			/* ξ */
	case 0x03c0:			/* π */
	case 0x03c3:			/* σ */
	case 0x03c6:			/* φ */
	case 0x03c8:			/* ψ */
	case 0x0430 ... 0x044f:		/* а-я */
		ch -= 0x20;
		break;
	case 0x0452:			/* ђ */
	case 0x0454:			/* є */
	case 0x0459 ... 0x045b:		/* љњћ */
	case 0x045f:			/* џ */
		ch -= 0x50;
		break;
	default:
		return 0;
	}

	return textlcd_shape(ch) < TEXTLCD_ASCII_END ? 0 : ch;
}

/* Some ROMs lack small letters, and those that have kana have only katakana. */
static u32 textlcd_other_case(u32 ch)
{
	switch (ch) {
	case 'a' ... 'z':
		return ch - 0x20;
	case 0x3041 ... 0x3096:		/* hiragana */
	case 0x309d:
		return ch + 0x60;
	default:
		return 0;
	}
}

/* A stand-in that loses less than the others, such as → for ⇒; or 0. */
u32 textlcd_nearer(u32 ch)
{
	const struct textlcd_pair *pair;

	pair = bsearch(&ch, nearer, ARRAY_SIZE(nearer), sizeof(*nearer), textlcd_cmp_pair);

	return pair ? pair->to : 0;
}

static u32 textlcd_ascii_for(u32 ch)
{
	const struct textlcd_run *run;

	run = bsearch(&ch, runs, ARRAY_SIZE(runs), sizeof(*runs), textlcd_cmp_run);

	return run && run->ascii[ch - run->first] != ' ' ? run->ascii[ch - run->first] : 0;
}

static u32 textlcd_without_mark(u32 ch)
{
	u32 mark;

	return textlcd_decompose(ch, &mark);
}

static u32 textlcd_other_shape(u32 ch)
{
	return textlcd_shape(ch) == ch ? 0 : textlcd_shape(ch);
}

/**
 * textlcd_plainer() - take one step towards a character that every ROM has
 * @ch: any code point
 *
 * Repeating the step always ends in 0.
 *
 * Return: the nearest plainer character, or 0 if there is none.
 */
u32 textlcd_plainer(u32 ch)
{
	/* ASCII comes before the marks go: without its stroke, ≠ would say the opposite. */
	static u32 (* const ways[])(u32 ch) = {
		textlcd_nearer, textlcd_plainer_symbol, textlcd_ascii_for, textlcd_ordinary,
		textlcd_without_mark, textlcd_other_shape, textlcd_other_case,
	};
	unsigned int i;
	u32 plainer = 0;

	for (i = 0; !plainer && i < ARRAY_SIZE(ways); i++)
		plainer = ways[i](ch);

	return plainer;
}
