// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's I2C controllers, expanders, lights and WS0010, driven through
 * i2c-dev: each takes its sheet's own flow, and catches what the sheet forbids
 */
#include "fixtures/suite.h"

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#define LCD		0x3e
#define EXPANDER	0x20

#define BYTES(...)	(__u8[]){ __VA_ARGS__ }, sizeof((__u8[]){ __VA_ARGS__ })
#define SEND(addr, ...)	transfer(addr, 0, BYTES(__VA_ARGS__))

#define EXPECT_CAUGHT(text)	EXPECT_STREQ(text, format("%.*s", (int)strlen(text), caught()))
#define EXPECT_CLEAN()		EXPECT_STREQ("", caught())

/* The one rig of these tests */
static struct rig *rig;

static void start(struct rig *new, const char *hardware, void (*then)(void))
{
	rig = new;
	rig_power(rig, "runtime");
	rig->fd = open(format("/dev/i2c-%u", rig->state.i2c_bus), O_RDWR);
	rig_do(rig, "fit %s", hardware);
	if (then)
		then();
}

/* The bus cannot go while its file is open. */
#define FITTED(name, hardware, then) RIG_FIXTURE(name, start(RIG, hardware, then), close(RIG->fd))

/* Returns 0 or a negative errno. */
static int transfer(unsigned int addr, unsigned int flags, __u8 *bytes, size_t len)
{
	struct i2c_msg msg = { addr, flags, len, bytes };

	return ioctl(rig->fd, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ &msg, 1 }) < 0 ? -errno : 0;
}

static int receive(unsigned int addr)
{
	__u8 byte;

	return transfer(addr, I2C_M_RD, &byte, 1) ?: byte;
}

static int read_register(unsigned int addr, __u8 reg)
{
	return SEND(addr, reg) ?: receive(addr);
}

/* The first violation, which is then forgiven */
static const char *caught(void)
{
	const char *violation = format("%s", rig_look(rig)->violation);

	rig_do(rig, "forgive");

	return violation;
}

static const char *color(void)
{
	const struct lcdsim_picture *picture = &rig_look(rig)->picture;

	return format("%02x%02x%02x %u%%", picture->color[0], picture->color[1], picture->color[2],
		      picture->light);
}

static size_t moments(void)
{
	const struct lcdsim_moment *history;

	return rig_history(rig, &history);
}

/* The AiP31068 */

static void start_aip31068(void)
{
	sleep_ms(41);
	SEND(LCD, 0x00, 0x28, 0x0c, 0x06);
	SEND(LCD, 0x40, 'A');
}

FITTED(aip31068, "controller=aip31068", start_aip31068)

TEST_F(aip31068, takes_streams_pairs_and_a_lone_control_byte)
{
	SEND(LCD, 0x80, 0xc0, 0x80, 0x0e);
	SEND(LCD, 0xc0, 'B', 0x40, 'C', 'D');
	SEND(LCD, 0x80);
	EXPECT_GLASS("A|BCD");
	EXPECT_STREQ("1 3 line", rig_cursor(rig));

	SEND(LCD, 0x80, 0xc0, 0x40, 'E');
	EXPECT_CAUGHT("a message has both instructions and data");
}

TEST_F(aip31068, drops_what_comes_too_early)
{
	SEND(LCD, 0x00, 0x01, 0x0c);
	EXPECT_CAUGHT("0x0c dropped");

	sleep_ms(3);
	rig_do(rig, "set clock=400000");
	SEND(LCD, 0xc0, 'A', 0xc0, 'B', 0xc0, 'C');
	EXPECT_GLASS("AC|");
	EXPECT_CAUGHT("0x42 dropped");

	rig_do(rig, "power");
	SEND(LCD, 0x00, 0x28);
	EXPECT_CAUGHT("0x28 dropped");
}

TEST_F(aip31068, objects_to_a_read_a_bad_control_byte_and_a_fast_bus)
{
	receive(LCD);
	EXPECT_CAUGHT("the AiP31068 is write-only");
	SEND(LCD, 0x41, 'B');
	EXPECT_CAUGHT("control byte 0x41");
	rig_do(rig, "set clock=1000000");
	SEND(LCD, 0x00);
	EXPECT_CAUGHT("SCL runs at");
}

TEST_F(aip31068, suffers_each_fault)
{
	static const char * const faults[] = { "pulse 0 0", "lose 0 0", "flip 0 0",
					       "instruction 0 0xc0", "nak 2 0" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		rig_do(rig, "fault %s", faults[i]);
		SEND(LCD, 0x40, 'B');
	}
	EXPECT_GLASS("ABBC|B");

	rig_do(rig, "fault stuck 0 0");
	SEND(LCD, 0x40, 'C', 'D');
	EXPECT_CAUGHT("0x44 dropped");
}

TEST_F(aip31068, stops_acknowledging_when_its_supply_dips)
{
	rig_do(rig, "fault dip 0 0");
	EXPECT_EQ(-EREMOTEIO, SEND(LCD, 0x40, 'B', 'C'));
	EXPECT_STREQ(DARK, rig_dots(rig, 0, 0));
	EXPECT_CLEAN();
}

/* The ST7032 */

static void start_st7032(void)
{
	sleep_ms(41);
	SEND(LCD, 0x00, 0x38, 0x39, 0x14, 0x73, 0x56, 0x6c, 0x38, 0x0c);
	SEND(LCD, 0x40, 'A');
}

FITTED(st7032, "controller=st7032 icons", start_st7032)

TEST_F(st7032, shows_text_only_with_a_voltage_on_the_glass)
{
	EXPECT_GLASS("A|");
	EXPECT_EQ(35, rig->state.picture.contrast);

	SEND(LCD, 0x00, 0x39, 0x52);
	EXPECT_STREQ(DARK, rig_dots(rig, 0, 0));
	rig_do(rig, "set vdd=5000");
	EXPECT_GLASS("A|");
	SEND(LCD, 0x00, 0x64);
	EXPECT_STREQ(DARK, rig_dots(rig, 0, 0));
}

TEST_F(st7032, takes_a_cgram_address_for_a_power_setting_in_the_extended_table)
{
	rig_do(rig, "zero");
	SEND(LCD, 0x00, 0x78, 0x39, 0x73, 0x56, 0x6c);
	EXPECT_EQ(0, COUNTS.vlcd_changes);
	SEND(LCD, 0x00, 0x78, 0x68, 0x50);
	EXPECT_EQ(3, COUNTS.vlcd_changes);
	EXPECT_EQ(8, rig->state.chip[0].va);
}

TEST_F(st7032, writes_icons_until_an_address_is_set)
{
	SEND(LCD, 0x00, 0x39, 0x5e, 0x41);
	SEND(LCD, 0x40, 0x10, 0x00);
	SEND(LCD, 0x80, 0x81, 0x40, 'B');
	EXPECT_GLASS("AB|");
	EXPECT_EQ(0, memcmp("\1\0\0\0\0\0\0\0\0\0", &rig->state.picture.icon[0][5], 10));
}

TEST_F(st7032, has_rom_above_its_slots)
{
	const __u16 *cell = rig->state.picture.cell;

	SEND(LCD, 0x40, 5, 7, 8);
	rig_look(rig);
	EXPECT_EQ(LCDSIM_DRAWN, cell[2]);
	EXPECT_EQ(8, cell[3]);
	rig_do(rig, "set slots=6");
	rig_look(rig);
	EXPECT_EQ(LCDSIM_DRAWN, cell[1]);
	EXPECT_EQ(7, cell[2]);
}

TEST_F(st7032, objects_to_what_its_sheet_forbids)
{
	SEND(LCD, 0x00, 0x3a);
	EXPECT_CAUGHT("Function Set 0x3a has the test bit");
	SEND(LCD, 0x00, 0x3c);
	EXPECT_CAUGHT("Function Set 0x3c has double height");
	receive(LCD);
	EXPECT_CAUGHT("the ST7032 is write-only");
	rig_do(rig, "set vdd=5000");
	SEND(LCD, 0x00, 0x39, 0x56);
	EXPECT_CAUGHT("the booster is on");
	rig_do(rig, "set clock=400000");
	SEND(LCD, 0x40, 'B', 'C');
	EXPECT_CAUGHT("0x43 dropped");
	rig_do(rig, "power");
	SEND(LCD, 0x00, 0x38);
	EXPECT_CAUGHT("0x38 dropped");
}

/* The Adafruit plate: an MCP23017 with the panel on port B */

#define PLATE	"expander=mcp23017 addr=0x20 rs=15 rw=14 e=13 d4=12 d5=11 d6=10 d7=9 " \
		"red=6 green=7 blue=8 key0=0 key1=1 key2=2 key3=3 key4=4"

static void set_up_plate(void)
{
	SEND(EXPANDER, 0x05, 0x00);
	SEND(EXPANDER, 0x0a, 0x20);
	SEND(EXPANDER, 0x14, 0xc0, 0x01);
	SEND(EXPANDER, 0x02, 0x00, 0x00);
	SEND(EXPANDER, 0x0c, 0x1f, 0x00);
	SEND(EXPANDER, 0x00, 0x3f, 0x00);
}

FITTED(plate, PLATE, set_up_plate)

TEST_F(plate, reaches_the_panel_through_port_b)
{
	/* RS, and DB4 to DB7 from bit 4 down: 0x2, 0x28, 0x0c and 'A' */
	static const __u8 nibbles[] = { 0x08, 0x08, 0x02, 0x00, 0x06, 0x84, 0x90 };
	unsigned int i;

	sleep_ms(41);
	SEND(EXPANDER, 0x0a, 0xa0);
	for (i = 0; i < sizeof(nibbles); i++)
		SEND(EXPANDER, 0x19, nibbles[i], nibbles[i] | 0x20, nibbles[i]);
	EXPECT_GLASS("A|");
}

TEST_F(plate, moves_its_pointer_as_bank_and_seqop_say)
{
	SEND(EXPANDER, 0x07, 1, 2, 3);
	EXPECT_EQ(2, read_register(EXPANDER, 0x06));
	EXPECT_EQ(3, receive(EXPANDER));

	SEND(EXPANDER, 0x0b, 0x80);
	EXPECT_EQ(3, read_register(EXPANDER, 0x13));
	EXPECT_EQ(0x01, read_register(EXPANDER, 0x1a));
	EXPECT_EQ(0x3f, receive(EXPANDER));
	EXPECT_CLEAN();

	SEND(EXPANDER, 0x0a, 0xc0, 0xc0);
	EXPECT_CAUGHT("write to 0x0b");
}

TEST_F(plate, lights_the_leds_that_are_low)
{
	EXPECT_STREQ("000000 0%", color());
	SEND(EXPANDER, 0x12, 0x80, 0x00);
	EXPECT_STREQ("ff00ff 100%", color());
	rig_do(rig, "power");
	EXPECT_STREQ("000000 0%", color());
}

TEST_F(plate, keys_need_pull_ups_and_must_not_be_driven)
{
	unsigned int i, open = 0x1f;

	rig_do(rig, "keys 0x05");
	EXPECT_EQ(0x1a, read_register(EXPANDER, 0x12) & 0x1f);
	EXPECT_EQ(1, COUNTS.key_reads);
	SEND(EXPANDER, 0x02, 0x1f);
	EXPECT_EQ(0x05, read_register(EXPANDER, 0x12) & 0x1f);

	rig_do(rig, "keys 0");
	rig_do(rig, "power");
	for (i = 0; i < 20; i++)
		open &= read_register(EXPANDER, 0x12);
	EXPECT_EQ(0, open);

	SEND(EXPANDER, 0x14, 0x01);
	EXPECT_CLEAN();
	SEND(EXPANDER, 0x00, 0xfe);
	EXPECT_CAUGHT("a key's port is driven high");
}

TEST_F(plate, is_seen_and_pressed_through_rigctl)
{
	SEND(EXPANDER, 0x12, 0x00);
	EXPECT_EQ(0, system("[ $(rigctl color runtime) = '#ffff00' ]"));
	EXPECT_EQ(0, system("rigctl draw runtime | grep -q ' lit #ffff00$'"));
	EXPECT_EQ(0, system("rigctl keys runtime 0x10"));
	EXPECT_EQ(0x0f, read_register(EXPANDER, 0x12) & 0x1f);
	EXPECT_EQ(0, system("[ $(rigctl key-reads runtime) = 1 ]"));
}

TEST_F(plate, can_be_set_up_from_any_scramble)
{
	unsigned int seed, banked = 0;

	for (seed = 0; seed < SEEDS(200); seed++) {
		rig_do(rig, "scramble %u", seed);
		banked += read_register(EXPANDER, 0x0b) == 0;
		set_up_plate();
		ASSERT_STREQ("000000 0%", color());
		ASSERT_EQ(0x1f, read_register(EXPANDER, 0x12) & 0x1f);
	}
	EXPECT_LT(SEEDS(200) / 8, banked);
	EXPECT_GT(SEEDS(200) * 7 / 8, banked);
}

TEST_F(plate, answers_an_smbus_read)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_READ, 0x0c, I2C_SMBUS_BYTE_DATA, &data };

	rig_do(rig, "set smbus=2");
	ioctl(rig->fd, I2C_SLAVE, EXPANDER);
	ASSERT_EQ(0, ioctl(rig->fd, I2C_SMBUS, &request));
	EXPECT_EQ(0x1f, data.byte);
}

#define MCP23008_PORTS	"addr=0x20 rs=1 e=2 d4=3 d5=4 d6=5 d7=6 bl=7"

FITTED(mcp23008, "expander=mcp23008 " MCP23008_PORTS, NULL)

TEST_F(mcp23008, rolls_over_into_iodir_and_has_nothing_beyond)
{
	SEND(EXPANDER, 0x0a, 0x80, 0x01);
	EXPECT_EQ(100, rig_look(rig)->picture.light);
	EXPECT_CLEAN();
	SEND(EXPANDER, 0x0b, 0x00);
	EXPECT_CAUGHT("write to 0x0b");
}

TEST_F(mcp23008, is_reset_by_a_dip_and_stops_acknowledging)
{
	sleep_ms(41);
	SEND(EXPANDER, 0x05, 0x20);
	SEND(EXPANDER, 0x00, 0x00);
	rig_do(rig, "fault dip 0 0");
	EXPECT_EQ(-EREMOTEIO, SEND(EXPANDER, 0x09, 0x84, 0x80, 0x80));
	EXPECT_EQ(0xff, read_register(EXPANDER, 0x00));
	EXPECT_EQ(0, rig_look(rig)->picture.light);
}

TEST_F(mcp23008, can_have_a_supply_of_its_own)
{
	rig_do(rig, "fit mcp23008 " MCP23008_PORTS);
	SEND(EXPANDER, 0x00, 0x01);
	rig_do(rig, "power");
	EXPECT_EQ(0x01, read_register(EXPANDER, 0x00));
}

/* The WS0010, behind a PCF8574 */

#define RS	0x01
#define E	0x04

/* Hex digits are nibbles with RS low, and a space is a pause; after a ':' comes text. */
static void oled(const char *script)
{
	const char *text = strchrnul(script, ':');
	__u8 port;

	for (; script < text; script++) {
		port = strtol(format("%c", *script), NULL, 16) << 4;
		if (*script != ' ')
			SEND(EXPANDER, port, port | E, port);
		if (*script == ' ' || script + 1 == text)
			sleep_ms(2);
	}
	while (*text && *++text) {
		port = (*text & 0xf0) | RS;
		SEND(EXPANDER, port, port | E, port);
		port = *text << 4 | RS;
		SEND(EXPANDER, port, port | E, port);
	}
}

static void power_oled(void)
{
	rig_do(rig, "power");
	SEND(EXPANDER, 0xfb);
}

static void start_oled(void)
{
	power_oled();
	sleep_ms(501);
	oled("2 28 0c 06 17:up");
	oled("c0:down");
}

FITTED(ws0010, "controller=ws0010 pcf8574 addr=0x20 rs=0 rw=1 e=2 d4=4 d5=5 d6=6 d7=7", start_oled)

TEST_F(ws0010, shows_text_only_in_character_mode_with_power)
{
	EXPECT_GLASS("up|down");
	oled("13");
	EXPECT_STREQ(DARK, rig_dots(rig, 0, 0));
	oled("1f:lost");
	EXPECT_STREQ(DARK, rig_dots(rig, 0, 0));
	oled("17");
	EXPECT_GLASS("up|down");
}

TEST_F(ws0010, starts_slowly_backwards_and_dark)
{
	power_oled();
	sleep_ms(200);
	oled("2");
	EXPECT_CAUGHT("strobe dropped");

	sleep_ms(301);
	oled("2 28 0c 81:ab");
	EXPECT_STREQ(DARK, rig_dots(rig, 0, 0));
	oled("17");
	EXPECT_GLASS("ba|");
}

TEST_F(ws0010, takes_long_to_clear)
{
	__u8 bytes[56] = { 0x00, E, 0x00, 0x10, 0x10 | E };

	/* The next strobe comes 4.4 ms later, in the same message. */
	memset(bytes + 5, 0x10, sizeof(bytes) - 5);
	bytes[sizeof(bytes) - 2] |= E;
	transfer(EXPANDER, 0, bytes, sizeof(bytes));
	EXPECT_CAUGHT("strobe dropped");
}

TEST_F(ws0010, takes_long_to_go_home_and_to_set_its_mode)
{
	oled("020");
	EXPECT_CAUGHT("strobe dropped");
	oled("170");
	EXPECT_CAUGHT("strobe dropped");
}

TEST_F(ws0010, wraps_a_shift_at_64)
{
	oled("bf:z");
	oled("1c");
	EXPECT_GLASS("zup| down");
}

TEST_F(ws0010, synchronises_unseen_and_may_then_change_its_rom)
{
	rig_do(rig, "watch");
	oled("c0 00000 2 28");
	EXPECT_EQ(1, moments());

	oled("00000 2 2a");
	EXPECT_EQ(2, moments());
	EXPECT_GLASS("up|down");
	EXPECT_STREQ("russian", rig->state.rom);
}

TEST_F(ws0010, synchronises_from_any_scramble)
{
	unsigned int seed;

	for (seed = 0; seed < SEEDS(200); seed++) {
		rig_do(rig, "scramble %u", seed);
		sleep_ms(3);
		oled("00000 2 28 0c 17 01");
		sleep_ms(7);
		oled("06:up");
		ASSERT_STREQ("up|", rig_text(rig));
		ASSERT_STREQ("japanese", rig->state.rom);
	}
}

TEST_F(ws0010, swaps_its_rows_if_the_function_changes_while_it_is_on)
{
	oled("28");
	EXPECT_CLEAN();
	oled("2a");
	EXPECT_GLASS("down|up");
	EXPECT_CAUGHT("instruction 0x2a changes the function");
	oled("00000 2 28");
	EXPECT_GLASS("up|down");
}

TEST_F(ws0010, keeps_its_function_while_off_unless_the_width_changes)
{
	oled("08 2a");
	EXPECT_STREQ("japanese", rig_look(rig)->rom);
	oled("38 2 2a 0c");
	EXPECT_STREQ("russian", rig_look(rig)->rom);
	EXPECT_GLASS("up|down");
}

TEST_F(ws0010, is_garbled_by_the_hd44780_s_way_into_4_bit_mode)
{
	oled("3 3 3 2 28");
	EXPECT_GLASS("down|up");
	EXPECT_CAUGHT("instruction 0x33 has FT=01 or 11");
}

TEST_F(ws0010, objects_to_the_test_bit_and_to_undefined_codes)
{
	oled("03");
	EXPECT_CAUGHT("instruction 0x03 has the test bit");
	oled("15");
	EXPECT_CAUGHT("instruction 0x15 is not defined");
}

/* The lights, each set up as its board's maker does */

FITTED(pca9633, "controller=aip31068 light=pca9633", NULL)

TEST_F(pca9633, is_dark_until_awake_and_changes_at_the_stop)
{
	SEND(0x62, 0x08, 0xaa);
	SEND(0x62, 0x82, 1, 2, 3);
	EXPECT_STREQ("000000 0%", color());
	EXPECT_EQ(0x91, read_register(0x70, 0x80));

	SEND(0x62, 0x00, 0x00);
	sleep_ms(1);
	EXPECT_STREQ("030201 2%", color());
	EXPECT_EQ(-ENXIO, receive(0x70));

	rig_do(rig, "watch");
	SEND(0x62, 0x82, 0x10, 0x20, 0xff);
	EXPECT_STREQ("ff2010 100%", color());
	EXPECT_EQ(2, moments());
	SEND(0x62, 0x02, 0x30, 0x40);
	EXPECT_STREQ("ff2040 100%", color());

	rig_do(rig, "unplug");
	EXPECT_EQ(-ENXIO, SEND(0x62, 0x00));
	rig_do(rig, "plug");
	EXPECT_STREQ("000000 0%", color());
}

TEST_F(pca9633, needs_time_to_wake_and_refuses_other_registers)
{
	EXPECT_EQ(-EREMOTEIO, SEND(0x62, 0x0d, 0x00));
	SEND(0x62, 0x80, 0x00, 0x00, 0xff);
	EXPECT_CAUGHT("the PCA9633's oscillator");
}

FITTED(sgm31323, "controller=aip31068 light=sgm31323", NULL)

TEST_F(sgm31323, glows_at_zero_and_goes_dark_on_a_reset)
{
	SEND(0x30, 0x06, 0xbf);
	SEND(0x30, 0x07, 0x00);
	EXPECT_STREQ("000000 0%", color());
	SEND(0x30, 0x04, 0x05);
	EXPECT_STREQ("ff0100 100%", color());

	rig_do(rig, "watch");
	EXPECT_EQ(-EREMOTEIO, SEND(0x30, 0x00, 0x07));
	EXPECT_STREQ("000000 0%", color());
	EXPECT_EQ(2, moments());

	sleep_ms(1);
	SEND(0x30, 0x06, 1, 2);
	EXPECT_CAUGHT("the light's chip takes one register");
}

FITTED(sn3193, "controller=aip31068 light=sn3193 light_ma=10", NULL)

TEST_F(sn3193, shows_a_colour_on_update_and_minds_the_current)
{
	SEND(0x6b, 0x00, 0x20, 0x00, 0x01, 0x04, 0x80, 0x02, 0x03);
	EXPECT_STREQ("000000 0%", color());
	SEND(0x6b, 0x07, 0x00);
	EXPECT_STREQ("030280 51%", color());
	EXPECT_CLEAN();

	SEND(0x6b, 0x03, 0x00);
	EXPECT_CAUGHT("the light gets more current");
	SEND(0x6b, 0x2f, 0x00);
	EXPECT_STREQ("000000 0%", color());
	receive(0x6b);
	EXPECT_CAUGHT("the light's chip is write-only");
}

FITTED(dfrobot_v2, "controller=aip31068 light=dfrobot_v2", NULL)

TEST_F(dfrobot_v2, needs_no_set_up_and_may_have_one_led)
{
	SEND(0x2d, 0x03, 0xff);
	EXPECT_STREQ("0000ff 100%", color());

	rig_do(rig, "set light_mono");
	SEND(0x2d, 0x01, 0x33);
	EXPECT_STREQ("000000 20%", color());

	SEND(0x2d, 0x04, 0x00);
	EXPECT_CAUGHT("write to 0x04");
}

TEST_HARNESS_MAIN
