"""The words by which a header names the columns of an edge's ends."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

LONGEST_PREAMBLE = 30
"""The most lines of titles and notes that are looked past for a header."""

# The surer first: beside `source` and `target`, the columns `from` and `to` are probably dates.
_OPPOSITES = (
    ("source src", "target tgt dst dest destination sink"),
    ("parent", "child"),
    ("caller", "callee"),
    ("sender", "receiver recipient"),
    ("predecessor", "successor"),
    ("upstream", "downstream"),
    ("origin", "destination dest"),
    ("quelle origen origem origine", "ziel cible destino destination destinazione"),
    ("from source", "to target"),
    ("von", "nach zu"),
    ("subject", "object"),
    ("tail", "head"),
    ("start", "end"),
    ("u", "v"),
    ("1 a", "2 b"),
)
_UNSURE = len(_OPPOSITES) - 3
"""From here on, the words may as well be the names of nodes."""
_NUMBERED = len(_OPPOSITES) - 1
_NODE_WORDS = ("", "id", "node id", "node", "vertex", "name", "node name", "label")
_THINGS = (*_NODE_WORDS[1:], "gene", "protein", "person", "user", "actor", "author", "item")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\W\d_]+")


class Ends(NamedTuple):
    """Two columns that a header names. The likeliest pair is the least."""

    doubt: tuple[bool, int, int]
    source: int
    target: int

    @property
    def is_sure(self) -> bool:
        return self.doubt[1] < _UNSURE and not self.doubt[0]


def words_in(title: str) -> list[str]:
    """`FromNodeId` and `from_node_id` have the same words."""
    return [word.lower() for word in _WORD.findall(title)]


def named_ends(titles: Sequence[str]) -> list[Ends]:
    """The pairs of titles that differ only in opposite words, as `from_city` and `to_city` do."""
    words = [words_in(title) if len(title) < 40 else [] for title in titles[:200]]
    found = []
    for rank, opposites in enumerate(_OPPOSITES):
        sources, targets = (_with_one_of(side.split(), words) for side in opposites)
        for source, rest in sources:
            for target, other_rest in targets:
                if rest == other_rest and (rank != _NUMBERED or rest in _THINGS):
                    is_odd = rest not in _NODE_WORDS
                    doubt = is_odd, rank, 0 if is_odd else _NODE_WORDS.index(rest)
                    found.append(Ends(doubt, source, target))
    return sorted(found)


def _with_one_of(wanted: list[str], titles: list[list[str]]) -> list[tuple[int, str]]:
    """Each title that starts or ends with one of the words, and the rest of it."""
    return [
        (at, " ".join(words[1:] if words[0] in wanted else words[:-1]))
        for at, words in enumerate(titles)
        if words and (words[0] in wanted or words[-1] in wanted)
    ]
