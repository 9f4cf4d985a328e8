// SPDX-License-Identifier: GPL-2.0-only
/*
 * What users of pages can rely on, over seeded runs that mix writes, clears, keys, notices,
 * tags, marquees, readers and the timer. Each run is judged by the glass's history.
 *
 * A page fills its top row with its own digit, and has a marquee of the alphabet below.
 */
#include "fixtures/suite.h"

#include <poll.h>
#include <signal.h>
#include <time.h>

#define MS		1000000LL
#define TICK_MS		100
#define TICKS		300
#define MOST_PAGES	4
#define STEP_MS		300
#define PAUSE_MS	1200
#define LOOP		TITLE "   "

/* A picture that lasts longer is no part of a paint. */
#define FRAME_NS	(10 * MS)

#define CLEARS		1
#define KEYS		2
#define READER		4

/* From @ms on, the glass had a page's digit or the like, and a letter of its marquee. */
struct scene {
	int ms;
	char owner, letter;
};

struct run {
	unsigned int seed, pages, hold_ms;
	int page[MOST_PAGES], alarm;
	bool blank[MOST_PAGES];
	/* A key was pressed in this tick; a page was blank in it or at its start. */
	bool key[TICKS + 1], gap[TICKS + 1];
	struct scene scene[4 * TICKS];
	unsigned int scenes;
	struct lcdsim_moment last;
	__u64 start_ns;
};

static void fill(struct run *r, unsigned int n)
{
	char row[17] = "";

	put_field(r->page[n], 0, 0, 16, memset(row, '0' + n, 16));
	put_marquee(r->page[n], 1, STEP_MS, TITLE);
	r->blank[n] = false;
}

static void act(struct run *r, unsigned int tick, unsigned int with)
{
	unsigned int n, where = rand() % 3, what = rand() % 60, pick = rand() % r->pages;

	for (n = 0; n < r->pages; n++) {
		r->gap[tick] |= r->blank[n];
		if (r->blank[n])
			fill(r, n);
	}

	if (what < 6) {
		fill(r, pick);
	} else if (what < 12 && (with & CLEARS)) {
		put(r->page[pick], "\033[H\033[2J");
		r->blank[pick] = true;
		r->gap[tick] = true;
		if (where)
			fill(r, pick);
	} else if (what == 12 && (with & KEYS)) {
		r->key[tick] = !try_ioctl(r->page[pick], TEXTLCD_TURN, &where);
	} else if (what == 13) {
		post_notice(r->alarm, where ? "tag" : "", 0, 150 + 100 * pick, "################");
	} else if (what == 14) {
		put_text(r->alarm, "!!!!!!!!!!!!!!!!");
	} else if (what > 40) {
		put_text(r->alarm, "");
	}
}

static void note_scenes(struct run *r, struct rig *rig)
{
	const struct lcdsim_moment *moment;
	size_t count = rig_history(rig, &moment);
	const __u16 *cell = r->last.picture.cell;

	rig_do(rig, "watch");
	for (; count--; moment++) {
		if (!memcmp(cell, moment->picture.cell, sizeof(r->last.picture.cell)))
			continue;
		if (r->last.ns && moment->ns >= r->last.ns + FRAME_NS)
			r->scene[r->scenes++] = (struct scene){
				(r->last.ns - r->start_ns) / MS, cell[0], cell[16]
			};
		r->last = *moment;
	}
}

static void keep_reading(struct rig *rig)
{
	int fd = rig_open(rig, "lcd", O_RDONLY);
	char text[64];

	select_page(fd, "", TEXTLCD_SELECT_SHOWING);
	for (;; sleep_ms(37)) {
		pread(fd, text, sizeof(text), 0);
		poll(&(struct pollfd){ fd, POLLIN }, 1, 0);
	}
}

static void sleep_until(const struct timespec *start, unsigned int ms)
{
	long long ns = start->tv_nsec + ms * MS;
	struct timespec end = { start->tv_sec + ns / (1000 * MS), ns % (1000 * MS) };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

static const struct run *play(struct run *r, struct rig *rig, unsigned int seed, unsigned int with)
{
	struct timespec start;
	unsigned int n;
	pid_t reader;

	srand(seed);
	*r = (struct run){ seed, 2 + (seed + 1) % (MOST_PAGES - 1), 650 + rand() % 10 * 100 };
	rig_set_attribute(rig, "refresh_ms", "0");
	try_ioctl(rig->fd, TEXTLCD_RESET, NULL);
	r->alarm = rig_private_page(rig, 1);
	for (n = 0; n < r->pages; n++) {
		r->page[n] = rig_page(rig, format("p%u", n));
		set_page(r->page[n], 0, r->hold_ms, 0);
	}
	reader = with & READER ? fork() : -1;
	if (!reader)
		keep_reading(rig);

	clock_gettime(CLOCK_MONOTONIC, &start);
	r->start_ns = rig_look(rig)->now_ns;
	rig_do(rig, "watch");
	for (n = 0; n < r->pages; n++)
		fill(r, n);
	for (n = 1; n <= TICKS; n++) {
		sleep_until(&start, n * TICK_MS);
		note_scenes(r, rig);
		act(r, n, with);
	}

	if (reader > 0 && !kill(reader, SIGKILL))
		waitpid(reader, NULL, 0);
	close(r->alarm);
	for (n = 0; n < r->pages; n++)
		close(r->page[n]);

	return r;
}

static bool is_page(const struct scene *s)
{
	return s->owner >= '0' && s->owner < '0' + MOST_PAGES;
}

static bool any_between(const bool *ticks, int from_ms, int to_ms)
{
	for (int tick = from_ms / TICK_MS; tick <= to_ms / TICK_MS && tick <= TICKS; tick++)
		if (ticks[tick])
			return true;

	return false;
}

#define EACH_SCENE(s, r)	for (s = (r)->scene; s + 1 < (r)->scene + (r)->scenes; s++)
#define EACH_SEED(seed)		for (unsigned int seed = 0; seed < SEEDS(24); seed++)
#define SAY(r, s)		TH_LOG("seed %u, at %d ms", (r)->seed, (s)->ms)

static struct run one, other;

FIXTURE(any) {
	struct rig rig;
};

FIXTURE_SETUP(any)
{
	if (SLOW_KERNEL)
		SKIP(return, "needs paints that take no longer than the bus does");
	rigs_stop();
	rig_start(RIG, "gpio");
}

FIXTURE_TEARDOWN(any)
{
	EXPECT_EQ(0, rigs_stop());
}

TEST_F_TIMEOUT(any, timers_order_is_that_of_making, LONG_TEST)
{
	const struct scene *s, *before;
	unsigned int turns = 0;

	EACH_SEED(seed) {
		const struct run *r = play(&one, RIG, seed, CLEARS | KEYS | READER * (seed & 1));

		before = r->scene;
		EACH_SCENE(s, r) {
			if (!is_page(s))
				continue;
			if (s->owner != before->owner && !any_between(r->key, before->ms, s->ms) &&
			    !any_between(r->gap, before->ms, s->ms)) {
				ASSERT_EQ((before->owner - '0' + 1) % r->pages, s->owner - '0')
					SAY(r, s);
				turns++;
			}
			before = s;
		}
	}
	EXPECT_LT(SEEDS(24) * 3, turns);
}

/* One of them may be a turn ahead, and a blank of a tick is part of a turn. */
TEST_F_TIMEOUT(any, equal_pages_get_equal_time, LONG_TEST)
{
	const struct scene *s;
	unsigned int n;

	EACH_SEED(seed) {
		const struct run *r = play(&one, RIG, seed, CLEARS);
		int ms[MOST_PAGES] = {}, all = 0;

		EACH_SCENE(s, r) {
			if (!is_page(s))
				continue;
			ms[s->owner - '0'] += s[1].ms - s->ms;
			all += s[1].ms - s->ms;
		}

		ASSERT_LT(TICKS * TICK_MS / 2, all);
		for (n = 0; n < r->pages; n++)
			ASSERT_GT(r->hold_ms, abs(ms[n] - all / (int)r->pages))
				TH_LOG("seed %u", seed);
	}
}

static const struct scene *scene_at(const struct run *r, int ms)
{
	const struct scene *s = r->scene;

	while (s + 1 < r->scene + r->scenes && s[1].ms <= ms)
		s++;

	return s;
}

/* The clock counts whole milliseconds, so two runs may drift apart by a few. */
TEST_F_TIMEOUT(any, reader_changes_nothing_on_the_glass, LONG_TEST)
{
	const struct scene *s, *seen;

	EACH_SEED(seed) {
		const struct run *r = play(&one, RIG, seed, CLEARS | KEYS);

		play(&other, RIG, seed, CLEARS | KEYS | READER);
		ASSERT_LT(30, r->scenes);
		EACH_SCENE(s, r) {
			seen = scene_at(&other, (s->ms + s[1].ms) / 2);
			if (s[1].ms - s->ms < 90 || seen == other.scene + other.scenes - 1)
				continue;
			ASSERT_EQ(s->owner, seen->owner) SAY(r, s);
			ASSERT_EQ(s->letter, seen->letter) SAY(r, s);
		}
	}
}

static char letter_after(int ms)
{
	ms %= PAUSE_MS + (int)strlen(LOOP) * STEP_MS;

	return LOOP[ms < PAUSE_MS ? 0 : (ms - PAUSE_MS) / STEP_MS];
}

/* Each turn's first paint, a millisecond or two, is not yet time on the glass. */
TEST_F_TIMEOUT(any, marquee_has_moved_as_far_as_its_time_on_the_glass_says, LONG_TEST)
{
	const struct scene *s;

	EACH_SEED(seed) {
		const struct run *r = play(&one, RIG, seed, KEYS);
		int ms[MOST_PAGES] = {}, *own;

		ASSERT_LT(30, r->scenes);
		EACH_SCENE(s, r) {
			if (!is_page(s))
				continue;
			own = &ms[s->owner - '0'];
			ASSERT_TRUE(s->letter == letter_after(*own) ||
				    s->letter == letter_after(*own + STEP_MS / 3) ||
				    s->letter == letter_after(abs(*own - STEP_MS / 3))) SAY(r, s);
			*own += s[1].ms - s->ms;
		}
	}
}

TEST_HARNESS_MAIN
