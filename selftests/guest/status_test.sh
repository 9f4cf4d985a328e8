#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# textlcd-status. Its addresses are real, on the guest's loopback and dummy interfaces.
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

ZONE=/sys/class/thermal/thermal_zone0

# Files of the test's own lie over the kernel's temperature and load.
touch /tmp/loadavg
mount -o bind /tmp/loadavg /proc/loadavg
mount -t tmpfs tmpfs /sys/class/thermal
ip link set lo up
trap 'umount /proc/loadavg /sys/class/thermal' EXIT

# figures MILLIDEGREES LOAD
figures() {
	mkdir -p $ZONE
	echo "$1" >$ZONE/temp
	echo "$2 0.00 0.00 1/50 99" >/tmp/loadavg
}

# address [ADDRESS]: the only one from now on
address() {
	ip address flush dev lo scope global
	[ $# = 0 ] || ip address add "$1" dev lo
}

# start [COMMAND...]: returns between two of its updates.
start() {
	hostname pi
	address 192.0.2.7/24
	figures 47600 0.08
	"${@:-textlcd-status}" 2>complaints &
	daemon=$!
	trap 'kill $daemon 2>/dev/null && wait $daemon || true' EXIT
	sleep 2.5
}

# passes TEXT...: each shows whole within 20 seconds, during which the figures waver.
passes() {
	local n

	for ((n = 0; n < 80 && $#; n++)); do
		figures $((47600 + n % 3 * 1000)) 0.0$((n % 10))
		[[ $(rigctl text "$rig") != *"$1"* ]] || shift
		sleep 0.25
	done
	same '' "$*"
}

test_it_follows_the_address_and_the_figures() {
	on gpio
	start
	glass 'pi 192.0.2.7|48ﾟC load 0.08'
	address 198.51.100.9/24
	figures 49000 0.09
	sleep 5
	glass 'pi 198.51.100.9|49ﾟC load 0.09'
	address 2001:db8::7/64
	figures -2600 12.50
	sleep 5
	glass 'pi 2001:db8::7|-3ﾟC load 12.50'
	address
	rm -r $ZONE
	sleep 5
	glass 'pi no network|load 12.50'
	prints '' cat complaints
}

test_it_prefers_the_default_route_and_skips_a_dead_link() {
	local n

	on gpio
	insmod /dummy.ko numdummies=3
	for n in 0 1 2; do
		ip link set dummy$n up
	done
	ip address add 192.0.2.2/24 dev dummy0
	echo 0 >/sys/class/net/dummy0/carrier
	ip address add 2001:db8::3/64 dev dummy1
	ip address add 169.254.0.3/16 scope link dev dummy1
	ip address add 192.0.2.3/24 dev dummy1
	ip address add 198.51.100.4/24 dev dummy2
	ip route add default dev dummy0 metric 100
	ip route add default via 198.51.100.1 metric 600

	start
	glass 'pi 198.51.100.4|48ﾟC load 0.08'
	ip route del default via 198.51.100.1
	address
	sleep 5
	glass 'pi 192.0.2.3|48ﾟC load 0.08'
	rmmod dummy
}

test_a_self_assigned_address_shows_if_there_is_no_other() {
	on gpio
	start
	address
	ip address add 169.254.7.9/16 scope link dev lo
	sleep 5
	glass 'pi 169.254.7.9|48ﾟC load 0.08'
	address 2001:db8::7/64
	sleep 5
	glass 'pi 2001:db8::7|48ﾟC load 0.08'
	ip address del 169.254.7.9/16 dev lo
}

test_it_says_once_that_the_link_is_down_and_goes_on() {
	on backpack
	start
	rigctl "do" backpack unplug
	figures 50000 0.10
	sleep 15
	rigctl "do" backpack plug
	sleep 5
	glass 'pi 192.0.2.7|50ﾟC load 0.10'
	same 1 "$(grep -c . complaints)"
	grep -q 'link down' complaints
}

test_each_height_has_its_layout() {
	local -A wanted=([size_80x1]='pi 192.0.2.7 48ﾟC load 0.08'
		[size_40x4]='pi|192.0.2.7|temp 48ﾟC|load 0.08' [size_10x4]='pi|192.0.2.7|temp 48ﾟC|load 0.08')
	local size

	for size in "${!wanted[@]}"; do
		(on "$size"; start; glass "${wanted[$size]}")
		rigctl stop
	done
	on size_13x3
	start
	passes 'pi|192.0.2.7|48ﾟC load 0.0'
}

test_all_of_it_passes_on_8x1_while_the_figures_waver() {
	on size_8x1
	start
	passes 48ﾟC 'load ' 0.08 'pi 192.0' 192.0.2.
}

test_the_address_stands_still_and_a_long_name_scrolls_with_the_figures() {
	on gpio
	start
	hostname a-name-that-takes-longer-than-an-update
	sleep 5
	passes 'ﾟC load 0.0' a-name-that
	for _ in {1..20}; do
		same 192.0.2.7 "$(rigctl text gpio | cut -d '|' -f 1)"
		sleep 0.4
	done
}

test_only_news_wakes_an_idle_light() {
	on gpio
	lcdctl backlight --idle 8
	start
	figures 52000 0.57
	sleep 25
	prints 0 rigctl light gpio
	glass 'pi 192.0.2.7|48ﾟC load 0.08'

	address 192.0.2.8/24
	sleep 5
	prints 100 rigctl light gpio
	glass 'pi 192.0.2.8|52ﾟC load 0.57'
	figures 57000 0.57
	sleep 5
	glass 'pi 192.0.2.8|57ﾟC load 0.57'
	figures 57000 0.07
	sleep 5
	glass 'pi 192.0.2.8|57ﾟC load 0.07'
}

test_stopping_removes_the_page_at_once() {
	on gpio
	start
	lcdctl page status --priority 1
	echo beneath >/dev/lcd0
	sleep 5
	glass 'pi 192.0.2.7|48ﾟC load 0.08'
	kill $daemon
	sleep 0.5
	glass 'beneath|'
	prints 'main priority=0 hold=4 expire=0 showing' lcdctl page
	wait $daemon
}

test_the_page_expires_after_a_kill_even_if_it_was_reset() {
	on gpio
	start
	lcdctl reset --all
	sleep 5
	kill -9 $daemon
	sleep 15
	glass 'pi 192.0.2.7|48ﾟC load 0.08'
	sleep 5
	glass '|'
}

test_it_waits_for_the_chosen_panel_and_says_so_once() {
	start textlcd-status front
	sleep 10
	on named
	sleep 5
	glass 'pi 192.0.2.7|48ﾟC load 0.08'
	same 1 "$(wc -l <complaints)"
	grep -q "no panel 'front'" complaints
}

test_bad_arguments_are_refused() {
	refuses 2 "unexpected arguments '--panel'" textlcd-status --panel
	refuses 2 "unexpected arguments '0 1'" textlcd-status 0 1
	textlcd-status --help | grep -q ^Usage
}

run_tests
