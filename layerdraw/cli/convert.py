"""`layerdraw convert`."""

from typing import Annotated

from typer import Argument

from layerdraw import registry
from layerdraw.cli.console import running
from layerdraw.cli.output import describe_graph, output_format, write_graph
from layerdraw.cli.parameters import From, Input, Limit, Quiet, To, WhichGraph
from layerdraw.reading import read


def command(
    input: Input,
    output: Annotated[
        str,
        Argument(
            metavar="OUTPUT", help="A .graphml, .dot, .gml or .json file; - is standard output."
        ),
    ],
    from_: From = None,
    to: To = None,
    graph: WhichGraph = None,
    limit: Limit = None,
    quiet: Quiet = False,
) -> None:
    """Change a graph's format, with no layout.

    Labels, attributes, groups, loops and repeated edges are kept. Whatever the new format cannot
    hold gets a warning.
    """
    with running(quiet, limit) as console:
        format = output_format(output, to, "dot")
        registry.graph_writer(format)
        found = read(input, from_, graph=graph)
        write_graph(found, output, format)
        console.summary(f"{format}: {describe_graph(found)}")
