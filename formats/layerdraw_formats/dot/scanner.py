"""DOT's tokens."""

from __future__ import annotations

import re
from functools import cache

from layerdraw.errors import InputError, warn
from layerdraw.files import Source
from layerdraw.graph import Html

KEYWORDS = frozenset(("strict", "graph", "digraph", "subgraph", "node", "edge"))
ID = "id"
END = "end"

NUMERAL = r"-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
QUOTED = r'"[^"\\]*(?:\\[\s\S][^"\\]*)*"'
_ANY_COMMENT = r"//.*|#.*|/\*[\s\S]*?\*/"
_WIDE_SPACES = "\xa0\u3000\ufeff"
_NAME, _SYMBOL, _QUOTED, _NUMERAL, _RUN_ON, _COMMENT = range(1, 7)


@cache
def _token(wide_spaces: str) -> re.Pattern[str]:
    """Any non-ASCII character is a letter, but for the wide spaces that indent pasted text.

    Those make the pattern slow to compile, so they are left out for a text that has none.
    """
    letter = rf"[^\x00-@\[-^`{{-\x7f{wide_spaces}]"
    letter_or_digit = rf"[^\x00-/:-@\[-^`{{-\x7f{wide_spaces}]"
    name = f"{letter}{letter_or_digit}*"
    if wide_spaces:
        name += f"(?:[\xa0\u3000]+{letter_or_digit}+)*"
    return re.compile(
        rf"[ \t\n\r\f\v{wide_spaces}]*(?:({name})|(->|--|[][{{}};,=:+])|({QUOTED})"
        rf"|({NUMERAL})(\.|{letter})?|({_ANY_COMMENT})|(.|\Z))"
    )


class Scanner:
    """The current token: `kind` is ID, END, a keyword in lower case or the symbol itself."""

    __slots__ = (
        "_end",
        "_has_plus",
        "_run_ons_left",
        "_text",
        "_token",
        "kind",
        "source",
        "start",
        "value",
    )

    def __init__(self, source: Source) -> None:
        self.source = source
        self._text = source.text
        is_wide = not source.text.isascii() and any(each in source.text for each in _WIDE_SPACES)
        self._token = _token(_WIDE_SPACES if is_wide else "")
        self._has_plus = "+" in source.text
        self._end = self.start = 0
        self.kind = self.value = ""
        self._run_ons_left = 5
        self.advance()

    def advance(self) -> None:
        found = self._match()
        group = found.lastindex or 0
        self.value = value = found[group]
        self.start = found.start(group)
        if group == _SYMBOL:
            self.kind = value
        elif group == _NAME:
            word = value.lower()
            self.kind = word if word in KEYWORDS else ID
        elif group == _NUMERAL:
            self.kind = ID
        elif group == _QUOTED or value == "<":
            self.kind, self.value = ID, self._joined(self._string(found))
        elif group == _RUN_ON:
            self._split_run_on(found)
        elif value:
            raise self._stray(value)
        else:
            self.kind = END

    def resume(self, offset: int) -> None:
        """Go on with the token at or after this place."""
        self._end = offset
        self.advance()

    def take_id(self, what: str) -> str:
        if self.kind != ID:
            hint = "; put a keyword in quotes to use it as a name" * (self.kind in KEYWORDS)
            raise self.unexpected(what, hint)
        value = self.value
        self.advance()
        return value

    def skip(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.advance()
        return True

    def error(self, cause: str) -> InputError:
        return self.source.error(cause, self.start)

    def unexpected(self, what: str, hint: str = "") -> InputError:
        if self.kind == END:
            return self.error(f"the file ends where {what} should be; is it cut off?")
        if not hint and "“" in self._text[self._text.rfind("\n", 0, self.start) + 1 : self._end]:
            hint = '; DOT takes only straight quotes ("), and this line has curly ones'
        return self.error(f"expected {what}, found {self.value[:40]!r}{hint}")

    def _match(self) -> re.Match[str]:
        while True:
            found = self._token.match(self._text, self._end)
            assert found is not None
            self._end = found.end()
            if found.lastindex != _COMMENT:
                return found
            if self.kind == "=" and (colour := re.match(r"#[0-9A-Fa-f]{3,8}\b", found[_COMMENT])):
                raise self.error(f"put the colour {colour[0]} in quotes; '#' starts a comment")

    def _string(self, found: re.Match[str]) -> str:
        if found.lastindex == _QUOTED:
            return unquoted(found[_QUOTED])
        depth = 1
        for angle in re.compile("[<>]").finditer(self._text, self._end):
            depth += 1 if angle[0] == "<" else -1
            if depth == 0:
                self._end = angle.end()
                return Html(self._text[found.end() : angle.start()])
        raise self.error("the HTML string that starts here has no closing '>'")

    def _joined(self, first: str) -> str:
        """The string with those that `+` adds to it."""
        if not self._has_plus:
            return first
        parts = [first]
        plus = re.compile(rf"\s*(?:(\+)|{_ANY_COMMENT})")
        while after := plus.match(self._text, self._end):
            self._end = after.end()
            if after[1]:
                found = self._match()
                if found.lastindex != _QUOTED and found[found.lastindex or 0] != "<":
                    raise self.error("'+' must be followed by a string in quotes")
                parts.append(self._string(found))
        return first if len(parts) == 1 else "".join(parts)

    def _split_run_on(self, found: re.Match[str]) -> None:
        """Graphviz reads `2nd` as the two names `2` and `nd`, which is seldom what was meant."""
        self.start, self._end = found.span(_NUMERAL)
        # DOT has no exponents, yet scripts print small weights with one.
        pattern = re.compile(r"[eE][-+]?[0-9]+(?![\w.])")
        exponent = pattern.match(self._text, self._end) if self.kind == "=" else None
        if exponent:
            self._end = exponent.end()
        self.kind, self.value = ID, self._text[self.start : self._end]
        if self._run_ons_left and not exponent:
            self._run_ons_left -= 1
            place = f"{self.source.name}:{self.source.line_at(self.start)}"
            word = self._text[self.start : self._end + 20].split()[0]
            warn(f"{place}: {word!r} is split after the number {self.value}; put it in quotes")

    def _stray(self, character: str) -> InputError:
        if character == '"':
            return self.error("the string that starts here has no closing quote")
        if self._text.startswith("/*", self.start):
            return self.error("the comment that starts here has no closing '*/'")
        return self.error(f"unexpected {character!r}; put a name or value that holds it in quotes")


def unquoted(token: str) -> str:
    text = token[1:-1]
    return re.sub(r"\\[\s\S]", _unescape, text) if '\\"' in text or "\\\n" in text else text


def _unescape(found: re.Match[str]) -> str:
    """Only a quote and a line break are escaped at this level; labels have escapes of their own."""
    return {'\\"': '"', "\\\n": ""}.get(found[0], found[0])
