"""`dataclass`, `field` and `replace`, for the modules that every run imports.

The standard module loads `inspect` and compiles several functions for each class, which took a
quarter of a small run. This compiles only `__init__`. The classes behave the same, and the standard
functions, such as `asdict`, take them. It has no inherited fields, `kw_only` or `ClassVar`.
"""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter
from reprlib import recursive_repr
from typing import TYPE_CHECKING, Any, NoReturn

__all__ = ["dataclass", "field", "replace"]


class _Factory:
    """A default that is made afresh for each instance."""

    def __init__(self, *, default_factory: Callable[[], Any]) -> None:
        self.make = default_factory

    def __repr__(self) -> str:
        return "<factory>"


class _FromStandardTwin:
    """An attribute by which the standard module knows its own, made when that module asks."""

    def __init__(self, name: str, twin: Callable[[], type]) -> None:
        self._name, self._twin = name, twin

    def __get__(self, instance: object, owner: type) -> Any:
        value = getattr(self._twin(), self._name)
        # A subclass that asks may be about to get fields of its own.
        setattr(
            next(c for c in owner.__mro__ if vars(c).get(self._name) is self), self._name, value
        )
        return value


def _dataclass(cls: type | None = None, /, **options: bool) -> Any:
    return (lambda cls: _build(cls, **options)) if cls is None else _build(cls)


def _build(
    cls: Any, *, repr: bool = True, eq: bool = True, frozen: bool = False, slots: bool = False
) -> Any:
    types = cls.__annotations__
    defaults = {name: vars(cls)[name] for name in types if name in vars(cls)}
    values = attrgetter(*types)

    def twin() -> type:
        return _standard_twin(cls.__name__, types, defaults, repr=repr, eq=eq, frozen=frozen)

    def equal(self: Any, other: Any) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    added: dict[str, Any] = {
        "__init__": _initializer(cls, defaults, frozen),
        "__match_args__": tuple(types),
        "__replace__": _replace,
        "__dataclass_fields__": _FromStandardTwin("__dataclass_fields__", twin),
        "__dataclass_params__": _FromStandardTwin("__dataclass_params__", twin),
    }
    if repr:
        added["__repr__"] = _repr
    if eq:
        added["__eq__"] = equal
        added["__hash__"] = (lambda self: hash(values(self))) if frozen else None
    if frozen:
        added["__setattr__"] = added["__delattr__"] = _refuse
        added["__reduce__"] = lambda self: (type(self), tuple(_fields(self).values()))
    if slots:
        # Slots can be given only to a new class.
        dropped = {*types, "__dict__", "__weakref__"}
        own = {name: value for name, value in vars(cls).items() if name not in dropped}
        added |= {"__slots__": tuple(types), "__qualname__": cls.__qualname__}
        return type(cls)(cls.__name__, cls.__bases__, added | own)
    for name in added.keys() - vars(cls).keys():
        setattr(cls, name, added[name])
    for name, default in defaults.items():
        if isinstance(default, _Factory):
            delattr(cls, name)
    return cls


def _initializer(cls: Any, defaults: dict[str, Any], frozen: bool) -> Callable[..., None]:
    """Compiled from source, since a graph makes millions of some classes."""
    parameters, body = ["self"], []
    for name in cls.__annotations__:
        parameters.append(f"{name}=_{name}" if name in defaults else name)
        is_made = isinstance(defaults.get(name), _Factory)
        value = f"_{name}.make() if {name} is _{name} else {name}" if is_made else name
        body.append(f"__set(self, {name!r}, {value})" if frozen else f"self.{name} = {value}")
    if hasattr(cls, "__post_init__"):
        body.append("self.__post_init__()")
    scope = {f"_{name}": default for name, default in defaults.items()}
    scope |= {"__set": object.__setattr__, "__name__": cls.__module__}
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(body)}", scope)
    initializer: Callable[..., None] = scope["__init__"]
    initializer.__qualname__ = f"{cls.__qualname__}.__init__"
    return initializer


def _standard_twin(
    name: str, types: dict[str, Any], defaults: dict[str, Any], **options: Any
) -> type:
    import dataclasses

    namespace = {
        key: dataclasses.field(default_factory=value.make) if isinstance(value, _Factory) else value
        for key, value in defaults.items()
    }
    return dataclasses.dataclass(**options)(type(name, (), namespace | {"__annotations__": types}))


def _fields(self: Any) -> dict[str, Any]:
    return {name: getattr(self, name) for name in self.__match_args__}


def _replace(self: Any, /, **changes: Any) -> Any:
    return type(self)(**_fields(self) | changes)


@recursive_repr()
def _repr(self: Any) -> str:
    listed = ", ".join(f"{name}={value!r}" for name, value in _fields(self).items())
    return f"{type(self).__qualname__}({listed})"


def _refuse(self: Any, name: str, *value: Any) -> NoReturn:
    from dataclasses import FrozenInstanceError

    raise FrozenInstanceError(f"cannot change the field {name!r}")


if TYPE_CHECKING:
    from dataclasses import dataclass, field, replace
else:
    dataclass, field, replace = _dataclass, _Factory, _replace
