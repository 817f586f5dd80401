"""JSON with one line for each node and edge, which suits both people and diff."""

from __future__ import annotations

import json

from layerdraw.drawing import Drawing
from layerdraw.graph import Graph
from layerdraw.options import WriteOptions
from layerdraw.reading import collector_paused
from layerdraw_formats.json.document import Record, drawing_to_dict, graph_to_dict


def write_graph(graph: Graph) -> bytes:
    with collector_paused():
        return _serialise(graph_to_dict(graph))


def write_drawing(drawing: Drawing, options: WriteOptions) -> bytes:
    with collector_paused():
        return _serialise(drawing_to_dict(drawing))


def _serialise(document: Record) -> bytes:
    encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
    members = []
    for key, value in document.items():
        if isinstance(value, list) and value:
            members.append(f'  "{key}": [\n    ' + ",\n    ".join(map(encode, value)) + "\n  ]")
        else:
            members.append(f'  "{key}": {encode(value)}')
    return ("{\n" + ",\n".join(members) + "\n}\n").encode(errors="backslashreplace")
