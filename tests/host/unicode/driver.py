# SPDX-License-Identifier: GPL-2.0
"""The driver's text stage, built as the library that VFD_LIBRARY names."""

import ctypes
import os
from ctypes import byref, c_bool, c_uint8, c_uint16, c_uint32, c_void_p
from itertools import count, takewhile
from typing import Iterator

lib = ctypes.CDLL(os.environ["VFD_LIBRARY"])
lib.vfd_model_at.restype = c_void_p
lib.model_font.restype = ctypes.c_char_p
lib.model_rom.restype = c_void_p
lib.vfd_draw.restype = c_bool
lib.vfd_takes_cell.restype = c_bool
lib.vfd_font_draw.restype = c_bool
lib.vfd_is_in_no_table.restype = c_bool
lib.vfd_segments_draw.restype = c_uint16

AS_WRITTEN, CAPITALS, NEAR_CAPITALS, BARE_CAPITALS, SPELLED = range(5)


class Look(ctypes.Structure):
    _fields_ = [("chars", c_uint32 * 4), ("codes", c_uint8 * 4),
                ("len", c_uint8), ("drawn", c_uint8)]


class Line(ctypes.Structure):
    _fields_ = [("chars", ctypes.POINTER(c_uint32)), ("len", c_uint16),
                ("rest", c_uint8 * 6)]


class Tube:
    def __init__(self, entry: int) -> None:
        self.model = ctypes.create_string_buffer(ctypes.string_at(entry, lib.model_size()))
        self.part = (ctypes.c_char_p.from_buffer(self.model).value or b"").decode()
        self.dots = bool(lib.model_has_dots(self.model))
        self.slots = int(lib.model_slots(self.model))

    def rom(self) -> int:
        return int(lib.model_rom(self.model))

    def draws(self, char: str) -> bool:
        return bool(lib.vfd_draw(self.model, ord(char), (c_uint8 * 5)()))

    def show(self, char: str, style: int) -> str:
        look = Look()
        lib.vfd_look_up(self.model, ord(char), style, byref(look))
        return "".join(map(chr, look.chars[:look.len]))

    def has(self, char: str) -> bool:
        return bool(lib.vfd_rom_code(self.model, ord(char)) >= 0)


def tubes() -> Iterator[Tube]:
    """Each of the driver's models, with each font that it can have."""
    for entry in takewhile(bool, map(lib.vfd_model_at, count())):
        yield Tube(entry)
        for index in count(1):
            tube = Tube(entry)
            font = lib.model_font(tube.model, index)
            if not font:
                break
            tube.part += f" font {font.decode()}"
            yield tube


def takes_cell(char: str) -> bool:
    return bool(lib.vfd_takes_cell(ord(char)))


def capital(char: str) -> str:
    return chr(lib.vfd_capital(ord(char)))


def look_alike(char: str) -> str:
    return chr(lib.vfd_look_alike(ord(char), True))


def picture(char: str) -> bytes:
    columns = (c_uint8 * 5)()
    return bytes(columns) if lib.vfd_font_draw(ord(char), columns) else b""


def is_skipped(char: str) -> bool:
    return bool(lib.vfd_is_in_no_table(ord(char)))


def is_in_a_table(char: str) -> bool:
    return bool(picture(char) or capital(char) != char or look_alike(char) != "\0" or
                lib.vfd_segments_draw(ord(char)) or
                lib.vfd_spell(ord(char), (c_uint32 * 4)()) or
                lib.vfd_decompose(ord(char), byref(c_uint32())))


def store(text: str) -> str:
    line = Line()
    lib.vfd_line_init(byref(line))
    for char in text:
        lib.vfd_line_append(byref(line), ord(char))
    stored = "".join(map(chr, line.chars[:line.len]))
    lib.vfd_line_free(byref(line))
    return stored


def decode(data: bytes) -> str:
    decoder, chars, text = (c_uint8 * 7)(), (c_uint32 * 4)(), []
    for byte in data:
        got = lib.vfd_decode(decoder, byte, chars)
        text += chars[:got]
    got = lib.vfd_decode_end(decoder, chars)
    return "".join(map(chr, text + chars[:got]))
