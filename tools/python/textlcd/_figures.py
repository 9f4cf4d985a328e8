# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""What a cut does to a number, an address or a time, by lcdctl's rules."""

from __future__ import annotations

import re
from typing import NamedTuple

_SPACE = rb"\xc2\xa0|\xe2\x80[\x89\xaf]"
_NUMBER = re.compile(
    rb"(?:-|\xe2\x88\x92)?(?=\.?[0-9])(?P<whole>(?P<hex>0[xX][0-9a-fA-F]+)"
    rb"|(?P<lead>[1-9][0-9]{0,2})(?![0-9])(?:(?:" + _SPACE + rb"|['\xa0\x92]|\xe2\x80\x99)[0-9]{3}(?![0-9]))*"
    rb"|[0-9]*)(?(hex)|(?P<decimals>[.,][0-9]+|\.(?=[eE][+-]?[0-9]))?(?P<power>[eE][+-]?[0-9]+)?)")
_JOINT = re.compile(rb"[.,:/-](?=[0-9])|(?:[ _']|" + _SPACE + rb")(?=[0-9]{3}(?![0-9]))")
_HEX_WORD = re.compile(rb"(?<![0-9A-Za-z])(?=[0-9a-fA-F]|::)[0-9a-fA-F:./-]{1,65}")
_HEX_PARTS = re.compile(rb".*(?:[0-9a-fA-F]|::)")
_ADDRESS_MAX = 64


class _Figure(NamedTuple):
    digits: int  # after any sign
    decimals: int  # from where it has only decimals, or else its end
    end: int


def _address_end(text: bytes, at: int) -> int:
    """An IPv6 or MAC address, or a UUID. Else 0."""
    word = _HEX_WORD.match(text, at)
    parts = _HEX_PARTS.match(word[0]) if word and len(word[0]) <= _ADDRESS_MAX else None
    if not parts or text[at + parts.end():at + parts.end() + 1].isalnum():
        return 0
    dashes = 4 if re.search(rb"[0-9]", parts[0]) else 5
    return at + parts.end() if parts[0].count(b":") >= 2 or parts[0].count(b"-") >= dashes else 0


def _figure_at(text: bytes, at: int) -> _Figure | None:
    number = _NUMBER.match(text, at)
    if not number:
        end = _address_end(text, at)
        return _Figure(at, end, end) if end else None

    digits = number.start("whole") + (not number["whole"])
    end = max(number.end(), _address_end(text, digits))
    while joint := _JOINT.match(text, end):
        following = _NUMBER.match(text, joint.end())
        assert following
        end = following.end()

    may_group = number["whole"] == number["lead"] and re.fullmatch(rb",...", number["decimals"] or b"")
    plain = end == number.end() and number["whole"] and not number["power"] and not may_group
    return _Figure(digits, number.end("whole") if plain else end, end)


def _figure_around(text: bytes, cut: int) -> _Figure | None:
    at = 0
    while at < cut:
        figure = _figure_at(text, at)
        if figure and figure.end > cut:
            return figure
        at = figure.end if figure else at + 1
    return None


def spoils_start(text: bytes, cut: int) -> bool:
    """Whether the text before the cut ends in a wrong figure. To lose decimals does no harm."""
    figure = _figure_around(text, cut)
    return figure is not None and figure.digits < cut < figure.decimals


def spoils_end(text: bytes, cut: int) -> bool:
    """Whether the text after the cut starts with one."""
    return _figure_around(text, cut) is not None
