#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Installing the Python package with pip. run/packages tries "make install" and the Debian package.
set -euo pipefail
# shellcheck source=selftests/run/tap.sh
. run/tap.sh

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
version=$(cut -s -d '"' -f 2 ../tools/common/version.h)
mkdir -p "$scratch/source/tools" "$scratch/wheels"
cp -R ../tools/python "$scratch/source/tools"
cd "$scratch"
git -C source init -q
git -C source add .
git -C source -c user.name=test -c user.email=test commit -qm test

# pip fetches its build tools as for any user, but from Debian's copies.
export PIP_CONFIG_FILE=/dev/null PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels PIP_NO_CACHE_DIR=1
unset PYTHONPATH

# in_a_venv WHAT
in_a_venv() {
	local venv

	venv=$(mktemp -d -p .)
	/usr/bin/python3 -m venv --without-pip "$venv"
	/usr/bin/python3 -m pip --python "$venv/bin/python" install "$1"
	[ "$("$venv/bin/python" -I -c 'import textlcd.adafruit; print(textlcd.__version__)')" = "$version" ]
	ls "$venv"/lib/*/site-packages/textlcd{/py.typed,-*.dist-info/RECORD}
	grep -r 'GPL-2.0-only OR MIT' "$venv"/lib/*/site-packages/textlcd-*.dist-info/METADATA
	grep -r 'import textlcd' "$venv"/lib/*/site-packages/textlcd-*.dist-info/METADATA
}

from_a_wheel() {
	/usr/bin/python3 -m pip wheel -w wheels ./source/tools/python
	in_a_venv "wheels/textlcd-$version-py3-none-any.whl"
}

check "a wheel that is built here installs into a venv" from_a_wheel
check "so does the repository's URL" in_a_venv "git+file://$scratch/source#subdirectory=tools/python"
finish | sed 's/^[0-9]* passed/# &/'
