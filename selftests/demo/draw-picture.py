#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw the simulated glass as an animated PNG, from the output of the script "picture".

usage: draw-picture.py OUT.png < FILM

A viewer that cannot animate shows the first frame.
"""

import struct
import sys
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

BEZEL, GLASS, DOT_OFF, DOT_ON = range(4)
PALETTE = bytes((30, 34, 38, 28, 78, 226, 24, 68, 204, 236, 244, 255))
PITCH, DOT, MARGIN, FRAME = 5, 4, 30, 14
CELL_COLS, CELL_ROWS = 6, 9
CAPTION_PITCH, CAPTION_LINES, CAPTION_LINE_HEIGHT = 2, 2, 22
# Anything shorter is where a scene ended just after a change.
SHORTEST_MS = 50

Dots = list[str]
Image = list[bytearray]


@dataclass
class Frame:
    cells: dict[tuple[int, int], Dots]
    caption: list[Dots]
    ms: int


def rom_dots() -> dict[int, Dots]:
    lines = (Path(__file__).parents[1] / "sim/roms/dots.txt").read_text().splitlines()
    dots = {int(line.split()[0], 16): line.split()[1:] for line in lines if not line.startswith("#")}
    return {**dots, ord("█"): ["#####"] * 8}


def lettering(text: str, rom: dict[int, Dots]) -> Dots:
    """A line of text as one block of dots."""
    return [".".join(rom[ord(letter)][y] for letter in text) for y in range(7)]


def read_film(lines: Iterable[str]) -> list[Frame]:
    rom = rom_dots()
    frames: list[Frame] = []
    cells: dict[tuple[int, int], Dots] = {}
    caption: list[Dots] = []
    for line in lines:
        match line.split():
            case ["scene"]:
                caption = []
            case ["caption", *_]:
                caption.append(lettering(line.removeprefix("caption ").rstrip(), rom))
            case ["cell", row, col, *dots]:
                cells[int(row), int(col)] = dots if len(dots) > 1 else rom[int(dots[0], 16)]
            case ["shown", ms] if int(ms) >= SHORTEST_MS:
                frames.append(Frame(dict(cells), caption, int(ms)))
            case ["the", "end"]:
                return frames
    sys.exit("draw-picture.py: the guest stopped before the end of the story")


def fill(image: Image, left: int, top: int, wide: int, high: int, colour: int) -> None:
    if left + wide > len(image[0]) or top + high > len(image):
        sys.exit("draw-picture.py: a caption does not fit under the panel")
    for line in image[top:top + high]:
        line[left:left + wide] = bytes([colour]) * wide


def draw(frame: Frame) -> Image:
    last_row, last_col = max(frame.cells)
    width = ((last_col + 1) * CELL_COLS - 1) * PITCH + 2 * MARGIN
    height = ((last_row + 1) * CELL_ROWS - 1) * PITCH + 2 * MARGIN
    image = [bytearray([BEZEL]) * width for _ in range(height + CAPTION_LINES * CAPTION_LINE_HEIGHT + DOT)]

    fill(image, FRAME, FRAME, width - 2 * FRAME, height - 2 * FRAME, GLASS)
    for (row, col), dots in frame.cells.items():
        for y, art in enumerate((*dots, ".....")[:8]):
            for x, dot in enumerate(art):
                fill(image, MARGIN + (col * CELL_COLS + x) * PITCH, MARGIN + (row * CELL_ROWS + y) * PITCH,
                     DOT, DOT, DOT_ON if dot == "#" else DOT_OFF)

    for number, dots in enumerate(frame.caption):
        top = height + number * CAPTION_LINE_HEIGHT
        for y, art in enumerate(dots):
            for x, dot in enumerate(art):
                fill(image, FRAME + x * CAPTION_PITCH, top + y * CAPTION_PITCH,
                     CAPTION_PITCH, CAPTION_PITCH, DOT_ON if dot == "#" else BEZEL)
    return image


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def animated_png(frames: list[Frame]) -> bytes:
    """Each frame after the first holds only the band of lines that has changed."""
    images = [draw(frame) for frame in frames]
    width, height = len(images[0][0]), len(images[0])
    chunks = [chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 3, 0, 0, 0)),
              chunk(b"acTL", struct.pack(">II", len(frames), 0)), chunk(b"PLTE", PALETTE)]

    for n, (frame, image) in enumerate(zip(frames, images)):
        changed = [y for y in range(height) if n == 0 or image[y] != images[n - 1][y]] or [0]
        band = image[changed[0]:changed[-1] + 1]
        pixels = zlib.compress(b"".join(b"\0" + line for line in band), 9)
        # fcTL and fdAT chunks are numbered in one sequence, in which the IDAT has no place.
        chunks.append(chunk(b"fcTL", struct.pack(">IIIIIHHBB", max(2 * n - 1, 0), width, len(band),
                                                 0, changed[0], frame.ms, 1000, 0, 0)))
        chunks.append(chunk(b"fdAT", struct.pack(">I", 2 * n) + pixels) if n else chunk(b"IDAT", pixels))
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks) + chunk(b"IEND", b"")


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(animated_png(read_film(sys.stdin)))
