import codecs
import errno
import gzip
import io
import os
import warnings

import pytest

from layerdraw import Graph, InputError, LayerdrawWarning, files, read
from tests.support.formats import FORMATS, parse, snapshot, write

TEXTS = {
    "dot": '// note\n\ndigraph {\n"{}" -> b\n}\n',
    "gml": '# note\n\ngraph [\nnode [ id "{}" ]\n]\n',
    "graphml": '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<graphml><graph>\n<node id="{}"/></graph></graphml>',
    "json": '\n{"nodes": [\n{"id": "{}"}]}',
}
SAVED = {
    "utf-8": lambda text: text.encode(),
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "old Mac": lambda text: text.replace("\n", "\r").encode(),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
}


@pytest.mark.parametrize("format", FORMATS)
def test_unicode_however_it_was_saved(format):
    for how, save in SAVED.items():
        assert "é字🙂" in parse(save(TEXTS[format].replace("{}", "é字🙂"))).nodes, how


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("encoding", "name"), [("latin-1", "façade"), ("cp1252", "“5 €”")])
def test_a_guessed_code_page_gets_a_warning(format, encoding, name):
    with pytest.warns(LayerdrawWarning, match="in:.: not UTF-8"):
        assert name in parse(TEXTS[format].replace("{}", name).encode(encoding)).nodes


def test_a_declared_code_page_gets_none():
    text = TEXTS["graphml"].replace("UTF-8", "windows-1251").replace("{}", "узел")
    with warnings.catch_warnings(action="error"):
        assert "узел" in parse(text.encode("cp1251")).nodes


def test_one_stray_byte_leaves_the_rest_as_utf8():
    with pytest.warns(LayerdrawWarning):
        assert list(parse("graph { 字 é ".encode() + b"\xe7a }").nodes) == ["字", "é", "ça"]


@pytest.mark.parametrize("format", FORMATS)
def test_the_suffix_does_not_matter(format, tmp_path):
    graph = Graph()
    graph.add_edge("a", "b")
    for name in ("g", "g.txt", "g.DOT", "g.gml", "g.GraphML"):
        (tmp_path / name).write_bytes(write(graph, format))
        assert snapshot(read(tmp_path / name)) == snapshot(graph)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (codecs.BOM_UTF8 + b" \r\n", "empty"),
        (b"// nothing\n", "only comments"),
        (b"Dear all,\nit works.\n", "not GraphML, DOT, GML, JSON, .*: it starts with 'Dear all,'"),
        (b"\x89PNG\r\n", "a PNG image"),
        (b"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\xff", "not a text file"),
        (gzip.compress(b"graph { a }", mtime=0)[:-6], "gzip data is cut off"),
        ("graph { a }".encode("utf-16")[:-1], "cut off"),
    ],
)
def test_what_is_no_graph(data, cause):
    with pytest.raises(InputError, match=f"^in:.*{cause}"):
        parse(data)


@pytest.mark.parametrize(
    "text",
    [
        "graph one { a } graph two { b }",
        'graph [ name "one" node [ id "a" ] ] graph [ name "two" node [ id "b" ] ]',
        '<graphml><graph><node id="a"/></graph><graph id="two"><node id="b"/></graph></graphml>',
    ],
)
def test_several_graphs_in_a_file(text, tmp_path):
    path = tmp_path / "in"
    path.write_text(text)
    with pytest.warns(LayerdrawWarning, match="holds 2 graphs"):
        assert list(read(path).nodes) == ["a"]
    assert list(read(path, graph="two").nodes) == list(read(path, graph=2).nodes) == ["b"]
    with pytest.raises(InputError, match="no graph 3"):
        read(path, graph=3)


def test_an_open_file():
    assert list(read(io.StringIO("graph { é }")).nodes) == ["é"]
    assert list(read(io.BytesIO(gzip.compress(b"graph { a }"))).nodes) == ["a"]
    with pytest.raises(InputError, match="a path or an open file, not Graph"):
        read(Graph())


def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "out.svg"
    path.write_text("old")
    monkeypatch.setattr(os, "replace", full)
    with pytest.raises(InputError, match="no space left"):
        files.write_whole(path, b"new")
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("out.svg", "old")]


@pytest.mark.skipif(os.name == "nt", reason="needs links and modes")
def test_writing_keeps_a_link_and_the_mode(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link.dot.gz"
    real.touch(0o600)
    link.symlink_to(real)
    files.write_whole(link, b"new")
    assert gzip.decompress(real.read_bytes()) == b"new"
    assert (link.is_symlink(), real.stat().st_mode & 0o777) == (True, 0o600)


@pytest.mark.parametrize("format", FORMATS)
def test_a_markdown_fence_is_passed_over(format):
    graph = parse("digraph { a -> b }")
    fenced = f"```{format}\n".encode() + write(graph, format) + b"```\n"
    assert snapshot(parse(fenced)) == snapshot(graph)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('```json\n{"nodes": ["a",]}\n```', "in:2: .* no comma may follow the last item"),
        ('// a graph\n{"nodes": []}', "in:1: .* cannot hold comments"),
    ],
)
def test_json_as_people_type_it_is_told_its_fault(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)
