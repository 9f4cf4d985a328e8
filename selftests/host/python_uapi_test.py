#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The Python package's numbers and structures, against textlcd.h as each compiler sees it."""

import os
import struct
import subprocess
import sys

from fixtures.tap import run_tests

TOP = os.path.abspath("..")
sys.path.insert(0, f"{TOP}/tools/python")
from textlcd import _uapi  # noqa: E402


def layout_claims(layout):
    yield f"sizeof({layout.c_type}) == {layout.struct.size}"
    offset = 0
    for name, code in layout.formats.items():
        member = f"((({layout.c_type} *)0)->{name})" if "struct" in layout.c_type else f"(({layout.c_type})0)"
        size = struct.calcsize("=" + code)
        if "struct" in layout.c_type:
            yield f"__builtin_offsetof({layout.c_type}, {name}) == {offset} && sizeof{member} == {size}"
        if not code.endswith("s"):
            yield f"((__typeof__{member})-1 < 0) == {int(code.islower())}"
        offset += size


def claims():
    for name, value in vars(_uapi).items():
        if isinstance(value, int):
            yield f"TEXTLCD_{name} == {value}"
        elif isinstance(value, _uapi.Request):
            yield f"TEXTLCD_{name} == {value.number}U"
            if value.layout.c_type:
                yield from layout_claims(value.layout)


def check(compiler):
    lines = [f'_Static_assert({claim}, "{claim}");\n' for claim in claims()]
    assert len(lines) > 200
    result = subprocess.run([compiler, "-fsyntax-only", "-include", f"{TOP}/driver/textlcd.h", "-x", "c", "-"],
                            input="".join(lines), text=True, stderr=subprocess.PIPE)
    assert not result.returncode, result.stderr


def test_on_64_bits():
    check("aarch64-linux-gnu-gcc")


def test_on_32_bits():
    check("arm-linux-gnueabihf-gcc")


sys.exit(run_tests(globals()))
