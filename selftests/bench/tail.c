// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark of the worst moment: a small write that meets a refresh
 */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "bench.h"

#define REFRESHES	300
/* Longer than a refresh, so that a write falls into any part of one */
#define LONGEST_GAP_US	60000
#define EIGHT_GLYPHS	"ąćęłńśźż"

double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1e3 + now.tv_nsec / NS_PER_MS;
}

static void print_tail(const char *title, const char *name, const char *text)
{
	double ms, least = 1e9, most = 0;
	unsigned int writes = 0;
	struct rig rig;

	start(&rig, name);
	put(rig.fd, text);
	rig_set_attribute(&rig, "refresh_ms", "100");
	srand(1);

	while (writes % 16 || atoi(rig_attribute(&rig, "refreshes")) < REFRESHES) {
		nanosleep(&(struct timespec){ .tv_nsec = rand() % LONGEST_GAP_US * 1000 }, NULL);
		ms = now_ms();
		put(rig.fd, format("\033[2H%c", 'a' + writes % 26));
		ms = now_ms() - ms;
		if (strchr(rig_text(&rig), '|')[1] != 'a' + writes++ % 26)
			bail("the cell does not show");
		least = ms < least ? ms : least;
		most = ms > most ? ms : most;
	}
	stop(&rig);
	printf("| %s | %.1f | %.1f |\n", title, least, most);
}

void bench_tail(void)
{
	puts("\n| a one-cell write beside refreshes | shortest, ms | longest, ms |\n|---|--:|--:|");
	print_tail("20x4 on a backpack at 100 kHz", "pack_20x4", "text");
	print_tail("the same, with eight glyphs", "pack_20x4", EIGHT_GLYPHS);
	print_tail("20x4 on GPIO, with eight glyphs", "gpio_20x4", EIGHT_GLYPHS);
}
