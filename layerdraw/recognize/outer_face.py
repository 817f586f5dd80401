"""Choose the outer face of a biconnected planar graph so that every node is within two levels.

The graph is split at its separation pairs. A branch of that tree is light if it is outerplanar
without its two poles, so that the outer face need not enter it. Light branches are folded into
their joints, leaves first, keeping only what they ask of their surroundings. The outer face must
pass through every joint that is left, which leaves each part a choice of its own.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from layerdraw.recognize.planarity import Pair, dart_ends, dart_faces, dart_turns, renumbered
from layerdraw.recognize.triconnected import split

_POLES = 3
"""More than both faces: only an outer pole will do."""


@dataclass(frozen=True, slots=True)
class TooDeep:
    """In every embedding one of these nodes, or a part attached there, is on the third level."""

    nodes: list[int]


@dataclass(frozen=True, slots=True)
class _Need:
    """What a light branch needs to lie within the second level. Two outer poles always do."""

    sides: int
    """How many of the two faces beside it must touch an outer node; `_POLES` if that is too few."""
    enough: tuple[int, ...]
    """The poles that do alone, when they are outer nodes."""


def outer_nodes(count: int, edges: Sequence[Pair], required: set[int]) -> set[int] | TooDeep:
    """Nodes that can share a face, include the required ones, and leave an outerplanar rest."""
    pieces = split(count, edges)
    joints, parts = pieces.joints, pieces.parts
    parts_at: list[list[int]] = [[] for _ in joints]
    for part, members in enumerate(parts):
        for joint in members:
            parts_at[joint].append(part)
    unfolded = [len(found) for found in parts_at]
    needs = {j: _Need(0, joints[j]) for j in range(len(edges)) if unfolded[j] == 1}
    branches: dict[int, list[_Need]] = {}
    open_joints = [sum(joint not in needs for joint in members) for members in parts]
    folded = [False] * len(parts)

    leaves = [part for part, number in enumerate(open_joints) if number == 1]
    for part in leaves:
        if open_joints[part] != 1:
            continue
        (joint,) = (joint for joint in parts[part] if joint not in needs)
        inner = [(joints[other], needs[other]) for other in parts[part] if other != joint]
        need = _fold(joints[joint], inner, required)
        if need is None:
            continue
        folded[part] = True
        branches.setdefault(joint, []).append(need)
        unfolded[joint] -= 1
        if unfolded[joint] == 1:
            needs[joint] = _side_by_side(joints[joint], branches.pop(joint), joint < len(edges))
            (last,) = (other for other in parts_at[joint] if not folded[other])
            open_joints[last] -= 1
            if open_joints[last] == 1:
                leaves.append(last)

    for joint, number in enumerate(unfolded):
        if number > 2:
            return TooDeep(list(joints[joint]))
    outer: set[int] = set()
    for members, is_folded in zip(parts, folded, strict=True):
        if not is_folded and len(members) == 3:
            outer.update(node for joint in members for node in joints[joint])
        elif not is_folded:
            face = _Rigid([(joints[j], needs.get(j)) for j in members]).outer_face(required)
            if isinstance(face, TooDeep):
                return face
            outer.update(face)
    return outer


def _side_by_side(poles: Pair, branches: list[_Need], is_edge: bool) -> _Need:
    sides = sum(branch.sides for branch in branches)
    # The edge itself would hide one side of a branch that needs both.
    hidden = is_edge and branches[0].sides == 2
    enough = tuple(pole for pole in poles if all(pole in branch.enough for branch in branches))
    return _Need(_POLES if hidden else min(sides, _POLES), enough)


def _fold(poles: Pair, inner: list[tuple[Pair, _Need]], required: set[int]) -> _Need | None:
    """What a part needs, given the needs of all its joints but one; None unless it is light."""
    if any(node in required and node not in poles for ends, _ in inner for node in ends):
        return None
    if len(inner) > 2:
        return _Rigid([(poles, None), *inner]).need_at_first_edge()
    u, v = poles
    (_, at_u), (_, at_v) = inner if u in inner[0][0] else inner[::-1]
    if u not in at_u.enough or v not in at_v.enough:
        return None
    enough = (u,) * (at_v.sides < _POLES) + (v,) * (at_u.sides < _POLES)
    return _Need(max(1, at_u.sides, at_v.sides), enough)


class _Rigid:
    """A triconnected part in its one embedding. Edges with no need must lie on the outer face."""

    def __init__(self, edges: list[tuple[Pair, _Need | None]]) -> None:
        self.edges = edges
        nodes, pairs = renumbered(ends for ends, _ in edges)
        ends = dart_ends(pairs)
        turns = dart_turns(len(nodes), ends)
        assert turns is not None
        self.face_of = [0] * len(ends)
        self.faces_at: dict[int, list[int]] = {node: [] for node in nodes}
        self.corners: list[list[int]] = []
        for face, darts in enumerate(dart_faces(turns)):
            self.corners.append([nodes[ends[dart]] for dart in darts])
            for dart, node in zip(darts, self.corners[face], strict=True):
                self.face_of[dart] = face
                self.faces_at[node].append(face)

    def need_at_first_edge(self) -> _Need | None:
        poles = self.edges[0][0]
        if self._fault((), set(self._beside(0))) is None:
            return _Need(2, poles)
        if self._fault(poles, self._faces_at(poles)) is not None:
            return None
        alone = (p for p in poles if self._fault((p,), self._faces_at((p,))) is None)
        return _Need(_POLES, tuple(alone))

    def outer_face(self, required: set[int]) -> list[int] | TooDeep:
        """Try a face; if something lies too deep, keep only the faces that would reach it.

        Each round is linear, and on planar graphs their number is bounded by a constant (the
        semi-ladder algorithm of Fabiański, Pilipczuk, Siebertz and Toruńczyk, 2019).
        """
        demands = [([node], faces) for node, faces in self.faces_at.items() if node in required]
        demands += [
            (list(ends), self._beside(edge))
            for edge, (ends, need) in enumerate(self.edges)
            if need is None
        ]
        choices = set(range(len(self.corners)))
        blamed: list[int] = []
        while choices:
            if demands:
                nodes, faces = demands.pop()
            else:
                outer = self.corners[max(choices, key=lambda f: (len(self.corners[f]), f))]
                fault = self._fault(set(outer), self._faces_at(outer))
                if fault is None:
                    return outer
                nodes, faces = fault[0], list(self._remedies(*fault))
            if len(kept := choices.intersection(faces)) < len(choices):
                choices = kept
                blamed += nodes
        return TooDeep(list(dict.fromkeys(blamed)))

    def _fault(self, outer: Collection[int], touched: set[int]) -> tuple[list[int], int] | None:
        """A node (with -1), or the ends of an edge (with its number), that lies too deep."""
        for node, faces in self.faces_at.items():
            if touched.isdisjoint(faces):
                return [node], -1
        for edge, ((u, v), need) in enumerate(self.edges):
            if need is None or need.sides <= sum(face in touched for face in self._beside(edge)):
                continue
            if not ((u in outer and v in outer) or any(pole in outer for pole in need.enough)):
                return [u, v], edge
        return None

    def _remedies(self, nodes: list[int], edge: int) -> set[int]:
        """The outer faces under which this node or edge would not lie too deep."""
        if edge < 0:
            return self._touching(self.faces_at[nodes[0]])
        need, beside = self.edges[edge][1], self._beside(edge)
        assert need is not None
        if need.sides == 1:
            return self._touching(beside)
        if need.sides == 2:
            return self._touching(beside[:1]) & self._touching(beside[1:])
        return self._faces_at(need.enough).union(beside)

    def _beside(self, edge: int) -> list[int]:
        return self.face_of[2 * edge : 2 * edge + 2]

    def _faces_at(self, nodes: Iterable[int]) -> set[int]:
        return {face for node in nodes for face in self.faces_at[node]}

    def _touching(self, faces: list[int]) -> set[int]:
        return self._faces_at({node for face in faces for node in self.corners[face]})
