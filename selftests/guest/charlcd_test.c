// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/charlcdN against the real in-tree driver. Documentation/in-tree.md lists
 * the deliberate differences: the streams avoid those, and each has a test here.
 */
#include "fixtures/suite.h"

#define STREAMS		1000
#define STREAM_STEPS	12

/* The same glass under both drivers */
struct pair {
	struct rig *ours;
	struct rig theirs;
	int fd;
};

/* A stream in the making, and the in-tree driver's idea of the cursor after it */
struct stream {
	char bytes[STREAM_STEPS * 40];
	size_t len;
	int cols, rows;
	int x, y;
	bool printed_to_end;	/* x is the width, and the glass's cursor one before */
	bool one_line;
};

static void start_pair(struct pair *pair, struct rig *ours, const char *our_name,
		       const char *their_name)
{
	pair->ours = ours;
	rig_start(ours, our_name);
	rig_set_attribute(ours, "refresh_ms", "0");

	/*
	 * The in-tree driver waits one jiffy for Clear Display, which on a busy host
	 * can be next to nothing. Its panel is the yardstick here, so make that fast.
	 */
	rig_power(&pair->theirs, their_name);
	rig_do(&pair->theirs, "set osc=10000000");
	sleep_ms(50);
	if (rig_bind(&pair->theirs))
		bail("the in-tree driver does not bind");

	pair->fd = rig_open(ours, "charlcd", O_WRONLY | O_CREAT | O_TRUNC);
}

static void put_both(struct pair *pair, const char *text)
{
	put(pair->fd, text);
	put(pair->theirs.fd, text);
}

static void add(struct stream *s, const char *text)
{
	s->len = stpcpy(s->bytes + s->len, text) - s->bytes;
}

static void moved(struct stream *s, int x, int y)
{
	s->x = x;
	s->y = y;
	s->printed_to_end = false;
}

static void add_text(struct stream *s)
{
	int count = 1 + rand() % 8, byte;

	while (count--) {
		do {
			byte = rand() % 4 ? ' ' + rand() % 224 : rand() % 32;
		} while (byte && strchr("\b\n\f\r\033", byte));

		s->bytes[s->len++] = byte;
		if (s->x < s->cols)
			s->printed_to_end = ++s->x == s->cols;
	}
}

static void add_goto(struct stream *s)
{
	int x = rand() % 4 ? rand() % s->cols : rand() % 50;
	int y = s->one_line ? 0 : rand() % s->rows + rand() % 2 * 4;

	switch (rand() % 4) {
	case 0:
		add(s, format("\033[Lx%d;", x));
		y = s->y;
		break;
	case 1:
		add(s, format("\033[Ly%d;", y));
		x = s->x;
		break;
	case 2:
		add(s, format("\033[Lx%03dy%d;", x, y));
		break;
	default:
		add(s, format("\033[Lx1y%dx%d;", y, x));
	}
	moved(s, x, y);
}

static void add_glyph(struct stream *s)
{
	int slot = rand() % 9, digits = rand() % 3 ? 16 : rand() % 19;

	add(s, format("\033[LG%d", slot));
	while (digits--)
		add(s, format(rand() % 2 ? "%x" : "%X", rand() % 16));
	add(s, ";");
	if (slot < 8)
		moved(s, s->x, s->y);
}

/* On two rows, the in-tree driver loses its place going left from the end of a row. */
static void add_left(struct stream *s, bool backspace)
{
	if (s->rows == 2 && s->x == s->cols && (backspace || s->printed_to_end))
		return;

	add(s, backspace ? "\b" : "\033[Ll");
	moved(s, s->x - (s->x > 0) - (backspace && s->x > s->cols), s->y);
}

static void add_newline(struct stream *s)
{
	static const char * const aborted[] = {
		"", "", "", "\033", "\033[", "\033[Lx3", "\033[LG11f"
	};

	if (s->one_line)
		return;
	add(s, format("%s\n", aborted[rand() % ARRAY_SIZE(aborted)]));
	moved(s, 0, (s->y + 1) % s->rows);
}

static void add_rare(struct stream *s)
{
	static const char * const homes[] = { "\f", "\033[2J", "\033[H", "\033[H" };
	static const char * const broken[] = { "\033[Lx;", "\033[Lxy1;", "\033[Ly1z;" };
	int choice = rand() % 60;

	if (choice == 0) {
		add(s, "\033[LI\033[H");
		s->one_line = false;
		moved(s, 0, 0);
	} else if (choice < 15) {
		add(s, homes[rand() % ARRAY_SIZE(homes)]);
		moved(s, 0, 0);
	} else if (choice < 30) {
		add(s, broken[rand() % ARRAY_SIZE(broken)]);
	} else {
		s->one_line = choice < 40 && !s->y;
		add(s, s->one_line ? "\033[Ln" : "\033[LN");
	}
}

static void add_step(struct stream *s)
{
	static const char switches[] = "DDDdCcBb+-FfLR";
	int choice = rand() % 16;

	if (choice < 4) {
		add_text(s);
	} else if (choice < 7) {
		add(s, format("\033[L%c", switches[rand() % strlen(switches)]));
	} else if (choice < 9) {
		add_goto(s);
	} else if (choice == 9) {
		add_glyph(s);
	} else if (choice == 10) {
		add_left(s, rand() % 2);
	} else if (choice == 11) {
		add_newline(s);
	} else if (choice == 12) {
		add(s, "\033[Lr");
		if (s->x < s->cols)
			moved(s, s->x + 1, s->y);
	} else if (choice == 13) {
		add(s, "\033[Lk");
		moved(s, s->x, s->y);
	} else if (choice == 14) {
		add(s, "\r");
		moved(s, 0, s->y);
	} else {
		add_rare(s);
	}
}

static void write_in_pieces(int fd, const char *bytes, size_t len)
{
	ssize_t piece;

	for (; len; bytes += piece, len -= piece) {
		piece = write(fd, bytes, 1 + rand() % len);
		if (piece <= 0)
			bail("cannot write");
	}
}

/* Names what differs, or gives "". */
static const char *difference(struct pair *pair, bool with_cursor)
{
	const struct lcdsim_state *a = rig_look(pair->ours), *b = rig_look(&pair->theirs);
	const struct lcdsim_regs *ra = a->chip, *rb = b->chip;
	unsigned int i;

	if (memcmp(a->picture.cell, b->picture.cell, sizeof(a->picture.cell)))
		return format("'%s' for '%s'", rig_text(pair->ours), rig_text(&pair->theirs));
	if (memcmp(a->picture.dots, b->picture.dots, sizeof(a->picture.dots)))
		return "dots";
	if (with_cursor && memcmp(a->picture.cursor, b->picture.cursor, sizeof(a->picture.cursor)))
		return format("cursor %s for %s", rig_cursor(pair->ours),
			      rig_cursor(&pair->theirs));
	for (i = 0; i < 64; i++)
		if ((ra->cgram[i] ^ rb->cgram[i]) & 0x1f)
			return "CGRAM";
	if (ra->display != rb->display || ra->two_line != rb->two_line || ra->tall != rb->tall ||
	    a->picture.light != b->picture.light)
		return "modes";

	return "";
}

FIXTURE_VARIANT(both) {
	const char *ours, *theirs;
};

ON_NO_RIG(both)

FIXTURE_VARIANT_ADD(both, 16x2) { "gpio", "in_tree" };
FIXTURE_VARIANT_ADD(both, 20x4) { "gpio_20x4", "in_tree_20x4" };

TEST_F_TIMEOUT(both, drivers_make_the_same_glass_of_the_same_bytes, LONG_TEST)
{
	unsigned int seed, i;
	struct stream s = {};
	struct pair pair;

	start_pair(&pair, RIG, variant->ours, variant->theirs);
	s.cols = RIG->state.cols;
	s.rows = RIG->state.rows;
	put_both(&pair, "\033[L+");
	for (i = 0; i < 8; i++)
		put_both(&pair, format("\033[LG%u0000000000000000;", i));

	for (seed = 0; seed < SEEDS(STREAMS); seed++) {
		srand(seed);
		s.len = 0;
		for (i = 0; i < STREAM_STEPS; i++)
			add_step(&s);
		write_in_pieces(pair.fd, s.bytes, s.len);
		write_in_pieces(pair.theirs.fd, s.bytes, s.len);

		ASSERT_STREQ("", difference(&pair, s.rows > 2 || s.x < s.cols || s.printed_to_end))
			TH_LOG("seed %u", seed);
	}
}

FIXTURE_VARIANT(differs) {
	const char *bytes, *ours, *theirs;
};

ON_NO_RIG(differs)

#define DIFFERS(name, ...)	FIXTURE_VARIANT_ADD(differs, name) { __VA_ARGS__ }

DIFFERS(clear_swallows_nothing, "old\033[H\033[J\033[3Jnew", "new|", "old|");
DIFFERS(colours_swallow_nothing, "a\033[31mb", "ab|", "a|");
DIFFERS(backspace_takes_the_last_letter, "0123456789abcdef\b", "0123456789abcde|",
	"0123456789abcd f|");
DIFFERS(left_from_the_end_is_the_last_cell, "0123456789abcdef\033[Ll!", "0123456789abcde!|",
	"0123456789abcd!f|");
DIFFERS(init_forgets_the_column, "0123456789abcd\033[LIHello", "Hello|", "He|");
DIFFERS(a_row_that_is_not_there_wraps, "\033[Ly3;a", "|a", "|");

TEST_F(differs, on_purpose)
{
	struct pair pair;

	start_pair(&pair, RIG, "gpio", "in_tree");
	put_both(&pair, variant->bytes);

	EXPECT_GLASS(variant->ours);
	EXPECT_STREQ(variant->theirs, rig_text(&pair.theirs));
	rig_do(&pair.theirs, "forgive");
}

ON_NO_RIG(charlcd)

TEST_F(charlcd, the_cursor_stays_on_the_glass)
{
	struct pair pair;

	start_pair(&pair, RIG, "gpio", "in_tree");
	put_both(&pair, "\033[LC\033[Lx20;");
	EXPECT_STREQ("0 15 line", rig_cursor(RIG));
	EXPECT_STREQ("none", rig_cursor(&pair.theirs));
}

/* One-line mode has no address 0x54, so the in-tree driver writes where it should not. */
TEST_F(charlcd, one_line_mode_keeps_the_text_of_the_lower_rows)
{
	struct pair pair;

	start_pair(&pair, RIG, "gpio_20x4", "in_tree_20x4");
	put_both(&pair, "\033[Ln\033[Ly3;d\033[LN");
	EXPECT_GLASS("|||d");
	EXPECT_STREQ("write to 0x54, which is not in DDRAM", rig_look(&pair.theirs)->violation);
	rig_do(&pair.theirs, "forgive");
}

TEST_F(charlcd, a_glyph_with_junk_in_it_is_dropped)
{
	struct pair pair;

	start_pair(&pair, RIG, "gpio", "in_tree");
	put_both(&pair, "\033[L+\033[LG1000a1f1f0e040000;\1\033[LG11f-1f;");
	EXPECT_STREQ(HEART, rig_dots(RIG, 0, 0));
	EXPECT_STRNE(HEART, rig_dots(&pair.theirs, 0, 0));
}

TEST_F(charlcd, several_may_open_it_and_o_trunc_clears_nothing)
{
	int first, second;

	rig_start(RIG, "gpio");
	first = rig_open(RIG, "charlcd", O_WRONLY | O_TRUNC);
	put(first, "25\xdf");
	second = rig_open(RIG, "charlcd", O_WRONLY | O_TRUNC);
	put(second, "C");

	EXPECT_GLASS("25ﾟC|");
	EXPECT_STREQ("25\uf0dfC|", rig_read(RIG));
}

TEST_F(charlcd, ascii_is_translated_where_the_rom_has_moved_it)
{
	rig_start(RIG, "sd1602x");
	put(rig_open(RIG, "charlcd", O_WRONLY), "$5 [ok]\t\x9e\nb\033[Ln");
	EXPECT_GLASS("$5 [ok] ß|b");
}

TEST_HARNESS_MAIN
