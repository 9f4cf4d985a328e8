#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdwire verify, with a user who knows only what the glass shows. WIDE=1 tries every healthy rig.
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

PANEL=/sys/class/textlcd/lcd0

# ruler STAIRS: what the glass should show
ruler() {
	local row col text='' letters=ABCD

	for ((row = 0; row < rows; row++)); do
		text+="|${letters:row:1}"
		for ((col = 1; col < cols - 1; col++)); do
			if ((!row && col <= $1)); then text+=◊; else text+=$((col % 10)); fi
		done
		text+='<'
	done
	echo "${text#|}"
}

shows() {
	# shellcheck disable=SC2053 # it is a pattern
	if [[ $(rigctl text "$rig") == $1 ]]; then echo y; else echo n; fi
}

answer() {
	local stairs

	case $1 in
	*'go on'*) echo y ;;
	*'start with its letter'* | *'still right?'*) shows "$(ruler 0)" ;;
	*stairs*)
		stairs=$(rigctl text "$rig")
		stairs=${stairs//[^◊]/}
		if [ -n "$stairs" ]; then shows "$(ruler $((${#stairs} / 3)))"; else echo n; fi
		;;
	*flicker*) echo "${flicker-n}" ;;
	*'show "'*) [[ $1 =~ \"(.*)\" ]] && shows "${BASH_REMATCH[1]}*" ;;
	*) echo "cannot answer: $1" ;;
	esac
}

# verify STATUS: what it says goes to the file "said".
verify() {
	local line status=0 panel=(/sys/class/textlcd/lcd*)

	IFS=x read -r cols rows <"${panel[0]}/size"
	rm -f answers
	mkfifo answers
	# shellcheck disable=SC2094 # answers is a pipe
	{ lcdwire verify "${panel[0]##*lcd}" <answers 2>&1 || echo "status $?"; } | while IFS= read -r line; do
		echo "$line" >&3
		[[ $line != '> '* ]] || answer "$line"
	done 3>said >answers
	status=$(sed -n 's/^status //p' said)
	same "$1" "${status:-0}" || { echo "on $rig:"; cat said; false; }
}

says() {
	local words

	for words; do
		grep -q -- "$words" said || { echo "on $rig, no '$words' in:"; cat said; return 1; }
	done
}

# Exactly these wires are named.
names() {
	same "$1" "$(sed -n 's/^  \(D[0-7]\) .*/\1/p' said | xargs)" || { cat said; false; }
}

# faulty RIG WORDS: the hardware is as those say from its power-up on.
faulty() {
	rigctl stop
	rig=$1
	rigctl power "$rig"
	rigctl "do" "$rig" "set $2"
	rigctl "do" "$rig" power
	rigctl bind "$rig"
}

# Ends a run on a faulty panel. That is upset by whatever it is sent, but nothing may be harmed.
forgive() {
	local device

	for device in /sys/class/textlcd/lcd*/device; do
		[ ! -e "$device" ] || basename "$(realpath "$device")" >"$device/driver/unbind"
	done
	[[ ! $(rigctl violation "$rig") =~ fight|5\ V|shorts ]]
	rigctl "do" "$rig" forgive
}

passes() {
	on "$1"
	verify 0
	says 'result:  passed' "text:    $2 right" "glyphs:  $2 right" 'refresh: cannot be seen'
	lcdctl -d /dev/lcd[0-9] print 42
	[[ $(rigctl text "$rig") == 42* ]] || same "42 on $rig" "$(rigctl text "$rig")"
}

test_it_reads_back_where_that_is_safe() {
	local name

	for name in backpack pack_mjkdz pack_smbus_1 ws_pack mcp_widehk plate busy_flag busy_flag_8 \
		busy_flag_40x4 pi5_busy_flag; do
		passes $name 'read back'
		rigctl stop
	done
}

test_it_asks_and_reads_nothing_elsewhere() {
	local name

	for name in rw_wired size_16x1_tall mcp23008 pack_40x4 pack_grounded adafruit grove st_no_slots \
		sd1602x; do
		passes $name looked
		prints 0 rigctl reads $name
		rigctl stop
	done
}

test_it_passes_on_every_healthy_rig() {
	local name

	[ -n "${WIDE-}" ] || skip "needs WIDE=1"
	for name in /sys/bus/platform/devices/rig-*; do
		name=${name##*/rig-}
		case $name in
		bad_* | wrong_* | in_tree* | *_mistaken | bare | runtime | plate_few_codes | pcf_mirrored | pinmux) ;;
		*)
			passes "$name" '.*'
			rigctl stop
			;;
		esac
	done
}

test_it_names_a_data_line_that_is_stuck() {
	local name line

	for name in backpack plate; do
		for line in 4 5 6 7; do
			faulty $name "grounded=$((1 << line))"
			verify 1
			says 'stuck low' "panel pin $((7 + line))"
			names D$line
			forgive

			faulty $name "d$line=-1"
			verify 1
			says 'stuck high'
			names D$line
			forgive
		done
	done

	faulty busy_flag_8 d2=-1
	verify 1
	says 'stuck high' 'D2     GPIO 24, header pin 18, panel pin 9'
	names D2
	forgive
}

test_it_names_two_that_are_swapped() {
	local a b

	for a in 4 5 6; do
		for ((b = a + 1; b < 8; b++)); do
			faulty backpack "d$a=$b d$b=$a"
			verify 1
			says swapped
			names "D$a D$b"
			forgive
		done
	done

	faulty backpack 'd4=7 d5=6 d6=5 d7=4'
	verify 1
	says 'reverse order'
	forgive

	faulty busy_flag_8 'd1=25 d3=23'
	verify 1
	names 'D1 D3'
	forgive
}

test_with_a_user_it_finds_a_swap_in_a_panel_that_cannot_be_read() {
	faulty gpio 'd5=19 d6=13'
	verify 1
	says swapped 'GPIO 13, header pin 33'
	names 'D5 D6'
	forgive

	faulty gpio d6=-1
	verify 1
	says 'loose or stuck'
	names 'D4 D5 D6 D7'
	forgive
}

# The second rig of each pair has the advice in its overlay line.
test_it_recognises_a_slow_clone_and_its_advice_cures_that() {
	local pair

	for pair in pack_400k:pack_slow_clone gpio:slowest_clone aip_400k:aip_slow_clone; do
		faulty "${pair%:*}" osc=70000
		verify 1
		says 'slow clone: add osc_hz=50000'
		forgive

		faulty "${pair#*:}" osc=70000
		verify 0
		says osc_hz=50000
	done
}

test_it_leaves_alone_a_chip_that_a_read_would_hang() {
	on wrong_aip31068
	rigctl "do" "$rig" forgive
	echo 0 >$PANEL/refresh_ms
	verify 1
	same "" "$(sed -n /Test/p said)"
	says 'looked wrong'
	forgive
}

test_stopped_at_any_moment_it_gives_the_panel_back() {
	local name signal ms borrowed=0

	for name in backpack plate busy_flag; do
		on $name
		echo 7000 >$PANEL/refresh_ms
		echo a02 >$PANEL/rom
		for ((ms = 20; ms < 700; ms += ms / 2)); do
			signal=$((ms % 2 ? 9 : 15))
			lcdwire verify --yes < <(sleep 1) >said &
			sleep "0.$(printf %03d $ms)"
			[ -e /dev/lcd0 ] || borrowed=$((borrowed + 1))
			kill -$signal $!
			wait $! 2>/dev/null || true
			soon grep -sx 7000 $PANEL/refresh_ms
			prints a02 cat $PANEL/rom
			echo "back $ms" >/dev/lcd0
			glass "back $ms|"
		done
		forgive
		rigctl stop
	done
	((borrowed >= 6))
}

test_an_answer_that_never_comes_gives_it_back_too() {
	on backpack
	lcdwire verify --yes >said 2>&1 </dev/null || true
	says 'no answer came'
	prints 10000 cat $PANEL/refresh_ms
}

test_the_report_has_the_machine_and_the_line_but_not_the_owner() {
	mkdir -p /etc
	echo 'PRETTY_NAME="Debian GNU/Linux 13 (trixie)"' >/etc/os-release
	hostname secret-host
	on named
	flicker=y verify 0
	says '^board:   linux,dummy-virt' '^system:  Debian GNU/Linux 13 (trixie)$' "^kernel:  $(uname -r)" \
		'^dtoverlay=textlcd-gpio,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_en=21,pin_rs=20' \
		'refresh: can be seen' 'refresh_ms=60000'
	prints '' sed -n '/secret-host\|front\|_text\|label/p' said
}

test_without_consent_or_a_panel_nothing_happens() {
	refuses 1 "no panel '/dev/lcd0'" lcdwire verify
	refuses 2 "unexpected argument 'b'" lcdwire verify a b
	on backpack
	echo kept >/dev/lcd0
	rigctl "do" backpack zero
	if lcdwire verify <<<n >said 2>&1; then return 1; fi
	says 'nothing has changed'
	prints 0 rigctl events backpack
	glass 'kept|'
}

run_tests
