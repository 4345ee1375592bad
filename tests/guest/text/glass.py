# SPDX-License-Identifier: GPL-2.0
"""The host's half of the text suite: prepare FOLDER, or check FOLDER.

Codes are named by vfd-glass's ROM tables, and pictures by those in font.c.
"""

import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[2]
# The other parts start with the line "Mixed".
OWN_BOOT_MESSAGES = {"16-bd-08gink": "Müller/Straße/Nîmes/5[€]"}


class Cell(NamedTuple):
    code: int
    name: str


Frame = list[Cell]


def read_roms() -> dict[str, str]:
    source = (TOP / "tools/vfd-glass/roms.c").read_text()
    return {name.replace("_", "-"): re.sub(r"\\(.)", r"\1", "".join(re.findall(r'"(.*)"', rows)))
            for name, rows in re.findall(r"rom_(\w+)\[16\] = \{(.*?)\n\};", source, re.S)}


def read_pictures() -> dict[str, str]:
    listing = subprocess.check_output(
        [sys.executable, "-X", "utf8", str(TOP / "scripts/font/font.py"), "list"], text=True)
    return {line[:10]: line[11:] for line in listing.splitlines()}


def read_segments() -> dict[str, str]:
    """The kernel's 14-segment characters, as the HCS-12SS59T's two bytes."""
    outputs = (0x0300, 0x0400, 0x0800, 0x3000, 0x4000, 0x8000, 0x0040, 0x0004,
               0x0080, 0x0001, 0x0002, 0x0020, 0x0010, 0x0008)
    header = Path("/usr/include/linux/map_to_14segment.h").read_text()
    pictures = {"%04x" % sum(output for output, lit in zip(outputs, bits.split(","))
                             if int(lit)): char
                for char, bits in re.findall(r"_SEG14\('([a-z])',(.*)\)", header)}
    # The upper square, and a triangle on the left side.
    return pictures | {"8744": "°", "c0a0": "▶"}


def read_expected() -> tuple[dict[str, str], dict[tuple[str, str], str]]:
    lines, cells, name = {}, {}, ""
    for line in (HERE / "expected.txt").read_text().splitlines():
        key, _, text = line.partition(": ")
        if line.startswith("\t"):
            cells.update({(part, name): text for part in ROMS
                          for start in key.split() if part.startswith(start)})
        elif line and not line.startswith("#"):
            name = key
            lines[name] = text
            cells.update({(part, name): text for part in ROMS})
    return lines, cells


def rom_pages(rom: str) -> list[str]:
    chars = rom.replace("\ufffd", "")
    return [chars[at:at + 8] for at in range(0, len(chars), 8)]


def read_frame(part: str, line: str) -> Frame:
    codes, points, cgram = line.split("|")
    frame = []
    for code, point in zip(bytes.fromhex(codes), points):
        name = ROMS[part][code]
        if code < len(cgram.split()) and name == "\ufffd":
            picture = cgram.split()[code]
            if part == "002":  # Its letters stand one row lower.
                picture = bytes(column >> 1 for column in bytes.fromhex(picture)).hex()
            name = f"[{PICTURES.get(picture, picture)}]"
        frame.append(Cell(code, name + point.strip("-")))
    return frame


def read_records(path: Path) -> dict[tuple[str, ...], list[Frame]]:
    records: dict[tuple[str, ...], list[Frame]] = {}
    for record in path.read_text().split("@ ")[1:]:
        title, *frames = record.splitlines()
        key = tuple(title.split())
        records.setdefault(key, []).extend(read_frame(key[0], frame) for frame in frames)
    return records


def names(cells: Frame) -> str:
    return "".join(cell.name for cell in cells).rstrip()


def expect(title: str, expected: object, got: object) -> None:
    print("ok" if got == expected else "not ok", "-", title)
    if got != expected:
        print(f"#   expected: {expected}\n#        got: {got}")


def check_scroll(title: str, expected: str, frames: list[Frame]) -> None:
    expect(f"{title} shows the expected cells", expected,
           names([frame[0] for frame in frames] + frames[-1][1:]))
    expect(f"{title} moves cell by cell, each keeping its slot and look", [],
           [(names(a), names(b)) for a, b in zip(frames, frames[1:]) if a[1:] != b[:-1]])


def check(folder: Path) -> None:
    records = read_records(folder / "frames")
    expect("every ROM is tried", sorted(TABLES.values()), sorted(set(ROMS.values())))
    for (part, name), expected in CELLS.items():
        frames = records[part, "device", name]
        check_scroll(f"{part}: {name}", expected, frames)
        expect(f"{part}: {name} starts the same through message",
               names(frames[0]), names(records[part, "message", name][0]))
    for part in ROMS:
        check_scroll(f"{part}: boot-message", OWN_BOOT_MESSAGES.get(part, CELLS[part, "Mixed"]),
                     records[part, "boot-message", "Mixed"])
        expect(f"{part}: every ROM character gets its own code",
               [page.rstrip() for page in rom_pages(ROMS[part])],
               [names(frame) for frame in records[part, "device", "ROM"]])


def prepare(folder: Path) -> None:
    (folder / "lines").write_text("".join(f"{name} {text}\n" for name, text in LINES.items()))
    for name, rom in TABLES.items():
        (folder / f"{name}.rom").write_text("\n".join(rom_pages(rom)) + "\n")


FOLDER = Path(sys.argv[2])
TABLES, PICTURES = read_roms(), read_pictures() | read_segments()
# The ROM of each part that the guest has recorded, by the simulator's name for it.
ROMS = {} if sys.argv[1] == "prepare" else {
    part: TABLES[rom] for part, rom in map(str.split, (FOLDER / "roms").read_text().splitlines())}
LINES, CELLS = read_expected()
{"prepare": prepare, "check": check}[sys.argv[1]](FOLDER)
