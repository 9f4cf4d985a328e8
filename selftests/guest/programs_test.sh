#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Documentation/other-programs.md: Debian's LCDd, lcdproc and lcd4linux, with the
# page's own examples. LCDd listens on the guest's loopback, which is its only network.
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh
# shellcheck source=selftests/guest/fixtures/switches.sh
. /tests/switches.sh

FILES=/samples/examples/files
PORT=/run/textlcd/serial
SELECT=1 RIGHT=2 DOWN=4 UP=8 LEFT=16

export LANG=C.UTF-8 PATH=$PATH:/usr/sbin
mkdir -p /run/textlcd /var/run /var/lock
echo 'nobody:x:65534:65534::/:/bin/false' >>/etc/passwd
ip link set lo up

wide() {
	[ -n "${WIDE-}" ] || skip "only with WIDE=1"
}

# start COMMAND...: in the background, as $job, until finish or the end of the test.
start() {
	"$@" &
	job=$!
	running+=("$job")
	trap '{ kill -9 "${running[@]}" || true; wait; } 2>/dev/null; rm -f $PORT' EXIT
}

finish() {
	kill "$1"
	wait "$1"
}

# bridge RIG [OPTION...]: what the systemd unit does. Sets $size.
bridge() {
	on "$1"
	size=$(</sys/class/textlcd/lcd0/size)
	start lcdctl serial --link $PORT "${@:2}"
	soon test -e $PORT
}

# has WHAT VALUE: the rig's light, cursor or the like
has() {
	same "$2" "$(rigctl "$1" "$rig")"
}

# cell ROW COL DOTS. A full block may come from the ROM or be drawn.
cell() {
	local dots

	dots=$(rigctl dots "$rig" "$1" "$2")
	same "$3" "${dots/█/$FULL}"
}

# rows COUNT DOTS [COUNT DOTS]...: a cell's dots, from the top
rows() {
	local all=() n

	while [ $# != 0 ]; do
		for ((n = 0; n < $1; n++)); do all+=("$2"); done
		shift 2
	done
	echo "${all[*]}"
}
FULL=$(rows 8 '#####')

# bar ROW DOTS: the row starts with a bar of that length.
bar() {
	local col part='#####.....'

	for ((col = 0; col < $2 / 5; col++)); do cell "$1" $col "$FULL" || return; done
	if (($2 % 5)); then cell "$1" $((col++)) "$(rows 8 "${part:5 - $2 % 5:5}")" || return; fi
	cell "$1" $col ' '
}

# A notice that draws characters of its own covers the glass, and then every dot comes back.
survives_a_notice() {
	local before

	before=$(rigctl cells "$rig")
	lcdctl notify --for 0.5 'Door ☺♫'
	soon like '*Door ◊◊*'
	soon has cells "$before"
}

connect() {
	{ exec 3<>/dev/tcp/127.0.0.1/13666; } 2>/dev/null
}

# lcdd [SED SCRIPT]: LCDd with the manual's settings, as $lcdd
lcdd() {
	sed -e "s/^Size=.*/Size=$size/" -e "${1-}" $FILES/LCDd.conf >LCDd.conf
	start LCDd -f -c /tmp/LCDd.conf >/dev/null
	lcdd=$job
	soon like '*LCDproc*'
}

# tell COMMAND...: LCDd accepts each.
tell() {
	local command reply

	for command; do
		echo "$command" >&3
		while read -r -t 5 reply <&3 && [[ $reply =~ ^(listen|ignore) ]]; do :; done
		[[ $reply == connect* ]] || same "$command: success" "$command: $reply"
	done
}

# A client of our own with the screen s, for exact values
client() {
	soon connect
	tell hello 'screen_add s' 'screen_set s -heartbeat off'
}

# widget NAME TYPE SETTINGS
widget() {
	tell "widget_add s $1 $2" "widget_set s $1 $3"
}

# The big 1 and 2 of LCDd's font for two rows, from column $1
big_12() {
	local stem

	stem=$(rows 8 '###..')
	cell 0 $(($1 + 2)) "$stem" && cell 1 $(($1 + 2)) "$stem" &&
		cell 0 $(($1 + 4)) "$(rows 2 '#####' 4 ..... 2 '#####')" &&
		cell 0 $(($1 + 5)) "$stem" && cell 1 $(($1 + 3)) "$(rows 8 '..###')" &&
		cell 1 $(($1 + 4)) "$(rows 1 '#####' 4 ..... 3 '#####')"
}

# check_lcdd RIG ARROWS
check_lcdd() {
	local length lengths=(13 41) gap='.....'

	# Below 6 dots, LCDd itself rounds the odd lengths down.
	[ -z "${WIDE-}" ] || mapfile -t lengths < <(seq 6 75)
	bridge "$1"
	lcdd
	client
	widget t string '1 1 {Volume, to: end!}'
	widget h hbar '1 2 0'
	soon glass 'Volume, to: end!|'
	for length in "${lengths[@]}"; do
		tell "widget_set s h 1 2 $length"
		soon bar 1 "$length"
	done
	survives_a_notice

	tell 'widget_del s t' 'widget_del s h'
	widget v vbar '1 2 11'
	soon cell 0 0 "$(rows 5 $gap 3 '#####')"
	soon cell 1 0 "$FULL"

	tell 'widget_del s v'
	widget i icon '1 1 HEART_FILLED'
	widget j icon '2 1 ARROW_UP'
	widget k icon '3 1 ARROW_RIGHT'
	widget l icon '4 1 ARROW_LEFT'
	soon glass "◊◊$2|"
	cell 0 0 '##### #.#.# .#.#. .###. .###. #.#.# ##.## #####'
	cell 0 1 '..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#.. .....'

	tell 'widget_del s '{i,j,k,l}
	widget a num '1 1'
	widget b num '4 2'
	soon glass '  ◊ ◊◊|  ◊◊◊'
	big_12 0
	survives_a_notice
}

test_lcdd_on_an_hd44780() {
	check_lcdd backpack →←
}

test_lcdd_on_a_pcf2119() {
	# Its ROM has no arrows.
	check_lcdd pcf2119 ◊◊
}

check_lcdproc() {
	bridge "$1"
	lcdd
	date -s '2026-01-01 12:12:00' >/dev/null
	start lcdproc -f -s 127.0.0.1 K
	soon big_12 2
	soon big_12 9
	kill "$job"

	start lcdproc -f -s 127.0.0.1 M
	soon like 'M *[0-9]M*%*|S *N/A'
	lcdctl notify --for 0.5 Door
	soon like '*Door*'
	soon like 'M *[0-9]M*%*|S *N/A'
}

test_lcdproc_on_an_hd44780() {
	check_lcdproc gpio
}

test_lcdproc_on_a_pcf2119() {
	check_lcdproc pcf2119
}

test_lcdd_draws_digits_of_four_rows_with_all_eight_glyphs() {
	bridge gpio_20x4
	lcdd
	client
	widget a num '1 8'
	soon glass '◊◊◊|◊◊◊|◊ ◊|◊◊'
	cell 0 0 "$(rows 4 ...## 4 '##...')"
	cell 1 2 "$(rows 4 '##...' 4 .....)"
	cell 3 0 "$(rows 4 ...## 4 .....)"
	survives_a_notice
}

test_lcdd_restarts_and_takes_turns_with_a_script() {
	bridge gpio
	lcdd
	finish "$lcdd"
	soon like '*Thanks for using*'

	lcdd
	client
	widget t string '1 1 first'
	soon glass 'first|'
	kill -9 "$lcdd"
	wait "$lcdd" || true

	lcdd
	client
	widget t string '1 2 second'
	soon glass '|second'
	lcdctl page main --hold 0.5
	echo script >/dev/lcd0
	soon glass 'script|'
	soon glass '|second'
}

test_lcdd_switches_the_light() {
	bridge backpack
	lcdd
	client
	tell 'screen_set s -backlight off'
	soon has light 0
	tell 'screen_set s -backlight on'
	soon has light 100

	# LCDd says "on" with every frame, which must not undo this.
	lcdctl backlight off
	sleep 0.5
	has light 0
}

test_lcdd_dims_the_light() {
	wide
	bridge grove
	lcdd 's/^hasAdjustableBacklight=.*/hasAdjustableBacklight=yes\nBrightness=400/'
	client
	tell 'screen_set s -backlight on'
	soon has light 40
}

test_lcdd_sets_the_contrast() {
	local wanted

	wide
	bridge pcf2119
	lcdctl contrast 80
	wanted=$(rigctl contrast pcf2119)
	lcdctl contrast 20
	lcdd 's/^Type=.*/&\nContrast=800/'
	soon has contrast "$wanted"
}

test_a_plates_keys_reach_lcdd() {
	local pair reply

	[ -e /modules/05-evdev.ko ] || skip "needs input devices"
	bridge plate
	lcdd
	client
	widget t string '1 1 keys'
	tell 'client_add_key Up Down Left Enter'
	soon glass 'keys|'
	for pair in $UP:Up $DOWN:Down $LEFT:Left $RIGHT:Enter; do
		press "${pair%:*}"
		while read -r -t 2 reply <&3 && [[ $reply == listen* ]]; do :; done
		same "key ${pair#*:}" "$reply"
	done
	press $SELECT
	soon like '*|*Options*'
	press $RIGHT
	soon like '*Options*|*'
}

test_a_knob_and_buttons_reach_lcdd_on_a_panel_with_no_keys() {
	local pair reply

	plug knob keypad push
	bridge gpio --input /tmp/knob --input /tmp/keypad --input /tmp/push
	lcdd
	client
	widget t string '1 1 keys'
	tell 'client_add_key Up Down Enter'
	soon glass 'keys|'
	for pair in 'turn 1:Down' 'turn -1:Up' "push $RIGHT_LINE:Enter"; do
		${pair%:*}
		while read -r -t 2 reply <&3 && [[ $reply == listen* ]]; do :; done
		same "key ${pair#*:}" "$reply"
	done
	push "$SELECT_LINE"
	soon like '*|*Options*'
}

# lcd4linux_with [SED SCRIPT] <MORE: the manual's settings, with its Model for the size
lcd4linux_with() {
	local model

	model=$(awk -v size="$size" '{ for (i = 1; i <= NF; i++) if ($i == size) n = i } END { print $n }' \
		$FILES/models)
	{ sed -e "s/LK162-12/$model/" -e "${1-}" $FILES/lcd4linux.conf; cat; } >lcd4linux.conf
	chmod 600 lcd4linux.conf
	start lcd4linux -F -q -f /tmp/lcd4linux.conf
}

check_lcd4linux() {
	bridge "$1"
	# Each value is half a dot more than its bar, since lcd4linux rounds down.
	lcd4linux_with "s/Row1.Col1 .*/&\nRow2.Col1 'East'\nRow1.Col16 'North'\nRow1.Col12 'Icon'/" <<-END
		Widget East {
			class 'Bar'
			expression 23.5
			min 0
			max 50
			length 10
			direction 'E'
		}
		Widget North {
			class 'Bar'
			expression 11.5
			min 0
			max 16
			length 2
			direction 'N'
		}
		Widget Icon {
			class 'Icon'
			speed 1000
			Bitmap {
				Row1 '*....'
				Row2 '.*...'
				Row3 '..*..'
				Row4 '...*.'
				Row5 '....*'
				Row6 '...**'
				Row7 '..***'
				Row8 '.****'
			}
		}
	END
	soon like 'Load *[0-9].[0-9][0-9] ◊   ◊|*◊ *[█◊]'
	bar 1 23
	cell 0 15 "$(rows 5 ..... 3 '#####')"
	cell 1 15 "$FULL"
	cell 0 11 '#.... .#... ..#.. ...#. ....# ...## ..### .####'
	# The load must not change under the notice.
	kill -STOP "$job"
	survives_a_notice
	kill -CONT "$job"
	finish "$job"
	soon glass '|'
}

test_lcd4linux_on_an_hd44780() {
	check_lcd4linux backpack
}

test_lcd4linux_on_a_pcf2119() {
	check_lcd4linux pcf2119
}

test_lcd4linux_has_a_model_for_each_size() {
	local sizes size

	wide
	sizes=$(grep -oE '[0-9]+x[0-9]' $FILES/models)
	for size in $sizes; do
		(
			bridge "size_$size"
			lcd4linux_with "s/Row1.Col1 .*/Row${size#*x}.Col${size%x*} 'Corner'/" <<-END
				Widget Corner {
					class 'Text'
					expression 'Z'
					width 1
				}
			END
			soon cell $((${size#*x} - 1)) $((${size%x*} - 1)) Z
			finish "$job"
		)
		rigctl stop
	done
}

# What a container has of the host
test_the_device_alone_is_enough() {
	on gpio
	mkdir -p bare/dev
	cp -a /dev/lcd0 bare/dev
	cp /bin/busybox /usr/bin/lcdctl bare
	chroot bare /busybox sh -c 'echo Hello > /dev/lcd0'
	glass 'Hello|'
	chroot bare /lcdctl print --row 1 inside
	glass 'Hello|inside'
	chroot bare /lcdctl notify Door
	like '*Door*'
}

run_tests
