#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl in scripts that share a panel: pages, notices, marquees and --follow
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

TITLE=abcdefghijklmnopqrstuvwxyz

test_drawing_makes_a_page_and_pages_take_turns() {
	on gpio
	lcdctl page main --hold 20
	echo clock >/dev/lcd0
	lcdctl -p weather print 'Rain, 12°C'
	LCD_PAGE=weather lcdctl bar --row 1 25
	glass 'clock|'
	prints 'main priority=0 hold=20 expire=0 showing
weather priority=0 hold=4 expire=0' lcdctl page
	same '|Rain, 12°C      |' "$(lcdctl --page weather show | sed -n 2p)"

	lcdctl page weather --hold 20
	sleep 20
	glass 'Rain, 12ﾟC|████'
	same '|Rain, 12°C      |' "$(lcdctl show | sed -n 2p)"
	same clock "$(head -n 1 /dev/lcd0 | tr -d ' ')"
}

test_a_page_has_settings_expires_and_can_be_removed() {
	on gpio
	echo clock >/dev/lcd0
	lcdctl page cron --priority 3 --hold 0.25 --expire 7.5
	lcdctl page cron --priority 2
	lcdctl -p cron print 42
	prints '[{"name": "cron", "priority": 2, "hold": 0.25, "expire": 7.5, "private": false, '$(
	)'"blank": false, "showing": true}, {"name": "main", "priority": 0, "hold": 4, "expire": 0, '$(
	)'"private": false, "blank": false, "showing": false}]' lcdctl page --json
	sleep 7.6
	glass 'clock|'
	lcdctl -p cron print 43
	glass '43|'
	lcdctl page cron remove
	glass 'clock|'
	refuses 1 "no page 'cron'" lcdctl -p cron show
}

test_only_good_drawing_makes_a_page() {
	local n

	on gpio
	export LCD_PAGE=new
	lcdctl backlight off
	lcdctl info >/dev/null
	refuses 2 "invalid row '9'" lcdctl print --row 9 a
	refuses 2 "invalid hold time '0': use 0.1 to" lcdctl page new --hold 0
	refuses 2 "invalid expiry '1h'" lcdctl page new --expire 1h
	refuses 2 "invalid priority '1001'" lcdctl page new --priority 1001
	refuses 2 "invalid page name 'a b'" lcdctl -p 'a b' print a
	refuses 2 'invalid page name' lcdctl -p $TITLE$TITLE print a
	refuses 2 "unexpected argument 'delete'" lcdctl page new delete
	refuses 2 'change one page' lcdctl page --hold 1
	refuses 2 'cannot be removed' lcdctl page main remove
	refuses 2 'needs a row' lcdctl print --scroll a
	refuses 2 'do not go together' lcdctl print --row 0 --scroll --wrap a
	refuses 2 '--follow takes its lines from standard input' lcdctl print --follow a
	refuses 2 "--for goes with 'on'" lcdctl backlight off --for 1
	refuses 1 "no page 'new'" lcdctl page new remove
	refuses 1 "no page 'new'" lcdctl cursor
	prints 'main priority=0 hold=4 expire=0 blank showing' lcdctl page

	for ((n = 1; n < 32; n++)); do lcdctl page "p$n"; done
	refuses 1 'has 32 pages already' lcdctl print a
}

test_released_abbreviations_keep_their_meaning() {
	on gpio
	lcdctl print --a right a
	glass '               a|'
	lcdctl print --al=center a
	glass '       a|'
	lcdctl --h | grep -q ^Usage
	refuses 2 "invalid idle" lcdctl backlight --i soon
}

test_notices_queue_are_wrapped_paged_and_lit() {
	on named
	export LCD_DEVICE=7
	echo beneath >/dev/lcd7
	lcdctl notify --for 10 Front door is unlocked and the dog is out
	echo second | lcdctl notify --align right
	glass 'Front door is|unlocked and the'
	prints 100 rigctl light named
	same '(notice) waiting=2 showing' "$(lcdctl page | tail -n 1)"
	sleep 10
	glass 'dog is out|'
	sleep 10
	glass '          second|'
	sleep 5
	glass 'beneath|'
	prints 0 rigctl light named

	refuses 1 'too long' lcdctl notify "$(seq 200)"
	lcdctl notify "$(seq 128)"
	refuses 1 'too many notices' lcdctl notify more
}

test_a_marquee_needs_no_process() {
	on gpio
	lcdctl print --row 1 --col 2 --scroll --delay 4000 $TITLE
	glass '|  abcdefghijklmn'
	sleep 5.3
	lcdctl print --row 1 --col 2 --scroll --delay 4000 $TITLE
	sleep 4
	glass '|  cdefghijklmnop'
	refuses 1 'takes up to 1024 cells' lcdctl print --row 1 --scroll "$(printf %1025s x)"
	lcdctl print --row 1 --scroll --align right fits
	sleep 10
	glass '|            fits'
}

test_wrap_breaks_at_spaces_and_marks_a_cut() {
	on gpio
	lcdctl print --wrap Front door is unlocked
	glass 'Front door is|unlocked'
	lcdctl print --wrap 'äöü äöü äöü äöüä   exactly two rows  '
	glass 'äöü äöü äöü äöüä|exactly two rows'
	lcdctl print --wrap "$TITLE and much more"
	glass 'abcdefghijklmnop|qrstuvwxyz and◊'
	same … "$(lcdctl show | grep -o …)"
	lcdctl print --wrap $TITLE$TITLE
	glass 'abcdefghijklmnop|qrstuvwxyzabcde◊'
	lcdctl print --wrap --align center $'a\n\n'
	lcdctl print --wrap --row 1 --width 10 one two three
	glass '       a|one two◊'
}

test_replacing_the_screen_leaves_it_as_echo_would() {
	on gpio
	printf 'a\nb\n' >/dev/lcd0
	lcdctl print --align center Title
	echo next >>/dev/lcd0
	glass '     Title|next'

	lcdctl cursor 1 4
	lcdctl big 12
	echo hi >/dev/lcd0
	glass 'hi|'

	printf '\e[?7l' >/dev/lcd0
	lcdctl print 0123456789abcdefXYZ
	glass '0123456789abcdef|XYZ'
	lcdctl info | grep -qx 'wrap: off'

	lcdctl -d /dev/charlcd0 print 21°C
	glass '21ﾟC|'
}

test_what_ncurses_sends_to_move_text_and_draw_a_line() {
	on gpio
	printf '\e[H long song\r\e[1P' >/dev/lcd0
	glass 'long song|'
	printf '\f\e(0qqqq\e(B' >/dev/lcd0
	glass '----|'
}

test_info_names_a_hidden_mode_and_reset_all_cures_it() {
	local before

	on named
	export LCD_DEVICE=7
	before=$(lcdctl info)
	printf '\e[Ldisk full\n\e[?7l\e[Ln\e[LF\e[LL\e[LB\e[L+\e[2;2r' >/dev/lcd7
	same 9 "$(lcdctl info | grep -cxE 'display: off|two_line: off|tall_font: on|wrap: off|'$(
	)'cursor: block|shift: 1|scroll_top: 1|light_now: on|backlight: 100')"

	lcdctl glyph 0 1 1 1 1 1 1 1 1
	lcdctl backlight --idle 9
	lcdctl -p other print other
	lcdctl notify ring
	echo 0b >/sys/class/textlcd/lcd7/rom
	lcdctl reset --all
	glass 'Hello|world'
	prints 0 rigctl light named
	# The ROM is root's to choose.
	prints "${before/a00/0b}" lcdctl info
	prints 'main priority=0 hold=4 expire=0 showing' lcdctl page
	same ..... "$(lcdctl glyph 0 | sort -u)"
}

test_the_light_has_a_time_and_an_idle_time() {
	on gpio
	lcdctl backlight off
	lcdctl backlight on --for 2.5
	prints 100 rigctl light gpio
	sleep 2.6
	prints 0 rigctl light gpio
	lcdctl backlight on --for 100
	lcdctl backlight off
	prints 0 rigctl light gpio

	lcdctl backlight on --idle 3
	sleep 3.1
	prints 0 rigctl light gpio
	echo news >/dev/lcd0
	prints 100 rigctl light gpio
}

test_the_patterns_leave_every_page_as_it_was() {
	on gpio
	lcdctl page top --priority 500
	lcdctl -p top print top
	lcdctl test --delay 60000 >/dev/null &
	soon glass 'A12345678901234<|B12345678901234<'
	lcdctl -p top print newer
	kill -9 $!
	soon glass 'newer|'
}

# following COMMAND...: starts it with --follow, reading what is written to file 3.
following() {
	rm -f lines
	mkfifo lines
	lcdctl "$@" --follow <lines 2>complaints &
	exec 3>lines
}

test_each_line_shows_as_it_comes() {
	on gpio
	following scroll --row 1
	echo One >&3
	soon glass '|One'
	printf 'Tw' >&3
	printf 'o\r\n' >&3
	soon glass '|Two'
	printf %s $TITLE >&3
	exec 3>&-
	wait $!
	soon glass '|defghijklmnopqrs'

	following print --wrap
	printf 'a progress meter: 10%%\r' >&3
	soon glass 'a progress|meter: 10%'
	echo $'\nnext' >&3
	soon glass 'next|'
}

test_a_bad_line_is_named_and_the_next_one_shows() {
	local status=0

	on gpio
	following bar --row 0
	printf '25\nhalf\n\n' >&3
	soon glass '████|'
	echo 50 >&3
	exec 3>&-
	wait $! || status=$?
	same 1 $status
	glass '████████|'
	prints "lcdctl: invalid percentage 'half': use 0 to 100" cat complaints

	printf '\357\273\2777\n' | lcdctl big --follow
	glass '◊◊█|  █'
	lcdctl clear
	printf '8\n7' | lcdctl big --follow
	glass '◊◊█|  █'
	printf '\xff\xfea\0' >wide
	refuses 1 'it is UTF-16' lcdctl print --follow <wide
}

test_a_fast_writer_is_not_held_up_by_the_bus() {
	on backpack
	rigctl 'do' backpack zero
	seq 100000 | lcdctl print --row 1 --follow
	glass '|100000'
	# A line on the wire takes over 10 bytes, so nearly all lines were never waited for.
	[ "$(rigctl events backpack)" -lt 50000 ]

	rigctl 'do' backpack unplug
	following print --row 1
	seq 100000 >&3
	rigctl 'do' backpack plug
	echo last >&3
	soon glass '|last'
}

run_tests
