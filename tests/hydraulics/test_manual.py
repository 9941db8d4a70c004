import doctest
import re
from importlib import import_module
from pathlib import Path

import pytest

from hydraulics.problems import audit, faults
from hydraulics.problems.files import read_bytes
from hydraulics.problems.formulas.laws import LAWS

DOCS = Path(__file__).parents[2] / "docs"
PHYSICS = (DOCS / "physics.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", ["hydraulics.md", "physics.md"])
def test_the_manuals_examples_hold(page):
    result = doctest.testfile(str(DOCS / page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_the_manual_lists_every_law_that_a_formula_may_name():
    listed = re.findall(r"^\| `(\w+\(.*\))`( †)? \| (.*?) ?\|", PHYSICS, re.M)
    assert [(call, bool(dagger), unit) for call, dagger, unit in listed] == [
        (law.example, law.costly, law.gives) for law in LAWS
    ]


def test_the_manual_lists_all_that_its_modules_export():
    rows = re.findall(r"^\| `(\w+)` \| (`.*`) \|$", PHYSICS, re.M)
    assert rows
    for module, names in rows:
        assert sorted(re.findall(r"\w+", names)) == import_module(f"hydraulics.{module}").__all__


def test_the_manuals_problem_can_be_published():
    problem = read_bytes(re.search(r"```yaml\n(.*?)```", PHYSICS, re.S)[1].encode())
    assert faults(problem) == []
    assert audit(problem).reasons == ()
