"""Each slip of one kind that could be made in a problem, with the places where it was made.

`python -m tests.hydraulics.problems.checks.slips` tries them all on every built-in problem.
"""

import ast
import itertools
import random
from dataclasses import replace

from exercises import library
from hydraulics.problems import faults
from hydraulics.problems.checks.dimensions import natural_units
from hydraulics.problems.formulas.parser import parse
from hydraulics.units import unit

WRONG_UNITS = ("", "m", "m2", "m/s", "L/s", "kPa", "kW", "s", "kg/m3", "s2/m5")


def changed(problem, section, index, **changes):
    rows = list(getattr(problem, section))
    rows[index] = replace(rows[index], **changes)
    return replace(problem, **{section: tuple(rows)})


def rows(problem, *sections):
    return [(s, index, row) for s in sections for index, row in enumerate(getattr(problem, s))]


def other_units(row):
    return [each for each in WRONG_UNITS if unit(each).dimension != unit(row.unit).dimension]


def units(problem, section):
    for _, index, row in rows(problem, section):
        for wrong in other_units(row):
            yield changed(problem, section, index, unit=wrong), {(section, index, "unit")}


def two_units(problem):
    chance = random.Random(problem.slug)
    slips = [
        (s, n, chance.choice(other_units(row))) for s, n, row in rows(problem, "givens", "steps")
    ]
    # A unit that nothing checks cannot be found, alone or with another.
    slips = [(s, n, wrong) for s, n, wrong in slips if faults(changed(problem, s, n, unit=wrong))]
    for pair in itertools.combinations(slips, 2):
        slipped = problem
        for section, index, wrong in pair:
            slipped = changed(slipped, section, index, unit=wrong)
        yield slipped, {(section, index, "unit") for section, index, _ in pair}


def formulas(problem):
    """A factor dropped, or a power wrong by one."""
    for _, index, step in rows(problem, "steps"):
        formula = parse(step.formula)
        for node in ast.walk(formula.tree):
            if not isinstance(node, ast.BinOp):
                continue
            left, right = ast.unparse(node.left), ast.unparse(node.right)
            others = {
                ast.Mult: [left, right],
                ast.Div: [left],
                ast.Pow: [f"({left})^({right} + 1)", f"({left})^({right} - 1)"],
            }
            for other in others.get(type(node.op), []):
                before, after = (
                    formula.source[: node.col_offset],
                    formula.source[node.end_col_offset :],
                )
                slipped = changed(problem, "steps", index, formula=f"{before}({other}){after}")
                yield slipped, {("steps", index, "formula")}


def with_natural_units(slips):
    """As in the editor, where each step's unit follows from its formula, right or wrong."""
    for slipped, causes in slips:
        found = natural_units(slipped, range(len(slipped.steps)))
        steps = (replace(step, unit=found.get(n, "")) for n, step in enumerate(slipped.steps))
        yield replace(slipped, steps=tuple(steps)), causes


def unreadable(problem):
    for _, index, step in rows(problem, "steps"):
        for text in ("", f"{step.formula} +"):
            yield changed(problem, "steps", index, formula=text), {("steps", index, "formula")}


def bad_names(problem):
    for section, index, row in rows(problem, "givens", "steps", "nodes", "pipes", "pumps"):
        for name in ("", f"{row.name} x", "lambda"):
            yield changed(problem, section, index, name=name), {(section, index, "name")}


def repeated_names(problem):
    for sections in (("givens", "steps"), ("nodes",), ("pipes",)):
        for one, other in itertools.permutations(rows(problem, *sections), 2):
            if abs(one[1] - other[1]) <= 2:
                yield changed(problem, *one[:2], name=other[2].name), {(*one[:2], "name")}


def mistyped_names(problem):
    for section, index, row in rows(problem, "givens", "steps", "nodes"):
        for name in {row.name.swapcase(), f"{row.name}x"} - {row.name, *problem.quantities}:
            yield changed(problem, section, index, name=name), {(section, index, "name")}


KINDS = {
    "a given's unit": lambda problem: units(problem, "givens"),
    "a step's unit": lambda problem: units(problem, "steps"),
    "two units": two_units,
    "a formula": formulas,
    "a given's unit, followed": lambda problem: with_natural_units(units(problem, "givens")),
    "a formula, followed": lambda problem: with_natural_units(formulas(problem)),
    "an unreadable formula": unreadable,
    "a bad name": bad_names,
    "a repeated name": repeated_names,
    "a mistyped name": mistyped_names,
}


def places(problem):
    return [(fault.section, fault.index, fault.field) for fault in faults(problem)]


if __name__ == "__main__":
    for kind, slips in KINDS.items():
        seen = located = counted = 0
        for slug in library.slugs():
            for slipped, causes in slips(library.load(slug)):
                found = places(slipped)
                seen += bool(found)
                counted += len(found) == len(causes)
                located += sorted(found) == sorted(causes)
        print(
            f"{kind}: {seen} noticed, {counted / seen:.1%} with one fault each, "
            f"{located / seen:.1%} at the cause"
        )
