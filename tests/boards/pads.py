#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Usage: pads.py TREE PINMUX

Print the group and the register of each pad that an enabled node claims by default
from the pinctrl-single controller at the path PINMUX.
"""
import struct
import sys

import libfdt  # type: ignore


def cells(tree: libfdt.Fdt, node: int, name: str) -> tuple[int, ...]:
    value = tree.getprop(node, name, libfdt.QUIET_NOTFOUND)
    return () if isinstance(value, int) else struct.unpack(f">{len(value) // 4}I", value)


def is_enabled(tree: libfdt.Fdt, node: int) -> bool:
    status = tree.getprop(node, "status", libfdt.QUIET_NOTFOUND)
    return isinstance(status, int) or status.as_str() in ("ok", "okay")


def print_pads(tree: libfdt.Fdt, node: int, pinmux: int) -> None:
    if not is_enabled(tree, node):
        return
    for phandle in cells(tree, node, "pinctrl-0"):
        group = tree.node_offset_by_phandle(phandle)
        if tree.parent_offset(group) == pinmux:
            step = 1 + cells(tree, pinmux, "#pinctrl-cells")[0]
            for pad in cells(tree, group, "pinctrl-single,pins")[::step]:
                print(tree.get_name(group), pad)
    child = tree.first_subnode(node, libfdt.QUIET_NOTFOUND)
    while child >= 0:
        print_pads(tree, child, pinmux)
        child = tree.next_subnode(child, libfdt.QUIET_NOTFOUND)


def main() -> None:
    with open(sys.argv[1], "rb") as file:
        tree = libfdt.Fdt(file.read())
    print_pads(tree, 0, tree.path_offset(sys.argv[2]))


main()
