"""The ready scenes: one YAML file each, read when it is first needed.

A scene's shapes are placed in multiples of its `unit`, by formulas of its `sizes` and of its
`proportions`. A proportion is a formula, or `[formula, least, most]`, which is what keeps a small
orifice in a deep tank legible. Formulas may also use `NAME_known`, which is 1 for a size that the
givens fix, and `NAME_shown`, which is 1 for a size that has a label.

The names of scenes and of sizes are written in authors' files, so none can be withdrawn.
"""

from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

from hydraulics.problems.sketch.records import Shape
from hydraulics.text import NO_TEXT, Text

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Size(NamedTuple):
    label: Text
    unit: str | None  # None takes any quantity: a density, say, or a relative density
    typical: str  # a formula of earlier sizes; empty for a size that is only a label
    usual: tuple[str, ...]  # what authors call it, the likeliest first
    signed: bool


class Scene(NamedTuple):
    title: Text
    description: Text  # for a screen reader
    origin: Text  # the point from which an author's own shapes are placed
    presumes: Text  # what its look tells a student, whatever the numbers
    order: int  # in a course
    sizes: Mapping[str, Size]
    unit: str
    proportions: Mapping[str, tuple[str, ...]]
    shapes: tuple[Shape, ...]


@cache
def names() -> tuple[str, ...]:
    found = (each.name for each in files(__name__).iterdir())
    return tuple(sorted(name.removesuffix(".yaml") for name in found if name.endswith(".yaml")))


def in_order() -> dict[str, Scene]:
    return {name: load(name) for name in sorted(names(), key=lambda name: load(name).order)}


@cache
def load(name: str) -> Scene:
    """Raises KeyError for a name that is not among `names`."""
    if name not in names():
        raise KeyError(name)
    data = yaml.load((files(__name__) / f"{name}.yaml").read_bytes(), Loader=_Loader)
    return Scene(
        title=_text(data, "title"),
        description=_text(data, "description"),
        origin=_text(data, "origin"),
        presumes=_text(data, "presumes"),
        order=int(data["order"]),
        sizes={key: _size(size) for key, size in data["sizes"].items()},
        unit=data["unit"],
        proportions={
            key: (rule,) if isinstance(rule, str) else tuple(rule)
            for key, rule in data["proportions"].items()
        },
        shapes=tuple(Shape(**row | {"label": _text(row, "label")}) for row in data["shapes"]),
    )


def _text(data: Mapping[str, Any], key: str) -> Text:
    return Text(data[key].get("en", ""), data[key].get("ar", "")) if key in data else NO_TEXT


def _size(data: Mapping[str, str]) -> Size:
    label, usual = Text(data["en"], data["ar"]), tuple(data["usual"].split())
    return Size(label, data.get("unit"), data.get("typical", ""), usual, "signed" in data)
