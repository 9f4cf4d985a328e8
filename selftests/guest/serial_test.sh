#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl serial, with bytes from Matrix Orbital's manual. programs_test.sh has real clients.
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

FULL='##### ##### ##### ##### ##### ##### ##### #####'

# serve RIG [OPTION...]
serve() {
	on "$1"
	lcdctl serial --link port "${@:2}" 2>errors &
	bridge=$!
	trap 'kill $bridge 2>/dev/null || true; wait' EXIT
	soon test -c port
}

# send FORMAT: each call is a client of its own. A '!' is the byte that starts a command.
send() {
	# shellcheck disable=SC2059 # the format is the data
	printf "${1//!/\\376}" >port
}

shows() {
	send "$1"
	soon glass "$2"
}

dots() {
	same "$3" "$(rigctl dots "$rig" "$1" "$2")"
}

# answers FORMAT HEX...
answers() {
	exec 3<port
	send "$1"
	sleep 0.1
	same "${*:2}" "$(timeout 1 dd bs=1 count=$(($# - 1)) <&3 2>/dev/null | od -An -tx1 | xargs)"
}

test_text_wraps_scrolls_and_goes_where_it_is_put() {
	serve gpio
	shows 'one\ntwo' 'one|two'
	shows '!G\005\001X!Hab\rc' 'cbe X|two'
	shows '!L!L!M!M!M\b' 'c e X|two'
	shows '\f0123456789abcdefghijklmnopqrstuvwx' 'wx23456789abcdef|ghijklmnopqrstuv'
	shows '!X!Q0123456789abcdefghijklmnopqrstuvwx' 'ghijklmnopqrstuv|wx'
	shows '!X!D0123456789abcdefgh\nij' '0123456789abcdef|ij'
	shows '!X!G\143\143z!G\000\000a' 'a|               z'
}

test_bytes_are_latin_1_with_arrows_and_a_block() {
	serve gpio
	shows '\344\366\260\176\177\377\200\255.' 'äöﾟ→←█ -.|'
}

test_the_cursor_shows_as_asked() {
	serve gpio
	shows 'ab!J' 'ab|'
	soon prints '0 2 line' rigctl cursor gpio
	send '!K!S!G\020\002z'
	soon prints '1 15 block' rigctl cursor gpio
	send '!T'
	soon prints none rigctl cursor gpio
}

test_a_glyph_follows_its_definition_and_unused_ones_leave_room_for_letters() {
	local glyph

	serve gpio
	for glyph in 0 1 2 3 4 5 6 7; do
		send "!N\\00$glyph\\037\\037\\037\\037\\037\\037\\037\\377"
	done
	shows '\000\007' '◊◊|'
	dots 0 1 "$FULL"
	send '!N\007\020\000\000\000\000\000\000\001'
	soon dots 0 1 '#.... ..... ..... ..... ..... ..... ..... ....#'
	shows '\351\350\352' '◊◊◊◊◊|'
}

test_bars_are_right_to_the_dot() {
	serve pcf2119
	shows '!h!|\001\001\000\015!|\020\002\001\006' '██◊|              ◊█'
	dots 0 2 '###.. ###.. ###.. ###.. ###.. ###.. ###.. ###..'
	dots 1 14 '....# ....# ....# ....# ....# ....# ....# ....#'
	shows '!|\001\001\000\005' '█|              ◊█'

	shows '!X!v!=\001\013!=\002\002' '◊|◊◊'
	dots 0 0 '..... ..... ..... ..... ..... ##### ##### #####'
	dots 1 0 "$FULL"
	send '!s'
	soon dots 1 1 '..... ..... ..... ..... ..... ..... ..##. ..##.'
}

test_digits_of_two_and_four_rows() {
	serve gpio_20x4
	shows '!m!o\001\002\007' ' ◊| ◊||'
	dots 0 1 '##### ....# ....# ....# ....# ....# ....# ....#'
	dots 1 1 '....# ....# ....# ....# ....# ....# ....# ....#'
	shows '!X!\300\004!#\002\004!#\023\000' ' █ █              █◊| █◊█              █|   █              █|   █              █◊'
	dots 1 2 '..... ..... ..... ..... ##### ##### ##### #####'
}

test_light_and_contrast_change_only_when_the_client_changes_them() {
	serve pcf_400k
	send '!F!P\377'
	soon prints 0 rigctl light "$rig"
	soon prints 39 rigctl contrast "$rig"
	lcdctl backlight on
	shows '!Fx' 'x|'
	prints 100 rigctl light "$rig"
	shows '!B\000y' 'xy|'
	send '!\231\000'
	soon prints 0 rigctl light "$rig"
}

test_a_colour_light_takes_level_and_colour() {
	serve grove
	send '!\202\376\000\200!\231\377'
	soon prints '#fe0080' rigctl color grove
	send '!\231\063!F!B\000'
	soon prints '#33001a' rigctl color grove
}

test_the_answers_are_not_mixed_with_old_ones() {
	serve gpio_20x4
	send '!6!5'
	sleep 0.1
	answers '!7!6!5' 09 10 00 00
}

test_keys_are_sent_or_kept() {
	local keys

	serve plate
	for keys in 8 0; do rigctl keys plate $keys && sleep 0.1; done
	answers '!O' 41
	for keys in 1 0 16 0; do rigctl keys plate $keys && sleep 0.1; done
	answers '!&!&!&' c5 43 00
}

test_it_waits_for_udev_to_reach_the_keys() {
	on plate
	echo 'unit:x:1000:44::/tmp:/bin/sh' >/etc/passwd
	mkdir -m 777 unit
	cd unit
	chown :44 /dev/lcd0 /dev/input/event*
	chmod 660 /dev/lcd0
	su unit -c 'exec /usr/bin/lcdctl serial --link port' 2>errors &
	bridge=$!
	trap 'kill $bridge; wait' EXIT
	sleep 1
	chmod 660 /dev/input/event*
	soon test -c port
	prints '' cat errors
	press 8
	answers '!O' 41
}

test_commands_that_mean_nothing_here_leave_no_text() {
	serve gpio
	shows 'a!V!W\001b!@0123456789abcdef0123456789abcdefc!\310\001\000\011\000xxd!9\376e!\001f' 'abcdef|'
}

test_it_survives_a_cut_off_command_junk_and_a_flood_of_questions() {
	serve backpack
	send '!N\001\002'
	shows '!Xcut' 'cut|'
	send '!P'
	sleep 0.6
	shows ' off' 'cut off|'

	head -c 100000 /usr/bin/lcdctl >port
	yes $'\376'5 | head -n 5000 >port
	sleep 0.6
	shows '!X!K!Tstill here' 'still here|'
	answers '!7' 34
	prints '' cat errors
}

test_it_takes_turns_and_a_dead_link_does_not_stop_it() {
	serve backpack --hold 0.5
	lcdctl page main --hold 0.5
	echo mine >/dev/lcd0
	shows theirs 'theirs|'
	soon glass 'mine|'
	lcdctl clear

	rigctl 'do' backpack unplug
	send ' too'
	sleep 0.2
	rigctl 'do' backpack plug
	soon glass 'theirs too|'
}

test_it_outlasts_a_reset_and_a_font_with_fewer_glyphs() {
	serve size_16x1_linear
	shows '!Hstatic' static
	lcdctl reset --all
	shows '!Hstatic' static
	printf '\033[LF' >/dev/lcd0
	shows '\007' 'static?'
	prints '' cat errors
}

test_page_and_link_go_at_exit_and_with_the_panel() {
	local status=0

	serve gpio --priority 1
	echo under >/dev/lcd0
	shows over 'over|'
	kill $bridge
	wait $bridge
	test ! -L port
	soon glass 'under|'
	rigctl stop

	serve gpio
	rigctl stop
	wait $bridge || status=$?
	same 1 $status
	grep -q 'has gone' errors
	test ! -L port
}

test_only_a_dead_bridges_link_is_replaced() {
	serve gpio
	refuses 1 "'port' leads to $(readlink port), which is in use" lcdctl serial --link port
	shows first 'first|'
	kill -9 $bridge
	wait $bridge 2>/dev/null || true
	test -L port

	lcdctl serial --link port &
	bridge=$!
	sleep 0.3
	shows second 'second|'

	echo mine >file
	ln -sf file other
	refuses 1 "cannot make the link 'file': File exists" lcdctl serial --link file
	refuses 1 "cannot make the link 'other': File exists" lcdctl serial --link other
	prints mine cat other
	refuses 1 'No such file' lcdctl serial --link nowhere/port
	refuses 2 'missing --link' lcdctl serial
}

test_the_port_is_for_the_panels_group() {
	on gpio
	chgrp 44 /dev/lcd0
	chmod 660 /dev/lcd0
	lcdctl serial --link port &
	soon test -c port
	prints '44 660' stat -L -c '%g %a' port
	kill $!
	wait
}

test_with_wait_what_came_before_the_panel_shows_when_it_comes() {
	refuses 1 'no panel' lcdctl serial --link port
	refuses 2 'invalid' lcdctl serial --link port --wait --hold x
	lcdctl serial --link port --wait 2>errors &
	bridge=$!
	trap 'kill $bridge; wait' EXIT
	soon test -c port
	send '!Xearly!G\001\002bird, and what has no room!G\001\003nor this'
	answers '!6' 10
	sleep 5
	on gpio
	soon glass 'early|bird, and what h'
	shows '!G\001\002worm' 'early|worm, and what h'
	same 1 "$(wc -l <errors)"
	grep -q 'waiting: no panel' errors
}

run_tests
