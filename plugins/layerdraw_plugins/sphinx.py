"""A Sphinx extension: the `layerdraw` directive draws inline DOT, or a file in any format."""

from __future__ import annotations

import hashlib
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.osutil import relative_uri

from layerdraw import files
from layerdraw.appearance.text import printable
from layerdraw.errors import LayerdrawError, LayerdrawWarning
from layerdraw.graph import Graph
from layerdraw.pipeline import layout
from layerdraw.reading import read, read_all
from layerdraw.version import VERSION

if TYPE_CHECKING:
    from sphinx.application import Sphinx
    from sphinx.builders import Builder
    from sphinx.util.typing import ExtensionMetadata, OptionSpec

__all__ = ["setup"]

_LAYOUT_OPTIONS = ("style", "direction", "effort", "edges", "tree-model", "seed", "root")
_LAYOUT_NUMBERS = ("max-width", "time-limit")
_LAYOUT_FLAGS = ("planarize", "keep-layers", "merge-edges", "reduce", "directed")
_FITTED = "max-width:100%;height:auto"
_logger = logging.getLogger(__name__)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_directive("layerdraw", _Directive)
    app.connect("doctree-resolved", _embed_all)
    app.add_config_value("layerdraw_theme", "light", "env", types=[str])
    app.add_config_value("layerdraw_image_dirs", [], "env", types=[list, tuple])
    return {
        "version": VERSION,
        # Stored documents hold drawings, which another release may not be able to load.
        "env_version": int(hashlib.sha256(VERSION.encode()).hexdigest()[:8], 16),
        "parallel_read_safe": True,
        "parallel_write_safe": True,
    }


class _Diagram(nodes.General, nodes.Element):
    """Holds a drawing until the builder, and so the format, is known."""


@contextmanager
def _reported(location: nodes.Node | str) -> Iterator[None]:
    """Turn layerdraw's warnings and errors into Sphinx's warnings at this place."""
    problems: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", LayerdrawWarning)
        try:
            yield
        except LayerdrawError as error:
            problems.append(str(error))
    said = [str(each.message) for each in caught if each.category is LayerdrawWarning]
    for message in dict.fromkeys(said + problems):
        _logger.warning("layerdraw: %s", message, location=location, type="layerdraw")


class _Directive(SphinxDirective):
    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True
    option_spec: ClassVar[OptionSpec] = {
        **dict.fromkeys(
            (*_LAYOUT_OPTIONS, "like", "theme", "graph"), directives.unchanged_required
        ),
        **dict.fromkeys(_LAYOUT_NUMBERS, float),
        **dict.fromkeys((*_LAYOUT_FLAGS, "undirected"), directives.flag),
        **dict.fromkeys(("alt", "caption", "name"), directives.unchanged),
        "seed": directives.nonnegative_int,
        "align": lambda value: directives.choice(value, ("left", "center", "right")),
        "class": directives.class_option,
    }

    def run(self) -> list[nodes.Node]:
        text = "\n".join(self.content)
        argument = self.arguments[0] if self.arguments else ""
        if "{" in argument:
            # With no blank line after the directive, docutils takes the graph for an argument.
            argument, text = "", f"{argument}\n{text}"
        if bool(argument) == bool(text.strip()):
            raise self.error("layerdraw takes either a file name or a graph as its content")
        with _reported(self.get_location()):
            return [self._framed(self._diagram(self._graph(argument, text)))]
        return []

    def _graph(self, file: str, text: str) -> Graph:
        named = [Path(self.env.srcdir, f) for f in self.config.layerdraw_image_dirs]
        if file:
            relative, path = self.env.relfn2path(file)
            self.env.note_dependency(relative)
            return read(path, graph=self.options.get("graph"), image_dirs=named)
        graph = read_all(files.Source(text + "\n", "<graph>"))[0]
        own = Path(self.env.doc2path(self.env.docname)).parent
        graph.image_folders = [str(folder) for folder in (own, *named)]
        return graph

    def _layout_options(self) -> dict[str, Any]:
        given = self.options
        chosen = {key: given[key] for key in (*_LAYOUT_OPTIONS, *_LAYOUT_NUMBERS) if key in given}
        chosen |= {key: True for key in _LAYOUT_FLAGS if key in given}
        if "undirected" in given:
            chosen["directed"] = False
        if "like" in given:
            relative, chosen["like"] = self.env.relfn2path(given["like"])
            self.env.note_dependency(relative)
        return {key.replace("-", "_"): value for key, value in chosen.items()}

    def _diagram(self, graph: Graph) -> _Diagram:
        graph.attrs.setdefault("id", f"layerdraw{self.env.new_serialno('layerdraw')}")
        drawing = layout(graph, **self._layout_options())
        diagram = _Diagram(
            drawing=drawing,
            theme=self.options.get("theme", self.config.layerdraw_theme),
            alt=printable(self.options.get("alt") or graph.name or "graph"),
        )
        self.set_source_info(diagram)
        return diagram

    def _framed(self, diagram: _Diagram) -> nodes.Element:
        classes = ["layerdraw-figure", *self.options.get("class", ())]
        figure = nodes.figure("", diagram, classes=classes)
        figure["align"] = self.options.get("align", "default")
        if caption := self.options.get("caption"):
            words, messages = self.state.inline_text(caption, self.lineno)
            figure += [nodes.caption(caption, "", *words), *messages]
        self.set_source_info(figure)
        self.add_name(figure)
        return figure


def _embed_all(app: Sphinx, document: nodes.document, docname: str) -> None:
    """SVG for HTML, PDF for LaTeX, and the alternative text for other builders."""
    for diagram in list(document.findall(_Diagram)):
        result: nodes.Node = nodes.paragraph("", f"[{diagram['alt']}]")
        with _reported(diagram):
            if app.builder.format == "html":
                result = nodes.raw("", _html(app.builder, diagram, docname), format="html")
            elif app.builder.format == "latex":
                pdf = diagram["drawing"].render("pdf", theme=diagram["theme"])
                command = f"\\noindent\\sphinxincludegraphics{{{_saved(app.builder, pdf, 'pdf')}}}"
                result = nodes.raw("", command, format="latex")
        diagram.replace_self(result)


def _html(builder: Builder, diagram: _Diagram, docname: str) -> str:
    svg: bytes = diagram["drawing"].render("svg", theme=diagram["theme"])
    alt = escape(diagram["alt"])
    if b"><a " in svg:
        # Links and tooltips do not work in an <img>.
        labelled = f'<svg role="group" aria-label="{alt}" style="{_FITTED}"'
        return labelled + svg.decode().partition("<svg")[2]
    file = f"{builder.imagedir}/{_saved(builder, svg, 'svg')}"
    source = relative_uri(builder.get_target_uri(docname), file)
    return f'<img src="{escape(source)}" alt="{alt}" style="{_FITTED}"/>\n'


def _saved(builder: Builder, data: bytes, suffix: str) -> str:
    name = f"layerdraw-{hashlib.sha256(data).hexdigest()[:20]}.{suffix}"
    folder = Path(builder.outdir, builder.imagedir)
    folder.mkdir(parents=True, exist_ok=True)
    files.write_whole(folder / name, data)
    return name
