# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Which device file a name or an I2C address means, and why there is none."""

from __future__ import annotations

import errno
import os
import re

SYSFS = "/sys/class/textlcd"


def _panels() -> list[str]:
    """Names such as "lcd0". A container may have the device and no sysfs."""
    try:
        names = os.listdir(SYSFS)
    except OSError:
        return []
    return sorted((name for name in names if name.startswith("lcd")), key=lambda n: int(n[3:]))


def _label(panel: str) -> str:
    with open(f"{SYSFS}/{panel}/label", encoding="utf-8", errors="surrogateescape") as file:
        return file.read().rstrip("\n")


def no_panel(which: str) -> OSError:
    if _panels():
        advice = "there are " + ", ".join(_panels()) + "; see 'lcdctl list'"
    else:
        advice = "run 'lcdctl info' to see why, or 'sudo lcdwire setup' for a new panel"
    return FileNotFoundError(errno.ENOENT, f"no panel {which}: {advice}")


def by_name(name: int | str | os.PathLike[str] | None) -> str:
    """The path of a number, label or path. None is $LCD_DEVICE, or else 0."""
    if name is None:
        name = os.environ.get("LCD_DEVICE") or 0
    text = str(name) if isinstance(name, int) else os.fspath(name)
    if "/" in text:
        return text

    if text and not text.isdigit():
        for panel in _panels():
            if _label(panel) == text:
                return f"/dev/{panel}"
    number = re.fullmatch(r"(?:lcd)?([0-9]+)", text)
    if not number:
        raise no_panel(repr(text))
    return f"/dev/lcd{int(number[1])}"


def by_address(address: int | None, bus: int | None = None) -> str:
    """The path of the panel at an I2C address; of several, that on the bus."""
    if address is None or not _panels():
        return by_name(None)

    places = {os.path.basename(os.path.realpath(f"{SYSFS}/{panel}/device")): panel
              for panel in _panels()}
    found = [panel for place, panel in places.items() if place.endswith(f"-{address:04x}")]
    if not found:
        raise no_panel(f"at I2C address {address:#04x}")
    return "/dev/" + places.get(f"{bus}-{address:04x}", found[0])
