"""Draw the packages from their own imports, for the manual: python tools/package_picture.py"""

from pathlib import Path

import grimp

import layerdraw

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "packages.svg"
BESIDE_THE_ENGINE = ("layerdraw_formats", "layerdraw_plugins")


def package_of(module):
    """What stands directly under `layerdraw`, or one of the packages beside it."""
    top, *rest = module.split(".")
    return top if top in BESIDE_THE_ENGINE else "".join(rest[:1])


def packages():
    """Lazy and type-only imports count, but not `layerdraw/__init__.py`, which names the API."""
    imports = grimp.build_graph("layerdraw", *BESIDE_THE_ENGINE, cache_dir=None)
    pairs = {
        (package_of(module), package_of(imported))
        for module in imports.modules
        for imported in imports.find_modules_directly_imported_by(module)
    }
    graph = layerdraw.Graph(name="packages", attrs={"ranksep": 0.3})
    for name in sorted({name for pair in pairs for name in pair} - {""}):
        module = name if name in BESIDE_THE_ENGINE else f"layerdraw.{name}"
        label = f"{name}/" if imports.find_children(module) else f"{name}.py"
        graph.add_node(name, label=label, shape="box", style="rounded", height=0.35)
    for importer, imported in sorted(pairs):
        if importer and imported and importer != imported:
            graph.add_edge(importer, imported)
    return graph


def draw():
    layerdraw.layout(packages(), reduce=True).save(PICTURE)


if __name__ == "__main__":
    draw()
