/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What bidi.c needs to know about each character
 */
#ifndef BIDI_CHARS_H
#define BIDI_CHARS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Unicode's classes, under its names. Those that bidi.c treats alike are merged. */
enum bidi_class {
	L,	/* left to right */
	R,	/* right to left; also AL */
	EN,	/* a European digit */
	AN,	/* an Arabic digit */
	ET,	/* a sign beside a number, such as % or $ */
	ON,	/* punctuation and symbols; also ES and CS */
	WS,	/* a space */
	S,	/* a tab; also B */
	NSM,	/* stays after the character before it; also BN and the explicit codes */
};

size_t bidi_decode(const char *text, size_t len, uint32_t *ch);
enum bidi_class bidi_class(uint32_t ch);
uint32_t bidi_bracket(uint32_t ch, bool *opens);
uint32_t bidi_mirror(uint32_t ch);

#endif /* BIDI_CHARS_H */
