// SPDX-License-Identifier: GPL-2.0-only
/*
 * What lcdctl and lcdwire share: errors, options, small files, signals and a pattern
 */
#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "cli.h"

static sigset_t stop_signals;

/* A message quotes what the user gave, and must stay one line whatever that was. */
static __printf(1, 0) void say(const char *fmt, va_list args)
{
	char message[PROBLEM_MAX], *p;

	vsnprintf(message, sizeof(message), fmt, args);
	for (p = message; *p; p++)
		if (iscntrl((unsigned char)*p))
			*p = '?';

	fflush(stdout);
	fprintf(stderr, "%s: %s\n", program_invocation_short_name, message);
}

void complain(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(fmt, args);
	va_end(args);
}

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(fmt, args);
	exit(EXIT_FAILURE);
}

void die_usage(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	say(fmt, args);
	exit(EXIT_USAGE);
}

void *must_realloc(void *old, size_t size)
{
	void *new = realloc(old, size ?: 1);

	if (!new)
		die("out of memory");

	return new;
}

int next_option(int argc, char **argv, const char *letters, const struct option *options,
		const char *command, const char *help)
{
	int option = getopt_long(argc, argv, letters, options, NULL);

	if (option == 'h') {
		fputs(help, stdout);
		exit(finish_output());
	}
	if (option == ':' || option == '?')
		die_usage("%s option '%s': see '%s --help'",
			  option == ':' ? "no value for" : "unknown", argv[optind - 1], command);

	return option;
}

static __printf(3, 0) int read_named(char *text, size_t size, const char *fmt, va_list args)
{
	char path[PATH_MAX];
	FILE *file;
	int len;

	*text = 0;
	vsnprintf(path, sizeof(path), fmt, args);
	file = fopen(path, "re");
	if (!file)
		return -1;
	len = fread(text, 1, size - 1, file);
	text[len] = 0;
	fclose(file);

	return len;
}

int read_small(void *text, size_t size, const char *path, ...)
{
	va_list args;
	int len;

	va_start(args, path);
	len = read_named(text, size, path, args);
	va_end(args);

	return len;
}

bool read_line(char *line, size_t size, const char *path, ...)
{
	va_list args;
	int len;

	va_start(args, path);
	len = read_named(line, size, path, args);
	va_end(args);
	line[strcspn(line, "\n")] = 0;

	return len >= 0;
}

bool write_small(const char *text, const char *path, ...)
{
	char name[PATH_MAX];
	va_list args;
	bool done;
	int fd;

	va_start(args, path);
	vsnprintf(name, sizeof(name), path, args);
	va_end(args);

	fd = open(name, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	done = write(fd, text, strlen(text)) == strlen(text);
	close(fd);

	return done;
}

/* Decimal, even with a leading zero as from date(1); or hexadecimal after 0x. */
long parse_number(const char *what, const char *text, long low, long high)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < low || value > high)
		die_usage("invalid %s '%s': use %ld to %ld", what, text, low, high);

	return value;
}

/* From now on, a signal to stop waits for pause_ms(). One that is ignored stays so. */
void catch_signals(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP };
	struct sigaction action;
	unsigned int i;

	sigemptyset(&stop_signals);
	for (i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&stop_signals, signals[i]);
	sigprocmask(SIG_BLOCK, &stop_signals, NULL);
}

/* Returns false if a signal says to stop. */
bool pause_ms(long ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000 };

	return sigtimedwait(&stop_signals, NULL, &time) < 0;
}

/* Catches those signals too, for a program that polls: the file is readable once one has come. */
int stop_signal_file(void)
{
	int fd;

	catch_signals();
	fd = signalfd(-1, &stop_signals, SFD_CLOEXEC);
	if (fd < 0)
		die("cannot watch for signals: %s", strerror(errno));

	return fd;
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int finish_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));

	return EXIT_SUCCESS;
}

/* The pattern that shows a wrong size: "A123456<", "B123456<", ... */
char ruler_char(unsigned int row, unsigned int col, unsigned int cols)
{
	return !col ? 'A' + row : col == cols - 1 ? '<' : '0' + col % 10;
}
