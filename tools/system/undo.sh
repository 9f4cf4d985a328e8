# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# All or nothing: a script that fails or is interrupted between "protect" and "commit"
# gets its files put back. The script defines two functions:
#
#   our_paths     prints each file and folder that it may change, one on a line
#   after_undo    brings up to date whatever is derived from those
#
# $work is a scratch folder, which is removed at the end.

say() {
	echo "textlcd: $*" >&2
}

fail() {
	say "$@"
	exit 1
}

protect() {
	our_paths >"$work/paths"
	while IFS= read -r path; do
		[ ! -e "$path" ] || printf '%s\n' "$path"
	done <"$work/paths" >"$work/present"
	tar -cPf "$work/before.tar" --verbatim-files-from -T "$work/present"
	state=changing
}

commit() {
	state=committed
}

# remove_paths COMMAND: those that it prints
remove_paths() {
	"$1" | xargs -d '\n' rm -rf --
}

undo() {
	remove_paths our_paths
	tar -xpPf "$work/before.tar" && after_undo
}

on_exit() {
	status=$?
	trap '' HUP INT QUIT PIPE TERM
	set +e
	if [ "$state" = changing ] && ! undo; then
		fail "could not put the old files back; to try again: sudo tar -xPf $work/before.tar"
	fi
	rm -rf "$work"
	# Many a Pi is switched off by its plug, and neither install nor DKMS waits for the card.
	[ "$state" = preparing ] || sync
	[ "$state" != committed ] || exit 0
	say "stopped; what was installed before is as it was"
	exit $((status ? status : 1))
}

state=preparing
# Not /tmp, which may be in a small Pi's memory, and is emptied by a reboot.
work=$(mktemp -d "${TMPDIR:-/var/tmp}/textlcd.XXXXXX")
trap on_exit EXIT
trap 'exit 1' HUP INT QUIT PIPE TERM
