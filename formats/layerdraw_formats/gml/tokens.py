"""GML's tokens. One match is a key with its value, which is several times quicker than two."""

from __future__ import annotations

import re

from layerdraw.graph import Value
from layerdraw_formats.exchange.data import parse_number

_WORD = r'[^\s\[\]"#]++'
_BARE = r'(?:[^\s\[\]"#][^\s\[\]"]*|#[0-9A-Fa-f]{6,8})(?![^\s\]])'
# GML has no escape for a quote, yet some writers use \". Before a line's end or ']' it closes.
_STRING = r'"([^"]*(?:(?<=\\)"(?![ \t]*(?:\n|\]|\Z))[^"]*)*)"'
# `label New York` takes the rest of its line, unless that reads as further keys and values.
_PAIR = rf"[ \t]+(?:(?=[a-z_]){_WORD}[ \t]+|{_WORD}[ \t]+(?=[-+.0-9])){_WORD}"
_PHRASE = (
    rf"(?:(?<=\slabel)|(?<=\sname))[ \t]+({_WORD}(?!(?:{_PAIR}){{1,20}}[ \t]*\n)"
    rf'(?:[ \t]+{_WORD}){{1,40}})(?=[ \t]*\n(?!\s*["\[]))'
)
TOKEN = re.compile(
    rf"\s*+(?:({_WORD})(?:{_PHRASE}|[ \t]+({_BARE})|\s*+(?:#.*\n\s*+)?(?:(\[)|{_STRING})"
    r"|\s+([-+.0-9][^\s\[\]]*))"
    r"|(\])|(#.*)|(\S|\Z))"
)
KEY, PHRASE, WORD, OPEN, TEXT, LATE_NUMBER, CLOSE, COMMENT = range(1, 9)
"""The groups of a token. One with none of them is a stray character or the end."""

_NUMBER = re.compile(r"[-+]?(?:\d|\.\d|(?:nan|inf|infinity)$)", re.I)


def typed(word: str) -> Value:
    number = parse_number(word) if _NUMBER.match(word) else None
    return word if number is None else number


def as_id(value: Value) -> str:
    """`007`, `+7` and `7.0` are the number 7."""
    text = str(value)
    if text.isalnum() and text[0] != "0":
        return text
    number = re.fullmatch(r"(?:\+|(-))?0*(\d+?)(?:\.0*)?", text) if len(text) < 100 else None
    return (number[1] or "") + number[2] if number else text
