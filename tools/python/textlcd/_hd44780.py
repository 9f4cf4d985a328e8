# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""An HD44780 as older libraries see it, whose memory is shown on a page."""

from __future__ import annotations

import os
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from . import _check, _find, _pages, _uapi
from ._device import Device, c_string

CLEAR = 0x01
HOME = 0x02
ENTRY = 0x04
ENTRY_RIGHT = 0x02
ENTRY_SHIFT = 0x01
DISPLAY = 0x08
DISPLAY_ON = 0x04
DISPLAY_LINE = 0x02
DISPLAY_BLOCK = 0x01
SHIFT = 0x10
SHIFT_DISPLAY = 0x08
SHIFT_RIGHT = 0x04
FUNCTION = 0x20
FUNCTION_TALL = 0x04
CGRAM = 0x40
DDRAM = 0x80

_LINE_2 = 0x40

# Many scripts loop with no pause, and count on their library's slowness. This is less than the
# bus takes, so it holds no text up.
_SECONDS_A_BYTE = 0.00025


def characters(text: str) -> Iterator[str]:
    """Each with its accents."""
    char = ""
    for part in text:
        if char and unicodedata.category(part) not in ("Mn", "Cf"):
            yield char
            char = ""
        char += part
    if char:
        yield char


class Controller:
    """Its methods change the memory. Call them inside showing(), which then sends the changes."""

    def __init__(self, address: int | None, bus: int | None) -> None:
        self.device = Device(_find.by_address(address, bus), wait=False)
        self.rows, self.cols = self.device.rows, self.device.cols
        self.is_latin_1 = c_string(self.device.info["rom"]) == "a02"
        if os.environ.get("LCD_PAGE"):
            _pages.select(self.device, os.environ["LCD_PAGE"], private=False)

        # On most panels of four rows, the lower two are the ends of the upper two's lines.
        self._folded = self.rows > 2 and self.cols <= 20
        self.line_length = max(self.cols, 40)
        self._lines: list[list[str]] = []
        self._line = self._index = self._shift = self._bytes = 0
        self._cgram = bytearray(64)
        self._cgram_at: int | None = None
        self.entry = ENTRY_RIGHT
        self.display = DISPLAY_ON
        self._stale_rows: set[int] = set()
        self._stale_glyphs: set[int] = set()

        with self.showing():
            self.device.call(_uapi.CLEAR)
            self.command(CLEAR)
            self.command(DISPLAY | DISPLAY_ON)

    def _start_of(self, row: int) -> tuple[int, int]:
        return (row % 2, row // 2 * self.cols) if self._folded else (row, 0)

    def go(self, row: int, col: int) -> int:
        """Returns the cells from there on that belong to no other row."""
        self._line, start = self._start_of(row)
        self._index = (start + col) % self.line_length
        self._cgram_at = None
        return (self.cols if self._folded else self.line_length) - col

    def _step(self, step: int) -> None:
        self._index += step
        if not 0 <= self._index < self.line_length:
            self._index %= self.line_length
            self._line ^= 1

    def _shift_by(self, step: int) -> None:
        self._shift = (self._shift + step) % self.line_length
        self._stale_rows.update(range(self.rows))

    def put(self, char: str) -> None:
        step = 1 if self.entry & ENTRY_RIGHT else -1
        self._lines[self._line][self._index] = char
        self._stale_rows.update((self._line, self._line + 2) if self._folded else
                                (self._line if self.rows > 1 else 0,))
        self._bytes += 1
        self._step(step)
        if self.entry & ENTRY_SHIFT:
            self._shift_by(step)

    def char_of(self, code: int) -> str:
        """What scripts mean by a code, most of which were written for the ROM A00."""
        if code < 0x10:
            return chr(code % 8)
        if 0x20 <= code < 0x7E:
            return chr(code)
        meant = {0x7E: "→", 0x7F: "←", 0xDF: "°", 0xFF: "█"}
        return meant[code] if code in meant and not self.is_latin_1 else chr(_uapi.RAW_BASE + code)

    def data(self, code: int) -> None:
        _check.whole("byte", code, 0, 255)
        if self._cgram_at is None:
            self.put(self.char_of(code))
            return
        self._cgram[self._cgram_at] = code & 0x1F
        self._stale_glyphs.add(self._cgram_at // 8)
        self._cgram_at = (self._cgram_at + 1) % len(self._cgram)

    def _set_display(self, bits: int) -> None:
        self.display = bits
        self.device.set(_uapi.SET_DISPLAY, bool(bits & DISPLAY_ON))
        self.device.set(_uapi.SET_CURSOR_STYLE,
                        bool(bits & DISPLAY_LINE) | bool(bits & DISPLAY_BLOCK) << 1)

    def command(self, code: int) -> None:
        _check.whole("instruction", code, 0, 255)
        self._bytes += 1
        if code & DDRAM:
            self._line, self._index = divmod(code - DDRAM, _LINE_2)
            self._index %= self.line_length
            self._cgram_at = None
        elif code & CGRAM:
            self._cgram_at = code - CGRAM
        elif not code or (code & FUNCTION and code & FUNCTION_TALL):
            raise ValueError(f"the instruction {code:#04x} cannot be passed on: the driver starts "
                             "the panel itself, and takes its font from the overlay line")
        elif code & FUNCTION:
            pass  # The bus and the lines are the driver's business.
        elif code & SHIFT and code & SHIFT_DISPLAY:
            self._shift_by(-1 if code & SHIFT_RIGHT else 1)
        elif code & SHIFT:
            self._step(1 if code & SHIFT_RIGHT else -1)
        elif code & DISPLAY:
            self._set_display(code - DISPLAY)
        elif code & ENTRY:
            self.entry = code - ENTRY
        else:
            if code == CLEAR:
                self._lines = [[" "] * self.line_length for _ in range(4)]
                self.entry |= ENTRY_RIGHT
            self._shift_by(-self._shift)
            self.go(0, 0)

    def set_light(self, on: bool) -> None:
        """On is the brightness that it last had. A panel with no light takes this too."""
        self.device.write(b"\033[L+" if on else b"\033[L-")

    def _window(self, line: int, start: int, cols: int) -> list[str]:
        start = (start + self._shift) % self.line_length
        return (self._lines[line] * 2)[start:start + cols]

    def _row(self, row: int) -> bytes:
        cells = self._window(*self._start_of(row), self.cols)
        if (self.rows, self.cols) == (1, 16):
            # Most of these are two lines of 8 inside, and their scripts know that.
            cells[8:] = [cell if cell != " " else own
                         for cell, own in zip(self._window(1, 0, 8), cells[8:])]
        return "".join(cells).encode(errors="replace")

    def _place_cursor(self) -> None:
        for row in range(self.rows):
            line, start = self._start_of(row)
            col = (self._index - start - self._shift) % self.line_length
            if line == self._line and col < self.cols:
                self.device.call(_uapi.SET_CURSOR, row=row, col=col)

    def _send(self) -> None:
        for slot in self._stale_glyphs.intersection(range(self.device.info["glyphs"])):
            self.device.call(_uapi.SET_GLYPH, slot=slot, dots=self._cgram[8 * slot:8 * slot + 8])
        for row in sorted(self._stale_rows.intersection(range(self.rows))):
            self.device.send(_uapi.SET_FIELD, self._row(row), row=row, width=self.cols)
        self._stale_glyphs.clear()
        self._stale_rows.clear()
        if self.display & (DISPLAY_LINE | DISPLAY_BLOCK):
            self._place_cursor()

    @contextmanager
    def showing(self) -> Iterator[None]:
        with self.device.lock:
            yield
            self._send()
            count, self._bytes = self._bytes, 0
        time.sleep(count * _SECONDS_A_BYTE)
