"""`tanglegram`: turn two trees so that the links between their leaves cross least."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from layerdraw.options import require_choice
from layerdraw.solvers.ordering.methods import budget_for

if TYPE_CHECKING:
    import networkx

    from layerdraw.drawing import Drawing
    from layerdraw.files import PathLike
    from layerdraw.graph import Graph
    from layerdraw.solvers.ordering.trees import Link
    from layerdraw.tasks.tanglegram.phylogeny import Phylogeny

SIDES = ("left", "right")


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Tanglegram:
    """Two trees, turned to face each other."""

    crossings: int
    lower_bound: int
    """No turning has fewer crossings."""
    _left: Phylogeny
    _right: Phylogeny
    _links: list[Link]

    def __repr__(self) -> str:
        proof = "optimal" if self.optimal else f"lower bound {self.lower_bound}"
        return f"<layerdraw.Tanglegram: {self.crossings} crossings, {proof}>"

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no turning has fewer crossings."""
        return self.crossings == self.lower_bound

    @cached_property
    def left(self) -> list[Hashable]:
        """The left tree's leaves, from top to bottom."""
        return list(map(self._left.graph.object_of, self._left.leaf_ids()))

    @cached_property
    def right(self) -> list[Hashable]:
        """The right tree's leaves, from top to bottom."""
        return list(map(self._right.graph.object_of, self._right.leaf_ids()))

    def draw(self) -> Drawing:
        """The trees facing each other, with the links that cross in colour."""
        from layerdraw.tasks.tanglegram.picture import draw_tanglegram

        drawing = draw_tanglegram(self._left, self._right, self._links)
        drawing.report.update(
            crossings=self.crossings, lower_bound=self.lower_bound, optimal=self.optimal
        )
        return drawing

    def to_dict(self) -> dict[str, Any]:
        """The same as `layerdraw tanglegram --json`, with leaves named by their ids."""
        return {
            "left": self._left.leaf_ids(),
            "right": self._right.leaf_ids(),
            "links": [[self._left.ids[a], self._right.ids[b]] for a, b in self._links],
            "crossings": self.crossings,
            "optimal": self.optimal,
            "lower_bound": self.lower_bound,
        }


def tanglegram(
    left: PathLike | Graph | networkx.Graph[Any],
    right: PathLike | Graph | networkx.Graph[Any],
    *,
    fixed: str | None = None,
    map: PathLike | Mapping[Any, Any] | Iterable[tuple[Hashable, Hashable]] | None = None,
    method: str = "auto",
    time_limit: float | None = None,
) -> Tanglegram:
    """Order the children in two trees of any degree, so that the fewest links cross.

    A tree is Newick text, a path, or a graph. Leaves of the same name are linked, unless `map`
    pairs them: as a dict, a list of pairs, or the path of a file with two columns. `fixed` may
    be `"left"` or `"right"`, to keep that tree as it is. The methods are those of `order`.

    >>> result = tanglegram("((a,b),(c,d));", "((d,a),(c,b));", fixed="left")
    >>> result.right, result.crossings, result.optimal
    (['a', 'd', 'b', 'c'], 2, True)
    """
    from layerdraw.solvers.ordering import two_sided
    from layerdraw.solvers.ordering.trees import arrange, count_crossings, keep_way_up
    from layerdraw.tasks.tanglegram.links import links_between
    from layerdraw.tasks.tanglegram.phylogeny import phylogeny_of

    if fixed is not None:
        require_choice("side to keep fixed", fixed, SIDES)
    budget = budget_for(method, time_limit, both_free=fixed is None)
    first, second = phylogeny_of(left, "left"), phylogeny_of(right, "right")
    links = links_between(first, second, map)
    trees = [first.tree, second.tree]
    if fixed is None:
        given = first.tree.leaves()
        gap, _ = two_sided.solve(trees, links, method, budget)
        keep_way_up(trees, given)
    else:
        gap, _ = arrange(trees, 1 - SIDES.index(fixed), links, method, budget)
    first.tree, second.tree = trees
    crossings = count_crossings(trees, links)
    return Tanglegram(
        crossings=crossings,
        lower_bound=int(max(0, crossings - gap)),
        _left=first,
        _right=second,
        _links=links,
    )
