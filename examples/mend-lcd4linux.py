#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Mend the moves of lcd4linux's model vt100, from input to output.

It writes the columns 10, 20 and so on as "0:", "1:" and so on, which no terminal takes.
"""

import os
import re

WRONG_COLUMN = re.compile(rb"(\x1b\[\d;)(\d):H")
UNFINISHED = re.compile(rb"(\x1b[^A-Za-z]{0,5}\Z|\Z)")

held = b""
while fresh := os.read(0, 4096):
    data, held = UNFINISHED.split(held + fresh, maxsplit=1)[:2]
    os.write(1, WRONG_COLUMN.sub(lambda move: b"%s%d0H" % (move[1], int(move[2]) + 1), data))
