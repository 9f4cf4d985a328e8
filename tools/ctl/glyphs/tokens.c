// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cuts C, Python or JSON into words, strings and signs, and pairs its brackets
 */
#define _GNU_SOURCE
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "readers.h"

#define OPENERS	"([{"
#define CLOSERS	")]}"

struct scanner {
	char *in;
	unsigned int line;
	bool python;		/* so "//" divides */
	bool conditional;
	unsigned int hash_rows;	/* comments in a row that could be rows of a drawing */
	unsigned int drawn;
	struct token *last;
	struct token *open;	/* the innermost bracket that is not closed yet */
	char *problem;
};

static bool starts(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Whether the token is one of @words, each of which is followed by a space. */
bool token_is(const struct token *token, const char *words)
{
	size_t len;

	for (; token->kind == TOKEN_WORD && *words; words += len + 1) {
		len = strcspn(words, " ");
		if (len == token->len && !memcmp(words, token->text, len))
			return true;
	}

	return false;
}

static bool is_python(const char *text)
{
	bool python = false;

	for (; *text; text = strchrnul(text, '\n')) {
		text += strspn(text, SPACES "\n");
		if (starts(text, "//") || starts(text, "/*") || starts(text, "#include"))
			return false;
		python |= starts(text, "import ") || starts(text, "from ") || starts(text, "def ");
	}

	return python;
}

static void advance(struct scanner *s, const char *to)
{
	while (s->in < to)
		s->line += *s->in++ == '\n';
}

static bool at_drawn_line(const struct scanner *s)
{
	char line[64];
	uint8_t row;

	if (s->last->line == s->line)
		return false;
	snprintf(line, sizeof(line), "%.*s", (int)strcspn(s->in, "\n"), s->in);

	return art_row(line, &row);
}

/* Skips a comment of Python or a directive of C, but not the array of a #define. */
static void skip_hash(struct scanner *s)
{
	char *end = strchrnul(s->in, '\n');

	/* A drawing whose rows all start with a dot must not pass for comments. */
	s->hash_rows = at_drawn_line(s) ? s->hash_rows + 1 : 0;
	if (s->hash_rows == LEAST_ROWS)
		s->drawn = s->line;

	if (starts(s->in, "#if 0") || starts(s->in, "#else") || starts(s->in, "#elif"))
		s->conditional = strstr(end, "#endif");
	else if (starts(s->in, "#endif"))
		s->conditional = false;

	if (!s->python && starts(s->in, "#define ") && memchr(s->in, '{', end - s->in))
		end = s->in + 1;
	s->in = end;
}

/* Moves to the next token. */
static bool skip_gap(struct scanner *s)
{
	char *end;

	for (;;) {
		s->in += text_blanks(s->in);
		if (isspace((unsigned char)*s->in) || starts(s->in, "\\\n")) {
			advance(s, s->in + 1);
		} else if (*s->in == '#') {
			skip_hash(s);
		} else if (!s->python && starts(s->in, "//")) {
			s->in = strchrnul(s->in, '\n');
		} else if (starts(s->in, "/*")) {
			end = strstr(s->in + 2, "*/");
			if (!end)
				return refuse(s->problem, "line %u: a comment has no end", s->line);
			advance(s, end + 2);
		} else {
			return true;
		}
	}
}

/* Reads what follows a backslash. What is no escape stands for the backslash, as in Python. */
static char read_escape(char **in)
{
	static const char names[] = "abtnvfre\\'\"", values[] = "\a\b\t\n\v\f\r\033\\'\"";
	const char *name = strchr(names, **in);
	size_t skip = **in == 'x' || **in == 'u', len;
	size_t most = **in == 'x' ? 2 : 3 + skip;
	char digits[5] = "";
	long value;

	if (name) {
		(*in)++;
		return values[name - names];
	}

	len = strspn(*in + skip, skip ? "0123456789abcdefABCDEF" : "01234567");
	if (!len)
		return '\\';
	memcpy(digits, *in + skip, len < most ? len : most);
	*in += skip + strlen(digits);
	value = strtol(digits, NULL, skip ? 16 : 8);

	return value < 0xff ? value : 0xff;
}

/* Returns the closing quote of the string whose opening one, of @len characters, is at @in. */
static char *string_end(char *in, size_t len)
{
	char *end;

	for (end = in + len; *end && (len > 1 || *end != '\n'); end += 1 + (*end == '\\' && end[1]))
		if (!strncmp(end, in, len))
			return end;

	return NULL;
}

/* Decodes a string in place, if one starts here. One that follows another continues it. */
static bool scan_string(struct scanner *s, struct token *token)
{
	char *in = s->in + (tolower((unsigned char)*s->in) == 'b'), *out = s->in, *end;
	size_t quote = starts(in, "\"\"\"") || starts(in, "'''") ? 3 : 1;

	end = *in == '"' || *in == '\'' ? string_end(in, quote) : NULL;
	if (!end)
		return false;

	token->kind = TOKEN_STRING;
	token->bytes = in > s->in;
	if (s->last->kind == TOKEN_STRING &&
	    (s->last->line == s->line || s->open->kind != TOKEN_EDGE)) {
		token = s->last;
		out = (char *)token->text + token->len;
	}

	advance(s, end + quote);
	for (in += quote; in < end;) {
		if (starts(in, "\\\n"))
			in += 2;
		else if (*in++ == '\\')
			*out++ = read_escape(&in);
		else
			*out++ = in[-1];
	}
	token->len = out - token->text;
	s->last = token;

	return true;
}

static char closer(const struct token *open)
{
	return *open->text == '(' ? ')' : *open->text == '[' ? ']' : '}';
}

static bool pair_bracket(struct scanner *s, struct token *token)
{
	struct token *open = s->open;

	if (is_sign(token, OPENERS))
		s->open = token;
	if (!is_sign(token, CLOSERS))
		return true;

	if (open->kind == TOKEN_EDGE)
		return refuse(s->problem, "line %u: a '%c' closes nothing", s->line, *token->text);
	if (closer(open) != *token->text)
		return refuse(s->problem, "line %u: a '%c' closes the '%c' of line %u", s->line,
			      *token->text, *open->text, open->line);

	open->other = token;
	token->other = open;
	token->parent = open->parent;
	s->open = open->parent;

	return true;
}

/* @tokens needs room for one for each byte of @text, and the two edges. Overwrites @text. */
bool tokens_read(char *text, struct token *tokens, char *problem)
{
	struct scanner s = {
		.in = text, .line = 1, .python = is_python(text), .last = tokens, .open = tokens,
		.problem = problem,
	};
	struct token *token;

	*tokens = (struct token){ .parent = tokens, .other = tokens };
	for (;;) {
		s.hash_rows = 0;
		s.drawn = 0;
		if (!skip_gap(&s))
			return false;

		token = s.last + 1;
		*token = (struct token){
			.text = s.in, .line = s.line, .conditional = s.conditional,
			.drawn = at_drawn_line(&s) ? s.line : s.drawn,
			.parent = s.open, .other = token,
		};
		if (!*s.in)
			break;
		if (scan_string(&s, token))
			continue;

		while (isalnum((unsigned char)s.in[token->len]) || s.in[token->len] == '_')
			token->len++;
		token->kind = token->len ? TOKEN_WORD : TOKEN_SIGN;
		token->len += !token->len;
		s.in += token->len;
		s.last = token;
		if (!pair_bracket(&s, token))
			return false;
	}

	return s.open == tokens ||
	       refuse(problem, "line %u: a '%c' has no '%c'", s.open->line, *s.open->text,
		      closer(s.open));
}
