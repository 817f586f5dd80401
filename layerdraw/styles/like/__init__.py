"""`like`: draw a graph as an earlier drawing was, in any style."""

from __future__ import annotations

import copy
import warnings
from collections.abc import Callable
from functools import partial
from statistics import median_low

from layerdraw.drawing import Drawing
from layerdraw.errors import warn
from layerdraw.styles.auto import CROSSING_FREE
from layerdraw.styles.common.precedent import Precedent
from layerdraw.styles.common.previous import Previous
from layerdraw.styles.common.scene import Scene

Attempt = tuple[Drawing, list[warnings.WarningMessage]]

_MOST_ROUNDS = 8
"""A drawing that follows an edit is nearly always reproduced by the second round."""
_FAR_MORE, _FEW = 1.5, 2
"""A fresh layout is worth a mention beyond this many times its crossings, and this few more."""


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
    pitch = scene.layer_gap + median_low(shape.height for shape in scene.shapes)
    as_layers = partial(
        Precedent.of, direction=scene.direction, directed=scene.graph.directed, pitch=pitch
    )
    afresh, precedent = as_layers(Previous.of(fresh[0])), as_layers(previous)
    for _ in range(_MOST_ROUNDS):
        if precedent.shows(afresh):
            return _accept(fresh)
        following = copy.copy(scene)
        following.precedent = precedent
        result = _attempt(partial(_follow, following, fresh[0], afresh, complete))
        precedent, followed = as_layers(Previous.of(result[0])), precedent
        if precedent.matches(followed):
            break
    _compare(result[0], fresh[0])
    # What a crossing-free style leaves out is said only as it is chosen.
    return _accept((result[0], fresh[1]) if result[0].style in CROSSING_FREE else result)


def _follow(
    scene: Scene,
    fresh: Drawing,
    afresh: Precedent,
    complete: Callable[[Scene, Drawing], Drawing],
) -> Drawing:
    if fresh.style in CROSSING_FREE:
        from layerdraw.styles.like.crossing_free import Follower

        return Follower(scene, fresh, afresh, complete).draw()
    from layerdraw.styles.hierarchy import lay_out

    return complete(scene, lay_out(scene))


def _attempt(draw: Callable[[], Drawing]) -> Attempt:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return draw(), caught


def _accept(attempt: Attempt) -> Drawing:
    drawing, caught = attempt
    for warning in caught:
        warnings.warn(warning.message, stacklevel=1)
    return drawing


def _compare(drawing: Drawing, fresh: Drawing) -> None:
    kept, fewest = drawing.report["crossings"], fresh.report["crossings"]
    note = "arranged like the previous drawing"
    if kept > _FAR_MORE * fewest + _FEW:
        note += f", but a fresh layout has far fewer crossings ({fewest:,})"
    if note not in drawing.notes:
        drawing.notes.append(note)
