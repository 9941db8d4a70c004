"""The problem editor with marking added, which `exercises` itself may not import."""

from typing import Any

from django.conf import settings
from django.http import QueryDict

from exercises.language import said
from ghazara.editor.draft import TemplateAdmin
from ghazara.pages.verdicts import VERDICTS, beyond_heading
from grading.marking import mark
from hydraulics.problems import Problem, Variant
from hydraulics.problems.notation import number_text, quantity_text, symbol_html
from hydraulics.units import unit

__all__ = ["TrialAdmin"]


class TrialAdmin(TemplateAdmin):
    preview_template = "admin/exercises/trial.html"

    def preview_context(self, problem: Problem, query: QueryDict) -> dict[str, Any]:
        context = super().preview_context(problem, query)
        return context | (_trial(context["variant"], query) if "variant" in context else {})


def _trial(variant: Variant, query: QueryDict) -> dict[str, Any]:
    steps = variant.problem.steps
    typed = {s.name: query.get(f"answer-{s.name}", "") for s in steps}
    marking = None
    if any(f"answer-{name}" in query for name in typed):
        answers = {name: text for name, text in typed.items() if text}
        marking = mark(variant, answers, carry_share=settings.GHAZARA_CARRY_SHARE)
    boxes = []
    for step in steps:
        box: dict[str, Any] = {
            "step": step,
            "label": said(step.label),
            "symbol": symbol_html(step),
            "unit": unit(step.unit).symbol,
            "typed": typed[step.name],
        }
        if marking and (part := marking.parts.get(step.name)):
            value, band = variant.reference[step.name], variant.band[step.name]
            box |= {
                "part": part,
                "verdict": VERDICTS[part.verdict],
                "message": beyond_heading(part.verdict, said(part.message)),
                "band": " … ".join(quantity_text(step, value + side * band) for side in (-1, 1)),
            }
        boxes.append(box)
    return {"boxes": boxes, "score": marking and f"{number_text(100 * marking.score, 3)}%"}
