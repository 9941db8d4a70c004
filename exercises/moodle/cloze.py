"""Moodle's cloze syntax: a numerical gap, a choice, and text that must not be taken for one."""

from collections.abc import Iterable
from decimal import ROUND_CEILING, Context, Decimal
from html import escape

from exercises.moodle.ranges import Range
from hydraulics.text import Text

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


def gap(answers: Iterable[Range], weight: int, language: str) -> str:
    written = (_answer(_numbers(a), a.correct, a.feedback, language) for a in answers)
    return f"{{{weight}:NUMERICAL:{'~'.join(written)}}}"


def choice(options: Iterable[tuple[Text, bool, Text]], weight: int, language: str) -> str:
    """Each option is its label, whether it is right, and its feedback."""
    written = (
        _answer(_words(label, language), is_right, feedback, language)
        for label, is_right, feedback in options
    )
    return f"{{{weight}:MULTICHOICE_V:{'~'.join(written)}}}"


def _answer(answer: str, is_right: bool, feedback: Text, language: str) -> str:
    written = ("=" if is_right else "%0%") + answer
    return f"{written}#{_words(feedback, language)}" if feedback[language].strip() else written


def _words(text: Text, language: str) -> str:
    words = " ".join(text[language].split())
    attributes = direction(text.language_for(language))
    html = inert(f"<span {attributes}>{escape(words, quote=False)}</span>")
    # Moodle decodes the entities once, and then shows what is left as HTML. It takes the
    # backslash off \# and \} only, so ~ and \ have to go as entities.
    return escape(html).replace("&#x27;", "'").replace("#", r"\#")


def _numbers(answer: Range) -> str:
    """Value and tolerance, to the same decimal place, covering the whole of the range."""
    value, tolerance = (Decimal(f"{n:.12g}") for n in (answer.value, answer.tolerance))
    if tolerance:
        place = Decimal(1).scaleb(tolerance.adjusted() + 1 - answer.figures)
        shown = value.quantize(place, context=_ANY_SIZE)
        value, tolerance = shown, (tolerance + abs(shown - value)).quantize(place, ROUND_CEILING)
    return f"{(value + 0).normalize():f}:{tolerance.normalize():f}"
