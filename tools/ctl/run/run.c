// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl run: a program with a private page as its terminal
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/wait.h>
#include <unistd.h>

#include "parts.h"
#include "run.h"

/* As in a shell */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNAL	128

/* More than a pseudo-terminal holds. What comes after that is not the ended command's. */
#define DRAIN_BYTES	(256 << 10)

/* No signal tells a running job that the shell has brought it to the foreground. */
#define FOREGROUND_MS	500

struct run {
	struct panel panel;
	struct terminal term;
	enum filter_state filter;
	bool opaque;
	pid_t child;
};

/* Carries the number of each signal to the main loop. */
static int signal_pipe[2];

static void note_signal(int number)
{
	int saved = errno;
	char byte = number;

	while (write(signal_pipe[1], &byte, 1) < 0 && errno == EINTR)
		;
	errno = saved;
}

/* A signal that is ignored, as under nohup, stays so for lcdctl and the command. */
static void watch_signals(void)
{
	static const int passed_on[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
					 SIGALRM, SIGTSTP };
	struct sigaction action = { .sa_handler = note_signal, .sa_flags = SA_RESTART }, old;
	sigset_t child;
	unsigned int i;

	if (pipe2(signal_pipe, O_CLOEXEC | O_NONBLOCK))
		die("cannot make a pipe: %s", strerror(errno));

	for (i = 0; i < ARRAY_SIZE(passed_on); i++)
		if (!sigaction(passed_on[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(passed_on[i], &action, NULL);

	sigaction(SIGCHLD, &action, NULL);
	sigemptyset(&child);
	sigaddset(&child, SIGCHLD);
	sigprocmask(SIG_UNBLOCK, &child, NULL);
}

/* If one of the three is closed, a file of ours would take its number. */
static void fill_standard_files(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0)
			die("cannot open '/dev/null': %s", strerror(errno));
}

/* /dev/charlcdN is no terminal, so if the user has named that, open its /dev/lcdN. */
static void open_as_terminal(struct panel *panel, const struct call *call)
{
	char text[ATTRIBUTE_MAX];
	unsigned int major, minor;
	struct stat st;

	panel_open(panel, device_named(call), true);
	if (sysfs_read(panel->info.number, "dev", text) &&
	    sscanf(text, "%u:%u", &major, &minor) == 2 && !fstat(panel->fd, &st) &&
	    st.st_rdev == makedev(major, minor))
		return;

	close(panel->fd);
	snprintf(text, sizeof(text), "/dev/lcd%u", panel->info.number);
	panel_open(panel, text, true);
}

/* Returns once the command runs. The child reports a failure through a pipe that exec closes. */
static void start_command(struct run *run, const struct call *call)
{
	char **argv = must_realloc(NULL, (call->args + 1) * sizeof(*argv));
	int report[2], err;

	memcpy(argv, call->arg, call->args * sizeof(*argv));
	argv[call->args] = NULL;

	run->child = pipe2(report, O_CLOEXEC) ? -1 : fork();
	if (!run->child) {
		if (terminal_attach(&run->term))
			execvp(*argv, argv);
		err = errno;
		_exit(write(report[1], &err, sizeof(err)) < 0 ? EXIT_FAILURE : EXIT_CANNOT_RUN);
	}

	err = errno;
	if (run->child > 0)
		close(report[1]);
	if (run->child < 0 || read(report[0], &err, sizeof(err)) > 0) {
		complain("cannot run '%s': %s", *argv, strerror(err));
		exit(err == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
	}
	close(report[0]);
	free(argv);
}

/* From its first text on the page shows even while blank, so a "clear" uncovers nothing. */
static void stay_on_top(struct run *run)
{
	struct textlcd_page_info page;

	panel_ioctl(&run->panel, TEXTLCD_GET_PAGE, &page);
	if (page.state & TEXTLCD_PAGE_BLANK)
		return;

	page.flags |= TEXTLCD_PAGE_OPAQUE;
	panel_ioctl(&run->panel, TEXTLCD_SET_PAGE, &page);
	run->opaque = true;
}

/* Takes some of the command's output to the page. Returns how many bytes there were. */
static size_t copy_output(struct run *run)
{
	static char in[TEXTLCD_ATOMIC_WRITE], out[sizeof(in) * FILTER_MAX];
	ssize_t i, count = read(run->term.pty.ours, in, sizeof(in));
	size_t len = 0;

	if (count < 0 && errno != EAGAIN)
		die("cannot read the command's output: %s", strerror(errno));
	if (count <= 0)
		return 0;

	for (i = 0; i < count; i++)
		len += filter_byte(&run->filter, in[i], out + len);
	panel_write(&run->panel, out, len);
	if (!run->opaque)
		stay_on_top(run);

	return count;
}

/* Signals that a key can send go to the terminal's foreground job, and others to the command. */
static void pass_signal(struct run *run, int number)
{
	pid_t job = tcgetpgrp(run->term.pty.ours);

	if (job <= 0)
		job = run->child;

	if (number == SIGTSTP) {
		/* The kernel drops a SIGTSTP to a job that has no shell in its session. */
		killpg(job, SIGSTOP);
		keyboard_release();
		raise(SIGSTOP);
		killpg(job, SIGCONT);
	} else if (number == SIGINT || number == SIGQUIT) {
		killpg(job, number);
	} else if (number != SIGCHLD) {
		kill(run->child, number);
	}

	/* One that has stopped would not see that it is to end. */
	if (number == SIGINT || number == SIGQUIT || number == SIGTERM || number == SIGHUP) {
		killpg(job, SIGCONT);
		kill(run->child, SIGCONT);
	}
}

/* Waits until there is output, a key or a signal, and passes it on. */
static void relay(struct run *run)
{
	enum keyboard_state keyboard = keyboard_take();
	bool has_keys = keyboard_has_keys();
	bool wants_keys = keyboard == KEYBOARD_OURS && !has_keys;
	struct pollfd fds[] = {
		{ .fd = run->term.pty.ours, .events = POLLIN | (has_keys ? POLLOUT : 0) },
		{ .fd = wants_keys ? STDIN_FILENO : -1, .events = POLLIN },
		{ .fd = signal_pipe[0], .events = POLLIN },
	};
	char number;

	if (poll(fds, ARRAY_SIZE(fds), keyboard == KEYBOARD_AWAY ? FOREGROUND_MS : -1) < 0 &&
	    errno != EINTR)
		die("cannot wait for the command: %s", strerror(errno));

	if (fds[0].revents & POLLIN)
		copy_output(run);
	if (fds[0].revents & POLLOUT)
		keyboard_send(run->term.pty.ours);
	if (fds[1].revents)
		keyboard_read();
	if (fds[2].revents && read(signal_pipe[0], &number, 1) > 0)
		pass_signal(run, number);
}

/* Dying of the command's signal lets Ctrl-C end a shell's loop, and systemd see a clean stop. */
static __noreturn void exit_like(int status)
{
	if (WIFEXITED(status))
		exit(WEXITSTATUS(status));

	prctl(PR_SET_DUMPABLE, 0);
	signal(WTERMSIG(status), SIG_DFL);
	raise(WTERMSIG(status));
	exit(EXIT_SIGNAL + WTERMSIG(status));
}

void cmd_run(const struct call *call)
{
	struct run run = {};
	size_t count, drained = 0;
	int status;

	if (call->page)
		die_usage("run has no option '--page': the command gets a page of its own");

	fill_standard_files();
	open_as_terminal(&run.panel, call);
	/* Neither a slow bus nor a loose wire holds up the command. */
	panel_hold(&run.panel);
	page_cover(&run.panel, "run");
	terminal_open(&run.term, run.panel.info.rows, run.panel.info.cols);
	terminal_set_environment();
	watch_signals();
	start_command(&run, call);

	keyboard_open();
	while (waitpid(run.child, &status, WNOHANG) != run.child)
		relay(&run);
	keyboard_release();

	do {
		count = copy_output(&run);
		drained += count;
	} while (count && drained < DRAIN_BYTES);

	/* Wait for the last text and then for the page beneath. A link that is down is no error. */
	fcntl(run.panel.fd, F_SETFL, 0);
	fsync(run.panel.fd);
	close(run.panel.fd);
	exit_like(status);
}
