// SPDX-License-Identifier: GPL-2.0-only
/*
 * I-Core AiP31068: an HD44780 on I2C
 *
 * It takes whole bytes, so it cannot get out of step. It must never be read: some
 * modules then hang until their power is cut.
 */
#include <linux/err.h>
#include <linux/slab.h>

#include "hd44780.h"

static void textlcd_aip31068_start(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes,
				   u32 wait_ns)
{
	textlcd_hd44780_park(hd, modes, wait_ns);
	textlcd_hd44780_command(hd, HD44780_8BIT | textlcd_hd44780_function(modes));
}

static int textlcd_aip31068_init(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes)
{
	struct textlcd_hd44780 *hd = to_textlcd_hd44780(ctrl);

	textlcd_aip31068_start(hd, modes, hd->ns.power_up);

	return textlcd_hd44780_end_init(hd, modes);
}

static int textlcd_aip31068_resync(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes)
{
	struct textlcd_hd44780 *hd = to_textlcd_hd44780(ctrl);

	textlcd_aip31068_start(hd, modes, hd->ns.clear);

	return textlcd_hd44780_end_resync(hd, modes);
}

static const struct textlcd_hd44780_model textlcd_aip31068_model = {
	.family = {
		.name = "aip31068",
		.roms = TEXTLCD_HD44780_ROMS,
		.default_rom = "a00",
		.traits = "fixed-contrast light-chip",
		.init = textlcd_aip31068_init,
		.resync = textlcd_aip31068_resync,
		.update = textlcd_hd44780_update,
	},
	.osc_hz = HD44780_OSC_HZ,
	.ns = &textlcd_hd44780_times,
};

struct textlcd_ctrl *textlcd_aip31068(struct device *dev)
{
	struct textlcd_hd44780 *hd;
	int ret;

	hd = devm_kzalloc(dev, sizeof(*hd), GFP_KERNEL);
	if (!hd)
		return ERR_PTR(-ENOMEM);

	ret = textlcd_hd44780_setup_i2c(hd, &textlcd_aip31068_model, dev);
	if (ret)
		return ERR_PTR(ret);

	/* The data sheet allows a mix, but no library that runs on real modules sends one. */
	hd->bus->unmixed = true;

	return &hd->ctrl;
}
