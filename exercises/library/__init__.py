"""The built-in problems: one file each, named by its slug. Needs no Django."""

from functools import cache
from pathlib import Path

from hydraulics.problems import Problem, read_file
from hydraulics.text import InputError, Text

__all__ = ["load", "slugs"]

_FOLDER = Path(__file__).parent
_UNKNOWN = Text("There is no built-in problem “{slug}”.", "لا توجد مسألة جاهزة باسم «{slug}».")


def slugs() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


@cache
def load(slug: str) -> Problem:
    if slug not in slugs():
        raise InputError(_UNKNOWN.format(slug=slug))
    return read_file(_FOLDER / f"{slug}.yaml")
