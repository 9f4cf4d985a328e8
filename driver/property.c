// SPDX-License-Identifier: GPL-2.0-only
/*
 * Device properties, with errors that say what to change
 */
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "property.h"

/* An absent property leaves @value as it is. */
int textlcd_read_u32(struct device *dev, const char *name, u32 low, u32 high, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s is not one number; allowed: %u to %u\n",
				     name, low, high);

	if (*value < low || *value > high)
		return dev_err_probe(dev, -EINVAL, "%s is %u; allowed: %u to %u\n",
				     name, *value, low, high);

	return 0;
}

int textlcd_require_u32(struct device *dev, const char *name, u32 low, u32 high, u32 *value)
{
	if (!device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing; allowed: %u to %u\n",
				     name, low, high);

	return textlcd_read_u32(dev, name, low, high, value);
}

/* An absent property leaves @value as it is. */
int textlcd_read_string(struct device *dev, const char *name, size_t max_len, const char **value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s is not a string\n", name);

	if (strlen(*value) > max_len)
		return dev_err_probe(dev, -EINVAL, "%s is \"%.64s\"; allowed: up to %zu bytes\n",
				     name, *value, max_len);

	return 0;
}
