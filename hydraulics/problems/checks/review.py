"""What stops a well-formed problem from being published, and what only looks wrong in it.

None of this is among its `faults`, because files and versions that were once accepted must still
open. It is quick enough to run while an author types.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from typing import NamedTuple

import numpy as np

from hydraulics.problems import steps
from hydraulics.problems.checks.conversions import misread_units
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.checks.unbelievable import unbelievable
from hydraulics.problems.checks.unseen import placed_in, unseen
from hydraulics.problems.definition import TOPICS, Problem
from hydraulics.problems.formulas import Values
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.parts import MARKS_IN_TEXT
from hydraulics.problems.picture import checks as picture
from hydraulics.problems.schema import all_entries
from hydraulics.problems.sketch import checks as sketch
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.problems.variants import draws, fairness
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import LANGUAGES, InputError, Text

_DRAWS = 256
# A statement and a note are among the `faults`, and a problem's title takes no placeholders.
_ELSEWHERE = {
    ("", "statement"),
    ("steps", "note"),
    ("", "title"),
    ("", "topic_title"),
    ("", "topic_sheet"),
}

_A_STEP = Text(
    "The placeholder “{name}” is a step, whose value would give the answer away. Write {formula} "
    "for its symbol alone.",
    "موضع القيمة «{name}» خطوة من الحل، وإظهار قيمتها يكشف الجواب. اكتب {formula} ليظهر "
    "رمزها وحده.",
)
_NOT_A_GIVEN = Text(
    "The placeholder “{name}” is not a given. Correct the name, or write {escaped} for the "
    "brackets themselves.",
    "لا يوجد معطى باسم «{name}». صحّح الاسم، أو اكتب {escaped} ليظهر القوسان كما هما.",
)
_IN_A_TITLE = Text(
    "A title is the same for every student, so a placeholder in it is shown as typed.",
    "العنوان واحد لجميع الطلاب، فموضع القيمة فيه يظهر كما كُتب.",
)
_BELOW_ZERO = re.compile(
    r"(?:^|; |and |or |\()(?:(\w+) *<=? *0|0 *>=? *(\w+))(?= *(?:$|;|\)|and|or))"
)
_UNSIGNED = Text(
    "An option is right when “{name}” is negative, but such draws are dropped. Tick this.",
    "يصح أحد الخيارات حين تكون «{name}» سالبة، لكن هذه السحبات تُستبعد. حدّد هذا الحقل.",
)
_OWN_MARKS = Text(
    "The question gives marks, but every asked step is worth 1. Give each step its marks, and "
    "they will be printed for you.",
    "يذكر نص المسألة درجات، لكن درجة كل خطوة مطلوبة 1. اكتب لكل خطوة درجتها، فتُطبع تلقائيًا.",
)
_IN_AN_OPTION = Text(
    "An option is the same for every student. Put the placeholder in the choice’s own label.",
    "نص الخيار واحد لجميع الطلاب. ضع موضع القيمة في وصف سؤال الاختيار نفسه.",
)
_OWN_TOPIC = Text(
    "“{topic}” is not a built-in topic, and will be a new one. Did you mean “{near}”?",
    "ليس «{topic}» من الموضوعات المضمّنة، فسيكون موضوعًا جديدًا. هل تقصد «{near}»؟",
)
_AS_TYPED = Text("Until then it is shown as typed.", "وإلى أن يُصحَّح يظهر كما كُتب.")


class Review(NamedTuple):
    faults: tuple[Fault, ...]
    cautions: tuple[Fault, ...]


def review(problem: Problem, variants: Columns | None = None) -> Review:
    """For a problem with no faults. Without the audit's `variants`, it draws a few of its own."""
    drawn = draws.sample(problem, np.random.default_rng(0), _DRAWS)
    hidden, unstated = unseen(problem, drawn, _DRAWS)
    values = _values(problem, drawn, variants)
    in_feet, misread = misread_units(problem, values)
    misdrawn, doubtful = (
        [Fault(*place, message) for place, message in found]
        for found in (
            picture.reviewed(problem) if problem.picture else sketch.reviewed(problem, values)
        )
    )
    return Review(
        (*hidden, *_unknown_placeholders(problem), *misdrawn, *in_feet, *_never_negative(problem)),
        (*unbelievable(problem, values), *unstated, *_strays(problem), *doubtful, *misread),
    )


def _values(problem: Problem, drawn: Columns, variants: Columns | None) -> Values:
    """Of the givens and steps in possible draws. Failing any, of the givens in all draws."""
    with suppress(InputError):  # the system cannot be built, which the audit refuses
        if variants is not None:
            return steps.exact(problem, variants)
        if len(rows := fairness.possible(problem, drawn, _DRAWS)):
            return steps.exact(problem, {name: column[rows] for name, column in drawn.items()})
    return drawn


def _texts(problem: Problem) -> Iterator[tuple[str, int | None, str, str]]:
    for section, index, field, text in all_entries(problem):
        if field.is_text and text and (section, field.name) not in _ELSEWHERE:
            for side in LANGUAGES:
                yield section, index, f"{field.name}_{side}", getattr(text, side)


def _unknown_placeholders(problem: Problem) -> Iterator[Fault]:
    givens = {given.name for given in problem.givens}
    for section, index, field, text in _texts(problem):
        if field.startswith("choices") and placed_in(text):
            yield Fault(section, index, field, _IN_AN_OPTION)
            continue
        for name in sorted(placed_in(text) - givens):
            words = _A_STEP if name in problem.quantities else _NOT_A_GIVEN
            message = words.format(name=name, formula=f"${name}$", escaped=rf"\{{{name}\}}")
            yield Fault(section, index, field, message)


def _never_negative(problem: Problem) -> Iterator[Fault]:
    """An option such as GM < 0 is of no use while the draws with a negative GM are dropped."""
    conditions = " ; ".join(parse(o.when).source for step in problem.steps for o in step.choices)
    signs = {"".join(names) for names in _BELOW_ZERO.findall(conditions)}
    for index, step in enumerate(problem.steps):
        if step.name in signs and not step.signed:
            yield Fault("steps", index, "signed", _UNSIGNED.format(name=step.name))


def _strays(problem: Problem) -> Iterator[Fault]:
    for side in LANGUAGES if len(problem.asked) > 1 and not problem.shows_marks else ():
        if len(MARKS_IN_TEXT.findall(getattr(problem.statement, side))) > 1:
            yield Fault("", None, f"statement_{side}", _OWN_MARKS)
    if problem.topic not in TOPICS and not problem.topic_title:
        for near in get_close_matches(problem.topic, TOPICS, n=1, cutoff=0.85):
            yield Fault("", None, "topic", _OWN_TOPIC.format(topic=problem.topic, near=near))
    for side in LANGUAGES:
        if placed_in(getattr(problem.title, side)):
            yield Fault("", None, f"title_{side}", _IN_A_TITLE)
    for section, index, field, text in _texts(problem):
        try:
            placeholders(text)
        except InputError as error:
            yield Fault(section, index, field, error.text.then(_AS_TYPED))
