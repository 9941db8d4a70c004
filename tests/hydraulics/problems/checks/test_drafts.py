"""The editor checks a draft at every keystroke, however unfinished it is."""

import random
from dataclasses import fields, replace

import pytest

from exercises import library
from hydraulics.problems import faults
from hydraulics.problems.checks.dimensions import natural_units
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.text import Text
from hydraulics.units import unit

TYPED = (
    *("", "", "", " ", "D", "H", "Q", "A", "g", "1", "kPa", "m", "m2", "furlong", "λ", "طول", "if"),
    *("{", "{D}", "$", "(", "D +", "D > 1", "1/0", "D^1e99", "D^0", "0^-1", "sqrt(D)", "a|b\nc|D"),
    *("flow(9)", "head(A)", "root(x, x = D, 0, 1)", "9.81", "\\", "[", "x" * 700),
)


def unfinished(problem, chance):
    def other(name, value):
        if isinstance(value, Text):
            return Text(chance.choice(TYPED), chance.choice(TYPED))
        if name == "formulas":
            return ((chance.choice(TYPED), chance.choice(TYPED)),)
        if isinstance(value, str) and name not in ("role", "kind", "law"):
            return chance.choice((*TYPED, value[: chance.randrange(len(value) + 1)]))
        if value is None or isinstance(value, float):
            return chance.choice((None, 0.0, -1.0, 1e308))
        return value

    def spoiled(row):
        if isinstance(row, str):
            return other("", row)
        names = [field.name for field in fields(row)]
        name = chance.choice(names + [n for n in names if n in ("name", "unit", "formula")] * 3)
        return replace(row, **{name: other(name, getattr(row, name))})

    for _ in range(chance.choice((1, 1, 2, 4, 30))):
        section = chance.choice((*MAX_ROWS, *("givens", "steps") * 4))
        rows = list(getattr(problem, section))
        if not rows:
            problem = spoiled(problem)
            continue
        n = chance.randrange(len(rows))
        rows[n : n + 1] = chance.choice(([], [rows[n]] * 2, *[[spoiled(rows[n])]] * 6))
        problem = replace(problem, **{section: tuple(rows) if chance.random() > 0.03 else ()})
    return problem


@pytest.mark.parametrize("slug", library.slugs())
def test_every_fault_of_an_unfinished_draft_has_a_place_and_both_languages(slug):
    chance = random.Random(slug)
    for _ in range(40):
        draft = unfinished(library.load(slug), chance)
        for fault in faults(draft):
            assert type(fault.message) is Text and fault.message.en and fault.message.ar
            assert fault.index is None or fault.index < len(getattr(draft, fault.section))
        for symbol in natural_units(draft, range(0, 99, chance.choice((1, 2)))).values():
            assert unit(symbol).factor == 1
