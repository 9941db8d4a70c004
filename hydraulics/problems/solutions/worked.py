"""A variant in words: its statement, and its worked solution."""

import ast
from dataclasses import dataclass

from hydraulics.problems.definition import Step
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.angles import in_degrees, is_angle
from hydraulics.problems.formulas.functions import FIRST_FUNCTIONS, FUNCTIONS
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import symbol_parts
from hydraulics.problems.parts import marks_text, parts_of
from hydraulics.problems.solutions import prose
from hydraulics.problems.solutions.blocks import in_blocks, in_paragraphs
from hydraulics.problems.solutions.customary import Working, working_of
from hydraulics.problems.solutions.plots import plot_html
from hydraulics.problems.solutions.tables import table_html
from hydraulics.problems.solutions.words import Source, attributes_of, worded
from hydraulics.problems.variants.reference import Variant
from hydraulics.text import Text
from hydraulics.units import unit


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
    laid_out = in_paragraphs if problem.plain else in_blocks

    def html(text: Text) -> str:
        return prose.to_html(text[language], problem.quantities, variant.given)

    printed = [laid_out(html(problem.statement), attributes_of(problem.statement, language))]
    for part in parts_of(problem):
        written = part.sentence.language_for(language)
        marks = f'<span class="marks">[{marks_text(part.marks)[written]}]</span>'
        sentence = html(part.sentence).strip().replace("\n", "<br>")
        printed.append(
            f'<p{attributes_of(part.sentence, language)} class="part">'
            f"<b>({part.letter_for(language)})</b> {sentence} {marks}</p>"
        )
    return "".join(printed)


def statement_text(variant: Variant, language: str) -> str:
    problem = variant.problem

    def plain(text: Text) -> str:
        written = text.language_for(language)
        return prose.to_text(text[written], problem.quantities, variant.given, written)

    parts = (
        f"({part.letter_for(language)}) {plain(part.sentence)} [{marks_text(part.marks)[language]}]"
        for part in parts_of(problem)
    )
    return "\n".join([plain(problem.statement), *parts])


def worked_solution(variant: Variant, language: str) -> list[SolutionLine]:
    working = working_of(variant.problem, variant.values)
    return [_line(variant, step, working, language) for step in variant.problem.steps]


def _equation(variant: Variant, step: Step, working: Working, language: str) -> list[str]:
    """In symbols, with the numbers put in, and its result."""
    quantities, kind = variant.problem.quantities, answer_kind(step)
    value = variant.reference[step.name]
    formula = parse(step.choices[round(value)].when if step.choices else step.formula)
    tree, numbers_tree, worked_in = working.rewritten(formula, step)
    known = {name: working.values[name] for name in formula.names}
    degrees = in_degrees(step) and is_angle(tree, quantities)
    in_symbols = mathml.Printer(quantities)(tree)
    in_numbers = mathml.Printer(quantities, known, degrees)(numbers_tree)
    result = kind.result_mathml(value, language, unit(step.unit) if degrees else worked_in)
    if step.choices:
        return [in_symbols, f"<mo>⇒</mo>{in_numbers}" if known else "", result]
    symbol = mathml.symbol(*symbol_parts(step))
    match tree:
        case ast.Call(func=ast.Name(id=name), args=[first, *_]) if line := FUNCTIONS[name].line:
            pieces = {"symbol": symbol, "formula": in_symbols, "numbers": in_numbers}
            pieces |= {"first": mathml.Printer(quantities)(first), "result": result}
            return [part.format_map(pieces) for part in line]
    if formula.solved or not (formula.names or formula.calls.keys() - FIRST_FUNCTIONS.keys()):
        return [symbol, "", result]
    numbers = "" if formula.bare_name or not known else f"<mo>=</mo>{in_numbers}"
    return [f"{symbol}<mo>=</mo>{in_symbols}", numbers, result]


def _line(variant: Variant, step: Step, working: Working, language: str) -> SolutionLine:
    parts = _equation(variant, step, working, language)
    formula_html, numbers_html, result_html = (
        mathml.math(part, large=True) if part else "" for part in parts
    )
    return SolutionLine(
        name=step.name,
        label=worded(step.label, language, variant),
        note_html=_note(variant, step, language),
        exhibits_html=_exhibits(variant, step, working, language),
        formula_html=formula_html,
        numbers_html=numbers_html,
        result_html=result_html,
        asked=step.is_asked,
    )


def _note(variant: Variant, step: Step, language: str) -> str:
    html = prose.to_html(step.note[language], variant.problem.quantities, variant.values)
    attributes = attributes_of(step.note, language)
    return f"<p{attributes}>{html}</p>" if attributes else html


def _exhibits(variant: Variant, step: Step, working: Working, language: str) -> str:
    problem = variant.problem
    shown = [
        table_html(t, variant, working, language) for t in problem.tables if t.step == step.name
    ]
    curves = [curve for curve in problem.curves if curve.y == step.name]
    for x in dict.fromkeys(curve.x for curve in curves):
        shown.append(plot_html([curve for curve in curves if curve.x == x], variant, language))
    return "".join(shown)
