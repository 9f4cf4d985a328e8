// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO inputs with interrupts, for the kernel's own drivers of buttons and knobs.
 * The attribute "levels" sets them all, as a number with a bit for each.
 */
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define LINES	8

struct switches {
	struct gpio_chip chip;
	unsigned long levels;
};

static int switches_get(struct gpio_chip *chip, unsigned int line)
{
	struct switches *switches = gpiochip_get_data(chip);

	return test_bit(line, &switches->levels);
}

static int switches_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int switches_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

/* Both drivers ask for both edges, and a line that nobody has asked for has no handler. */
static int switches_set_type(struct irq_data *data, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_BOTH ? 0 : -EINVAL;
}

static void switches_mask(struct irq_data *data)
{
}

static const struct irq_chip switches_irq_chip = {
	.name = "switches",
	.irq_mask = switches_mask,
	.irq_unmask = switches_mask,
	.irq_set_type = switches_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static ssize_t levels_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct switches *switches = dev_get_drvdata(dev);
	unsigned long levels, changed;
	unsigned int line, irq;

	if (kstrtoul(buf, 0, &levels))
		return -EINVAL;

	changed = levels ^ xchg(&switches->levels, levels);
	for_each_set_bit(line, &changed, LINES) {
		irq = irq_find_mapping(switches->chip.irq.domain, line);
		if (irq)
			handle_nested_irq(irq);
	}

	return count;
}
static DEVICE_ATTR_WO(levels);

static struct attribute *switches_attrs[] = { &dev_attr_levels.attr, NULL };
ATTRIBUTE_GROUPS(switches);

static int switches_probe(struct platform_device *pdev)
{
	struct switches *switches = devm_kzalloc(&pdev->dev, sizeof(*switches), GFP_KERNEL);
	struct gpio_chip *chip;

	if (!switches)
		return -ENOMEM;
	platform_set_drvdata(pdev, switches);
	/* Each has a pull-up, and is open. */
	switches->levels = GENMASK(LINES - 1, 0);

	chip = &switches->chip;
	chip->label = "switches";
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = LINES;
	chip->can_sleep = true;
	chip->get = switches_get;
	chip->get_direction = switches_direction;
	chip->direction_input = switches_input;
	gpio_irq_chip_set_chip(&chip->irq, &switches_irq_chip);
	chip->irq.handler = handle_simple_irq;
	chip->irq.threaded = true;

	return devm_gpiochip_add_data(&pdev->dev, chip, switches);
}

static const struct of_device_id switches_match[] = {
	{ .compatible = "textlcd,switches" },
	{ }
};

static struct platform_driver switches_driver = {
	.driver = {
		.name = "switches",
		.of_match_table = switches_match,
		.dev_groups = switches_groups,
	},
	.probe = switches_probe,
};
module_platform_driver(switches_driver);

MODULE_DESCRIPTION("Simulated switches on GPIO lines, for testing");
MODULE_LICENSE("GPL");
