"""A problem as plain dictionaries and lists, and back again, field by field of the schema."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from typing import Any, NamedTuple

from hydraulics.problems import messages as say
from hydraulics.problems.checks.faults import Fault, faults
from hydraulics.problems.definition import MAX_OPTIONS, Option, Problem, Step
from hydraulics.problems.entries import Entry
from hydraulics.problems.formats import prints_anew
from hydraulics.problems.schema import FIELDS, OPTION_FIELDS, SECTIONS, Field, fields_of
from hydraulics.problems.short_names import mistake_name, option_name, slug_for, unused
from hydraulics.text import LANGUAGES, InputError, Text

_UNKNOWN = Text("there is no such field.", "لا يوجد حقل بهذا الاسم.")
_PERHAPS = Text("Did you mean “{name}”?", "هل تقصد «{name}»؟")
_REQUIRED = Text("this field is required.", "هذا الحقل مطلوب.")
_EXPECTED = Text("expected {what}.", "المطلوب {what}.")
_A_LIST = Text("a list", "قائمة")
_NAMED = Text("named fields", "حقول مسمّاة")
_SIDES = Text("its text under en, ar or both", "النص تحت ar أو en أو كليهما")
_KINDS: dict[type, Text] = {
    str: Text("text", "نص"),
    float: Text("a number", "عدد"),
    int: Text("a whole number", "عدد صحيح"),
    bool: Text("true or false", "true أو false"),
}
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_GUESSES = 50  # at what a misspelt field meant, each of which takes a search
_NAMED_ELSEWHERE = ("givens", "steps", "nodes", "pipes", "pumps")  # all else would be faults
_MADE = {
    ("", "slug"),
    ("mistakes", "name"),
    ("options", "name"),
}  # for an author who leaves them out


class Reading(NamedTuple):
    """As much of a problem as could be read, with blanks for the rest, and what was wrong."""

    problem: Problem | None
    faults: list[Fault]


def written(problem: Problem) -> dict[str, Any]:
    """Without the fields that are at their default."""
    data = _written(FIELDS, problem)
    for name, section in SECTIONS.items():
        if rows := getattr(problem, name):
            data[name] = [_written(section.fields, row) if section.record else row for row in rows]
    return data


def _written(fields: Mapping[str, Field], record: object) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for name, field in fields.items():
        value = getattr(record, name)
        if value == field.default and not field.required:
            continue
        if field.is_text:
            value = {side: getattr(value, side) for side in LANGUAGES if getattr(value, side)}
        elif field.entry is Entry.SWAPS:
            value = [" = ".join(swap) for swap in value]  # a JSON store may reorder keys
        elif field.entry is Entry.OPTIONS:
            value = [_written(OPTION_FIELDS, option) for option in value]
        data[name] = list(value) if isinstance(value, tuple) else value
    return data


def read(data: Mapping[Any, Any]) -> Reading:
    """With every fault of its shape. Those of its sense are added by `with_sense`."""
    found: list[Fault] = []
    own = _row("", None, {k: v for k, v in data.items() if k not in SECTIONS}, found)
    whole = True
    for name, section in SECTIONS.items():
        rows = data.get(name) or []  # a heading with nothing under it is read as ""
        if not isinstance(rows, list):
            found.append(Fault("", None, name, _EXPECTED.format(what=_A_LIST)))
            whole &= name not in _NAMED_ELSEWHERE
        elif section.record:
            own[name] = tuple(
                section.record(**_row(name, i, row, found)) for i, row in enumerate(rows)
            )
        else:
            own[name] = tuple(
                _row(name, i, {"formula": row}, found)["formula"] for i, row in enumerate(rows)
            )
    if not whole:
        return Reading(None, found)
    problem = _named(Problem(**own))
    # Only where it matters, so that a problem is the same whichever format has carried it.
    return Reading(
        replace(problem, plain=prints_anew(problem)) if problem.plain else problem, found
    )


def with_sense(problem: Problem, misread: Sequence[Fault]) -> list[Fault]:
    """The faults of reading, and then those of the problem that do not merely echo them."""
    places = {(fault.section, fault.index, fault.field.partition(".")[0]) for fault in misread}
    rows = {(section, index) for section, index, _ in places}
    with_bad_options = {(s, i) for s, i, field in places if field.startswith("choices")}

    def is_echo(fault: Fault) -> bool:
        row = fault.section, fault.index
        if (*row, fault.field) in places or (fault.section and (*row, "") in places):
            return True
        if fault.field.startswith(("formula", "choices")) and row in with_bad_options:
            return fault.message in (say.REQUIRED, say.FEW_OPTIONS)
        return row in rows and fault.message == say.ONE_SOURCE

    return [*misread, *(fault for fault in faults(problem) if not is_echo(fault))]


def _row(section: str, index: int | None, row: Any, found: list[Fault]) -> dict[str, Any]:
    fields = fields_of(section)
    values = {name: field.default for name, field in fields.items()}
    if not isinstance(row, Mapping):
        found.append(Fault(section, index, "", _EXPECTED.format(what=_NAMED)))
        return values
    for name, value in row.items():
        try:
            if name not in fields:
                known = [*fields, *(() if section else SECTIONS)] if len(found) < _GUESSES else []
                near = get_close_matches(str(name)[:50], known, n=1, cutoff=0.7)
                raise InputError(_UNKNOWN.then(_PERHAPS.format(name=near[0])) if near else _UNKNOWN)
            if fields[name].entry is Entry.OPTIONS:
                values[name] = _options(section, index, value, found)
            else:
                values[name] = _value(fields[name], value)
        except InputError as error:
            found.append(Fault(section, index, str(name)[:50], error.text))
    for name, field in fields.items():
        if field.required and name not in row and (section, name) not in _MADE:
            found.append(Fault(section, index, name, _REQUIRED))
    return values


def _options(section: str, index: int | None, rows: Any, found: list[Fault]) -> tuple[Option, ...]:
    if not isinstance(rows := rows or [], list):
        raise InputError(_EXPECTED.format(what=_A_LIST))
    if len(rows) > MAX_OPTIONS:
        raise InputError(say.FEW_OPTIONS)
    options = []
    for number, row in enumerate(rows, start=1):
        own: list[Fault] = []
        options.append(Option(**_row("options", None, row, own)))
        fields = (f"choices_{number}_{fault.field}".rstrip("_") for fault in own)
        found += (Fault(section, index, f, e.message) for f, e in zip(fields, own, strict=True))
    return tuple(options)


def _value(field: Field, value: Any) -> Any:
    match field.entry:
        case Entry.PHRASE | Entry.PROSE:
            if not isinstance(value, Mapping) or not set(value) <= set(LANGUAGES):
                raise InputError(_EXPECTED.format(what=_SIDES))
            return Text(*(_scalar(str, value.get(side, "")) for side in LANGUAGES))
        case Entry.NUMBER:
            kind = int if type(field.default) is int else float
            return field.default if value in (None, "", "null") else _scalar(kind, value)
        case Entry.NUMBERS | Entry.SWAPS if not isinstance(value, list):
            raise InputError(_EXPECTED.format(what=_A_LIST))
        case Entry.NUMBERS:
            return tuple(_scalar(float, each) for each in value)
        case Entry.SWAPS:
            return tuple(map(_swap, value))
    chosen = _scalar(type(field.default), value)
    if field.caption.options and chosen not in field.options:  # `faults` checks the other choices
        raise InputError(_EXPECTED.format(what=" / ".join(map(str, field.options))))
    return chosen


def _swap(value: Any) -> tuple[str, str]:
    name, equals, formula = _scalar(str, value).partition("=")
    if not equals:
        raise InputError(_EXPECTED.format(what="step = formula"))
    return name.strip(), formula.strip()


def _scalar(kind: type, value: Any) -> Any:
    if isinstance(value, str | int | float):
        text = str(value).strip()
        try:
            if kind is bool:
                return _TRUTHS[text.lower()]
            if kind is str and "\0" not in text:
                return text.encode().decode()
            if kind is not str and "_" not in text and math.isfinite(kind(text)):
                return kind(text)
        except (KeyError, ValueError, OverflowError):
            pass
    raise InputError(_EXPECTED.format(what=_KINDS[kind]))


def _named(problem: Problem) -> Problem:
    taken = {mistake.name for mistake in problem.mistakes}
    mistakes = []
    for mistake in problem.mistakes:
        step = mistake.formulas[0][0] if mistake.formulas else ""
        taken.add(name := mistake.name or unused(mistake_name(step), taken.__contains__))
        mistakes.append(replace(mistake, name=name))
    slug, steps = problem.slug or slug_for(problem), tuple(map(_options_named, problem.steps))
    return replace(problem, slug=slug, steps=steps, mistakes=tuple(mistakes))


def _options_named(step: Step) -> Step:
    taken = {option.name for option in step.choices}
    options = []
    for option in step.choices:
        taken.add(name := option.name or unused(option_name(option.label), taken.__contains__))
        options.append(replace(option, name=name))
    return replace(step, choices=tuple(options)) if options else step
