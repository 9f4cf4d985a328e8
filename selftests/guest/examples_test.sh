#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The examples of the README, the manual and the man pages; see extract-examples.
# shellcheck source=selftests/guest/fixtures/tap.sh
. /tests/tap.sh

# What a Pi has and the guest lacks
stand_ins() {
	mkdir -p /tmp/bin
	printf '#!/bin/sh\nexec "$@"\n' >/tmp/bin/sudo
	printf '#!/bin/sh\nprintf "%%s\\n" "%s" "%s"\n' 'Filesystem 1024-blocks Used Available Capacity Mounted on' \
		'/dev/mmcblk0p2 4000 1000 3000 25% /' >/tmp/bin/df
	chmod +x /tmp/bin/*
	PATH=/tmp/bin:$PATH
}

run_example() {
	local how pattern status=0

	IFS=: read -r how pattern <"$1"
	read -ra how <<<"${how#'# '}"
	rig=${how[-1]}
	stand_ins
	if [ "${how[0]}" = unbound ]; then rigctl power "$rig"; else on "$rig"; fi

	if [ "${how[0]}" = endless ]; then
		timeout 2 bash -e "$1" || status=$?
		same 143 $status
	else
		bash -e "$1"
	fi
	like "${pattern# }"
}

for example in /samples/examples/*.sh; do
	eval "test_$(basename "$example" .sh)() { run_example $example; }"
done

test_the_c_example() {
	on gpio
	prints '16x2' /samples/examples/hello
	glass 'I ◊ Linux|            21ﾟC'
	same '..... .#.#. ##### ##### .###. ..#.. ..... .....' "$(rigctl dots gpio 0 2)"
}

run_tests
