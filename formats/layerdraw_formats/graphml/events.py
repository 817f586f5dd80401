"""XML as a stream of events. The parser never sees a DTD, so it loads and expands nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from layerdraw.errors import InputError
from layerdraw.files import Source

Element = Any

_CHUNK = 1 << 15
_PROLOG_PART = re.compile(
    r"""\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\[>"']|"[^"]*"|'[^']*'){0,999}(\[.*?\]\s*)?>)""",
    re.S | re.I,
)
_ROOT = re.compile(r"\s*<(?:[\w.-]+:)?([\w.-]+)(?![\w.:-])")
_OTHER_ROOTS = {"svg": "an SVG picture", "html": "a web page", "gexf": "GEXF", "gxl": "GXL"}
_PLAIN_CAUSES = {
    "EntityRef": "an '&' in text must be written &amp;",
    "Unescaped '<'": "a '<' in text must be written &lt;",
    "Char value": "it holds a control character, which XML does not allow",
    "Extra content": "something follows </graphml>",
}


def local_name(element: Element) -> str:
    return str(element.tag.rpartition("}")[2])


def text_of(element: Element) -> str:
    return "".join(element.itertext()) if len(element) else element.text or ""


def stream(source: Source, tags: tuple[str, ...]) -> Iterator[tuple[str, Element]]:
    """The `start` and `end` of the elements with these names, in any namespace or none."""
    text = source.text
    start = _root_start(source)
    parser: Any = etree.XMLPullParser(
        events=("start", "end"),
        tag=[f"{{*}}{tag}" for tag in tags],
        encoding="utf-8",
        load_dtd=False,
        no_network=True,
        resolve_entities=False,
        huge_tree=True,
        collect_ids=False,
        remove_comments=True,
        remove_pis=True,
    )
    is_at_end = False
    try:
        parser.feed(b"\n" * text.count("\n", 0, start))
        for at in range(start, len(text), _CHUNK):
            parser.feed(text[at : at + _CHUNK].encode(errors="replace"))
            # lxml lets an unknown entity pass, and would start afresh at the next chunk.
            for fault in parser.feed_error_log.filter_from_fatals():
                raise _malformed(fault.message, source, fault.line)
            yield from parser.read_events()
        is_at_end = True
        parser.close()
        yield from parser.read_events()
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+, column \d+$", "", error.msg or "").strip()
        if cause.startswith("Excessive depth"):
            # Where groups are what is nested, the reader names its own limit.
            yield from parser.read_events()
            cause = "elements are nested more than 2,048 deep"
        elif is_at_end and not re.search(r"graphml\s*>\s*$", text[-100:]):
            cause = "the file ends before </graphml>; is it cut off?"
        line = min(error.lineno or 1, source.line_at(len(text)))
        raise _malformed(cause, source, line) from None


def _malformed(cause: str, source: Source, line: int) -> InputError:
    cause = next((plain for sign, plain in _PLAIN_CAUSES.items() if sign in cause), cause)
    return InputError(f"not well-formed XML: {cause}", source.name, line)


def _root_start(source: Source) -> int:
    start = 0
    while part := _PROLOG_PART.match(source.text, start):
        if "<!ENTITY" in (part[1] or ""):
            cause = "the file declares XML entities, which are never expanded; write out their text"
            raise source.error(cause, source.text.index("<!ENTITY", start))
        start = part.end()
    root = _ROOT.match(source.text, start)
    if root is None:
        raise source.error("no <graphml> element follows; is the file cut off?", start)
    if root[1].lower() != "graphml":
        kind = _OTHER_ROOTS.get(root[1].lower(), f"XML that starts with <{root[1][:40]}>")
        raise source.error(f"this is {kind}, not GraphML", root.end())
    return root.start() + root[0].index("<")
