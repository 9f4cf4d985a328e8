// SPDX-License-Identifier: GPL-2.0-only
/*
 * /sys/class/textlcd/lcdN, as Documentation/ABI/sysfs-class-textlcd describes it
 */
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "dev.h"

#define TEXTLCD_SHOW(name, format, ...)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr,	\
			   char *buf)						\
{										\
	struct textlcd *lcd = to_textlcd(dev);					\
	ssize_t len;								\
										\
	mutex_lock(&lcd->lock);							\
	len = sysfs_emit(buf, format "\n", __VA_ARGS__);			\
	mutex_unlock(&lcd->lock);						\
										\
	return len;								\
}

TEXTLCD_SHOW(size, "%ux%u", lcd->settings.geo.cols, lcd->settings.geo.rows)
static DEVICE_ATTR_RO(size);

TEXTLCD_SHOW(controller, "%s", lcd->family->name)
static DEVICE_ATTR_RO(controller);

TEXTLCD_SHOW(controller_caps, "0x%x", lcd->family->options)
static DEVICE_ATTR_RO(controller_caps);

TEXTLCD_SHOW(controller_traits, "%s", lcd->family->traits ?: "")
static DEVICE_ATTR_RO(controller_traits);

TEXTLCD_SHOW(bus, "%s", lcd->bus_name)
static DEVICE_ATTR_RO(bus);

static const char * const textlcd_readback_names[] = {
	[TEXTLCD_READBACK_NONE] = "none",
	[TEXTLCD_READBACK_OK] = "ok",
	[TEXTLCD_READBACK_WRONG] = "wrong",
};

TEXTLCD_SHOW(readback, "%s", textlcd_readback_names[lcd->readback])
static DEVICE_ATTR_RO(readback);

TEXTLCD_SHOW(label, "%s", lcd->label)
static DEVICE_ATTR_RO(label);

TEXTLCD_SHOW(link, "%s", lcd->error ? "down" : "up")
static DEVICE_ATTR_RO(link);

TEXTLCD_SHOW(errors, "%u", lcd->errors)
static DEVICE_ATTR_RO(errors);

TEXTLCD_SHOW(recoveries, "%u", lcd->recoveries)
static DEVICE_ATTR_RO(recoveries);

TEXTLCD_SHOW(refreshes, "%u", lcd->refreshes)
static DEVICE_ATTR_RO(refreshes);

TEXTLCD_SHOW(roms, "%s", lcd->family->roms)
static DEVICE_ATTR_RO(roms);

TEXTLCD_SHOW(rom, "%s", lcd->settings.rom->name)

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	char name[sizeof_field(struct textlcd_info, rom)];
	struct textlcd *lcd = to_textlcd(dev);
	const struct textlcd_rom *rom;
	int ret;

	if (strscpy(name, buf, sizeof(name)) < 0)
		return -EINVAL;

	rom = textlcd_rom_find(lcd->family->roms, strim(name));
	if (!rom)
		return -EINVAL;

	ret = textlcd_lock_and_advance(lcd);
	if (ret)
		return ret;
	lcd->settings.rom = rom;
	lcd->settings.requests |= TEXTLCD_REQUEST_PAINT;
	textlcd_page_changed(&lcd->pages, lcd->pages.main);

	ret = textlcd_commit_unlock(lcd, true);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(rom);

TEXTLCD_SHOW(refresh_ms, "%u", lcd->refresh_ms)

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	if (kstrtouint(buf, 10, &ms) ||
	    (ms && (ms < TEXTLCD_REFRESH_MIN_MS || ms > TEXTLCD_REFRESH_MAX_MS)))
		return -EINVAL;

	ret = textlcd_lock_and_advance(lcd);
	if (ret)
		return ret;

	lcd->refresh_ms = ms;
	textlcd_schedule_refresh(lcd);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_size.attr,
	&dev_attr_controller.attr,
	&dev_attr_controller_caps.attr,
	&dev_attr_controller_traits.attr,
	&dev_attr_bus.attr,
	&dev_attr_readback.attr,
	&dev_attr_label.attr,
	&dev_attr_link.attr,
	&dev_attr_errors.attr,
	&dev_attr_recoveries.attr,
	&dev_attr_refreshes.attr,
	&dev_attr_roms.attr,
	&dev_attr_rom.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	NULL
};
