"""Puts an Arabic label into the author's own terms, where Arab universities differ in them."""

import re
from functools import cache

from ghazara.editor.guesses.meanings import phrases
from hydraulics.text import Text

_NEAR = 400  # characters: all of an ordinary question

# A longer term comes before its parts. What is in brackets need not be in the question.
_ALSO_SAID = {
    "الغزارة المسحوبة": ("التدفق (المسحوب)", "التصريف (المسحوب)", "التصرف (المسحوب)"),
    "الغزارة": ("التدفق", "التصريف", "التصرف"),
    "فاقد الضاغط": ("ضياع الحمولة",),
    "فاقد الاحتكاك": ("الضياعات الطولية",),
    "معامل الفاقد المحلي": ("معامل الفقد",),
    "الفواقد المحلية": ("الفواقد الثانوية", "الضياعات الموضعية"),
    "ضاغط السرعة": ("الضاغط الحركي",),
    "ضاغط المضخة": ("حمولة (المضخة)", "شحنة (المضخة)"),
    "الضاغط": ("الحمولة", "الشحنة"),
    "القدرة": ("الاستطاعة",),
    "الكفاءة": ("المردود",),
    "الكثافة": ("الكتلة النوعية",),
    "عدد رينولدز": ("رقم رينولدز",),
    "المانومتر": ("مقياس الضغط",),
    "الارتفاع الميتاسنتري": ("ارتفاع المركز البيني",),
    "الفتحة": ("الفوهة",),
    "النفث": ("البثق",),
    "المحيط المبلول": ("المحيط المبتل",),
    "العمق الطبيعي": ("العمق النظامي",),
}


@cache
def _said(term: str) -> re.Pattern[str]:
    return phrases(re.sub(r"\bال| \(.*|ات\b", "", term))


def in_terms_of(label: Text, question: str, place: int) -> Text:
    """Of the terms that a folded question has for a thing, the nearest to `place` is taken."""
    words = label.ar
    for term, others in _ALSO_SAID.items():
        # An adjective after it would no longer agree, or makes it another term: الكثافة النسبية.
        if term in words and re.search(rf"\b{term}\b(?! ال)", words):
            used = [
                (abs(place - found.end()), form)
                for form in (term, *others)
                for found in _said(form).finditer(question, max(place - _NEAR, 0), place + _NEAR)
            ]
            nearest = min(used, default=(0, term))[1]
            words = words.replace(term, re.sub("[()]", "", nearest))
    return Text(label.en, words)
