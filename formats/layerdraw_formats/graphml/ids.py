"""GraphML's schema takes only XML name tokens as ids, and a graph's names may be any text."""

from __future__ import annotations

import re
from collections.abc import Collection

from layerdraw_formats.names import unused_name

TRUE_ID = "layerdraw_id"
"""The data that holds a name which could not be the id of its node or graph."""

# The commoner letters among those that every edition of XML 1.0 allows in a name. Python's own
# classes allow more than a validator does, and change with the version of Unicode.
_FOREIGN = re.compile(
    "[^-.:0-9A-Z_a-z"
    "\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u0131\u0134-\u013e\u0141-\u0148\u014a-\u017e"  # Latin
    "\u038e-\u03a1\u03a3-\u03ce\u0401-\u040c\u040e-\u044f\u0451-\u045c"  # Greek, Cyrillic
    "\u05d0-\u05ea\u0621-\u063a\u0640-\u064a"  # Hebrew, Arabic
    "\u3041-\u3094\u30a1-\u30fa\u30fc\u4e00-\u9fa5\uac00-\ud7a3]"  # Kana, Han, Hangul
)


def is_token(name: object) -> bool:
    return isinstance(name, str) and name != "" and _FOREIGN.search(name) is None


def tokens_for(names: Collection[str]) -> dict[str, str]:
    """A different token for each name. A name that is a token stays as it is."""
    tokens = {name: name for name in names if is_token(str(name))}
    used = dict.fromkeys(tokens, 1)
    for name in names:
        if name not in tokens:
            tokens[name] = unused_name(_FOREIGN.sub("_", name) or "_", used)
    return tokens
