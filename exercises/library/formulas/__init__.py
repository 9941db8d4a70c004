"""A formula sheet for each topic: one file each, named by its topic. Needs no Django.

Equations are written in the problems' formula language, and notes in their prose. `symbols.yaml`
explains the names; one that ends in a number, such as `D2`, is explained by its stem.
"""

import ast
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from hydraulics.problems import TOPICS, Given
from hydraulics.problems.formulas.functions import WORDS
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import Text

__all__ = ["FormulaSheet", "Law", "formula_sheets"]

_FOLDER = Path(__file__).parent
_FORMULA = re.compile(r"\$([^$]+)\$")
_SELF_EXPLAINING = WORDS.keys() - {"g"}


@dataclass(frozen=True)
class Law:
    title: Text
    equations: tuple[str, ...]
    note: Text


@dataclass(frozen=True)
class FormulaSheet:
    laws: tuple[Law, ...]
    symbols: dict[str, Given]  # those that the laws use, in the order of `symbols.yaml`


def _read(name: str) -> Any:
    return yaml.safe_load((_FOLDER / f"{name}.yaml").read_text(encoding="utf-8"))


def _stems(law: Law) -> set[str]:
    formulas = [*law.equations, *_FORMULA.findall(law.note.en), *_FORMULA.findall(law.note.ar)]
    nodes = (node for formula in formulas for node in ast.walk(parse(formula).tree))
    names = {node.id for node in nodes if isinstance(node, ast.Name)}
    return {name.rstrip("0123456789") for name in names - _SELF_EXPLAINING}


def _sheet(topic: str, symbols: dict[str, Given]) -> FormulaSheet:
    laws = tuple(
        Law(Text(**law["title"]), tuple(law["equations"]), Text(**law["note"]))
        for law in _read(topic)
    )
    used = sorted({stem for law in laws for stem in _stems(law)}, key=list(symbols).index)
    return FormulaSheet(laws, {name: symbols[name] for name in used})


@cache
def formula_sheets() -> dict[str, FormulaSheet]:
    """Of each topic that has one, in the order of the course."""
    symbols = {
        name: Given(name, Text(row["en"], row["ar"]), row.get("unit", ""), row.get("symbol", ""))
        for name, row in _read("symbols").items()
    }
    return {
        topic: _sheet(topic, symbols) for topic in TOPICS if (_FOLDER / f"{topic}.yaml").exists()
    }
