# SPDX-License-Identifier: GPL-2.0-only
"""For programs.c: shows each line of the input as a 16x2 frame, through the interface that is named."""

import sys

import textlcd
from textlcd import lcddriver, rplcd

if sys.argv[1] == "textlcd":
    panel = textlcd.open()
    for line in sys.stdin:
        panel.print(line[:16] + "\n" + line[16:32])
elif sys.argv[1] == "lcddriver":
    driver = lcddriver.lcd()
    for line in sys.stdin:
        driver.lcd_display_string(line[:16], 1)
        driver.lcd_display_string(line[16:32], 2)
else:
    lcd = rplcd.CharLCD("PCF8574", 0x27)
    for line in sys.stdin:
        lcd.home()
        lcd.write_string(line[:16] + "\r\n" + line[16:32])
