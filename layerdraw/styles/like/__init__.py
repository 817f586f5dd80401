"""`like`: draw a graph as an earlier drawing was, in any style."""

from __future__ import annotations

import copy
import math
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.geometry import Point
from layerdraw.styles.auto import CROSSING_FREE, only_for_hierarchy
from layerdraw.styles.common.finish import MARGIN, shift
from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.common.previous import Previous
from layerdraw.styles.common.scene import Scene
from layerdraw.styles.like.recovery import recover

Attempt = tuple[Drawing, list[warnings.WarningMessage]]

_MOST_ROUNDS = 8
"""A drawing that follows an edit is nearly always reproduced by the second round."""
_WIDEST_MARGIN = 72
"""An inch of empty page is less disturbing than a diff in which every node has moved."""
_FAR_MORE, _FEW = 1.5, 2
"""A fresh layout is worth a mention beyond this many times its crossings, and this few more."""
_FAR_LARGER = 2
"""Or beyond this many times its area: the room of what was removed is not closed up."""


def draw_like(
    scene: Scene,
    previous: Previous,
    draw_afresh: Callable[[Scene], Drawing],
    complete: Callable[[Scene, Drawing], Drawing],
) -> Drawing:
    """The finished drawing that keeps most of the previous one. Given itself, it comes out again.

    The fresh layout is the answer where the previous drawing is that. Otherwise each result is
    followed in turn until it repeats. Only the warnings of the drawing returned are given.
    """
    if previous.centres.keys().isdisjoint(scene.ids):
        if scene.ids:
            warn("the drawing given to --like has no node in common with the graph; drawn afresh")
        return draw_afresh(scene)
    fresh = _attempt(partial(draw_afresh, scene))
    if fresh[0].style not in ("hierarchy", *CROSSING_FREE):
        warn(f"the style {fresh[0].style} ignores --like")
        return _accept(fresh)
    first, afresh = recover(previous, scene), recover(Previous.of(fresh[0]), scene)
    precedent, result = _settle(scene, first, (afresh, fresh), complete)
    drawing, caught = result
    if result is not fresh:
        _compare(drawing, fresh[0])
    is_still = first.centres == precedent.centres
    if is_still and previous.layers and previous.direction == scene.direction:
        _keep_origin(scene, drawing, previous)
    # What a crossing-free style leaves out is said only as it is chosen.
    return _accept((drawing, fresh[1] if drawing.style in CROSSING_FREE else caught))


def _settle(
    scene: Scene,
    precedent: Precedent,
    fresh: tuple[Precedent, Attempt],
    complete: Callable[[Scene, Drawing], Drawing],
) -> tuple[Precedent, Attempt]:
    """Follow each result in turn until one repeats. Of a cycle, always the same one is taken."""
    followed: list[Precedent] = []
    results: list[tuple[Precedent, Attempt]] = []
    for _ in range(_MOST_ROUNDS):
        if precedent.shows(fresh[0]):
            return fresh
        following = copy.copy(scene)
        following.precedent = precedent
        followed.append(precedent)
        attempt = _attempt(partial(_follow, following, fresh[1][0], fresh[0], complete))
        precedent = recover(Previous.of(attempt[0]), scene)
        results.append((precedent, attempt))
        for start, earlier in reversed(list(enumerate(followed))):
            if precedent.matches(earlier):
                return min(results[start:], key=lambda result: _rank(result[1][0]))
    return results[-1]


def _rank(drawing: Drawing) -> tuple[int, list[list[Point]]]:
    return drawing.report["crossings"], [route.curve for route in drawing.edges]


def _follow(
    scene: Scene,
    fresh: Drawing,
    afresh: Precedent,
    complete: Callable[[Scene, Drawing], Drawing],
) -> Drawing:
    if fresh.style in CROSSING_FREE:
        from layerdraw.styles.like.crossing_free import Follower

        return Follower(scene, fresh, afresh, complete).draw()
    if _was_one_bend(scene):
        from layerdraw.styles.like.crossing_free import Follower

        as_one_bend = replace(fresh, style="one-bend", report={"layers": 0}, notes=[])
        if kept := Follower(scene, as_one_bend, afresh, complete).keep():
            return kept
    from layerdraw.styles.hierarchy import lay_out

    return complete(scene, lay_out(scene))


def _was_one_bend(scene: Scene) -> bool:
    """Whether `auto` may keep a one-bend drawing, which its search need not find a second time."""
    precedent = scene.precedent
    if not precedent or scene.options.style != "auto" or scene.graph.directed:
        return False
    layers = precedent.layers
    is_flat = len(precedent.levels) <= 2 and any(
        layers[a] == layers[b] for a, b in precedent.tracks
    )
    return is_flat and not only_for_hierarchy(scene)


def _attempt(draw: Callable[[], Drawing]) -> Attempt:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return draw(), caught


def _accept(attempt: Attempt) -> Drawing:
    drawing, caught = attempt
    for warning in caught:
        warnings.warn(warning.message, stacklevel=1)
    return drawing


def _keep_origin(scene: Scene, drawing: Drawing, previous: Previous) -> None:
    """Leave the nodes at their coordinates when only an outer edge or label reaches differently."""
    id = scene.ids[0]
    node, (x, y) = drawing.nodes[id], previous.centres[id]
    dx, dy = round(x - node.x, 2), round(y - node.y, 2)
    extent = drawing.height if scene.sideways else drawing.width
    most = min(_WIDEST_MARGIN - MARGIN, (scene.options.max_width or math.inf) - extent)
    if (dx or dy) and all(-MARGIN < each <= most for each in (dx, dy)):
        shift(drawing, dx, dy)
        drawing.width, drawing.height = round(drawing.width + dx, 2), round(drawing.height + dy, 2)


def _compare(drawing: Drawing, fresh: Drawing) -> None:
    kept, fewest = drawing.report["crossings"], fresh.report["crossings"]
    note = "arranged like the previous drawing"
    if kept > _FAR_MORE * fewest + _FEW:
        note += f", but a fresh layout has far fewer crossings ({fewest:,})"
    elif drawing.width * drawing.height > _FAR_LARGER * fresh.width * fresh.height:
        note += ", but a fresh layout is far smaller"
    drawing.notes.append(note)
