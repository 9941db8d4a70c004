"""A topic's formula sheet. It holds nothing of a student's, so it needs no login."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from exercises.language import active_language
from exercises.library.formulas import formula_sheets
from hydraulics.problems import TOPICS
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import symbol_parts
from hydraulics.problems.solutions import prose
from hydraulics.units import unit


@require_safe
def formulas(request: HttpRequest, topic: str) -> HttpResponse:
    if topic not in TOPICS:
        raise Http404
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
        "titles": [(key, title[language]) for key, title in TOPICS.items()],
        "laws": laws,
        "symbols": symbols,
    }
    return render(request, "web/formulas.html", context)
