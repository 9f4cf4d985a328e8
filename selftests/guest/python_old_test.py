#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Each call of textlcd.lcddriver and textlcd.rplcd, as scripts make it."""

import os
import re
import sys

from glass import Rig, example, raises, run, same
from tap import run_tests
from textlcd import lcddriver
from textlcd.rplcd import CharLCD

HEART = (0, 10, 31, 31, 14, 4, 0, 0)
HEART_DOTS = "..... .#.#. ##### ##### .###. ..#.. ..... ....."
HIDDEN = re.compile(r"[◌|]*")


def test_the_examples():
    with Rig("backpack") as rig:
        example("old-driver.py")
        rig.soon("Inside|    21ﾟC")
        example("old-rplcd.py")
        rig.soon("Outside|    12ﾟC")


def test_driver_text():
    with Rig("pack_20x4") as rig:
        run("lcdctl", "print", "left over")
        lcd = lcddriver.lcd()
        rig.soon("|||")
        for line in 1, 2, 3, 4:
            lcd.lcd_display_string(f"line {line}", line)
        lcd.lcd_display_string("L", 1)
        lcd.lcd_display_string("at 9", 2, 9)
        lcd.lcd_display_string_pos("end", 4, 17)
        rig.soon("Line 1|line 2   at 9|line 3|line 4           end")
        lcd.lcd_display_string("this does not spill into row 3", 1)
        lcd.lcd_display_string("20" + chr(223) + " 20°\n" + chr(0xE4), 2)
        lcd.lcd_display_extended_string("{0xDF}{0x7E}{x}", 4)
        rig.soon(re.compile(r"this does not spill\|20ﾟ 20ﾟ [µμ]at 9\|line 3\|ﾟ→\{x\}4 {11}end"))
        lcd.lcd_clear()
        rig.soon("|||")
        with raises(ValueError, "invalid line 0"):
            lcd.lcd_display_string("x", 0)


def test_driver_glyphs_and_instructions():
    with Rig("backpack") as rig:
        lcd = lcddriver.Lcd(0x27)
        lcd.lcd_load_custom_chars([[31] * 8, HEART])
        lcd.lcd_write(0xC2)
        lcd.lcd_write_char(1)
        lcd.lcd_write(ord("a"), lcddriver.Rs)
        rig.soon("|  ◊a")
        rig.has(HEART_DOTS, "dots", 1, 2)
        lcd.lcd_write(lcddriver.LCD_CURSORSHIFT | lcddriver.LCD_DISPLAYMOVE | lcddriver.LCD_MOVELEFT)
        rig.soon("| ◊a")
        lcd.lcd_write(lcddriver.LCD_RETURNHOME)
        lcd.lcd_write(lcddriver.LCD_DISPLAYCONTROL | lcddriver.LCD_DISPLAYON | lcddriver.LCD_CURSORON)
        rig.soon("0 0 line", "cursor")
        rig.has("|  ◊a")

        custom = lcddriver.CustomCharacters(lcd)
        custom.char_3_data = [f"{row:05b}" for row in HEART]
        custom.load_custom_characters_data()
        lcd.lcd_display_extended_string("{0x02}", 1)
        rig.soon(HEART_DOTS, "dots", 0, 0)
        for call in (lambda: lcd.lcd_write(0x24), lambda: lcd.lcd_strobe(0), lambda: lcd.lcd_write_four_bits(0),
                     lambda: lcd.lcd_device.write_cmd(0x34)):
            with raises(ValueError, "the driver"):
                call()


def test_driver_light():
    with Rig("backpack") as rig:
        lcd = lcddriver.lcd()
        for switch, off, on in ((lcd.backlight, 0, 1), (lcd.lcd_backlight, "Off", "On"),
                                (lcd.lcd_device.write_cmd, lcddriver.LCD_NOBACKLIGHT, lcddriver.LCD_BACKLIGHT)):
            switch(off)
            lcd.lcd_display_string(f"{off}   ")
            rig.soon(f"{off}|")
            rig.has("0", "light")
            switch(on)
            rig.soon("100", "light")


def test_rplcd_text():
    with Rig("pack_20x4") as rig, CharLCD(i2c_expander="PCF8574", address=0x27, port=1) as lcd:
        same((4, 20), lcd.lcd[:2])
        lcd.write_string("a\nb\rc")
        lcd.crlf()
        lcd.write_string("twenty characters...\r\nü\xdf")
        same((3, 2), lcd.cursor_pos)
        lcd.lf()
        lcd.write(0x7E)
        lcd.cr()
        lcd.write_string("A")
        rig.soon("A →|cb|twenty characters...|üﾟ")
        lcd.cursor_pos = (3, 18)
        lcd.write_string("wrap")
        rig.soon("ap→|cb|twenty characters...|üﾟ                wr")
        lcd.clear()
        lcd.auto_linebreaks = False
        lcd.cursor_pos = (3, 18)
        lcd.write_string("xy")
        lcd.home()
        lcd.write_string("home")
        rig.soon("home|||                  xy")
        lcd.auto_linebreaks = True
        with raises(ValueError, "invalid row 4"):
            lcd.cursor_pos = (4, 0)
        lcd.close(clear=True)
        rig.soon("|||")


def test_rplcd_modes():
    with Rig("gpio") as rig:
        lcd = CharLCD(pin_rs=15, pin_rw=None, pin_e=16, pins_data=[21, 22, 23, 24], numbering_mode=10,
                      cols=16, rows=2, backlight_enabled=False)
        rig.soon("0", "light")
        lcd.backlight_enabled = True
        rig.soon("100", "light")
        lcd.write_string("ab")
        lcd.create_char(7, HEART)
        lcd.write_string("\x07")
        rig.soon("ab◊|")
        rig.has(HEART_DOTS, "dots", 0, 2)
        for mode, shown in ("line", "0 3 line"), ("blink", "0 3 block"):
            lcd.cursor_mode = mode
            rig.soon(shown, "cursor")
            same(mode, lcd.cursor_mode)
        lcd.cursor_mode = "hide"
        lcd.shift_display(3)
        lcd.shift_display(-1)
        rig.soon("  ab◊|")
        lcd.display_enabled = False
        rig.soon(HIDDEN)
        lcd.display_enabled = True
        lcd.command(0x02)
        rig.soon("ab◊|")

        lcd.clear()
        lcd.text_align_mode = "right"
        lcd.cursor_pos = (0, 4)
        lcd.write_string("abc")
        rig.soon("  cba|")
        lcd.text_align_mode, lcd.write_shift_mode = "left", "display"
        lcd.cursor_pos = (1, 4)
        lcd.write_string("xy")
        rig.soon("cba|  xy")
        same(("left", "display", True), (lcd.text_align_mode, lcd.write_shift_mode, lcd.display_enabled))


def test_an_address_finds_its_panel():
    with Rig("gpio") as pins, Rig("backpack") as pack:
        CharLCD("PCF8574", 0x27).write_string("pack")
        lcddriver.lcd().lcd_display_string("first")
        pack.soon("pack|")
        pins.soon("first|")
        with raises(FileNotFoundError, "at I2C address 0x3f"):
            lcddriver.lcd(0x3F)
        with raises(TypeError, "'colls'"):
            CharLCD(colls=16)


def test_a_script_can_have_a_page_and_outlives_a_loose_wire():
    with Rig("backpack") as rig:
        run("lcdctl", "print", "main")
        os.environ["LCD_PAGE"] = "old"
        lcd = lcddriver.lcd()
        del os.environ["LCD_PAGE"]
        run("lcdctl", "page", "old", "--priority", 1)
        rig("do", "unplug")
        for number in range(20):
            lcd.lcd_display_string(str(number))
        rig("do", "plug")
        rig.soon("19|")
        run("lcdctl", "page", "old", "remove")
        rig.soon("main|")


sys.exit(run_tests(globals()))
