#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What real terminal programs emit, as make-samples has saved it
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

# send WORD...: each word is a saved sample, or else text; all through one '>'.
send() {
	local word

	for word; do
		if [ -f "/samples/$term/$word" ]; then cat "/samples/$term/$word"; else printf %s "$word"; fi
	done >/dev/lcd0
}

check_terminal() {
	term=$1
	on gpio

	echo $'old text\nmore' >/dev/lcd0
	send clear
	glass '|'
	echo next >/dev/lcd0
	glass 'next|'

	send cup-1-3 abc cuu1 X cub-2 Y cuf1 Z
	glass 'next YXZ|   abc'
	send cup-0-2 el
	glass 'ne|   abc'
	send cup-1-3 el1
	glass 'ne|    bc'
	send cup-0-2 sc home N rc w hpa-5 '!' ed
	glass 'New  !|'

	send cnorm
	same '0 6 line' "$(rigctl cursor gpio)"
	send civis
	same none "$(rigctl cursor gpio)"
	glass 'New  !|'

	send smcup setaf-1 red bold setaf-200 der sgr0 .
	glass 'redder.|'
	send ls
	glass 'dir|run'
	send ls-links
	glass 'dir|run'
	send grep
	glass '0123456789ab-key|key one'
}

test_linux() {
	check_terminal linux
	send cnorm rs1 ok
	glass 'ok|'
	same none "$(rigctl cursor gpio)"
}

test_xterm_256color() {
	check_terminal xterm-256color
}

test_screen() {
	check_terminal screen
}

test_wrap_goes_off_and_on() {
	on gpio
	cat /samples/wrap-off >/dev/lcd0
	printf '0123456789abcdefghij\nb\n' >/dev/lcd0
	glass '0123456789abcdef|b'
	cat /samples/wrap-on >/dev/lcd0
	echo 0123456789abcdefghij >/dev/lcd0
	glass '0123456789abcdef|ghij'
}

test_a_broken_sequence_never_reaches_the_next_writer() {
	on gpio
	printf '\033]0;title' >/dev/lcd0
	echo one >/dev/lcd0
	printf '\033[' >>/dev/lcd0
	echo two >>/dev/lcd0
	glass 'one|two'
}

run_tests
