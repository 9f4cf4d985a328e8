#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl run and its terminfo entry, with Debian's watch, tput and Python
# shellcheck disable=SC2016 # the commands that are run expand their own variables
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

export LANG=C.UTF-8

# start ARGUMENT...: lcdctl in the background, as $job, until finish or the end of the test.
start() {
	lcdctl "$@" <&0 &
	job=$!
	trap 'kill -9 $job 2>/dev/null || true' EXIT
}

# ends STATUS: the job ends so.
ends() {
	local status=0

	wait "$job" || status=$?
	same "$1" "$status"
}

finish() {
	kill "$job"
	ends 143
}

# shows GLASS SCRIPT: the glass comes to that while the script's terminal is still open.
shows() {
	rm -f ran
	start run bash -ec "$2; : >ran; exec sleep 1000"
	soon test -e ran
	soon glass "$1"
	finish
}

status_of() {
	"$@" >/dev/null 2>&1 && echo 0 || echo $?
}

gone() {
	! grep -qs '^State:.[^Z]' "/proc/$1/status"
}

in_state() {
	grep -q "^State:.$1" "/proc/$2/status"
}

# The process has not been on the CPU for a second.
rests() {
	local before

	sleep 1
	before=$(cut -d ' ' -f 14,15 "/proc/$1/stat"; grep ctxt "/proc/$1/status")
	sleep 1
	same "$before" "$(cut -d ' ' -f 14,15 "/proc/$1/stat"; grep ctxt "/proc/$1/status")"
}

# at_a_terminal SCRIPT: bash, as $job, on a terminal whose keys come from file descriptor 3.
at_a_terminal() {
	rm -f keys
	mkfifo keys
	python3 -c 'import os, pty, signal, sys
pid, terminal = pty.fork()
if not pid:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.execvp("bash", ["bash", "-mc", sys.argv[1]])
while keys := os.read(0, 99):
    os.write(terminal, keys)
sys.exit(os.waitstatus_to_exitcode(os.wait()[1]))' "$1" <keys &
	job=$!
	trap 'kill -9 $job 2>/dev/null || true' EXIT
	exec 3>keys
}

test_watch() {
	on gpio_20x4
	echo beneath >/dev/lcd0
	printf 'Load 0.52\n21 degrees\n\n0123456789abcdefghi' >figures
	LINES=50 COLUMNS=132 start run watch -t -n 0.5 cat figures
	soon glass 'Load 0.52|21 degrees||0123456789abcdefghi'
	printf 'Load 1.5\n\nnew\n' >figures
	soon glass 'Load 1.5||new|'
	kill "$job"
	ends 0
	glass 'beneath|||'
}

test_python_print_shows_with_no_flush() {
	on gpio
	start run python3 -c 'import signal
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])
for line in "one", "0123456789abcdef", "21°C":
    print(line)
    signal.sigwait([signal.SIGUSR1])'
	soon glass 'one|'
	kill -USR1 "$job"
	soon glass 'one|0123456789abcdef'
	kill -USR1 "$job"
	soon glass '0123456789abcdef|21ﾟC'
	kill -USR1 "$job"
	ends 0
}

test_curses_with_a_keyboard() {
	on gpio_20x4
	at_a_terminal 'lcdctl run python3 /tests/curses-menu.py; exit'
	soon glass 'alpha ahpla|bravo ovarb|charlie eilrahc|20x4 keys 0........#'
	printf '\e[B' >&3
	soon glass 'bravo ovarb|charlie eilrahc|delta atled|20x4 keys 1........#'
	printf '\e[B\e[B\e[C\e[C' >&3
	soon glass '  delta atled|  echo ohce|  foxtrot tortxof|20x4 keys 5........#'
	printf '\e[A\e[D' >&3
	soon glass ' charlie eilrahc| delta atled| echo ohce|20x4 keys 7........#'
	printf q >&3
	exec 3>&-
	ends 7
}

test_curses_rests_when_input_is_dev_null() {
	on gpio
	start run sh -c 'echo $$ >pid; exec python3 /tests/curses-menu.py'
	soon glass 'alpha ahpla|16x2 keys 0....#'
	rests "$(<pid)"
	rests "$job"
	kill "$job"
	# ncurses catches the signal, and exits with this.
	ends 1
}

test_keys_are_edited_and_the_users_terminal_is_put_back() {
	on gpio
	rm -f after
	at_a_terminal 'set +m; trap : INT; stty -g >before; lcdctl run sh -c "echo ready; exec cat"
		echo $? >status; stty -g >after'
	soon glass 'ready|'
	printf 'hix\177\r' >&3
	soon glass 'hi|hi'
	printf '\3' >&3
	soon test -s after
	same 130 "$(<status)"
	same "$(<before)" "$(<after)"
}

test_job_control() {
	on gpio
	rm -f go stopped
	at_a_terminal 'stty -g >before; lcdctl run sh -c "echo \$\$ >pid; echo ready; exec cat" &
		until [ -e go ]; do sleep 0.1; done; fg; stty -g >stopped; read -r; fg'
	soon glass 'ready|'
	: >go
	printf 'a\r' >&3
	soon glass 'a|a'
	printf '\32' >&3
	soon test -s stopped
	same "$(<before)" "$(<stopped)"
	soon in_state T "$(<pid)"
	printf '\r' >&3
	soon in_state S "$(<pid)"
	printf 'b\r' >&3
	soon glass 'b|b'
	printf '\4' >&3
	exec 3>&-
	ends 0
}

test_standard_input() {
	on gpio
	start run sh -c 'cat; exec sleep 1000' < <(echo piped)
	soon glass 'piped|'
	rests "$job"
	finish
	printf 'a\4\3\r\0b' >bytes
	lcdctl run sh -c 'cat >copy' <bytes
	cmp bytes copy
	shows 'ended|' 'cat; cat; echo ended'
	lcdctl run cat <&- >&- 2>&-
}

test_the_command_sees_a_true_terminal_and_no_file_of_ours() {
	on gpio_20x4
	LINES=50 COLUMNS=132 TERM=xterm shows 'textlcd 4 20|20 4|unset|error' \
		'echo $TERM $(stty size); echo $(tput cols) $(tput lines)
		env | grep -E "^(LINES|COLUMNS)=" || echo unset >/dev/tty; echo error >&2'
	lcdctl run sh -c 'ls /proc/self/fd >files'
	same "$(sh -c 'ls /proc/self/fd')" "$(<files)"
}

test_the_terminfo_entry_is_found_beside_lcdctl() {
	on gpio
	mkdir -p built prefix/bin prefix/share hidden
	cp /usr/bin/lcdctl built
	cp /usr/bin/lcdctl prefix/bin
	cp -R /usr/share/terminfo built
	cp -R /usr/share/terminfo prefix/share
	mount --bind hidden /usr/share/terminfo
	trap 'umount /usr/share/terminfo' EXIT
	prints '' built/lcdctl run tput il1
	prints '' prefix/bin/lcdctl run tput il1
	refuses 0 "no terminfo entry 'textlcd'" lcdctl run sh -c 'test "$TERM" = dumb'
}

test_options_after_the_command_are_its_own() {
	on gpio
	start run -d /dev/charlcd0 sh -c 'echo "$@"; echo 21°C; exec sleep 1000' sh -d 9 -- --help
	soon glass '-d 9 -- --help|21ﾟC'
	finish
	refuses 2 'missing argument' lcdctl run
	refuses 2 "no option '--page'" lcdctl -p news run true
}

test_exit_statuses() {
	on gpio
	prints '' lcdctl run echo hi
	same 42 "$(status_of lcdctl run sh -c 'exit 42')"
	same 139 "$(status_of lcdctl run sh -c 'kill -SEGV $$')"
	same 137 "$(status_of lcdctl run sh -c 'kill -KILL $$')"
	same 3 "$(trap '' CHLD; status_of lcdctl run sh -c 'exit 3')"
	refuses 127 "cannot run 'no-such': No such file" lcdctl run no-such
	refuses 126 "cannot run '/roms/a00.txt': Permission denied" lcdctl run /roms/a00.txt
}

test_signals_are_passed_on() {
	local name

	on gpio
	# Without job control, a shell's background jobs ignore INT and QUIT.
	set -m
	for name in HUP INT QUIT TERM USR1 USR2 ALRM; do
		start run bash -c "trap 'exit 9' $name; echo $name; while :; do sleep 0.1; done"
		soon glass "$name|"
		kill "-$name" "$job"
		ends 9
	done
}

test_kill_9_uncovers_the_page_and_hangs_up() {
	on gpio
	lcdctl page alarm --priority 500
	lcdctl -p alarm print beneath
	start run sh -c 'echo $$ >pid; echo above; exec sleep 1000'
	soon glass 'above|'
	kill -9 "$job"
	sleep 0.1
	glass 'beneath|'
	soon gone "$(<pid)"
}

test_the_page_covers_from_its_first_text_on() {
	on gpio
	echo beneath >/dev/lcd0
	start run sh -c 'tput clear; sleep 2; echo text; sleep 2; tput clear; exec sleep 1000'
	sleep 1
	glass 'beneath|'
	soon glass 'text|'
	soon glass '|'
	finish
	glass 'beneath|'
}

test_all_output_is_drawn_before_the_end() {
	on backpack
	lcdctl show --watch >frames &
	# With lcdctl stopped, the command has ended before any of its output is read.
	lcdctl run sh -c 'kill -STOP $PPID; seq 1500; (trap "" HUP; sleep 1; kill -CONT $PPID) &
		sleep 0.5'
	kill $!
	grep -q '|1500 ' frames
}

test_a_grandchild_does_not_keep_it_running() {
	on gpio
	same 5 "$(status_of timeout 20 lcdctl run sh -c 'trap "" HUP; sleep 1000 & echo $! >pid; exit 5')"
	kill "$(<pid)"
	same 5 "$(status_of timeout 20 lcdctl run sh -c 'trap "" HUP; yes & sleep 0.01; exit 5')"
}

test_a_slow_or_dead_bus_does_not_hold_it_up() {
	on backpack
	shows '4999|5000' 'for i in $(seq 5000); do echo $i; done'
	rigctl 'do' backpack unplug
	prints '' lcdctl run seq 100
	rm ran
	start run sh -c 'echo one; sleep 1; echo two; : >ran; exec sleep 1000'
	soon test -e ran
	rigctl 'do' backpack plug
	sleep 10
	glass 'one|two'
	finish
}

test_nothing_reaches_the_panels_modes() {
	on gpio
	shows 'disk full|' 'tput il1; echo disk full'
	shows 'disk full|old' 'printf "old\r\e[Ldisk full"'
	shows '-d|' 'for part in "\e" "\0" "[" "\1" L -d; do printf %b "$part"; sleep 0.1; done'
	same 1 "$(($(rigctl light gpio) > 0))"

	lcdctl display off
	start run sh -c 'printf "old\033ctext"; exec sleep 1000'
	sleep 1
	prints off lcdctl display
	lcdctl display on
	glass 'text|'
	finish
}

test_a_reset_resets_the_page() {
	on gpio
	shows 'X123456789abcdef|qq' \
		'printf "\e[2;2rold\e[4h\e(0\e)0\16\e[?7l\ec0123456789abcdefqq\e[HX"'
}

test_low_bytes_show_no_glyphs() {
	on gpio
	shows 'abcd|' 'printf "a\0\1\2\3\4\5\6\ab\e]0;title\ac\e]0;t\e\\\\d"'
}

# can GLASS WORD...: from a full screen with the cursor on the 'g'. A word that starts with
# '=' is text, and any other is a capability and its arguments.
can() {
	local word script='printf "abcd\nefgh\nijkl\nmnop\e[2;3H"'

	for word in "${@:2}"; do
		case $word in
		=*) script+="; printf %s '${word#=}'" ;;
		*) script+="; tput $word" ;;
		esac
	done
	shows "$1" "$script"
}

test_terminfo_moves() {
	on gpio_20x4
	can '2bcd|1fgh|ijkl    4|m3op' cr =1 home =2 'cup 3 1' =3 'vpa 2' ht =4
	can 'ab3d|e14h|ij2l 5|mnop' sc cub1 =1 cud1 =2 cuu1 cuu1 'hpa 2' =3 rc =4 cud1 cuf1 cuf1 =5
	can 'abcd|3fgh|ijkl|mnop 12' 'cud 2' 'cuf 3' =12 'cuu 2' 'cub 7' =3
	can 'abcd|efgh               1|2jkl               3|m4op' 'hpa 19' =12 'hpa 19' =3 cr cud1 cuf1 =4
}

test_terminfo_erases_and_edits() {
	on gpio_20x4
	can '*|||' clear '=*'
	can 'abcd|ef||' ed
	can 'abcd|ef|   l|m  p' el cud1 el1 'cup 3 1' 'ech 2'
	can 'abcd|ef  gh|ijl|mp' 'ich 2' cud1 dch1 'cup 3 1' 'dch 2'
	can 'abcd|ef1gh|ij23l|mnop' smir =1 cud1 cub1 =2 rmir =3
	can 'abcd|efxxxxy|ijkl|mnop' 'rep 120 4' 'rep 121 1'
}

test_terminfo_lines_and_scrolling() {
	on gpio_20x4
	can 'abcd||efgh|ijkl' cr il1
	can 'abcd|||efgh' cr 'il 2'
	can 'abcd|ijkl|mnop|' cr dl1
	can 'abcd|mnop||' cr 'dl 2'
	can 'efgh|ijkl|mnop|' 'cup 3 0' ind
	can '|abcd|efgh|ijkl' home ri
	can 'ijkl|||mnop' 'csr 0 2' 'cup 2 0' 'indn 2'
	can 'abcd|||efgh' 'csr 1 3' 'cup 1 0' 'rin 2'
}

page_starts() {
	same "$1" "$(lcdctl show | sed -n 2p)"
}

# The panel draws these in its glyph slots, so the page's text is what tells them apart.
test_terminfo_line_drawing() {
	on gpio
	start run sh -c 'tput smacs; tput acsc | sed "s/.\(.\)/\1/g" | tr -d "\n"; tput rmacs; printf q
		tput smacs; tput sgr0; printf x; exec sleep 1000'
	soon page_starts '|°┘┐┌└┼─├┤┴┬│qx  |'
	finish
}

cursor_is() {
	same "$1" "$(rigctl cursor gpio)"
}

test_terminfo_cursor() {
	on gpio
	start run sh -c 'printf a; tput cnorm; sleep 2; tput civis; exec sleep 1000'
	soon cursor_is '0 1 line'
	soon cursor_is none
	finish
}

run_tests
