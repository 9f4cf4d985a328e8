# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""For scripts that use a copy of I2C_LCD_driver.py, lcddriver.py or the package drivers.

Change the import, and keep the name that the script uses:

    from textlcd import lcddriver as I2C_LCD_driver
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NoReturn

from . import _check, _hd44780

LCD_CLEARDISPLAY = _hd44780.CLEAR
LCD_RETURNHOME = _hd44780.HOME
LCD_ENTRYMODESET = _hd44780.ENTRY
LCD_DISPLAYCONTROL = _hd44780.DISPLAY
LCD_CURSORSHIFT = _hd44780.SHIFT
LCD_FUNCTIONSET = _hd44780.FUNCTION
LCD_SETCGRAMADDR = _hd44780.CGRAM
LCD_SETDDRAMADDR = _hd44780.DDRAM

LCD_ENTRYLEFT = _hd44780.ENTRY_RIGHT
LCD_ENTRYSHIFTINCREMENT = _hd44780.ENTRY_SHIFT
LCD_DISPLAYON = _hd44780.DISPLAY_ON
LCD_CURSORON = _hd44780.DISPLAY_LINE
LCD_BLINKON = _hd44780.DISPLAY_BLOCK
LCD_DISPLAYMOVE = _hd44780.SHIFT_DISPLAY
LCD_MOVERIGHT = _hd44780.SHIFT_RIGHT
LCD_2LINE = LCD_BACKLIGHT = 0x08
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
LCD_CURSORMOVE = LCD_MOVELEFT = LCD_4BITMODE = LCD_5x8DOTS = LCD_NOBACKLIGHT = 0
Rs = 1


def _refuse_ports(call: str) -> NoReturn:
    raise ValueError(f"{call} sets the backpack's ports, which the driver has: "
                     "use lcd_write() or backlight()")


class _Backpack:
    """Scripts reach for this to switch the light."""

    def __init__(self, chip: _hd44780.Controller) -> None:
        self._chip = chip

    def write_cmd(self, cmd: int) -> None:
        if cmd not in (LCD_BACKLIGHT, LCD_NOBACKLIGHT):
            _refuse_ports(f"write_cmd({cmd:#04x})")
        self._chip.set_light(cmd == LCD_BACKLIGHT)


class lcd:
    """Clears the panel, and switches its light on. Lines count from 1, and positions from 0.

    With an address it finds the panel that has it; else it takes $LCD_DEVICE, or else panel 0.
    """

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 address: int | None = None) -> None:
        self.addr = address if addr is None else addr
        self._chip = _hd44780.Controller(self.addr, port)
        self.lcd_device = self.lcd = _Backpack(self._chip)
        self.backlight(1)

    def _cell(self, char: str) -> str:
        if char in "\t\n\r":
            return " "
        return char if len(char) > 1 or char == "°" or char > "\xff" else self._chip.char_of(ord(char))

    def _show(self, cells: list[str], line: int, pos: int) -> None:
        _check.whole("line", line, 1, 4)
        _check.whole("position", pos, 0, 79)
        with self._chip.showing():
            for cell in cells[:max(self._chip.go(line - 1, pos), 0)]:
                self._chip.put(cell)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Writes over a part of a line. Characters up to 255 are codes of the panel's ROM."""
        self._show([self._cell(char) for char in _hd44780.characters(string)], line, pos)

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """The same, with {0xDF} for the code 0xDF."""
        cells: list[str] = []
        for index, part in enumerate(re.split(r"\{0[xX]([0-9A-Fa-f]{2})\}", string)):
            if index % 2:
                cells.append(self._chip.char_of(int(part, 16)))
            else:
                cells.extend(map(self._cell, _hd44780.characters(part)))
        self._show(cells, line, 0)

    def lcd_clear(self) -> None:
        """Blanks the panel."""
        self.lcd_write(LCD_CLEARDISPLAY)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carries out an instruction of the HD44780's, or with mode=Rs writes a byte."""
        with self._chip.showing():
            if mode & Rs:
                self._chip.data(cmd)
            else:
                self._chip.command(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        """Writes a byte."""
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Defines glyphs from 0 on, of eight rows each."""
        with self._chip.showing():
            self._chip.command(LCD_SETCGRAMADDR)
            for glyph in fontdata:
                for row in glyph:
                    self._chip.data(row)

    def backlight(self, state: int | str) -> None:
        """1 or "on" switches the light on, and 0 or "off" off."""
        self._chip.set_light(bool(state) and str(state).lower() != "off")

    lcd_backlight = backlight

    def lcd_strobe(self, data: int) -> NoReturn:
        """Raises ValueError: half a byte cannot be passed on."""
        _refuse_ports("lcd_strobe()")

    def lcd_write_four_bits(self, data: int) -> NoReturn:
        """Likewise."""
        _refuse_ports("lcd_write_four_bits()")


Lcd = lcd


class CustomCharacters:
    """char_1_data to char_8_data are glyphs 0 to 7, each as eight rows such as "01110"."""

    def __init__(self, lcd: lcd) -> None:
        self.lcd = lcd
        box = ["11111", *["10001"] * 6, "11111"]
        self.char_1_data, self.char_2_data, self.char_3_data, self.char_4_data = (
            list(box) for _ in range(4))
        self.char_5_data, self.char_6_data, self.char_7_data, self.char_8_data = (
            list(box) for _ in range(4))

    def load_custom_characters_data(self) -> None:
        """Sends all eight to the panel."""
        self.lcd.lcd_load_custom_chars([int(row, 2) for row in getattr(self, f"char_{n}_data")]
                                       for n in range(1, 9))
