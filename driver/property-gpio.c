// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines, with errors that say why one cannot be had
 */
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat.h"
#include "property.h"

#define TEXTLCD_NAME_MAX	32

/* Every kind of GPIO that a panel can have, and the most lines of one kind */
static const char * const textlcd_gpio_kinds[] = {
	"enable", "rw", "rs", "data", "reset", "backlight",
};

#define TEXTLCD_KIND_LINES	8

static int textlcd_find_line(struct device *dev, const char *con_id, unsigned int index,
			     struct fwnode_reference_args *ref)
{
	char name[TEXTLCD_NAME_MAX];

	snprintf(name, sizeof(name), "%s-gpios", con_id);

	return fwnode_property_get_reference_args(dev_fwnode(dev), name, "#gpio-cells", 0, index,
						  ref);
}

static int textlcd_explain_gpio(struct device *dev, const char *con_id, unsigned int index, int err)
{
	struct fwnode_reference_args ref;
	const char *why = "cannot be had";

	if (textlcd_find_line(dev, con_id, index, &ref))
		return dev_err_probe(dev, -EINVAL,
				     "%s-gpios is missing or malformed; allowed: a GPIO\n", con_id);

	/* gpiolib takes a line past the end for one of a chip that is yet to come. */
	if (err == -EPROBE_DEFER && textlcd_gpiochip_exists(ref.fwnode))
		err = -EINVAL;

	if (err == -EINVAL)
		why = "does not exist or has another function; allowed: a free line of that chip";
	else if (err == -EBUSY)
		why = "is in use, here or by another driver; allowed: a free line, once";
	else if (err == -EPROBE_DEFER)
		why = "is waiting for that chip's driver";

	dev_err_probe(dev, err, "%s-gpios[%u] is line %llu of %pfwP, which %s\n",
		      con_id, index, ref.nargs ? ref.args[0] : 0, ref.fwnode, why);
	fwnode_handle_put(ref.fwnode);

	return err;
}

/* Whether the line is among the first @count places, of which each kind has its share. */
static bool textlcd_line_is_among(struct device *dev, const struct fwnode_reference_args *line,
				  unsigned int count)
{
	struct fwnode_reference_args other;
	bool same = false;

	while (count-- && !same) {
		if (textlcd_find_line(dev, textlcd_gpio_kinds[count / TEXTLCD_KIND_LINES],
				      count % TEXTLCD_KIND_LINES, &other))
			continue;
		/* The last cell holds flags. */
		same = other.fwnode == line->fwnode &&
		       !memcmp(other.args, line->args, (line->nargs - 1) * sizeof(*line->args));
		fwnode_handle_put(other.fwnode);
	}

	return same;
}

/*
 * Fails if a panel lists a line twice. A kernel with CONFIG_GPIO_SHARED would take
 * that for a line that is meant to be shared, and let both requests succeed.
 */
int textlcd_check_gpios(struct device *dev)
{
	struct fwnode_reference_args line;
	const char *kind;
	unsigned int i;
	bool twice;

	for (i = 0; i < ARRAY_SIZE(textlcd_gpio_kinds) * TEXTLCD_KIND_LINES; i++) {
		kind = textlcd_gpio_kinds[i / TEXTLCD_KIND_LINES];
		if (textlcd_find_line(dev, kind, i % TEXTLCD_KIND_LINES, &line))
			continue;

		twice = line.nargs > 1 && textlcd_line_is_among(dev, &line, i);
		fwnode_handle_put(line.fwnode);
		if (twice)
			return textlcd_explain_gpio(dev, kind, i % TEXTLCD_KIND_LINES, -EBUSY);
	}

	return 0;
}

struct gpio_desc *textlcd_get_gpio(struct device *dev, const char *con_id, unsigned int index,
				   enum gpiod_flags flags)
{
	struct gpio_desc *desc = devm_gpiod_get_index(dev, con_id, index, flags);

	if (IS_ERR(desc))
		return ERR_PTR(textlcd_explain_gpio(dev, con_id, index, PTR_ERR(desc)));

	return desc;
}

/* gpiolib also takes the older spelling, without the plural. */
static bool textlcd_gpio_is_listed(struct device *dev, const char *con_id)
{
	char name[TEXTLCD_NAME_MAX];

	snprintf(name, sizeof(name), "%s-gpios", con_id);
	if (device_property_present(dev, name))
		return true;

	snprintf(name, sizeof(name), "%s-gpio", con_id);

	return device_property_present(dev, name);
}

/* Returns NULL only if the property is absent. One that is malformed is an error. */
struct gpio_desc *textlcd_get_optional_gpio(struct device *dev, const char *con_id,
					    enum gpiod_flags flags)
{
	if (gpiod_count(dev, con_id) <= 0 && !textlcd_gpio_is_listed(dev, con_id))
		return NULL;

	return textlcd_get_gpio(dev, con_id, 0, flags);
}
