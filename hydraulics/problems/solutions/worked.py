"""A variant in words: its statement, and its worked solution."""

import ast
from dataclasses import dataclass

from hydraulics.problems.definition import Step
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.functions import FUNCTIONS
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import symbol_parts
from hydraulics.problems.solutions import prose
from hydraulics.problems.solutions.plots import plot_html
from hydraulics.problems.solutions.tables import table_html
from hydraulics.problems.solutions.words import Source, attributes_of, worded
from hydraulics.problems.variants.reference import Variant


@dataclass(frozen=True)
class SolutionLine:
    """One step worked out. Every `*_html` is escaped; the last three read on from one another."""

    name: str
    label: str  # from `worked_solution` it is a `Words`, which pages print as HTML
    note_html: str
    exhibits_html: str  # the tables and plots that go with this step
    formula_html: str
    numbers_html: str
    result_html: str
    asked: bool


def statement_html(variant: Source, language: str) -> str:
    problem = variant.problem
    text, attributes = problem.statement[language], attributes_of(problem.statement, language)
    return prose.to_paragraphs(text, problem.quantities, variant.given, attributes)


def statement_text(variant: Variant, language: str) -> str:
    problem = variant.problem
    written = problem.statement.language_for(language)
    return prose.to_text(problem.statement[written], problem.quantities, variant.given, written)


def worked_solution(variant: Variant, language: str) -> list[SolutionLine]:
    return [_line(variant, step, language) for step in variant.problem.steps]


def _line(variant: Variant, step: Step, language: str) -> SolutionLine:
    quantities = variant.problem.quantities
    formula = parse(step.formula)
    symbol = mathml.symbol(*symbol_parts(step))
    known = {name: variant.values[name] for name in formula.names}
    in_symbols = mathml.Printer(quantities)(formula.tree)
    in_numbers = mathml.Printer(quantities, known)(formula.tree)
    result = answer_kind(step).result_mathml(variant.reference[step.name], language)
    match formula.tree:
        case ast.Call(func=ast.Name(id=name), args=[first, *_]) if line := FUNCTIONS[name].line:
            pieces = {"symbol": symbol, "formula": in_symbols, "numbers": in_numbers}
            pieces |= {"first": mathml.Printer(quantities)(first), "result": result}
            parts = [part.format_map(pieces) for part in line]
        case _ if formula.solved or not formula.names:
            parts = [symbol, "", result]
        case _:
            numbers = "" if formula.bare_name else f"<mo>=</mo>{in_numbers}"
            parts = [f"{symbol}<mo>=</mo>{in_symbols}", numbers, result]
    formula_html, numbers_html, result_html = (
        mathml.math(part, large=True) if part else "" for part in parts
    )
    return SolutionLine(
        name=step.name,
        label=worded(step.label, language, variant),
        note_html=_note(variant, step, language),
        exhibits_html=_exhibits(variant, step, language),
        formula_html=formula_html,
        numbers_html=numbers_html,
        result_html=result_html,
        asked=step.is_asked,
    )


def _note(variant: Variant, step: Step, language: str) -> str:
    html = prose.to_html(step.note[language], variant.problem.quantities, variant.values)
    attributes = attributes_of(step.note, language)
    return f"<p{attributes}>{html}</p>" if attributes else html


def _exhibits(variant: Variant, step: Step, language: str) -> str:
    problem = variant.problem
    shown = [table_html(t, variant, language) for t in problem.tables if t.step == step.name]
    curves = [curve for curve in problem.curves if curve.y == step.name]
    for x in dict.fromkeys(curve.x for curve in curves):
        shown.append(plot_html([curve for curve in curves if curve.x == x], variant, language))
    return "".join(shown)
