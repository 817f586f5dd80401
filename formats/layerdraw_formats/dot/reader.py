"""DOT's grammar, read with a stack of its own so that nesting costs no recursion."""

from __future__ import annotations

from collections.abc import Mapping
from sys import intern

from layerdraw.errors import InputError
from layerdraw.files import Source
from layerdraw.graph import Attrs, Graph
from layerdraw_formats.dot.builder import Builder, End, Scope
from layerdraw_formats.dot.census import require_few_elements
from layerdraw_formats.dot.scanner import END, ID, Scanner
from layerdraw_formats.vetting import ESCAPED_ATTRIBUTES, VETTED, as_dot_text, is_acceptable

# In a shorter text, compiling the patterns for whole statements takes longer than they save.
WORTH_RUNS = 20_000


def read(source: Source, defaults: Mapping[str, Mapping[str, str]] | None = None) -> list[Graph]:
    """Every graph in the text.

    `defaults` maps `graph`, `node` and `edge` to attributes, as dot's -G, -N and -E do. They win
    over the defaults at the top level of the file, but not over a subgraph's or an element's own.
    """
    initial: dict[str, Attrs] = {}
    for kind, given in (defaults or {}).items():
        attrs = initial[kind] = {}
        for key, value in given.items():
            _store(attrs, key, value)
    require_few_elements(source)
    scanner = Scanner(source)
    if scanner.kind == END:
        raise scanner.error("the file holds no graph, only comments")
    graphs: list[Graph] = []
    while scanner.kind != END:
        try:
            graphs.append(_Parser(scanner, initial, is_first=not graphs).parse())
        except InputError as error:
            raise error if error.line else scanner.error(error.cause) from None
        scanner.skip(";")
    return graphs


def _store(attrs: Attrs, key: str, value: str) -> None:
    if key not in VETTED or is_acceptable(key, value):
        attrs[intern(str(key))] = as_dot_text(value) if key in ESCAPED_ATTRIBUTES else value


class _Parser:
    def __init__(self, scanner: Scanner, defaults: Mapping[str, Attrs], is_first: bool) -> None:
        self.scanner = scanner
        strict = scanner.skip("strict")
        directed = scanner.kind == "digraph"
        if not (scanner.skip("digraph") or scanner.skip("graph")):
            hint = "" if is_first else ", after the end of a graph; is there a '}' too many?"
            raise scanner.unexpected("'graph' or 'digraph'", hint)
        name = str(scanner.take_id("a name")) if scanner.kind == ID else ""
        self.arrow = "->" if directed else "--"
        self.builder = Builder(Graph(directed, name, strict=strict), defaults)
        self.openings: list[int] = []
        self._open_brace()

    def parse(self) -> Graph:
        scanner, builder = self.scanner, self.builder
        # The ends read so far of the current statement, and of those that it is nested in.
        operands: list[list[End] | Scope] = []
        suspended = []
        in_runs = len(scanner.source.text) >= WORTH_RUNS
        while True:
            kind = scanner.kind
            if kind == ID and in_runs and not operands and self._run():
                continue
            if kind == ID:
                first = scanner.value
                scanner.advance()
                if scanner.kind == "=" and not operands:
                    builder.set_defaults("graph", self._assignment(first, {}))
                    continue
                operands.append(self._nodes(first))
            elif kind in ("{", "subgraph"):
                self._open_subgraph()
                suspended.append(operands)
                operands = []
                continue
            elif operands:
                scanner.take_id(f"a node or a subgraph after '{self.arrow}'")
            elif kind == "}":
                self.openings.pop()
                scanner.advance()
                if not suspended:
                    return builder.finish()
                operands = suspended.pop()
                operands.append(builder.close())
            else:
                self._statement_with_no_node()
                continue
            if scanner.kind == self.arrow:
                scanner.advance()
            else:
                self._end_statement(operands)
                operands = []

    def _run(self) -> bool:
        from layerdraw_formats.dot.simple_statements import read_run

        return read_run(self.scanner, self.builder, self.arrow, _store)

    def _open_brace(self) -> None:
        self.openings.append(self.scanner.start)
        if not self.scanner.skip("{"):
            raise self.scanner.unexpected("'{'")

    def _open_subgraph(self) -> None:
        scanner = self.scanner
        is_named = scanner.skip("subgraph") and scanner.kind == ID
        self.builder.open(scanner.take_id("a name") if is_named else None)
        self._open_brace()

    def _statement_with_no_node(self) -> None:
        scanner = self.scanner
        kind = scanner.kind
        if kind == ";":
            scanner.advance()
        elif kind in ("graph", "node", "edge"):
            scanner.advance()
            if scanner.kind != "[":
                hint = "; put a keyword in quotes to use it as a name"
                raise scanner.unexpected(f"'[' after '{kind}'", hint)
            self.builder.set_defaults(kind, self._attributes())
        elif kind == END:
            line = scanner.source.line_at(self.openings[-1])
            raise scanner.error(f"the file ends before the '{{' of line {line} is closed")
        else:
            scanner.take_id("a statement")

    def _nodes(self, id: str) -> list[End]:
        scanner = self.scanner
        ends = []
        while True:
            port = self._port() if scanner.kind == ":" else ""
            ends.append((self.builder.node(id), port))
            if scanner.kind != ",":
                return ends
            scanner.advance()
            id = scanner.take_id("a node after ','")

    def _port(self) -> str:
        parts: list[str] = []
        while len(parts) < 2 and self.scanner.skip(":"):
            if self.scanner.kind == ":":
                raise self.scanner.error("a name that holds '::' must be in quotes")
            parts.append(self.scanner.take_id("a port after ':'"))
        return str(":".join(parts))

    def _end_statement(self, operands: list[list[End] | Scope]) -> None:
        scanner = self.scanner
        if scanner.kind in ("->", "--"):
            kind = "a digraph" if self.arrow == "->" else "an undirected graph"
            raise scanner.error(f"the edges of {kind} use '{self.arrow}', not '{scanner.kind}'")
        attrs = self._attributes() if scanner.kind == "[" else {}
        if len(operands) > 1:
            self.builder.connect(operands, attrs)
        elif attrs and isinstance(operands[0], list):
            self.builder.set_nodes(operands[0], attrs)
        if scanner.kind == ";":
            scanner.advance()

    def _attributes(self) -> Attrs:
        scanner = self.scanner
        attrs: Attrs = {}
        while scanner.skip("["):
            while not scanner.skip("]"):
                self._assignment(scanner.take_id("an attribute or ']'"), attrs)
                if scanner.kind in (",", ";"):
                    scanner.advance()
        return attrs

    def _assignment(self, key: str, attrs: Attrs) -> Attrs:
        scanner = self.scanner
        if not scanner.skip("="):
            raise scanner.unexpected(f"'=' after the attribute {key[:40]!r}")
        if scanner.kind == ID:
            _store(attrs, key, scanner.value)
        scanner.take_id(f"a value for {key[:40]!r}")
        return attrs
