"""Counts taken before parsing, so that a file past a limit is refused at once."""

from __future__ import annotations

import re
from itertools import islice

from layerdraw.files import Source, limits

# A smaller file is parsed, and meets its limit, sooner than anyone would notice.
WORTH_COUNTING = 1 << 20


def require_few(source: Source, name: str, word: str, usual: str, pattern: str) -> None:
    """Refuse a text in which the pattern matches more often than the limit allows.

    Two quicker counts settle most files: of a word that every match holds, and of the usual match.
    """
    text, most = source.text, limits.limit(name)
    if len(text) < WORTH_COUNTING or text.count(word) <= most:
        return
    if text.count(usual) > most or any(islice(re.finditer(pattern, text), int(most), None)):
        raise limits.exceeded(name, source.name)
