"""A topic's formula sheet. It holds nothing of a student's, so it needs no login."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from exercises.language import active_language
from exercises.library.formulas import formula_sheets
from exercises.models import Topic
from hydraulics.problems import TOPICS
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import symbol_parts
from hydraulics.problems.solutions import prose
from hydraulics.problems.solutions.blocks import in_blocks
from hydraulics.problems.solutions.words import attributes_of
from hydraulics.units import unit


@require_safe
def formulas(request: HttpRequest, topic: str) -> HttpResponse:
    if topic not in formula_sheets():
        return _instructors_own(request, topic)
    sheet, language = formula_sheets()[topic], active_language()
    printer = mathml.Printer(sheet.symbols)
    laws = [
        {
            "title": law.title[language],
            "equations_html": [
                mathml.math(printer(parse(equation).tree), large=True) for equation in law.equations
            ],
            "note_html": prose.to_html(law.note[language], sheet.symbols, {}),
        }
        for law in sheet.laws
    ]
    symbols = [
        {
            "html": mathml.math(mathml.symbol(*symbol_parts(symbol))),
            "label": symbol.label[language],
            "unit": unit(symbol.unit).symbol,
        }
        for symbol in sheet.symbols.values()
    ]
    context = {
        "topic": topic,
        "title": TOPICS[topic][language],
        "titles": [(key, TOPICS[key][language]) for key in formula_sheets()],
        "laws": laws,
        "symbols": symbols,
    }
    return render(request, "web/formulas.html", context)


def _instructors_own(request: HttpRequest, slug: str) -> HttpResponse:
    topic, language = get_object_or_404(Topic, slug=slug), active_language()
    if not topic.sheet:
        raise Http404
    html = prose.to_html(topic.sheet[language], {}, {})
    context = {
        "topic": slug,
        "title": topic.title.isolated(language),
        "own_html": in_blocks(html, attributes_of(topic.sheet, language)),
    }
    return render(request, "web/formulas.html", context)
