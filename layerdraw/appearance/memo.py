"""Parse each distinct combination of attributes once, however many elements share it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Concatenate, ParamSpec, TypeVar, cast

from layerdraw.graph import Attrs

Rest = ParamSpec("Rest")
Result = TypeVar("Result")
Reader = Callable[Concatenate[Attrs, Rest], Result]


def reads(names: str) -> Callable[[Reader[Rest, Result]], Reader[Rest, Result]]:
    """Cache a function of an element's attributes, which sees only the named ones."""
    keys = frozenset(names.split())

    def decorate(function: Callable[..., Result]) -> Reader[Rest, Result]:
        @lru_cache(maxsize=2048)
        def cached(items: tuple[tuple[str, str], ...], *rest: Hashable) -> Result:
            return function(dict(items), *rest)

        def read(attrs: Attrs, *rest: Hashable) -> Result:
            if not attrs:
                return cached((), *rest)
            return cached(tuple([(k, str(v)) for k, v in attrs.items() if k in keys]), *rest)

        return cast("Reader[Rest, Result]", read)

    return decorate
