"""Works out a text file's encoding, and refuses one that would have to be guessed."""

import codecs
import re
from pathlib import Path

from saccr.reading.faults import UnreadableError
from saccr.reading.options import setting_name

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_OTHER_FORMATS = {
    b"PK\x03\x04": "a workbook or zip archive",
    b"\xd0\xcf\x11\xe0": "an old or password-protected workbook",
    b"PAR1\x15": "a Parquet file",
    b"\x1f\x8b": "a gzip archive",
}
_BLOCK_BYTES = 2**22

# Any bytes decode as cp1252, but other scripts come out as runs of accents and rare signs.
_NOT_WESTERN = re.compile(
    rb"[\x80-\xff]{4}"
    rb"|(?<![0-9A-Za-z\x80-\xff])[\xc0-\xff]{2,3}(?![0-9A-Za-z\x80-\xff])"
    rb"|[\x81\x83\x86-\x89\x8b\x8d\x8f\x90\x98\x9b\x9d\x9f\xa4\xa6\xa8\xac\xaf\xb3\xb6\xb8\xb9\xbe]"
    rb"|[\xa3\xa5][\xc0-\xff]"
    rb"|[\xc2-\xc5\xd0\xd1][\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2}"  # UTF-8 among the other bytes
)


def detect_encoding(path: Path, setting: str | None) -> str:
    """An encoding in which the whole file decodes. The setting serves files that are no Unicode."""
    with path.open("rb") as stream:
        start = stream.read(1024)
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise UnreadableError(f"is {kind}, not text. Save it as CSV, or correct its name.")
    marked = _marked_encoding(start)
    try:
        _decode_all(path, marked or "utf-8")
    except UnreadableError:
        if marked:
            raise
        if setting:
            _decode_all(path, setting)
        else:
            _refuse_other_code_pages(path)
        return setting or "cp1252"
    return marked or "utf-8"


def _marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte that goes with each Latin letter.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_all(path: Path, encoding: str) -> None:
    try:
        with path.open(encoding=encoding, newline="") as stream:
            while block := stream.read(_BLOCK_BYTES):
                if "\0" in block:
                    raise _damage(path, encoding)
    except UnicodeError as error:
        raise _damage(path, encoding) from error


def _damage(path: Path, encoding: str) -> UnreadableError:
    name = encoding.removesuffix("-sig").upper()
    problem = f"is not valid {name} text: it is cut off, damaged or in another encoding."
    fix = f"Save it again as UTF-8, or check {setting_name('encoding')}."
    line = 1
    try:
        with path.open(encoding=encoding, errors="replace") as stream:
            while block := stream.read(_BLOCK_BYTES):
                if found := re.search("[\0\ufffd]", block):
                    if found[0] == "\0":
                        problem = "holds a zero byte: it is padded, cut off or damaged."
                    line += block.count("\n", 0, found.start())
                    return UnreadableError(f"{problem} {fix}", line)
                line += block.count("\n")
    except UnicodeError:
        pass  # The file does not even start as this encoding must, so there is no line to name.
    return UnreadableError(f"{problem} {fix}")


def _refuse_other_code_pages(path: Path) -> None:
    line = 1
    with path.open(encoding="latin-1") as stream:
        while text := stream.read(_BLOCK_BYTES) + stream.readline(_BLOCK_BYTES):
            block = text.encode("latin-1")
            # A file that ends on the first byte of a UTF-8 letter is cut off.
            if b"\0" in block or block[-1] in b"\xc2\xc3\xc4\xc5":
                raise _damage(path, "utf-8")
            if not block.isascii() and (found := _NOT_WESTERN.search(block)):
                raise UnreadableError(
                    "is in an encoding that is neither UTF-8 nor Western European. Save it as "
                    f"UTF-8, or set {setting_name('encoding')} to its code page, such as cp1250, "
                    "cp1251, cp932 or gbk.",
                    line + block.count(b"\n", 0, found.start()),
                )
            line += block.count(b"\n")
