"""Files that the last release wrote still open whole.

In `files/`, it converted a sample to `NAME.FORMAT` and drew it as `NAME-drawn.FORMAT`. What each
must hold is taken from `NAME.json` by Python's own parser, not by one of ours.
"""

import json
from pathlib import Path

import pytest

import layerdraw

FILES = sorted((Path(__file__).parent / "files").iterdir())


def lacking(wanted, attrs):
    """The attributes that are missing or changed. DOT holds every value as text."""

    def text(value):
        if isinstance(value, layerdraw.Html):
            value = {"html": str(value)}
        if isinstance(value, layerdraw.Escaped):
            value = value.replace("\\n", "\n")
        return str(value).lower() if isinstance(value, bool) else str(value)

    return {
        key: attrs.get(key)
        for key, value in wanted.get("attributes", {}).items()
        if key not in attrs or text(attrs[key]) != text(value)
    }


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_it_opens_whole(path):
    source = path.with_name(path.stem.removesuffix("-drawn") + ".json")
    wanted = json.loads(source.read_text(encoding="utf-8"))
    graph = layerdraw.read(path)

    assert (graph.directed, graph.name) == (wanted["directed"], wanted.get("name", ""))
    assert lacking(wanted, graph.attrs) == {}
    assert sorted(graph.nodes) == sorted(node["id"] for node in wanted["nodes"])
    for node in wanted["nodes"]:
        assert lacking(node, graph.nodes[node["id"]].attrs) == {}, node["id"]
    for edge, found in zip(wanted["edges"], graph.edges, strict=True):
        assert (found.source, found.target) == (edge["source"], edge["target"])
        assert lacking(edge, found.attrs) == {}

    groups = wanted.get("subgraphs", [])
    for group, (found, outer) in zip(groups, graph.walk_subgraphs(), strict=True):
        # DOT marks a cluster by the start of its name.
        assert found.id in (group["id"], f"cluster_{group['id']}")
        assert (found.is_cluster, sorted(found.nodes)) == (group["cluster"], sorted(group["nodes"]))
        parent = None if group["parent"] is None else groups[group["parent"]]["id"]
        assert (outer and outer.id) == parent
        assert lacking(group, found.attrs) == {}
