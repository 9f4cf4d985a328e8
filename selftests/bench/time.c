// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark of what happens as time passes: marquees, and wake-ups
 */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../driver/textlcd.h"
#include "bench.h"

/* Long enough for its end not to come into view */
#define ONE_LETTER	"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"

#define STEP_MS		300
#define STEPS		50
#define TRACING		"/sys/kernel/tracing"
#define WATCH_MS	65000

/* The CPU time of the whole system while so many steps pass */
static double cpu_ms_of_steps(struct rig *rig)
{
	__u64 before;

	/* Past the pause at the start, and between two steps */
	sleep_ms(1650);
	rig_do(rig, "zero");
	before = rig_look(rig)->cpu_ns;
	sleep_ms(STEPS * STEP_MS);

	return (rig_look(rig)->cpu_ns - before) / NS_PER_MS;
}

static double step_ms(struct rig *rig, const char *text, double idle_ms)
{
	double ms = cpu_ms_of_steps(rig);

	if (!strstr(format("%s   %s", text, text), rig_text(rig) + 1) ||
	    (!strcmp(text, SONG) && rig->state.counts.instructions < STEPS * 10))
		bail("the marquee has not moved, or shows the wrong text");

	return (ms - idle_ms) / STEPS;
}

void bench_steps(void)
{
	static const char * const cases[][3] = {
		{ "gpio", ONE_LETTER, "the step alone: one letter repeated, so nothing is sent" },
		{ "pcf2119", SONG, "with 16 cells sent to a PCF2119 at 100 kHz" },
		{ "backpack", SONG, "to a backpack at 100 kHz" },
		{ "gpio", SONG, "on 4-bit GPIO" },
	};
	double idle, process, driver;
	struct rig rig;
	unsigned int i;
	pid_t pid;

	puts("\n| a marquee's step | `print --scroll`, CPU ms | `scroll`, CPU ms | share |");
	puts("|---|--:|--:|--:|");
	for (i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		start(&rig, cases[i][0]);
		idle = cpu_ms_of_steps(&rig);

		pid = fork();
		if (!pid)
			_exit(execlp("lcdctl", "lcdctl", "scroll", "--row", "1", cases[i][1],
				     NULL));
		process = step_ms(&rig, cases[i][1], idle);
		kill(pid, SIGTERM);
		waitpid(pid, NULL, 0);

		put_marquee(rig.fd, 1, STEP_MS, cases[i][1]);
		driver = step_ms(&rig, cases[i][1], idle);
		stop(&rig);
		printf("| %s | %.3f | %.3f | %.0f %% |\n", cases[i][2], driver, process,
		       100 * driver / process);
	}
}

/* How often any timer or work of the driver's has fired. A refresh is one of each kind. */
static void print_wakeups(struct rig *rig, const char *title)
{
	int timers = 0, paints = 0, before = atoi(rig_attribute(rig, "refreshes"));
	char line[512];
	FILE *trace;

	rig_set_attribute(rig, "refresh_ms", "10000");
	fclose(fopen(TRACING "/trace", "w"));
	sleep_ms(WATCH_MS);

	trace = fopen(TRACING "/trace", "r");
	while (fgets(line, sizeof(line), trace)) {
		paints += !!strstr(line, "textlcd_paint_work");
		timers += strstr(line, "textlcd_") && !strstr(line, "textlcd_paint_work");
	}
	fclose(trace);
	printf("| %s | %d | %d | %d |\n", title, atoi(rig_attribute(rig, "refreshes")) - before,
	       timers, paints);
}

void bench_wakeups(void)
{
	struct rig rig;
	int hidden;

	if (mount("tracefs", TRACING, "tracefs", 0, NULL) ||
	    put_file(TRACING "/events/workqueue/workqueue_execute_start/enable", "1") ||
	    put_file(TRACING "/events/timer/hrtimer_expire_entry/enable", "1"))
		bail("cannot trace");

	puts("\n| in 65 s | refreshes | the driver's timers fired | paints |\n|---|--:|--:|--:|");
	start(&rig, "backpack");
	put_text(rig.fd, "still");
	print_wakeups(&rig, "one still page");

	hidden = rig_page(&rig, "hidden");
	set_page(hidden, -1, 4000, 0);
	put_marquee(hidden, 1, STEP_MS, SONG);
	rig_set(&rig, TEXTLCD_SET_IDLE, 100);
	sleep_ms(200);
	print_wakeups(&rig, "the same over a marquee, with the light timed out");

	set_page(hidden, 1, 4000, 0);
	print_wakeups(&rig, "that marquee showing");
	close(hidden);
	stop(&rig);
}
