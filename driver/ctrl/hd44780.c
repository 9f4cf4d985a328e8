// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending the HD44780's instructions, over any bus and to any controller that has them
 */
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/math64.h>

#include "../bus/delay.h"
#include "../property.h"
#include "hd44780.h"

#define HD44780_OSC_LEAST_HZ	50000
#define HD44780_I2C_ADDR	0x3e

/*
 * The times at HD44780_OSC_HZ, the slowest oscillator of the data sheets. They are
 * scaled from the longest that any sheet prints for 270 kHz: 39 us, 43 us with the
 * address update after data, and 1.53 ms.
 */
const struct textlcd_hd44780_times textlcd_hd44780_times = {
	.power_up = 40 * NSEC_PER_MSEC,
	.command = 56 * NSEC_PER_USEC,
	.data = 62 * NSEC_PER_USEC,
	.home = 2200 * NSEC_PER_USEC,
	.clear = 2200 * NSEC_PER_USEC,
};

static void textlcd_hd44780_strobe(struct textlcd_hd44780 *hd, unsigned int chip,
				   unsigned int flags, u8 lines, u32 busy_ns)
{
	if (!hd->err)
		hd->err = hd->bus->ops->strobe(hd->bus, chip, flags, lines, busy_ns);
}

static void textlcd_hd44780_byte(struct textlcd_hd44780 *hd, unsigned int chip, unsigned int flags,
				 u8 byte, u32 busy_ns)
{
	if (hd->bus->width == 4) {
		textlcd_hd44780_strobe(hd, chip, flags, byte, 0);
		byte <<= 4;
	}
	textlcd_hd44780_strobe(hd, chip, flags | TEXTLCD_STROBE_POLL, byte, busy_ns);
}

/* An instruction for all controllers, which keeps them busy for so long */
void textlcd_hd44780_timed(struct textlcd_hd44780 *hd, u8 command, u32 busy_ns)
{
	unsigned int chip;

	for (chip = 0; chip < hd->bus->chips; chip++)
		textlcd_hd44780_byte(hd, chip, 0, command, busy_ns);
}

/* The same, with the usual time */
void textlcd_hd44780_command(struct textlcd_hd44780 *hd, u8 command)
{
	if (command == HD44780_CLEAR)
		textlcd_hd44780_timed(hd, command, hd->ns.clear);
	else if (command == HD44780_HOME)
		textlcd_hd44780_timed(hd, command, hd->ns.home);
	else
		textlcd_hd44780_timed(hd, command, hd->ns.command);
}

/* One strobe, when it is not known whether that is an instruction or half of one. */
void textlcd_hd44780_blind(struct textlcd_hd44780 *hd, u8 lines, u32 busy_ns)
{
	unsigned int chip;

	for (chip = 0; chip < hd->bus->chips; chip++)
		textlcd_hd44780_strobe(hd, chip, 0, lines, busy_ns);
}

/* Before a resync moves the address. Out of step, this forms no slow instruction. */
void textlcd_hd44780_hide_cursor(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes)
{
	textlcd_hd44780_blind(hd, textlcd_hd44780_display(modes), hd->ns.command);
	if (hd->bus->width == 4)
		textlcd_hd44780_blind(hd, textlcd_hd44780_display(modes) << 4, hd->ns.command);
}

/* A colour that can only be switched is lit if it is at least half of the strongest. */
static unsigned int textlcd_hd44780_lights(const struct textlcd_modes *modes)
{
	unsigned int i, lights = TEXTLCD_LIGHT_PLAIN;
	const u8 *rgb = modes->color;

	if (!modes->light)
		return 0;

	for (i = 0; i < TEXTLCD_COLORS; i++)
		if (rgb[i] && 2 * rgb[i] >= max3(rgb[0], rgb[1], rgb[2]))
			lights |= TEXTLCD_LIGHT_COLOR(i);

	return lights;
}

/*
 * Begin an init or a resync. Parking may have been a strobe, or a glitch may have
 * started a slow instruction, so there is a wait.
 */
void textlcd_hd44780_park(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes,
			  u32 wait_ns)
{
	hd->err = hd->bus->ops->park(hd->bus, textlcd_hd44780_lights(modes));
	if (!hd->err)
		textlcd_wait_ns(wait_ns);
}

/* Send what is queued. Returns the operation's first error. */
int textlcd_hd44780_finish(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes)
{
	if (!hd->err && hd->bus->ops->finish)
		hd->err = hd->bus->ops->finish(hd->bus, textlcd_hd44780_lights(modes));

	return hd->err;
}

/* What every controller needs once it has taken Function Set */
int textlcd_hd44780_end_init(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes)
{
	textlcd_hd44780_command(hd, HD44780_ENTRY | HD44780_ENTRY_ID);
	textlcd_hd44780_command(hd, HD44780_DISPLAY);
	textlcd_hd44780_command(hd, HD44780_CLEAR);

	return textlcd_hd44780_finish(hd, modes);
}

int textlcd_hd44780_end_resync(struct textlcd_hd44780 *hd, const struct textlcd_modes *modes)
{
	textlcd_hd44780_command(hd, HD44780_ENTRY | HD44780_ENTRY_ID);
	textlcd_hd44780_command(hd, textlcd_hd44780_display(modes));
	textlcd_hd44780_command(hd, HD44780_HOME);

	return textlcd_hd44780_finish(hd, modes);
}

void textlcd_hd44780_step(struct textlcd_hd44780 *hd, unsigned int chip, u16 step)
{
	u8 value = step & TEXTLCD_STEP_VALUE;

	switch (step & TEXTLCD_STEP_KIND) {
	case TEXTLCD_STEP_DATA:
		textlcd_hd44780_byte(hd, chip, TEXTLCD_STROBE_DATA, value, hd->ns.data);
		return;
	case TEXTLCD_STEP_DDRAM:
		value |= HD44780_DDRAM;
		break;
	case TEXTLCD_STEP_CGRAM:
		value |= HD44780_CGRAM;
		break;
	case TEXTLCD_STEP_DISPLAY:
		value |= HD44780_DISPLAY;
		break;
	}
	textlcd_hd44780_byte(hd, chip, 0, value, hd->ns.command);
}

/* Two controllers take turns, so that each works while the other is written to. */
int textlcd_hd44780_update(struct textlcd_ctrl *ctrl, const struct textlcd_modes *modes,
			   const struct textlcd_plan *plan)
{
	struct textlcd_hd44780 *hd = to_textlcd_hd44780(ctrl);
	unsigned int i, chip;

	for (i = 0; i < max(plan->len[0], plan->len[1]); i++)
		for (chip = 0; chip < hd->bus->chips; chip++)
			if (i < plan->len[chip])
				textlcd_hd44780_step(hd, chip, plan->step[chip][i]);

	return textlcd_hd44780_finish(hd, modes);
}

int textlcd_hd44780_read_back(struct textlcd_ctrl *ctrl)
{
	struct textlcd_bus *bus = to_textlcd_hd44780(ctrl)->bus;

	return bus->ops->read_back ? bus->ops->read_back(bus) : TEXTLCD_READBACK_NONE;
}

static int textlcd_hd44780_read_times(struct textlcd_hd44780 *hd,
				      const struct textlcd_hd44780_model *model)
{
	u32 hz = model->osc_hz;
	int ret;

	ret = textlcd_read_u32(hd->bus->dev, "oscillator-min-hz", HD44780_OSC_LEAST_HZ, hz, &hz);
	if (ret)
		return ret;

	hd->ns.power_up = mul_u64_u32_div(model->ns->power_up, model->osc_hz, hz);
	hd->ns.command = mul_u64_u32_div(model->ns->command, model->osc_hz, hz);
	hd->ns.data = mul_u64_u32_div(model->ns->data, model->osc_hz, hz);
	hd->ns.home = mul_u64_u32_div(model->ns->home, model->osc_hz, hz);
	hd->ns.clear = mul_u64_u32_div(model->ns->clear, model->osc_hz, hz);

	return 0;
}

/* Fill in @hd from the device's properties, of which @size has been read already. */
int textlcd_hd44780_setup(struct textlcd_hd44780 *hd, const struct textlcd_hd44780_model *model,
			  struct textlcd_bus *bus, const struct textlcd_geometry *size)
{
	struct textlcd_ctrl *ctrl = &hd->ctrl;
	int ret;

	hd->bus = bus;
	ctrl->family = &model->family;
	ctrl->bus_name = bus->name;
	ctrl->geo = *size;
	ctrl->caps = bus->caps;
	ctrl->advice = bus->advice;
	ctrl->keypad = bus->keypad;

	ret = textlcd_hd44780_layout(bus, &ctrl->geo);
	if (ret)
		return ret;

	ctrl->geo.mode_switch = !model->fixed_modes;
	if (ctrl->geo.tall && model->fixed_modes)
		return dev_err_probe(bus->dev, -EINVAL,
				     "tall-font is set; allowed: not on the %s\n",
				     model->family.name);

	return textlcd_hd44780_read_times(hd, model);
}

/* The same for a controller that is on I2C itself. All those have one address. */
int textlcd_hd44780_setup_i2c(struct textlcd_hd44780 *hd, const struct textlcd_hd44780_model *model,
			      struct device *dev)
{
	struct textlcd_geometry size = {};
	struct textlcd_bus *bus;
	int ret;

	ret = textlcd_read_size(dev, &size);
	if (ret)
		return ret;

	bus = textlcd_control_byte_bus(dev, HD44780_I2C_ADDR);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return textlcd_hd44780_setup(hd, model, bus, &size);
}
