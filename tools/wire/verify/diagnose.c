// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a trial has not arrived. The panel is tried very slowly: first as it is described, and
 * then as if data lines had changed places. The way that works names the fault.
 */
#include <stdio.h>
#include <stdlib.h>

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

/* Adds a line for each of the signals in @signals. */
static char *with_wires(char *text, const struct subject *s, unsigned int signals)
{
	const struct wiring *w = &s->wiring;
	char *wire;
	int i;

	for (i = 0; i < SIGNALS; i++) {
		if (!(signals >> i & 1) || !wired(w, i))
			continue;
		wire = wiring_describe_signal(w, i, s->kind != SPEC_GPIO);
		append(&text, "\n  %s", wire);
		free(wire);
	}

	return text;
}

static char *fault(const struct subject *s, unsigned int signals, const char *words)
{
	char *text = NULL;

	append(&text, "%s", words);

	return with_wires(text, s, signals);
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
				return fault(s, (1 << x.a | 1 << x.b) << D0,
					     "These two data lines are swapped. Exchange the wires, or their numbers in the overlay line:");

	x = (struct crossed){ s->chip, first, 7, true };

	return works_crossed(&x, works) ?
	       fault(s, 0xff << D0, "The data lines are in reverse order. They should be:") : NULL;
}

static char *too_fast(const struct subject *s)
{
	char *text = NULL;

	append(&text, "The panel works when it is sent to slowly, so its wires are right. ");
	if (spec_number(s->spec, "osc_hz") == SLOWEST_OSC_HZ)
		append(&text, "The driver is at its slowest already: shorten the wires, and check the supply.");
	else
		append(&text, "It is probably a slow clone: add osc_hz=%d to its overlay line, and reboot.",
		       SLOWEST_OSC_HZ);

	return text;
}

char *diagnose_by_reading(const struct subject *s, const struct levels *levels, bool arrived)
{
	unsigned int open = levels->all & ~levels->driven_low;
	char *swap;

	if (levels->idle_low)
		return fault(s, levels->idle_low << D0,
			     "A data line is stuck low. Look for a short circuit to ground at:");

	if (counts(s->chip)) {
		if (s->chips > 1 && !counts(&s->chip[1]))
			return fault(s, 1 << EN2, "The lower rows do not answer. Check:");
		return arrived ? NULL : too_fast(s);
	}

	swap = find_swap(s, counts, 7);
	if (swap)
		return swap;
	if (open)
		return fault(s, open << D0,
			     "A data line is stuck high. Look for a loose wire or a bad joint at:");

	return fault(s, 1 << RS | 0xff << D0,
		     "The panel answers, but wrongly. Look for wires that touch or are mixed up among:");
}

static bool shows(const struct hd44780 *hd)
{
	static unsigned int number;

	return ask_shown(hd, ++number, NULL);
}

char *diagnose_by_asking(const struct subject *s)
{
	if (s->may_borrow) {
		subject_light(s);
		puts("\nNow the panel is tried slowly, and then as if two wires were swapped.");
		if (shows(s->chip))
			return too_fast(s);
	}

	if (s->kind & SPEC_NATIVE)
		return fault(s, 0, "The panel takes what it is sent, but does not show it. Check its supply and its contrast, and let 'sudo lcdwire setup' find its kind.");

	return (s->may_borrow ? find_swap(s, shows, s->chip->eight_bit ? 1 : 3) : NULL) ?:
	       fault(s, ~(1 << BL), "The panel does not show what it is sent. Check its supply and its contrast. It cannot be read, so a wire that is loose or stuck may be any of:");
}
