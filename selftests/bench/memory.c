// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark of memory: a panel's, and a page's
 */
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define PAGES	30

/* The bytes in use in the slab caches whose names start so */
static long slab_bytes(const char *prefix)
{
	FILE *file = fopen("/proc/slabinfo", "r");
	long total = 0, objects, size;
	char line[256];

	while (fgets(line, sizeof(line), file))
		if (!strncmp(line, prefix, strlen(prefix)) &&
		    sscanf(line, "%*s %ld %*d %ld", &objects, &size) == 2)
			total += objects * size;
	fclose(file);

	return total;
}

/* Adds what is in use, or takes it away, once caches and deferred frees have drained. */
static void add_memory(int sign, long *own, long *all)
{
	int i;

	for (i = 0; i < 3; i++) {
		put_file("/proc/sys/vm/drop_caches", "2");
		sleep_ms(2000);
	}
	*own += sign * slab_bytes("kmalloc");
	*all += sign * slab_bytes("");
}

static double page_kib(struct rig *rig)
{
	long own = 0, all = 0;
	int i, fd;

	if (rig_bind(rig))
		bail("cannot bind");

	add_memory(-1, &own, &all);
	for (i = 0; i < PAGES; i++) {
		fd = rig_page(rig, format("page%d", i));
		put_text(fd, SONG);
		close(fd);
	}
	add_memory(1, &own, &all);

	return own / 1024.0 / PAGES;
}

void bench_memory(void)
{
	static const char * const panels[][2] = {
		{ "gpio", "16x2 on GPIO, with a backlight" },
		{ "pack_40x4", "40x4 on a backpack" },
		{ "sd1602x", "PCF2119" },
	};
	unsigned int i, round;
	struct rig rig;
	long own, all;

	puts("\n| panel | allocated, KiB | with the kernel's sysfs and /dev nodes | one more page |\n|---|--:|--:|--:|");
	for (i = 0; i < sizeof(panels) / sizeof(*panels); i++) {
		rig_power(&rig, panels[i][0]);
		/* The first rounds also fill the kernel's caches. */
		for (round = 0; round < 3; round++) {
			own = 0;
			all = 0;
			add_memory(-1, &own, &all);
			if (rig_bind(&rig))
				bail("cannot bind");
			close(rig.fd);
			add_memory(1, &own, &all);
			rig_unbind(&rig);
		}
		printf("| %s | %.1f | %.1f | %.1f |\n", panels[i][1], own / 1024.0, all / 1024.0,
		       page_kib(&rig));
		stop(&rig);
	}
}
