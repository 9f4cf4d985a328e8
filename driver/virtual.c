// SPDX-License-Identifier: GPL-2.0-only
/*
 * The devices that the module parameter "virtual" asks for
 */
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/moduleparam.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "undescribed.h"

#define TEXTLCD_MAX_VIRTUAL	16

static struct platform_device *textlcd_virtual_devices[TEXTLCD_MAX_VIRTUAL];
static char *textlcd_virtual_sizes[TEXTLCD_MAX_VIRTUAL];
static unsigned int textlcd_virtual_count;

module_param_array_named(virtual, textlcd_virtual_sizes, charp, &textlcd_virtual_count, 0444);
MODULE_PARM_DESC(virtual, "Sizes of up to 16 panels that need no hardware, such as 20x4,16x2");

static struct platform_device *textlcd_new_virtual(unsigned int index, u32 cols, u32 rows)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("display-width-chars", cols),
		PROPERTY_ENTRY_U32("display-height-chars", rows),
		PROPERTY_ENTRY_U32("linux,refresh-ms", 0),
		{ }
	};
	const struct platform_device_info info = {
		.name = TEXTLCD_VIRTUAL_NAME,
		.id = index,
		.properties = properties,
	};

	return platform_device_register_full(&info);
}

static int textlcd_add_virtual(unsigned int index)
{
	const char *size = textlcd_virtual_sizes[index];
	struct platform_device *pdev;
	u32 cols, rows;
	char more;

	if (sscanf(size, "%3ux%3u%c", &cols, &rows, &more) != 2) {
		pr_err("%s: virtual has \"%.32s\"; allowed: columns by rows, such as 20x4\n",
		       KBUILD_MODNAME, size);
		return -EINVAL;
	}

	pdev = textlcd_new_virtual(index, cols, rows);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);
	textlcd_virtual_devices[index] = pdev;

	/* The probe has said what is wrong with the size. */
	return device_attach(&pdev->dev) > 0 ? 0 : -EINVAL;
}

void textlcd_del_virtual_panels(void)
{
	unsigned int i;

	for (i = 0; i < textlcd_virtual_count; i++)
		platform_device_unregister(textlcd_virtual_devices[i]);
}

int textlcd_add_virtual_panels(void)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < textlcd_virtual_count && !ret; i++)
		ret = textlcd_add_virtual(i);
	if (ret)
		textlcd_del_virtual_panels();

	return ret;
}
