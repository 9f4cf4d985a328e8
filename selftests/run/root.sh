# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A clean Debian root to install into, dressed as a Pi. It needs qemu/lib.sh.

# A user's system, with what the manual tells them to install
ROOT_PACKAGES=git,make,dkms,device-tree-compiler,libgpiod-dev,pkg-config
ROOT_PACKAGES+=,debhelper,dh-dkms,build-essential,python3
OVERLAYS=/boot/firmware/overlays

# debian_sources SUITE: the host's own Debian archives, asked for that release.
debian_sources() {
	# shellcheck disable=SC2016 # apt's own variables
	apt_for amd64 apt-get indextargets --format '$(REPO_URI) $(CODENAME)' \
		'Origin: Debian' 'Identifier: Packages' 'Component: main' |
		sed -nE "s/^(\S+) [a-z]+(-security)?$/deb \1 $1\2 main/p" | sort -u
}

# root_headers SUITE: from the release itself, which unlike its security updates changes in one step
root_headers() {
	forget_lists
	APT_SUITE=$1 "$TOP/selftests/qemu/kernels" amd64 | tail -n 1 | sed -E 's/(\S*).*/linux-headers-\1-amd64/'
}

# bootstrap SUITE PACKAGES FOLDER
bootstrap() {
	say "making a root of Debian $1 in $3"
	debian_sources "$1" | mmdebstrap --quiet --variant=apt "--include=$2,$(root_headers "$1")" \
		--dpkgopt=force-unsafe-io --setup-hook='copy-in /etc/apt/apt.conf.d /etc/apt' \
		"$1" "$3/root" -
}

# make_root SUITE MORE-PACKAGES: a fresh root in $root, with the last commit in /home/textlcd
make_root() {
	local packages=$ROOT_PACKAGES$2 clean

	clean=$(cached "root-$1-$(cksum <<<"$packages" | cut -d ' ' -f 1)" bootstrap "$1" "$packages")
	root=$TOP/build/packages/$1
	mkdir -p "$root"
	cp -a "$clean/root/." "$root"
	mkdir -p "$root$OVERLAYS"
	echo 'dtparam=audio=on' >"$root/boot/firmware/config.txt"
	git clone -q "file://$TOP" "$root/home/textlcd"
	kernel=$(ls "$root/lib/modules")
	files >"$root/home/before"
}

# DKMS needs /proc and /dev/fd; the mount goes with the namespace.
inside() {
	unshare --mount-proc="$root/proc" chroot "$root" \
		env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive bash -ec "$1"
}

# All files, but for the build's and for the records that dpkg, apt and depmod keep.
files() {
	(cd "$root" && find . -xdev \( -path ./home -o -path ./var/lib/dpkg -o -path ./var/lib/apt \
		-o -path ./var/cache -o -path ./var/log \) -prune -o \
		\( ! -type d -o -name '*textlcd*' \) ! -name 'modules.*' ! -name 'mok.*' -print | sort
	cksum boot/firmware/config.txt)
}

nothing_is_left() {
	files | diff "$root/home/before" -
}

# The contents of all that a panel needs, and what DKMS and depmod know of it
installation() {
	inside "dkms status; modinfo -k $kernel -n textlcd
		find -L /usr/src/textlcd-* /lib/modules/$kernel/updates $OVERLAYS $1/bin/lcd* \
			$1/share/textlcd -type f -exec cksum {} + | sort"
}
