#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl shows right-to-left text in visual order; the device shows it as written
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

# Editors reorder Hebrew too, so A to J stand for its first ten letters.
LETTERS=(א ב ג ד ה ו ז ח ט י)
OVERRIDE=$'\xe2\x80\xad'
LONG='ABC DEF 25 GHI JAB CDE'

he() {
	local text=$1 name n=0

	for name in {A..J}; do
		text=${text//$name/${LETTERS[n++]}}
	done
	printf %s "$text"
}

shows() {
	glass "$(he "$1")"
}

test_lcdctl_reorders_and_the_device_does_not() {
	on rom_hebrew
	lcdctl print 'שלום 25'
	glass '25 םולש|'
	echo 'שלום 25' >/dev/lcd0
	glass 'שלום 25|'
}

test_each_line_has_its_own_direction_and_numbers_stay_whole() {
	on rom_hebrew
	he $'AB (-3.5) 50%\nat CD 12:30!' | lcdctl print
	shows '50% (-3.5) BA|at 12:30 DC!'
}

test_an_override_keeps_the_written_order() {
	on rom_hebrew
	lcdctl print "$OVERRIDE$(he $'25 CBA\nFED')"
	shows '25 CBA|FED'
	lcdctl print "$(he ABC)"$'\n'"$OVERRIDE$(he FED)"
	shows 'CBA|FED'
	lcdctl print --row 0 "$OVERRIDE$(he JIH)"
	shows 'JIH|FED'
}

test_a_long_line_goes_on_in_the_next_row() {
	on rom_hebrew
	lcdctl print "$(he "$LONG")"
	shows 'J IHG 25 FED CBA|EDC BA'
	lcdctl print --wrap "$(he 'ABC DEF GHI JAB ok, 25!')"
	shows 'BAJ IHG FED CBA|!ok, 25'
}

test_clipping_keeps_the_start_and_alignment_is_literal() {
	on rom_hebrew
	lcdctl print --align right "$(he "$LONG"$'\nAB')"
	shows 'J IHG 25 FED CBA|              BA'
	lcdctl clear
	lcdctl print --row 0 --col 2 --width 5 "$(he "$LONG")"
	lcdctl print --row 1 --align center "$(he AB)"
	shows '  D CBA|       BA'
}

test_the_cut_mark_is_on_the_left() {
	on rom_hebrew
	lcdctl print --row 0 --width 9 --wrap "$(he "$LONG")"
	same "$(he '|…FED CBA        |')" "$(lcdctl show | sed -n 2p)"
	[[ $(rigctl text "$rig") == ?*"$(he 'FED CBA|')" ]]
}

test_followed_lines_and_notices_are_reordered() {
	on rom_hebrew
	he $'AB 1\nCD -2\n' | lcdctl print --row 1 --follow
	shows '|-2 DC'
	lcdctl notify "$(he "$LONG")"
	soon shows 'IHG 25 FED CBA|EDC BAJ'
}

test_a_marquee_pauses_on_the_first_words_and_moves_to_the_right() {
	on rom_hebrew
	lcdctl print --row 0 --scroll "$(he 'AB 25')"
	lcdctl print --row 1 --width 6 --scroll --delay 4000 "$(he ABCDEFGH)"
	shows '25 BA|FEDCBA'
	sleep 6
	shows '25 BA|GFEDCB'
	sleep 20
	shows '25 BA|A   HG'
}

test_scroll_starts_on_the_right_and_moves_to_the_right() {
	on rom_hebrew
	lcdctl scroll --row 0 --width 6 --delay 1000 --count 1 "$(he ABCDEFGH)" &
	soon shows 'FEDCBA|'
	soon shows 'GFEDCB|'
	soon shows 'HGFEDC|'
	sleep 3
	soon shows 'A   HG|'
	wait $!
	shows 'FEDCBA|'
}

run_tests
