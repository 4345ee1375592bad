#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Usage: unflatten.py TREE.dtb FOLDER

Lay a device tree out as /sys/firmware/devicetree/base does.
"""

import sys
from pathlib import Path

import libfdt  # type: ignore

from dtparam import Node

for path, node in Node.read(libfdt.Fdt(Path(sys.argv[1]).read_bytes())).walk(sys.argv[2]):
    Path(path).mkdir(parents=True)
    for name, value in node.props.items():
        Path(path, name).write_bytes(value)
