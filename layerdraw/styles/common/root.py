"""`--root`: the node that a graph hangs from."""

from __future__ import annotations

from layerdraw.errors import InputError
from layerdraw.styles.common.scene import Scene


def find_root(scene: Scene) -> int | None:
    """The node that the option names, by the caller's own object or else by its id."""
    root = scene.options.root
    if root is None:
        return None
    id = next((id for id, node in scene.graph.objects.items() if node == root), str(root))
    if id not in scene.index:
        from difflib import get_close_matches

        hint = "".join(f"; did you mean {near!r}?" for near in get_close_matches(id, scene.ids, 1))
        raise InputError(f"the root {id!r} is not a node of the graph{hint}")
    return scene.index[id]
