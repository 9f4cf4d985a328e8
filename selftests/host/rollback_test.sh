#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# An installation that goes wrong at any step leaves the one before it, byte for byte.
# DKMS is a stand-in here; run/packages has the real one.
set -euo pipefail
# shellcheck source=selftests/run/tap.sh
. run/tap.sh

# Each try is a whole installation, so trying every step takes over a minute.
stride=7 steps_tried='every seventh step'
[ -z "${WIDE-}" ] || stride=1 steps_tried='each step'

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
root=$scratch/root
export TEXTLCD_ROOT=$root STEPS=$scratch/steps REAL_PATH=$PATH TMPDIR=$scratch/tmp
export LCDWIRE=$PWD/../build/host/config-try
mkdir "$scratch/bin" "$TMPDIR"
for program in chmod cp depmod dkms dpkg-query find id install lcdwire mkdir mktemp mv rm sed sync tar udevadm; do
	ln -s "$PWD/host/fixtures/mock-step" "$scratch/bin/$program"
done
# The status unit needs lcdctl while it stops.
cat >"$scratch/bin/systemctl" <<'END'
#!/bin/sh
[ -e "$TEXTLCD_ROOT/usr/local/bin/lcdctl" ] && state=with || state=without
echo "$* $state lcdctl" >>"$STEPS.systemd"
END
chmod +x "$scratch/bin/systemctl"

# make_tree NAME: a small built checkout, in which each file says whose it is.
make_tree() {
	local file

	for file in README.md Documentation/install.md tools/{lcdctl,textlcd-status,ctl/lcdctl.1} \
		driver/{Kbuild,module.c,textlcd.h,textlcd.mod.c,"bus/$1.c"} \
		tools/python/textlcd/{"$1.py",py.typed} \
		tools/terminfo/t/textlcd build/overlays/{,upstream/}textlcd-{gpio,pcf2119}.dtbo; do
		install -D -m 644 /dev/stdin "$scratch/$1/$file" <<<"$1 $file"
	done
	# shellcheck disable=SC2016 # for that script
	printf '#!/bin/sh\n: <<END\n%s lcdwire\nEND\nexec %s "$@"\n' "$1" "$scratch/bin/lcdwire" |
		install /dev/stdin "$scratch/$1/tools/lcdwire"
	cp -R ../tools/system "$scratch/$1/tools"
	cp ../driver/dkms.conf "$scratch/$1/driver"
}

mocked() {
	: >"$STEPS"
	PATH=$scratch/bin:$PATH setsid -w "$@" >"$scratch/said" 2>&1
}

# make_install VERSION [TREE]
make_install() {
	(cd "$scratch/${2:-new}" && mocked tools/system/install install '' /usr/local "$1" 6.1-v8)
}

package_install() {
	mocked "$scratch/package/package-module" install
}

start_from() {
	rm -rf "$root"
	cp -a "$scratch/$1" "$root"
}

is_like() {
	diff -r --no-dereference "$scratch/$1" "$root" || { cat "$scratch/said"; false; }
}

# sweep FAULT COMMAND...: the result is the old installation, or else all of the new.
sweep() {
	local steps step stopped=0

	start_from working
	UNTOUCHED=$scratch/working "${@:2}"
	steps=$(wc -l <"$STEPS")
	grep -q new "$root"/lib/modules/6.1-2712/updates/dkms/textlcd.ko
	rm -rf "$scratch/wanted"
	mv "$root" "$scratch/wanted"

	start_from working
	for ((step = 1 + checks % stride; step <= steps; step += stride)); do
		if FAULT=$1 FAULT_AT=$step "${@:2}" || { [ "$1" = signal ] && is_like wanted >/dev/null; }; then
			is_like wanted || { echo "after step $step"; false; }
			start_from working
		else
			is_like working || { echo "after step $step"; false; }
			stopped=$((stopped + 1))
		fi
	done
	((stopped > steps / stride / 2))
}

# stops START MESSAGE [VARIABLE=VALUE]
stops() {
	start_from "$1"
	[ $# = 2 ] || export "${3?}"
	make_install 1.0 && false
	grep "$2" "$scratch/said"
	is_like "$1"
}

a_kernel_without_the_module_may_fail() {
	start_from blank
	BROKEN_KERNEL=6.1-2712 make_install 1.0
	grep 'going on without it' "$scratch/said"
	grep new "$root/lib/modules/6.1-v8/updates/dkms/textlcd.ko"
}

an_upgrade_leaves_nothing_old() {
	start_from working
	make_install 2.0
	grep -rl '^old ' "$root" && false
	[ "$(cd "$root/usr/src" && find . -name '*.c' | sort | xargs)" = \
		'./textlcd-2.0/bus/new.c ./textlcd-2.0/module.c' ]
}

# ends_synced COMMAND...
ends_synced() {
	start_from working
	"$@"
	[ "$(tail -n 1 "$STEPS")" = sync ]
}

# on_overlay START COMMAND-LINE ROOT-MOUNT: that system, booted so, becomes "booted".
on_overlay() {
	start_from "$1"
	mkdir "$root/proc"
	echo "console=tty1 $2 rootwait" >"$root/proc/cmdline"
	echo "$3" >"$root/proc/mounts"
	rm -rf "$scratch/booted"
	cp -a "$root" "$scratch/booted"
}

an_overlay_file_system_is_refused() {
	on_overlay working overlayroot=tmpfs 'overlayroot / overlay rw,lowerdir=/media/root-ro,upperdir=/u 0 0'
	stops booted disable_overlayfs
	on_overlay blank boot=overlay 'overlay / overlay rw,lowerdir=/lower,upperdir=/u 0 0'
	stops booted disable_overlayfs
}

a_root_that_lasts_is_not() {
	on_overlay blank overlayroot=tmpfs '/dev/mmcblk0p2 / ext4 rw 0 0'
	make_install 1.0
	on_overlay blank overlayroot=tmpfs 'overlay / overlay rw,lowerdir=/var/lib/docker/l,upperdir=/u 0 0'
	make_install 1.0
}

systemd_was_told() {
	diff <(printf '%s\n' "$@") "$STEPS.systemd"
	rm "$STEPS.systemd"
}

the_status_unit_is_the_users_to_enable() {
	local wants=$root/etc/systemd/system/multi-user.target.wants unit=textlcd-status.service

	start_from blank
	mkdir -p "$root/run/systemd/system" "$wants"
	make_install 1.0 old
	test -f "$root/usr/local/lib/systemd/system/$unit"
	silent find "$root/etc" ! -type d
	systemd_was_told 'daemon-reload with lcdctl' "try-restart $unit with lcdctl"

	ln -s /usr/local/lib/systemd/system/textlcd-{status,serial}.service "$wants"
	make_install 2.0
	test -L "$wants/$unit"
	systemd_was_told 'daemon-reload with lcdctl' "try-restart $unit with lcdctl"

	(cd "$scratch/new" && mocked tools/system/install uninstall '' /usr/local 2.0 6.1-v8)
	systemd_was_told "stop $unit textlcd-serial.service with lcdctl" 'daemon-reload without lcdctl'
	silent find "$root" -name '*status*' -o -name '*serial*'
}

make_tree old
make_tree new
for file in lib/modules/6.1-{v8,2712}/build/Makefile boot/firmware/config.txt; do
	install -D /dev/null "$scratch/blank/$file"
done
start_from blank
make_install 1.0 old
cp -a "$root" "$scratch/working"
cp -a "$root" "$scratch/headless"
rm "$scratch/headless/lib/modules/6.1-2712/build/Makefile"
cp -R ../tools/system "$scratch/package"
cp -R "$scratch/new/driver" "$scratch/package/module"
sed -i 's/#MODULE_VERSION#/2.0/' "$scratch/package/module/dkms.conf"

check "an upgrade leaves nothing of the old version" an_upgrade_leaves_nothing_old
check "the status unit is left as the user set it, and uninstalled whole" \
	the_status_unit_is_the_users_to_enable
check "all is on the card after make install" ends_synced make_install 1.0
check "and after the packages' script" ends_synced package_install
check "raspi-config's overlay file system is refused" an_overlay_file_system_is_refused
check "overlayroot-chroot and a container on such a Pi are not" a_root_that_lasts_is_not
check "an upgrade fails at $steps_tried" sweep failure make_install 2.0
check "the same version again fails at $steps_tried" sweep failure make_install 1.0
check "a signal comes at $steps_tried" sweep signal make_install 1.0
check "the packages' script fails at $steps_tried" sweep failure package_install
check_if_mounting "the boot partition is read-only" stops working 'full or read-only' FAULT=read-only
check "the module does not build" stops working 'not build for kernel 6.1-v8' BROKEN_KERNEL=6.1-v8
check "another kernel would lose its module" stops working 'would lose' BROKEN_KERNEL=6.1-2712
check "so would one whose headers are gone" stops headless 'no headers, and would lose'
check "a kernel that never had the module may go without" a_kernel_without_the_module_may_fail
finish | sed 's/^[0-9]* passed/# &/'
