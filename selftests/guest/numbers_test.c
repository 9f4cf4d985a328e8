// SPDX-License-Identifier: GPL-2.0-only
/*
 * The glass shows no number that lcdctl was not given, and keeps no old one
 */
#include "fixtures/suite.h"

#include <ctype.h>

#define MARK_DOTS	"..... ..... ..... ..... ..... ..... #.#.# ....."
#define MOST		4

static char given[MOST][64];

static const char *pick(const char * const *words, unsigned int count)
{
	return words[rand() % count];
}

#define PICK(...)	pick((const char *[]){ __VA_ARGS__ }, \
			     ARRAY_SIZE(((const char *[]){ __VA_ARGS__ })))

static const char *random_number(void)
{
	switch (rand() % 6) {
	case 0:
		return format("%d.%d", rand() % 2000, rand() % 1000);
	case 1:
		return format("192.168.%d.%d", rand() % 256, rand() % 256);
	case 2:
		return format("%d:%02d:%02d", rand() % 24, rand() % 60, rand() % 60);
	case 3:
		return format("%d,%03d", 1 + rand() % 999, rand() % 1000);
	default:
		return format("%d", rand() >> rand() % 30);
	}
}

static const char *random_text(void)
{
	static char text[256];
	char *end = text;
	int i;

	for (i = 0; i < MOST; i++) {
		strcpy(given[i], i && rand() % 2 ? "" : random_number());
		if (*given[i])
			end += sprintf(end, "%s%s%s ",
				       PICK("", "T=", "speed ", "חום ", "\033[1m"),
				       given[i], PICK("x", "%", " kB", " מים", "\033[0m;"));
	}

	return text;
}

static void feed(const char *words, const char *input)
{
	FILE *pipe = popen(format("exec lcdctl %s 2>/dev/null", words), "w");

	fputs(input, pipe);
	pclose(pipe);
}

/* A byte for each cell, with '~' for the mark, and @between after each row */
static const char *glass(struct rig *rig, const char *between)
{
	static char text[2 * LCDSIM_CELLS];
	unsigned int row, col;
	char *end = text;
	const char *cell;

	for (row = 0; row < rig->state.rows; row++, end = stpcpy(end, between)) {
		for (col = 0; col < rig->state.cols; col++) {
			cell = rig_dots(rig, row, col);
			*end++ = !strcmp(cell, MARK_DOTS) ? '~' : strlen(cell) == 1 ? *cell : '?';
		}
	}

	return text;
}

static bool was_given(const char *number, size_t len)
{
	const char *point;
	int i;

	for (i = 0; i < MOST; i++) {
		point = strchr(given[i], '.');
		if (!strncmp(given[i], number, len) &&
		    (!given[i][len] ||
		     (point && !strchr(point + 1, '.') && point <= given[i] + len)))
			return true;
	}

	return false;
}

/* Returns the first that is neither right nor marked, or "". Counts those that are marked. */
static const char *wrong_number(const char *text, unsigned int *marked)
{
	const char *at, *start;
	size_t len;

	for (at = text; *at; at += len ?: 1) {
		len = isdigit(*at) ? strspn(at, "0123456789.,:") : 0;
		if (!len)
			continue;
		for (start = at; start > text && strchr(".,:", start[-1]);)
			start--;
		if (at[len] == '~' || (start > text && start[-1] == '~'))
			++*marked;
		else if (!was_given(at, len))
			return format("%.*s in '%s'", (int)len, at, text);
	}

	return "";
}

ON_RIG(numbers, rom_hebrew)

TEST_F_TIMEOUT(numbers, that_are_cut_are_marked, LONG_TEST)
{
	unsigned int seed, marked = 0;
	const char *align, *between;
	char words[128], text[256];

	for (seed = 0; seed < (WIDE ? 5000 : 300); seed++) {
		srand(seed);
		strcpy(text, random_text());
		align = PICK("left", "center", "right");
		between = "|";

		switch (seed % 6) {
		case 0:
			sprintf(words, "print --align %s", align);
			break;
		case 1:
			/* A number may go on in the next row; that is checked left to right. */
			if (strstr(text, "ם"))
				continue;
			strcpy(words, "print");
			between = "";
			break;
		case 2:
			sprintf(words, "print --row 0 --wrap --width %d --align %s",
				16 - rand() % 3, align);
			break;
		case 3:
			sprintf(words, "scroll --row 0 --width %d --count 1 --delay 1",
				1 + rand() % 16);
			break;
		default:
			sprintf(words, "print --row 1 --width %d --align %s %s",
				1 + rand() % 16, align, PICK("", "--follow"));
		}

		put_text(RIG->fd, "");
		feed(words, text);
		ASSERT_STREQ("", wrong_number(glass(RIG, between), &marked))
			TH_LOG("seed %u: lcdctl %s <<<'%s'", seed, words, text);
	}
	EXPECT_LT(seed / 10, marked);
}

TEST_F_TIMEOUT(numbers, that_are_old_never_stay, LONG_TEST)
{
	struct lcdsim_picture alone;
	char words[64], newer[64];
	unsigned int seed, i;

	for (seed = 0; seed < (WIDE ? 1000 : 45); seed++) {
		srand(seed);
		sprintf(words, "%s --follow --row 0 --width %d", PICK("big", "bar", "print"),
			1 + rand() % 16);
		strcpy(newer, words[1] == 'a' ? format("%d", rand() % 300 - 100) : random_number());

		put_text(RIG->fd, "");
		feed(words, newer);
		alone = rig_look(RIG)->picture;
		feed(words, format("50\n%s\n", newer));
		rig_look(RIG);
		for (i = 0; i < LCDSIM_CELLS; i++) {
			ASSERT_TRUE(alone.cell[i] == RIG->state.picture.cell[i] &&
				    !memcmp(alone.dots[i], RIG->state.picture.dots[i],
					    LCDSIM_DOT_ROWS))
				TH_LOG("seed %u: %s, %s", seed, words, newer);
		}
	}
}

TEST_HARNESS_MAIN
