#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Panels that come later or from elsewhere: awaited, made through new_device, and virtual
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

DRIVERS=/sys/bus/i2c/drivers
ADAPTER=/sys/bus/i2c/devices/i2c-0

# absent RIG: the rig is unplugged while the driver probes it.
absent() {
	rig=$1
	rigctl power "$rig"
	rigctl "do" "$rig" unplug
	if rigctl bind "$rig"; then return 1; fi
}

# new_device RIG ADDRESS NAME: the rig moves to where no device tree expects it.
new_device() {
	rig=$1
	rigctl power "$rig"
	rigctl "do" "$rig" "set addr=$2"
	echo 1 >/sys/bus/i2c/drivers_autoprobe
	echo "$3 $2" >$ADAPTER/new_device
	echo 0 >/sys/bus/i2c/drivers_autoprobe
}

# load PARAMETER...: the module is loaded like that until the test ends.
load() {
	trap 'rmmod textlcd || true; insmod /modules/*textlcd.ko' EXIT
	rmmod textlcd || true
	insmod /modules/*textlcd.ko "$@"
}

test_a_panel_that_is_plugged_in_late_gets_its_node() {
	local late

	for late in backpack sd1602x pack_smbus_1 grove st7032 adafruit plate; do
		absent $late
		test ! -e /dev/lcd0
		rigctl "do" $late plug
		soon test -c /dev/lcd0
		echo late >/dev/lcd0
		glass 'late|'
		prints '' cat $DRIVERS/textlcd-*/awaited
		rigctl stop
	done
}

test_an_awaited_panel_takes_no_number_and_lcdctl_names_it() {
	absent backpack
	prints 0-0027 cat $DRIVERS/textlcd-backpack/awaited
	prints '' cat $DRIVERS/textlcd-pcf2119/awaited
	refuses 1 'no answer at 0x27 on i2c-0' lcdctl info
	refuses 1 'is awaited' lcdctl info

	on sc1602b
	echo first >/dev/lcd0
	glass 'first|'
	lcdctl info | grep -qx 'awaited: 0-0027'
	refuses 1 'is awaited' lcdctl -d 1 info

	rig=backpack
	rigctl "do" backpack plug
	soon test -c /dev/lcd1
	echo second >/dev/lcd1
	glass 'second|'
	same '' "$(lcdctl info | sed -n /awaited/p)"
}

test_waiting_logs_nothing_and_sends_only_an_address_a_second() {
	local logged events

	absent backpack
	logged=$(dmesg | grep -c 0-0027)
	rigctl "do" backpack zero
	sleep 5
	same "$logged" "$(dmesg | grep -c 0-0027)"
	# A start, the address and a stop
	events=$(rigctl events backpack)
	((events % 3 == 0 && events >= 3 * 3 && events <= 3 * 7))
}

test_a_panel_that_answers_but_cannot_be_had_is_given_up() {
	absent pack_number_7
	on named
	rigctl "do" pack_number_7 plug
	soon eval "! grep -q . $DRIVERS/textlcd-backpack/awaited" ||
		soon eval "! grep -q . $DRIVERS/textlcd-backpack/awaited"
	same 3 "$(dmesg | grep -c 'textlcd-backpack.*lcd-number is 7, which is taken')"
}

test_a_bad_description_is_not_awaited() {
	rigctl power bad_port
	rigctl bind bad_port || true
	prints '' cat $DRIVERS/textlcd-backpack/awaited
}

test_waiting_ends_with_the_bus_and_with_the_module() {
	absent backpack
	rigctl stop
	prints '' cat $DRIVERS/textlcd-backpack/awaited

	absent backpack
	load
	rigctl "do" backpack zero
	sleep 2
	prints 0 rigctl events backpack
}

test_new_device_makes_a_16x2_with_the_usual_wiring() {
	new_device backpack 0x26 st7066u-pcf8574
	printf 'sixteen columns!\nand two rows' >/dev/lcd0
	glass 'sixteen columns!|and two rows'
	prints 100 rigctl light backpack
	echo 0x26 >$ADAPTER/delete_device
	test ! -e /dev/lcd0
	prints 0 rigctl light backpack
}

test_new_device_has_a_name_for_each_chip() {
	local pair

	for pair in pcf2119:pcf2119 aip31068:aip31068 st7032:st7032 adafruit:st7066u-mcp23008 \
		plate:st7066u-mcp23017; do
		new_device "${pair%:*}" 0x3b "${pair#*:}"
		printf 'one\ntwo' >/dev/lcd0
		glass 'one|two'
		[[ $pair != *mcp* ]] || prints 100 rigctl light "$rig"
		rigctl stop
	done
}

test_new_device_takes_a_size_in_the_name() {
	local size

	for size in 20x4 40x4; do
		new_device pack_$size 0x26 textlcd-$size
		printf 'a\nb\nc\nd' >/dev/lcd0
		glass 'a|b|c|d'
		echo 0-0026 >$DRIVERS/textlcd-backpack/unbind
		echo 0-0026 >$DRIVERS/textlcd-backpack/bind
		printf 'e\nf\ng\nh' >/dev/lcd0
		glass 'e|f|g|h'
		rigctl stop
	done
}

test_a_panel_from_new_device_is_awaited_too() {
	new_device backpack 0x26 st7066u-pcf8574
	echo 0x26 >$ADAPTER/delete_device
	rigctl "do" backpack unplug
	echo 'st7066u-pcf8574 0x26' >$ADAPTER/new_device
	echo 0-0026 >$DRIVERS/textlcd-backpack/bind || true
	refuses 1 'no answer at 0x26' lcdctl info
	rigctl "do" backpack plug
	soon test -c /dev/lcd0
	echo here >/dev/lcd0
	glass 'here|'
}

test_a_bus_that_is_held_low_holds_up_no_other() {
	local round start

	rigctl power pcf2119
	absent backpack
	rigctl "do" backpack 'set held_ms=3000'
	for round in {1..8}; do
		sleep 0.4
		start=${EPOCHREALTIME/./}
		echo "other $((0x50 + round))" >$ADAPTER/new_device
		echo $((0x50 + round)) >$ADAPTER/delete_device
		((${EPOCHREALTIME/./} - start < 500000))
	done
}

# The client must keep its description for as long as a probe can be reading it.
test_delete_device_waits_for_an_awaited_probe() {
	rigctl power backpack
	rigctl "do" backpack 'set addr=0x26'
	rigctl "do" backpack unplug
	echo 'st7066u-pcf8574 0x26' >$ADAPTER/new_device
	echo 0-0026 >$DRIVERS/textlcd-backpack/bind || true
	rigctl "do" backpack 'fault timeout 3 2000'
	rigctl "do" backpack plug
	soon test -e $ADAPTER/0-0026/software_node

	echo 0x26 >$ADAPTER/delete_device &
	sleep 0.5
	test -e $ADAPTER/0-0026/software_node
	wait
	test ! -e $ADAPTER/0-0026
}

test_every_backpack_reads_back() {
	local board

	for board in backpack pack_{40x4,grounded,lcm1602,mjkdz,lcdxio,mbed,any,smbus_1} adafruit plate; do
		on "$board"
		prints ok cat /sys/class/textlcd/lcd0/readback
		same '' "$(lcdctl info | sed -n /hint/p)"
		rigctl stop
	done
	on sc1602b
	prints none cat /sys/class/textlcd/lcd0/readback
}

test_another_chip_under_the_backpack_overlay_is_named() {
	local chip

	for chip in MCP23017 AiP31068; do
		on "wrong_${chip,,}"
		# The overlay has told the driver to treat it as a PCF8574.
		rigctl "do" "$rig" forgive
		lcdctl info | grep -q "^hint: .*$chip"
		lcdctl info --json | grep -q "\"hint\": \".*$chip"
		basename $DRIVERS/textlcd-backpack/0-* >$DRIVERS/textlcd-backpack/unbind
		rigctl "do" "$rig" forgive
		rigctl stop
	done
}

test_auxdisplay_leads_to_one_panels_size() {
	local link=/sys/devices/platform/auxdisplay

	on backpack
	test ! -e $link
	rigctl stop

	on pack_aux
	same '00 00 00 14' "$(od -An -tx1 $link/of_node/display-width-chars | xargs)"
	rigctl power aux
	if rigctl bind aux; then return 1; fi
	dmesg | tail -n 3 | grep -q 'auxdisplay-link is set, but that name is taken'
	same '00 00 00 04' "$(od -An -tx1 $link/of_node/display-height-chars | xargs)"
	rigctl stop
	test ! -L $link

	on aux
	same '00 00 00 10' "$(od -An -tx1 $link/of_node/display-width-chars | xargs)"
}

# A virtual panel has no glass, so this asks the driver.
test_virtual_panels_have_what_needs_no_hardware() {
	load virtual=20x4,40x4
	prints $'lcd0 20x4 virtual a00 up\nlcd1 40x4 virtual a00 up' lcdctl list
	lcdctl info | grep -qx 'bus: virtual'

	printf 'a\nb\nc\nd' >/dev/lcd1
	same 'a b c d' "$(xargs </dev/lcd1)"
	lcdctl -d 1 print 'ĄĆĘŁŃŚŹŻżź'
	same 2 "$(lcdctl -d 1 show --glass | tr -cd 'A-Za-z' | wc -c)"
	lcdctl backlight 40
	lcdctl contrast 70
	prints 40 lcdctl backlight
	prints 70 lcdctl contrast

	lcdctl print below
	lcdctl notify --for 0.5 above
	lcdctl show --glass | grep -q '^|above '
	soon eval "lcdctl show --glass | grep -q '^|below '"
}

test_a_bad_virtual_size_is_named_and_loads_nothing() {
	local bad

	for bad in '20*4:virtual has "20*4"' '20x4x:virtual has "20x4x"' 'x:virtual has "x"' \
		'20x5:display-height-chars is 5' '41x2:display-width-chars is 41'; do
		if load "virtual=16x2,${bad%%:*}"; then return 1; fi
		dmesg | tail -n 8 | grep -qF "${bad#*:}"
		test ! -e /dev/lcd0
		test ! -e /sys/bus/platform/devices/textlcd-virtual.0
	done
}

run_tests
