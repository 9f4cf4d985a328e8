#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What status lines really hold, and what the glass makes of it
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

# shows GLASS TEXT: through echo, and through lcdctl.
shows() {
	printf '%s\n' "$2" >/dev/lcd0
	glass "$1"
	lcdctl clear
	lcdctl print "$2"
	glass "$1"
}

take_all_slots() {
	local slot

	for slot in 0 1 2 3 4 5 6 7; do lcdctl glyph $slot 1 1 1 1 1 1 1 1; done
}

# all_differ COL...: those cells of the top row are drawn, and no two alike.
all_differ() {
	local col

	same $# "$(for col; do rigctl dots "$rig" 0 "$col"; done | grep '#' | sort -u | wc -l)"
}

first_row_as_told() {
	lcdctl show --glass | sed -n '2s/^|\(.*[^ ]\) *|$/\1/p'
}

test_no_number_turns_into_another() {
	on gpio
	shows '+11ﾟC 10◊|' '+11⁰C 10⁵'
	shows '3◊ ◊ 5kg fine|' '3⅓ ① 5㎏ ﬁne'
	all_differ 1 3
	same '3⅓ ① 5㎏ ﬁne' "$(head -n 1 /dev/lcd0 | sed 's/ *$//')"
	take_all_slots
	shows '+11ﾟC 10? 5? 3?|? ?5 ?5 Z' $'+11⁰C 10⁵ 5² 3⅓\n① ~5 ±5 З'
}

test_hiragana_keep_their_voicing() {
	on gpio
	shows 'ｺﾞｻﾞｲﾏｽ ﾊﾟﾝ|' 'ございます ぱん'
	rigctl stop
	on rom_a02
	shows '◊◊◊|' 'ぱん'
	all_differ 0 1 2
}

test_dates_and_weekdays_are_drawn() {
	on gpio
	shows '2026◊12◊20◊|' '2026年12月20日'
	all_differ 4 7 10
	shows '◊◊◊◊◊◊◊|' '日月火水木金土'
	all_differ 0 1 2 3 4 5 6
}

test_accents_go_one_at_a_time() {
	on rom_a02
	shows 'Ti◊ng Vi◊t|' 'Tiếng Việt'
	all_differ 2 8
	take_all_slots
	shows 'Tiêng Viêt ó|' 'Tiếng Việt ớ'
}

test_hebrew_is_drawn_on_any_rom() {
	on gpio
	lcdctl print 'שלום 25'
	glass '25 ◊◊◊◊|'
	all_differ 3 4 5 6
	prints '25 םולש' first_row_as_told
}

test_weather_media_and_status_symbols_are_drawn() {
	on gpio
	shows '◊ ◊ ◊ ◊|' '🌦 ☀ ⚠ ⏸'
	all_differ 0 2 4 6
	shows '◊◊◊◊◊◊|' '🔔🔋🔒📶🌡💧'
	all_differ 0 1 2 3 4 5
}

test_an_emoji_sequence_is_one_cell_in_every_count() {
	local family=$'👨\xe2\x80\x8d👩\xe2\x80\x8d👧'

	on gpio
	shows '◊ DE|' "$family 🇩🇪"
	lcdctl print --row 1 --align right "$family."
	glass '◊ DE|              ◊.'
	lcdctl print --wrap "$family fourteen cells more"
	glass '◊ fourteen cells|more'
	lcdctl print --row 1 --scroll "$family fourteen cells"
	sleep 3
	glass '◊ fourteen cells|◊ fourteen cells'
	lcdctl big --align right "$family"㎏
	glass '|             ◊kg'
}

test_cat_reads_each_encoding_and_cr_lf() {
	local form

	on gpio
	for form in 'K\xc3\xb6\n\xf0\x9f\x87\xa9' '\xef\xbb\xbfK\xc3\xb6\r\nD\r\n' 'K\xf6\r\nD\r\n\x1a' \
		'\xff\xfeK\0\xf6\0\r\0\n\0\x3c\xd8\xe9\xdd\r\0\n\0' '\xfe\xff\0K\0\xf6\0\n\xd8\x3c\xdd\xe9' \
		'\xff\xfe\0\0K\0\0\0\xf6\0\0\0\n\0\0\0\xe9\xf1\x01\0' \
		'\0\0\xfe\xff\0\0\0K\0\0\0\xf6\0\0\0\n\0\0\0D'; do
		echo other text >/dev/lcd0
		printf %b "$form" >saved
		cat saved >/dev/lcd0
		glass 'Kö|D'
	done

	printf '\xff\xfea\0\x3c\xd8b\0\xe9\xddc' >saved
	cat saved >/dev/lcd0
	glass 'a?b??|'
}

test_the_roms_code_for_the_degree_is_a_sharp_s() {
	on gpio
	printf '25\337C' >/dev/lcd0
	glass '25◊C|'
	same '.##.. #..#. #..#. #.#.. #..#. #...# #.##. .....' "$(rigctl dots gpio 0 2)"
}

test_show_glass_prints_the_stand_ins() {
	local slot

	on gpio
	for slot in 0 1 2 3 4 5 6; do lcdctl glyph $slot 1 1 1 1 1 1 1 1; done
	printf '\1żółć 5°猫' >/dev/lcd0
	glass '◊◊olc 5ﾟ?|'
	prints $'+----------------+\n|▒żolc 5°?       |\n|                |\n+----------------+' \
		lcdctl show --glass
	refuses 2 'leave out -p' lcdctl -p main show --glass

	lcdctl show --glass --watch >watched &
	soon grep -q żolc watched
	lcdctl notify 'ḙ猫'
	soon grep -q '|e? ' watched
	kill $!
	lcdctl reset --all
	printf 'dark\e[Ld' >/dev/lcd0
	prints '' first_row_as_told
}

run_tests
