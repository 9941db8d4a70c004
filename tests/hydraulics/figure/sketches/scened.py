"""Problems made at random on each ready scene."""

import math
import random

from hydraulics.problems import Given, Problem, Step, Variant
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.placing import typical_sizes
from hydraulics.problems.sketch.records import Binding
from hydraulics.text import Text

WORDS = Text("A scene", "مشهد")
# For a size that is only a label: by its unit, or by the first letters of its usual name.
LABELS = {
    "m": ("m", 12.5), "m2": ("m2", 6), "N": ("kN", 125_500), "Pa": ("kPa", 145_000),
    "m/s": ("m/s", 12.5),
    "m3/s": ("L/s", 0.0325), "": ("", 0.0004), "rad": ("deg", 2 * math.pi / 3),
    "rh": ("kg/m3", 1025), "s": ("", 0.85), "sm": ("", 13.6), "s2": ("", 0.9), "n": ("", 0.015),
    "Q": ("m3/s", 12.5), "q": ("m2/s", 2.5), "F": ("kN", 48_000),
}  # fmt: skip


def scened(name, seed=0, spread=2.5, roles=("given",) * 4 + ("step", "empty"), answer="1"):
    """Each size is a given, a step or left empty. With seed 0 each is a given of typical size."""
    scene, chance = scenes.load(name), random.Random(seed)
    typical = typical_sizes(scene, {}, scene.sizes)
    givens, steps, bindings, values = [], [Step("answer", WORDS, "1", role="asked")], [], {}
    for key, size in scene.sizes.items():
        symbol = next(each for each in size.usual if each not in {b.formula for b in bindings})
        unit, value = LABELS[symbol[:2] if size.unit is None else size.unit]
        if size.unit == "rad" and seed:
            value = math.radians(chance.randrange(10, 181, 5))
        elif size.unit == "rad":
            value = math.radians(round(math.degrees(typical.get(key, value))))
        elif size.typical:
            value = float(f"{typical[key] * spread ** (chance.uniform(-1, 1) * bool(seed)):.3g}")
            unit = "mm" if unit == "m" and value < 0.5 else unit
            value *= -1 if size.signed and seed and chance.random() < 0.3 else 1
        role = chance.choice(roles) if seed else roles[0]
        if role == "given":
            givens.append(Given(symbol, WORDS, unit, values=(-1, 1)))
            values[symbol] = value
        elif role == "step":
            steps.append(Step(symbol, WORDS, answer, unit))
        if role != "empty":
            bindings.append(Binding(key, symbol))
    rows = {"givens": tuple(givens), "steps": tuple(steps), "bindings": tuple(bindings)}
    return Variant(Problem(name, WORDS, WORDS, scene=name, **rows), values)
