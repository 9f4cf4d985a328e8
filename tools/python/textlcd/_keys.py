# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""A panel's keys, through their input device."""

from __future__ import annotations

import errno
import glob
import os
import select
import struct
import time

from ._find import SYSFS, no_permission

# The kernel's struct input_event has two longs for its time, whatever time_t is.
_EVENT = struct.Struct("llHHi")
_EV_KEY = 1

# The overlay's codes, and a keyboard's, which a device tree of the user's own may give
_NAMES = {0x220: "up", 0x221: "down", 0x222: "left", 0x223: "right", 0x161: "select",
          103: "up", 108: "down", 105: "left", 106: "right", 28: "select"}


def _pressed(fd: int) -> list[str]:
    try:
        data = os.read(fd, 64 * _EVENT.size)
    except BlockingIOError:
        return []
    return [_NAMES.get(code, str(code)) for _, _, kind, code, value in _EVENT.iter_unpack(data)
            if kind == _EV_KEY and value == 1]


def wait_for_key(number: int, timeout: float | None) -> str | None:
    found = glob.glob(f"{SYSFS}/lcd{number}/device/input/input*/event*")
    if not found:
        raise OSError(errno.ENOENT, "the keys have no device file: try 'sudo modprobe evdev'")
    path = "/dev/input/" + os.path.basename(found[0])
    try:
        fd = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
    except PermissionError:
        raise no_permission(path) from None

    try:
        # Opening starts the driver's polling, whose first look reports a key that is still held.
        _pressed(fd)
        poller = select.poll()
        poller.register(fd, select.POLLIN)
        end = None if timeout is None else time.monotonic() + timeout
        while poller.poll(None if end is None else max(end - time.monotonic(), 0) * 1000):
            if names := _pressed(fd):
                return names[0]
        return None
    finally:
        os.close(fd)
