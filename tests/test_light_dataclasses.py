"""The light classes against the standard module's, and under its functions."""

import copy
import dataclasses
import inspect
import pickle
from itertools import product

import pytest

from layerdraw import Edge, light_dataclasses
from layerdraw.options import LayoutOptions

OPTIONS = [
    dict(zip(("repr", "eq", "frozen", "slots"), values, strict=True))
    for values in product((False, True), repeat=4)
]


def outcome(action):
    try:
        return action()
    except (TypeError, AttributeError, ValueError) as error:
        return type(error)


def behaviour(module, options):
    @module.dataclass(**options)
    class Box:
        width: int
        name: str = "box"
        parts: tuple = module.field(default_factory=lambda: (1, 2))

        def __post_init__(self):
            if self.width < 0:
                raise ValueError

    box = Box(3)
    actions = [
        lambda: [
            (p.name, p.kind, repr(p.default)) for p in inspect.signature(Box).parameters.values()
        ],
        lambda: repr(box) if options["repr"] else "object at" in repr(box),
        lambda: (box == Box(3), box == Box(4), box == (3, "box", (1, 2))),
        lambda: hash(box) == hash(copy.copy(box)),
        lambda: (hasattr(box, "__dict__"), Box.__match_args__, hasattr(Box, "parts")),
        lambda: dataclasses.asdict(module.replace(box, name="crate")),
        lambda: dataclasses.astuple(dataclasses.replace(copy.deepcopy(box), parts=())),
        lambda: [(field.name, field.type, field.default) for field in dataclasses.fields(Box)],
        lambda: module.replace(box, depth=1),
        lambda: Box(-1),
        lambda: Box(),
        lambda: (setattr(box, "width", 5), box.width),
        lambda: delattr(box, "name"),
    ]
    return list(map(outcome, actions))


@pytest.mark.parametrize("options", OPTIONS, ids=str)
def test_they_behave_as_the_standard_ones(options):
    assert behaviour(light_dataclasses, options) == behaviour(dataclasses, options)


def test_public_classes_can_be_pickled_and_extended():
    @dataclasses.dataclass
    class Road(Edge):
        lanes: int = 2

    assert dataclasses.astuple(Road("a", "b")) == ("a", "b", {}, 2)
    assert [field.name for field in dataclasses.fields(Edge)] == ["source", "target", "attrs"]
    assert Edge("a", "b").attrs is not Edge("a", "b").attrs
    for value in (Edge("a", "b", {"color": "red"}), LayoutOptions(seed=4)):
        assert pickle.loads(pickle.dumps(value)) == value
