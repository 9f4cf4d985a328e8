// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark of what runs all day: marquees in several languages, and the status page
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../driver/textlcd.h"
#include "bench.h"

#define STEP_MS		300
#define STEPS		100
#define COLS		20
#define ROWS		4

#define UPDATE_MS	5000
#define UPDATES		10

#define VIETNAMESE	"Những người bạn cũ gặp lại nhau ở Huế " \
			"để nghe tiếng mưa rơi trên sông"
#define RUSSIAN		"Южный ветер принёс дождь, " \
			"и щенок бежит по лужам через двор к дому"
#define JAPANESE	"今日の東京は晴れです。 明日は雨が降るでしょう。 " \
			"傘を忘れずに。 ニュースの時間です。"

/* Each is longer than the row, and a row starts at its own word. */
static const char * const texts[][2] = {
	{ "ASCII", SONG },
	{ "Vietnamese", VIETNAMESE },
	{ "Russian", RUSSIAN },
	{ "Japanese", JAPANESE },
	{ "stacked accents, no two cells alike" },
};

/* Letters that have several stand-ins in the font, each with two more accents */
const char *stacked_accents(unsigned int n)
{
	static const unsigned int letters[] = {
		0x1ea5, 0x1eb1, 0x1ec3, 0x1ed7, 0x1ee3, 0x1ee9, 0x1ea6, 0x1eb6, 0x1ec4, 0x1ed0,
		0x1edc, 0x1eec, 0x1f82, 0x1fa5, 0x01d8, 0x1e4d, 0x0390,
	};
	static const unsigned int accents[] = { 0x300, 0x301, 0x303, 0x309, 0x323, 0x304, 0x308 };
	static char text[16];
	char *end = stpcpy(text, utf8(letters[n % 17]));

	end = stpcpy(end, utf8(accents[n % 7]));
	stpcpy(end, utf8(accents[n / 119 % 7]));

	return text;
}

static const char *worst_text(unsigned int row)
{
	static char text[TEXTLCD_ATOMIC_WRITE];
	char *end = text;
	unsigned int i;

	for (i = 200 * row; i < 200 * (row + 1); i++)
		end = stpcpy(end, stacked_accents(i));

	return text;
}

static const char *row_text(const char *text, unsigned int row)
{
	const char *start = text;
	unsigned int i;

	if (!text)
		return worst_text(row);

	for (i = 0; i < row; i++)
		start = strchr(start, ' ') + 1;

	return format("%s %.*s", start, (int)(start - text), text);
}

static double cpu_ms_during(struct rig *rig, unsigned int ms)
{
	__u64 before;

	rig_do(rig, "zero");
	before = rig_look(rig)->cpu_ns;
	sleep_ms(ms);

	return (rig_look(rig)->cpu_ns - before) / NS_PER_MS;
}

/* The four start together, and so move in one paint. */
static double step_ms(struct rig *rig, int fd, const char *text, double idle_ms)
{
	struct textlcd_marquee marquee = { .width = COLS, .step_ms = STEP_MS };
	char before[TEXTLCD_ATOMIC_WRITE] = "", after[TEXTLCD_ATOMIC_WRITE] = "";
	double ms;

	/* While its page is hidden, no marquee moves. */
	if (set_page(fd, -1, 4000, 0))
		bail("cannot hide the page");
	for (; marquee.row < ROWS; marquee.row++) {
		marquee.text = (uintptr_t)row_text(text, marquee.row);
		marquee.len = strlen((char *)(uintptr_t)marquee.text);
		if (try_ioctl(fd, TEXTLCD_SET_MARQUEE, &marquee))
			bail("cannot set a marquee");
	}
	set_page(fd, 1, 4000, 0);

	sleep_ms(1650);
	pread(fd, before, sizeof(before) - 1, 0);
	ms = cpu_ms_during(rig, STEPS * STEP_MS);
	if (pread(fd, after, sizeof(after) - 1, 0) <= 0 || !strcmp(before, after))
		bail("the marquees have not moved");
	put_text(fd, "");

	return (ms - idle_ms) / STEPS;
}

static int open_page(const char *path)
{
	int main = open(path, O_WRONLY), fd = open(path, O_RDWR);

	put(main, "main");
	close(main);
	if (select_page(fd, "moving", TEXTLCD_SELECT_PRIVATE))
		bail("cannot make a page");

	return fd;
}

/* A virtual panel does all that a real one does, but the sending. */
static void bench_languages(void)
{
	double idle, sent, unsent, ascii = 0;
	int virtual, real;
	struct rig rig;
	unsigned int i;

	if (system("rmmod textlcd && insmod /modules/*textlcd.ko virtual=20x4") ||
	    put_file("/sys/class/textlcd/lcd0/refresh_ms", "0"))
		bail("cannot make a virtual panel");
	start(&rig, "pack_20x4");
	virtual = open_page("/dev/lcd0");
	real = open_page("/dev/lcd1");
	idle = cpu_ms_during(&rig, STEPS * STEP_MS);

	puts("\n| a step of four marquees | CPU without the sending, ms | against ASCII | bytes to a backpack | CPU with them, ms |");
	puts("|---|--:|--:|--:|--:|");
	for (i = 0; i < sizeof(texts) / sizeof(*texts); i++) {
		unsent = step_ms(&rig, virtual, texts[i][1], idle);
		ascii = ascii ?: unsent;
		sent = step_ms(&rig, real, texts[i][1], idle);
		printf("| %s | %.3f | %.2fx | %llu | %.3f |\n", texts[i][0], unsent, unsent / ascii,
		       rig.state.counts.written / STEPS, sent);
	}
	close(virtual);
	close(real);
	stop(&rig);
}

static void bench_status(void)
{
	struct rig rig;
	double idle, ms;
	pid_t pid;

	if (system("ip link set lo up && ip address add 192.0.2.7/24 dev lo"))
		bail("cannot set an address");
	start(&rig, "pack_20x4");
	idle = cpu_ms_during(&rig, UPDATES * UPDATE_MS);

	pid = fork();
	if (!pid)
		_exit(execlp("textlcd-status", "textlcd-status", NULL));
	sleep_ms(UPDATE_MS / 2);
	ms = cpu_ms_during(&rig, UPDATES * UPDATE_MS);
	if (!strstr(rig_text(&rig), "192.0.2.7"))
		bail("the status page does not show");
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
	stop(&rig);

	printf("\n| | CPU, ms |\n|---|--:|\n| an update of the status page | %.2f |\n",
	       (ms - idle) / UPDATES);
}

void bench_all_day(void)
{
	bench_status();
	bench_languages();
}
