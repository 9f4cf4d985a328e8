# SPDX-License-Identifier: GPL-2.0-only
"""For programs.c: shows each line of the input as a 16x2 frame, through the interface that is named.

A line that starts with a form feed asks for a clear first.
"""

import sys

import textlcd
from textlcd import adafruit, lcddriver, rplcd


def by_lines(top, bottom):
    lcd.lcd_display_string(top, 1)
    lcd.lcd_display_string(bottom, 2)


def from_home(write, line_end):
    return lambda top, bottom: (lcd.home(), write(top + line_end + bottom))


if sys.argv[1] == "textlcd":
    lcd = textlcd.open()
    show = lambda top, bottom: lcd.print(top + "\n" + bottom)  # noqa: E731
elif sys.argv[1] == "lcddriver":
    lcd = lcddriver.lcd()
    show = by_lines
elif sys.argv[1] == "rplcd":
    lcd = rplcd.CharLCD("PCF8574", 0x27, cols=16, rows=2)
    show = from_home(lcd.write_string, "\r\n")
else:
    lcd = adafruit.Adafruit_CharLCD(cols=16, lines=2)
    show = from_home(lcd.message, "\n")

for line in sys.stdin:
    if line.startswith("\f"):
        lcd.clear()
    show(line[-33:-17], line[-17:-1])
