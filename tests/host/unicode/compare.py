# SPDX-License-Identifier: GPL-2.0
"""Compare the driver's tables with Python's Unicode database and codecs."""

import codecs
import random
from typing import Iterable
from unicodedata import category, name, normalize

import driver

# Models with the same ROM show the same.
TUBES = list({tube.rom(): tube for tube in reversed(list(driver.tubes()))}.values())
SEGMENTS = next(tube for tube in TUBES if not tube.slots)


def span(first: int, last: int) -> str:
    return "".join(char for char in map(chr, range(first, last + 1))
                   if category(char) not in ("Cn", "Cs"))


KNOWN = span(8, 0x33ff) + span(0xa700, 0xa7ff) + span(0xfb00, 0xffff) + \
    span(0x1d100, 0x1d7ff) + span(0x1f100, 0x1f9ff) + span(0xe0000, 0xe01ef)
VISIBLE = "".join(filter(driver.takes_cell, KNOWN))
# What the manual promises in one cell of every dot-matrix tube.
PROMISED = span(0x20, 0x7e) + span(0xa0, 0xac) + span(0xae, 0x17f) + \
    span(0x218, 0x21b) + span(0x386, 0x3ce) + span(0x400, 0x45f) + "Ґґ€" + \
    span(0x2190, 0x2199) + span(0x23f4, 0x23fa) + "⏩⏪⏭⏮⏯⏏▶◀■●♪♫" + \
    span(0x2580, 0x2595)
# What it promises to be readable.
READABLE = PROMISED + span(0x1e00, 0x1e9b) + span(0x1ea0, 0x1ef9) + \
    span(0x3041, 0x3096) + span(0x30a1, 0x30fc) + span(0xff01, 0xff5e) + \
    span(0xff61, 0xff9f) + span(0x2010, 0x2015) + span(0x2018, 0x2022) + \
    "".join(c for c in span(0x1f00, 0x1fff) if c.isalpha()) + \
    bytes(range(0x80, 0xa0)).decode("cp1252", "ignore") + \
    "℃℉№™ᴴᴰ𝐀𝔃①☀☁☂☔⛅⛈❄🌧🌨🎵❤⭐✔₽₴₺【】「」《》" + \
    "🌡🌬💧💨🌙🔊🔇🔈🔉🔀🔁🔂🔔🌪🌈🔋⏰🕒🎧📻" + span(0x1f311, 0x1f31e) + \
    "🏠🏡🚪💡🔒🔓🔑👍👎🙂😀😊🙁😢✉📧📬☎📞" + span(0x2800, 0x28ff)
GREEK_AND_CYRILLIC = [c for c in span(0x386, 0x3ce) + span(0x400, 0x45f) + "Ґґ" if c.isalpha()]


def none(title: str, wrong: Iterable[object]) -> None:
    found = list(wrong)
    print("not ok" if found else "ok", "-", title)
    if found:
        print("#", len(found), "such as", *map(repr, found[:40]))


def check_tube(tube: driver.Tube, may_draw: bool) -> None:
    style = driver.AS_WRITTEN if may_draw else driver.SPELLED
    where = f"{tube.part} with{'' if may_draw else 'out'} a slot:"
    shown = {char: tube.show(char, style) for char in VISIBLE}
    none(f"{where} no promised character is a question mark",
         (c for c in READABLE if "?" in shown[c] and c not in "?¿？"))
    none(f"{where} every cell is in the ROM or the font",
         (c for c, cells in shown.items() if not cells or not
          all(tube.has(cell) or may_draw and tube.draws(cell) for cell in cells)))
    none(f"{where} styled letters and digits keep their meaning",
         (c for c, cells in shown.items() for plain in [normalize("NFKC", c)]
          if plain.isascii() and plain.isalnum() and cells.isascii()
          and cells.upper() not in ("?", plain.upper())))
    none(f"{where} every kind of space is a blank",
         (c for c in VISIBLE if category(c)[0] == "Z" and shown[c] != " "))
    if may_draw and tube.dots:
        none(f"{where} promised characters need no stand-in",
             (c for c in PROMISED
              if shown[c] not in (c, driver.look_alike(c))))


def in_capitals(char: str) -> str:
    """Greek loses its accents there."""
    return (normalize("NFD", char)[0] if char < "\u0400" else char).upper()


def check_styles(tube: driver.Tube) -> None:
    none(f"{tube.part}: capitals look like Unicode's",
         (c for c in GREEK_AND_CYRILLIC
          if tube.show(c, driver.CAPITALS) != tube.show(in_capitals(c), driver.AS_WRITTEN)))
    none(f"{tube.part}: plainer capitals take one cell, and leave the ROM's own as they are",
         (c for c in GREEK_AND_CYRILLIC for style in (driver.NEAR_CAPITALS, driver.BARE_CAPITALS)
          for cells in [tube.show(c, style)] if len(cells) != 1 or cells == "?" or
          tube.has(in_capitals(c)) and cells != in_capitals(c)))
    none(f"{tube.part}: a spelled letter is ASCII, whatever the ROM has",
         (c for c in GREEK_AND_CYRILLIC if not tube.show(c, driver.SPELLED).isascii()))


def check_database() -> None:
    letters = [c for c in VISIBLE if c.isalpha() and name(c).split()[0] in
               ("LATIN", "GREEK", "CYRILLIC", "HIRAGANA", "KATAKANA")]
    none("decomposed letters are stored composed",
         (c for c in letters if SEGMENTS.show(c, driver.AS_WRITTEN) != "?" and
          driver.store(normalize("NFD", c)) != normalize("NFC", c)))
    none("ASCII takes one cell with every ROM, and stands in for no point",
         ((tube.part, c) for tube in TUBES for c in span(0, 7) + span(0x20, 0x7e)
          for shown in [tube.show(c, driver.AS_WRITTEN)]
          if len(shown) != 1 or (shown != c and (shown in ".," or c in ".,"))))
    marks = span(0x300, 0x33f) + "\u0342\u0345\u3099\u309a"
    none("a letter and a mark compose as in Unicode, or not at all",
         (c + m for c in filter(READABLE.__contains__, letters) for m in marks
          if driver.store(c + m) not in (c, normalize("NFC", c + m))))
    none("capitals are Unicode's",
         (c for c in VISIBLE if "HIRAGANA" not in name(c, "") and
          driver.capital(c) not in (c, c.upper())))
    none("only marks, controls and the like take no cell",
         (c for c in KNOWN if not driver.takes_cell(c) and
          category(c) not in ("Mn", "Me", "Cf", "Cc") and not name(c).startswith(
              ("HANGUL J", "EMOJI MODIFIER", "OBJECT REPLACEMENT"))))
    none("no control, format character, selector or accent takes a cell",
         (c for c in VISIBLE if category(c) == "Cc" or
          category(c) == "Cf" and not "\u0600" <= c <= "\u08ff" or
          "VARIATION SELECTOR" in name(c) or
          name(c).startswith("COMBINING") and c < "\u2c00"))
    none("the scripts that are not searched for are in no table",
         (c for c in span(0, 0x1ffff) if driver.is_skipped(c) and driver.is_in_a_table(c)))
    drawn = [c for c in KNOWN if driver.picture(c)]
    pictures = [driver.picture(c) for c in drawn]
    none("no two glyphs have the same picture",
         (c for c in drawn if pictures.count(driver.picture(c)) > 1))


def as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start:error.start + 1]
    return byte.decode("cp1252", "ignore") or chr(byte[0]), error.start + 1


def decode_line(line: bytes) -> str:
    """The first thing beyond ASCII says whether UTF-8 is looked for."""
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError as error:
        return line.decode("cp1252" if line[:error.start].isascii() else "utf-8", "1252")


def check_decoder() -> None:
    codecs.register_error("1252", as_windows_1252)
    rng = random.Random(1)
    pieces = [bytes([b]) for b in range(0x78, 0x100)] + \
        [c.encode()[:n] for c in "é€\ud7ff𝐀\U0010ffff" for n in (2, 3, 4)] * 8
    samples = [b"a" + b"".join(rng.choices(pieces, k=8)) for _ in range(5000)]
    none("bytes are UTF-8, or else Windows-1252",
         (s for s in samples if driver.decode(s) != decode_line(s)))
    for codec in "utf-16-le", "utf-16-be":
        samples = [("\ufeff" + "".join(rng.choices("aĊ€\ud83c\udfb5", k=6)))
                   .encode(codec, "surrogatepass") for _ in range(1000)]
        none(f"{codec} decodes as in Python, lone surrogates too",
             (s for s in samples
              if driver.decode(s) != s[2:].decode(codec, "replace")))


for each in TUBES:
    check_tube(each, False)
    if each.slots:
        check_tube(each, True)
    if each.dots:
        check_styles(each)
check_database()
check_decoder()
