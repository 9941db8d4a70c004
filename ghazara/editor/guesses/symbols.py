"""The labels, units and usual values that the course's common symbols bring with them."""

import keyword
import re

from ghazara.editor.guesses.meanings import Meaning, dimension_of, meanings, of_dimension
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


def label_for(name: str, unit: str | None) -> Text:
    """The label of a symbol. The unit, where it is known, chooses between its meanings."""
    dimension = None if unit is None else dimension_of(unit)
    meaning, suffix = meaning_of(name, dimension)
    if meaning:
        return labelled(meaning, suffix)
    if not unit or dimension is None:
        return NO_TEXT
    kind = units.unit(unit).kind
    return Text(kind.en.capitalize(), kind.ar)


def given_for(name: str) -> Given:
    """A given for a name that a formula uses, as full as its symbol allows."""
    meaning, suffix = meaning_of(name, None)
    if meaning is None:
        return Given(name, NO_TEXT)
    if meaning.key == "coefficient":
        meaning = meanings()["hazen-williams"]
    return usual_given(name, meaning, suffix)


def usual_given(name: str, meaning: Meaning, suffix: str = "") -> Given:
    low, high, step = meaning.usual or (None, None, None)
    label = labelled(meaning, suffix)
    return Given(name, label, meaning.unit, low=low, high=high, step=step, values=meaning.values)


def meaning_of(name: str, dimension: units.Dimension | None) -> tuple[Meaning | None, str]:
    """What a symbol usually means, and the index or suffix that follows its stem."""
    readings = [(name, ""), (name.replace("_", ""), "")]
    if indexed := _INDEXED.fullmatch(name[:40]):
        readings += [(indexed[1], indexed[2]), (indexed[1].replace("_", ""), indexed[2])]
    readings += [(name.removesuffix(s).rstrip("_"), s) for s in _SUFFIXES if name.endswith(s)]
    if dimension is not None:
        # The dimension vouches for the stem, whatever the rest says: Q_pump, Vj, Fx.
        readings.append((name.partition("_")[0], ""))
        if len(name) == 2 and name[0] in "QVvAFLDpyt":
            readings.append((name[0], ""))
    for stem, suffix in readings:
        for meaning in of_dimension(dimension):
            if stem in meaning.names:
                return meaning, suffix
    return None, ""


def labelled(meaning: Meaning, suffix: str) -> Text:
    if suffix in _SUFFIXES:
        return _QUALIFIED.format(label=meaning.label, suffix=_SUFFIXES[suffix])
    return meaning.label.then(Text(suffix, suffix))
