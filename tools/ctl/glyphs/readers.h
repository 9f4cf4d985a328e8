/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the readers of glyph files share. Each @problem holds PROBLEM_MAX bytes.
 */
#ifndef READERS_H
#define READERS_H

#include <string.h>

#include "../text/text.h"
#include "glyphs.h"

#define ROW_MAX		((1 << GLYPH_COLS) - 1)
#define USUAL_ROWS	8
/* Many drawings leave out the bottom row, where the cursor is. */
#define LEAST_ROWS	7

#define DOTS_ON		"#Xx*@1"
#define DOTS_OFF	"._-0"
#define SPACES		" \t\v\f"

struct row {
	uint8_t dots;
	unsigned int line;	/* 0 in an image */
};

struct rows {
	struct row *row;
	unsigned int count, room;
};

enum token_kind {
	TOKEN_EDGE,		/* before the first token, and after the last */
	TOKEN_WORD,		/* a name or a number */
	TOKEN_STRING,
	TOKEN_SIGN,		/* any other character */
};

/**
 * struct token - a piece of a program
 * @kind: what it is
 * @text: its characters; of a string, those that it stands for
 * @len: how many those are
 * @line: where it starts
 * @drawn: the line of a drawing that it starts or follows, or 0
 * @bytes: it is a string with Python's b before it
 * @conditional: it stands under an "#if 0" or an "#else"
 * @parent: the opening bracket that it stands in, or else the first edge
 * @other: of a bracket, its partner; of any other token, itself
 * @name: of an opening bracket or a string, the name that it is given, or NULL
 * @loader: it stands in a call such as createChar()
 * @loaded: such a call gets it, or a list that holds it
 * @pins: its name, or that of a list that holds it, says that it lists pins
 *
 * code.c fills in the last four.
 */
struct token {
	enum token_kind kind;
	const char *text;
	unsigned int len, line, drawn;
	bool bytes, conditional;
	struct token *parent, *other;
	const struct token *name;
	bool loader, loaded, pins;
};

static inline bool is_sign(const struct token *token, const char *signs)
{
	return token->kind == TOKEN_SIGN && strchr(signs, *token->text);
}

/* rows.c */
void rows_add(struct rows *rows, uint8_t dots, unsigned int line);
bool glyphs_add_one(struct glyphs *glyphs, const struct row *row, unsigned int count,
		    char *problem);
bool glyphs_add(struct glyphs *glyphs, const struct rows *rows, char *problem);

/* pbm.c */
bool glyph_read_pbm(const char *in, const char *end, struct rows *rows, char *problem);

/* plain.c */
bool art_row(const char *line, uint8_t *row);
bool glyph_read_plain(char *text, struct rows *rows, char *problem);

/* tokens.c */
bool tokens_read(char *text, struct token *tokens, char *problem);
bool token_is(const struct token *token, const char *words);

/* lists.c */
bool is_call(const struct token *token);
bool is_number(const struct token *token);
unsigned int literal_size(const struct token *token);
bool literal_read(const struct token *token, struct rows *rows, char *problem);

/* code.c */
bool glyph_read_code(char *text, struct glyphs *glyphs, char *problem);

#endif /* READERS_H */
