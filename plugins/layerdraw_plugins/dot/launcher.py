"""`--install`: launchers named `dot`, for programs that run it by name.

A launcher holds its options and its interpreter itself, since some callers clear the environment.
"""

from __future__ import annotations

import io
import os
import shlex
import sys
import sysconfig
import zipfile
from collections.abc import Sequence

from layerdraw import files
from layerdraw.errors import InputError

_MARK = "Written by layerdraw-dot --install"
# -P keeps the caller's folder, which may hold anyone's modules, off the import path.
_RUN = ("-P", "-c", "import sys, layerdraw_plugins.dot as dot; sys.exit(dot.main())")
# No launcher is larger, so no more of a file is searched for the mark.
_MOST_BYTES = 1 << 20


def install(folder: str, options: Sequence[str]) -> list[str]:
    """Write the launchers, and return their paths. If another dot is there, none is written."""
    launchers = {"dot": _shell_script(options), "dot.cmd": _batch_file(options)}
    if program := _windows_program(options):
        launchers["dot.exe"] = program
    for name in ("dot", "dot.cmd", "dot.bat", "dot.exe"):
        path = os.path.join(folder, name)
        if os.path.lexists(path) and not _is_ours(path):
            raise InputError("this is another program, and stays; name another folder", path)
    paths = [os.path.join(folder, name) for name in launchers]
    try:
        os.makedirs(folder, exist_ok=True)
        for path, content in zip(paths, launchers.values(), strict=True):
            if os.path.islink(path):
                os.unlink(path)
            files.write_whole(path, content)
            os.chmod(path, 0o755)
    except OSError as error:
        raise InputError(f"cannot write there: {str(error.strerror).lower()}", folder) from None
    return paths


def _is_ours(path: str) -> bool:
    """An earlier launcher, or a link to layerdraw-dot."""
    if os.path.islink(path) and os.path.basename(os.readlink(path)) == "layerdraw-dot":
        return True
    try:
        if os.path.isfile(path):
            with open(path, "rb") as file:
                return _MARK.encode() in file.read(_MOST_BYTES)
    except OSError:
        pass
    return False


def _import_path() -> list[str]:
    """The folders in PYTHONPATH, by which layerdraw may have been found."""
    named = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    return [os.path.abspath(folder) for folder in named if folder]


def _shell_script(options: Sequence[str]) -> bytes:
    lines = ["#!/bin/sh", f"# {_MARK}"]
    if folders := _import_path():
        lines.append(f"export PYTHONPATH={shlex.quote(os.pathsep.join(folders))}")
    lines.append(f'exec {shlex.join([sys.executable, *_RUN, *options])} "$@"\n')
    return os.fsencode("\n".join(lines))


def _batch_file(options: Sequence[str]) -> bytes:
    lines = ["@echo off", f"rem {_MARK}", "setlocal"]
    if folders := _import_path():
        lines.append(f'set "PYTHONPATH={";".join(folders).replace("%", "%%")}"')
    lines.append(" ".join([*map(_batch_word, (sys.executable, *_RUN, *options)), "%*"]))
    lines.append("exit /b %errorlevel%\r\n")
    return "\r\n".join(lines).encode("oem" if os.name == "nt" else "utf-8", "replace")


def _batch_word(word: str) -> str:
    """In quotes. Backslashes count as escapes only before a quote, and are doubled there."""
    parts = [part + "\\" * (len(part) - len(part.rstrip("\\"))) for part in word.split('"')]
    return '"' + '""'.join(parts).replace("%", "%%") + '"'


def _windows_program(options: Sequence[str]) -> bytes | None:
    """Windows starts only `dot.exe` where no shell is used, as by Python's subprocess.

    pip's `layerdraw-dot.exe` is a starter with a zipped script after it. This has another script.
    """
    try:
        with open(os.path.join(sysconfig.get_path("scripts"), "layerdraw-dot.exe"), "rb") as file:
            model = file.read()
        with zipfile.ZipFile(io.BytesIO(model)) as archive:
            starter = model[: archive.getinfo("__main__.py").header_offset]
    except (OSError, KeyError, zipfile.BadZipFile):
        return None
    if b"#!" not in starter.rstrip().rpartition(b"\n")[2]:
        # Another installer's starter, which does not name its interpreter before the script.
        return None
    script = (
        f"# {_MARK}\nimport sys\nsys.path[:0] = {_import_path()!a}\n"
        f"sys.argv[1:1] = {list(options)!a}\n{_RUN[-1]}\n"
    )
    zipped = io.BytesIO()
    with zipfile.ZipFile(zipped, "w") as archive:
        archive.writestr(zipfile.ZipInfo("__main__.py"), script)
    return starter + zipped.getvalue()
