"""The formula sheets: every equation holds for the engine's numbers, and prints in full."""

import re

import pytest

from exercises.library.formulas import formula_sheets
from hydraulics import friction, losses, solve
from hydraulics.friction import G, area, velocity_head
from hydraulics.problems import TOPICS
from hydraulics.problems.definition import PIPE_TOPICS
from hydraulics.problems.formulas.parser import parse
from hydraulics.system import Junction, Pipe, Pump, System, Tank

PIPE = {"lam": 0.02, "f": 0.005, "L": 300, "D": 0.2, "Q": 0.05, "sum_k": 1.5, "rho": 1000}
V = PIPE["V"] = 0.05 / area(0.2)
K = PIPE["K"] = losses.resistance(0.02, 300, 0.2, 1.5)
PIPE["hf"] = friction.darcy_weisbach_loss(0.02, 300, 0.2, V)
PIPE["h"] = PIPE["hf"] + losses.local_loss(1.5, V)


def change(first, second):
    sizes = {"A1": area(first), "A2": area(second)}
    return sizes | {"V1": 0.05 / area(first), "V2": 0.05 / area(second)}


def local_losses():
    wider, narrower = change(0.2, 0.3), change(0.3, 0.2)
    enlargement, contraction = losses.enlargement_k(0.2, 0.3), losses.contraction_k(0.3, 0.2)
    return [
        wider | {"A": area(0.2)},
        {"k": 0.5, "h": losses.entrance_loss(V)},
        wider | {"k": enlargement, "h": losses.local_loss(enlargement, V)},
        narrower | {"k": contraction, "h": losses.local_loss(contraction, V)},
    ]


def friction_laws():
    laminar = friction.laminar_darcy(friction.reynolds_number(V, 0.2, 4e-4))
    return [
        {},
        {},
        {"nu": 1e-6, "Re": friction.reynolds_number(V, 0.2)},
        {"nu": 4e-4, "Re": V * 0.2 / 4e-4, "lam": laminar, "hf": PIPE["hf"] * laminar / 0.02},
        {"eps": 2e-4, "Re": 1e5, "lam": friction.darcy_factor(1e5, 1e-3)},
        {"C": 130, "hf": friction.hazen_williams_loss(130, 300, 0.2, 0.05)},
    ]


def series():
    sizes = {"L1": 300, "D1": 0.2, "L2": 500, "D2": 0.3, "De": 0.25}
    first, second = losses.resistance(0.02, 300, 0.2), losses.resistance(0.02, 500, 0.3)
    both = losses.series(first, second)
    line = {"K1": first, "K2": second, "Ke": both, "Q1": 0.05, "Q2": 0.05}
    line |= {"h1": first / 400, "h2": second / 400, "h": both / 400, "H": both / 400}
    return [{}, line, line, sizes | {"Le": both / losses.resistance(0.02, 1, 0.25)}]


def parallel():
    sizes = {"m": ("A", "J", 300, 0.3), "1": ("J", "B", 400, 0.2), "2": ("J", "B", 500, 0.15)}
    pipes = {name: Pipe(*size, darcy=0.02) for name, size in sizes.items()}
    solved = solve(System({"A": Tank(10), "J": Junction(), "B": Tank(0)}, pipes))
    known = {f"K{name}": losses.resistance(0.02, *size[2:]) for name, size in sizes.items()}
    known["Kp"] = losses.parallel(known["K1"], known["K2"])
    known |= {"Ke": losses.series(known["Km"], known["Kp"]), "H": 10}
    known |= {"Q": solved.flow["m"], "Q1": solved.flow["1"], "Q2": solved.flow["2"]}
    return [{}, *[known | dict.fromkeys(["h", "h1", "h2"], solved.head["J"])] * 3]


def grade_lines():
    point = {"z": 3, "p": 1000 * G * 5, "Y": 8, "E": 8 + velocity_head(V)}
    return [
        point,
        {"E1": 9, "E2": 9 - PIPE["h"]},
        {"S": friction.darcy_weisbach_loss(0.02, 1, 0.2, V)},
        {"k": 0.5, "E1": 9, "E2": 9 - losses.entrance_loss(V)},
        point,
    ]


def pumps():
    nodes = {"A": Tank(0), "J": Junction(), "B": Tank(12)}
    pipes = {"1": Pipe("J", "B", 300, 0.2, darcy=0.02, k=1.5)}
    solved = solve(System(nodes, pipes, {"P": Pump("A", "J", head=(40, 0, -900))}))
    flow, head = solved.flow["1"], solved.head["J"]
    power = {"Pw": 9810 * flow * head, "P": 9810 * flow * head / 0.8, "eta": 0.8}
    return [{"a": 40, "b": 900, "Hs": 12, "Q": flow, "Hp": head} | power] * 4


def networks():
    # Two equal pipes that should carry 0.05 each: one correction of 0.06 and 0.04 is exact.
    loop = {"sum_h": K * (0.06**2 - 0.04**2), "sum_slope": K * 0.1, "n": 2, "dQ": -0.01}
    return [
        {"Q": -0.05, "h": -PIPE["h"]},
        {"sum_in": 0.05 - 0.03, "q": 0.02},
        {"Q": -0.05, "Z": 20, "HJ": 20 + PIPE["h"]},
        loop,
    ]


CASES = {
    "local-losses": local_losses,
    "friction": friction_laws,
    "series": series,
    "parallel": parallel,
    "grade-lines": grade_lines,
    "pumps": pumps,
    "networks": networks,
}


@pytest.mark.parametrize("topic", PIPE_TOPICS)
def test_every_equation_holds(topic):
    for law, values in zip(formula_sheets()[topic].laws, CASES[topic](), strict=True):
        for equation in law.equations:
            first, *rest = (parse(side).evaluate(PIPE | values) for side in equation.split("="))
            assert rest
            assert rest == pytest.approx([first] * len(rest), rel=1e-8), equation


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.parametrize("topic", PIPE_TOPICS)
def test_every_printed_symbol_is_explained(client, topic, language):
    html = client.get(f"/formulas/{topic}/", headers={"Accept-Language": language}).text
    assert f"<h1>{TOPICS[topic][language]}</h1>" in html
    used, explained = (
        set(re.findall(r"<mi>([^<]+)</mi>(?:<mtext>(\w+))?", part))
        for part in html.split('class="symbols"')
    )
    assert explained
    assert used - {("π", ""), ("log", "")} == explained


@pytest.mark.parametrize("topic", PIPE_TOPICS)
def test_an_arabic_sheet_has_no_english(client, topic):
    html = client.get(f"/formulas/{topic}/", headers={"Accept-Language": "ar"}).text
    words = re.sub(r"<(math|bdi|button)\b.*?</\1>|<[^>]+>", " ", html, flags=re.DOTALL)
    assert not re.search("[A-Za-z]", words)


@pytest.mark.parametrize("topic", ["symbols", "nothing", "%00", "hydrostatics"])
def test_only_topics_have_sheets(client, db, topic):
    assert client.get(f"/formulas/{topic}/").status_code == 404
