#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Print the artist and the title of what shairport-sync plays, on a line each.

    airplay.py [PIPE] | vfdctl text --replace

An empty line follows when playing ends.
"""

import base64
import binascii
import re
import sys
from collections.abc import Iterable, Iterator

ITEM = re.compile(rb"<code>([0-9a-f]{8})</code>.*?(?:base64\">([^<]*)</data>)?</item>", re.S)


def items(lines: Iterable[bytes]) -> Iterator[tuple[bytes, bytes]]:
    """Give each item's four-letter code and its data."""
    item = b""
    for line in lines:
        item = line if b"<item>" in line else item + line
        found = ITEM.search(item) if b"</item>" in line else None
        if not found:
            continue
        try:
            yield binascii.unhexlify(found[1]), base64.b64decode(found[2] or b"")
        except binascii.Error as error:
            print(f"airplay.py: skipped an item: {error}", file=sys.stderr)


def show(*lines: bytes) -> None:
    sys.stdout.buffer.write(b"\n".join(line for line in lines if line) + b"\n")
    sys.stdout.buffer.flush()


def follow(path: str) -> None:
    song: dict[bytes, bytes] = {}
    with open(path, "rb") as pipe:
        for code, data in items(pipe):
            if code == b"mdst":  # a song's details start
                song.clear()
            elif code in (b"asar", b"minm"):  # its artist and its title
                song[code] = data
            elif code == b"mden":  # they end
                show(song.get(b"asar", b""), song.get(b"minm", b""))
            elif code == b"pend":  # playing ends
                show()
    show()


if __name__ == "__main__":
    try:
        follow(sys.argv[1] if len(sys.argv) > 1 else "/tmp/shairport-sync-metadata")
    except OSError as error:
        sys.exit(f"airplay.py: {error}")
