"""The textbook's own numbers and answers, put to the problem as a student's would be."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from grading.marking import Part, mark
from hydraulics.problems import Fault, Given, Problem, Step, Variant
from hydraulics.problems.checks.unseen import sources
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.variants.draws import extremes
from hydraulics.text import InputError, Text
from hydraulics.units import unit

_DIFFERS = Text(
    "With the book’s numbers “{name}” comes to {ours}, so the book’s answer, {book}, would be "
    "marked wrong. Check the steps and the units; the book may also be in error.",
    "قيمة «{name}» بأرقام الكتاب {ours}، ولذلك يُعدّ جواب الكتاب {book} خاطئًا. راجع الخطوات "
    "والوحدات؛ وقد يكون الخطأ في الكتاب.",
)
_UNCHECKED = Text(
    "The book’s answer is not checked, because these givens have no value in the book: {names}.",
    "لم يُتحقَّق من جواب الكتاب، إذ ليس لهذه المعطيات قيمة في الكتاب: {names}.",
)
_UNREADABLE = Text("The book’s answer cannot be read.", "تتعذّر قراءة جواب الكتاب.")
_UNSOLVABLE = Text("The book’s numbers cannot be worked through.", "يتعذّر الحل بأرقام الكتاب.")
_CHECK = Text("Check them and their units.", "راجع الأرقام ووحداتها.")


@dataclass(frozen=True)
class CheckCase:
    given: dict[str, float]  # in SI
    variant: Variant | None  # None if the numbers have no solution
    agrees: dict[str, bool]  # for each step that has a book's answer
    cautions: tuple[Fault, ...]  # never faults, since books have errors too


def check_case(problem: Problem) -> CheckCase | None:
    """For a problem with no faults. None if it has nothing of a book's.

    A given that the book lacks takes its least value, and an answer that needs it is not checked.
    """
    drawn = [given for given in problem.givens if not given.formula]
    answered = {i: step for i, step in enumerate(problem.steps) if step.book.strip()}
    if not answered and all(each.book is None for each in drawn):
        return None
    given = {each.name: _book_value(each) for each in drawn}
    settled = {g.name for g in drawn if g.book is not None or len(set(extremes(g))) == 1}
    lacking = sources(problem, settled)
    unchecked = tuple(
        Fault("steps", i, "book", _UNCHECKED.format(names=", ".join(sorted(lacking[step.name]))))
        for i, step in answered.items()
        if lacking[step.name]
    )
    answered = {i: step for i, step in answered.items() if not lacking[step.name]}
    try:
        variant = Variant(_asking(problem, answered), given)
    except InputError as error:
        if len(settled) < len(drawn):  # the stand-ins may be to blame
            return CheckCase(given, None, {}, unchecked)
        message = _UNSOLVABLE.then(error.text).then(_CHECK)
        places = [("steps", i) for i in answered]
        places += [("givens", i) for i, each in enumerate(problem.givens) if each.book is not None]
        agrees = {step.name: False for step in answered.values()}
        return CheckCase(given, None, agrees, (Fault(*places[0], "book", message),))
    # Each alone, so that none earns its verdict from the one before it.
    parts = {i: mark(variant, {s.name: s.book}).parts[s.name] for i, s in answered.items()}
    return CheckCase(
        variant.given,
        variant,
        {answered[i].name: part.verdict == "correct" for i, part in parts.items()},
        unchecked
        + tuple(
            Fault("steps", i, "book", _why(variant, answered[i], part))
            for i, part in parts.items()
            if part.verdict != "correct"
        ),
    )


def _asking(problem: Problem, answered: Collection[int]) -> Problem:
    """A draft may have a book's answer before it asks for anything, and then has no score."""
    if problem.asked:
        return problem
    steps = (replace(s, role="asked") if i in answered else s for i, s in enumerate(problem.steps))
    return replace(problem, steps=tuple(steps))


def _book_value(given: Given) -> float:
    value = extremes(given)[0] if given.book is None else unit(given.unit).to_si(given.book)
    return float(f"{value:.12g}")


def _why(variant: Variant, step: Step, part: Part) -> Text:
    if part.value is None:
        return _UNREADABLE.then(part.message)
    kind, right = answer_kind(step), variant.right_answers[step.name]
    # Not as Texts: a number and its unit must keep their own direction in the Arabic sentence.
    en, ar = (
        _DIFFERS.format(name=step.name, ours=kind.text(right, to), book=kind.text(part.value, to))
        for to in ("en", "ar")
    )
    return Text(en.en, ar.ar)
