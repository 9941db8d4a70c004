"""Moodle's cloze syntax: a numerical gap, and text that must not be taken for one."""

from collections.abc import Iterable
from decimal import ROUND_CEILING, Context, Decimal
from html import escape

from exercises.moodle.ranges import Range

# Braces make gaps and placeholders, ~ parts answers, \ and $ start TeX, and @@ names a file.
_ENTITIES = {ord(sign): f"&#{ord(sign)};" for sign in "{}~\\$@"}
_ANY_SIZE = Context(prec=700)  # digits enough to print any float without an exponent


def inert(html: str) -> str:
    """HTML that looks the same, with nothing left in it that Moodle would act on."""
    return html.translate(_ENTITIES)


def direction(language: str) -> str:
    """Attributes that hold whichever language the student's Moodle is in."""
    way, side = ("rtl", "right") if language == "ar" else ("ltr", "left")
    return f'lang="{language}" dir="{way}" style="text-align: {side}"'


def gap(answers: Iterable[Range], language: str) -> str:
    return "{1:NUMERICAL:" + "~".join(_answer(answer, language) for answer in answers) + "}"


def _answer(answer: Range, language: str) -> str:
    written = ("=" if answer.correct else "%0%") + _numbers(answer)
    if not (words := " ".join(answer.feedback[language].split())):
        return written
    attributes = direction(answer.feedback.language_for(language))
    html = inert(f"<span {attributes}>{escape(words, quote=False)}</span>")
    # Moodle decodes a feedback's entities once, and then shows what is left as HTML. It takes
    # the backslash off \# and \} only, so ~ and \ have to go as entities.
    return f"{written}#" + escape(html).replace("&#x27;", "'").replace("#", r"\#")


def _numbers(answer: Range) -> str:
    """Value and tolerance, to the same decimal place, covering the whole of the range."""
    value, tolerance = (Decimal(f"{n:.12g}") for n in (answer.value, answer.tolerance))
    if tolerance:
        place = Decimal(1).scaleb(tolerance.adjusted() + 1 - answer.figures)
        shown = value.quantize(place, context=_ANY_SIZE)
        value, tolerance = shown, (tolerance + abs(shown - value)).quantize(place, ROUND_CEILING)
    return f"{(value + 0).normalize():f}:{tolerance.normalize():f}"
