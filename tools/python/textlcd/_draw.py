# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Bars, graphs and big digits, in characters of the driver's own font."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ._layout import Grid

_BAR = " ▏▍▋▊█"
_COLUMN = " ▁▂▃▄▅▆▇█"


class _Face(NamedTuple):
    rows: tuple[str, ...]  # each has the digits from 0 to 9, with a space between them
    cols: int
    gap: str  # between two digits
    colon: str  # from the top
    minus: str


_THIN = ("┌┐  ┐ -┐ -┐ ││ ┌- ┌- -┐ ┌┐ ┌┐",
         "││  │ ┌┘ -┤ └┤ └┐ ├┐  │ ├┤ └┤",
         "││  │ │   │  │  │ ││  │ ││  │",
         "└┘  │ └- -┘  │ -┘ └┘  │ └┘ -┘")

# For each height, the wide digits and the narrow ones
_FACES = {
    2: (_Face(("█🮂█ 🮂█  〓〓█ 〓〓█ █▂█ █〓〓 █〓〓 🮂🮂█ █〓█ █〓█",
               "█▂█ ▂█▂ █▂▂ ▂▂█   █ ▂▂█ █▂█   █ █▂█ ▂▂█"), 3, " ", "··", "▂ "),
        _Face(("⊓ ▕ 🭾 ⊐ ⊔ ⊏ ⊏ 🭾 ⎕ ⎕",
               "⊔ ▕ ⊏ 🭿 ▕ 🭿 ⊔ ▕ ⊔ 🭿"), 1, "", "··", "_ ")),
    3: (_Face(("▄▄▄  ▄  ▄▄▄ ▄▄▄ ▄ ▄ ▄▄▄ ▄▄▄ ▄▄▄ ▄▄▄ ▄▄▄",
               "█ █ ▀█  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█",
               "█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█"), 3, " ", " ··", " ▄ "),
        _Face(_THIN[:2] + _THIN[3:], 2, "", "· ·", " - ")),
    4: (_Face(("█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█",
               "█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█",
               "█ █  █  █     █   █   █ █ █   █ █ █   █",
               "█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█"), 3, " ", " ·· ", " ▄  "),
        _Face(_THIN, 2, "", " ·· ", " -  ")),
}


def bar(percent: float, width: int) -> bytes:
    full, rest = divmod(int(min(max(percent, 0), 100) * width * 5 / 100 + 0.5), 5)
    return (_BAR[-1] * full + _BAR[rest]).rstrip().encode()


def graph(values: Sequence[float], low: float | None, high: float | None,
          height: int) -> list[bytes]:
    """A limit that is None comes from the values."""
    bottom = min(values, default=0) if low is None else low
    top = max(values, default=0) if high is None else high

    if top > bottom:
        shares = [min(max((value - bottom) / (top - bottom), 0), 1) for value in values]
    else:
        # With no range at all, a level line at half height says most.
        shares = [0.5 if low is None and high is None else float(low is None)] * len(values)

    dots = [int(share * height * 8 + 0.5) for share in shares]
    return ["".join(_COLUMN[min(max(dot - 8 * row, 0), 8)] for dot in dots).encode()
            for row in reversed(range(height))]


def _column(face: _Face, char: str, cells: int) -> list[str]:
    if char[0] in "0123456789":
        start = int(char[0]) * (face.cols + 1)
        return [row[start:start + face.cols] for row in face.rows]
    if char[0] in ":-":
        return list(face.colon if char[0] == ":" else face.minus)

    # The degree sign belongs at the top, and all else on the base line.
    column = [" " * cells] * len(face.rows)
    column[0 if char in "°⁰" else -1] = char
    return column


def big(grid: Grid, text: bytes, height: int, width: int) -> list[bytes] | None:
    """The widest digits that fit, or None."""
    chars: list[tuple[str, int]] = []
    while text and len(chars) <= width:
        length, cells = grid.take(text, 1)
        chars.append((text[:length].decode(errors="surrogateescape").replace("\n", " "), cells))
        text = text[length:]

    for face in _FACES[height]:
        rows, total, after_digit = [""] * height, 0, False
        for char, cells in chars:
            digit = char[0] in "0123456789"
            gap = face.gap if digit and after_digit else ""
            rows = [row + gap + part for row, part in zip(rows, _column(face, char, cells))]
            total += len(gap) + (face.cols if digit else cells)
            after_digit = digit
        if total <= width:
            return [row.encode(errors="surrogateescape") for row in rows]
    return None
