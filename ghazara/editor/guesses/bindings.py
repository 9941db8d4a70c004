"""Which of a draft's quantities each size of a scene is likely to be."""

import re
from collections.abc import Mapping
from itertools import product

from hydraulics.problems import Given, Problem, Step
from hydraulics.problems.sketch.scenes import Scene, Size
from hydraulics.text import InputError, Text
from hydraulics.units import unit

_WORD = re.compile(r"(?:ال)?(\w{3,})")
_ANY_LABEL = {"the", "over", "empty", "عند", "فوق", "بين"}  # words that say nothing of a quantity


def guessed(scene: Scene, problem: Problem, bound: Mapping[str, str]) -> dict[str, str]:
    """For sizes that are not yet `bound`. A working step is passed over: its label is a hint."""
    asked = [step for step in problem.asked if not step.choices]
    quantities: list[Given | Step] = [*problem.givens, *asked]
    scored = [
        (score, key, quantity.name)
        for (key, size), quantity in product(scene.sizes.items(), quantities)
        if quantity.name and (score := _likeness(size, quantity))
    ]
    found = dict(bound)
    for _, key, name in sorted(scored, key=lambda each: -each[0]):
        if key not in found and name not in found.values():
            found[key] = name
    return {key: name for key, name in found.items() if key not in bound}


def _likeness(size: Size, quantity: Given | Step) -> float:
    """0 for none. A usual name counts most, then the words of the labels, then a telling unit."""
    try:
        own = unit(quantity.unit)
    except InputError:
        return 0
    by_name = 6 - size.usual.index(quantity.name) / 2 if quantity.name in size.usual else 0
    by_words = len(_words(size.label) & _words(quantity.label))
    if size.unit is None:
        return by_name and by_name + by_words
    wanted = unit(size.unit)
    if (own.dimension, own.sort) != (wanted.dimension, wanted.sort):
        return 0
    return by_name + by_words + (0.5 if size.unit not in ("m", "") else 0)


def _words(label: Text) -> set[str]:
    return set(_WORD.findall(f"{label.en.lower()} {label.ar}")) - _ANY_LABEL
