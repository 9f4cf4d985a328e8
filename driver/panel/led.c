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
 */
struct textlcd_led {
	struct led_classdev_mc mc;
	struct mc_subled rgb[TEXTLCD_COLORS];
	struct textlcd *lcd;
	char name[sizeof("lcd255:rgb:backlight")];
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

	/* A trigger goes on after shutdown, and an error would be logged each time. */
	if (textlcd_lock_and_advance(lcd))
		return 0;

	for (i = 0; i < led->mc.num_colors; i++)
		lcd->settings.modes.color[i] = min_t(unsigned int, led->rgb[i].intensity, LED_FULL);
	textlcd_set_light(&lcd->settings, textlcd_led_percent(lcd, brightness));
	textlcd_page_changed(&lcd->pages, lcd->pages.main);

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

/*
 * The multicolour class keeps its own copy of colour and brightness, and sets the one
 * again whenever the other is written. So it must be told of changes. Under the lock.
 */
void textlcd_led_follow_color(struct textlcd *lcd)
{
	struct textlcd_led *led = lcd->light.led;
	unsigned int i;

	for (i = 0; led && i < TEXTLCD_COLORS; i++)
		led->rgb[i].intensity = lcd->settings.modes.color[i];
}

void textlcd_led_follow_light(struct textlcd *lcd)
{
	struct textlcd_led *led = lcd->light.led;

	if (led && led->mc.num_colors)
		led->mc.led_cdev.brightness = textlcd_led_get(&led->mc.led_cdev);
}

#if IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR)
static void textlcd_led_put_class(void *unused)
{
	symbol_put(devm_led_classdev_multicolor_register_ext);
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

	return add(dev, &led->mc, NULL);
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
