// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyph files that are C, Python or JSON: which of their literals are glyphs
 *
 * The program is not run. Each literal that looks like rows must be a good glyph,
 * unless the program shows it to be something else. To pass over a faulty glyph
 * would put all those after it into the wrong slots.
 */
#define _GNU_SOURCE
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "readers.h"

/* Calls that only change the type of a list */
#define WRAPPERS	"bytearray bytes tuple list array fromhex unhexlify const "

struct program {
	struct token *tokens;
	bool loads;		/* it hands some literal to a call such as createChar() */
	struct glyphs *glyphs;
	char *problem;
};

/* Where @part is in the name, in any letter case, or NULL. */
static const char *find_part(const struct token *name, const char *part)
{
	size_t len = strlen(part), i;

	for (i = 0; i + len <= name->len; i++)
		if (!strncasecmp(name->text + i, part, len))
			return name->text + i;

	return NULL;
}

/* createChar(), create_char(), custom_char(), lcd_load_custom_chars() and their like */
static bool is_loader(const struct token *token)
{
	return is_call(token) && find_part(token - 1, "char") &&
	       (find_part(token - 1, "create") || find_part(token - 1, "custom") ||
		find_part(token - 1, "define"));
}

/* pins_data and rowPins, but not spins */
static bool names_pins(const struct token *name)
{
	const char *part = find_part(name, "pins");

	return part && (part == name->text || !isalpha((unsigned char)part[-1]) ||
			(*part == 'P' && islower((unsigned char)part[-1])));
}

/* The name in "name = ", "name[8] PROGMEM = ", "name: type = " or "'name': " before @token. */
static const struct token *given_name(const struct token *token)
{
	const struct token *name = token - 1;

	if (is_call(token))
		for (name--; is_sign(name, ".") && name[-1].kind == TOKEN_WORD;)
			name -= 2;

	if (is_sign(name, "=:"))
		name--;
	else if (!is_sign(token, "{") || !(is_sign(name, "]") || token_is(name, "PROGMEM ")))
		return NULL;

	while (is_sign(name, "]") || token_is(name, "PROGMEM "))
		name = name->other - 1;
	if (name->kind == TOKEN_WORD && is_sign(name - 1, ":") && name[-1].line == name->line &&
	    name[-2].kind == TOKEN_WORD)
		name -= 2;

	return name->kind == TOKEN_WORD || name->kind == TOKEN_STRING ? name : NULL;
}

/* Whether @name stands anywhere else, or with @in_loader, in a call such as createChar(). */
static bool is_used(const struct program *program, const struct token *name, bool in_loader)
{
	const struct token *token;

	for (token = program->tokens + 1; token->kind != TOKEN_EDGE; token++)
		if (token != name && (token->loader || !in_loader) && token->len == name->len &&
		    !memcmp(token->text, name->text, name->len))
			return true;

	return false;
}

static void follow_names(struct program *program)
{
	const struct token *name;
	struct token *token;

	for (token = program->tokens + 1; token->kind != TOKEN_EDGE; token++)
		token->loader = token->parent->loader || is_loader(token);

	for (token = program->tokens + 1; token->kind != TOKEN_EDGE; token++) {
		if (token->kind != TOKEN_STRING && !is_sign(token, "([{"))
			continue;

		name = given_name(token);
		token->name = name ?: token->parent->name;
		token->pins = token->parent->pins || (name && names_pins(name));
		token->loaded = token->loader || token->parent->loaded ||
				(name && is_used(program, name, true));
		program->loads |= token->loaded && literal_size(token);
	}
}

/* Whether a literal of @size values, which nothing loads as a glyph, is plainly none. */
static bool is_other_data(const struct program *program, const struct token *token,
			  unsigned int size)
{
	const struct token *parent = token->parent;
	bool argument = is_call(parent) && !token_is(parent - 1, WRAPPERS);
	bool in_list = parent->kind != TOKEN_EDGE && !is_call(parent) && is_sign(token - 1, ",([{");

	if (token->pins || token_is(token - 1, "in "))
		return true;
	/* Text for the panel may be all glyph bytes. */
	if (token->kind == TOKEN_STRING && !token->bytes && (argument || program->loads))
		return true;
	if (size >= LEAST_ROWS || is_sign(token->other + 1, "*+"))
		return false;

	/* Such as a position or a size */
	return argument || (size <= 2 && !in_list && !is_sign(token, "{"));
}

/* Whether the program does anything with a literal, other than to give it a name. */
static bool has_a_use(const struct program *program, const struct token *token)
{
	return !token->name || is_sign(token->name - 1, ".") ||
	       is_used(program, token->name, false);
}

static bool add_literal(struct program *program, const struct token *token, unsigned int size)
{
	bool spare = program->loads && !token->loaded;
	bool used = spare && has_a_use(program, token);
	struct rows rows = {};
	bool ok = literal_read(token, &rows, program->problem);

	/* Beside the glyphs that it loads, a program may have spare ones, or a tune. */
	if (spare && (rows.count * 2 < size || (used && size < LEAST_ROWS)))
		ok = true;
	else if (ok && used)
		ok = refuse(program->problem, "line %u: this list may be no glyph, since the program does not load it as one; keep only the glyphs in the file",
			    token->line);
	else if (ok && !rows.count)
		ok = refuse(program->problem, "line %u: this glyph is empty; write out its rows",
			    token->line);
	else if (ok)
		ok = glyphs_add(program->glyphs, &rows, program->problem);
	free(rows.row);

	return ok;
}

/* Whether rows start here that are in no list: those of a drawing, or bare numbers. */
static bool is_loose_row(const struct token *token)
{
	unsigned int count = 1;

	if (token->parent->kind != TOKEN_EDGE)
		return false;
	if (token->drawn || (is_number(token) && token[-1].line != token->line &&
			     !is_sign(token - 1, "=+-*/|&,")))
		return true;

	while (count < LEAST_ROWS && is_number(token) && is_sign(token + 1, ",")) {
		token += 2;
		count++;
	}

	return count == LEAST_ROWS;
}

static bool add_literals(struct program *program)
{
	const struct token *token, *loose = NULL;
	bool is_program = false;
	unsigned int size;

	for (token = program->tokens + 1; token->kind != TOKEN_EDGE; token++) {
		if (!loose && is_loose_row(token))
			loose = token;
		is_program |= token->kind == TOKEN_STRING || token->other != token;

		size = literal_size(token);
		if (!size)
			continue;
		if ((token->loaded || !is_other_data(program, token, size)) &&
		    !add_literal(program, token, size))
			return false;
		token = token->other;
	}

	if (!loose && token->drawn)
		loose = token;

	if (loose && program->glyphs->count)
		return refuse(program->problem, "line %u: these rows are in no list, and others are; write all glyphs in one way",
			      loose->drawn ?: loose->line);
	if (!loose && is_program && !program->glyphs->count)
		return refuse(program->problem, "it holds no list of %d to %u rows of dots",
			      LEAST_ROWS, program->glyphs->rows);

	return program->glyphs->count;
}

/*
 * Overwrites @text. If that seems to be plain rows rather than a program, returns
 * false and leaves in @problem what was wrong with it as such.
 */
bool glyph_read_code(char *text, struct glyphs *glyphs, char *problem)
{
	struct program program = { .glyphs = glyphs, .problem = problem };
	bool ok;

	if (!strpbrk(text, "([{\"'"))
		return false;

	program.tokens = must_realloc(NULL, (strlen(text) + 2) * sizeof(*program.tokens));
	ok = tokens_read(text, program.tokens, problem);
	if (ok) {
		follow_names(&program);
		ok = add_literals(&program);
	}
	free(program.tokens);

	return ok;
}
