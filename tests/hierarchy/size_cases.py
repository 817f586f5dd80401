from pathlib import Path

import layerdraw


def case(name, **options):
    path = Path(__file__).parents[1] / "cases" / "size" / f"{name}.dot"
    return layerdraw.layout(layerdraw.read(path), **options)
