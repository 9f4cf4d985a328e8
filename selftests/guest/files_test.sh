#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Text, glyph files and numbers as people write them, through lcdctl to the glass
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

HEART='..... .#.#. ##### ##### .###. ..#.. ..... .....'
BOX='##### #...# #...# #...# #...# #...# #...# #####'
BLANK='..... ..... ..... ..... ..... ..... ..... .....'
HEART_ROWS='0, 10, 31, 31, 14, 4, 0, 0'
BOX_ROWS='31, 17, 17, 17, 17, 17, 17, 31'

FORMS=(clean no_last_newline crlf cr crcrlf mark blank_lines spaces_line dos_end
	windows_1252 {utf16,utf32}_{little,big}{,_unmarked})

dots() {
	same "$1" "$(rigctl dots "$rig" "$2" "$3")"
}

# save FORM TEXT: prints TEXT as such a file. TEXT is ASCII, but for ö.
save() {
	local LC_ALL=C text=$2$'\n' before='' after='' mark='\xff\xfe' out='' i

	case $1 in
	no_last_newline) text=$2 ;;
	crlf) text=${text//$'\n'/$'\r\n'} ;;
	cr) text=${text//$'\n'/$'\r'} ;;
	crcrlf) text=${text//$'\n'/$'\r\r\n'} ;;
	mark) text=$'\xef\xbb\xbf'$text ;;
	blank_lines) text+=$'\n\r\n' ;;
	spaces_line) text+=$' \t\xc2\xa0\n' ;;
	dos_end) text+=$'\x1a' ;;
	windows_1252 | utf*) text=${text//ö/$'\xf6'} ;;
	esac
	case $1 in
	utf16_little*) after='\x00' ;;
	utf16_big*) before='\x00' mark='\xfe\xff' ;;
	utf32_little*) after='\x00\x00\x00' mark='\xff\xfe\x00\x00' ;;
	utf32_big*) before='\x00\x00\x00' mark='\x00\x00\xfe\xff' ;;
	*) printf %s "$text"; return ;;
	esac

	[[ $1 == *unmarked ]] || out=$mark
	text=${text//$'\n'/$'\r\n'}
	for ((i = 0; i < ${#text}; i++)); do
		out+=$before${text:i:1}$after
	done
	printf %b "$out"
}

# Shows slots 0 to 2 in the first cells, all blank.
blank_slots() {
	printf '0 0 0 0 0 0 0 0\n%.0s' 0 1 2 | lcdctl glyph 0 -
	printf '\0\1\2' >/dev/lcd0
	dots "$BLANK" 0 0
	dots "$BLANK" 0 1
}

# loads_both FILE: it puts the heart into slot 0 and the box into slot 1, and no more.
loads_both() {
	blank_slots
	lcdctl glyph 0 "$1"
	dots "$HEART" 0 0
	dots "$BOX" 0 1
	dots "$BLANK" 0 2
}

test_text_in_each_form_gives_the_same_glass() {
	local form

	on gpio
	for form in "${FORMS[@]}"; do
		echo "$form"
		lcdctl clear
		save "$form" $'Köln\n21.5 C' | lcdctl print
		glass 'Köln|21.5 C'
	done
}

test_glyphs_in_each_form_give_the_same_glass() {
	local form text

	on gpio
	for text in $'# schön\n'"${HEART// /$'\n'}"$'\n\n'"${BOX// /$'\n'}" \
		"a = ($HEART_ROWS) # schön"$'\n'"b = [$BOX_ROWS]"; do
		for form in "${FORMS[@]}"; do
			echo "$form"
			save "$form" "$text" >glyphs
			loads_both glyphs
		done
	done
}

test_glyphs_in_each_language_give_the_same_glass() {
	local text

	on gpio
	for text in "font = [[$HEART_ROWS], [$BOX_ROWS]]"$'\nlcd.lcd_load_custom_chars(font)' \
		"{\"heart\": [$HEART_ROWS], \"box\": [\"${BOX// /\", \"}\"]}" \
		'g = {0: b"\x00\n\x1f\x1f\x0e\x04\x00\x00", 1: bytes.fromhex("1f1111111111111f")}' \
		"const uint8_t g[2][8] PROGMEM = {{$HEART_ROWS}, {$BOX_ROWS}};" \
		"#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2); // RS, E, D4, D5, D6, D7
byte heart[] = {B00000, B01010, B11111, B11111, B01110, B00100, B00000, B00000};
byte box[8] = {$BOX_ROWS};
void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, heart);
  lcd.createChar(1, box);
}
void loop() { }"; do
		echo "$text" | tee glyphs
		loads_both glyphs
	done
}

test_a_tuple_a_bytearray_strings_and_two_arrays() {
	local smile='..... .#.#. .#.#. ..... #...# #...# .###. .....'

	on gpio
	printf '\0\1\2\3\4' >/dev/lcd0
	lcdctl glyph 0 - <<<'g = (0, 10, 10, 0, 17, 17, 14, 0)'
	lcdctl glyph 1 - <<<'bytearray([0x00, 0x0A, 0x0A, 0, 17, 17, 14, 0])'
	lcdctl glyph 2 - <<<'g = ["01110", "01010", "01110", "00100", "11111", "11111", "11111", "11111"]'
	lcdctl glyph 3 - <<<'byte a[8] = {1,2,3,4,5,6,7,8}; byte b[8] = {8,7,6,5,4,3,2,1};  // two'
	dots "$smile" 0 0
	dots "$smile" 0 1
	dots '.###. .#.#. .###. ..#.. ##### ##### ##### #####' 0 2
	dots '....# ...#. ...## ..#.. ..#.# ..##. ..### .#...' 0 3
	dots '.#... ..### ..##. ..#.# ..#.. ...## ...#. ....#' 0 4
}

test_a_file_that_does_not_fit_changes_no_slot() {
	on gpio
	lcdctl glyph 6 - <<<"[[$HEART_ROWS], [$HEART_ROWS]]"
	printf '\6\7' >/dev/lcd0
	printf '(%s)\n' "$BOX_ROWS" "$BOX_ROWS" "$BOX_ROWS" >three
	refuses 1 'line 3: no slot is left for glyph 3' lcdctl glyph 6 three
	printf '(%s)\n' "$BOX_ROWS" "${BOX_ROWS/17/71}" >bad
	refuses 1 "line 2: '71' is no row of dots" lcdctl glyph 6 bad
	dots "$HEART" 0 0
	dots "$HEART" 0 1
}

test_a_loose_wire_loses_no_glyph_of_a_file() {
	on backpack
	blank_slots
	rigctl 'do' backpack unplug
	refuses 1 'link down' lcdctl glyph 0 - <<<"[[$HEART_ROWS], [$BOX_ROWS]]"
	rigctl 'do' backpack plug
	soon dots "$BOX" 0 1
	dots "$HEART" 0 0
}

test_a_last_line_of_spaces_scrolls_nothing_away() {
	on gpio
	printf 'one\ntwo\n   \n' | lcdctl print
	glass 'one|two'
	lcdctl print $'three\nfour\n '
	glass 'three|four'
}

test_spaced_glyph_bytes_are_not_utf16() {
	local shapes=("$HEART" "$BOX" "$HEART" "$BOX" "$HEART") slots slot col

	on gpio
	printf '%s\n' "$HEART_ROWS" "$BOX_ROWS" "$HEART_ROWS" "$BOX_ROWS" "$HEART_ROWS" |
		lcdctl glyph 0 -
	for slots in '1 2 3 4' '0 1 0' '0 0'; do
		lcdctl clear
		printf '%b\n' "\\0${slots// / \\0}" | lcdctl print
		col=0
		for slot in $slots; do
			dots "${shapes[slot]}" 0 $col
			dots ' ' 0 $((col + 1))
			col=$((col + 2))
		done
	done
}

test_a_percentage_may_have_a_comma_and_spaces() {
	local number

	on gpio
	# Of 80 dots, 41% is 33, 42% and 42.5% are 34, and 41.9% is 34 only with its fraction.
	for number in 42,5 41,9 '41,9 %' ' 41.9 ' $'41,9\xc2\xa0%'; do
		lcdctl clear
		lcdctl bar --row 1 "$number"
		glass '|██████◊'
		dots '####. ####. ####. ####. ####. ####. ####. ####.' 1 6
	done
	printf '\xef\xbb\xbf 12,5 %% \r\n' | lcdctl bar --row 1 --follow
	glass '|██'
	refuses 2 "invalid percentage '4,2,5'" lcdctl bar --row 1 4,2,5
}

test_seconds_may_have_a_comma_unless_it_could_mark_thousands() {
	on gpio
	lcdctl page news --hold 2,5 --expire 0,250
	lcdctl page --json | grep '"hold": 2.5, "expire": 0.25'
	refuses 2 "ambiguous expiry '1,500': write 1.5 or 1500" lcdctl page news --expire 1,500
}

run_tests
