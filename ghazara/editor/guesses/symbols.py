"""The labels, units and usual values that the course's common symbols bring with them."""

import keyword
import math
import re
from collections.abc import Collection
from dataclasses import replace
from string import digits

from ghazara.editor.guesses.meanings import (
    LENGTH,
    Meaning,
    Measure,
    general_meaning,
    meanings,
    measure_in,
    of_measure,
)
from hydraulics import units
from hydraulics.problems import Given
from hydraulics.problems.formulas.functions import WORDS
from hydraulics.text import NO_TEXT, Text

RESERVED = frozenset((*WORDS, *keyword.kwlist))

# A number, or the capital letter of a point: V2, h_f1, zA, Q_AB.
_INDEXED = re.compile(r"(.+?)_?([0-9]{1,3}|(?<=[a-z_])[A-Z]{1,2}|(?<=[A-Z])[A-D]{1,2})")
_SUFFIXES = {
    "max": Text("maximum", "القيمة العظمى"),
    "min": Text("minimum", "القيمة الصغرى"),
    "new": Text("new", "القيمة الجديدة"),
    "old": Text("old", "القيمة القديمة"),
    "total": Text("total", "المجموع"),
    "tot": Text("total", "المجموع"),
    "avg": Text("mean", "القيمة المتوسطة"),
    "in": Text("inlet", "عند المدخل"),
    "out": Text("outlet", "عند المخرج"),
    "th": Text("theoretical", "القيمة النظرية"),
    "act": Text("actual", "القيمة الفعلية"),
}
_QUALIFIED = Text("{label} ({suffix})", "{label} ({suffix})")
# Every meaning of these is in metres, so only a problem's other symbols can tell them apart.
_BY_NEIGHBOURS = {
    "hc": (("contraction-loss", "hi he hf ho kc lam f"), ("centroid-depth", "")),
    "hp": (("pressure-centre", "hc I IG Ic"), ("pump-head", "eta Pw"), ("pressure-head", "hv pv")),
    "hs": (("suction-lift", "hd eta Hp NPSH NPSHa"),),
}
_OF_CHANNELS = {"y", "yc", "yn", "q", "Fr"}


def label_for(name: str, unit: str | None, beside: Collection[str] = ()) -> Text:
    """The label of a symbol. Its unit, if known, and the names `beside` it choose a meaning."""
    measure = None if unit is None else measure_in(unit)
    if (stem := name.rstrip(digits)) in _BY_NEIGHBOURS and measure in (None, LENGTH):
        others = {other.rstrip(digits) for other in beside}
        for key, signs in _BY_NEIGHBOURS[stem]:
            if not signs or others.intersection(signs.split()):
                return labelled(meanings()[key], name.removeprefix(stem))
        return NO_TEXT
    if stem == "E" and measure == LENGTH and _OF_CHANNELS & {n.rstrip(digits) for n in beside}:
        return labelled(meanings()["specific-energy"], name[1:])
    if unit is None or measure is None:
        meaning, suffix = meaning_of(name, None)
        return labelled(meaning, suffix) if meaning else NO_TEXT
    size = units.unit(unit)
    # No unit is also what a step has when none fits, so it vouches for no rare meaning.
    found, suffix = _meanings_of(name, measure, with_rare=bool(unit))
    if found:
        # hm is a loss in metres, but a manometer's reading in millimetres.
        apart = [abs(math.log(units.unit(each.unit).factor / size.factor)) for each in found]
        return labelled(found[apart.index(min(apart))], suffix)
    # Metres measure heads, depths and widths more often than lengths.
    return general_meaning(size).label if unit and measure != LENGTH else NO_TEXT


def given_for(name: str) -> Given:
    """A given for a name that a formula uses, as full as its symbol alone allows."""
    meaning, suffix = meaning_of(name, None)
    if meaning is None:
        return Given(name, NO_TEXT)
    if meaning.key == "coefficient":
        return usual_given(name, meanings()["hazen-williams"], suffix)
    return replace(usual_given(name, meaning, suffix), label=label_for(name, None))


def usual_given(name: str, meaning: Meaning, suffix: str = "") -> Given:
    low, high, step = meaning.usual or (None, None, None)
    label = labelled(meaning, suffix)
    return Given(name, label, meaning.unit, low=low, high=high, step=step, values=meaning.values)


def meaning_of(name: str, measure: Measure | None) -> tuple[Meaning | None, str]:
    """What a symbol usually means, and the index or suffix that follows its stem.

    With no unit to choose by, one that is commonly given in several units means nothing.
    """
    found, suffix = _meanings_of(name, measure, with_rare=measure is not None)
    if not found or (measure is None and len({each.unit for each in found}) > 1):
        return None, ""
    return found[0], suffix


def _meanings_of(name: str, measure: Measure | None, with_rare: bool) -> tuple[list[Meaning], str]:
    readings = [(name, ""), (name.replace("_", ""), "")]
    if indexed := _INDEXED.fullmatch(name[:40]):
        readings += [(indexed[1], indexed[2]), (indexed[1].replace("_", ""), indexed[2])]
    readings += [(name.removesuffix(s).rstrip("_"), s) for s in _SUFFIXES if name.endswith(s)]
    if measure is not None:
        # The dimension vouches for the stem, whatever the rest says: Q_pump, Vj, Fx.
        readings.append((name.partition("_")[0], ""))
        if len(name) == 2 and name[0] in "QVvAFLDpyt":
            readings.append((name[0], ""))
    for stem, suffix in readings:
        known = of_measure(measure)
        if found := [m for m in known if stem in m.names or (with_rare and stem in m.rare)]:
            return found, suffix
    return [], ""


def labelled(meaning: Meaning, suffix: str) -> Text:
    if suffix in _SUFFIXES:
        return _QUALIFIED.format(label=meaning.label, suffix=_SUFFIXES[suffix])
    return meaning.label.then(Text(suffix, suffix))
