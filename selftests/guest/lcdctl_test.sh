#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl, against the simulated glass
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

HEART='..... .#.#. ##### ##### .###. ..#.. ..... .....'

dots() {
	same "$1" "$(rigctl dots "$rig" "$2" "$3")"
}

test_list_and_info() {
	on named
	on sd1602x
	prints $'lcd0 16x2 pcf2119 s up\nlcd7 16x2 st7066u a00 up front' lcdctl list
	prints 'device: /dev/lcd0
number: 0
size: 16x2
controller: pcf2119
rom: s
link: up
label: '""'
bus: i2c
i2c_bus: 0
i2c_address: 0x3a
rows: 2
cols: 16
glyphs: 16
glyph_rows: 8
icons: 0
capabilities: contrast
errors: 0
recoveries: 0
refreshes: 0
refresh_ms: 10000
display: on
two_line: on
tall_font: off
contrast: 40
page: main
showing: on
wrap: on
cursor: off
shift: 0
scroll_top: 0
scroll_bottom: 1' lcdctl info
}

test_json() {
	local summary='"device": "/dev/lcd7", "number": 7, "size": "16x2", "controller": "st7066u", '

	summary+='"rom": "a00", "link": "up", "label": "front"'
	prints '[]' lcdctl list --json
	on named
	prints "[{$summary}]" lcdctl list --json
	prints "{$summary"', "bus": "gpio", "rows": 2, "cols": 16, "glyphs": 8, '$(
	)'"glyph_rows": 8, "icons": 0, "capabilities": ["backlight"], "errors": 0, '$(
	)'"recoveries": 0, "refreshes": 0, "refresh_ms": 0, "display": true, "two_line": true, '$(
	)'"tall_font": false, "backlight": 0, "backlight_idle": 0, "light_now": false, "page": "main", '$(
	)'"showing": true, "wrap": true, "cursor": "off", "shift": 0, "scroll_top": 0, '$(
	)'"scroll_bottom": 1}' lcdctl -d 7 info --json
}

test_json_escapes_a_label() {
	on odd_label
	same '"label": "a\u0022b\u005cc\u0001d"}]' "$(lcdctl list --json | grep -o '"label".*')"
}

test_a_panel_is_a_number_a_path_or_a_label() {
	on gpio
	on named
	lcdctl -d 7 print --row 0 --width 1 a
	lcdctl print -d /dev/lcd7 --row 0 --col 1 --width 1 b
	lcdctl --device=front print --row 0 --col 2 --width 1 c
	LCD_DEVICE=lcd7 lcdctl print --row 1 d
	glass 'abc|d'
	LCD_DEVICE=front lcdctl -d 0 print zero
	prints 'zero|' rigctl text gpio
}

test_print_replaces_the_screen_wherever_the_cursor_is() {
	on gpio
	prints '' lcdctl print $'old\nlines'
	lcdctl cursor 1 4
	lcdctl print two words -5.5 '-->'
	glass 'two words -5.5 -|->'
	lcdctl print -- --row
	glass '--row|'
	printf 'a\nb\nc\n' | lcdctl print
	glass 'b|c'
	lcdctl print --align center $'ab\nä'
	glass '       ab|       ä'
	lcdctl print ''
	glass '|'
}

test_print_fills_a_field_in_cells_and_nothing_else() {
	on gpio
	printf '################\n##' >/dev/lcd0
	lcdctl print --row 0 --col 2 --width 6 --align right 'ä°'
	glass '##    äﾟ########|##'
	lcdctl print --row 0 --col 02 --width 3 'öüñx'
	glass '##öüñ äﾟ########|##'
	echo 42 | lcdctl print --row 1 --col 10 --align center
	glass '##öüñ äﾟ########|##          42'
	prints '1 2 off' lcdctl cursor
	echo new >/dev/lcd0
	glass 'new|'
}

test_control_bytes_stay_text() {
	on gpio
	lcdctl print $'a\e[2J\f\bb\tc'
	glass 'a??b c|'
	lcdctl print --row 1 --width 8 $'x\e[H\ny\r'
	glass 'a??b c|x y'
}

test_text_files_as_people_save_them() {
	local form

	on gpio
	for form in 'K\xc3\xb6ln\nZ\n' '\xef\xbb\xbfK\xc3\xb6ln\r\nZ\r\n\r\n' 'K\xf6ln\rZ' \
		'\xff\xfeK\0\xf6\0l\0n\0\r\0\n\0Z\0' '\xfe\xff\0K\0\xf6\0l\0n\0\n\0Z' \
		'K\0\xf6\0l\0n\0\n\0Z\0'; do
		lcdctl clear
		printf %b "$form" | lcdctl print
		glass 'Köln|Z'
	done
	printf 'H\0i\0' >short
	refuses 1 'may be UTF-16' lcdctl print <short
	glass 'Köln|Z'
}

test_clear() {
	on gpio
	printf 'a\nb' >/dev/lcd0
	lcdctl clear --row 0
	glass '|b'
	lcdctl clear
	glass '|'
}

test_cursor() {
	on gpio
	echo 'some text' >/dev/lcd0
	lcdctl cursor block
	lcdctl cursor 1 4
	prints '1 4 block' rigctl cursor gpio
	prints '1 4 block' lcdctl cursor
	echo hi >/dev/lcd0
	glass 'some text|    hi'
	lcdctl cursor 0 1 line
	prints '0 1 line' rigctl cursor gpio
	lcdctl cursor OFF
	prints none rigctl cursor gpio
}

test_glyph_from_numbers_files_and_itself() {
	on gpio
	printf '\0\1\2\3' >/dev/lcd0
	lcdctl glyph 0 0 10 0x1f 0X1F 0b01110 B100 0 0
	dots "$HEART" 0 0
	prints "${HEART// /$'\n'}" lcdctl glyph 0

	lcdctl glyph 0 | lcdctl glyph 1 -
	dots "$HEART" 0 1
	printf 'P4\n5 8\n\0\x50\xf8\xf8\x70\x20\0\0' >heart.pbm
	lcdctl glyph 2 heart.pbm
	dots "$HEART" 0 2
	printf '\xef\xbb\xbfbyte h[8] = {\r\n 0, B01010, 31, 31, // wide\r\n 14, 4, 0 };' >heart.ino
	lcdctl glyph 3 heart.ino
	dots "$HEART" 0 3
}

test_a_released_glyph_makes_room_for_a_letter() {
	local slot

	on gpio
	for slot in 0 1 2 3 4 5 6 7; do lcdctl glyph $slot 1 1 1 1 1 1 1 1; done
	echo ż >/dev/lcd0
	glass 'z|'
	lcdctl glyph 3 release
	glass '◊|'
}

test_display_backlight_and_shift() {
	on gpio
	echo abc >/dev/lcd0
	lcdctl display off
	prints off lcdctl display
	dots ◌ 0 0
	lcdctl display on

	lcdctl backlight off
	prints off lcdctl backlight
	prints 0 rigctl light gpio
	lcdctl backlight 50
	prints on lcdctl backlight

	lcdctl shift left
	glass 'bc|'
	lcdctl shift right 3
	glass '  abc|'
	prints -2 lcdctl shift
	lcdctl shift -1
	glass ' abc|'
	lcdctl shift home
	glass 'abc|'
}

test_dimming() {
	on dimmer
	lcdctl backlight 35%
	prints 35 lcdctl backlight
	prints 35 rigctl light dimmer
}

test_contrast_and_icons() {
	on pcf_icons
	prints 40 lcdctl contrast
	lcdctl contrast 100
	prints 39 rigctl contrast pcf_icons

	lcdctl icon 7 on
	lcdctl icon 160 blink
	prints $'7 on\n160 blink' rigctl icons pcf_icons
	prints $'7 on\n160 blink' lcdctl icon
	prints blink lcdctl icon 160
	lcdctl icon only on
	prints on lcdctl icon only
	dots ◌ 0 0
	lcdctl icon clear
	prints '' rigctl icons pcf_icons
}

test_bar_is_exact_to_a_dot() {
	local row rows=('#....' '##...' '###..' '####.') i

	on gpio
	for i in 0 1 2 3; do
		lcdctl bar --row 1 --col 2 --width 10 $((22 + 2 * i))
		glass '|  ██◊'
		row=${rows[i]}
		dots "$row $row $row $row $row $row $row $row" 1 4
	done
	lcdctl bar --row 1 100
	glass '|████████████████'
	lcdctl bar --row 1 0.4%
	glass '|'
}

test_big() {
	on gpio_20x4
	printf 'a\nb\nc\nd' >/dev/lcd0
	lcdctl big --row 1 --align right 8°
	glass 'a|                █◊█ﾟ|                █◊█|d'
	dots '##### ##### ..... ..... ..... ..... ##### #####' 1 17
	dots '..... ..... ..... ..... ..... ..... ##### #####' 2 17
	lcdctl big 10:47
	glass '◊█  █◊█･█◊█ ◊◊█|◊█◊ █◊█･  █   █||'
}

test_scroll_steps_by_cells_and_stops_on_a_signal() {
	on gpio
	echo 'other row' >/dev/lcd0
	lcdctl scroll --row 1 --col 1 --width 4 --delay 400 'äöü12' &
	soon glass 'other row| öü12'
	soon glass 'other row|    ä'
	kill $!
	wait $!
	glass 'other row| äöü◊'
	lcdctl scroll --row 1 --delay 1 --count 2 fits
	glass 'other row|fits'
}

test_show_and_watch() {
	local status=0

	on sc0802e
	printf '5°\1\nb' >/dev/lcd0
	prints $'+--------+\n|5°▒     |\n|b       |\n+--------+' lcdctl show
	lcdctl show --watch >watched 2>&1 &
	soon grep -q '5°' watched
	echo news >/dev/lcd0
	soon grep -q '|news    |' watched
	rigctl stop
	wait $! || status=$?
	same 1 $status
	grep -q 'has gone' watched
}

test_patterns() {
	on gpio_20x4
	lcdctl test size >/dev/null
	glass 'A123456789012345678<|B123456789012345678<|C123456789012345678<|D123456789012345678<'
	echo 'kept ż' >/dev/lcd0
	lcdctl test --delay 1 >words
	same 3 "$(grep -c '^[a-z]*: ' words)"
	glass 'kept ◊|||'
}

test_the_rom_pattern_names_each_rom() {
	local pair shown

	for pair in gpio:a00 rom_a02:a02 pc1602lrs:0b rom_cyrillic:cyrillic rom_hebrew:hebrew \
		rom_a:a rom_d:d rom_f:f rom_i:i pcf2119:s aip31068:a00 st7032:0d; do
		on "${pair%:*}"
		lcdctl test rom >words
		shown=$(rigctl text "$rig" | sed 's/�//; s/|//')
		grep -F "  $shown " words | grep -qE "rom=${pair#*:}\b"
		rigctl stop
	done
}

test_reset() {
	on gpio
	echo kept >/dev/lcd0
	rigctl 'do' gpio 'scramble 5'
	lcdctl reset
	glass 'kept|'
}

test_help_and_version() {
	local command

	lcdctl --version | grep -qE '^lcdctl [0-9]+\.[0-9]+\.[0-9]+$'
	for command in list info print clear cursor glyph display backlight contrast icon shift \
		bar big scroll show test reset page notify; do
		lcdctl --help | grep -q "^  $command "
		lcdctl $command --help | grep -q "^Usage: lcdctl \[-d PANEL\] $command"
	done
}

test_bad_arguments_are_named_and_nothing_is_sent() {
	on bc1602a
	echo 0 >/sys/class/textlcd/lcd0/refresh_ms
	echo kept >/dev/lcd0
	rigctl 'do' bc1602a zero
	refuses 2 'no command' lcdctl
	refuses 2 "unknown command 'pr?nt'" lcdctl $'pr\nnt'
	refuses 2 "unknown option '--rwo'" lcdctl print --rwo 1 a
	refuses 2 "option '--row' needs a value" lcdctl print --row
	refuses 2 "clear has no option '--json'" lcdctl clear --json
	refuses 2 "unexpected argument 'now'" lcdctl clear now
	refuses 2 "invalid row '2': use 0 to 1" lcdctl print --row 2 a
	refuses 2 "invalid row ''" lcdctl clear --row ''
	refuses 2 "invalid column '1x': use 0 to 15" lcdctl print --row 0 --col 1x a
	refuses 2 "invalid width '7': use 1 to 6" lcdctl print --row 0 --col 10 --width 7 a
	refuses 2 'give its --row too' lcdctl print --col 1 a
	refuses 2 "invalid alignment 'up'" lcdctl print --align up a
	refuses 2 "invalid column '-1'" lcdctl cursor 0 -1 line
	refuses 2 "invalid cursor '1'" lcdctl cursor 1
	refuses 2 "invalid slot '8': use 0 to 7" lcdctl glyph 8 release
	refuses 2 'has 8 rows, not 3' lcdctl glyph 0 1 2 3
	refuses 2 "'32' is no row of dots" lcdctl glyph 0 0 0 0 0 0 0 0 32
	refuses 2 "invalid display state 'dim'" lcdctl display dim
	refuses 2 "invalid percentage '101'" lcdctl bar --row 0 101
	refuses 2 "invalid backlight 'nan'" lcdctl backlight nan
	refuses 2 "invalid shift 'up'" lcdctl shift up
	refuses 2 'needs a row' lcdctl scroll text
	refuses 2 'need rows 1 and 2' lcdctl big --row 1 1
	refuses 2 "unknown pattern 'all'" lcdctl test all
	refuses 1 "cannot read 'absent'" lcdctl glyph 0 absent
	refuses 1 'the limit is 64 KiB' lcdctl glyph 0 /dev/zero
	refuses 1 "line 1: '##' is not 5 dots" lcdctl glyph 0 - <<<'##'
	refuses 1 'add pin_bl=' lcdctl backlight on
	refuses 1 potentiometer lcdctl contrast 5
	refuses 1 'only a PCF2119' lcdctl icon 1 on
	prints 0 rigctl events bc1602a
	glass 'kept|'
}

test_no_panel_leads_to_the_cause() {
	rigctl power bad_address
	rigctl bind bad_address || true
	# The test machine has many panels that nobody has bound: hide them.
	mount -t tmpfs none /sys/bus/platform/devices
	trap 'umount /sys/bus/platform/devices' EXIT
	refuses 1 'the probe of 0-0027 said: error' lcdctl clear
	refuses 1 'no answer at 0x27 on i2c-0' lcdctl clear
	rmmod textlcd
	refuses 1 'modprobe textlcd' lcdctl list
	insmod /modules/*textlcd.ko
	rigctl stop
	refuses 1 'no overlay is loaded' lcdctl print a
}

# This guest has no udev, which would replace the file.
test_a_plain_file_in_the_nodes_place_comes_with_the_whole_cure() {
	echo Booting >/dev/lcd0
	trap 'rm -f /dev/lcd0' EXIT
	refuses 1 "no panel '/dev/lcd0'" lcdctl clear
	on backpack
	refuses 1 'sudo rm /dev/lcd0; sudo modprobe -r textlcd; sudo modprobe textlcd' lcdctl clear
}

test_other_errors_lead_somewhere() {
	on backpack
	refuses 1 "no panel 'attic'" lcdctl -d attic clear
	refuses 1 "'/dev/null' is not a panel" lcdctl -d /dev/null clear

	echo 'pi:x:1000:1000::/tmp:/bin/sh' >/etc/passwd
	echo 'video:x:44:' >/etc/group
	refuses 1 "root's alone" su pi -c '/usr/bin/lcdctl clear'
	chown :44 /dev/lcd0
	chmod 660 /dev/lcd0
	refuses 1 'adduser pi video' su pi -c 'USER=root /usr/bin/lcdctl clear'

	rigctl 'do' backpack unplug
	refuses 1 "link down for '/dev/lcd0', on i2c-0 at 0x27" lcdctl print a
	lcdctl info | grep -qx 'link: down'
}

run_tests
