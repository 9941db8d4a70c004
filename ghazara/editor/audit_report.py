"""A problem's survey, put into words and bars for the editor's page."""

from typing import Any

from django.template.loader import render_to_string

from exercises.language import active_language, said
from hydraulics.problems import Problem
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import difference_text, number_text, round_figures, symbol_html
from hydraulics.problems.variants.survey import Answers, Count, Survey

_WIDTH, _HEIGHT = 320, 90
_A_CLASS = 300


def survey_html(problem: Problem, found: Survey) -> str:
    audit = found.audit
    context = {
        "audit": audit,
        "share": _percent(audit.survivors / audit.draws),
        "failures": [(said(why), n, _percent(n / audit.draws)) for why, n in audit.failures],
        "count": found.count and _count(found.count),
        "answers": [_answers(answers) for answers in found.answers],
        "has_mistakes": bool(problem.mistakes),
        "hidden": [(name, _percent(share)) for name, share in found.hidden],
        "alike": [(first, second, _percent(share)) for first, second, share in found.alike],
        "checked": [step for step in problem.steps if step.equals],
        "unchecked": [step for step in problem.asked if not step.equals],
        "disagreements": [said(reason) for reason in audit.disagreements],
    }
    return render_to_string("editor/survey.html", context)


def _percent(share: float) -> str:
    return f"{number_text(100 * share, 3)}%"


def _whole(number: float, figures: int) -> str:
    """Thousands are parted by a space, which reads the same in both languages."""
    if number >= 1e12:
        return number_text(float(number), 2)
    rounded = round(round_figures(number, figures)) if number else 0
    return f"{rounded:,}".replace(",", "\N{NARROW NO-BREAK SPACE}")


def _count(count: Count) -> dict[str, Any]:
    return {
        "exact": count.exact,
        "combinations": _whole(count.combinations, 12),
        "likely": _whole(count.likely, 12 if count.exact else 3),
        "low": _whole(count.low, 3),
        "high": _whole(count.high, 3),
        "few": count.likely < _A_CLASS,
    }


def _answers(answers: Answers) -> dict[str, Any]:
    step, pitch = answers.step, _WIDTH // len(answers.bins)
    heights = [n and max(1, round(_HEIGHT * n / max(answers.bins))) for n in answers.bins]
    kind, language = answer_kind(step), active_language()
    if step.choices:
        shares = (_percent(count / sum(answers.bins)) for count in answers.bins)
        labels = (kind.text(option.name, language) for option in step.choices)
        return {"label": said(step.label), "options": list(zip(labels, shares, strict=True))}
    bands = [difference_text(step, float(round_figures(band, 2))) for band in answers.bands]
    return {
        "label": said(step.label),
        "symbol": symbol_html(step),
        "low": kind.text(kind.stated(answers.low), language),
        "high": kind.text(kind.stated(answers.high), language),
        "bars": [
            {"x": i * pitch + 1, "y": _HEIGHT - h, "width": pitch - 2, "height": h, "draws": n}
            for i, (h, n) in enumerate(zip(heights, answers.bins, strict=True))
        ],
        "bands": [_percent(share) for share in answers.shares] or bands,
    }
