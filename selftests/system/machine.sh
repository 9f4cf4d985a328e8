# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # the caller's variables
# The walk's machine: switching it on and off, typing at it, and looking at its panels.
# Its disks and its console's log are in $work.

MACHINE=(-M virt -cpu cortex-a53 -smp 2 -m 1G -nic none -nodefaults -display none -no-reboot)
# The longest command is the kernel's update.
PATIENCE=900

# switch_on [WORD]: WORD goes on the kernel's command line, for the hardware.
switch_on() {
	qemu-system-aarch64 "${MACHINE[@]}" -M "dumpdtb=$work/machine.dtb" 2>/dev/null
	python3 -B "$selftests/system/firmware.py" "$work/boot.img" "$work/machine.dtb" "$work"
	rm -f "$work"/agent.{in,out}
	mkfifo "$work"/agent.{in,out}
	exec 7<>"$work/agent.in" 8<>"$work/agent.out"

	qemu-system-aarch64 "${MACHINE[@]}" -kernel "$work/kernel" -initrd "$work/initrd" \
		-dtb "$work/tree.dtb" -append "$(<"$work/cmdline") quiet cryptomgr.notests ${1-}" \
		-drive "if=virtio,format=raw,cache=unsafe,file=$work/root.img" \
		-drive "if=virtio,format=raw,cache=unsafe,file=$work/boot.img" \
		-drive "if=virtio,format=raw,readonly=on,file=$work/disk.img" \
		-device virtio-serial-pci -device virtserialport,chardev=agent,name=agent \
		-chardev "pipe,id=agent,path=$work/agent" -serial "file:$work/console" </dev/null &
	machine=$!
	pi 'timeout 120 sudo systemctl is-system-running --wait || true' >/dev/null
}

# pi COMMANDS: as the ordinary user. The first that fails ends them.
pi() {
	local line

	base64 -w 0 <<<"$1" >&7
	echo >&7
	while IFS= read -r -t $PATIENCE line <&8; do
		[[ $line != '@@ '* ]] || return "${line#@@ }"
		[ -z "$line" ] || echo "$line"
	done
	die "the machine does not answer; see $work/console"
}

cut_the_power() {
	kill -9 "$machine"
	wait "$machine" 2>/dev/null || true
}

# shut_down reboot|poweroff
shut_down() {
	pi "sudo systemd-run -q --on-active=1 --timer-property=AccuracySec=100ms systemctl $1"
	wait "$machine"
}

# shows RIG PATTERN: within a minute, which is several turns of the pages
shows() {
	# shellcheck disable=SC2016 # for the machine's shell
	pi "rig=$1 pattern=${2@Q}"'
		until text=$(sudo /mnt/rigctl text $rig); [[ $text == $pattern ]]; do
			((SECONDS < 60)) || { echo "the glass shows: $text"; exit 1; }
			sleep 0.3
		done'
}

# last_shown RIG TEXT: after the machine has stopped
last_shown() {
	grep -aE "lcdsim: $1: \[$2 *\] light 100, 0 violations" "$work/console" ||
		{ tail "$work/console"; false; }
}

on_card() {
	mtype -i "$work/boot.img" "::$1"
}
