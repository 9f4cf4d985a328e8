// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a trial has not arrived. The panel is tried very slowly: first as it is described, and
 * then as if data lines had changed places. The way that works names the fault.
 */
#include <stdio.h>

#include "parts.h"

/* A controller whose lines @a and @b have changed places; with @reversed, all between them too */
struct crossed {
	const struct hd44780 *real;
	unsigned int a, b;
	bool reversed;
};

static unsigned int cross(const struct crossed *x, unsigned int byte)
{
	unsigned int a = x->a, b = x->b;

	do {
		if ((byte >> a ^ byte >> b) & 1)
			byte ^= 1 << a | 1 << b;
	} while (x->reversed && ++a < --b);

	return byte;
}

static void crossed_strobe(const struct hd44780 *hd, bool data, unsigned int byte)
{
	const struct crossed *x = hd->bus;

	x->real->strobe(x->real, data, cross(x, byte));
}

static void crossed_listen(const struct hd44780 *hd, bool data, unsigned char *seen, size_t pulses)
{
	const struct crossed *x = hd->bus;
	size_t i;

	x->real->listen(x->real, data, seen, pulses);
	for (i = 0; i <= pulses; i++)
		seen[i] = cross(x, seen[i]);
}

static bool works_crossed(const struct crossed *x, bool (*works)(const struct hd44780 *hd))
{
	struct hd44780 hd = *x->real;

	hd.bus = x;
	hd.strobe = crossed_strobe;
	hd.listen = crossed_listen;

	return works(&hd);
}

/* Tries the lines that are up to @reach apart, and last the whole bus the wrong way round. */
static char *find_swap(const struct subject *s, bool (*works)(const struct hd44780 *hd),
		       unsigned int reach)
{
	unsigned int first = s->chip->eight_bit ? 0 : 4;
	struct crossed x = { .real = s->chip };

	for (x.a = first; x.a < 7; x.a++)
		for (x.b = x.a + 1; x.b <= 7 && x.b <= x.a + reach; x.b++)
			if (works_crossed(&x, works))
				return advise_wires(s, (1 << x.a | 1 << x.b) << D0,
						    "These two data lines are swapped. Exchange the wires, or their numbers in the overlay line:");

	x = (struct crossed){ s->chip, first, 7, true };
	if (!works_crossed(&x, works))
		return NULL;

	return advise_wires(s, 0xff << D0, "The data lines are in reverse order. They should be:");
}

static bool arrives_slowly(const struct subject *s, const struct trial *trial)
{
	trial_send_slowly(s, trial);

	return ram_has(s, trial);
}

char *diagnose_by_reading(const struct subject *s, const struct trial *trial,
			  const struct levels *levels, bool arrived)
{
	unsigned int open = levels->all & ~levels->driven_low;
	char *swap;

	if (levels->idle_low)
		return advise_wires(s, levels->idle_low << D0,
				    "A data line is stuck low. Look for a short circuit to ground at:");

	if (counts(s->chip)) {
		if (s->chips > 1 && !counts(&s->chip[1]))
			return advise_wires(s, 1 << EN2, "The lower rows do not answer. Check:");
		if (arrived)
			return NULL;
		if (arrives_slowly(s, trial))
			return advise_speed(s);
	} else {
		swap = find_swap(s, counts, 7);
		if (swap)
			return swap;
		if (open)
			return advise_wires(s, open << D0,
					    "A data line is stuck high. Look for a loose wire or a bad joint at:");
	}

	return advise_wires(s, 1 << RS | 0xff << D0,
			    "The panel answers, but wrongly. Look for wires that touch or are mixed up among:");
}

static bool shows(const struct hd44780 *hd)
{
	static unsigned int number;

	return ask_shown(hd, ++number, NULL);
}

/* Returns NULL if no swap explains it. */
char *diagnose_swap_by_asking(const struct subject *s)
{
	puts("\nNow a short text is tried, and then as if two wires were swapped.");

	return shows(s->chip) ? NULL : find_swap(s, shows, s->chip->eight_bit ? 1 : 3);
}
