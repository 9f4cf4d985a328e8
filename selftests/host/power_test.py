#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The power goes after each write to a FAT boot partition.

The guest's real vfat writes to a card, of which QEMU keeps a log. This replays the log a sector
at a time. The card is unkind: until it is told to flush, it may keep any one write and lose the
others.
"""

import os
import re
import shutil
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

from fixtures.tap import SCRATCH

TOP = Path(__file__).resolve().parents[2]
SECTOR = 512
SECTORS = 70000
USED = 1 << 20
FLUSH = 1
# Several clusters long, so that a torn file would be seen
ORIGINAL = b"".join(b"# line %d\n" % n for n in range(150)) + b"dtparam=audio=on\n"
STEPS = ("install", "setup", "again", "upgrade", "same", "undo", "remove")
# What fsck may say of a mounted partition, and then of one that lost its power in mid-write
MOUNTED = r"fsck\.fat |Dirty bit is set|Automatically removing dirty|\*\*\* Filesystem was changed|" \
          r"Writing changes|cut: \d+ files|There are differences between boot|This is mostly harmless|" \
          r"65:01/00$|Not automatically fixing this\.$"
HARMLESS = r"Reclaimed \d+ unused|Free cluster summary|Auto-correcting|FATs differ|Using first FAT|" \
           r"Orphaned long file name|Auto-deleting|Unexpected long filename|A new long file name|" \
           r"Unfinished long file name|Long filename fragment|\(Maybe |\(Start may have|" \
           r"Not auto-correcting"
# A folder that grows is chained to its new cluster in two sectors, which Linux writes together.
GROWING = r"(?m)^(/|/OVERLAYS)\nContains a free cluster \(\d+\)\. Assuming EOF\.$"


def run(*command):
    return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          errors="replace")


def make_card():
    """Other files come between config.txt and its new neighbours, as on a Pi."""
    subprocess.run(["mkfs.vfat", "-F", "32", "-s", "1", "-C", "card", str(SECTORS // 2)],
                   check=True, stdout=subprocess.DEVNULL)
    names = ["config.txt", *(f"bcm27{n}-rpi-b.dtb" for n in range(10, 30))]
    for name in names:
        Path(name).write_bytes(ORIGINAL)
    subprocess.run(["mcopy", "-i", "card", *names, "::"], check=True)
    subprocess.run(["mmd", "-i", "card", "::overlays"], check=True)
    Path("card.log").touch()
    return Path("card").read_bytes()[:USED]


def read_log():
    """Yields None for each flush, and (offset, bytes) for each sector."""
    log = Path("card.log").read_bytes()
    at = SECTOR
    while at < len(log):
        sector, count, flags = struct.unpack_from("<3Q", log, at)
        data = log[at + SECTOR:at + SECTOR + count * SECTOR]
        at += SECTOR + len(data)
        if flags & FLUSH:
            yield None
        else:
            yield from (((sector + n) * SECTOR, data[n * SECTOR:(n + 1) * SECTOR]) for n in range(count))


def written(image, offset, data):
    assert offset < USED
    return image[:offset] + data + image[offset + SECTOR:]


def files():
    shutil.rmtree("files", ignore_errors=True)
    os.mkdir("files")
    run("mcopy", "-s", "-i", "cut", "::config.txt*", "::overlays", "files")
    return {path.name: path.read_bytes() for path in Path("files").rglob("*") if path.is_file()}


def examine(image):
    """The files that the firmware finds, what fsck says, and the files after its repairs."""
    Path("cut").write_bytes(image)
    os.truncate("cut", SECTORS * SECTOR)
    found = files()
    said = [line.strip() for line in run("fsck.vfat", "-a", "cut").stdout.splitlines()]
    return found, [line for line in said if line and not re.match(MOUNTED, line)], files()


def cuts_by_step(image, said):
    """For each step: every card that a cut can leave, the card at its return, and in the end."""
    log, done, flushed, cuts = list(read_log()), 0, image, []
    for event, name, count in re.findall(r"(?m)^mark (\w+) (\w+) (\d+)", said):
        while log and (done < int(count) or not log[0]):
            if write := log.pop(0):
                image = written(image, *write)
                cuts += [image, written(flushed, *write)]
                done += 1
            else:
                flushed = image
        if event == "returned":
            returned = [flushed, image]
        else:
            yield name, dict.fromkeys(cuts), returned, image
            flushed, cuts = image, []
    assert not log


def judge(name, cuts, returned, old, new):
    for cut in cuts:
        found, said, repaired = examine(cut)
        damage = [line for line in re.sub(GROWING, "", "\n".join(said)).splitlines()
                  if line and not re.match(HARMLESS, line)]
        assert not damage, damage
        # Until fsck has ended such a folder, mtools finds only its first files.
        growing = re.search(GROWING, "\n".join(said))
        for state in found, repaired:
            for file in ["config.txt"] if growing and state is found else old.keys() | new.keys():
                # FAT makes a new name's entry before it can lead anywhere.
                allowed = old.get(file, b""), new.get(file), old.get(file)
                assert state.get(file) in allowed, f"{file} is neither the old one nor the new"
            if state["config.txt"] != old["config.txt"]:
                assert old["config.txt"] in (state.get("config.txt.before-lcdwire"),
                                             state.get("config.txt.lcdwire-previous")), "no backup"

    for card in returned:
        found, said, _ = examine(card)
        assert found == new, "it returned before all was on the card"
        assert not said, said

    assert old != new and new["config.txt.before-lcdwire" if name != "install" else "config.txt"] == ORIGINAL
    assert (b"dtoverlay=textlcd" in new["config.txt"]) == (name in ("setup", "again", "upgrade", "same"))
    assert ("textlcd-gpio.dtbo" in new) == (name != "remove")


def main():
    print(f"TAP version 13\n1..{len(STEPS)}")
    subprocess.run(["bash", "-c", '. "$0" && need dosfstools mtools', TOP / "selftests/qemu/lib.sh"],
                   check=True)
    os.environ["PATH"] += ":/usr/sbin"
    failed = False
    with tempfile.TemporaryDirectory(dir=SCRATCH) as scratch:
        os.chdir(scratch)
        image = make_card()
        os.environ["CARD"] = f"{scratch}/card"
        # A counting clock jumps while the guest waits for the card, and sets off its write-back.
        said = run(TOP / "selftests/qemu/boot", os.environ["GUEST"], "smp", "run=write-card").stdout
        assert "# end write-card, status 0" in said, said

        old = examine(image)[0]
        for number, (name, cuts, returned, settled) in enumerate(cuts_by_step(image, said), 1):
            new = examine(settled)[0]
            # There cp wrote the files, so only the card at the return is lcdwire's doing.
            cuts = () if name == "same" else cuts
            try:
                judge(name, cuts, returned, old, new)
            except AssertionError as error:
                print(f"# {error}\nnot", end=" ")
                failed = True
            print(f"ok {number} {name}: {len(cuts)} power cuts", flush=True)
            old = new
    return failed


if __name__ == "__main__":
    sys.exit(main())
