#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Where an installation puts its files. run/packages installs for real.
set -euo pipefail
# shellcheck source=selftests/run/tap.sh
. run/tap.sh

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
overlays=$PWD/../build/host/config-try
mkdir -p "$scratch/dtbo/upstream"
echo overlay >"$scratch/dtbo/textlcd-gpio.dtbo"
echo upstream >"$scratch/dtbo/upstream/textlcd-gpio.dtbo"

# system FILE[=TEXT]...: a new root, as the current folder
system() {
	local file

	cd "$(mktemp -d -p "$scratch")"
	for file; do
		install -D -m 644 /dev/null "${file%%=*}"
		[[ $file != *=* ]] || printf %b "${file#*=}" >"${file%%=*}"
	done
}

overlays() {
	"$overlays" overlays --root "$PWD" "$1" "$scratch/dtbo"
}

# overlays_go_to FOLDERS CONFIG-FILE=TEXT [OTHER-FILE[=TEXT]...]
overlays_go_to() {
	local before said

	system "${@:2}"
	before=$(find . -type f -exec cksum {} +)

	said=$(overlays install)
	[[ $said == *"to /${2%%=*},"*dtoverlay=textlcd-gpio* ]]
	[ "$(grep -rlx "${KIND:-overlay}" . | sort | sed 's|^\./||; s|/textlcd-gpio.dtbo||' | xargs)" = "$1" ]
	overlays remove
	[ "$before" = "$(find . -type f -exec cksum {} +)" ]
}

# is_refused MESSAGE FILE[=TEXT]...
is_refused() {
	local said

	system "${@:2}"
	said=$(overlays install 2>&1) && false
	[[ $said == *"$1"* ]]
	silent find . -name '*.dtbo'
}

a_full_partition_keeps_the_old_set() {
	local said

	system boot/firmware/config.txt new/{a,b}.dtbo=new
	# shellcheck disable=SC2016 # for the inner shell
	said=$(unshare -rm sh -ec 'mount -t tmpfs -o nr_blocks=3 none boot/firmware; cd boot/firmware
		mkdir overlays; touch config.txt; echo old | tee overlays/a.dtbo >overlays/b.dtbo
		"$0" overlays --root ../.. install ../../new 2>&1 || grep . overlays/*' "$overlays")
	[[ $said == *$'full or read-only\noverlays/a.dtbo:old\noverlays/b.dtbo:old' ]]
}

a_checkout_in_usr_src_is_safe() {
	local checkout=$scratch/stage/usr/src/textlcd-1.0

	install -D /dev/null "$checkout/driver/mine.c"
	touch "$checkout/dkms.conf"
	cd ..
	[[ $(tools/system/install install "$scratch/stage" /usr 1.0 none 2>&1 || true) == *'move it'* ]]
	tools/system/install uninstall "$scratch/stage" /usr 1.0 none
	test -e "$checkout/driver/mine.c"
}

F=boot/firmware
check "overlays go to /boot/firmware, past the stub" overlays_go_to $F/overlays $F/config.txt boot/config.txt
check "overlays go to /boot on an older system" \
	overlays_go_to boot/overlays boot/config.txt boot/overlays/other.dtbo
check "overlays follow os_prefix" overlays_go_to $F/current/overlays \
	$F/config.txt='os_prefix=current/\r\n' $F/current/overlays/README
check "overlays ignore an os_prefix that has none" \
	overlays_go_to $F/overlays $F/config.txt='os_prefix=test/\n'
check "an os_prefix under a filter is one of two places" overlays_go_to "$F/new/overlays $F/overlays" \
	$F/config.txt='[tryboot]\nos_prefix=new/\n[all]\n' $F/new/overlays/README
check "the last prefix counts, in an included file too" overlays_go_to $F/b/dt \
	$F/config.txt='os_prefix=a/\ninclude u.txt\n[none]\nos_prefix=a/' \
	$F/u.txt='os_prefix=b/\noverlay_prefix=dt/' $F/{a,b}/dt/README
check "flash-kernel gets them, for each folder that it will make" \
	overlays_go_to "$F/current/overlays $F/new/overlays etc/flash-kernel/dtbs/overlays" \
	$F/config.txt='os_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n' \
	$F/{current,new}/overlays/README etc/flash-kernel/db
KIND=upstream check "kernel.org's trees get the overlays that are made for them" \
	overlays_go_to $F/overlays $F/config.txt='upstream_kernel=1\n'
check "a stub is not taken for config.txt" \
	is_refused 'only a stub' boot/config.txt='The file you are looking for has moved to /boot/firmware'
check "a partition that is not mounted is named" \
	is_refused 'not mounted' etc/fstab='LABEL=BOOT /boot/firmware vfat rw 0 2\n' boot/config.txt
check_if_mounting "a partition that fills up keeps the old overlays" a_full_partition_keeps_the_old_set

check "a checkout where DKMS wants its source is left alone" a_checkout_in_usr_src_is_safe
finish | sed 's/^[0-9]* passed/# &/'
