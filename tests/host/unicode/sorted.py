# SPDX-License-Identifier: GPL-2.0
"""A binary search misses entries of a table that is out of order, so check each one."""

import re
from pathlib import Path
from typing import Iterable

TEXT = Path("drivers/auxdisplay/vfd/text")


def table(file: str, name: str) -> str:
    source = (TEXT / file).read_text(encoding="utf-8")
    return source.split(f"{name}[] = {{")[1].split("};")[0]


def strings(source: str) -> list[str]:
    return [re.sub(r"\\x([0-9a-f]{4})", lambda m: chr(int(m[1], 16)), text)
            for text in re.findall(r'L"((?:\\.|[^"\\])*)"', source)]


def ranges(source: str) -> list[int]:
    """Each range's ends, as numbers that rise even where the two are one character."""
    return [number for first, last in re.findall(r"\{ (0x\w+), (0x\w+) \}", source)
            for number in (2 * int(first, 16), 2 * int(last, 16) + 1)]


def check(name: str, keys: Iterable[int]) -> None:
    found = list(keys)
    wrong = [i for i in range(1, len(found)) if found[i] <= found[i - 1]]
    print("ok" if found and not wrong else "not ok", "-", name, "is sorted")
    if wrong:
        print("# out of order at the places", *wrong, "of", len(found))


for file, name in (("standin.c", "alike_letters"), ("standin.c", "alike_signs"),
                   ("standin.c", "near_letters"), ("standin.c", "spellings"),
                   ("segments.c", "signs")):
    check(name, (ord(entry[0]) for entry in strings(table(file, name))))
for file, name in (("standin.c", "alike_ranges"), ("unicode.c", "no_cell"),
                   ("unicode.c", "small_letters")):
    check(name, ranges(table(file, name)))
check("bands", map(ord, "".join(strings(table("font.c", "bands")))))
check("marks", (int(mark, 16) << 16 | ord(letter) for mark, pairs in
                re.findall(r"MARK\((0x\w+),(.*?)\),", table("unicode.c", "marks"), re.S)
                for letter in "".join(strings(pairs))[::2]))
