// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark of a graph that changes thirty times a second
 */
#include <stdlib.h>
#include <time.h>

#include "bench.h"

#define SPECTRUM_LINES	300
#define SPECTRUM_US	33333LL

static long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

/* Each column moves by up to @jump dots. The first, which is painted first, counts the lines. */
static void print_spectrum(const char *title, int jump)
{
	FILE *pipe = popen("exec lcdctl graph --min 0 --max 32 --follow", "w");
	long long longest = 0, start_us = now_us(), before;
	int line, col, level[20] = {}, frames = 0;
	struct lcdsim_picture last = {};
	struct rig rig;

	rig_find(&rig, "pack_20x4");
	srand(1);
	for (line = 0; line < SPECTRUM_LINES; line++) {
		fprintf(pipe, "%d;", line % 2 ? 32 : 24);
		for (col = 1; col < 20; col++) {
			level[col] = abs(level[col] + rand() % (2 * jump + 1) - jump) % 33;
			fprintf(pipe, "%d;", level[col]);
		}
		before = now_us();
		fputs("\n", pipe);
		fflush(pipe);
		longest = now_us() - before > longest ? now_us() - before : longest;

		while (now_us() < start_us + (line + 1) * SPECTRUM_US) {
			sleep_ms(1);
			frames += rig_look(&rig)->picture.cell[0] != last.cell[0];
			last = rig.state.picture;
		}
	}
	if (pclose(pipe))
		bail("lcdctl graph has failed");
	printf("| %s | %.0f | %.2f |\n", title, frames * 1e6 / (SPECTRUM_LINES * SPECTRUM_US),
	       longest / 1000.0);
}

void bench_spectrum(void)
{
	struct rig rig;

	puts("\n| a 20x4 spectrum, 30 lines a second | frames a second on the glass | longest write, ms |");
	puts("|---|--:|--:|");
	start(&rig, "pack_20x4");
	print_spectrum("each column moves by up to 4 dots", 4);
	print_spectrum("each jumps anywhere", 32);
	stop(&rig);
}
