"""The node, edge and cluster groups of an SVG picture in dot's structure, and what they draw."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from xml.parsers import expat

from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.geometry import Point
from layerdraw.geometry.curves import flatten

_KINDS = ("node", "edge", "cluster")
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_NUMBERS = re.compile(_NUMBER)
_COMMANDS = re.compile(r"([MLHVCSQTAZ])([^MLHVCSQTAZ]*)", re.I)
_ARGUMENTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7}
_TRANSLATION = re.compile(rf"\s*translate\(\s*({_NUMBER})(?:[\s,]+({_NUMBER}))?\s*\)\s*")


@dataclass(slots=True)
class Group:
    kind: str
    title: str | None = None
    figures: list[list[Point]] = field(default_factory=list)
    """The points of each outline and line."""
    paths: list[list[Point]] = field(default_factory=list)
    texts: list[Point] = field(default_factory=list)


class Groups:
    """Coordinates are those of the layout: what scales or turns the whole picture is left out."""

    def __init__(self, source: Source) -> None:
        self.groups: list[Group] = []
        self.comments: list[str] = []
        self.has_graph = False
        self._shifts: list[Point] = []
        """For each open element from the current group inward, how far it is moved."""
        self._title: list[str] | None = None
        self._parse(source)

    def _parse(self, source: Source) -> None:
        """Only the <svg> element, so a web page may be around it, and no entity is declared."""
        text = source.text
        graph = re.search(r"""<g\s[^<>]*class=["']graph\b""", text)
        start = text.rfind("<svg", 0, graph.start() if graph else len(text))
        end = text.find("</svg>", graph.start() if graph else 0)
        if start < 0:
            raise source.error("it holds no <svg> element", 0)
        if end < 0:
            raise source.error("the file ends before </svg>; is it cut off?", len(text))
        self.has_graph = graph is not None
        parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.CommentHandler = self.comments.append
        try:
            parser.Parse(f"{text[start:end]}</svg>".encode(errors="replace"), True)
        except expat.ExpatError as error:
            cause = f"not well-formed SVG: {expat.ErrorString(error.code)}"
            raise InputError(cause, source.name, source.line_at(start) + error.lineno - 1) from None

    def _start(self, tag: str, attrs: dict[str, str]) -> None:
        if not self._shifts:
            kind = attrs.get("class", "").partition(" ")[0]
            if tag != "g" or kind not in _KINDS:
                return
            self.groups.append(Group(kind))
        dx, dy = self._shifts[-1] if self._shifts else (0.0, 0.0)
        # An editor moves a group like this.
        if moved := _TRANSLATION.fullmatch(attrs.get("transform", "")):
            dx, dy = dx + float(moved[1]), dy + float(moved[2] or 0)
        self._shifts.append((dx, dy))
        group = self.groups[-1]
        if tag == "title" and group.title is None:
            self._title = []
        elif points := [(x + dx, y + dy) for x, y in _points(tag, attrs)]:
            if tag == "text":
                group.texts += points
            else:
                group.figures.append(points)
            if tag == "path":
                group.paths.append(points)

    def _text(self, text: str) -> None:
        if self._title is not None:
            self._title.append(text)

    def _end(self, tag: str) -> None:
        if self._title is not None:
            self.groups[-1].title, self._title = "".join(self._title), None
        if self._shifts:
            self._shifts.pop()


def _points(tag: str, attrs: dict[str, str]) -> list[Point]:
    def number(key: str) -> float:
        found = _NUMBERS.search(attrs.get(key, ""))
        return float(found[0]) if found else 0

    if tag == "path":
        return _path(attrs.get("d", ""))
    if tag in ("polygon", "polyline"):
        numbers = list(map(float, _NUMBERS.findall(attrs.get("points", ""))))
        return list(zip(numbers[::2], numbers[1::2], strict=False))
    if tag in ("ellipse", "circle"):
        x, y, across, down = number("cx"), number("cy"), number("rx"), number("ry")
        return [(x - across, y - down), (x + across, y + down)]
    if tag in ("rect", "image", "text"):
        x, y = number("x"), number("y")
        return [(x, y), (x + number("width"), y + number("height"))]
    return []


def _path(data: str) -> list[Point]:
    """The path as a polyline. Cubic curves are followed, and other curves taken as their chords."""
    points: list[Point] = []
    x = y = 0.0
    for letter, rest in _COMMANDS.findall(data):
        command, is_relative = letter.lower(), letter.islower()
        numbers = list(map(float, _NUMBERS.findall(rest)))
        size = _ARGUMENTS.get(command, 1)
        for at in range(0, len(numbers) - size + 1, size):
            step = numbers[at : at + size]
            dx, dy = (x, y) if is_relative else (0, 0)
            if command == "c":
                controls = [(step[i] + dx, step[i + 1] + dy) for i in (0, 2, 4)]
                points += flatten([(x, y), *controls])[1:-1]
            if command == "h":
                x = step[0] + dx
            elif command == "v":
                y = step[0] + dy
            else:
                x, y = step[-2] + dx, step[-1] + dy
            points.append((x, y))
    return points
