#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdwire, on the pins of a simulated panel
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

# The rig's chip has the label of a Pi's.
wired() {
	rig=$1
	rigctl power "$rig"
}

test_check_lists_the_pins() {
	wired gpio
	prints 'E      GPIO 21, header pin 40, panel pin 6: free
RS     GPIO 20, header pin 38, panel pin 4: free
D4     GPIO 6, header pin 31, panel pin 11: free
D5     GPIO 13, header pin 33, panel pin 12: free
D6     GPIO 19, header pin 35, panel pin 13: free
D7     GPIO 26, header pin 37, panel pin 14: free
light  GPIO 12, header pin 32: free' lcdwire pin_bl=12
	prints 0 rigctl events gpio
}

test_a_taken_line_is_named_with_its_user_and_not_driven() {
	on gpio
	rigctl 'do' gpio zero
	lcdwire check pin_en=4 >listed 2>&1 && false
	grep -q '^E .*: free$' listed
	grep -qE "^RS .*: taken by '(panel-gpio|rs)'$" listed
	refuses 1 'GPIO 20 is taken by' lcdwire test pin_en=4
	prints 0 rigctl events gpio
}

test_a_pin_with_another_function_counts_as_taken() {
	wired pinmux
	refuses 1 "GPIO 15 is taken by 'rig-pinmux'" lcdwire test pin_rs=15
	refuses 1 "GPIO 11 is taken by 'rig-pinmux'" lcdwire test pin_rs=11
	lcdwire check pin_rs=18 pin_en=1 >/dev/null
	prints 0 rigctl events pinmux
}

test_the_pattern_shows_on_each_kind_of_wiring() {
	local forty=12345678901234567890123456789012345678

	wired other_pins
	rigctl 'do' other_pins 'scramble 2'
	lcdwire test pin_rs=2,pin_en=3 pin_d4=4 pin_d5=17,pin_d6=27,pin_d7=22,pin_bl=9,bl_active_low >said
	glass 'A12345678901234<|B12345678901234<'
	prints 100 rigctl light other_pins
	grep -q '^dtoverlay=textlcd-gpio,pin_rs=2,pin_en=3,pin_d4=4,' said
	rigctl stop

	wired wide_40x4
	lcdwire -c pinctrl-wide_40x4 test size=40x4,pin_en2=16,pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25
	glass "A$forty<|B$forty<|C$forty<|D$forty<"
	rigctl stop

	wired size_16x1
	lcdwire test dtoverlay=textlcd-gpio,size=16x1
	glass 'A12345678901234<'
	rigctl stop

	wired rw_wired
	lcdwire test pin_rw=5
	glass 'A12345678901234<|B12345678901234<'
}

test_a_ws0010_gets_its_own_start() {
	wired ws0010
	lcdwire check controller=ws0010 >/dev/null
	lcdwire test controller=ws0010 >said
	glass 'A12345678901234<|B12345678901234<'
	prints dtoverlay=textlcd-gpio,controller=ws0010 tail -n 1 said
	# Now it is in 4-bit mode, with the display on.
	lcdwire test controller=ws0010 size=8x2
	glass 'A123456<|B123456<'
	rigctl stop

	wired ws_wide
	lcdwire test controller=ws0010,rom=western2,pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25
	glass 'A12345678901234<|B12345678901234<'
}

test_hold_raises_one_line_at_a_time() {
	local gpio

	wired rw_wired
	sleep 0.1
	rm -f keys
	mkfifo keys
	lcdwire hold pin_rw=5 <keys >said &
	exec 3>keys
	for gpio in 21 5 20 6 13 19; do
		soon grep -q "GPIO $gpio,.*: high" said
		prints $((1 << gpio)) rigctl lines rw_wired
		echo >&3
	done
	soon grep -q 'GPIO 26,.*: high' said
	kill $!
	wait $!
	prints 0 rigctl lines rw_wired
}

test_config_keeps_within_the_firmwares_line() {
	local pins=pin_rs=10,pin_en=11,pin_d4=12,pin_d5=14,pin_d6=15,pin_d7=16

	prints 'dtoverlay=textlcd-gpio' lcdwire config
	prints "dtoverlay=textlcd-gpio,$pins,label=abcdefghi" lcdwire config $pins label=abcdefghi
	prints "dtoverlay=textlcd-gpio,$pins
dtparam=label=abcdefghij,rom=0b" lcdwire config $pins label=abcdefghij rom=0b
}

test_bad_parameters_are_refused_before_any_pin_moves() {
	refuses 1 'no Raspberry Pi header' lcdwire
	wired gpio
	refuses 1 'GPIO 20 is both pin_rs and pin_d5' lcdwire test pin_d5=20
	refuses 1 'GPIO 21 is both' lcdwire config pin_bl=21
	refuses 1 'needs all of pin_d0 to pin_d3' lcdwire test pin_d0=1
	refuses 1 'second enable' lcdwire test size=40x4
	refuses 1 "invalid pin_en '40': the header has" lcdwire config pin_en=40
	refuses 1 "invalid pin_en '40': pinctrl-gpio has" lcdwire -c pinctrl-gpio test pin_en=40
	refuses 1 'busy_flag needs pin_rw' lcdwire config busy_flag
	refuses 1 'one row' lcdwire config tall
	refuses 1 'an address for every row' lcdwire config row1=0x40
	refuses 2 "invalid rom 's'" lcdwire config rom=s
	refuses 2 "invalid controller 'ws0001'" lcdwire test controller=ws0001
	refuses 1 'give controller=ws0010' lcdwire test rom=russian
	refuses 1 'needs eight data lines' lcdwire test rom=western1 controller=ws0010
	refuses 1 "a WS0010 has no ROM '0b'" lcdwire test controller=ws0010 panel=pc1602lrs
	refuses 2 "invalid osc_hz '5'" lcdwire config osc_hz=5
	refuses 2 "invalid refresh_ms '5'" lcdwire config refresh_ms=5
	refuses 2 "invalid number '256'" lcdwire config number=256
	refuses 1 "no GPIO chip '9'" lcdwire -c 9
	refuses 2 "invalid pin_en 'x'" lcdwire test pin_en=x
	refuses 2 'octal' lcdwire test pin_en=010
	refuses 2 "invalid size '16'" lcdwire test size=16
	refuses 2 "'pin_e' is no command, and no parameter" lcdwire test pin_e=4
	prints 0 rigctl events gpio
}

run_tests
