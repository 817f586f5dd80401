"""Counts taken before parsing, so that a file past a limit is refused at once."""

from __future__ import annotations

import re
from itertools import islice

from layerdraw import limits
from layerdraw.files import Source

# A smaller file is parsed, and meets its limit, sooner than anyone would notice.
WORTH_COUNTING = 1 << 20


def require_few(source: Source, name: str, word: str, pattern: str) -> None:
    """Refuse a text with more matches of the pattern, each holding the word, than the limit."""
    most = limits.limit(name)
    if len(source.text) > WORTH_COUNTING and source.text.count(word) > most:
        past = next(islice(re.finditer(pattern, source.text), int(most), None), None)
        if past is not None:
            raise limits.exceeded(name, source.name, source.line_at(past.start()))
