#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs last on the debug kernel: what did the tests before it leave behind?
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

test_no_memory_has_leaked() {
	rmmod textlcd
	# An object is reported once it is five seconds old and has been seen twice.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	prints '' cat /sys/kernel/debug/kmemleak
}

test_lockdep_is_still_watching() {
	grep -qE 'debug_locks: +1' /proc/lockdep_stats
}

run_tests
