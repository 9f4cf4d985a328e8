#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What a panel's board adds: colour lights, dimmable lights and keys
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

RGB=/sys/class/leds/lcd0:rgb:backlight
SELECT=1 RIGHT=2 DOWN=4 UP=8 LEFT=16

color() {
	same "$1" "$(rigctl color "$rig")"
}

test_each_light_chip_shows_each_colour() {
	local board

	for board in grove grove5 dfrobot2 plate; do
		on $board
		color '#ffffff'
		lcdctl backlight --color red
		color '#ff0000'
		lcdctl backlight --color '#00ff00'
		color '#00ff00'
		lcdctl backlight --colour 0000FF
		color '#0000ff'
		lcdctl backlight off
		color '#000000'
		lcdctl backlight on
		color '#0000ff'
		lcdctl info | grep -qx 'backlight_color: #0000ff'
		rigctl stop
	done
}

test_brightness_scales_the_colour() {
	on dfrobot
	color '#ff8000'
	lcdctl backlight 50
	color '#804000'
	lcdctl backlight 100 --color 102030
	color '#102030'
	lcdctl reset --all
	color '#ff8000'
	rigctl stop

	on waveshare_mono
	lcdctl backlight 40
	prints 40 rigctl light "$rig"
	refuses 1 'has no colour light' lcdctl backlight --color red
	echo 255 >/sys/class/leds/lcd0::backlight/brightness
	soon prints 100 rigctl light "$rig"
}

test_a_plate_shows_the_nearest_mix() {
	on plate
	lcdctl backlight --color orange
	color '#ffff00'
	lcdctl backlight --color 301000
	color '#ff0000'
}

test_the_colour_comes_back_after_a_notice_and_a_power_cut() {
	local board

	for board in grove grove5 plate; do
		on $board
		lcdctl backlight off --color cyan
		lcdctl notify --for 0.3 ring
		soon color '#00ffff'
		soon color '#000000'
		lcdctl backlight on
		rigctl 'do' "$rig" power
		echo 100 >/sys/class/textlcd/lcd0/refresh_ms
		soon color '#00ffff'
		rigctl stop
	done
}

test_a_bad_colour_changes_nothing() {
	local bad

	on grove
	for bad in redd '#ff00' '#ff00000' '#gg0000' '' 0xff00 '#-f0000'; do
		refuses 2 "invalid colour '$bad': use red, " lcdctl backlight off --color "$bad"
	done
	color '#ffffff'
}

test_the_wrong_light_chip_is_logged_once_and_the_text_shows() {
	on grove_mistaken
	echo still >/dev/lcd0
	lcdctl backlight --color red
	glass 'still|'
	same 1 "$(dmesg | grep -c 'no answer from the pca9633 light at 0x62; if it stays dark')"
}

test_a_colour_light_is_a_plain_led_on_a_kernel_without_the_class() {
	on grove
	test ! -e $RGB
	lcdctl backlight --color red
	echo 51 >/sys/class/leds/lcd0::backlight/brightness
	soon color '#330000'
}

test_a_colour_light_loads_the_multicolour_class_and_agrees_with_it() {
	local level

	# shellcheck disable=SC2016 # for the script
	printf '#!/bin/sh\n[ "$3" != %s ] || insmod /led-class-multicolor.ko\n' \
		symbol:devm_led_classdev_multicolor_register_ext >modprobe
	chmod +x modprobe
	trap 'echo /none >/proc/sys/kernel/modprobe; rigctl stop; rmmod led_class_multicolor' EXIT
	echo /tmp/modprobe >/proc/sys/kernel/modprobe

	on grove
	prints 'red green blue' cat $RGB/multi_index
	echo '255 0 51' >$RGB/multi_intensity
	soon color '#ff0033'
	lcdctl info | grep -qx 'backlight_color: #ff0033'
	echo 128 >$RGB/brightness
	soon color '#83001b'
	prints 128 cat $RGB/brightness

	lcdctl backlight off --color green
	prints '0 255 0' cat $RGB/multi_intensity
	echo '0 0 255' >$RGB/multi_intensity
	sleep 0.1
	color '#000000'
	lcdctl backlight on
	color '#0000ff'

	# The class and a program work the light at once.
	for level in {1..20}; do
		echo $((level * 12)) >$RGB/brightness &
		lcdctl backlight --color "$(printf '%02x0000' "$level")"
	done
	wait
	lcdctl backlight 100 --color cyan
	prints $'0 255 255\n255' cat $RGB/multi_intensity $RGB/brightness
	if rmmod led_class_multicolor 2>/dev/null; then return 1; fi
}

test_the_module_does_without_input_devices_and_multicolour_leds() {
	[ -e /textlcd-without.ko ] || skip "needs a kernel that has both as modules"
	# shellcheck disable=SC2154 # the loop sets it
	trap 'rigctl stop; rmmod textlcd; for m in /modules/{0*,*textlcd.ko}; do insmod $m; done' EXIT
	rmmod textlcd evdev input_core
	insmod /textlcd-without.ko

	on plate
	refuses 1 'has no keys' lcdctl key
	lcdctl backlight --color red
	echo 0 >/sys/class/leds/lcd0::backlight/brightness
	soon color '#000000'
}

test_each_key_prints_its_name() {
	local pair

	on plate
	for pair in $SELECT:select $RIGHT:right $DOWN:down $UP:up $LEFT:left; do
		press "${pair%:*}" &
		prints "${pair#*:}" lcdctl key --timeout 2
		wait
	done
}

test_a_key_that_is_held_counts_once() {
	local status=0

	on plate
	(sleep 0.3 && rigctl 'do' plate "keys $UP") &
	prints up lcdctl key
	lcdctl key --timeout 0.3 >name || status=$?
	same 124 $status
	prints '' cat name
}

test_keys_are_polled_only_while_they_are_open() {
	on plate
	rigctl 'do' plate zero
	sleep 1
	prints 0 rigctl events plate
	lcdctl key --timeout 0.5 || true
	(($(rigctl events plate) > 20))
	rigctl 'do' plate zero
	sleep 1
	prints 0 rigctl events plate
}

test_keys_and_painting_do_not_disturb_each_other() {
	on plate
	echo 100 >/sys/class/textlcd/lcd0/refresh_ms
	lcdctl print --row 0 --scroll --delay 20 abcdefghijklmnopqrstuvwxyz
	(sleep 2 && rigctl 'do' plate power && sleep 1 && rigctl 'do' plate forgive && press $LEFT) &
	prints left lcdctl key --timeout 5
	wait
	lcdctl print 'all well'
	glass 'all well|'
}

test_a_reader_is_told_when_the_panel_goes() {
	on plate
	(sleep 0.3 && rigctl stop) &
	refuses 1 'cannot read the keys: No such device' lcdctl key
	wait
}

test_what_a_panel_lacks_and_a_bad_time_are_named() {
	on st_no_slots
	refuses 1 'has no glyph slots' lcdctl glyph 0
	refuses 1 'has no keys' lcdctl key
	refuses 2 "invalid timeout 'soon'" lcdctl key --timeout soon
}

test_too_few_key_codes_are_named() {
	rigctl power plate_few_codes
	if rigctl bind plate_few_codes; then return 1; fi
	dmesg | tail -n 3 | grep -q 'linux,keycodes has 2 entries; allowed: 5, one a key'
}

test_advice_follows_what_the_driver_says_of_the_controller() {
	on aip31068
	refuses 1 'add panel= or pin_bl=' lcdctl backlight on
	refuses 1 'the aip31068 has none' lcdctl contrast 50
	rigctl stop
	on ws0010
	refuses 1 'add pin_bl=' lcdctl backlight on
	refuses 1 'the ws0010 has none' lcdctl contrast 50
	lcdctl test rom | grep -q 'the driver selects'
}

run_tests
