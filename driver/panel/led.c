// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight as an LED class device, so that the kernel's triggers can work it
 */
#include <linux/kernel.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/module.h>

#include "panel.h"

/**
 * struct textlcd_led - the device
 * @mc: as the LED class sees it. For a plain LED, only its led_cdev is in use.
 * @rgb: its colours, which the class writes to before it sets the brightness
 * @lcd: its panel
 * @name: its name
 * @followed: it is registered as a multicolour LED
 * @color: the colour that both the panel and the class last had
 * @light: likewise the light, in percent
 *
 * The panel's lock guards the last two.
 */
struct textlcd_led {
	struct led_classdev_mc mc;
	struct mc_subled rgb[TEXTLCD_COLORS];
	struct textlcd *lcd;
	char name[sizeof("lcd255:rgb:backlight")];
	bool followed;
	u8 color[TEXTLCD_COLORS];
	u8 light;
};

static struct textlcd_led *to_textlcd_led(struct led_classdev *cdev)
{
	return container_of(cdev, struct textlcd_led, mc.led_cdev);
}

static unsigned int textlcd_led_percent(struct textlcd *lcd, unsigned int brightness)
{
	if (lcd->light.lamp)
		return DIV_ROUND_UP(brightness * 100, LED_FULL);

	return brightness ? lcd->settings.last_light : 0;
}

static int textlcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct textlcd_led *led = to_textlcd_led(cdev);
	struct textlcd *lcd = led->lcd;
	unsigned int i;
	u8 level;

	/* A trigger goes on after shutdown, and an error would be logged each time. */
	if (textlcd_lock_and_advance(lcd))
		return 0;

	/* Only what is new to the class: it may not have been told the panel's colour yet. */
	for (i = 0; i < led->mc.num_colors; i++) {
		level = min_t(unsigned int, READ_ONCE(led->rgb[i].intensity), LED_FULL);
		if (level != led->color[i])
			lcd->settings.modes.color[i] = level;
		led->color[i] = level;
	}
	led->light = textlcd_led_percent(lcd, brightness);
	textlcd_set_light(&lcd->settings, led->light);

	return textlcd_commit_unlock(lcd, false);
}

/* What was written reads back as it was, and not rounded to a percentage. */
static enum led_brightness textlcd_led_get(struct led_classdev *cdev)
{
	struct textlcd *lcd = to_textlcd_led(cdev)->lcd;
	unsigned int percent = READ_ONCE(lcd->settings.modes.light);

	if (percent == textlcd_led_percent(lcd, cdev->brightness))
		return cdev->brightness;
	if (lcd->light.lamp)
		return percent * LED_FULL / 100;

	return percent ? cdev->max_brightness : LED_OFF;
}

static void textlcd_led_tell(struct textlcd_led *led)
{
	const struct textlcd_modes *modes = &led->lcd->settings.modes;
	unsigned int i;

	mutex_lock(&led->lcd->lock);
	for (i = 0; i < TEXTLCD_COLORS; i++) {
		if (led->color[i] != modes->color[i])
			led->rgb[i].intensity = modes->color[i];
		led->color[i] = modes->color[i];
	}
	if (led->light != modes->light)
		led_update_brightness(&led->mc.led_cdev);
	led->light = modes->light;
	mutex_unlock(&led->lcd->lock);
}

/*
 * The multicolour class keeps its own copy of colour and brightness, and sets the one
 * again whenever the other is written. So it must be told of changes, under its own lock.
 * The panel's is taken inside that.
 */
void textlcd_led_follow(struct textlcd *lcd)
{
	struct textlcd_led *led = lcd->light.led;

	/* Pairs with the release after registration, which makes the class's lock. */
	if (!led || !smp_load_acquire(&led->followed))
		return;

	mutex_lock(&led->mc.led_cdev.led_access);
	textlcd_led_tell(led);
	mutex_unlock(&led->mc.led_cdev.led_access);
}

#if IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR)
static void textlcd_led_put_class(void *unused)
{
	symbol_put(devm_led_classdev_multicolor_register_ext);
}

/* Before the class destroys its lock */
static void textlcd_led_unfollow(void *data)
{
	struct textlcd_led *led = data;

	WRITE_ONCE(led->followed, false);
	flush_work(&led->lcd->paint_work.work);
}

/*
 * The multicolour class is a module on stock kernels. It is loaded only for a panel
 * that needs it, so that this module loads without it.
 */
static int textlcd_led_register_rgb(struct textlcd_led *led, struct device *dev)
{
	static const unsigned int colors[] = {
		LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE
	};
	typeof(devm_led_classdev_multicolor_register_ext) *add;
	unsigned int i;
	int ret;

	add = symbol_request(devm_led_classdev_multicolor_register_ext);
	if (!add)
		return -EOPNOTSUPP;

	ret = devm_add_action_or_reset(dev, textlcd_led_put_class, NULL);
	if (ret)
		return ret;

	for (i = 0; i < TEXTLCD_COLORS; i++)
		led->rgb[i].color_index = colors[i];
	led->mc.subled_info = led->rgb;
	led->mc.num_colors = TEXTLCD_COLORS;
	snprintf(led->name, sizeof(led->name), "lcd%u:rgb:backlight", led->lcd->number);
	textlcd_led_tell(led);

	ret = add(dev, &led->mc, NULL);
	if (ret)
		return ret;

	/* See textlcd_led_follow(). */
	smp_store_release(&led->followed, true);

	return devm_add_action_or_reset(dev, textlcd_led_unfollow, led);
}
#else
static int textlcd_led_register_rgb(struct textlcd_led *led, struct device *dev)
{
	return -EOPNOTSUPP;
}
#endif

/* This comes before the panel starts, so that the memory outlasts its last paint. */
int textlcd_led_describe(struct textlcd *lcd)
{
	struct led_classdev *cdev;
	struct textlcd_led *led;

	led = devm_kzalloc(lcd->dev.parent, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	cdev = &led->mc.led_cdev;
	cdev->name = led->name;
	cdev->max_brightness = lcd->light.lamp || (lcd->caps & TEXTLCD_CAP_COLOR) ? LED_FULL :
										    LED_ON;
	cdev->brightness_set_blocking = textlcd_led_set;
	cdev->brightness_get = textlcd_led_get;
	/* The panel sees to the light itself when it goes. */
	cdev->flags = LED_RETAIN_AT_SHUTDOWN;
	lcd->light.led = led;

	return 0;
}

/* A colour light is a plain LED if the kernel has no other kind. */
int textlcd_led_register(struct textlcd *lcd)
{
	struct textlcd_led *led = lcd->light.led;
	int ret;

	if (!led)
		return 0;

	if (lcd->caps & TEXTLCD_CAP_COLOR) {
		ret = textlcd_led_register_rgb(led, lcd->dev.parent);
		if (ret != -EOPNOTSUPP)
			return ret;
	}

	snprintf(led->name, sizeof(led->name), "lcd%u::backlight", lcd->number);

	return devm_led_classdev_register(lcd->dev.parent, &led->mc.led_cdev);
}
