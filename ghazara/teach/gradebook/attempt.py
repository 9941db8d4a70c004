"""An attempt laid out for its instructor: the question, and all that was typed and marked."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from exercises.models import Attempt
from ghazara.pages.figures import page_figure
from ghazara.pages.kinds import Box, box_for
from ghazara.pages.verdicts import Remark
from grading.grades.gradebook import points_text
from grading.marking import Marking
from grading.models import Mark, Submission
from hydraulics.problems import statement_html
from hydraulics.problems.solutions.words import Givens, Words, literal
from hydraulics.text import InputError, Text


class _RemarkToInstructor(Remark):
    @property
    def heading(self) -> str:
        return _("Follows from an earlier answer") if self.verdict == "carried" else super().heading


@dataclass(frozen=True)
class Reference:
    box: Box
    value: str
    band: str


@dataclass(frozen=True)
class Question:
    statement_html: str
    figure_svg: str
    references: list[Reference]


@dataclass(frozen=True)
class TypedAnswer:
    label: Words
    symbol_html: str
    typed: str
    read_as: str = ""
    remark: Remark | None = None


@dataclass(frozen=True)
class Marked:
    mark: Mark
    points: str  # before any late penalty
    answers: list[TypedAnswer]


def question_of(attempt: Attempt, language: str) -> Question | None:
    """None when the stored numbers do not suit the problem; the work is still worth seeing."""
    try:
        variant = attempt.variant
    except InputError:
        return None
    boxes = [box_for(step, language, source=variant) for step in variant.problem.steps]
    references = [Reference(b, b.right_answer(variant), b.tolerance(variant)) for b in boxes]
    return Question(statement_html(variant, language), page_figure(variant, language), references)


def marks_of(submission: Submission, out_of: float, language: str) -> list[Marked]:
    """The mark that stands, and then the earlier ones, each in the words of its own version."""
    marked = []
    for mark in reversed(list(submission.marks.all())):
        givens = Givens(mark.version.problem, submission.attempt.given)
        answers = answers_of(submission, givens, Marking.from_dict(mark.marking), language)
        marked.append(Marked(mark, points_text(mark.score * out_of), answers))
    return marked


def answers_of(
    submission: Submission, givens: Givens, marking: Marking | None, language: str
) -> list[TypedAnswer]:
    """In the solution's order, followed by anything typed under a name that is no step."""
    typed = {name: text for name, text in submission.answers.items() if text}
    answers = []
    for step in givens.problem.steps:
        box = box_for(step, language, typed.pop(step.name, ""), source=givens)
        known = (box.label, box.symbol_html, box.shown)
        if part := marking.parts.get(step.name) if marking else None:
            read_as = "" if part.value is None else box.kind.text(part.value, language)
            read_as = "" if step.choices and read_as == box.shown else read_as
            remark = _RemarkToInstructor.of(part, language, givens)
            answers.append(TypedAnswer(*known, read_as, remark))
        elif submission.answers.get(step.name):
            answers.append(TypedAnswer(*known))
    return answers + [
        TypedAnswer(literal(Text(name, name), language), "", text) for name, text in typed.items()
    ]
