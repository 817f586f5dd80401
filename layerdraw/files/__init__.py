"""The one place that loads input and the one that writes output. `-` is a standard stream."""

from __future__ import annotations

import os
import stat
import sys
from contextlib import suppress
from typing import IO

from layerdraw.errors import InputError
from layerdraw.files import limits
from layerdraw.files.decoding import decode
from layerdraw.light_dataclasses import dataclass

PathLike = str | os.PathLike[str]

_GZIP = b"\x1f\x8b"
_BLOCK = 1 << 20
_FORMAT_OF_SUFFIX = {
    "gv": "dot",
    "xml": "graphml",
    "svgz": "svg",
    "graphmlz": "graphml",
    "jpeg": "jpg",
    "ps": "eps",
    "map": "cmapx",
}


@dataclass(frozen=True, slots=True)
class Source:
    r"""Decoded input: no byte-order mark, and `\n` at the end of each line."""

    text: str
    name: str = "<text>"
    """What messages call it."""

    def error(self, cause: str, offset: int) -> InputError:
        """The error for a fault at this position in the text."""
        return InputError(cause, self.name, self.line_at(offset))

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, min(offset, len(self.text) - 1)) + 1


def load(path: PathLike) -> Source:
    """Read a text file in any common encoding, gzipped or not, within the size limit."""
    path = os.fspath(path)
    name = "<stdin>" if path == "-" else path
    try:
        if path == "-":
            if sys.stdin is None:
                raise InputError("standard input is closed", name)
            return from_bytes(_read_all(sys.stdin.buffer, name), name)
        with open(path, "rb") as file:
            limits.require("bytes", os.fstat(file.fileno()).st_size, name)
            return from_bytes(_read_all(file, name), name)
    except OSError as error:
        raise InputError(f"cannot read it: {_reason(error)}", name) from None


def load_open(file: IO[bytes] | IO[str]) -> Source:
    """What `load` makes of the rest of an open file, binary or text."""
    name = name if isinstance(name := getattr(file, "name", None), str) else "<text>"
    try:
        return from_bytes(_read_all(file, name), name)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read it: {error}", name) from None


def from_bytes(data: bytes, name: str = "<text>") -> Source:
    """What `load` makes of a file with these bytes. An empty file is an error."""
    text = decode(_gunzip(data, name) if data.startswith(_GZIP) else data, name)
    text = _without_fence(text)
    if not text or text.isspace():
        raise InputError("the file is empty", name, 1)
    return Source(text, name)


def _without_fence(text: str) -> str:
    """Text copied from Markdown may come with its code fence. Its lines keep their numbers."""
    if not text.startswith("```"):
        return text
    inner, fence, after = text[text.find("\n") :].rpartition("\n```")
    return f"{inner}\n" if fence and not after.strip() else text


def _read_all(file: IO[bytes] | IO[str], name: str) -> bytes:
    blocks = []
    size = 0
    while block := file.read(_BLOCK):
        blocks.append(block.encode(errors="replace") if isinstance(block, str) else block)
        size += len(blocks[-1])
        limits.require("bytes", size, name)
    return b"".join(blocks)


def _gunzip(data: bytes, name: str) -> bytes:
    import gzip
    import io
    import zlib

    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            return _read_all(file, name)  # type: ignore[arg-type]
    except (OSError, EOFError, zlib.error):
        raise InputError("the gzip data is cut off or damaged", name) from None


def suffix_of(path: PathLike) -> str:
    """The suffix in lower case, with no dot and no `.gz`; empty if there is none."""
    return os.path.splitext(os.fspath(path).lower().removesuffix(".gz"))[1][1:]


def stem_of(path: PathLike) -> str:
    """The file's name with no folder, no `.gz` and no suffix."""
    name = os.path.basename(path)
    return os.path.splitext(name[:-3] if name.lower().endswith(".gz") else name)[0]


def format_of_path(path: PathLike) -> str:
    """The name of the format that an output's suffix asks for."""
    suffix = suffix_of(path)
    if not suffix:
        cause = "no suffix tells the format; add one such as .svg, or name the format with --to"
        raise InputError(cause, os.fspath(path))
    return format_named(suffix)


def format_named(name: str) -> str:
    """A format's own name, from any spelling of it: `GV` is `dot`."""
    name = name.lower()
    return _FORMAT_OF_SUFFIX.get(name, name)


def require_writable(path: PathLike) -> None:
    """Refuse before a long search what `write_whole` would refuse after it."""
    path = os.fspath(path)
    if os.path.isdir(path):
        raise InputError("cannot write it: it is a folder; name a file", path)
    if not os.path.isdir(os.path.dirname(path) or "."):
        raise InputError("cannot write it: its folder does not exist", path)


def write_whole(path: PathLike, data: bytes) -> None:
    """Write the file whole or leave it as it was. A `.gz` or `.svgz` file is compressed.

    A reader that has closed its pipe raises BrokenPipeError; other faults raise InputError.
    """
    path = os.fspath(path)
    if path.lower().endswith((".gz", ".svgz", ".graphmlz")):
        data = gzipped(data)
    try:
        if path == "-":
            _write_standard_output(data)
        elif _is_stream(path):
            with open(path, "ab") as stream:
                stream.write(data)
        else:
            _replace(os.path.realpath(path), data)
    except BrokenPipeError:
        raise
    except OSError as error:
        name = "<stdout>" if path == "-" else path
        raise InputError(f"cannot write it: {_reason(error)}", name) from None


def gzipped(data: bytes) -> bytes:
    """`gzip.compress` names the operating system in its header, but only before Python 3.13."""
    import gzip
    import io

    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=6, mtime=0) as file:
        file.write(data)
    return packed.getvalue()


def _write_standard_output(data: bytes) -> None:
    if sys.stdout is None:
        raise InputError("standard output is closed", "<stdout>")
    sys.stdout.flush()
    # Past the buffer, which would keep what failed and complain of it again at exit.
    stream = getattr(sys.stdout.buffer, "raw", sys.stdout.buffer)
    rest = memoryview(data)
    while rest:
        rest = rest[stream.write(rest) or 0 :]


def _is_stream(path: str) -> bool:
    """Whether the path is a device or a pipe, which cannot be swapped for another file."""
    named = path.startswith(("/dev/std", "/dev/fd/", "/proc/self/fd/"))
    return named or (os.path.exists(path) and not os.path.isfile(path))


def _replace(path: str, data: bytes) -> None:
    draft = os.path.join(os.path.dirname(path), f".layerdraw-{os.urandom(6).hex()}.tmp")
    exists = os.path.exists(path)
    if exists and not os.access(path, os.W_OK):
        raise PermissionError(13, "Permission denied")
    try:
        with open(draft, "xb") as file:
            file.write(data)
        if exists:
            os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
        os.replace(draft, path)
    except BaseException:
        with suppress(OSError):
            os.unlink(draft)
        raise


def _reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()
