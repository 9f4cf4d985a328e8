// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bad description fails the probe, says why, and leaves the glass alone
 */
#include "fixtures/suite.h"

FIXTURE_VARIANT(bad) {
	const char *rig;
	int error;
	const char *message;
};

ON_NO_RIG(bad)

#define BAD(name, error, message) FIXTURE_VARIANT_ADD(bad, name) { "bad_" #name, error, message }

BAD(width, EINVAL, "display-width-chars is 41; allowed for 2 rows: 1 to 40");
BAD(size, EINVAL, "display-width-chars is 0; allowed: 1 to 80");
BAD(panel, EINVAL, "character-rom is \"unknown-panel\"");
BAD(wiring, EINVAL, "data-ports has 255; allowed: 0 to 7");
BAD(pcf_panel, EINVAL, "character-rom is \"unknown-panel\"");
BAD(height, EINVAL, "display-height-chars is 5; allowed: 1 to 4");
BAD(no_width, EINVAL, "display-width-chars is missing; allowed: 1 to 80");
BAD(one_enable, EINVAL, "is 40; allowed for 4 rows: 1 to 20, or to 40 with a second enable");
BAD(two_enables, EINVAL, "enable-gpios has 2 entries for 2 rows; allowed: 2 only for 3 or 4");
BAD(rom, EINVAL, "character-rom is \"s\"; allowed: a00 a02 0b cyrillic hebrew ascii");
BAD(tall, EINVAL, "tall-font is set for 2 rows; allowed: 1 row");
BAD(row_count, EINVAL, "display-row-addresses has 1 entries; allowed: 2");
BAD(row_overlap, EINVAL, "display-row-addresses has 0x08 for row 1; allowed: rows apart");
BAD(row_outside, EINVAL, "display-row-addresses has 0x60 for row 1; allowed: rows apart");
BAD(data_count, EINVAL, "data-gpios has 3 lines; allowed: 4 or 8");
BAD(no_rs, EINVAL, "rs-gpios is missing");
BAD(rw, EINVAL, "rw-gpios is missing or malformed");
BAD(light, EINVAL, "backlight-gpios is missing or malformed");
BAD(reset, EINVAL, "reset-gpios is missing or malformed");
BAD(rw_port, EINVAL, "rw-port is malformed");
BAD(pin_twice, EBUSY, "data-gpios[1] is line 20 of rig-bad_pin_twice, which is in use");
BAD(no_such_pin, EINVAL, "data-gpios[1] is line 255 of rig-bad_no_such_pin, which does not exist");
BAD(busy_flag, EINVAL, "busy-flag is set; allowed: only with rw-gpios");
BAD(oscillator, EINVAL, "oscillator-min-hz is 270000; allowed: 50000 to 190000");
BAD(refresh, EINVAL, "linux,refresh-ms is 10; allowed: 100 to 3600000");
BAD(idle, EINVAL, "linux,backlight-idle-sec is 3000000; allowed: 0 to 2592000");
BAD(label, EINVAL, "label is \"12\"; allowed: a name that is not a number");
BAD(number, EINVAL, "linux,lcd-number is 256; allowed: 0 to 255");
BAD(same_number, EBUSY, "linux,lcd-number is 7, which is taken");
BAD(port, EINVAL, "rs-port has 8; allowed: 0 to 7");
BAD(port_twice, EINVAL, "backlight-port has 2, which is taken; allowed: each port once");
BAD(address, ENXIO, "no answer at 0x27 on i2c-0; check the wiring, or try addr=0x3f");
BAD(pcf_address, ENXIO, "no answer at 0x3a on i2c-0; check the wiring, or try addr=0x3b");
BAD(pcf_size, EINVAL, "are 20x2; allowed: 16x2, 32x1 or 16x1");
BAD(pcf_rom, EINVAL, "character-rom is \"a00\"; allowed: a d f i r s ascii");
BAD(pcf_clock, EINVAL, "clock-frequency is 1000000; allowed: up to 400000");
BAD(pcf_adapter, EOPNOTSUPP, "i2c-0 cannot write a message of 2 bytes");
BAD(vlcd, EINVAL, "nxp,vlcd-microvolt is 6000000; allowed: 2220000 to 5563000");
BAD(vlcd_max, EINVAL, "nxp,vlcd-max-microvolt is 5400000; allowed: 4400000 to 5306000");
BAD(stages, EINVAL, "nxp,hv-stages is 5; allowed: 2 to 4");
BAD(coefficient, EINVAL, "nxp,temperature-coefficient is 20; allowed: 16, 18, 21 or 24");
BAD(controller, EINVAL, "controller-model is \"ws0001\"; allowed: st7066u hd44780 ws0010");
BAD(ws_rom, EINVAL, "character-rom is \"western1\"; allowed: japanese russian ascii");
BAD(ws_tall, EINVAL, "tall-font is set; allowed: not on the ws0010");
BAD(aip_panel, EINVAL, "backlight-chip is \"unknown-panel\"; allowed: pca9633 sgm31323");
BAD(aip_light, EBUSY, "backlight-address is 0x3e, which is taken");
BAD(aip_clock, EINVAL, "clock-frequency is 1000000; allowed: up to 400000");
BAD(color, EINVAL, "backlight-color is 16777216; allowed: 0 to 16777215");
BAD(st_size, EINVAL, "are 20x2; allowed: up to 16x2");
BAD(st_supply, EINVAL, "sitronix,vdd-microvolt is 3300; allowed: 2700000 to 5500000");
BAD(mcp_adapter, EOPNOTSUPP, "i2c-0 cannot read and write registers");
BAD(plate_port, EINVAL, "rs-port has 16; allowed: 0 to 15");
BAD(plate_key, EINVAL, "key-ports has 0, which is taken");

TEST_F(bad, description_is_named_and_nothing_is_sent)
{
	struct lcdsim_picture before;
	struct rig other;

	rig_start(&other, "named");
	rig_power(RIG, variant->rig);
	rig_do(RIG, "scramble 3");
	before = rig_look(RIG)->picture;

	EXPECT_EQ(-variant->error, rig_bind(RIG));
	EXPECT_EQ(1, log_count(variant->message));
	EXPECT_EQ(0, COUNTS.instructions);
	EXPECT_EQ(0, memcmp(&before, &RIG->state.picture, sizeof(before)));
	EXPECT_NE(0, access("/dev/lcd0", F_OK));
}

ON_NO_RIG(probe)

TEST_F(probe, a_busy_flag_that_never_clears_is_named)
{
	rig_power(RIG, "busy_flag");
	rig_do(RIG, "fault stuck 5 0");

	EXPECT_EQ(-ETIMEDOUT, rig_bind(RIG));
	EXPECT_EQ(1, log_count("the busy flag never clears"));
	rig_do(RIG, "forgive");
}

TEST_HARNESS_MAIN
