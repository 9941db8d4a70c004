"""Givens that an answer depends on, but that the student can neither see nor work out."""

import ast
import re
from collections.abc import Collection, Iterator

import numpy as np

from hydraulics.digits import western_digits
from hydraulics.problems import steps
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.choices import formula_of
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import Given, Problem, Step
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.problems.notation import quantity_text
from hydraulics.problems.sketch import checks as sketch
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.problems.variants import draws
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import LANGUAGES, NO_TEXT, InputError, Text
from hydraulics.units import unit

_PROBES = 16  # draws along which a shown formula must rise or fall with a hidden given
_PLACEHOLDER = re.compile(r"(?<!\\)\{=?\s*[A-Za-z]\w*\s*=?\}", re.ASCII)
_LEAST_EFFECT = 1e-3  # of one on the other, for six printed figures to give it to half a per cent
_PIECEWISE = ("min", "max", "abs", "sign", "next_size", "interp")
_NUMBER = re.compile(r"\d+(?:[.,٫]\d+)?")
# A student knows these without being told: water's properties, and the atmosphere's pressure.
_COMMON = {
    "kg/m3": 1000.0, "N/m3": 9810.0, "m2/s": 1e-6, "Pa·s": 1e-3, "Pa": 101_325.0, "m/s2": 9.81,
}  # fmt: skip

_UNSEEN = Text(
    "The answer “{step}” depends on “{name}”, which differs between students and is never shown to "
    "them{where}. Put {placeholder} in the statement, or give it a single value.",
    "يعتمد الجواب «{step}» على المعطى «{name}» الذي يختلف من طالب إلى آخر ولا يُعرض عليهم{where}. "
    "ضع {placeholder} في نص المسألة، أو اجعل له قيمة واحدة.",
)
_ONLY_IN = {"en": Text(" in English", " بالإنجليزية"), "ar": Text(" in Arabic", " بالعربية")}
_UNSTATED = Text(
    "The answer “{step}” depends on “{name}”, which is always {value} but is not shown. Unless "
    "students know it, put {placeholder} in the statement.",
    "يعتمد الجواب «{step}» على المعطى «{name}»، وقيمته دائمًا {value} لكنها لا تُعرض. ضع "
    "{placeholder} في نص المسألة إلا إذا كان الطلاب يعرفونها.",
)


def unseen(problem: Problem, drawn: Columns, size: int) -> tuple[list[Fault], list[Fault]]:
    """Faults for the givens that vary, and cautions for those that have a single value."""
    readers: dict[frozenset[str], list[str]] = {}
    for language in LANGUAGES:
        readers.setdefault(frozenset(shown(problem, language)), []).append(language)
    single = {g.name for g in problem.givens if not g.formula and len(set(draws.extremes(g))) == 1}
    missed: dict[str, tuple[str, list[str]]] = {}
    unstated: dict[str, str] = {}
    for seen, languages in readers.items():
        known = _worked_out(problem, seen | single, drawn)
        for name, answers in _needed(problem, known).items():
            if answer := _moved(problem, name, answers, known, drawn, size):
                missed.setdefault(name, (answer, []))[1].extend(languages)
        for name, answers in _needed(problem, seen).items():
            if name in single:
                unstated[name] = answers[0]

    faults, cautions = [], []
    for index, given in enumerate(problem.givens):
        words = {"name": given.name, "placeholder": f"{{{given.name}=}}"}
        if given.name in missed:
            answer, languages = missed[given.name]
            where = _ONLY_IN[languages[0]] if len(languages) == 1 else NO_TEXT
            message = _UNSEEN.format(step=answer, where=where, **words)
            faults.append(Fault("givens", index, "name", message))
        elif given.name in unstated and not _goes_without_saying(problem, given):
            value = quantity_text(given, draws.extremes(given)[0])
            message = _UNSTATED.format(step=unstated[given.name], value=value, **words)
            cautions.append(Fault("givens", index, "name", message))
    return faults, cautions


def shown(problem: Problem, language: str) -> set[str]:
    """The givens whose values a reader of this language has before answering."""
    is_sketched = problem.scene or problem.sketch
    names = sketch.labelled(problem, language) if is_sketched else in_figure(problem)
    if problem.picture:  # which takes the place of either
        names = {
            n for each in problem.labels for n in (each.shows, *placed_in(each.words[language]))
        }
    labels, parts = (s.label for s in problem.asked), (step.part for step in problem.steps)
    for text in (problem.statement, *labels, *parts):
        names |= placed_in(text[language])
    return names.intersection(given.name for given in problem.givens)


def placed_in(text: str) -> set[str]:
    """The placeholders of a text, which are filled even if a stray sign stands elsewhere in it."""
    return {name for found in _PLACEHOLDER.findall(text) for name in placeholders(found)}


def in_figure(problem: Problem) -> set[str]:
    """The names that the figure labels. Its tests hold the drawing to this same rule."""
    sizes = [dimension.name for dimension in problem.dimensions]
    for node in problem.nodes:
        sizes.append(node.level or node.elevation)
        if node.kind == "junction":
            sizes.append(node.demand.strip().removeprefix("-"))
    pipes = problem.pipes
    shared = len(pipes) > 1 and len({pipe.friction.strip() for pipe in pipes}) == 1
    for pipe in pipes:
        sizes += [pipe.length, pipe.diameter, "" if shared else pipe.friction]
    sizes += [pump.a for pump in problem.pumps if not (pump.b or pump.c)]
    return {name for size in sizes if size.strip() and (name := parse(size).bare_name)}


def _worked_out(problem: Problem, seen: Collection[str], drawn: Columns) -> set[str]:
    """What follows from the seen givens by their formulas, forwards or backwards."""
    known, formulas = set(seen), {g.name: parse(g.formula) for g in problem.givens if g.formula}
    count = -1
    while count < len(known):
        count = len(known)
        for name, formula in formulas.items():
            unknown = formula.names - known
            if not unknown:
                known.add(name)
            elif name in known and len(unknown) == 1:
                [last] = unknown
                if _determines(formula, last, drawn):
                    known.add(last)
    return known


def _determines(formula: Formula, hidden: str, drawn: Columns) -> bool:
    """Whether a formula only rises or only falls with one given, so that it can be undone."""
    values = {each: drawn[each][:_PROBES, None] for each in formula.names}
    along = draws.as_stored({hidden: drawn[hidden]})[hidden]
    along = along[np.isfinite(along)]
    # Values in between too: a catalogue size differs from draw to draw, yet cannot be undone.
    along = np.unique([along, along + 1e-4 * np.abs(along)])
    for row in formula.evaluate(values | {hidden: along[None]}):
        at, row = along[np.isfinite(row)], row[np.isfinite(row)]
        moves = np.diff(at) / np.maximum(np.abs(at[1:]), np.abs(at[:-1]))
        changes, least = np.diff(row), _LEAST_EFFECT * moves * np.abs(row[1:])
        if not ((changes > least).all() or (changes < -least).all()):
            return False
    return True


def sources(problem: Problem, known: Collection[str]) -> dict[str, set[str]]:
    """For each quantity, the drawn givens that are reached from it past nothing known."""
    system = cross_check_of(problem)
    found: dict[str, set[str]] = {}
    for name, quantity in problem.quantities.items():
        if name in known or not (formula := _formula(quantity)):
            found[name] = set() if name in known else {name}
            continue
        used = [*formula.names, *(system.names() if formula.solved else ())]
        found[name] = {source for each in used for source in found[each]}
    return found


def _formula(quantity: Given | Step) -> Formula | None:
    if isinstance(quantity, Step):
        return formula_of(quantity)
    return parse(quantity.formula) if quantity.formula else None


def _needed(problem: Problem, known: Collection[str]) -> dict[str, list[str]]:
    """Each such given of an asked step, with the steps that need it."""
    found, needed = sources(problem, known), dict[str, list[str]]()
    for step in problem.asked:
        for name in found[step.name]:
            needed.setdefault(name, []).append(step.name)
    return needed


def _moved(
    problem: Problem,
    name: str,
    answers: list[str],
    known: Collection[str],
    drawn: Columns,
    size: int,
) -> str | None:
    """The first answer that another value of the given changes. It may cancel out of them all."""
    other = draws.derived(problem, {**drawn, name: np.roll(drawn[name], 1)}, size, held=known)
    try:
        before, after = steps.exact(problem, drawn), steps.exact(problem, other)
    except InputError:
        return answers[0]
    tried = other[name] != drawn[name]
    for answer in answers:
        both = tried & np.isfinite(before[answer]) & np.isfinite(after[answer])
        same = np.isclose(before[answer], after[answer], rtol=1e-7, atol=1e-12)
        if not both.any() or (both & ~same).any() or _has_cases(problem, answer, name, known):
            return answer
    return None


def _has_cases(problem: Problem, answer: str, name: str, known: Collection[str]) -> bool:
    """Whether the given reaches the answer through a choice, which no sample of draws can clear."""
    reached, on_the_way = sources(problem, known), {answer}
    for quantity in reversed(list(problem.quantities.values())):
        formula = _formula(quantity)
        if formula and quantity.name in on_the_way and name in reached[quantity.name]:
            on_the_way |= formula.names
            for node in ast.walk(formula.tree):
                if (
                    isinstance(node, ast.IfExp | ast.BoolOp)
                    or getattr(node, "id", "") in _PIECEWISE
                ):
                    return True
    return False


def _goes_without_saying(problem: Problem, given: Given) -> bool:
    """It only carries a unit, or is common knowledge, or is typed in the statement as a number."""
    value, own = draws.extremes(given)[0], unit(given.unit)
    usual = [size for symbol, size in _COMMON.items() if unit(symbol).dimension == own.dimension]
    if np.isclose(value, [0, 1, *usual], rtol=0.02, atol=0).any():
        return True
    sizes = [abs(value), abs(own.from_si(value))]
    return all(
        any(np.isclose(number, sizes, atol=0).any() for number in _numbers(problem.statement[each]))
        for each in LANGUAGES
    )


def _numbers(text: str) -> Iterator[float]:
    for written in _NUMBER.findall(western_digits(text)):
        yield float(re.sub("[,٫]", ".", written))
