"""How a function of `hydraulics` becomes a word of the formula language."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from hydraulics.problems import messages as say
from hydraulics.problems.formulas import Evaluate, Value, Values
from hydraulics.problems.formulas.measures import Measure, agree, of_unit, spoken
from hydraulics.problems.formulas.records import Arguments, Function, Measurer
from hydraulics.text import InputError, Text

if TYPE_CHECKING:
    from hydraulics.problems.formulas.parser import Formula

MOST_PAIRS = 30
DENSITY, FLOW, ANGLE, PURE = "kg/m3", "m3/s", "rad", ""

_UNLIKE = Text(
    "Value {place} of “{name}” must be {wanted}, but is {found}.",
    "يجب أن تكون القيمة رقم {place} في «{name}» {wanted}، وهي هنا {found}.",
)


@dataclass(frozen=True)
class Law(Function):
    evaluate: Callable[..., Value]
    # The SI unit of each argument, and of the result. "?" is any, as for Manning's n, which
    # authors give both with its unit and without.
    takes: tuple[str, ...]
    gives: str
    pairs: tuple[str, ...] = ()  # the two units of a list that follows, such as layers of liquid
    fewest_pairs: int = 1

    def units(self, count: int) -> tuple[str, ...]:
        """Of a call with so many arguments. Raises InputError if it cannot have that many."""
        pairs = max((count - len(self.takes)) // 2, self.fewest_pairs)
        units = self.takes + self.pairs * min(pairs, MOST_PAIRS)
        if len(units) != count:
            form = say.WRITE_AS.format(example=self.example)
            raise InputError(say.ARGUMENTS.format(name=self.name).then(form))
        return units

    def compiled(self, formula: "Formula", arguments: Arguments, depth: int) -> Evaluate:
        self.units(len(arguments))
        parts = [formula.number(each, depth) for each in arguments]

        def evaluated(v: Values) -> Value:
            return np.asarray(self.evaluate(*[part(v) for part in parts]), dtype=np.float64)[()]

        return evaluated

    def measured(self, arguments: Arguments, measure: Measurer) -> Measure:
        units = self.units(len(arguments))
        for place, (argument, symbol) in enumerate(zip(arguments, units, strict=True), 1):
            found = measure(argument, {})
            if symbol != "?" and not agree(found, wanted := of_unit(symbol)):
                said = {"place": place, "wanted": spoken(wanted), "found": spoken(found)}
                form = say.WRITE_AS.format(example=self.example)
                raise InputError(_UNLIKE.format(name=self.name, **said).then(form))
        return of_unit(self.gives)


def field_of(law: Callable[..., Any], name: str) -> Callable[..., Value]:
    """One field of a law that gives several."""
    return lambda *values: getattr(law(*values), name)
