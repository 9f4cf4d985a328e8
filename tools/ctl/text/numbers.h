/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Between numbers.c, which reads one number, and list.c, which reads a line of them
 */
#ifndef NUMBERS_H
#define NUMBERS_H

#include "series.h"

/* Of a word, in a message */
#define QUOTED_BYTES	40

/**
 * struct reader - a line or cell that is being read
 * @at: how far it has got
 * @end: where it ends
 * @word: the start of the word that @at is in, which a message quotes
 * @quote: the quote that is open, or 0
 * @lone: it is one cell, in which nothing parts numbers
 * @more: other lines follow it
 * @semicolons: it has some, so its commas are decimal ones even in brackets
 * @tabs: it has one between two words, so one at its start is no indentation
 * @listing: a comma has parted this word
 * @bare: numbers with no unit of their own
 * @has_unit: the last number has one
 * @habits: the input's
 * @numbers: the result
 * @problem: why there is none
 */
struct reader {
	const char *at, *end, *word;
	char quote;
	bool lone, more, semicolons, tabs, listing;
	size_t bare;
	bool has_unit;
	struct habits *habits;
	struct numbers *numbers;
	char *problem;
};

const char *word_end(const struct reader *r, const char *at, bool commas);
bool refuse_word(struct reader *r, const char *why);
bool is_gap(const char *at, const char *end);
void take_gap(struct reader *r);
enum reading take_item(struct reader *r, bool first, bool *found);

#endif /* NUMBERS_H */
