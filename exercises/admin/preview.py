"""One variant of a problem in both languages, as its author checks it."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.boxes import WholeNumberBox
from exercises.language import said
from exercises.models import Template
from hydraulics.figure import figure_svg
from hydraulics.problems import Fault, Problem, Variant, draw, statement_html, worked_solution
from hydraulics.text import LANGUAGES, InputError, isolate

__all__ = ["describe", "preview"]

LAST_SEED = 999_999_999


class SeedForm(forms.Form):
    seed = WholeNumberBox(label=gettext_lazy("Variant number"), most=LAST_SEED, required=False)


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
    """The context of `sheets.html`, for a problem with no faults."""
    form = SeedForm({"seed": query.get("seed", "1")}, label_suffix="")
    seed = (form.cleaned_data["seed"] if form.is_valid() else None) or 1
    try:
        variant = Variant(problem, draw(problem, 1, seed)[0])
        sheets = [_sheet(variant, language) for language in LANGUAGES]
    except InputError as error:
        return {"no_variant": said(error.text)}
    return {"seed_form": form, "next_seed": seed % LAST_SEED + 1, "sheets": sheets}


def _sheet(variant: Variant, language: str) -> dict[str, Any]:
    return {
        "language": language,
        "direction": "rtl" if language == "ar" else "ltr",
        "title": variant.problem.title[language],
        "statement": statement_html(variant, language),
        "figure": figure_svg(variant, language),
        "solution": worked_solution(variant, language),
    }
