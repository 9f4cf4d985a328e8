// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rows in one literal of a program: a list, a tuple, an array or a string
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "readers.h"

/* Longer than any number that is a row */
#define WORD_MAX	48
/* A shorter string or list is not taken for a faulty row or glyph. */
#define LEAST_DOTS	3

#define ROW_BREAKS	SPACES "\n:"

bool is_call(const struct token *token)
{
	return is_sign(token, "(") && token[-1].kind == TOKEN_WORD &&
	       token[-1].line == token->line && !token_is(token - 1, "in return yield else ");
}

/* Counts Arduino's B01010 as a number too. */
bool is_number(const struct token *token)
{
	const char *text = token->text;

	return token->kind == TOKEN_WORD &&
	       (isdigit((unsigned char)*text) ||
		(token->len > GLYPH_COLS && toupper(*text) == 'B' && strchr("01", text[1])));
}

/* The comma or closing bracket that ends the item which starts at @token */
static const struct token *item_end(const struct token *token)
{
	while (!is_sign(token, ",)]}"))
		token = token->other + 1;

	return token;
}

static unsigned int count_of(const struct token *string, const char *chars)
{
	unsigned int i, count = 0;

	for (i = 0; i < string->len; i++)
		count += string->text[i] && strchr(chars, string->text[i]);

	return count;
}

static bool is_drawn(const struct token *string)
{
	return count_of(string, DOTS_ON DOTS_OFF " ") == string->len && string->len >= LEAST_DOTS;
}

/* Such as "10", or "0x0a", which JSON can write in no other way */
static bool is_quoted_number(const struct token *string)
{
	if (string->len < LEAST_DOTS)
		return string->len && count_of(string, "0123456789") == string->len;

	return *string->text == '0' && isalpha((unsigned char)string->text[1]) &&
	       !(string->len == GLYPH_COLS && is_drawn(string));
}

/* Reads a list of single dots, such as [0, 1, 1, 1, 0]. Returns their number, or 0. */
static unsigned int read_dots(const struct token *open, uint8_t *row)
{
	const struct token *item;
	unsigned int dots = 0;

	*row = 0;
	for (item = open + 1; item < open->other; item = item_end(item) + 1) {
		if (!token_is(item, "0 1 ") || item_end(item) != item + 1)
			return 0;
		*row = *row << 1 | (*item->text == '1');
		dots++;
	}

	return dots;
}

/* Whether an item seems meant as a row, be it a good one or not. */
static bool is_like_row(const struct token *item)
{
	const struct token *end = item_end(item), *token;
	uint8_t row;

	for (token = item; token < end; token = token->other + 1)
		if (is_sign(token, ":=;"))
			return false;

	if (item->kind == TOKEN_STRING)
		return is_drawn(item) || is_quoted_number(item);

	return item < end && (is_number(item) || is_number(end - 1) ||
			      read_dots(item, &row) == GLYPH_COLS);
}

static unsigned int list_size(const struct token *open)
{
	unsigned int items = 0, rows = 0, lists = 0;
	const struct token *item;

	for (item = open + 1; item < open->other; item = item->other + 1)
		if (is_sign(item, ";"))
			return 0;

	for (item = open + 1; item < open->other; item = item_end(item) + 1) {
		items++;
		if (is_like_row(item))
			rows++;
		else
			lists += is_sign(item_end(item) - 1, ")]}");
	}

	/* A list of glyphs may hold a number or two beside them, such as their slots. */
	if (!rows || (lists && rows < LEAST_DOTS))
		return 0;

	/* Brackets around one value only group it, or pick from an array, or give its size. */
	if (items == 1 && !is_sign(open->other - 1, ",") &&
	    (is_sign(open, "(") || (is_sign(open, "[") && !is_sign(open - 1, "=,[(+*"))))
		return 0;

	return items;
}

static bool is_hex(const struct token *string)
{
	return is_call(string->parent) && token_is(string->parent - 1, "fromhex unhexlify ");
}

/* Whether a string is a whole drawing, with a row on each line or between colons. */
static bool is_drawing(const struct token *string)
{
	unsigned int dots = count_of(string, DOTS_ON DOTS_OFF);

	return string->name && count_of(string, "\n:") >= LEAST_ROWS - 1 &&
	       dots + count_of(string, ROW_BREAKS) == string->len && dots;
}

static unsigned int string_size(const struct token *string)
{
	unsigned int i, small = 0;

	if (is_hex(string))
		return string->len / 2;
	if (is_drawing(string))
		return count_of(string, DOTS_ON DOTS_OFF) / GLYPH_COLS;

	for (i = 0; i < string->len; i++)
		small += (uint8_t)string->text[i] <= ROW_MAX;
	if (string->bytes)
		return small || memchr(string->text, 0xff, string->len) ? string->len : 0;

	/* Text holds glyph bytes and newlines too, but not mostly. */
	small -= count_of(string, "\n\t");

	return string->len >= LEAST_ROWS && small * 2 >= string->len ? string->len : 0;
}

/* How many rows the literal that starts at @token seems to hold; 0 if it is no such literal. */
unsigned int literal_size(const struct token *token)
{
	if (token->kind == TOKEN_STRING)
		return string_size(token);
	if (!is_sign(token, "([{") || is_call(token))
		return 0;

	/* C fills an array that has a size and no values with zeros. */
	if (token->other == token + 1 && is_sign(token - 1, "=") && is_sign(token - 2, "]"))
		return is_sign(token, "{") && is_number(token - 3);

	return list_size(token);
}

static bool read_drawn(const char *text, unsigned int len, uint8_t *row, char *problem)
{
	unsigned int i;

	*row = 0;
	for (i = 0; i < len && text[i] && strchr(DOTS_ON DOTS_OFF " ", text[i]); i++)
		*row = *row << 1 | !!strchr(DOTS_ON, text[i]);

	return (i == len && len == GLYPH_COLS) ||
	       refuse(problem, "'%.*s' is not 5 dots of '#' and '.', or of 1 and 0",
		      len < 20 ? len : 20, text);
}

static bool read_item(const struct token *item, uint8_t *row, char *problem)
{
	const struct token *end = item_end(item);
	char word[WORD_MAX];
	unsigned int i, len = 0;

	if (item->conditional)
		return refuse(problem, "this row depends on an #if; keep only the rows to load");
	if (is_sign(item, "([{") && item->other + 1 == end)
		return read_dots(item, row) == GLYPH_COLS ||
		       refuse(problem, "a list that is a row needs 5 dots, each 0 or 1");
	/* Some programs write 10 as 10.0. */
	if (end == item + 3 && is_number(item) && is_sign(item + 1, ".") &&
	    token_is(item + 2, "0 "))
		end = item + 1;
	if (end != item + 1 || item->kind == TOKEN_SIGN)
		return refuse(problem, "a row must be one number from 0 to 31, with a comma before the next");
	if (item->kind == TOKEN_STRING && !is_quoted_number(item))
		return read_drawn(item->text, item->len, row, problem);

	/* Python may part the digits of a number with underscores. */
	for (i = 0; i < item->len && len < sizeof(word) - 1; i++)
		if (item->text[i] != '_' || !is_number(item))
			word[len++] = item->text[i] ?: '?';
	word[len] = 0;
	if (i < item->len)
		word[len - 1] = '?';

	return glyph_number(word, row, problem);
}

/* Goes on after a bad row, so that the caller can tell how many are good. */
static bool read_list(const struct token *open, struct rows *rows, char *problem)
{
	char cause[PROBLEM_MAX];
	const struct token *item;
	bool ok = true;
	uint8_t row;

	for (item = open + 1; item < open->other; item = item_end(item) + 1) {
		if (read_item(item, &row, cause))
			rows_add(rows, row, item->line);
		else if (ok)
			ok = refuse(problem, "line %u: %s", item->line, cause);
	}

	return ok;
}

static bool read_drawing(const struct token *string, struct rows *rows, char *problem)
{
	const char *in = string->text, *end = in + string->len, *start;
	unsigned int line = string->line;
	char cause[PROBLEM_MAX];
	uint8_t row;

	while (in < end) {
		if (strchr(ROW_BREAKS, *in)) {
			line += *in++ == '\n';
			continue;
		}
		for (start = in; in < end && !strchr(ROW_BREAKS, *in);)
			in++;
		if (!read_drawn(start, in - start, &row, cause))
			return refuse(problem, "line %u: %s", line, cause);
		rows_add(rows, row, line);
	}

	return true;
}

static bool read_bytes(const struct token *string, struct rows *rows, char *problem)
{
	const char *in = string->text, *end = in + string->len;
	bool hex = is_hex(string);
	unsigned long value;

	for (; in < end; in++) {
		value = (uint8_t)*in;
		if (hex && isspace(value))
			continue;
		if (hex) {
			if (++in == end || !isxdigit(value) || !isxdigit((uint8_t)*in))
				return refuse(problem, "line %u: each row needs two hex digits",
					      string->line);
			value = strtoul((char[]){ in[-1], *in, 0 }, NULL, 16);
		}
		if (value > ROW_MAX)
			return refuse(problem, "line %u: the byte 0x%02lx is no row of dots: use 0x00 to 0x1f",
				      string->line, value);
		rows_add(rows, value, string->line);
	}

	return true;
}

bool literal_read(const struct token *token, struct rows *rows, char *problem)
{
	const struct token *after = token->other + 1;

	if (token->conditional)
		return refuse(problem, "line %u: this glyph depends on an #if; keep only the glyphs to load",
			      token->line);
	if (is_sign(token - 1, "*+") || is_sign(after, "*+") ||
	    (is_sign(after, "[") && after->line == after[-1].line && !literal_size(after)))
		return refuse(problem, "line %u: this glyph is computed; write out its rows",
			      token->line);

	if (token->kind != TOKEN_STRING)
		return read_list(token, rows, problem);

	return is_drawing(token) ? read_drawing(token, rows, problem) :
				   read_bytes(token, rows, problem);
}
