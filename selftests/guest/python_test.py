#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The Python package's own interface, with Debian's Python."""

import os
import re
import shlex
import subprocess
import sys
import threading
import time
from pathlib import Path

import textlcd
from glass import Rig, example, raises, run, same
from tap import Skip, run_tests

HEART = "..... .#.#. ##### ##### .###. ..#.. ..... ....."
LONG = "The quick brown fox jumps over the lazy dog, and 1234567 more of them follow it today"

# Each is lcdctl's arguments, and the call that must leave the same glass.
TWINS = [
    ("print Grüße 12°C", lambda lcd: lcd.print("Grüße", "12°C")),
    ("print 'one\ntwo\nthree\nfour\nfive\n\n'", lambda lcd: lcd.print("one\ntwo\nthree\nfour\nfive\n\n")),
    (f"print '{LONG}'", lambda lcd: lcd.print(LONG)),
    (f"print --wrap '{LONG}'", lambda lcd: lcd.print(LONG, wrap=True)),
    (f"print --wrap --row 1 '{LONG}'", lambda lcd: lcd.print(LONG, wrap=True, row=1)),
    ("print --align center 'a\nbb'", lambda lcd: lcd.print("a\nbb", align="center")),
    ("print --row 1 --col 3 --width 6 --align right é", lambda lcd: lcd.print("é", row=1, col=3, width=6,
                                                                              align="right")),
    ("print --row 0 --width 6 'Up 123456'", lambda lcd: lcd.print("Up", 123456, row=0, width=6)),
    ("print --row 0 --width 6 'Up 1.23456'", lambda lcd: lcd.print("Up", 1.23456, row=0, width=6)),
    ("print --row 0 --width 6 '12:30:45'", lambda lcd: lcd.print("12:30:45", row=0, width=6)),
    ("print '\033[31mred\033[0m ｶﾅ がぎ'", lambda lcd: lcd.print("\033[31mred\033[0m ｶﾅ がぎ")),
    ("print --row 1 --scroll --delay 60000 '" + LONG + "'",
     lambda lcd: lcd.print(LONG, row=1, scroll=True, delay=60000)),
    ("clear", lambda lcd: lcd.clear()),
    ("clear --row 1", lambda lcd: lcd.clear(1)),
    *[(f"bar --row 1 --col 2 --width 9 {n}", lambda lcd, n=n: lcd.bar(n, row=1, col=2, width=9))
      for n in (0, 3, 49.5, 100)],
    ("graph 1 5 2 9 3", lambda lcd: lcd.graph([1, 5, 2, 9, 3])),
    ("graph 4 4", lambda lcd: lcd.graph([4, 4])),
    ("graph 0 0", lambda lcd: lcd.graph([0, 0])),
    ("graph 5 null 9 NaN 7", lambda lcd: lcd.graph([5, None, 9, float("nan"), 7])),
    ("print --row 0 2001:db8:0:1::2a:5", lambda lcd: lcd.print("2001:db8:0:1::2a:5", row=0)),
    ("big '21 45'", lambda lcd: lcd.big("21 45")),
    ("graph --row 1 --width 3 --min 0 --max 8 7 1 2 30",
     lambda lcd: lcd.graph([7, 1, 2, 30], row=1, width=3, min=0, max=8)),
    *[(f"big -- {text}", lambda lcd, text=text: lcd.big(text))
      for text in ("0123", "4567", "8:9", "-1.5°C", "0123456789")],
    ("big --align right 7", lambda lcd: lcd.big(7, align="right")),
    ("cursor 1 3", lambda lcd: setattr(lcd, "cursor", (1, 3))),
    ("shift 3", lambda lcd: setattr(lcd, "shift", 3)),
    ("display off", lambda lcd: setattr(lcd, "display", False)),
    ("notify --for 60 Front door", lambda lcd: lcd.notify("Front", "door", seconds=60)),
    (f"notify --for 60 --align right '{LONG}'", lambda lcd: lcd.notify(LONG, seconds=60, align="right")),
]
TALL_TWINS = [(f"big --height {rows} -- {text}", lambda lcd, text=text, rows=rows: lcd.big(text, height=rows))
              for rows in (3, 4) for text in ("01234", "56789", "-1:2°", "0123456789", "2552:67")]


def compare(name, twins):
    def after(draw):
        lcd.clear_notices()
        lcd.display, lcd.shift, lcd.cursor_style = True, 0, "off"
        lcd.print("\n".join(["xy" * (lcd.cols // 2)] * lcd.rows))
        draw()
        return rig("cells"), lcd.cursor

    with Rig(name) as rig, textlcd.open() as lcd:
        untouched = after(lambda: None)
        for arguments, call in twins:
            theirs = after(lambda: run("lcdctl", *shlex.split(arguments)))
            shown = rig("text")
            assert theirs != untouched, f"{arguments} does nothing"
            assert after(lambda: call(lcd)) == theirs, f"{arguments}: {rig('text')}, and lcdctl has {shown}"


def test_each_call_leaves_the_glass_that_lcdctl_does():
    compare("backpack", TWINS)


def test_likewise_on_four_rows():
    compare("gpio_20x4", TALL_TWINS + (TWINS if "WIDE" in os.environ else TWINS[2:4]))


def test_the_examples():
    with Rig("grove") as rig:
        example("readme.py")
        rig.has("Rain, 12ﾟC|")
        example("heart.py")
        rig.has(re.compile(r"   I ◊ Python\|[█◊]{5}       50 %"))
        rig.has(HEART, "dots", 0, 5)
        run("lcdctl", "clear")
        example("weather.py")
        rig.has("Rain, 12ﾟC|Wind from the so")
        rig.has("40", "light")
        time.sleep(1)
        rig.soon(re.compile(r"Rain, 12ﾟC\|.*south-west.*"))


def test_writing_the_cursor_and_reading_back():
    with Rig("gpio") as rig, textlcd.open() as lcd:
        same((2, 16, 0, "/dev/lcd0"), (lcd.rows, lcd.cols, lcd.number, lcd.path))
        lcd.cursor, lcd.cursor_style = (1, 2), "line"
        print("é\033[Cb", end="", file=lcd, flush=True)
        rig.has("|  ◊ b")
        rig.has("1 5 line", "cursor")
        same(((1, 5), "line", True, 0), (lcd.cursor, lcd.cursor_style, lcd.display, lcd.shift))
        same(["", "  é b"], [row.rstrip() for row in lcd.show()])
        lcd.notify("Door")
        same(["Door", ""], [row.rstrip() for row in lcd.show(glass=True)])


def test_glyphs():
    for name, slot in ("gpio", 0), ("pcf2119", 13):
        with Rig(name) as rig, textlcd.open() as lcd:
            lcd.print(lcd.glyph(slot, [0, 10, 31, 31, 14, 4]))
            rig.has(HEART, "dots", 0, 0)
            same([0, 10, 31, 31, 14, 4, 0, 0], lcd.read_glyph(slot))
    with Rig("gpio") as rig, textlcd.open() as lcd:
        lcd.glyph(0, [1])
        lcd.print("ąćęłńśźż")
        same(7, rig("text").count("◊"))
        lcd.release_glyph(0)
        rig.has("◊◊◊◊◊◊◊◊|")


def test_light_colour_and_contrast():
    with Rig("grove") as rig, textlcd.open() as lcd:
        lcd.backlight, lcd.color = True, "Cyan"
        rig.has("#00ffff", "color")
        same((100, "#00ffff"), (lcd.backlight, lcd.color))
        lcd.backlight = False
        rig.has("0", "light")
        lcd.backlight_for(0.5)
        rig.has("100", "light")
        rig.soon("0", "light")
        lcd.backlight, lcd.idle = 100, 1
        same(1, lcd.idle)
        rig.soon("0", "light")
        with raises(OSError, "no contrast control"):
            lcd.contrast = 5
    with Rig("pcf2119") as rig, textlcd.open() as lcd:
        run("lcdctl", "contrast", 80)
        wanted = rig("contrast")
        lcd.contrast = 20
        assert rig("contrast") != wanted
        lcd.contrast = 80
        rig.has(wanted, "contrast")


def test_pages():
    with Rig("gpio") as rig, textlcd.open(hold=60) as main, textlcd.open(page="b", hold="auto") as other:
        main.print("main")
        with raises(ValueError, "is blank"):
            other.show_page()
        other.print("other")
        other.show_page()
        rig.has("other|")
        same([("b", True, True), ("main", False, False)],
             [(page.name, page.auto_hold, page.showing) for page in main.pages()])
        main.next_page()
        rig.has("main|")
        main.previous_page()
        rig.has("other|")
        with textlcd.open(private=True, priority=5) as urgent:
            urgent.print("urgent")
            rig.has("urgent|")
            with raises(ValueError, "'python' outranks 'main'"):
                main.show_page()
        other.remove_page()
        rig.soon("main|")
        with raises(ValueError, "cannot be removed"):
            main.remove_page()
        main.set_page(expire=0.5)
        rig.soon("|")


def test_notices_with_tags():
    with Rig("backpack") as rig, textlcd.open() as lcd:
        lcd.backlight = 0
        lcd.notify("Volume 3", tag="v", dark=True)
        lcd.notify("Volume 4", tag="v", dark=True)
        rig.has("Volume 4|")
        rig.has("0", "light")
        lcd.clear_notices("v")
        rig.has("|")


def test_keys():
    if not os.path.exists("/modules/05-evdev.ko"):
        raise Skip("needs input devices")
    with Rig("plate") as rig, textlcd.open() as lcd:
        same(None, lcd.key(0.2))
        press = threading.Timer(0.5, rig, ("keys", 8))
        press.start()
        same("up", lcd.key(5))
        press.join()
        for mask in 0, 4, 0, 1, 0:
            rig("keys", mask)
            time.sleep(0.1)
        same(["down", "select", None], [lcd.key(0) for _ in range(3)])


def test_threads_never_mix_their_calls():
    def draw(digit):
        for _ in range(40):
            lcd.big(digit, row=0, width=3)
            seen.add(tuple(lcd.show()))

    with Rig("gpio") as rig, textlcd.open() as lcd:
        glasses, whole, seen = [], set(), set()
        for digit in "1478":
            lcd.big(digit, row=0, width=3)
            glasses.append(rig("cells"))
            whole.add(tuple(lcd.show()))
        sys.setswitchinterval(1e-5)
        threads = [threading.Thread(target=draw, args=digit) for digit in "1478"]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        same(whole, seen)
        assert rig("cells") in glasses


def test_a_link_that_is_down_loses_no_text():
    with Rig("backpack") as rig, textlcd.open() as lcd, textlcd.open(wait=False) as hasty:
        rig("do", "unplug")
        with raises(textlcd.LinkDownError, "check the wiring"):
            lcd.print("kept\nold")
        hasty.print("too", row=1)
        with raises(textlcd.LinkDownError, "link down"):
            hasty.flush()
        rig("do", "plug")
        rig.soon("kept|too")


def is_refused(user, advice):
    os.seteuid(user)
    try:
        with raises(PermissionError, advice):
            textlcd.open()
    finally:
        os.seteuid(0)


def test_a_plain_file_in_the_nodes_place_comes_with_the_whole_cure():
    Path("/dev/lcd0").write_text("Booting")
    try:
        with raises(FileNotFoundError, "no panel '/dev/lcd0'"):
            textlcd.open()
        with Rig("gpio"), raises(OSError, "sudo rm /dev/lcd0; sudo modprobe -r textlcd; sudo modprobe textlcd"):
            textlcd.open()
    finally:
        os.remove("/dev/lcd0")


def test_a_missing_panel_or_permission_names_the_next_step():
    with raises(FileNotFoundError, "sudo lcdwire setup"):
        textlcd.open()
    with raises(OSError, "is not a panel"):
        textlcd.open("/dev/null")
    with Rig("gpio"):
        for name in 3, "kitchen":
            with raises(FileNotFoundError, "there are lcd0"):
                textlcd.open(name)
        is_refused(33, "root's alone")
        Path("/etc/passwd").write_text("www-data:x:33:33::/:/bin/sh\n")
        Path("/etc/group").write_text("video:x:44:\n")
        os.chown("/dev/lcd0", 0, 44)
        os.chmod("/dev/lcd0", 0o660)
        is_refused(33, "sudo adduser www-data video")
        is_refused(1234, "user 1234 needs the group video")
        lcd = textlcd.open("lcd0")
    with raises(OSError, "has gone"):
        lcd.print("late")
    lcd.close()
    with raises(ValueError, "has been closed"):
        lcd.print("later")


def test_a_request_that_the_driver_lacks_names_the_upgrade():
    with Rig("gpio"), textlcd.open() as lcd:
        turn, textlcd._uapi.TURN = textlcd._uapi.TURN, textlcd._uapi.Request(0xFF, "w", textlcd._uapi.TURN.layout)
        try:
            with raises(OSError, "upgrade textlcd, and reboot"):
                lcd.next_page()
        finally:
            textlcd._uapi.TURN = turn


def test_any_type_of_integer_will_do():
    class Index:
        """Like numpy's integers, it is no int."""

        def __init__(self, value):
            self.value = value

        def __index__(self):
            return self.value

    with Rig("gpio") as rig, textlcd.open() as lcd:
        lcd.print("x", row=Index(1), col=Index(2), width=Index(3), align="right")
        rig.has("|    x")


def test_bad_arguments_change_nothing():
    with Rig("gpio") as rig, textlcd.open() as lcd:
        lcd.print("as it was")
        for part, call in [
            ("invalid row 2", lambda: lcd.print("x", row=2)),
            ("invalid width 9", lambda: lcd.print("x", row=0, col=8, width=9)),
            ("give its row", lambda: lcd.print("x", col=1)),
            ("'center'", lambda: lcd.print("x", align="middle")),
            ("needs a row", lambda: lcd.print("x", scroll=True)),
            ("too long", lambda: lcd.print("x" * 1025, row=0, scroll=True)),
            ("too long", lambda: lcd.notify("word " * 1000)),
            ("invalid tag", lambda: lcd.notify("x", tag="a b")),
            ("invalid time", lambda: lcd.notify("x", seconds=float("nan"))),
            ("finite", lambda: lcd.bar(float("nan"), row=0)),
            ("invalid percentage None", lambda: lcd.bar(None, row=0)),
            ("use True or False", lambda: setattr(lcd, "display", "off")),
            ("use a str", lambda: lcd.write(b"x")),
            ("use (row, column)", lambda: setattr(lcd, "cursor", (1,))),
            ("invalid values 5", lambda: lcd.graph(5)),
            ("finite", lambda: lcd.graph([1, float("inf")])),
            ("less than max", lambda: lcd.graph([1], min=2, max=2)),
            ("needs rows", lambda: lcd.big(1, height=3)),
            ("invalid slot 8", lambda: lcd.glyph(8, [1])),
            ("invalid row of dots 32", lambda: lcd.glyph(0, [32])),
            ("invalid page name", lambda: textlcd.open(page="a/b")),
            ("invalid priority", lambda: textlcd.open(page="p", priority=1001)),
        ]:
            with raises(ValueError, part):
                call()
        rig.has("as it was|")
        same(["main"], [page.name for page in lcd.pages()])


def test_the_device_alone_is_enough_and_no_process_starts():
    script = """import sys
sys.addaudithook(lambda event, _: event.startswith(("subprocess", "os.fork", "os.exec", "os.system",
                                                    "os.posix_spawn")) and sys.exit(event))
import textlcd, textlcd.rplcd
textlcd.rplcd.CharLCD("PCF8574", 0x27).write_string("old")
textlcd.open().print("new", row=1)"""
    with Rig("backpack") as rig:
        subprocess.run(["unshare", "-m", "sh", "-ec", 'mount -t tmpfs none /sys; python3 -c "$0"', script],
                       check=True)
        rig.has("old|new")


sys.exit(run_tests(globals()))
