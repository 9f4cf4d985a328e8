# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the scripts that fetch, build and boot: paths, messages, packages.
# On a system that they cannot work on, reading this file ends the script.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

say() {
	echo "textlcd: $*" >&2
}

die() {
	say "$@"
	exit 1
}

# Prints 12 or 13, or fails. The 64-bit Raspberry Pi OS calls itself Debian.
debian_release() {
	local ID='' VERSION_ID=''

	# shellcheck source=/dev/null
	. "${TEXTLCD_OS_RELEASE:-/etc/os-release}" 2>/dev/null || return
	[[ $ID == debian && $VERSION_ID == 1[23] ]] || return
	[[ $(dpkg --print-architecture) =~ ^(amd64|arm64)$ ]] || return
	echo "$VERSION_ID"
}

# The top Makefile puts its goals and variables in TEXTLCD_MAKE.
suggest_container() {
	local goals=${TEXTLCD_MAKE:-test} options='--rm -it' image=debian:13

	[[ $goals != *test-6.1* ]] || image=debian:12
	[[ $goals != *test-packages* ]] || options+=' --privileged'
	say "this needs Debian 12 or 13 on amd64 or arm64, since it takes its kernels from apt."
	say "Nothing was installed. On a 64-bit machine a container will do (or use podman):"
	printf '\n  docker run %s -v %q:/textlcd:z -v textlcd-cache:/root/.cache -w /textlcd \\\n' \
		"$options" "$TOP"
	printf "    %s sh -c 'apt-get update && apt-get install -y make && make %s'\n\n" \
		"$image" "$goals"
}

if ! DEBIAN=$(debian_release); then
	suggest_container >&2
	exit 1
fi

# One release's kernels do not build with another's compiler, so they are kept apart.
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
[ "$DEBIAN" = 12 ] || CACHE+=/debian-$DEBIAN
export TOP CACHE

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
	as_root apt-get -qq update >&2 || say "some package lists are out of date; going on"
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq install --no-install-recommends "$@" >/dev/null
}

# need PACKAGE...: install those that the host lacks.
need() {
	local package missing=()

	for package; do
		[ "$DEBIAN/$package" != 13/libelf1 ] || package=libelf1t64
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0
	say "installing ${missing[*]}"
	mkdir -p "$CACHE"
	(
		flock 8
		# A package can go between the update and its download.
		apt_install "${missing[@]}" || apt_install "${missing[@]}"
	) 8>"$CACHE/apt.lock"
}

# apt_for ARCH COMMAND...: run apt-get or apt-cache on package lists of our
# own, so that the host's apt never learns of another architecture. They list
# the host's sources, or only the Debian suite that APT_SUITE names.
apt_for() {
	local arch=$1 command=$2 state=$CACHE/apt/$1${APT_SUITE:+-$APT_SUITE}
	local options=(-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)"
		-o Acquire::Languages=none -o Acquire::Retries=3)

	shift 2
	[ -z "${APT_SUITE-}" ] ||
		options+=(-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=-)
	# Debian drops superseded packages, so old lists name files that are gone.
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	(
		flock 7
		[ -z "$(find "$state/updated" -mmin -60 2>/dev/null)" ] || exit 0
		touch "$state/status"
		[ -z "${APT_SUITE-}" ] || debian_source "$APT_SUITE" >"$state/sources.list" || exit
		apt-get "${options[@]}" -qq update >&2 || say "some $arch lists are missing; going on"
		touch "$state/updated"
	) 7>"$state/lock" || return
	"$command" "${options[@]}" "$@"
}

# Has apt_for read the archive anew.
forget_lists() {
	rm -f "$CACHE"/apt/*/updated
}

# debian_source SUITE: a line of sources.list for SUITE, on the host's Debian mirror.
debian_source() {
	local mirror

	# shellcheck disable=SC2016 # apt's own variable
	mirror=$(APT_SUITE='' apt_for arm64 apt-get indextargets --format '$(REPO_URI)' \
		'Label: Debian' 'Identifier: Packages' | sed -n 1p)
	[ -n "$mirror" ] || die "none of apt's sources is a mirror of Debian"
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $1 main"
}

# download ARCH DIR PACKAGE...: into DIR. A file that has gone is sought again in new lists.
download() {
	say "fetching ${*:3} ($1) into $CACHE"
	mkdir -p "$2"
	(cd "$2" && apt_for "$1" apt-get -qq download "${@:3}" >/dev/null 2>&1) && return
	forget_lists
	(cd "$2" && apt_for "$1" apt-get -qq download "${@:3}" >&2)
}

# extract FROM TO: unpacks the packages in a folder, and removes that.
extract() {
	local deb

	mkdir -p "$2"
	for deb in "$1"/*.deb; do
		dpkg-deb -x "$deb" "$2"
	done
	rm -r "$1"
}

# unpack ARCH DIR PACKAGE...: download packages and unpack them into DIR.
unpack() {
	download "$1" "$2/debs" "${@:3}"
	extract "$2/debs" "$2"
}

# cached NAME COMMAND...: unless that was done before, have COMMAND fill the
# cache folder that it gets as its last argument. Prints the folder.
cached() {
	local dir=$CACHE/$1

	shift
	mkdir -p "$CACHE"
	(
		flock 9
		[ -e "$dir/.done" ] && exit
		rm -rf "$dir"
		mkdir -p "$dir"
		"$@" "$dir" >&2
		touch "$dir/.done"
	) 9>"$dir.lock"
	echo "$dir"
}

# copy_sources FROM TO: a module's sources, in their folders, without what Kbuild made.
copy_sources() {
	mkdir -p "$2"
	(cd "$1" && find . \( -name '*.[ch]' -o -name Kbuild \) ! -name '*.mod.c' -print0 |
		tar -c --null -T -) | tar -x -C "$2"
}

# cross_prefix ARCH: the compiler prefix for a Debian architecture.
cross_prefix() {
	case $1 in
	arm64) echo aarch64-linux-gnu- ;;
	armhf) echo arm-linux-gnueabihf- ;;
	amd64) echo x86_64-linux-gnu- ;;
	esac
}

# series_of VERSION: 6.12 for 6.12.48+deb13
series_of() {
	grep -oE '^[0-9]+\.[0-9]+' <<<"$1"
}

# release_of HEADERS: what "uname -r" prints in the kernel of a folder from "fetch headers".
release_of() {
	readlink "$1/build" | sed 's/.*linux-headers-//'
}
