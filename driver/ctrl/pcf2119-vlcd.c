// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCF2119's LCD supply. Every value that can reach VA or VB comes from here,
 * and lies between limits that were checked at probe.
 */
#include <linux/kernel.h>
#include <linux/property.h>

#include "../property.h"
#include "pcf2119-vlcd.h"

/* At 27 C, VLCD = 1.82 V + n * 80 mV; n = 0 turns the generator off. */
#define VLCD_BASE_UV		1820000
#define VLCD_STEP_UV		80000

/* The first step above the least allowed, 2.2 V */
#define VLCD_LEAST_UV		(VLCD_BASE_UV + 5 * VLCD_STEP_UV)
/* The most allowed, 6.5 V, less the generator's tolerance */
#define VLCD_CEILING_MV		(6500 - 340)
/* VLCD rises in the cold, and the chip is rated down to -40 C. */
#define VLCD_COLDEST_KELVINS	(27 + 40)

/* The defaults give the SD1602X's 4.0, 4.4 and 5.0 V. */
#define VLCD_DEFAULT_UV		4400000
#define VLCD_BELOW_UV		400000
#define VLCD_ABOVE_UV		600000

/*
 * Icon mode multiplexes 1:2, not 1:18, so at VA an icon that is off would get as much
 * as lit text does. This share of VA suits it (data sheet, 8.5 and table 6).
 */
#define VLCD_ICON_PERCENT	60

/* Three times the least supply, 2.2 V, exceeds every allowed VLCD. */
#define VLCD_DEFAULT_FACTOR	3
#define VLCD_LEAST_FACTOR	2
#define VLCD_MOST_FACTOR	4

/* By the value of TC1 and TC2: the fall of VLCD in 0.01 % a kelvin */
static const u8 textlcd_vlcd_coefficients[] = { 16, 21, 18, 24 };

static int textlcd_vlcd_coefficient(struct device *dev, struct textlcd_vlcd *vlcd)
{
	static const char name[] = "nxp,temperature-coefficient";
	u32 value = textlcd_vlcd_coefficients[0];

	if (device_property_present(dev, name) && device_property_read_u32(dev, name, &value))
		value = 0;

	for (vlcd->tc = 0; vlcd->tc < ARRAY_SIZE(textlcd_vlcd_coefficients); vlcd->tc++)
		if (textlcd_vlcd_coefficients[vlcd->tc] == value)
			return 0;

	return dev_err_probe(dev, -EINVAL, "%s is %u; allowed: 16, 18, 21 or 24\n", name, value);
}

static int textlcd_vlcd_range(struct device *dev, struct textlcd_vlcd *vlcd)
{
	u32 rise = textlcd_vlcd_coefficients[vlcd->tc] * VLCD_COLDEST_KELVINS;
	u32 most = VLCD_CEILING_MV * 10000 / (10000 + rise) * 1000;
	int ret;

	vlcd->start_uv = VLCD_DEFAULT_UV;
	ret = textlcd_read_u32(dev, "nxp,vlcd-microvolt", VLCD_LEAST_UV, most, &vlcd->start_uv);
	if (ret)
		return ret;

	vlcd->min_uv = max_t(u32, vlcd->start_uv - VLCD_BELOW_UV, VLCD_LEAST_UV);
	vlcd->max_uv = min_t(u32, vlcd->start_uv + VLCD_ABOVE_UV, most);

	return textlcd_read_u32(dev, "nxp,vlcd-min-microvolt", VLCD_LEAST_UV, vlcd->start_uv,
				&vlcd->min_uv) ?:
	       textlcd_read_u32(dev, "nxp,vlcd-max-microvolt", vlcd->start_uv, most,
				&vlcd->max_uv) ?:
	       textlcd_read_u32(dev, "nxp,vlcd-icon-microvolt", VLCD_LEAST_UV, most,
				&vlcd->icon_uv);
}

int textlcd_vlcd_describe(struct device *dev, struct textlcd_vlcd *vlcd)
{
	u32 factor = VLCD_DEFAULT_FACTOR;
	int ret;

	vlcd->external = device_property_read_bool(dev, "nxp,external-vlcd");
	ret = textlcd_read_u32(dev, "nxp,hv-stages", VLCD_LEAST_FACTOR, VLCD_MOST_FACTOR, &factor);
	if (ret)
		return ret;
	vlcd->stages = factor - VLCD_LEAST_FACTOR;

	ret = textlcd_vlcd_coefficient(dev, vlcd);
	if (ret)
		return ret;

	return textlcd_vlcd_range(dev, vlcd);
}

unsigned int textlcd_vlcd_start_percent(const struct textlcd_vlcd *vlcd)
{
	u32 range = vlcd->max_uv - vlcd->min_uv;

	return range ? DIV_ROUND_CLOSEST((vlcd->start_uv - vlcd->min_uv) * 100, range) : 0;
}

/* Rounds down, so that no limit is exceeded. */
static u8 textlcd_vlcd_register(const struct textlcd_vlcd *vlcd, u32 uv)
{
	return vlcd->external ? 0 : (uv - VLCD_BASE_UV) / VLCD_STEP_UV;
}

static u32 textlcd_vlcd_text_uv(const struct textlcd_vlcd *vlcd, unsigned int percent)
{
	/* Rounding to a percentage must not move what the device tree asked for. */
	if (percent == textlcd_vlcd_start_percent(vlcd))
		return vlcd->start_uv;

	return vlcd->min_uv + (vlcd->max_uv - vlcd->min_uv) * min(percent, 100U) / 100;
}

u8 textlcd_vlcd_va(const struct textlcd_vlcd *vlcd, unsigned int percent)
{
	return textlcd_vlcd_register(vlcd, textlcd_vlcd_text_uv(vlcd, percent));
}

u8 textlcd_vlcd_vb(const struct textlcd_vlcd *vlcd, unsigned int percent)
{
	u32 uv = textlcd_vlcd_text_uv(vlcd, percent) / 100 * VLCD_ICON_PERCENT;

	return textlcd_vlcd_register(vlcd, vlcd->icon_uv ?: max_t(u32, uv, VLCD_LEAST_UV));
}
