"""The markup of plain edges and nodes, which are most of a large drawing, with no marks between.

The bytes are those that `ItemWriter.item` would write.
"""

from __future__ import annotations

from layerdraw.appearance.arrows import Arrowhead
from layerdraw.appearance.edges import Line
from layerdraw.appearance.marks import Figure, Mark, Text
from layerdraw.geometry import Point
from layerdraw.graph import Edge
from layerdraw.kernels.formats.arrowheads import placed, shortened
from layerdraw.kernels.formats.path_text import number, path_data, point_list
from layerdraw_formats.svg.items import ItemWriter, escape, title_of


class Stamps:
    def __init__(self, writer: ItemWriter, prefix: str, directed: bool) -> None:
        self._writer = writer
        self._prefix = escape(prefix)
        self._operator = "->" if directed else "--"
        self._written_operator = title_of(self._operator)
        self._paths: dict[Line, str] = {}
        self._texts: dict[tuple[Text, float], tuple[str, str]] = {}
        self._polygons: dict[Arrowhead, str] = {}

    def edge(self, place: int, edge: Edge, curve: list[Point], line: Line) -> str:
        writer, source, target = self._writer, edge.source, edge.target
        if (names := source + target).isalnum() or names.isidentifier():
            title = f"{source}{self._written_operator}{target}"
        else:
            title = title_of(f"{source}{self._operator}{target}")
        path = self._paths.get(line)
        if path is None:
            path = self._paths[line] = f'<path {writer.looks.of_pen(line.pen)} d="'
        tail, head = line.tail, line.head
        short = shortened(curve, tail.length if tail else 0, head.length if head else 0)
        arrows = self._arrow(tail, short[0], curve[0]) if short and tail else ""
        if short and head:
            arrows += self._arrow(head, short[-1], curve[-1])
        return (
            f"{writer.opening(f'{self._prefix}edge{place + 1}', 'edge', title, place)}"
            f'{path}{path_data(short or curve, 0, -writer.height)}"/>\n{arrows}</g>\n'
        )

    def _arrow(self, arrow: Arrowhead, base: Point, tip: Point) -> str:
        writer = self._writer
        kind, unit, pen = arrow.figures[0]
        if kind != "polygon" or len(arrow.figures) > 1:
            marks: list[Mark] = []
            arrow.add_to(marks, base, tip)
            return writer.marks(marks, 0, -writer.height)
        polygon = self._polygons.get(arrow)
        if polygon is None:
            polygon = self._polygons[arrow] = f'<polygon {writer.looks.of_pen(pen)} points="'
        points = point_list(placed(unit, base, tip, arrow.setback), 0, -writer.height, True)
        return f'{polygon}{points}"/>\n'

    def node(self, place: int, name: str, marks: list[Mark], words: str, x: float, y: float) -> str:
        writer = self._writer
        y -= writer.height
        markup = writer.opening(f"{self._prefix}node{place + 1}", "node", title_of(name), place)
        line = marks[-1]
        assert type(line) is Text
        for figure in marks[:-1]:
            assert type(figure) is Figure
            markup += writer.figure(figure, x, y)
        if not (words.isascii() and words.isalnum()):
            return f"{markup}{writer.text(line, words, x, y)}</g>\n"
        # Such words all take the same attributes, and the nodes of a layer have the same y.
        rest = self._texts.get((line, y))
        if rest is None:
            start, _, end = writer.text(line, "a", 0, y).partition(f' x="{number(line.x)}"')
            rest = self._texts[line, y] = start, end.removesuffix("a</text>\n")
        return f'{markup}{rest[0]} x="{number(line.x + x)}"{rest[1]}{words}</text>\n</g>\n'
