# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Arguments, checked and put into the driver's units. Each raises ValueError."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import SupportsFloat, TypeVar

from . import _uapi

_T = TypeVar("_T")

_COLORS = {
    "red": 0xFF0000, "orange": 0xFF8000, "yellow": 0xFFFF00, "green": 0x00FF00, "cyan": 0x00FFFF,
    "blue": 0x0000FF, "purple": 0x8000FF, "magenta": 0xFF00FF, "pink": 0xFF4080, "white": 0xFFFFFF,
}


def whole(what: str, value: int, low: int, high: int) -> int:
    """Of any type that can be an index, such as numpy's."""
    if not hasattr(value, "__index__") or not low <= int(value) <= high:
        raise ValueError(f"invalid {what} {value!r}: use a whole number from {low} to {high}")
    return int(value)


def _number(value: object) -> float:
    """NaN for what is none."""
    try:
        return float(value) if isinstance(value, SupportsFloat) else math.nan
    except (TypeError, ValueError, OverflowError):
        return math.nan


def finite(what: str, value: float) -> float:
    if not math.isfinite(_number(value)):
        raise ValueError(f"invalid {what} {value!r}: use a finite number")
    return float(value)


def percent(what: str, value: float) -> int:
    if not 0 <= _number(value) <= 100:
        raise ValueError(f"invalid {what} {value!r}: use 0 to 100")
    return int(float(value) + 0.5)


def milliseconds(what: str, seconds: float, least_ms: int = 0) -> int:
    """A time too short for them counts as one, since 0 may mean never."""
    ms = _number(seconds) * 1000
    if not least_ms <= ms <= _uapi.MAX_MS:
        raise ValueError(f"invalid {what} {seconds!r}: use {least_ms / 1000:g} to "
                         f"{_uapi.MAX_MS // 1000} seconds")
    return max(int(ms + 0.5), int(ms > 0))


def switch(what: str, value: bool) -> bool:
    """A word would count as true, whatever it says."""
    if isinstance(value, (str, bytes)):
        raise ValueError(f"invalid {what} {value!r}: use True or False")
    return bool(value)


def items(what: str, values: Iterable[_T]) -> list[_T]:
    if not isinstance(values, Iterable) or isinstance(values, str):
        raise ValueError(f"invalid {what} {values!r}: use a list of numbers")
    return list(values)


def text(value: str) -> bytes:
    if not isinstance(value, str):
        raise ValueError(f"invalid text {value!r}: use a str")
    return value.encode(errors="surrogateescape")


def choice(what: str, value: str, words: Sequence[str]) -> int:
    if not isinstance(value, str) or value not in words:
        raise ValueError(f"invalid {what} {value!r}: use " + ", ".join(map(repr, words)))
    return words.index(value)


def name(what: str, value: str) -> bytes:
    if (not isinstance(value, str) or not re.fullmatch(r"(?!-)[A-Za-z0-9_.-]+", value)
            or len(value) >= _uapi.NAME_SIZE):
        raise ValueError(f"invalid {what} {value!r}: use up to {_uapi.NAME_SIZE - 1} letters, "
                         "digits, '_', '.' and '-', with no '-' first")
    return value.encode()


def color(value: str) -> int:
    if isinstance(value, str) and re.fullmatch(r"#?[0-9A-Fa-f]{6}", value):
        return int(value[-6:], 16)
    if not isinstance(value, str) or value.lower() not in _COLORS:
        raise ValueError(f"invalid colour {value!r}: use {', '.join(_COLORS)}, or '#RRGGBB'")
    return _COLORS[value.lower()]
