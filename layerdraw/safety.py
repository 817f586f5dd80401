"""What a file may point at: links that run no script, and images in folders the user chose."""

from __future__ import annotations

import html
import html.entities
import re

from layerdraw.errors import warn

LINK_ATTRIBUTES = frozenset(
    part + kind for part in ("", "edge", "head", "tail", "label") for kind in ("URL", "href")
) | {"stylesheet"}

# Browsers skip blanks and control characters when they look for the scheme.
_SKIPPED = re.compile(r"[\x00-\x20\x7f-\xa0\\]")
_SCRIPT = re.compile(r"(javascript|vbscript|livescript|data):", re.I)


def is_safe_link(link: str) -> bool:
    """False, with a warning, for a link that could run a script. Ask after expanding escapes."""
    scheme = _SCRIPT.match(_SKIPPED.sub("", unescape(link)))
    if scheme:
        warn(f"dropped a {scheme[1].lower()}: link, which could run a script")
    return scheme is None


def unescape(text: str) -> str:
    """The text with its complete character references, such as `&eacute;`, replaced."""
    if "&" not in text:
        return text

    def character(found: re.Match[str]) -> str:
        if found[1] is None:
            return html.entities.html5.get(found[0][1:], found[0])
        code = int(found[1][1:], 16) if found[1][0] in "xX" else int(found[1])
        # References 128 to 159 mean Windows-1252, and those past Unicode a replacement mark.
        return chr(code) if 0 < code < 128 else html.unescape(f"&#{code};") or chr(code)

    return re.sub(r"&#0*(\d{1,8}|[xX]0*[\da-fA-F]{1,8});|&[A-Za-z]\w{1,31};", character, text)
