#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Usage: dtparam.py IN.dtbo OUT.dtbo [NAME[=VALUE]...]

Set a Raspberry Pi overlay's parameters, and leave an overlay for fdtoverlay or
for a running kernel.

Debian has no dtmerge. This follows its rules for the kinds of __overrides__
that our overlays use, and refuses every other kind.
"""

from __future__ import annotations

import re
import sys
from typing import Iterator

import libfdt  # type: ignore

BOOLEANS = {"y": 1, "yes": 1, "on": 1, "true": 1,
            "n": 0, "no": 0, "off": 0, "false": 0}


class Node:
    def __init__(self, name: str) -> None:
        self.name = name
        self.props: dict[str, bytes] = {}
        self.children: list[Node] = []

    @classmethod
    def read(cls, fdt: libfdt.Fdt, offset: int = 0) -> Node:
        quiet = libfdt.QUIET_NOTFOUND
        node = cls(fdt.get_name(offset))
        at = fdt.first_property_offset(offset, quiet)
        while at >= 0:
            prop = fdt.get_property_by_offset(at)
            node.props[prop.name] = bytes(prop)
            at = fdt.next_property_offset(at, quiet)
        at = fdt.first_subnode(offset, quiet)
        while at >= 0:
            node.children.append(cls.read(fdt, at))
            at = fdt.next_subnode(at, quiet)
        return node

    def walk(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path, self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")

    def write(self, out: libfdt.FdtSw) -> None:
        out.begin_node(self.name)
        for name, value in self.props.items():
            out.property(name, value)
        for child in self.children:
            child.write(out)
        out.end_node()


def number(text: str) -> int:
    """Read a value as strtoul() does, or as a word for true or false."""
    if text in BOOLEANS:
        return BOOLEANS[text]
    return int(text or "0", 8 if re.fullmatch(r"0\d+", text) else 0)


def unescape(text: str) -> bytes:
    """Replace the escapes of C. Any other backslash is an error."""
    def replace(match: re.Match[bytes]) -> bytes:
        if not match[1]:
            raise ValueError(f"invalid escape in '{text}'")
        return match[0].decode("unicode_escape").encode("latin-1")

    return re.sub(rb"""\\([0-7]{1,3}|x[0-9a-fA-F]{2}|[abfnrtv\\'"])?""",
                  replace, text.encode())


def look_up(table: str, key: str) -> str:
    """The value for a key in "a=1,b,=default", where b stands for itself."""
    entries = {entry.split("=")[0]: entry.split("=")[-1] for entry in table.split(",")}
    return entries.get(key, entries[""])


def switch_fragments(nodes: dict[str, Node], spec: str, value: str) -> None:
    if not re.fullmatch(r"([-+=!]\d+)+", spec):
        raise ValueError(f"cannot emulate '{spec}'")
    on = number(value) != 0
    for sign, index in re.findall(r"(\D)(\d+)", spec):
        active = {"+": True, "-": False, "=": on, "!": not on}[sign]
        body = nodes[f"/fragment@{index}"].children[0]
        body.name = "__overlay__" if active else "__dormant__"


def set_property(node: Node, spec: str, value: str) -> None:
    match = re.fullmatch(r"([\w,-]+)(?:(\?)|:(\d+))?(?:=(.+)|{(.+)})?", spec)
    if not match:
        raise ValueError(f"cannot emulate '{spec}'")
    name, flag, offset, literal, table = match.groups()
    value = look_up(table, value) if table else literal or value
    if flag:
        node.props.pop(name, None)
        if number(value):
            node.props[name] = b""
    elif offset:
        at = int(offset)
        if name == "reg":
            node.name = f"{node.name.split('@')[0]}@{number(value):x}"
        if name != "reg" or name in node.props:
            old = node.props.get(name, b"").ljust(at, b"\0")
            node.props[name] = (old[:at] + number(value).to_bytes(4, "big")
                                + old[at + 4:])
    elif name == "name":
        node.name = value
    else:
        node.props[name] = unescape(value) + b"\0"


def set_parameter(nodes: dict[str, Node], name: str, value: str) -> None:
    targets = nodes["/__overrides__"].props.get(name)
    if targets is None:
        raise ValueError(f"unknown parameter '{name}'")
    by_phandle = {node.props.get("phandle"): node for node in nodes.values()}
    while targets:
        phandle = targets[:4]
        spec, targets = targets[4:].split(b"\0", 1)
        if any(phandle):
            set_property(by_phandle[phandle], spec.decode(), value)
        else:
            switch_fragments(nodes, spec.decode(), value)


def merge_inner_fragments(nodes: dict[str, Node]) -> None:
    """Apply each fragment whose target is in the overlay itself, as a kernel cannot.

    Its path in 'nodes' then leads to the target, so that the fixups follow.
    """
    by_phandle = {node.props.get("phandle"): path for path, node in nodes.items()}
    for fragment in nodes[""].children:
        if "target" not in fragment.props or fragment.props["target"] not in by_phandle:
            continue
        body = fragment.children[0]
        if body.name != "__overlay__":
            continue
        body.name = "__dormant__"
        body_path = next(path for path, node in nodes.items() if node is body)
        target_path = by_phandle[fragment.props["target"]]
        nodes[target_path].props.update(
            {name: value for name, value in body.props.items() if name != "phandle"})
        nodes[body_path] = nodes[target_path]
        move_local_fixups(nodes, body_path, target_path)


def move_local_fixups(nodes: dict[str, Node], source: str, target: str) -> None:
    fixups = nodes.get(f"/__local_fixups__{source}")
    if not fixups:
        return
    path = "/__local_fixups__"
    for name in target.split("/")[1:]:
        parent, path = nodes[path], f"{path}/{name}"
        if path not in nodes:
            nodes[path] = Node(name)
            parent.children.append(nodes[path])
    nodes[path].props.update(fixups.props)
    # What is left belongs to the fragment, which is dormant again.
    del nodes[f"/__local_fixups__{source}"]
    fixups.name = "__dormant__"


def follow_renames(nodes: dict[str, Node]) -> None:
    """Mend the tables that name nodes by path. 'nodes' has the old paths."""
    paths = {node: path for path, node in nodes[""].walk()}
    fixups = nodes["/__fixups__"].props
    for label, places in fixups.items():
        fixups[label] = re.sub(
            rb"/[^:]*", lambda old: paths[nodes[old[0].decode()]].encode(),
            places)
    for path, node in nodes.items():
        if path.startswith("/__local_fixups__/"):
            node.name = nodes[path.removeprefix("/__local_fixups__")].name


def main(source: str, output: str, *parameters: str) -> None:
    with open(source, "rb") as file:
        root = Node.read(libfdt.Fdt(file.read()))
    nodes = dict(root.walk())
    for parameter in parameters:
        name, equals, value = parameter.partition("=")
        set_parameter(nodes, name, value if equals else "true")
    merge_inner_fragments(nodes)
    follow_renames(nodes)

    # The firmware keeps an overlay's labels private, and a target's phandle.
    root.children.remove(nodes["/__symbols__"])
    for _, node in root.walk():
        if node.name == "__overlay__":
            node.props.pop("phandle", None)

    out = libfdt.FdtSw()
    out.finish_reservemap()
    root.write(out)
    with open(output, "wb") as file:
        file.write(out.as_fdt().as_bytearray())


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except ValueError as error:
        sys.exit(f"dtparam.py: {error}")
