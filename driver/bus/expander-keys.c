// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keys on an expander's ports
 */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "expander.h"

/* After a power cut or a broken reset the ports float, and so can show keys as down. */
static int textlcd_expander_keys_down(struct textlcd_expander *x)
{
	int ret, down, ports = x->chip->read(x, x->wiring.keys);

	if (ports < 0)
		return ports;

	down = ~ports & x->wiring.keys;
	ret = down ? x->chip->check_keys(x) : 0;

	return ret ? ret : down;
}

int textlcd_expander_read_keys(struct textlcd_keypad *keypad)
{
	struct textlcd_expander *x = container_of(keypad, struct textlcd_expander, keypad);
	int down, keys = 0;
	unsigned int i;

	mutex_lock(&x->reset_lock);
	down = textlcd_expander_keys_down(x);
	mutex_unlock(&x->reset_lock);
	if (down < 0)
		return down;

	for (i = 0; i < keypad->count; i++)
		if (down & x->wiring.key[i])
			keys |= BIT(i);

	return keys;
}
