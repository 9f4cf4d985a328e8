// SPDX-License-Identifier: GPL-2.0-only
/*
 * Five scripts share a panel for ten minutes, and the glass's history is judged
 */
#include "fixtures/suite.h"

#include <signal.h>

#define RUN_MS		(SEEDS(600) * 1000)
#define NOTICE_MS	700
#define LOOP		"Zażółć gęślą - a song"
#define LOOP_ON_GLASS	"Za◊◊◊◊ g◊◊l◊ - a song   "
#define LOOP_LOADING	"Za     g  l  - a song   "
#define GLYPHS		"\uf000\uf001\uf002\uf003\uf004\uf005\uf006\uf007"
#define MS		1000000ULL

/* Cells are written faster than this, so a picture that lasts longer is a frame. */
#define FRAME_NS	(10 * MS)

/* Eight glyphs take 30 ms on a backpack, for which the new page shows without them. */
#define LOADING_NS	(50 * MS)

/* Three other pages of 4 s, and the notices that can fall between them */
#define LONGEST_WAIT_NS	(20000 * MS)

enum owner { CLOCK, ALPHA, BETA, MUSIC, NOTICE, NOBODY };

struct judge {
	struct lcdsim_moment last;
	unsigned int frames[NOBODY + 1];
	__u64 shown_ns[NOBODY + 1], left[NOBODY + 1], longest_wait[NOBODY + 1];
	int notices, wrong_notices;
};

static void run_clock(struct rig *rig)
{
	for (int n = 0;; n++, sleep_ms(1000))
		rig_replace(rig, format("clock %d\n", n));
}

static __u8 glyph_row(enum owner owner, unsigned int slot, unsigned int row)
{
	return (owner * 11 + slot * 3 + row) % 32;
}

/* Shows all eight glyphs, and is opened anew for each update, as by lcdctl. */
static void run_script(struct rig *rig, enum owner owner, const char *name)
{
	struct textlcd_glyph glyph = {};
	int n, row, fd;

	for (n = 0;; n++, sleep_ms(1300 * owner)) {
		fd = rig_page(rig, name);
		for (glyph.slot = 0; !n && glyph.slot < 8; glyph.slot++) {
			for (row = 0; row < 8; row++)
				glyph.dots[row] = glyph_row(owner, glyph.slot, row);
			try_ioctl(fd, TEXTLCD_SET_GLYPH, &glyph);
		}
		put_text(fd, format(GLYPHS "\n%s %d", name, n));
		close(fd);
	}
}

static void run_music(struct rig *rig)
{
	int fd = rig_page(rig, "music");

	put_marquee(fd, 1, 300, LOOP);
	for (;; sleep_ms(2000)) {
		put_field(fd, 0, 0, 16, "music");
		put_marquee(fd, 1, 300, LOOP);
	}
}

/* One, two or three at a time. Ends with the number that it has sent. */
static void run_doorbell(struct rig *rig)
{
	int sent = 0, round, i;

	for (round = 0; (round + 2) * 7000 < RUN_MS; round++) {
		sleep_ms(7000);
		for (i = 0; i <= round % 3; i++)
			if (put_notice(rig->fd, NOTICE_MS, format("notice %d", sent++)))
				bail("a notice was refused");
	}
	_exit(sent);
}

/* Whether @text is @before, a number and @after. */
static bool is_numbered(const char *text, const char *before, const char *after, int *number)
{
	*number = strlen(text) > strlen(before) ? atoi(text + strlen(before)) : -1;

	return !strcmp(text, format("%s%d%s", before, *number, after));
}

static bool has_glyphs_of(const struct lcdsim_picture *picture, enum owner owner)
{
	for (int i = 0; i < 64; i++)
		if (picture->dots[i / 8][i % 8] != glyph_row(owner, i / 8, i % 8))
			return false;

	return true;
}

static bool is_music(const struct lcdsim_picture *picture, const char *text, const char *loop)
{
	int spaces = 0;

	if (strncmp(text, "music|", 6))
		return false;

	while (spaces < 16 && picture->cell[31 - spaces] == ' ')
		spaces++;

	return strstr(loop, format("%s%*s", text + 6, spaces, ""));
}

/* Whether it is one page's, if its glyphs are left out. */
static bool is_loading(struct rig *rig, struct lcdsim_picture picture)
{
	const char *text;
	int i;

	for (i = 0; i < LCDSIM_CELLS; i++)
		if (picture.cell[i] == LCDSIM_DRAWN)
			picture.cell[i] = ' ';
	text = picture_text(&rig->state, &picture);

	return is_numbered(text, "|alpha ", "", &i) || is_numbered(text, "|beta ", "", &i) ||
	       is_music(&picture, text, LOOP_LOADING LOOP_LOADING);
}

static enum owner owner_of(const struct lcdsim_picture *picture, const char *text, int *number)
{
	if (is_numbered(text, "clock ", "|", number))
		return CLOCK;
	if (is_numbered(text, "◊◊◊◊◊◊◊◊|alpha ", "", number) &&
	    has_glyphs_of(picture, ALPHA))
		return ALPHA;
	if (is_numbered(text, "◊◊◊◊◊◊◊◊|beta ", "", number) &&
	    has_glyphs_of(picture, BETA))
		return BETA;
	if (is_numbered(text, "notice ", "|", number))
		return NOTICE;

	return is_music(picture, text, LOOP_ON_GLASS LOOP_ON_GLASS) ? MUSIC : NOBODY;
}

static void judge_frame(struct judge *j, struct rig *rig, __u64 until)
{
	const char *text = picture_text(&rig->state, &j->last.picture);
	int number;
	enum owner owner = owner_of(&j->last.picture, text, &number);

	if (owner == NOBODY && until - j->last.ns < LOADING_NS && is_loading(rig, j->last.picture))
		return;

	if (owner == NOBODY)
		printf("# a frame of nobody's: %s\n", text);
	if (owner == NOTICE)
		j->wrong_notices += number != j->notices++ ||
				    until - j->last.ns < (NOTICE_MS - 150) * MS;

	if (j->frames[owner]++ && j->last.ns - j->left[owner] > j->longest_wait[owner])
		j->longest_wait[owner] = j->last.ns - j->left[owner];
	j->left[owner] = until;
	j->shown_ns[owner] += until - j->last.ns;
}

/* The history is short, so it is emptied again and again. */
static void judge_history(struct judge *j, struct rig *rig)
{
	const struct lcdsim_moment *moment;
	size_t count = rig_history(rig, &moment);

	rig_do(rig, "watch");
	for (; count--; moment++) {
		if (!memcmp(&moment->picture, &j->last.picture, sizeof(moment->picture)))
			continue;
		if (j->last.ns && moment->ns >= j->last.ns + FRAME_NS)
			judge_frame(j, rig, moment->ns);
		j->last = *moment;
	}
}

#define SPAWN(call)	(fork() ?: (call, 0))

ON_EACH_RIG(shared)
EACH(shared, gpio);
EACH(shared, backpack);

TEST_F_TIMEOUT(shared, every_frame_is_one_pages_and_nobody_is_passed_over, LONG_TEST)
{
	static struct judge j;
	pid_t scripts[NOBODY];
	enum owner owner;
	int status;
	__u64 end;

	scripts[CLOCK] = SPAWN(run_clock(RIG));
	sleep_ms(100);
	scripts[ALPHA] = SPAWN(run_script(RIG, ALPHA, "alpha"));
	scripts[BETA] = SPAWN(run_script(RIG, BETA, "beta"));
	scripts[MUSIC] = SPAWN(run_music(RIG));
	scripts[NOTICE] = SPAWN(run_doorbell(RIG));

	rig_do(RIG, "zero");
	rig_do(RIG, "watch");
	for (end = rig_look(RIG)->now_ns + RUN_MS * MS; rig_look(RIG)->now_ns < end; sleep_ms(410))
		judge_history(&j, RIG);

	for (owner = CLOCK; owner < NOTICE; owner++) {
		kill(scripts[owner], SIGKILL);
		EXPECT_LT(RUN_MS * MS / 7, j.shown_ns[owner]);
		EXPECT_GT(LONGEST_WAIT_NS, j.longest_wait[owner]);
	}
	waitpid(scripts[NOTICE], &status, 0);
	while (wait(NULL) > 0)
		;

	EXPECT_EQ(0, j.frames[NOBODY]);
	EXPECT_LT(RUN_MS / 5000, j.frames[MUSIC]);
	EXPECT_LT(RUN_MS / 7000, j.notices);
	EXPECT_EQ(WEXITSTATUS(status), j.notices);
	EXPECT_EQ(0, j.wrong_notices);
	EXPECT_EQ(0, COUNTS.reshaped);
}

TEST_HARNESS_MAIN
