"""How each kind of answer is read and marked."""

import math
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from grading.reading import Reading, read
from hydraulics.digits import western_digits
from hydraulics.problems import Option, Step, Variant
from hydraulics.problems.checks.faults import MAX_TEXT
from hydraulics.problems.kinds import Kind, Stated, answer_kind
from hydraulics.problems.notation import round_figures, unit_of
from hydraulics.problems.slips import slips
from hydraulics.problems.steps import has_plain_tolerance
from hydraulics.text import LANGUAGES, Text
from hydraulics.units import unit

# A value exactly on a boundary is inside, whichever way float64 rounds the two of them.
_EDGE = 1 + 1e-9
# No slip makes a value this many times too large or too small, but a value typed to make the
# later steps vanish does.
_ABSURD = 1e6

_CHECK = Text(
    "Check your formula, your units and your arithmetic.",
    "راجع الصيغة والوحدات والعمليات الحسابية.",
)
_DECIDE = Text(
    "Check the comparison that decides this, and the values that you compared.",
    "راجع المقارنة التي تحسم هذا الاختيار، والقيم التي قارنتها.",
)
_NO_OPTION = Text(
    "This is none of the options, which are: {options}.",
    "هذه الإجابة ليست من الخيارات، وهي: {options}.",
)
_ONE_FIGURE = Text("Give at least two significant figures.", "اكتب رقمين معنويين على الأقل.")
_NOT_POSITIVE = Text("This quantity has to be above zero.", "يجب أن تكون هذه الكمية أكبر من الصفر.")
_UNIT = Text(
    "Your number seems to be in another unit. A bare number is read in {unit}: "
    "convert it, or type your unit after it.",
    "يبدو أن عددك بوحدة أخرى. العدد المكتوب بلا وحدة يُقرأ بوحدة {unit}: حوّله، أو اكتب وحدتك بعده.",
)
_UNIT_TYPED = Text(
    "Your number and the unit that you typed do not seem to belong together. Check the conversion.",
    "يبدو أن العدد لا يوافق الوحدة التي كتبتها. راجع التحويل بين الوحدات.",
)


class Answer(ABC):
    """What was typed for one step. The defaults suit a kind that is exactly right or wrong."""

    # Whether so few students share a value that a classmate's is a hint of copying.
    is_personal: ClassVar[bool] = False

    def __init__(self, kind: Kind, text: str) -> None:
        self.kind, self.step, self.text = kind, kind.step, text
        self.reading = self.read()
        # As the evaluator holds it. Only an answer that was read is marked.
        self.value = math.nan if self.reading.value is None else self.reading.value

    @abstractmethod
    def read(self) -> Reading:
        """Never raises, whatever the text."""

    @property
    def stated(self) -> Stated:
        return self.kind.stated(self.value)

    def matches(self, target: float, band: float) -> bool:
        return self.value == target

    def is_rounding_of(self, target: float) -> bool:
        """Whether a student who found the target would honestly write this."""
        return self.value == target

    def can_be_carried(self, variant: Variant) -> bool:
        return True

    def slip(self, variant: Variant) -> tuple[str, Text] | None:
        """The name and feedback of a mistake that any answer of its kind is open to."""
        return None

    def advice(self, variant: Variant) -> Text:
        """For a wrong answer that no mistake explains."""
        return _CHECK

    def rewritten_for(self, later: Step) -> str:
        """The text that means the same in the box of a later version of the step."""
        return self.text


class NumberAnswer(Answer):
    is_personal = True

    def read(self) -> Reading:
        return read(self.text, unit_of(self.step))

    def matches(self, target: float, band: float) -> bool:
        if not math.isfinite(target) or (target > 0 >= self.value and not self.step.signed):
            return False
        if abs(self.value - target) <= band * _EDGE + 1e-12 * abs(target):
            return True
        return not has_plain_tolerance(self.step) and self.is_rounding_of(target)

    def is_rounding_of(self, target: float) -> bool:
        """Whether this is the target, rightly rounded to two figures or more."""
        error = abs(self.value - target)
        if zero := unit(self.step.unit).offset:  # its figures are those of °C, not of kelvin
            return error <= min(self.reading.resolution / 2 * _EDGE, 0.051 * abs(target - zero))
        if not error <= 0.051 * abs(target) < math.inf:
            return False
        if self.reading.figures >= 2 and error <= self.reading.resolution / 2 * _EDGE:
            return True
        # Zeros hide how many figures were meant, as in 160 for 158, or 0.2 for 0.204.
        return math.isclose(self.value, round_figures(target, 2))

    def can_be_carried(self, variant: Variant) -> bool:
        if self.value == 0 or (self.value < 0 and not self.step.signed):
            return False
        size = max(abs(variant.reference[self.step.name]), variant.band[self.step.name])
        return size / _ABSURD <= abs(self.value) <= size * _ABSURD

    def slip(self, variant: Variant) -> tuple[str, Text] | None:
        reference, band = variant.reference[self.step.name], variant.band[self.step.name]
        convert = _UNIT_TYPED if self.reading.had_unit else _UNIT
        for slip in slips(self.step, reference, band, convert):
            if self.matches(reference * slip.scale, band * abs(slip.scale)):
                return slip.name, slip.feedback
        return None

    def advice(self, variant: Variant) -> Text:
        if self.value <= 0 < variant.reference[self.step.name] and not self.step.signed:
            return _NOT_POSITIVE
        # Said whether or not the figure is right, so that nobody can home in on the answer by it.
        return _CHECK.then(_ONE_FIGURE) if self.is_too_rough() else _CHECK

    def is_too_rough(self) -> bool:
        return self.reading.figures == 1

    def rewritten_for(self, later: Step) -> str:
        old, new, meant = unit(self.step.unit), unit(later.unit), self.reading
        # A change of dimension mends a wrong label, and there is nothing to convert.
        if (
            meant.value is None
            or later.choices
            or (old.dimension, old.sort) != (new.dimension, new.sort)
        ):
            return self.text
        for written in (self.text, f"{self.text} {old.symbol}", meant.shown):
            if read(written, new).value == meant.value:
                return written
        return f"{new.from_si(meant.value):.{meant.figures or 12}g}"


class PointAnswer(NumberAnswer):
    def is_too_rough(self) -> bool:
        """A point may be dragged to a round height."""
        return False


class ChoiceAnswer(Answer):
    """An option's name, or else its label in either language."""

    def read(self) -> Reading:
        options, typed = self.step.choices, _spelling(self.text[:MAX_TEXT])
        if not typed:
            return Reading(blank=True)
        for index, option in enumerate(options):
            if _spelling(option.name) == typed:
                return Reading(value=float(index))
        labelled = [
            i for i, o in enumerate(options) if typed in map(_spelling, (o.label.en, o.label.ar))
        ]
        if len(labelled) == 1:
            return Reading(value=float(labelled[0]))
        return Reading(error=_NO_OPTION.format(options=", ".join(o.name for o in options)))

    def advice(self, variant: Variant) -> Text:
        return _DECIDE

    def rewritten_for(self, later: Step) -> str:
        """A later version may have renamed, reworded or moved the option."""
        if self.reading.value is None:
            return self.text
        chosen, old, new = self.step.choices[round(self.value)], self.step.choices, later.choices
        for is_same in _SAME_OPTION:
            pairs = [(a, b) for a in old for b in new if is_same(a, b)]
            if found := [b.name for a, b in pairs if a == chosen]:
                return found[0]
            old = tuple(a for a in old if all(a != taken for taken, _ in pairs))
            new = tuple(b for b in new if all(b != taken for _, taken in pairs))
        # Or else it is gone, and the answer cannot be read.
        return new[0].name if len(old) == len(new) == 1 else chosen.label["en"]


_SAME_OPTION: tuple[Callable[[Option, Option], bool], ...] = (
    lambda a, b: any(a.label[side] == b.label[side] for side in LANGUAGES),
    lambda a, b: a.name == b.name,
    lambda a, b: a.when.split() == b.when.split(),
)


def _spelling(text: str) -> str:
    """The same however it is capitalised, spaced or vowelled."""
    letters = unicodedata.normalize("NFKD", western_digits(text)).casefold()
    return "".join(
        each for each in letters if unicodedata.category(each)[0] not in "MZC" and each != "ـ"
    )


ANSWERS: dict[str, type[Answer]] = {
    "number": NumberAnswer,
    "point": PointAnswer,
    "choice": ChoiceAnswer,
}


def answer_to(step: Step, text: str) -> Answer:
    kind = answer_kind(step)
    return ANSWERS[kind.name](kind, text)
