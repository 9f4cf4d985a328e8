// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which port of an expander goes where, from the device tree
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "../textlcd.h"
#include "expander.h"

/**
 * struct textlcd_port_list - a property that lists ports
 * @name: its name
 * @least: how many it must have
 * @most: how many it may have
 * @masks: gets a mask for each
 */
struct textlcd_port_list {
	const char *name;
	int least;
	int most;
	u16 *masks;
};

/* Reads the ports of @list, and adds them to @taken. */
static int textlcd_read_ports(struct textlcd_expander *x, const struct textlcd_port_list *list,
			      u16 *taken)
{
	unsigned int last = x->chip->banks * TEXTLCD_BANK_PORTS - 1;
	struct device *dev = x->bus.dev;
	const char *name = list->name;
	int i, count = max(device_property_count_u32(dev, name), 0);
	u32 ports[TEXTLCD_MAX_KEYS];

	if (!count && device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is malformed; allowed: ports 0 to %u\n",
				     name, last);

	if (count < list->least || count > list->most ||
	    (count && device_property_read_u32_array(dev, name, ports, count)))
		return dev_err_probe(dev, -EINVAL, "%s has %d ports; allowed: %d to %d\n",
				     name, count, list->least, list->most);

	for (i = 0; i < count; i++) {
		if (ports[i] > last)
			return dev_err_probe(dev, -EINVAL, "%s has %u; allowed: 0 to %u\n",
					     name, ports[i], last);
		if (*taken & BIT(ports[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s has %u, which is taken; allowed: each port once\n",
					     name, ports[i]);
		list->masks[i] = BIT(ports[i]);
		*taken |= list->masks[i];
	}

	return 0;
}

static int textlcd_read_outputs(struct textlcd_expander *x, unsigned int chips)
{
	bool colored = device_property_present(x->bus.dev, "color-ports");
	int colors = colored ? TEXTLCD_EXPANDER_COLORS : 0;
	struct textlcd_wiring *w = &x->wiring;
	const struct textlcd_port_list rw = { "rw-port", 0, 1, &w->rw }, lists[] = {
		{ "data-ports", TEXTLCD_EXPANDER_WIDTH, TEXTLCD_EXPANDER_WIDTH, w->data },
		{ "rs-port", 1, 1, &w->rs },
		{ "enable-ports", 1, TEXTLCD_MAX_ENABLES, w->enable },
		{ "backlight-port", 0, 1, &w->light[0] },
		{ "color-ports", colors, colors, &w->light[1] },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(lists); i++) {
		ret = textlcd_read_ports(x, &lists[i], &w->outputs);
		if (ret)
			return ret;
	}

	/* Boards for two controllers ground R/W and use its port as the second E. */
	w->outputs &= ~w->enable[1];
	ret = textlcd_read_ports(x, &rw, &w->outputs);
	if (ret)
		return ret;

	if (chips > 1 && !w->enable[1])
		w->enable[1] = w->rw;
	w->outputs |= w->enable[1];

	return 0;
}

/* Keys are read between the paint's messages, which only a chip with registers can bear. */
static int textlcd_read_keys(struct textlcd_expander *x)
{
	struct textlcd_wiring *w = &x->wiring;
	const struct textlcd_port_list list = {
		"key-ports", 0, x->chip->latch ? TEXTLCD_MAX_KEYS : 0, w->key
	};
	u16 taken = w->outputs;
	int ret;

	ret = textlcd_read_ports(x, &list, &taken);
	if (ret)
		return ret;

	w->keys = taken & ~w->outputs;
	x->keypad.count = hweight16(w->keys);
	x->bus.keypad = w->keys ? &x->keypad : NULL;

	return 0;
}

int textlcd_read_wiring(struct textlcd_expander *x, unsigned int chips)
{
	struct textlcd_wiring *w = &x->wiring;
	int ret;

	ret = textlcd_read_outputs(x, chips);
	if (ret)
		return ret;

	if (device_property_read_bool(x->bus.dev, "backlight-active-low"))
		w->lit_low |= w->light[0];
	if (device_property_read_bool(x->bus.dev, "color-active-low"))
		w->lit_low |= w->light[1] | w->light[2] | w->light[3];

	x->bus.chips = w->enable[1] ? 2 : 1;
	if (w->light[0])
		x->bus.caps |= TEXTLCD_CAP_BACKLIGHT;
	if (w->light[1])
		x->bus.caps |= TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_COLOR;

	return textlcd_read_keys(x);
}
