"""x coordinates: short edges, upright columns and long runs, and centred parents."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from itertools import pairwise

from layerdraw.kernels.hierarchy.centring import Centring
from layerdraw.kernels.hierarchy.least_slant import LeastSlant
from layerdraw.kernels.hierarchy.part_rows import PartRows
from layerdraw.styles.hierarchy.model import ORDINARY_WEIGHT
from layerdraw.styles.hierarchy.parts import PART_GAP, Part
from layerdraw.styles.hierarchy.placement.columns import column_factors
from layerdraw.styles.hierarchy.placement.titles import Titles
from layerdraw.styles.hierarchy.ports import FIRST_LANE
from layerdraw.styles.hierarchy.rows.room import Room, Spacing

_SWEEPING = (10, 3, 2, 120, 3 * ORDINARY_WEIGHT)
_SQUARE = (16, 4, 2, 0, 0)
"""What a segment's slant costs by how many of its ends are nodes, and then the run in points past
which it costs extra, and that extra. For an orthogonal edge, any slant is two bends."""
_CENTRING, _TREE_CENTRING = 3 * ORDINARY_WEIGHT, 10 * ORDINARY_WEIGHT
"""The price of being off centre: a little over one short edge, and in a tree over a chain."""
_CENTRING_ROUNDS = 8
"""Each round halves what is left, at least; a tidy tree needs two or three."""
_SNUG = 7 * ORDINARY_WEIGHT
"""A cluster's width costs about as much as three edges."""
_WIDTH_PRICE = ORDINARY_WEIGHT
"""Of a part's whole width: enough to settle ties."""
_FAINT_SHARE = 5
"""A long invisible edge pulls this much less than one that shows."""
TIGHTEST_GAPS = (4.0, 8.0)
"""Under a width limit, the least gaps between two dummy nodes, and between one and a node."""
_MOST_ITEMS = {"fast": 2_000, "normal": 8_000, "best": 25_000}
"""For the simplex, whose time grows faster than the items; larger parts get springs."""
_CLUSTERED_PATIENCE = 3
"""Springs do poorly with the sides of clusters, so those are worth this much more waiting."""
_WORK_PER_ITEM = 60_000
"""Several times what the simplex needs, so that only a stalled one gives up."""
_SPRING_VISITS = {"fast": 600_000, "normal": 4_000_000, "best": 20_000_000}
_LEAST_SWEEPS, _MOST_SWEEPS = 8, 200
"""Springs visit about so many items, in no fewer sweeps than find the rough shape."""
_GIVES = (100_000, 300, 60, 12)
"""In points. True springs find the overall shape, and slack ones then stand edges upright."""
_ANCHOR_SNAP = 0.5
"""A node that ends this near its anchor has only been rounded."""

_PricedSpan = tuple[Spacing, int]
"""A least distance, and the price of each step by which it is exceeded."""


def place_along_rows(room: Room, parts: list[Part], titles: Titles, shape: str) -> array[float]:
    """The x of every item, with every gap kept. Chooses the titles' slots on the way.

    Each part is placed alone, and then right of those before it. With anchors there is one part,
    and its nodes stay on them unless a gap forbids it.
    """
    model = room.layered.model
    square = shape == "ortho"
    gaps = room.gaps
    if model.anchors and shape == "line":
        # Straight lines ran where they liked in the old drawing, so they must push no node aside.
        gaps = (0, gaps[2] / 2, gaps[2])
    rows = _tables(room, parts, gaps, square)
    spans: dict[int, list[_PricedSpan]] = {}
    for span, pull in _spans(room):
        spans.setdefault(rows.part[span[0]], []).append((span, pull))
    placer = _PartPlacer(rows, room, titles, square)
    for p, part in enumerate(parts):
        rows.select(p)
        own = spans.get(p, [])
        if (rows.spots > 1 or model.anchors) and not placer.by_simplex(part, own):
            placer.by_springs(part, own)
        if not model.anchors:
            is_plain = not part.edges and not any(each.clusters for each in parts[p : p + 2])
            rows.put_aside(room.gaps[2] if is_plain else max(PART_GAP * room.gaps[2], room.gaps[1]))
    x = array("d", bytes(rows.x))
    for node, (old, _) in model.anchors.items():
        if abs(x[node] - old) < _ANCHOR_SNAP:
            x[node] = old
    if model.stretch[0] != 1:
        x = array("d", [model.stretch[0] * each for each in x])
    return x


def _tables(room: Room, parts: list[Part], gaps: Sequence[float], square: bool) -> PartRows:
    layered = room.layered
    model = layered.model
    rows = PartRows(layered.graph, array("d", room.left), array("d", room.right))
    part_of, is_solid, is_anchored, anchor = rows.part, rows.is_solid, rows.is_anchored, rows.anchor
    for p, part in enumerate(parts[1:], 1):
        for node in part.nodes:
            part_of[node] = p
        for c in part.clusters:
            for item in layered.borders[c].left + layered.borders[c].right:
                part_of[item] = p
    for node in model.junctions:
        is_solid[node] = 0
    for node, (x, _) in model.anchors.items():
        is_anchored[node], anchor[node] = 1, x
    if layered.border_of:
        _add_borders(rows, room)
    _add_edges(rows, room, square)
    rows.sort(len(parts), array("d", gaps), array("d", [*map(min, gaps, TIGHTEST_GAPS), gaps[2]]))
    return rows


def _add_borders(rows: PartRows, room: Room) -> None:
    layered, own_gap, same_x = room.layered, rows.own_gap, rows.same_x
    for borders in layered.borders[1:]:
        for side in borders.left, borders.right:
            for item in side[1:]:
                same_x[item] = side[0]
    is_border = layered.border_of
    beside = [
        [a, b] for row in layered.rows for a, b in pairwise(row) if a in is_border or b in is_border
    ]
    for a, b, distance in room.spacings(beside):
        own_gap[b] = distance - room.right[a] - room.left[b]


def _add_edges(rows: PartRows, room: Room, square: bool) -> None:
    layered = room.layered
    model, layer = layered.model, layered.layer
    is_short = [abs(layer[a] - layer[b]) == 1 for a, b in model.ends]
    weight = list(model.weight)
    for e in model.faint:
        weight[e] //= 1 if is_short[e] else _FAINT_SHARE
    is_column = [each > 2 * ORDINARY_WEIGHT for each in weight]
    for e, factor in column_factors(layered, square).items():
        weight[e], is_column[e] = max(weight[e], ORDINARY_WEIGHT * factor), True
    for e, ends in enumerate(model.ends if model.junctions else ()):
        is_short[e] &= model.junctions.isdisjoint(ends)
    rows.weight, rows.is_short, rows.is_column = (
        array("i", table) for table in (weight, is_short, is_column)
    )
    port = rows.port
    for e in filter(layered.is_chain, model.ports):
        for lower, node in enumerate(layered.upper_and_lower(e)):
            most = model.scene.shapes[node].width / 2 + FIRST_LANE
            port[2 * e + lower] = max(-most, min(most, layered.port_offset(e, node, 1 - 2 * lower)))


def _spans(room: Room) -> list[_PricedSpan]:
    """The least widths of clusters and of flat edges, each with the price of being wider."""
    model = room.layered.model
    pulls = [_SNUG] * (len(model.clusters) - 1)
    flat_pull = {(flat.left, flat.right): 1 + 2 * model.weight[flat.edge] for flat in room.flats}
    spans = room.spans()
    pulls += (flat_pull.get(span[:2], 0) for span in spans[len(pulls) :])
    found = list(zip(spans, pulls, strict=True))
    if len(model.clusters) > 1:
        # Nothing else says where a member with no edge goes, so it keeps to the left.
        attached = {node for ends in model.ends for node in ends}
        found += (
            ((borders.left[0], node, 0), 1)
            for cluster, borders in zip(model.clusters[1:], room.layered.borders[1:], strict=True)
            for node in cluster.nodes
            if node not in attached
        )
    return found


class _PartPlacer:
    """The two solvers, for the part that is selected in `rows`."""

    def __init__(self, rows: PartRows, room: Room, titles: Titles, square: bool) -> None:
        model = room.layered.model
        self.rows, self.borders, self.titles = rows, room.layered.borders, titles
        self.stiffness = array("i", _SQUARE if square else _SWEEPING)
        self.effort = model.scene.options.effort
        self.width_limit = -1 if model.width_limit is None else model.width_limit

    def by_simplex(self, part: Part, spans: list[_PricedSpan]) -> bool:
        """False if the part is too large, or takes too much work."""
        rows = self.rows
        if rows.spots > _MOST_ITEMS[self.effort] * (_CLUSTERED_PATIENCE if spans else 1):
            return False
        slant = LeastSlant(rows, self.stiffness, len(spans))
        for span, pull in spans:
            slant.require(*span, pull)
        # Centring takes at most two arcs for each end of an edge, and a title one.
        slant.start(self.width_limit, _WIDTH_PRICE, 4 * len(part.edges) + len(part.clusters))
        work = _WORK_PER_ITEM * rows.spots
        if not slant.solve(work):
            return False
        # From here on, a solve that runs out of work leaves the last solution.
        centring = Centring(slant, ORDINARY_WEIGHT // 2, _CENTRING, _TREE_CENTRING)
        for _ in range(_CENTRING_ROUNDS):
            if not (centring.aim() and slant.solve(2 * work)):
                break
        if slots := self.titles.choose(part.clusters, rows.x):
            for slot in slots:
                slant.require_later(slot.left, slot.right, slot.from_left + slot.from_right)
            slant.solve(3 * work)
        return True

    def by_springs(self, part: Part, spans: list[_PricedSpan]) -> None:
        from layerdraw.kernels.hierarchy.springs import Springs
        from layerdraw.styles.hierarchy.placement.sides import enforce_sides

        rows = self.rows
        springs = Springs(rows, self.stiffness, self.width_limit)
        sweeps = max(_LEAST_SWEEPS, min(_MOST_SWEEPS, _SPRING_VISITS[self.effort] // rows.spots))
        for i, give in enumerate(_GIVES):
            springs.relax(sweeps // (1 + i), give)
        if spans:
            borders = [self.borders[c] for c in part.clusters]
            slots = self.titles.choose(part.clusters, rows.x)
            enforce_sides(
                rows,
                (side for each in borders for side in (each.left, each.right)),
                [span for span, _ in spans] + [(a, b, left + right) for a, b, left, right in slots],
            )
