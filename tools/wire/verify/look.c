// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a person is asked of the glass, and what follows from the answers
 */
#include <stdio.h>
#include <string.h>

#include "parts.h"

/* An answer counts only if the trial has been on the glass throughout. */
static bool ask_of_trial(const struct subject *s, struct trial *trial, const char *question)
{
	bool yes;

	do {
		yes = ask_yes_no(question, NULL);
	} while (!trial_has_stayed(s, trial));

	return yes;
}

static void print_edge(unsigned int cols)
{
	fputs("  +", stdout);
	while (cols--)
		putchar('-');
	puts("+");
}

bool look_at_text(const struct subject *s, struct trial *trial)
{
	unsigned int row, col;

	puts("\nPlease look at the panel. This should fill it, with no row or cell to spare:");
	print_edge(s->info.cols);
	for (row = 0; row < s->info.rows; row++) {
		fputs("  |", stdout);
		for (col = 0; col < s->info.cols; col++)
			putchar(trial_char(s, trial, row, col));
		puts("|");
	}
	print_edge(s->info.cols);

	return ask_of_trial(s, trial,
			    "Does each row start with its letter and fill the panel just so, with any backlight lit?");
}

bool look_for_flicker(const struct subject *s, struct trial *trial)
{
	puts("\nThe driver now refreshes the panel three times a second. Watch it for a moment.");

	return ask_of_trial(s, trial, "Does it flicker or twitch?");
}

bool look_at_stairs(const struct subject *s, struct trial *trial)
{
	return ask_of_trial(s, trial, trial->stairs ?
			    "Is it still right, but with stairs rising after A?" :
			    "Is it still right?");
}

static unsigned int ask_what_is_wrong(const struct subject *s, struct trial *trial)
{
	const char *answer;

	printf("\n  %d  it shows nothing, or only blocks\n", SEEN_NOTHING);
	printf("  %d  the text is right, but the backlight is off\n", SEEN_NO_LIGHT);
	printf("  %d  every row is whole, but they are in another order\n", SEEN_ROWS_SWAPPED);
	printf("  %d  something else\n", SEEN_OTHER);
	for (;;) {
		answer = ask("What is wrong? Type its number.", NULL);
		if (strlen(answer) != 1 || *answer < '0' + SEEN_NOTHING ||
		    *answer > '0' + SEEN_OTHER)
			ask_refuse(answer, "a number from the list");
		else if (trial_has_stayed(s, trial))
			return *answer - '0';
	}
}

/* Sellers write the rows first or last. */
static bool read_size(const char *answer, unsigned int *cols, unsigned int *rows)
{
	unsigned int a, b;
	char more;

	if (sscanf(answer, "%3u x %3u %c", &a, &b, &more) != 2)
		return false;

	*cols = a > b ? a : b;
	*rows = a > b ? b : a;

	return *rows && *rows <= MAX_ROWS && *cols <= MOST_COLS;
}

/* Returns false if the person cannot tell. */
static bool ask_size(unsigned int *cols, unsigned int *rows)
{
	const char *answer;

	puts("\nCount the panel's cells, empty ones too, or see its name: a 1602 is 16x2.");
	for (;;) {
		answer = ask("How many columns and rows has it? Type them like 20x4, or ? if unsure.",
			     NULL);
		if (!strcmp(answer, "?"))
			return false;
		if (read_size(answer, cols, rows))
			return true;
		ask_refuse(answer, "a size like 20x4, or ?");
	}
}

static bool knob_helps(const struct subject *s, struct trial *trial)
{
	puts("\nTurn the contrast knob through its whole range. Leave it where the text is clearest,\n"
	     "or else where blocks begin to show.");

	return ask_of_trial(s, trial, "Has any text appeared?");
}

/* On a borrowed panel. It is the same picture, so a wrong size or layout stays wrong. */
static bool shows_slowly(const struct subject *s, const struct trial *trial)
{
	subject_light(s);
	trial_send_slowly(s, trial);
	printf("\nThe same has now been sent very slowly%s.\n",
	       dark_while_borrowed(s) ? ", with the backlight off" : "");

	return ask_yes_no(trial->stairs ? "Is the text right now, with stairs rising after A?" :
					  "Is the text right now?", NULL);
}

/* Returns NULL if neither the speed nor, with @swaps, two data lines are to blame. */
static char *try_slowly(struct subject *s, const struct trial *trial, bool swaps)
{
	char *fault = NULL;

	if (!s->may_borrow)
		return NULL;

	subject_borrow(s);
	if (shows_slowly(s, trial))
		fault = advise_speed(s);
	else if (swaps)
		fault = diagnose_swap_by_asking(s);
	subject_give_back(s);

	return fault;
}

char *look_for_text_fault(struct subject *s, struct trial *trial)
{
	struct sight sight = { .what = ask_what_is_wrong(s, trial) };
	unsigned int cols, rows;

	switch (sight.what) {
	case SEEN_NO_LIGHT:
		return advise_light(s);
	case SEEN_ROWS_SWAPPED:
		return advise_row_order(s);
	case SEEN_NOTHING:
		if (described_as_hd44780(s) && knob_helps(s, trial))
			return advise_contrast();
		break;
	case SEEN_OTHER:
		sight.size_is_right = ask_size(&cols, &rows);
		if (sight.size_is_right && (cols != s->info.cols || rows != s->info.rows))
			return advise_size(s, cols, rows);
		break;
	}

	return try_slowly(s, trial, s->kind & SPEC_PARALLEL && !s->may_read) ?:
	       advise_text_suspects(s, &sight);
}

/* The text has looked right, which clears the size, the layout and the order of the wires. */
char *look_for_glyph_fault(struct subject *s, const struct trial *trial)
{
	return try_slowly(s, trial, false) ?: advise_glyph_suspects(s);
}
