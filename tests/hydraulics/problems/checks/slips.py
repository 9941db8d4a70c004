"""Each slip of one kind that could be made in a problem, with the places where it was made.

`python -m tests.hydraulics.problems.checks.slips` tries them all on every built-in problem.
"""

import ast
import itertools
import random
import time
from dataclasses import replace

from exercises import library
from hydraulics.problems import faults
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
    for pair in itertools.combinations(rows(problem, "givens", "steps"), 2):
        slipped = problem
        for section, index, row in pair:
            wrong = chance.choice(other_units(row))
            slipped = changed(slipped, section, index, unit=wrong)
        # A unit that nothing checks cannot be found, alone or with another.
        if all(
            faults(changed(problem, s, i, unit=getattr(slipped, s)[i].unit)) for s, i, _ in pair
        ):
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
        times = []
        for slug in library.slugs():
            for slipped, causes in slips(library.load(slug)):
                start = time.process_time()
                found = places(slipped)
                times.append(time.process_time() - start)
                seen += bool(found)
                counted += len(found) == len(causes)
                located += sorted(found) == sorted(causes)
        print(
            f"{kind}: {seen} noticed, {counted / seen:.1%} with one fault each, "
            f"{located / seen:.1%} at the cause; CPU {1000 * sum(times) / len(times):.1f} ms "
            f"on average, {1000 * max(times):.0f} ms at most"
        )
