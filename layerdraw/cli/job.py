"""One drawing from one file, alone or as part of a batch."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, fields

from layerdraw.cli.like import earlier_drawing
from layerdraw.cli.output import counted, describe_drawing, write_drawing
from layerdraw.errors import InputError, NotDrawable
from layerdraw.options import LayoutOptions
from layerdraw.pipeline import layout
from layerdraw.reading import read


@dataclass(frozen=True, slots=True)
class Job:
    """Everything that `draw` was told, but for the names of the files."""

    options: LayoutOptions
    from_: str | None
    to: str
    graph: str | None
    theme: str | None
    image_dirs: Sequence[str]
    max_crossings: int | None

    def run(
        self, input: str, output: str | None, searching: AbstractContextManager[None]
    ) -> tuple[str, str | None]:
        """Draw and write. Returns the summary, and a complaint if there are too many crossings."""
        graph = read(input, self.from_, graph=self.graph, image_dirs=self.image_dirs)
        name = "<stdin>" if input == "-" else input
        options = {field.name: getattr(self.options, field.name) for field in fields(self.options)}
        options["like"] = earlier_drawing(self.options.like, output, self.to)
        try:
            with searching:
                drawing = layout(graph, **options)
            write_drawing(drawing, output, self.to, self.theme)
        except NotDrawable as error:
            raise NotDrawable(f"{name}: {error}") from None
        except InputError as error:
            raise InputError(error.cause, error.file or name, error.line) from None
        complaint = None
        if self.max_crossings is not None and drawing.report["crossings"] > self.max_crossings:
            found = counted(drawing.report["crossings"], "crossing")
            complaint = f"{name}: {found}, more than --max-crossings {self.max_crossings}"
        return describe_drawing(drawing), complaint
