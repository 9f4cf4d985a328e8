// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every character and emoji in Debian's unicode-data, rendered for every ROM.
 * Codes are read with the simulator's grids, so run this from selftests/.
 */
#include "kselftest_harness.h"

#include "fixtures/model.h"
#include "fixtures/rom-grid.h"
#include "fixtures/font-glyph.h"

#define DATA		"/usr/share/unicode/"
#define CHARS		0x110000
#define SHAPE_16X2	0
#define SHAPE_40X4	2
#define MAX_PARTS	20
#define DRAWN		0x200000

struct character {
	bool listed;
	bool letter;		/* of one of the promised scripts */
	bool canonical;
	int digit;		/* its value, if it is a decimal digit; else -1 */
	u32 *parts;		/* its decomposition, ending in 0; or NULL */
};

/* What the cells of one character show: a ROM's character, or DRAWN and dots */
struct shown {
	unsigned int cells;
	struct {
		u32 ch;
		u8 dots[8];
	} cell[MAX_PARTS];
};

static struct character characters[CHARS];
static u32 grid[TEXTLCD_ROM_CODES];
static struct model m;

static u32 *read_numbers(const char *text)
{
	u32 *numbers = calloc(MAX_PARTS, sizeof(*numbers));
	unsigned int count = 0;
	char *end;

	while ((numbers[count] = strtoul(text, &end, 16))) {
		text = end;
		count++;
	}

	return numbers;
}

static bool names_a_script(const char *name)
{
	return strstr(name, "LATIN ") || strstr(name, "GREEK ") || strstr(name, "CYRILLIC ") ||
	       strstr(name, "HIRAGANA ") || strstr(name, "KATAKANA ");
}

static void read_characters(void)
{
	FILE *file = fopen(DATA "UnicodeData.txt", "r");
	char line[512], *rest, *field[7];
	struct character *c;
	int i;

	while (file && (rest = fgets(line, sizeof(line), file))) {
		for (i = 0; i < 7; i++)
			field[i] = strsep(&rest, ";");
		c = &characters[strtoul(field[0], NULL, 16)];
		c->listed = strcmp(field[2], "Cs") && strcmp(field[2], "Cc");
		c->letter = field[2][0] == 'L' && names_a_script(field[1]);
		c->digit = strcmp(field[2], "Nd") ? -1 : atoi(field[6]);
		c->canonical = *field[5] != '<';
		if (*field[5])
			c->parts = read_numbers(c->canonical ? field[5] :
						strchr(field[5], '>') + 1);
	}
	if (file)
		fclose(file);
}

static size_t encode(const u32 *chars, u8 *text)
{
	size_t len = 0;

	for (; *chars; chars++)
		len += textlcd_utf8_encode(*chars, (char *)text + len);

	return len;
}

static struct shown show(const u32 *chars)
{
	struct textlcd_screen *s = &m.pages.main->screen;
	struct textlcd_field field = { .width = 4 };
	struct textlcd_geometry geo = s->geo;
	struct shown shown = {};
	struct textlcd_view view;
	u8 text[4 * MAX_PARTS];
	unsigned int i, code;

	field.len = encode(chars, text);
	shown.cells = model_field(&m, 0, &field, text);
	textlcd_screen_view(s, &view);
	geo.rows = 1;
	geo.cols = field.width;
	view.geo = &geo;
	textlcd_render(&m.frame, &view, m.settings.rom);

	for (i = 0; i < shown.cells && i < field.width; i++) {
		code = m.frame.code[i];
		shown.cell[i].ch = code < 8 ? DRAWN : grid[code];
		if (code < 8)
			memcpy(shown.cell[i].dots, m.frame.cgram + 8 * code, 8);
	}

	return shown;
}

#define SHOW(...)	show((const u32 []){ __VA_ARGS__, 0 })

static bool same(struct shown a, struct shown b)
{
	return !memcmp(&a, &b, sizeof(a));
}

/* The plain digit that a cell looks like, or -1 */
static int digit_in(const struct shown *shown, unsigned int i)
{
	int digit;

	for (digit = 0; digit < 10; digit++)
		if (shown->cell[i].ch == '0' + digit ||
		    !memcmp(shown->cell[i].dots, font_glyph('0' + digit), 8))
			return digit;

	return -1;
}

FIXTURE(rom) { };

FIXTURE_VARIANT(rom) {
	const char *rom;
	bool full;
};

#define ROM(name) \
	FIXTURE_VARIANT_ADD(rom, name##_with_slots) { #name, false }; \
	FIXTURE_VARIANT_ADD(rom, name##_without) { #name, true }

ROM(a00); ROM(a02); ROM(0b); ROM(cyrillic); ROM(hebrew); ROM(ascii);
ROM(a); ROM(d); ROM(f); ROM(i); ROM(r); ROM(s);
ROM(0d); ROM(japanese); ROM(western1); ROM(russian); ROM(western2);

FIXTURE_SETUP(rom)
{
	model_start(&m, SHAPE_16X2, 0);
	m.settings.rom = textlcd_rom_find(variant->rom, variant->rom);
	m.pages.main->screen.user_runs = variant->full ? 0xff : 0;
	ASSERT_EQ(TEXTLCD_ROM_CODES,
		  read_grid(strcmp(variant->rom, "ascii") ? variant->rom : "a00", grid));
}

FIXTURE_TEARDOWN(rom)
{
}

TEST_F_TIMEOUT(rom, only_a_decimal_digit_shows_as_a_plain_one, 300)
{
	unsigned int i, digits = 0;
	struct shown shown;
	u32 ch;

	for (ch = 1; ch < CHARS; ch++) {
		if (!characters[ch].listed)
			continue;
		shown = SHOW(ch);
		for (i = 0; i < shown.cells; i++) {
			if (digit_in(&shown, i) < 0)
				continue;
			digits++;
			ASSERT_EQ(characters[ch].digit, digit_in(&shown, i)) TH_LOG("U+%04X", ch);
		}
	}
	EXPECT_LT(20, digits);
}

static bool is_itself(u32 ch, struct shown shown)
{
	const u8 *dots = font_glyph(ch);

	if (shown.cells != 1)
		return false;
	if (shown.cell[0].ch == DRAWN)
		return dots && !memcmp(dots, shown.cell[0].dots, 8);

	return textlcd_shape(shown.cell[0].ch) == textlcd_shape(ch);
}

static u32 base_of(u32 ch)
{
	while (characters[ch].parts && characters[ch].canonical)
		ch = characters[ch].parts[0];

	return ch;
}

static bool has_mark(u32 ch, u32 mark)
{
	for (; characters[ch].parts && characters[ch].canonical; ch = characters[ch].parts[0])
		if (characters[ch].parts[1] == mark)
			return true;

	return false;
}

/* Whether @fewer is the letter @ch with only some of its marks */
static bool has_some_marks_of(u32 fewer, u32 ch)
{
	if (base_of(fewer) != base_of(ch))
		return false;

	for (; fewer != base_of(fewer); fewer = characters[fewer].parts[0])
		if (characters[fewer].parts[1] && !has_mark(ch, characters[fewer].parts[1]))
			return false;

	return true;
}

static bool keeps_some_marks(u32 ch, struct shown shown)
{
	u32 fewer;

	for (fewer = 0xc0; fewer < 0x2000; fewer++)
		if (has_some_marks_of(fewer, ch) && is_itself(fewer, shown))
			return true;

	/* A ROM with Russian capitals alone keeps the breve at the cost of the case. */
	return ch == U'й' && is_itself(U'Й', shown);
}

static bool is_voiced(u32 ch)
{
	return has_mark(ch, 0x3099) || has_mark(ch, 0x309a);
}

TEST_F_TIMEOUT(rom, a_letter_with_marks_shows_as_itself_or_its_base, 300)
{
	unsigned int letters = 0;
	struct shown shown;
	u32 ch;

	for (ch = 1; ch < CHARS; ch++) {
		if (!characters[ch].letter || base_of(ch) == ch || is_voiced(ch))
			continue;
		letters++;
		shown = SHOW(ch);
		ASSERT_NE('?', shown.cell[0].ch) TH_LOG("U+%04X", ch);
		ASSERT_TRUE(is_itself(ch, shown) || same(shown, SHOW(base_of(ch))) ||
			    keeps_some_marks(ch, shown)) TH_LOG("U+%04X", ch);

		/* Typed as a letter and its accents, it looks the same. */
		if (characters[ch].parts[1]) {
			ASSERT_TRUE(same(shown, show(characters[ch].parts))) TH_LOG("U+%04X", ch);
		}
	}
	EXPECT_LT(750, letters);
}

TEST_F(rom, kana_keep_their_voicing)
{
	struct shown shown, voiced = SHOW(U'ガ'), half_voiced = SHOW(U'パ');
	unsigned int kana = 0;
	u32 ch;

	ASSERT_NE(0, memcmp(&voiced.cell[1], &half_voiced.cell[1], sizeof(*shown.cell)));
	for (ch = 1; ch < CHARS; ch++) {
		if (!characters[ch].letter || !is_voiced(ch))
			continue;
		kana++;
		shown = SHOW(ch);
		ASSERT_EQ(2, shown.cells) TH_LOG("U+%04X", ch);
		ASSERT_TRUE(same(shown, show(characters[ch].parts)));
		ASSERT_TRUE(shown.cell[1].ch != ' ' && shown.cell[1].ch != '?');
		if (!variant->full || !strcmp(variant->rom, "a00")) {
			ASSERT_NE('?', shown.cell[0].ch) TH_LOG("U+%04X", ch);
		}
	}
	EXPECT_LT(50, kana);
}

/* Ligatures, and raised, lowered, wide and narrow letters */
TEST_F(rom, a_letter_in_another_form_shows_as_itself_or_as_what_it_stands_for)
{
	/* The font draws these in one cell. The last is an accent by itself. */
	static const u32 one_cell[] = { U'Ĳ', U'ĳ', U'Ŀ', U'ŀ', U'ŉ', 0x37a };
	unsigned int i, letters = 0;
	const struct character *c;
	struct shown shown;
	u32 ch;

	for (ch = 1; ch < CHARS; ch++) {
		c = &characters[ch];
		for (i = 0; i < ARRAY_SIZE(one_cell) && one_cell[i] != ch; i++)
			;
		if (!c->letter || !c->parts || c->canonical || i < ARRAY_SIZE(one_cell))
			continue;
		letters++;
		shown = SHOW(ch);
		ASSERT_TRUE(is_itself(ch, shown) || same(shown, show(c->parts)))
			TH_LOG("U+%04X", ch);
	}
	EXPECT_LT(200, letters);
}

static unsigned int cells_in_running_text(const u8 *text, size_t len)
{
	struct textlcd_screen *s = &m.pages.main->screen;
	size_t i;

	textlcd_screen_place(s, 0, 0);
	for (i = 0; i < len; i++)
		textlcd_parse(&m.file[0], text + i, 1);

	return s->pos.col;
}

TEST(an_emoji_sequence_takes_one_cell_and_a_flag_two_letters)
{
	FILE *file = fopen(DATA "emoji/emoji-test.txt", "r");
	unsigned int cells, sequences = 0;
	u8 text[8 * MAX_PARTS];
	char line[512];
	size_t len, fit;
	u32 *chars;

	ASSERT_NE(NULL, file);
	ASSERT_EQ(TEXTLCD_ROM_CODES, read_grid("a00", grid));
	model_start(&m, SHAPE_40X4, 0);
	while (fgets(line, sizeof(line), file)) {
		if (!isxdigit(*line))
			continue;
		sequences++;
		chars = read_numbers(line);
		cells = chars[0] >= 0x1f1e6 && chars[0] <= 0x1f1ff ? 2 : 1;
		ASSERT_EQ(cells, show(chars).cells) TH_LOG("%s", line);
		if (cells == 2) {
			ASSERT_TRUE(same(show(chars), SHOW(chars[0] - 0x1f1e6 + 'A',
							   chars[1] - 0x1f1e6 + 'A')));
		}

		/* It leaves the next one alone, and is not parted from any of its bytes. */
		len = encode(chars, text);
		fit = len + encode((const u32 []){ U'☀', 0 }, text + len);
		ASSERT_EQ(cells + 1, cells_in_running_text(text, fit)) TH_LOG("%s", line);
		ASSERT_EQ(cells, textlcd_measure(text, &fit, cells));
		ASSERT_EQ(len, fit);
		free(chars);
	}
	fclose(file);
	EXPECT_LT(4000, sequences);
}

int main(int argc, char **argv)
{
	read_characters();

	return test_harness_run(argc, argv);
}
