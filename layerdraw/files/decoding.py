"""From the bytes of a text file to its text, however an editor saved it."""

from __future__ import annotations

import codecs
import re

from layerdraw.errors import InputError, warn

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_FOREIGN = {
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"%PDF-": "a PDF document",
    b"PK\x03\x04": "a zip archive or an office document (save a spreadsheet as CSV)",
    b"\xfd7zXZ": "an xz archive",
    b"BZh91AY": "a bzip2 archive",
    b"\x28\xb5\x2f\xfd": "a zstd archive",
}
_XML_ENCODING = rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.:-]{1,40})"""
_DOT_CHARSET = rb"""charset\s*=\s*"?([\w-]{1,40})"""


def decode(data: bytes, name: str) -> str:
    r"""The text with no byte-order mark, and `\n` at the end of each line.

    A mark decides first, then valid UTF-8 (editors re-save a file and leave its declaration),
    then a declared encoding. Anything else is read as Windows-1252, with a warning.
    """
    for magic, kind in _FOREIGN.items():
        if data.startswith(magic):
            raise InputError(f"this is {kind}, not a text file", name, 1)
    wide = _wide_encoding(data)
    text = _strictly(data, wide, name) if wide else _narrow(data, name)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError("this is not a text file: it holds a zero byte", name, line)
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows in the zero halves of its ASCII characters.
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > 4 * min(even, odd) and 16 * max(even, odd) > min(len(data), 4096):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _strictly(data: bytes, encoding: str, name: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"the file is cut off or is not valid {encoding.upper()}"
        raise InputError(cause, name, line) from None


def _narrow(data: bytes, name: str) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if b"\0" in data:
        return data.decode("latin-1")
    data = data.removeprefix(codecs.BOM_UTF8)
    declared = _declared_encoding(data)
    if declared in ("iso8859-1", "cp1252"):
        return _windows_1252(data)
    if declared:
        return _strictly(data, declared, name)
    warn(f"{name}:{line}: not UTF-8, so read as Windows-1252; save as UTF-8 if letters look wrong")
    valid = data.decode("utf-8", "ignore")
    stray = len(data) - len(valid.encode())
    if len(valid) - len(valid.encode("ascii", "ignore")) >= stray:
        # Mostly UTF-8, with something pasted in from an older file.
        return data.decode("utf-8", "surrogateescape").translate(_stray_bytes())
    return _windows_1252(data)


def _windows_1252(data: bytes) -> str:
    return data.decode("ascii", "surrogateescape").translate(_stray_bytes())


def _stray_bytes() -> dict[int, str]:
    """Windows-1252 is Latin-1 with printable characters in place of most of the C1 controls."""
    return {0xDC00 + b: bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(128, 256)}


def _declared_encoding(data: bytes) -> str | None:
    """The code page that an XML declaration or DOT's `charset` names, if Python knows it."""
    found = re.match(_XML_ENCODING, data) or re.search(_DOT_CHARSET, data)
    if found is None:
        return None
    try:
        encoding = codecs.lookup(found[1].decode().lower().replace("big-5", "big5")).name
    except LookupError:
        return None
    families = ("iso8859", "cp", "mac", "koi8", "big5", "gb", "euc", "shift_jis", "tis")
    return encoding if encoding.startswith(families) else None
