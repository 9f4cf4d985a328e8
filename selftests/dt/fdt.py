# SPDX-License-Identifier: GPL-2.0-only
"""Flattened device trees, read into nodes and written back."""

from __future__ import annotations

import struct
from dataclasses import dataclass, field
from typing import Iterator

MAGIC = 0xD00DFEED
BEGIN_NODE, END_NODE, PROP, NOP, END = 1, 2, 3, 4, 9
HEADER = struct.Struct(">10I")
NO_RESERVATIONS = bytes(16)


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def string(text: str) -> bytes:
    return text.encode() + b"\0"


def cell(data: bytes, offset: int = 0) -> int:
    return int.from_bytes(data[offset:offset + 4], "big")


def text(data: bytes, offset: int = 0) -> str:
    return data[offset:data.index(0, offset)].decode()


@dataclass(eq=False)
class Node:
    name: str
    props: dict[str, bytes] = field(default_factory=dict)
    children: list[Node] = field(default_factory=list)

    def child(self, name: str) -> Node | None:
        return next((node for node in self.children if node.name == name), None)

    def ensure(self, name: str) -> Node:
        node = self.child(name)
        if not node:
            node = Node(name)
            self.children.append(node)
        return node

    def at(self, path: str) -> Node:
        node = self
        for name in filter(None, path.split("/")):
            child = node.child(name)
            if not child:
                raise LookupError(f"no node '{path}'")
            node = child
        return node

    def walk(self) -> Iterator[Node]:
        yield self
        for node in self.children:
            yield from node.walk()

    def phandles(self) -> dict[int, Node]:
        return {cell(node.props["phandle"]): node
                for node in self.walk() if "phandle" in node.props}


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def load(blob: bytes) -> Node:
    """Memory reservations are dropped; the boot loader adds what it needs."""
    magic, _, pos, names = HEADER.unpack_from(blob)[:4]
    if magic != MAGIC:
        raise ValueError("not a flattened device tree")
    stack = [Node("")]
    while (token := cell(blob, pos)) != END:
        pos += 4
        if token == BEGIN_NODE:
            node = Node(text(blob, pos))
            stack[-1].children.append(node)
            stack.append(node)
            pos += len(_padded(string(node.name)))
        elif token == END_NODE:
            stack.pop()
        elif token == PROP:
            value = blob[pos + 8:pos + 8 + cell(blob, pos)]
            stack[-1].props[text(blob, names + cell(blob, pos + 4))] = value
            pos += 8 + len(_padded(value))
    return stack[0].children[0]


def dump(root: Node) -> bytes:
    names = bytearray()

    def flatten(node: Node) -> bytes:
        out = cells(BEGIN_NODE) + _padded(string(node.name))
        for name, value in node.props.items():
            if string(name) not in names:
                names.extend(string(name))
            out += cells(PROP, len(value), names.index(string(name))) + _padded(value)
        return out + b"".join(map(flatten, node.children)) + cells(END_NODE)

    tree = flatten(root) + cells(END)
    start = HEADER.size + len(NO_RESERVATIONS)
    header = HEADER.pack(MAGIC, start + len(tree) + len(names), start, start + len(tree),
                         HEADER.size, 17, 16, 0, len(names), len(tree))
    return header + NO_RESERVATIONS + tree + bytes(names)
