# SPDX-License-Identifier: GPL-2.0
"""Usage: order.py FOLDER

Write rom-order.h and composed-order.h into FOLDER. The driver searches two kinds
of table by a character that they are not sorted by, and these headers list
their entries in the order of that character.
"""

import re
import sys
import textwrap
from pathlib import Path

TEXT = Path(__file__).parents[2] / "drivers/auxdisplay/vfd/text"


def characters(source: str) -> str:
    """What the wide string literals in some C source hold."""
    joined = "".join(re.findall(r'L"((?:\\.|[^"\\])*)"', source))
    return re.sub(r"\\(.)", lambda m: "\0" if m[1] == "0" else m[1], joined)


def array(declaration: str, places: dict[str, int]) -> str:
    numbers = " ".join(f"{places[char]}," for char in sorted(places))
    lines = "".join(f"\t{line}\n" for line in textwrap.wrap(numbers, 92))
    return f"static const {declaration}[] = {{\n{lines}}};\n"


def rom_order() -> list[str]:
    """Where a ROM has a character twice, its first code counts."""
    source = (TEXT / "rom.c").read_text(encoding="utf-8")
    arrays = []
    for name, table in re.findall(r'u16 chars_(\w+)\[.*?\] =(.*?");\n', source, re.S):
        rom = characters(table)
        arrays.append(array(f"u8 order_{name}", {
            char: rom.index(char) for char in rom
            if char != "\0" and rom[ord(char):ord(char) + 1] != char}))
    return arrays


def composed_order() -> list[str]:
    """Where two marks lead to one letter, the later one comes off first."""
    source = (TEXT / "unicode.c").read_text(encoding="utf-8")
    rows = re.findall(r"MARK\(0x\w+,(.*?)\),", source, re.S)
    return [array("u16 composed_order", {
        char: row * 256 + pair for row, pairs in enumerate(rows)
        for pair, char in enumerate(characters(pairs)[1::2])})]


def write(path: Path, source: str, arrays: list[str]) -> None:
    path.write_text("/* SPDX-License-Identifier: GPL-2.0 */\n"
                    f'/* Do not edit: "make text-order" writes this from {source}. */\n\n' +
                    "\n".join(arrays), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    write(Path(sys.argv[1], "rom-order.h"), "rom.c", rom_order())
    write(Path(sys.argv[1], "composed-order.h"), "unicode.c", composed_order())
