#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""What a Pi 3's firmware does before it starts Linux, from nothing but the boot partition.

usage: firmware.py BOOT.img MACHINE.dtb FOLDER

Leaves kernel, initrd, cmdline and tree.dtb in FOLDER. The tree is the machine's, with two
simulated panels. It has only those labels for them that the partition's own tree has. As on
Raspberry Pi OS, the header's I2C bus is off until a parameter or an overlay switches it on.
"""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(TOP / "selftests/dt"))

import fdt  # noqa: E402
import overlay  # noqa: E402
import rigs  # noqa: E402

LINE_MAX = 98
LABELS = {"gpio": "/rig-gpio", "i2c1": "/rig-backpack/i2c", "i2c_arm": "/rig-backpack/i2c"}


def read(card: str, name: str) -> bytes:
    return subprocess.check_output(["mtype", "-i", card, f"::{name}"])


def read_config(card: str) -> tuple[dict[str, str], list[str]]:
    """The settings, and each overlay with its parameters."""
    settings: dict[str, str] = {}
    overlays: list[str] = []
    applies, in_overlay = True, False
    for line in read(card, "config.txt").decode().splitlines():
        key, _, value = line[:LINE_MAX].replace("initramfs ", "initramfs=").partition("=")
        if key.startswith("["):
            applies = key == "[all]" or (applies and key == "[pi3]")
        elif not applies or key.startswith("#"):
            pass
        elif key == "dtoverlay":
            in_overlay = bool(value)
            overlays += [value] if value else []
        elif key == "dtparam" and value.startswith("i2c_arm="):
            settings["i2c_arm"] = value.partition("=")[2]
        elif key == "dtparam" and in_overlay:
            overlays[-1] += f",{value}"
        else:
            settings[key] = value
    return settings, overlays


def wired_up(machine: Path, pi: fdt.Node) -> fdt.Node:
    tree = fdt.load(machine.read_bytes())
    for rig in rigs.read_rigs(TOP / "selftests/rigs"):
        if rig.name in ("gpio", "backpack"):
            rigs.add_simulator(tree, rig)
    tree.at("__symbols__").props = {label: fdt.string(path) for label, path in LABELS.items()
                                    if label in pi.at("__symbols__").props}
    tree.props.update({name: pi.props[name] for name in ("compatible", "model")})
    return tree


def main(card: str, machine: str, folder: str) -> None:
    out = Path(folder)
    settings, overlays = read_config(card)
    (out / "kernel").write_bytes(read(card, settings["kernel"]))
    (out / "initrd").write_bytes(read(card, settings["initramfs"]))
    (out / "cmdline").write_bytes(read(card, "cmdline.txt"))

    tree = wired_up(Path(machine), fdt.load(read(card, "bcm2837-rpi-3-b.dtb")))
    tree.at(LABELS["i2c_arm"]).props["status"] = fdt.string(
        "okay" if settings.get("i2c_arm") == "on" else "disabled")
    os.environ["OVERLAYS"] = folder
    for line in overlays:
        name = line.split(",")[0] + ".dtbo"
        try:
            (out / name).write_bytes(read(card, f"overlays/{name}"))
            overlay.apply(tree, line)
        except (subprocess.CalledProcessError, LookupError, ValueError) as error:
            # The firmware boots all the same.
            print(f"# dtoverlay={line} was not applied: {error!r}")
    (out / "tree.dtb").write_bytes(fdt.dump(tree))


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
