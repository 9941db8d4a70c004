import functools
import operator
import re
import subprocess
import sys
from pathlib import Path

import pytest

import hydraulics
from hydraulics import InputError, Junction, Pipe, Pump, System, Tank, solve

ABSENT = object()


def line(path="note", value="unknown keys are ignored"):
    data = {
        "nodes": {"A": {"level": 9}, "J": {"demand": 0.01}, "B": {"level": 0, "colour": []}},
        "pipes": {"p": {"from": "J", "to": "B", "length": 15, "diameter": 0.2, "darcy": 0.04}},
        "pumps": {"P": {"from": "A", "to": "J", "head": [5, 0, -100]}},
    }
    *parents, key = path.split(".")
    holder = functools.reduce(operator.getitem, parents, data)
    if value is ABSENT:
        del holder[key]
    else:
        holder[key] = value
    return data


def refusal(data):
    with pytest.raises(InputError) as caught:
        solve(System.from_dict(data))
    assert re.search("[ء-ي]", caught.value.text.ar)
    return caught.value.text


def fitting(**changes):
    return {"from": "J", "to": "B", "length": 0, "diameter": 0.1, "k": 1} | changes


def test_a_line_becomes_a_system():
    assert System.from_dict(line()) == System(
        {"A": Tank(9), "J": Junction(0.01), "B": Tank(0)},
        {"p": Pipe("J", "B", 15, 0.2, darcy=0.04)},
        {"P": Pump("A", "J", (5, 0, -100))},
    )


@pytest.mark.parametrize("value", ["1", True, None, [1], {}, float("nan"), float("inf"), 10**400])
@pytest.mark.parametrize(
    "path",
    [
        "nodes.A.level",
        "nodes.J.demand",
        "pipes.p.length",
        "pipes.p.darcy",
        "pipes.p.k",
        "viscosity",
    ],
)
def test_what_is_not_a_number_is_refused_by_name(path, value):
    text = refusal(line(path, value))
    assert all(word in text.en and word in text.ar for word in path.split(".")[1:] or [path])


@pytest.mark.parametrize(
    ("path", "value", "part", "reason"),
    [
        ("nodes", ABSENT, "nodes", "missing"),
        ("nodes", [], "nodes", "object"),
        ("pipes", 3, "pipes", "object"),
        ("nodes.J", 3, '"J"', "object"),
        ("nodes", {"A": {}, "J": {}, "B": {}}, "level", "no tank"),
        ("nodes.far", {}, '"far"', "cut off"),
        ("nodes.{x}", {"demand": 1}, '"{x}"', "cut off"),
        ("pipes.p.to", "Z", '"Z"', "not among"),
        ("pumps.P.from", "Z", '"P"', "not among"),
        ("pipes.p.to", ["B"], '"p"', "name of a node"),
        ("pipes.p.to", "J", '"p"', "same node"),
        ("pipes.p.diameter", ABSENT, '"p"', "missing"),
        ("pipes.p.diameter", 0, '"p"', "greater than zero"),
        ("pipes.p.diameter", 1e-200, '"p"', "no steady flow"),
        ("pipes.p.length", -1, '"p"', "negative"),
        ("pipes.p.k", -1, '"p"', "negative"),
        ("pipes.p.length", 0, '"p"', "loses no head"),
        ("pipes.p.darcy", 0, '"p"', "loses no head"),
        ("pipes.p.darcy", ABSENT, '"p"', "none"),
        ("pipes.p.fanning", 0.01, '"p"', "darcy + fanning"),
        ("pipes.q", fitting(roughness=0.26), '"q"', "less than the diameter"),
        ("pipes.q", fitting(hazen_williams=0), '"q"', "greater than zero"),
        ("pipes.P", fitting(darcy=0.02), '"P"', "same name"),
        ("pumps.P.head", [1, 2], '"P"', "three"),
        ("pumps.P.head", "abc", '"P"', "three"),
        ("pumps.P.head", [1, 2, True], '"P"', "three"),
        ("viscosity", 0, "viscosity", "greater than zero"),
        ("pipes", {str(n): fitting(darcy=0.02) for n in range(10_001)}, "10000", "too many"),
    ],
)
def test_a_bad_system_is_refused_with_the_part_named(path, value, part, reason):
    text = refusal(line(path, value))
    assert part in text.en and part in text.ar and reason in text.en


@pytest.mark.parametrize("data", [None, [], "x", {}, {"nodes": {"A": {"level": 1}}}])
def test_what_is_no_system_is_refused(data):
    assert refusal(data).en.startswith("The system")


def test_a_small_solve_loads_no_heavy_modules():
    script = (
        f"import sys, hydraulics as h; h.solve(h.System.from_dict({line()}));"
        "print({'scipy', 'django', 'hydraulics.problems'} & set(sys.modules))"
    )
    root = Path(hydraulics.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root).strip() == b"set()"
