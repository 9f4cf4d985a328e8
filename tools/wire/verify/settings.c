// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping what the owner has set. Contrast and icons need no keeping, since the panels that have
 * them are never taken from the driver.
 */
#include "parts.h"

/* A panel that lacks a feature refuses its ioctls, both here and in settings_restore(). */
void settings_save(struct settings *set, struct panel *panel)
{
	sysfs_read(panel->info.number, "rom", set->rom);
	sysfs_read(panel->info.number, "refresh_ms", set->refresh_ms);
	panel_try(panel, TEXTLCD_GET_BACKLIGHT, &set->backlight);
	panel_try(panel, TEXTLCD_GET_COLOR, &set->color);
	panel_try(panel, TEXTLCD_GET_IDLE, &set->idle_ms);
}

/* To set the same value again would wake an idle light, and round a dimmer's level. */
static void put_back(struct panel *panel, unsigned long get, unsigned long set, __u32 value)
{
	__u32 now;

	if (panel_try(panel, get, &now) && now != value)
		panel_try(panel, set, &value);
}

void settings_restore(const struct settings *set, struct panel *panel)
{
	put_back(panel, TEXTLCD_GET_BACKLIGHT, TEXTLCD_SET_BACKLIGHT, set->backlight);
	put_back(panel, TEXTLCD_GET_COLOR, TEXTLCD_SET_COLOR, set->color);
	put_back(panel, TEXTLCD_GET_IDLE, TEXTLCD_SET_IDLE, set->idle_ms);
	write_small(set->rom, SYSFS_CLASS "/lcd%u/rom", panel->info.number);
	write_small(set->refresh_ms, SYSFS_CLASS "/lcd%u/refresh_ms", panel->info.number);
}
