"""A template's rows as a Problem, and a Problem as rows.

Both ways follow the dataclasses of `problems.definition`. A field is the column of the same name,
a Text is the two columns `_en` and `_ar`, and a section is the related rows of the same name.
"""

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, get_args, get_origin, get_type_hints

from django.db import transaction

from exercises.models import Row, Template
from hydraulics.problems import Problem
from hydraulics.text import LANGUAGES, Text


@cache
def _types(kind: type) -> dict[str, Any]:
    hints = get_type_hints(kind)
    return {field.name: hints[field.name] for field in fields(kind)}


# A section's name, and the type of its items. An item that is plain text is a row's `formula`.
SECTIONS: dict[str, Any] = {
    name: get_args(hint)[0] for name, hint in _types(Problem).items() if get_origin(hint) is tuple
}


def _own_types(kind: type) -> dict[str, Any]:
    return {n: hint for n, hint in _types(kind).items() if kind is not Problem or n not in SECTIONS}


def _nested(value: Any, sequence: type) -> Any:
    """Dataclasses hold tuples where JSON columns hold lists."""
    if isinstance(value, list | tuple):
        return sequence(_nested(item, sequence) for item in value)
    return value


def _arguments(kind: type, row: Row | Template) -> dict[str, Any]:
    return {
        name: Text(*(getattr(row, f"{name}_{language}") for language in LANGUAGES))
        if hint is Text
        else _nested(getattr(row, name), tuple)
        for name, hint in _own_types(kind).items()
    }


def _item(kind: Any, row: Any) -> Any:
    return row.formula if kind is str else kind(**_arguments(kind, row))


def _columns(item: object) -> dict[str, Any]:
    if not is_dataclass(item):
        return {"formula": item}
    columns: dict[str, Any] = {}
    for name in _own_types(type(item)):
        value = getattr(item, name)
        if isinstance(value, Text):
            columns |= {f"{name}_{language}": value[language] for language in LANGUAGES}
        else:
            columns[name] = _nested(value, list)
    return columns


def assemble(template: Template, rows: Mapping[str, Iterable[Row]]) -> Problem:
    """The problem that these rows make, whether or not they are saved."""
    sections: dict[str, Any] = {
        name: tuple(_item(kind, row) for row in rows[name]) for name, kind in SECTIONS.items()
    }
    return Problem(**_arguments(Problem, template), **sections)


def read_draft(template: Template) -> Problem:
    """The saved draft. For many templates, `prefetch_related(*SECTIONS)` first."""
    return assemble(template, {name: getattr(template, name).all() for name in SECTIONS})


@transaction.atomic
def write_draft(template: Template, problem: Problem) -> None:
    """Make `problem` the whole draft of a new or saved template."""
    columns = _columns(problem)
    for name, value in columns.items():
        setattr(template, name, value)
    template.save(update_fields=list(columns) if template.pk else None)
    for section in SECTIONS:
        rows = getattr(template, section)
        rows.all().delete()
        rows.bulk_create(
            rows.model(template=template, position=position, **_columns(item))
            for position, item in enumerate(getattr(problem, section), start=1)
        )


def has_unpublished_changes(template: Template) -> bool:
    return template.current is None or not template.current.holds(read_draft(template))
