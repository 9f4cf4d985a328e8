// SPDX-License-Identifier: GPL-2.0-only
/*
 * The background refresh: unseen on a healthy panel, and a cure for any other
 */
#include "fixtures/suite.h"
#include "fixtures/every-rig.h"

#define FAULTS		1000
#define USER_GLYPHS	4

/* An LCD frame is about 12 ms, and the crystal takes 150 ms or more to turn. */
#define DUTY_BLIP_MAX_NS	500000
/* The debug kernel takes longer over a strobe than the controller does. */
#define CURSOR_AWAY_MAX_NS	(SLOW_KERNEL ? 16000000 : 8000000)

static bool same_but_cursor(struct lcdsim_picture a, const struct lcdsim_picture *b)
{
	memcpy(a.cursor, b->cursor, sizeof(a.cursor));

	return !memcmp(&a, b, sizeof(a));
}

static void fill(struct rig *rig)
{
	unsigned int i;

	rig_glyph(rig, 1, HEART);
	for (i = 0; i < rig->state.rows * rig->state.cols; i++)
		put(rig->fd, i % 7 == 1 ? "\1" : i % 7 == 2 ? "▃" : format("%c", 'a' + i % 26));
	rig_set(rig, TEXTLCD_SET_SHIFT, -1);
	rig_place(rig, rig->state.rows - 1, 2);
}

/*
 * A 4-bit bus can enter 4-bit mode only with DB3 pulled up, which means two lines.
 * Documentation/recovery.md says why one-line glass gets that for an instruction.
 */
static bool may_blip(const struct lcdsim_state *state)
{
	return !state->chip[0].eight_bit && state->picture.duty[0] != 16 &&
	       state->picture.duty[0] != 9 && state->picture.duty[0] != 18;
}

ON_EACH_RIG(healthy)
EVERY_SIZE(healthy);
EACH(healthy, busy_flag);
EACH(healthy, ws_western);
EACH(healthy, pack_mjkdz);
EACH(healthy, sd1602x);
EACH(healthy, pcf_icons);

TEST_F(healthy, panel_shows_nothing_of_a_refresh)
{
	const struct lcdsim_moment *moments;
	size_t count;

	fill(RIG);
	rig_do(RIG, "zero");
	rig_do(RIG, "watch");
	rig_refresh(RIG);
	count = rig_history(RIG, &moments);

	EXPECT_LT(RIG->state.rows * RIG->state.cols, COUNTS.instructions);
	EXPECT_EQ(0, COUNTS.clears + COUNTS.resets);
	ASSERT_EQ(may_blip(&RIG->state) ? 3 : 1, count);
	if (count > 1) {
		EXPECT_GT(DUTY_BLIP_MAX_NS, moments[2].ns - moments[1].ns);
		EXPECT_EQ(0, memcmp(&moments[0].picture, &moments[2].picture,
				    sizeof(moments->picture)));
	}
}

ON_EACH_RIG(cursor)
EACH(cursor, gpio);
EACH(cursor, wide_16x1_linear);
EACH(cursor, size_40x4);
EACH(cursor, pack_20x4);
EACH(cursor, pcf2119);
EVERY_OTHER_CHIP(cursor);
EACH(cursor, ws_wide);

TEST_F(cursor, is_never_in_a_wrong_cell_and_only_briefly_away)
{
	static const __u8 none[LCDSIM_CELLS];
	const struct lcdsim_moment *moments;
	size_t i, count;

	fill(RIG);
	rig_set(RIG, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_LINE);
	rig_do(RIG, "watch");
	rig_refresh(RIG);
	count = rig_history(RIG, &moments);

	ASSERT_EQ(1, count % 2);
	for (i = 1; i < count; i += 2) {
		ASSERT_TRUE(same_but_cursor(moments[i].picture, &moments->picture));
		ASSERT_EQ(0, memcmp(none, moments[i].picture.cursor, sizeof(none)));
		ASSERT_EQ(0, memcmp(&moments[i + 1].picture, &moments->picture,
				    sizeof(moments->picture)));
		ASSERT_GT(CURSOR_AWAY_MAX_NS, moments[i + 1].ns - moments[i].ns);
	}
}

/* What the test has asked for, kept by the test */
struct wishes {
	char cell[LCDSIM_CELLS];	/* a letter, a glyph's number, or '_' for "▂" */
	__u8 dots[USER_GLYPHS][8];
	unsigned int cursor, style, light, contrast;
};

static void wish_text(struct rig *rig, struct wishes *w)
{
	unsigned int cols = rig->state.cols, row = rand() % rig->state.rows, col = rand() % cols;
	unsigned int i, width = 1 + rand() % (cols - col);
	char text[256], *end = text, *cell;

	for (i = 0; i < width; i++) {
		cell = &w->cell[row * cols + col + i];
		*cell = rand() % 4 ? 'a' + rand() % 26 : rand() % 2 ? '_' : 1 + rand() % 3;
		end = stpcpy(end, *cell == '_' ? "▂" : (char []){ *cell, 0 });
	}
	put_field(rig->fd, row, col, width, text);
}

static void wish_glyph(struct rig *rig, struct wishes *w, unsigned int slot)
{
	struct textlcd_glyph glyph = { slot };
	unsigned int row;

	for (row = 0; row < 8; row++)
		glyph.dots[row] = rand() % 32;
	memcpy(w->dots[slot], glyph.dots, 8);
	try_ioctl(rig->fd, TEXTLCD_SET_GLYPH, &glyph);
}

/* From one end of the range to the other, in steps of the controller's register */
static void wish_contrast(struct rig *rig, struct wishes *w)
{
	bool st7032 = !strcmp(rig->driver, "textlcd-st7032");
	unsigned int least = st7032 ? 0 : 27, most = st7032 ? 63 : 39;

	if (rig_set(rig, TEXTLCD_SET_CONTRAST, w->contrast == most ? 0 : 100) != -EOPNOTSUPP)
		w->contrast = w->contrast == most ? least : most;
}

/* Errors are not looked at: the screen must keep the change all the same. */
static void wish(struct rig *rig, struct wishes *w)
{
	unsigned int cols = rig->state.cols;

	switch (rand() % 8) {
	case 0:
		wish_glyph(rig, w, rand() % USER_GLYPHS);
		break;
	case 1:
		w->cursor = rand() % (rig->state.rows * cols);
		w->style = rand() % 4 ? 0 : 1 + rand() % 3;
		rig_place(rig, w->cursor / cols, w->cursor % cols);
		rig_set(rig, TEXTLCD_SET_CURSOR_STYLE, w->style);
		break;
	case 2:
		if (rig_set(rig, TEXTLCD_SET_BACKLIGHT, w->light ? 0 : 100) != -EOPNOTSUPP)
			w->light = w->light ? 0 : 100;
		wish_contrast(rig, w);
		break;
	default:
		wish_text(rig, w);
	}
}

static bool cell_is_right(const struct lcdsim_state *state, const struct wishes *w, unsigned int i)
{
	static const __u8 low_bar[8] = { [6] = 31, [7] = 31 };
	const struct lcdsim_picture *picture = &state->picture;

	if (picture->cursor[i] != (i == w->cursor ? w->style : 0))
		return false;
	if (w->cell[i] >= USER_GLYPHS && w->cell[i] != '_')
		return picture->cell[i] < 256 &&
		       rom_char(state->rom, picture->cell[i]) == w->cell[i];

	return picture->cell[i] == LCDSIM_DRAWN &&
	       !memcmp(picture->dots[i], w->cell[i] == '_' ? low_bar : w->dots[(int)w->cell[i]], 8);
}

/* The registers that no wish changes */
static struct lcdsim_regs fixed_modes(struct lcdsim_regs r)
{
	memset(&r, 0, offsetof(struct lcdsim_regs, shift));
	r.cursor = 0;
	r.blink = 0;
	r.va = 0;
	r.vb = 0;
	/* An ST7032 shows no icons while they are off. */
	memset(r.icon_ram, 0, sizeof(r.icon_ram));

	return r;
}

/* 0.6 of a PCF2119's 4.0, 4.4 and 5.0 V, in its steps */
static unsigned int icon_vlcd(unsigned int va)
{
	return va == 27 ? 7 : va == 39 ? 14 : 10;
}

/* Names what is wrong, or gives "". */
static const char *wrong(struct rig *rig, const struct wishes *w, struct lcdsim_regs good)
{
	const struct lcdsim_state *state = rig_look(rig);
	struct lcdsim_regs modes;
	unsigned int i;

	for (i = 0; i < state->rows * state->cols; i++)
		if (!cell_is_right(state, w, i))
			return format("cell %u of %s", i, rig_text(rig));

	for (i = 0; i < state->chips; i++) {
		modes = fixed_modes(state->chip[i]);
		if (memcmp(&modes, &good, sizeof(good)) ||
		    (strstr(rig->driver, "pcf2119") && state->chip[i].vb != icon_vlcd(w->contrast)))
			return "modes";
		if (memcmp(state->chip[i].cgram, w->dots, sizeof(w->dots)))
			return "CGRAM";
	}

	if (state->picture.light != w->light || state->picture.contrast != w->contrast)
		return "light or contrast";

	return state->violation;
}

FIXTURE_VARIANT(faults) {
	const char *rig;
	unsigned int count;
};

RIG_FIXTURE(faults, rig_start(&self->rig, variant->rig))

#define FAULTS_ON(rig, count)	FIXTURE_VARIANT_ADD(faults, rig) { #rig, count }

FAULTS_ON(gpio, FAULTS);
FAULTS_ON(backpack, FAULTS);
FAULTS_ON(pcf2119, FAULTS);
FAULTS_ON(wide_16x2, FAULTS / 10);
FAULTS_ON(size_16x1_linear, FAULTS / 10);
FAULTS_ON(busy_flag, FAULTS / 10);
FAULTS_ON(pack_40x4, FAULTS / 20);
FAULTS_ON(pcf_16x1, FAULTS / 10);
FAULTS_ON(grove, FAULTS / 10);
FAULTS_ON(aip_400k, FAULTS / 20);
FAULTS_ON(st7032, FAULTS / 10);
FAULTS_ON(ws0010, FAULTS / 10);
FAULTS_ON(ws_wide, FAULTS / 20);
FAULTS_ON(ws_pack, FAULTS / 20);
FAULTS_ON(adafruit, FAULTS / 20);
FAULTS_ON(plate, FAULTS / 10);

TEST_F_TIMEOUT(faults, are_gone_after_one_refresh, 10 * LONG_TEST)
{
	static const char * const kinds[] = {
		"pulse", "lose", "flip", "instruction", "dip", "nak"
	};
	struct lcdsim_regs good = fixed_modes(rig_look(RIG)->chip[0]);
	struct wishes w = { .light = RIG->state.picture.light, .contrast = RIG->state.chip->va };
	unsigned int choices = ARRAY_SIZE(kinds) - !!strcmp(RIG->bus, "i2c");
	unsigned int seed, seeds, i, spoilt = 0;

	memset(w.cell, ' ', sizeof(w.cell));
	for (i = 0; i < USER_GLYPHS; i++)
		wish_glyph(RIG, &w, i);
	rig_set_attribute(RIG, "refresh_ms", "0");

	seeds = SEEDS(WIDE ? FAULTS : variant->count) / STRIDE;
	for (seed = 0; seed < seeds || seed < choices; seed++) {
		srand(seed);
		rig_do(RIG, "fault %s %u %u", kinds[seed % choices], rand() % 24, rand() % 256);
		while (rig_look(RIG)->fault_armed)
			wish(RIG, &w);
		if (rand() % 2)
			wish(RIG, &w);

		/* The driver cannot have known of the fault until now. */
		rig_do(RIG, "forgive");
		spoilt += !!*wrong(RIG, &w, good);
		rig_let_start(RIG);
		rig_refresh(RIG);
		ASSERT_STREQ("", wrong(RIG, &w, good)) TH_LOG("seed %u", seed);
	}

	/* Faults that did no harm would prove nothing. */
	EXPECT_LE(seed / 2, spoilt);
}

TEST_HARNESS_MAIN
