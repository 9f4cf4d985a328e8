// SPDX-License-Identifier: GPL-2.0-only
/*
 * Right-to-left text, put into the order in which a panel shows it
 *
 * This is the implicit part of the Unicode Bidirectional Algorithm (UAX #9), whose
 * rules the comments name. Embeddings, isolates and overrides are ignored, but for
 * a left-to-right override at the start. So there are three levels: 0 runs left to
 * right, 1 right to left, and 2 left to right within 1.
 */
#include <stdlib.h>
#include <string.h>

#include "bidi-chars.h"
#include "bidi.h"

#define LTR_OVERRIDE		"\xe2\x80\xad"
#define ZERO_WIDTH_JOINER	0x200d

/* BD16: brackets that can be open at once */
#define BRACKET_DEPTH		63

/**
 * struct bidi_unit - a character, with all that has to stay after it
 * @at: where it starts in the paragraph
 * @ch: the character
 * @closer: for an opening bracket, the unit that closes it, or 0
 * @class: its class, which the rules change until it is L, R, EN or AN
 * @level: the result
 */
struct bidi_unit {
	uint32_t at;
	uint32_t ch;
	uint32_t closer;
	uint8_t class;
	uint8_t level;
};

static bool is_glyph(uint32_t ch)
{
	return ch < 8 || (ch >= 0xf000 && ch <= 0xf0ff);
}

static bool is_flag_letter(uint32_t ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

static bool is_symbol(uint32_t ch)
{
	return ch >= 0x2190 && bidi_class(ch) == ON;
}

static bool is_emoji(uint32_t ch)
{
	return (ch >= 0x2600 && ch <= 0x27bf) || (ch >= 0x1f000 && ch <= 0x1faff);
}

/* LRM, RLM and the Arabic letter mark */
static bool is_direction_mark(uint32_t ch)
{
	return ch == 0x200e || ch == 0x200f || ch == 0x061c;
}

static bool is_sign(uint32_t ch)
{
	return ch == '-' || ch == '+' || (ch >= 0x2010 && ch <= 0x2013) || ch == 0x2212 ||
	       ch == 0x207a || ch == 0x207b || ch == 0x208a || ch == 0x208b ||
	       ch == 0xfe62 || ch == 0xfe63 || ch == 0xff0b || ch == 0xff0d;
}

static bool is_digit(const struct bidi_unit *u)
{
	return u->class == EN || u->class == AN;
}

static enum bidi_class direction(const struct paragraph *p)
{
	return p->rtl ? R : L;
}

/* To the neutrals around it, a number counts as R. Returns ON for a neutral. */
static enum bidi_class side(const struct bidi_unit *u)
{
	if (is_digit(u))
		return R;

	return u->class == L || u->class == R ? u->class : ON;
}

static bool has_rtl(const char *at, const char *end)
{
	uint32_t ch;

	while (at < end) {
		at += bidi_decode(at, end - at, &ch);
		if (ch >= 0x0590 && bidi_class(ch) == R)
			return true;
	}

	return false;
}

/* Whether @ch belongs to the unit @u, which so far has @chars and ends in @last. */
static bool joins(const struct bidi_unit *u, size_t chars, uint32_t last, uint32_t ch)
{
	if (last == ZERO_WIDTH_JOINER && is_symbol(u->ch) && is_symbol(ch))
		return true;
	if (chars == 1 && is_flag_letter(last) && is_flag_letter(ch))
		return true;

	/* Glyphs side by side may be the parts of one picture. */
	return (is_glyph(last) && is_glyph(ch)) || bidi_class(ch) == NSM;
}

/* X9 and W1. Marks at the very start have no character, and are in no unit. */
static void split(struct paragraph *p)
{
	struct bidi_unit *u = NULL;
	uint32_t ch, last = 0;
	size_t len, chars = 0;
	const char *at;

	p->units = must_realloc(NULL, (p->end - p->start) * sizeof(*u));
	for (at = p->start; at < p->end; at += len, last = ch, chars++) {
		len = bidi_decode(at, p->end - at, &ch);
		if (u ? !joins(u, chars, last, ch) : bidi_class(ch) != NSM) {
			u = &p->units[p->count++];
			*u = (struct bidi_unit){ .at = at - p->start, .ch = ch };
			u->class = bidi_class(ch);
			chars = 0;
		}
	}
}

/* Whether the unit before @i is a letter or a digit */
static bool after_word(const struct paragraph *p, size_t i)
{
	return i && side(&p->units[i - 1]) != ON && !is_direction_mark(p->units[i - 1].ch);
}

/* Takes in the "-", "$" and "." before the digit at @i. After a letter, "-" is a hyphen. */
static size_t number_start(const struct paragraph *p, size_t i)
{
	const struct bidi_unit *u = p->units;

	if (i && u[i - 1].ch == '.' && !after_word(p, i - 1) && (i < 2 || u[i - 2].ch != '.'))
		i--;
	while (i && (u[i - 1].class == ET || (is_sign(u[i - 1].ch) && !after_word(p, i - 1))))
		i--;

	return i;
}

/* Takes in the rest of the word, up to its last digit or letter, and a "%" after that. */
static size_t number_end(const struct paragraph *p, size_t i)
{
	const struct bidi_unit *u;
	size_t end = i;
	bool opens;

	for (; i < p->count; i++) {
		u = &p->units[i];
		if (u->class == R || u->class == WS || u->class == S || is_direction_mark(u->ch) ||
		    (u->class == ON && (is_emoji(u->ch) || bidi_bracket(u->ch, &opens))))
			break;
		if (is_digit(u) || u->class == L || (u->class == ET && i == end))
			end = i + 1;
	}

	return end;
}

/*
 * This stands for W2 to W6, and keeps more together than they do. Among Hebrew they
 * would show -3 as "3-", .5 as "5.", 2^8 as "8^2" and "21 °C" as "C° 21", and could
 * part 21° from its C. A script cannot be asked to put direction marks around every
 * value, so a number shows as it is written, from its sign to its unit.
 */
static void keep_numbers_whole(struct paragraph *p)
{
	struct bidi_unit *u = p->units;
	size_t i = 0, end;
	uint8_t class;

	while (i < p->count) {
		if (!is_digit(&u[i])) {
			if (u[i].ch == 0xb0 && i + 1 < p->count && u[i + 1].class == L)
				u[i].class = EN;
			else
				i++;
			continue;
		}

		class = u[i].class;
		end = number_end(p, i);
		/* In a right-to-left line, letters get a number's level as they are. */
		for (i = number_start(p, i); i < end; i++)
			if (!is_digit(&u[i]) && !(p->rtl && u[i].class == L))
				u[i].class = class;
	}
}

/* W7 */
static void resolve_numbers(struct paragraph *p)
{
	enum bidi_class strong = direction(p);
	struct bidi_unit *u;

	for (u = p->units; u < p->units + p->count; u++) {
		if (u->class == L || u->class == R)
			strong = u->class;
		else if (u->class == EN && strong == L)
			u->class = L;
	}
}

/* BD16 */
static void pair_brackets(struct paragraph *p)
{
	uint32_t kinds[BRACKET_DEPTH], kind;
	size_t open[BRACKET_DEPTH], depth = 0, i, n;
	bool opens;

	for (i = 0; i < p->count; i++) {
		kind = p->units[i].class == ON ? bidi_bracket(p->units[i].ch, &opens) : 0;
		if (!kind)
			continue;

		if (opens && depth == BRACKET_DEPTH) {
			while (i--)
				p->units[i].closer = 0;
			return;
		}
		if (opens) {
			kinds[depth] = kind;
			open[depth++] = i;
			continue;
		}

		for (n = depth; n && kinds[n - 1] != kind;)
			n--;
		if (n) {
			depth = n - 1;
			p->units[open[depth]].closer = i;
		}
	}
}

/* N0 */
static void resolve_brackets(struct paragraph *p)
{
	enum bidi_class before = direction(p), inside;
	struct bidi_unit *u = p->units;
	size_t i, n;

	for (i = 0; i < p->count; i++) {
		inside = ON;
		for (n = i + 1; n < u[i].closer && inside != direction(p); n++)
			if (side(&u[n]) != ON)
				inside = side(&u[n]);

		if (inside != ON) {
			u[i].class = inside == before ? inside : direction(p);
			u[u[i].closer].class = u[i].class;
		}
		if (side(&u[i]) != ON)
			before = side(&u[i]);
	}
}

/* N1 and N2 */
static void resolve_neutrals(struct paragraph *p)
{
	enum bidi_class before = direction(p), after;
	size_t i, first = 0;

	for (i = 0; i <= p->count; i++) {
		after = i < p->count ? side(&p->units[i]) : direction(p);
		if (after == ON)
			continue;

		for (; first < i; first++)
			p->units[first].class = before == after ? after : direction(p);
		first = i + 1;
		before = after;
	}
}

/* I1 and I2, and L1 for tabs and the spaces before them or at the end */
static void set_levels(struct paragraph *p)
{
	size_t i = p->count;
	struct bidi_unit *u;
	bool trailing = true;

	while (i--) {
		u = &p->units[i];
		trailing = bidi_class(u->ch) == S || (trailing && bidi_class(u->ch) == WS);
		if (trailing)
			u->level = p->rtl;
		else if (u->class == R)
			u->level = 1;
		else
			u->level = p->rtl || is_digit(u) ? 2 : 0;
	}
}

static bool skip(const char **at, const char *end, const char *bytes)
{
	if (end - *at < strlen(bytes) || memcmp(*at, bytes, strlen(bytes)))
		return false;
	*at += strlen(bytes);

	return true;
}

/* Whether the text starts with U+202D, which says that it is in visual order already. */
bool bidi_overridden(const char *start, const char *end)
{
	skip(&start, end, UTF8_MARK);

	return skip(&start, end, LTR_OVERRIDE);
}

void bidi_open(struct paragraph *p, const char *start, const char *end)
{
	const struct bidi_unit *u;

	*p = (struct paragraph){ .start = start, .end = end };
	if (bidi_overridden(start, end) || !has_rtl(start, end))
		return;

	split(p);

	/* P2 and P3 */
	for (u = p->units; u->class != L && u->class != R;)
		u++;
	p->rtl = u->class == R;

	keep_numbers_whole(p);
	resolve_numbers(p);
	pair_brackets(p);
	resolve_brackets(p);
	resolve_neutrals(p);
	set_levels(p);
}

void bidi_close(struct paragraph *p)
{
	free(p->units);
}

/* What a row has of one unit, or with no @unit its mark */
struct piece {
	const struct bidi_unit *unit;
	const char *start, *end;
	uint8_t level;
};

static const char *unit_start(const struct paragraph *p, size_t i)
{
	return i < p->count ? p->start + p->units[i].at : p->end;
}

/* The first unit that ends after @at, or the count */
static size_t unit_at(const struct paragraph *p, const char *at)
{
	size_t low = 0, high = p->count, middle;

	while (low < high) {
		middle = (low + high) / 2;
		if (unit_start(p, middle + 1) <= at)
			low = middle + 1;
		else
			high = middle;
	}

	return low;
}

/* Returns how many pieces it has made. */
static size_t cut_pieces(const struct paragraph *p, const char *start, const char *end,
			 struct piece *pieces)
{
	size_t i, count = 0;
	const char *next;

	for (i = unit_at(p, start); start < end; i++, start = next) {
		next = unit_start(p, i + 1) < end ? unit_start(p, i + 1) : end;
		pieces[count++] = (struct piece){ &p->units[i], start, next, p->units[i].level };
	}

	return count;
}

/* L2: reverses each run of pieces at @level or above. */
static void reverse_runs(struct piece *pieces, size_t count, uint8_t level)
{
	size_t first, last, end;
	struct piece swap;

	for (end = 0; end < count; end++) {
		for (first = end; end < count && pieces[end].level >= level;)
			end++;
		for (last = end; first + 1 < last; first++) {
			swap = pieces[first];
			pieces[first] = pieces[--last];
			pieces[last] = swap;
		}
	}
}

/* Stray bytes could form UTF-8, and a joiner could make one emoji of two. */
static bool would_fuse(const struct piece *left, const struct piece *right)
{
	const char *at;
	uint32_t last = 0;
	size_t len = 0;

	if (!left->unit || !right->unit || left->end == right->start)
		return false;

	/* The row may end within a unit, so it is the piece's last character that counts. */
	for (at = left->start; at < left->end; at += len)
		len = bidi_decode(at, left->end - at, &last);

	if (len == 1 && left->end[-1] & 0x80)
		return (*right->start & 0xc0) == 0x80;

	return last == ZERO_WIDTH_JOINER && is_symbol(left->unit->ch) && is_symbol(right->unit->ch);
}

/* L4 */
static void append_piece(const struct piece *piece, struct text *out)
{
	const char *rest = piece->start;
	size_t len;
	uint32_t ch;
	char byte;

	len = bidi_decode(rest, piece->end - rest, &ch);
	if (piece->level == 1 && bidi_mirror(ch) != ch) {
		byte = bidi_mirror(ch);
		if (len == 1)
			text_append(out, &byte, 1);
		else
			text_append_char(out, bidi_mirror(ch));
		rest += len;
	}
	text_append(out, rest, piece->end - rest);
}

/* A mark goes on in the run that was cut, so that 1234 is cut to "12…" and not "…12". */
static uint8_t mark_level(const struct paragraph *p, const char *end)
{
	uint8_t last, next;

	if (end == p->start || end == p->end)
		return p->rtl;

	last = p->units[unit_at(p, end - 1)].level;
	next = p->units[unit_at(p, end)].level;

	return last < next ? last : next;
}

/*
 * Appends the part of the paragraph from @start to @end as one row, from left to right.
 * @mark, which may be empty, is put where a reader comes to the end of that row.
 */
void bidi_append(const struct paragraph *p, const char *start, const char *end, const char *mark,
		 struct text *out)
{
	const char *first = p->units && unit_start(p, 0) < end ? unit_start(p, 0) : end;
	struct piece *pieces;
	size_t count, i;

	/* What is in no unit stays in front. */
	if (first < start)
		first = start;
	text_append(out, start, first - start);
	if (first == end) {
		text_append(out, mark, strlen(mark));
		return;
	}

	pieces = must_realloc(NULL, (end - first + 1) * sizeof(*pieces));
	count = cut_pieces(p, first, end, pieces);
	if (*mark)
		pieces[count++] = (struct piece){ NULL, mark, mark + strlen(mark),
						  mark_level(p, end) };

	/* L1 for the spaces at the row's end */
	for (i = count; i-- && pieces[i].unit && bidi_class(pieces[i].unit->ch) == WS;)
		pieces[i].level = p->rtl;

	reverse_runs(pieces, count, 2);
	reverse_runs(pieces, count, 1);
	for (i = 0; i < count; i++) {
		if (i && would_fuse(&pieces[i - 1], &pieces[i]))
			text_append(out, BIDI_SEPARATOR, strlen(BIDI_SEPARATOR));
		append_piece(&pieces[i], out);
	}
	free(pieces);
}
