"""One variant of a problem in both languages, as its author checks it."""

from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.html import format_html
from django.utils.safestring import mark_safe
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.authoring.fields import NumberField, WholeNumberField
from exercises.language import active_language, said
from exercises.models import Template
from ghazara.pages.kinds import PREFIX, box_for
from ghazara.pages.verdicts import Remark
from grading.marking import mark
from hydraulics.figure import figure_svg
from hydraulics.problems import Fault, Problem, Variant, draw, statement_html, worked_solution
from hydraulics.problems.notation import number_text, symbol_html
from hydraulics.problems.variants.audit import doubts
from hydraulics.text import LANGUAGES, InputError, isolate
from hydraulics.units import unit

LAST_SEED = 999_999_999


class SeedForm(forms.Form):
    seed = WholeNumberField(label=gettext_lazy("Variant number"), most=LAST_SEED, required=False)


class NumbersForm(forms.Form):
    """A box for each given that is not worked out from the others, in the given's own unit."""

    prefix = "given"

    def __init__(self, problem: Problem, query: QueryDict) -> None:
        sent = any(name.startswith("given-") for name in query)
        super().__init__(query if sent else None, label_suffix="")
        self.units = {g.name: unit(g.unit) for g in problem.givens if not g.formula}
        for given in problem.givens:
            if shown := self.units.get(given.name):
                label = format_html(
                    '{} <bdi dir="ltr">{} {}</bdi>',
                    said(given.label),
                    mark_safe(symbol_html(given)),
                    shown.symbol and f"({shown.symbol})",
                )
                self.fields[given.name] = NumberField(label=label)

    def start_from(self, given: dict[str, float]) -> None:
        self.initial = {n: float(f"{given[n] / u.factor:.10g}") for n, u in self.units.items()}

    def in_si(self) -> dict[str, float]:
        return {n: float(f"{self.cleaned_data[n] * u.factor:.12g}") for n, u in self.units.items()}


def describe(fault: Fault) -> str:
    """A fault with its place, for where its field is not on the page."""
    if fault.index is None:
        column = Template._meta.get_field(fault.field) if fault.field else None
        place = getattr(column, "verbose_name", "")
    else:
        rows: Any = Template._meta.get_field(fault.section).related_model
        place = f"{rows._meta.verbose_name} {isolate(fault.index + 1)}"
    if not place:
        return said(fault.message)
    return _("%(place)s: %(fault)s") % {"place": capfirst(place), "fault": said(fault.message)}


def preview(problem: Problem, query: QueryDict) -> dict[str, Any]:
    """The context of `numbers.html` and `sheets.html`, for a problem with no faults.

    `shown_by` is the query that shows the same variant again.
    """
    form = SeedForm({"seed": query.get("seed", "1")}, label_suffix="")
    seed = (form.cleaned_data["seed"] if form.is_valid() else None) or 1
    numbers = NumbersForm(problem, query)
    context = {"seed_form": form, "next_seed": seed % LAST_SEED + 1, "numbers": numbers}
    try:
        if not numbers.is_bound:
            variant = Variant(problem, draw(problem, 1, seed)[0])
            numbers.start_from(variant.given)
            context["shown_by"] = {"seed": str(seed)}
        elif numbers.is_valid():
            variant = Variant(problem, numbers.in_si())
            context["doubts"] = [said(doubt) for doubt in doubts(problem, variant.given)]
            context["shown_by"] = {box.html_name: box.data for box in numbers}
        else:
            return context
        sheets = [_sheet(variant, language) for language in LANGUAGES]
    except InputError as error:
        return context | {"no_variant": said(error.text)}
    return context | {"variant": variant, "sheets": sheets}


def _sheet(variant: Variant, language: str) -> dict[str, Any]:
    return {
        "language": language,
        "direction": "rtl" if language == "ar" else "ltr",
        "title": variant.problem.title[language],
        "statement": statement_html(variant, language),
        "figure": figure_svg(variant, language),
        "solution": worked_solution(variant, language),
    }


def trial(variant: Variant, query: QueryDict) -> dict[str, Any]:
    """The boxes for trial answers, which are marked and never stored."""
    language = active_language()
    boxes = [box_for(s, language, query.get(PREFIX + s.name, "")) for s in variant.problem.steps]
    rows: list[dict[str, Any]] = [{"box": box} for box in boxes]
    if not any(box.field in query for box in boxes):
        return {"rows": rows}
    answers = {box.name: box.text for box in boxes if box.text}
    marking = mark(variant, answers, carry_share=settings.GHAZARA_CARRY_SHARE)
    for row, box in zip(rows, boxes, strict=True):
        if part := marking.parts.get(box.name):
            row["remark"] = Remark(part.verdict, part.message[language])
            row |= {"mistake": part.mistake, "band": box.accepted(variant)}
    return {"rows": rows, "score": f"{number_text(100 * marking.score, 3)}%"}
