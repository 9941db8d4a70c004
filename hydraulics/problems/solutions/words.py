"""An author's text as one reader gets it: filled in, and marked if it is in the other language."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from itertools import groupby
from typing import Self

from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.solutions import prose
from hydraulics.problems.variants.reference import Variant
from hydraulics.text import LANGUAGES, Text

ATTRIBUTES = {"en": ' lang="en" dir="ltr"', "ar": ' lang="ar" dir="rtl"'}


class Words(str):
    """Plain text, which also knows how to stand in a page. Treat it as read-only."""

    html: str  # escaped, with MathML
    attributes: str  # for the element that holds `html`; none in the reader's own language
    isolated: str  # to stand among other plain text

    @classmethod
    def of(cls, text: Text, language: str, html: str) -> Self:
        words = cls(text[language])
        words.html, words.isolated = html, text.isolated(language)
        words.attributes = attributes_of(text, language)
        return words

    @property
    def inline(self) -> str:
        """HTML to stand among other words."""
        return f"<span{self.attributes}>{self.html}</span>" if self.attributes else self.html


@dataclass(frozen=True)
class Givens:
    """Stored numbers, in place of a variant that need not be solved, or cannot be.

    A given that has no number here prints as its symbol.
    """

    problem: Problem
    given: Mapping[str, float] = field(default_factory=dict)


Source = Variant | Givens


def attributes_of(text: Text, language: str) -> str:
    written = text.language_for(language)
    return "" if language.startswith(written) else ATTRIBUTES[written]


@lru_cache(maxsize=4096)
def literal(text: Text, language: str) -> Words:
    """A text that takes no placeholders, such as a problem's title."""
    return Words.of(text, language, escape(text[language]))


def worded(text: Text, language: str, source: Source | None) -> Words:
    """A label, a feedback or a caption. Only givens are filled in, so it gives no answer away."""
    if not prose.has_markup(text[language]):
        return literal(text, language)
    html = prose.to_html(text[language], *_known(source))
    return Words.of(filled(text, source), language, html)


def filled(text: Text, source: Source | None) -> Text:
    """What `worded` gives as plain text, in each language that it is written in."""
    if not prose.has_markup(text.en + text.ar):
        return text
    quantities, values = _known(source)
    return Text(
        *(prose.to_text(getattr(text, each), quantities, values, each) for each in LANGUAGES)
    )


def paragraphs(sentences: Iterable[Text], language: str, source: Source | None) -> list[Words]:
    """The sentences in their order, with a new paragraph wherever the language changes."""
    found = []
    for written, run in groupby(sentences, lambda sentence: sentence.language_for(language)):
        each = [worded(sentence, language, source) for sentence in run]
        text = Text(*(" ".join(each) if one == written else "" for one in LANGUAGES))
        found.append(Words.of(text, language, " ".join(words.html for words in each)))
    return found


def _known(source: Source | None) -> tuple[prose.Quantities, prose.Values]:
    if source is None:
        return {}, {}
    numbers: dict[str, float] = {}
    for given in source.problem.givens:
        if given.name in source.given:
            numbers[given.name] = source.given[given.name]
        # A later version may derive a given that was not stored with the others.
        elif source.given and given.formula and parse(given.formula).names <= numbers.keys():
            numbers[given.name] = float(parse(given.formula).evaluate(numbers))
    return source.problem.quantities, {g.name: numbers.get(g.name) for g in source.problem.givens}
