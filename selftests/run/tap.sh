# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# TAP for scripts on the host: "check" each thing, then "finish".

checks=0 failures=0
echo "TAP version 13"

# check TITLE COMMAND...: the command runs under set -e, and is heard only if it fails.
check() {
	local output status

	set +e
	output=$(
		exec 2>&1
		set -eE
		trap 'echo "failed: $BASH_COMMAND"' ERR
		"${@:2}"
	)
	status=$?
	set -e
	if [ $status != 0 ]; then
		tail -n 60 <<<"$output" | sed 's/^/# /'
		printf 'not '
		failures=$((failures + 1))
	fi
	echo "ok $((++checks)) $1"
}

# skip TITLE REASON
skip() {
	echo "ok $((++checks)) $1 # SKIP $2"
}

# check_if_mounting TITLE COMMAND...: skipped where no namespace can be had, as in some containers.
check_if_mounting() {
	if unshare -rm true 2>/dev/null; then
		check "$@"
	else
		skip "$1" "cannot mount"
	fi
}

# silent COMMAND...: it succeeds and prints nothing.
silent() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

finish() {
	echo "1..$checks"
	echo "$((checks - failures)) passed, $failures failed"
	[ $failures = 0 ]
}
