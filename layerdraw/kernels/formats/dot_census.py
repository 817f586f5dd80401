"""Count the nodes and edges of DOT text in one pass over its bytes, with no parsing."""

from __future__ import annotations

from layerdraw.kernels.arrays import longs

QUOTE, HASH, STAR, PLUS, MINUS, DOT, SLASH, COLON, LESS, EQUALS, GREATER = b'"#*+-./:<=>'
NEWLINE, SPACE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_BRACE, CLOSE_BRACE = b"\n \\[]{}"
HASH_MASK = (1 << 54) - 1


class Census:
    """Looks at the first graph. Names are told apart by a hash, so a count may be too low."""

    def __init__(self, text: bytes, most_nodes: int, most_edges: int) -> None:
        self.text = text
        self.size: int = len(text)
        self.at: int = 0
        self.most_nodes = most_nodes
        self.most_edges = most_edges
        self.nodes: int = 0
        self.edges: int = 0
        self.slots: int = 2 * min(most_nodes, len(text) // 2) + 3
        self.seen = longs(self.slots)

    def count(self) -> None:
        """Stops as soon as either count is past its limit."""
        depth = 0
        name = 0  # Waits for the next token, which may show that it is no node.
        is_value = False
        in_list = False
        while self.at < self.size and self.nodes <= self.most_nodes:
            byte = self.text[self.at]
            if byte <= SPACE:
                self.at += 1
                continue
            if self._skip_comment():
                continue
            if name and byte != EQUALS and byte != PLUS:
                self._add(name)
            name = 0
            start = self.at
            if byte == QUOTE:
                name = self._quoted()
            elif byte == LESS:
                self._skip_html()
            elif byte == MINUS and (self._next() == MINUS or self._next() == GREATER):
                self.at += 2
                self.edges += 1
            elif byte == MINUS or _is_word(byte):
                name = self._word()
            else:
                self.at += 1
                depth += (byte == OPEN_BRACE) - (byte == CLOSE_BRACE)
                in_list = byte == OPEN_LIST or (in_list and byte != CLOSE_LIST)
            if self.edges > self.most_edges or (byte == CLOSE_BRACE and depth == 0):
                return
            opens = self._spells(start, b"subgraph")
            if is_value or in_list or depth == 0 or opens or self._sets_defaults(start):
                name = 0
            is_value = opens or byte in (EQUALS, COLON, PLUS)

    def _next(self) -> int:
        return self.text[self.at + 1] if self.at + 1 < self.size else 0

    def _skip_comment(self) -> bool:
        byte = self.text[self.at]
        if byte == HASH or (byte == SLASH and self._next() == SLASH):
            while self.at < self.size and self.text[self.at] != NEWLINE:
                self.at += 1
            return True
        if byte == SLASH and self._next() == STAR:
            self.at += 2
            while self.at < self.size and (self.text[self.at] != STAR or self._next() != SLASH):
                self.at += 1
            self.at += 2
            return True
        return False

    def _skip_html(self) -> None:
        depth = 1
        self.at += 1
        while self.at < self.size and depth > 0:
            depth += (self.text[self.at] == LESS) - (self.text[self.at] == GREATER)
            self.at += 1

    def _quoted(self) -> int:
        name = 0
        self.at += 1
        while self.at < self.size and self.text[self.at] != QUOTE:
            if self.text[self.at] != BACKSLASH:
                name = _hashed(name, self.text[self.at])
            else:
                if self._next() != NEWLINE:
                    name = _hashed(name, self._next())
                self.at += 1
            self.at += 1
        self.at += 1
        return name

    def _word(self) -> int:
        name = _hashed(0, self.text[self.at])
        self.at += 1
        while self.at < self.size and _is_word(self.text[self.at]):
            name = _hashed(name, self.text[self.at])
            self.at += 1
        return name

    def _sets_defaults(self, start: int) -> bool:
        return (
            self._spells(start, b"node")
            or self._spells(start, b"edge")
            or self._spells(start, b"graph")
        )

    def _spells(self, start: int, keyword: bytes) -> bool:
        """Whether the last token is the keyword, in any case."""
        if self.at - start != len(keyword) or self.at > self.size:
            return False
        for i in range(len(keyword)):
            if self.text[start + i] | 32 != keyword[i]:
                return False
        return True

    def _add(self, name: int) -> None:
        slot = name % 2147483647 * 48271 % self.slots
        while self.seen[slot] != 0 and self.seen[slot] != name:
            slot = (slot + 1) % self.slots
        self.nodes += self.seen[slot] == 0
        self.seen[slot] = name


def _hashed(name: int, byte: int) -> int:
    return (name * 257 + byte) & HASH_MASK


def _is_word(byte: int) -> bool:
    """A letter, a digit, `_`, `.`, or part of a non-ASCII character."""
    return 97 <= byte | 32 <= 122 or 48 <= byte <= 57 or byte == 95 or byte == DOT or byte > 127
