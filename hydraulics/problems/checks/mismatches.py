"""Say where the dimensions of a problem go wrong: at a unit, or at a formula."""

from collections.abc import Collection

from hydraulics.problems import messages as say
from hydraulics.problems.checks.demands import demands
from hydraulics.problems.checks.dimensions import complaint, measured
from hydraulics.problems.checks.places import Place, Placed, either, where
from hydraulics.problems.checks.suspects import Explanation, Suspects, fails
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas.measures import PURE, Measure, spoken
from hydraulics.text import NO_TEXT, Text

_MOST_RIVALS = 3


def mismatches(problem: Problem, taken: Collection[Place]) -> list[Placed]:
    """A place that is `taken` is passed over, since it has a fault already."""
    suspects = Suspects(list(demands(problem, taken)))
    if not suspects.as_stated.formulas:
        return []
    # A search that was cut short may suppose units that nothing calls for.
    return _faults(problem, suspects, suspects.likeliest()) or _faults(
        problem, suspects, suspects.as_stated
    )


def _faults(problem: Problem, suspects: Suspects, best: Explanation) -> list[Placed]:
    found = []
    for n, demand in enumerate(suspects.demands):
        blamed = demand.defines and demand.owner in best.units
        if blamed and (message := _wrong_unit(problem, suspects, best, demand.owner or "")):
            found.append((demand.place._replace(field="unit"), message))
        if n in best.formulas:
            measure = measured(demand.formula, best.names)
            message = complaint(demand.formula, measure, demand.wants(best.names))
            found.append((demand.place, message.then(_or_a_unit(suspects.rivals(best, n)))))
    return found


def _wrong_unit(problem: Problem, suspects: Suspects, best: Explanation, name: str) -> Text:
    stated = {**best.names, name: suspects.as_stated.names[name]}
    witnesses = {
        n: demand.place
        for n, demand in enumerate(suspects.demands)
        if name in demand.names
        and n not in best.formulas
        and fails(measured(demand.formula, stated), demand.wants(stated))
    }
    if not witnesses:
        return NO_TEXT
    uses = [place for n, place in witnesses.items() if n != suspects.own[name]]
    if suspects.own[name] in witnesses:
        uses = [place for place in uses if place[:2] != witnesses[suspects.own[name]][:2]]
        wording = say.WORKED_OUT_AND_USED_AS if uses else say.WORKED_OUT_AS
    else:
        wording = say.USED_AS
    unit = problem.quantities[name].unit.strip()
    message = wording.format(
        name=name,
        kind=_one(best.names[name]),
        places=where(problem, uses) if uses else NO_TEXT,
        stated=say.ITS_UNIT.format(unit=unit) if unit else say.NO_UNIT,
    )
    if len(witnesses) > 1:
        return message
    [(n, place)] = witnesses.items()
    message = message.then(say.OR_THE_FORMULA.format(place=where(problem, [place])))
    return message.then(_or_a_unit(suspects.rivals(best, n, name)))


def _or_a_unit(names: list[str]) -> Text:
    return say.OR_A_UNIT.format(names=either(names[:_MOST_RIVALS])) if names else NO_TEXT


def _one(measure: Measure) -> Text:
    """Such as “an area (m²)”."""
    kind = spoken(measure)
    article = "" if measure == PURE else "an " if kind.en[0] in "aeiou" else "a "
    return Text(article + kind.en, kind.ar)
