#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdwire verify, with a user who knows only what the glass shows. WIDE=1 tries every healthy rig,
# every data line, and each fault of the glass on every kind of panel.
# shellcheck disable=SC2317 # answer() calls the functions that the tests define
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

PANEL=/sys/class/textlcd/lcd0

# Every kind of panel, on a bus that is fast enough to outrun a slow clone
READABLE='busy_flag pack_400k mcp_widehk plate_400k ws_busy_flag ws_pack'
UNREADABLE='gpio rw_wired pack_grounded mcp_1700k ws0010 aip_400k grove st_400k pcf_400k'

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

# The user's eyes. They set $seen, and $wanted with as many stairs as there are.
look() {
	local stairs

	seen=$(rigctl text "$rig")
	stairs=${seen//[^◊]/}
	wanted=$(ruler $((${#stairs} / 3)))
}

glass_size() {
	local row col

	read -r _ row col _ < <(rigctl cells "$rig" | tail -n 1)
	echo "$((col + 1))x$((row + 1))"
}

is_right() {
	[[ $seen == "$wanted" && $(glass_size) == "${cols}x$rows" ]]
}

is_blank() {
	[[ ! ${seen//◌/} =~ [^|] ]]
}

is_unlit() {
	grep -qaE ' (bl=|light=|red=|dimmer)' "/sys/bus/platform/devices/rig-$rig/of_node/hardware" &&
		[ "$(rigctl light "$rig")" = 0 ]
}

what_is_wrong() {
	if is_blank; then
		echo 1
	elif is_right && is_unlit; then
		echo 2
	elif [[ $seen != "$wanted" && $(sort <<<"${seen//|/$'\n'}") == "${wanted//|/$'\n'}" ]]; then
		echo 3
	else
		echo 4
	fi
}

# A test may define these, for what happens before the user looks and before they answer.
before_looking() { :; }
before_answering() { :; }

agrees() {
	case $1 in
	*'go on'*) true ;;
	*'start with its letter'*) [[ $seen != *◊* ]] && is_right && ! is_unlit ;;
	*stairs*) [[ $seen == *◊* ]] && is_right ;;
	*'still right?'* | *'right now?'*) [[ $seen != *◊* ]] && is_right ;;
	*flicker*) [ -n "${flicker-}" ] ;;
	*appeared*)
		[ -n "${knob_is_dead-}" ] || rigctl "do" "$rig" 'set no_contrast=0'
		look
		! is_blank
		;;
	*'show "'*) [[ $1 =~ \"(.*)\" && $seen == "${BASH_REMATCH[1]}"* ]] ;;
	*) echo "cannot answer: $1" ;;
	esac
}

answer() {
	local reply seen wanted

	before_looking "$1"
	look
	case $1 in
	*'What is wrong'*) reply=$(what_is_wrong) ;;
	*'How many columns'*) reply=${says_size-$(glass_size)} ;;
	*) reply=$(if agrees "$1"; then echo y; else echo n; fi) ;;
	esac
	before_answering "$1"
	echo "$reply"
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

never_says() {
	if grep -q -- "$1" said; then echo "on $rig, '$1' in:"; cat said; return 1; fi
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

lights() {
	lcdctl info | sed -n '/light\|idle\|colo/p'
}

# among RIG...: those, or with WIDE=1 every kind
among() {
	if [ -n "${WIDE-}" ]; then echo "$READABLE $UNREADABLE"; else echo "$@"; fi
}

# blames WORDS: it fails with that as the one cause.
blames() {
	verify 1
	says 'result:  failed' "$@"
	never_says 'told apart'
}

# suspects WORDS: it fails with that among the causes.
suspects() {
	verify 1
	says 'result:  failed' 'cannot be told apart' "^- $1"
}

test_it_reads_back_where_that_is_safe() {
	local name

	for name in pack_smbus_1 ws_pack mcp_widehk busy_flag_40x4 ywrobot_27_16x1 \
		${WIDE:+pack_mjkdz plate busy_flag busy_flag_8 pi5_busy_flag}; do
		passes "$name" 'read back'
		rigctl stop
	done
}

test_it_asks_and_reads_nothing_elsewhere() {
	local name

	for name in rw_wired size_16x1_tall pack_grounded grove st_no_slots sd1602x \
		${WIDE:+mcp23008 pack_40x4 adafruit}; do
		passes "$name" looked
		prints 0 rigctl reads "$name"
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
	local wire line

	for wire in backpack:7 plate:4 ${WIDE:+backpack:4 backpack:5 backpack:6 plate:5 plate:6 plate:7}; do
		line=${wire#*:}
		faulty "${wire%:*}" "grounded=$((1 << line))"
		verify 1
		says 'stuck low' "panel pin $((7 + line))"
		names "D$line"
		forgive

		faulty "${wire%:*}" "d$line=-1"
		verify 1
		says 'stuck high'
		names "D$line"
		forgive
	done

	faulty busy_flag_8 d2=-1
	verify 1
	says 'stuck high' 'D2     GPIO 24, header pin 18, panel pin 9'
	names D2
	forgive
}

test_it_names_two_that_are_swapped() {
	local pair a b

	for pair in 4:7 ${WIDE:+4:5 4:6 5:6 5:7 6:7}; do
		a=${pair%:*} b=${pair#*:}
		faulty backpack "d$a=$b d$b=$a"
		verify 1
		says swapped
		names "D$a D$b"
		forgive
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

	for pair in pack_400k:pack_slow_clone gpio:slowest_clone aip_400k:aip_slow_clone \
		${WIDE:+ws0010:ws_slow_clone}; do
		faulty "${pair%:*}" osc=70000
		verify 1
		says 'slow clone: add osc_hz=50000'
		forgive

		faulty "${pair#*:}" osc=70000
		verify 0
		says osc_hz=50000
	done
}

test_a_slow_clone_of_any_kind_is_named_or_suspected() {
	local name

	for name in $(among ws0010 st_400k); do
		if [ "$name" = ws_busy_flag ]; then
			# The probe would refuse it, and leave nothing to verify.
			rigctl stop
			on "$name"
			rigctl "do" "$rig" 'set osc=50000'
		else
			faulty "$name" osc=50000
		fi
		case $name in
		st_* | pcf_*) suspects 'a slow clone' ;;
		*) blames 'slow clone: add osc_hz=50000' ;;
		esac
		forgive
	done
}

test_it_names_the_size() {
	local name size

	for name in $(among backpack); do
		for size in 20x2 ${WIDE:+8x2 16x1 16x4}; do
			faulty "$name" "glass=$size row2=0x10 row3=0x50"
			case $name/$size in
			# In the wrong layout, this chip shows nothing.
			pcf_*/16x[14]) suspects 'the size' ;;
			pcf_*/20x2 | st_*/20x2) blames "the panel is $size" "has no size=$size" ;;
			*) blames "the panel is $size, but is set up as 16x2" ;;
			esac
			rigctl stop
		done
	done

	faulty gpio_20x4 glass=16x2
	says_size='2 x 16' blames 'Put size=16x2 in'
	never_says clone
	says_size='?' suspects 'the size'
	never_says clone
}

test_a_row_that_is_laid_out_otherwise_is_not_blamed_on_the_speed() {
	faulty ywrobot_27_16x1 split=0
	suspects '.*add linear'
	says 'looked wrong, though its memory is right'
	never_says 'clone\|wire that'
}

test_it_never_passes_a_blank_glass() {
	local name

	for name in $(among backpack st7032); do
		faulty "$name" no_contrast
		case $name in
		st* | pcf_*) suspects "the contrast: try 'lcdctl contrast'" ;;
		# An OLED has no contrast to set.
		ws*)
			suspects 'the supply'
			never_says contrast
			# Trying swapped wires sends instructions that its sheet does not allow.
			[ "$name" != ws0010 ] || forgive
			;;
		aip_* | grove) suspects 'the contrast: turn its knob, if' ;;
		*) blames 'contrast knob was set wrongly' ;;
		esac
		never_says 'add osc_hz'
		rigctl stop
	done

	faulty backpack no_contrast
	knob_is_dead=y suspects 'the contrast'
}

test_a_glass_that_is_too_dark_to_read_does_not_clear_the_speed() {
	# Its letters are bright, and cannot be seen without the light.
	before_looking() {
		[[ $1 == *'go on'* ]] || ! is_unlit || rigctl "do" "$rig" 'set no_contrast'
	}
	faulty grove osc=20000
	suspects 'a slow clone: try osc_hz=50000'
	says 'with the backlight off'
	forgive
}

test_glyphs_that_fail_are_not_blamed_on_what_the_text_has_cleared() {
	faulty st7032 slots=6
	suspects 'fewer glyph slots'
	says 'text:    looked right' 'glyphs:  looked wrong'
	never_says 'size\|contrast'
	forgive
}

test_it_thinks_of_an_oled_that_is_described_as_an_lcd() {
	on ws_mistaken
	verify 1
	says controller=ws0010
	forgive
}

test_it_names_a_light_that_is_off() {
	faulty backpack bl_low
	blames 'backlight is off' bl_active_low 'light  port 3'

	rigctl stop
	on grove_mistaken
	blames 'backlight is off' 'panel='
}

test_it_names_rows_that_are_swapped() {
	local name

	for name in $(among backpack); do
		faulty "$name" 'row0=0x40 row1=0'
		blames 'rows are in the wrong order'
		[[ $name =~ aip|grove|st_|pcf_ ]] || says 'A at 0x00, B at 0x40' 'row0='
		rigctl stop
	done
}

test_it_reads_each_cell_from_its_own_address() {
	local damage poke pokes

	before_answering() {
		[[ $1 == *flicker* ]] || return 0
		echo 0 >"$PANEL/refresh_ms"
		sleep 0.3
		IFS=, read -ra pokes <<<"$damage"
		for poke in "${pokes[@]}"; do rigctl "do" "$rig" "poke $poke"; done
	}

	# Rows 2 and 4 change places; the right half of row 2 goes.
	for damage in '0x40 D,0x54 B' '0x4a ..........'; do
		on pack_20x4
		verify 1
		says 'glyphs:  read back wrong'
		rigctl stop
	done
}

test_notices_wait_and_do_not_change_the_verdict() {
	before_looking() {
		[[ $1 == *'go on'* ]] || lcdctl notify --for 5 Doorbell
	}
	passes backpack 'read back'
	rigctl stop

	on gpio
	lcdctl notify --for 2 Earlier
	verify 0
	like 'Doorbell*'
}

test_it_asks_again_if_a_program_has_ended_the_trial() {
	before_looking() {
		[[ $1 == *stairs* && ! -e cleared ]] || return 0
		: >cleared
		lcdctl notify --clear
	}
	passes gpio looked
	says 'look again'
}

test_it_keeps_the_light_as_it_was_set() {
	local name before

	for name in plate ${WIDE:+gpio}; do
		on "$name"
		[ "$name" != plate ] || lcdctl backlight --color '#000000'
		lcdctl backlight --idle 30
		lcdctl backlight off
		before=$(lights)
		verify 0
		same "$before" "$(lights)"
		[[ $before == *30* ]]
		prints 0 rigctl light "$name"
		rigctl stop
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
	local name signal ms before borrowed=0

	for name in backpack plate busy_flag; do
		on $name
		echo 7000 >$PANEL/refresh_ms
		echo a02 >$PANEL/rom
		[ $name = busy_flag ] || lcdctl backlight --idle 30
		[ $name = busy_flag ] || lcdctl backlight off
		before=$(lights)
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
		same "$before" "$(lights)"
		forgive
		rigctl stop
	done
	((borrowed >= 6))
}

test_an_answer_that_never_comes_gives_it_back_too() {
	on backpack
	if lcdwire verify --yes >said 2>&1 </dev/null; then return 1; fi
	says 'no answer came: type one; the panel has not been verified'
	never_says 'passed\|config.txt'
	prints 10000 cat $PANEL/refresh_ms
}

test_ctrl_c_at_a_question_ends_the_trial_and_keeps_the_light() {
	before_answering() {
		[[ $1 != *'its letter'* ]] || kill -INT "$(pidof lcdwire | tr ' ' '\n' | sort -n | head -n 1)"
	}
	on backpack
	lcdctl backlight off
	verify 130
	soon grep -x 10000 $PANEL/refresh_ms
	prints off lcdctl backlight
	prints 0 rigctl light backpack
}

test_it_refuses_a_panel_that_a_program_has_switched_to_one_line() {
	on gpio
	printf '\e[Ln' >/dev/lcd0
	refuses 1 "run 'lcdctl reset --all' first" lcdwire verify --yes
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
