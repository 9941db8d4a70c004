import ast
from dataclasses import replace

import numpy as np
import pytest

from hydraulics.problems import Given, Problem, Step, Variant, audit, faults, worked_solution
from hydraulics.problems.formulas.laws import LAWS
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import InputError, Text
from tests.problems import WORDS, changed, places

# fmt: off
# A value in SI, with its unit, for each symbol of the examples.
SYMBOLS = {
    "rho": "1000 kg/m3", "rho1": "800 kg/m3", "rho2": "1000 kg/m3", "rhoc": "2400 kg/m3",
    "T": "293.15 K", "mu": "0.1 Pa.s", "sigma": "0.07 N/m", "K": "2e9 Pa", "E": "2e11 Pa",
    "p0": "5e3 Pa", "p1": "2e5 Pa", "p2": "1e5 Pa", "dp": "1e6 Pa", "pa": "1e5 Pa", "pv": "2e3 Pa",
    "b": "3 m", "b1": "2 m", "b2": "1 m", "B": "9 m", "d": "0.8 m", "D": "2 m", "e": "0.02 m",
    "D1": "0.9 m", "D2": "0.6 m", "R": "2.5 m", "KG": "0.7 m", "x": "1.5 m", "z": "3 m",
    "h": "1.4 m", "h0": "1.1 m", "h1": "0.5 m", "h2": "1.3 m", "hc": "4 m", "ha": "0.05 m",
    "hL": "0.4 m", "H": "1.6 m", "H1": "30 m", "H2": "12 m", "Hs": "10 m", "dz": "0.2 m",
    "y": "1.2 m", "y1": "1.9 m", "y2": "1.5 m", "a": "0.01 m2", "A": "20 m2", "A1": "8 m2",
    "A2": "5 m2", "Vol": "3 m3", "M": "9e3 kg", "V": "20 m/s", "u": "8 m/s", "q": "2 m2/s",
    "Q": "4 m3/s", "Q1": "0.1 m3/s", "Q2": "0.4 m3/s", "P1": "6e3 W", "N1": "20 rev/s",
    "N2": "25 rev/s", "theta": "0.7 rad", "phi1": "0.2 rad", "phi2": "1.1 rad", "m": "1.5",
    "n": "0.015 s/m^(1/3)", "S0": "0.001", "Cd": "0.6", "C": "0.98", "k": "0.9", "s": "0.9",
    "sm": "13.6", "eta": "0.75", "ns": "2", "np": "3", "Lr": "25",
}
LONG = {"a": "2.2 m"}
AREA = "((b + m*y)*y)"
MANNING = f"{AREA}*({AREA}/(b + 2*y*sqrt(1 + m^2)))^(2/3)*sqrt(S0)/n"
BEST = "(Q*n*2^(2/3)/(sqrt(S0)*(2*sqrt(1 + m^2) - m)))^(3/8)"
ARC = "acos(1 - 2*y/D)"
SEWER = f"(D^2/8*(2*{ARC} - sin(2*{ARC})))^(5/3)/(D*{ARC})^(2/3)*sqrt(S0)/n"
FROUDE2 = f"Q^2*(b + 2*m*y)/(g*{AREA}^3)"
RECTANGLE = {"m": "0", "y": "0.3 m"}
SEQUENT = "(y/2*(sqrt(1 + 8*Q^2/(g*b^2*y^3)) - 1))"
RUN = f"(1 - {FROUDE2})/(S0 - S0*(Q/({MANNING}))^2)"
CENTROID = "(h0 + a*(b1 + 2*b2)/(3*(b1 + b2))*sin(theta))"
LAYERS = "(p0*(h1 + h2) + rho1*g*h1*(h1/2 + h2) + rho2*g*h2^2/2)"
RIGHTING = "rhoc*H*(a*(B - a/2) + (B - a)^2/3)"
TIPPING = "(rho*h^3/6 + k*rho*h*B^2/3)"
DOWN = "(rhoc*H*(a + B)/2 - k*rho*h*B/2)"
IN, OUT = (f"(p{i}*pi*D{i}^2/4 + 4*rho*Q^2/(pi*D{i}^2))" for i in (1, 2))
WAVE = "sqrt(K/rho/(1 + K*D/(E*e)))"
# For each law: a textbook's formula for its example, and the symbols that differ from those above.
BY_HAND = {
    "water_density": ("998.2", {}),
    "water_dynamic_viscosity": ("0.0010016", {}),
    "water_vapour_pressure": ("2339.3", {}),
    "viscous_shear": ("mu*V/y", {}),
    "capillary_rise": ("4*sigma*cos(theta)/(rho*g*d)", {}),
    "volume_change": ("-Vol*dp/K", {}),
    "sound_speed": ("sqrt(K/rho)", {}),
    "column_pressure": ("g*(rho1*h1 + rho2*h2)", {}),
    "manometer_head": ("x*(sm/s - 1)", {}),
    "plane_force": (f"rho*g*{CENTROID}*a*(b1 + b2)/2", LONG),
    "plane_centre_depth": (
        f"{CENTROID} + (a*sin(theta))^2*(b1^2 + 4*b1*b2 + b2^2)/(18*(b1 + b2)^2*{CENTROID})", LONG),
    "circle_force": ("rho*g*(h0 + D/2*sin(theta))*pi*D^2/4", {}),
    "circle_centre_depth": (
        "h0 + D/2*sin(theta) + (D*sin(theta))^2/(16*(h0 + D/2*sin(theta)))", {}),
    "wall_force": (f"b*{LAYERS}", {}),
    "wall_centre_height": (
        f"(p0*(h1 + h2)^2/2 + rho1*g*h1*(h1*(h2 + h1/3) + h2^2)/2 + rho2*g*h2^3/6)/{LAYERS}", {}),
    "arc_force_x": ("rho*g*b*((hc + R*sin(phi2))^2 - (hc + R*sin(phi1))^2)/2", {}),
    "arc_force_y": ("rho*g*b*(hc*R*(cos(phi1) - cos(phi2)) "
                    "+ R^2*((phi2 - phi1)/2 - (sin(2*phi2) - sin(2*phi1))/4))", {}),
    "dam_overturning_factor": (f"{RIGHTING}/{TIPPING}", LONG),
    "dam_sliding_factor": (f"mu*{DOWN}/(rho*h^2/2)", LONG | {"mu": "0.7"}),
    "dam_toe_distance": (f"({RIGHTING} - {TIPPING})/{DOWN}", LONG),
    "floating_draught": ("M/(rho*A)", {}),
    "box_metacentric_height": ("d/2 + b^2/(12*d) - KG", {}),
    "cylinder_metacentric_height": ("d/2 + D^2/(16*d) - KG", {}),
    "downstream_pressure": ("p1 + 8*rho*Q^2/pi^2*(1/D1^4 - 1/D2^4) - rho*g*(dz + hL)", {}),
    "meter_flow": ("Cd*pi*D2^2/4*sqrt(2*g*h/(1 - (D2/D1)^4))", {}),
    "pitot_velocity": ("C*sqrt(2*g*h)", {}),
    "orifice_flow": ("Cd*a*sqrt(2*g*H)", {}),
    "trajectory_velocity": ("sqrt(g*x^2/(2*y))", {}),
    "emptying_time": ("2*A*(sqrt(H1) - sqrt(H2))/(Cd*a*sqrt(2*g))", {}),
    "levelling_time": ("2*A1*A2*(sqrt(H1) - sqrt(H2))/(Cd*a*(A1 + A2)*sqrt(2*g))", {}),
    "v_notch_flow": ("8/15*Cd*sqrt(2*g)*tan(theta/2)*H^2.5", {"ha": "0 m"}),
    "weir_flow": ("2/3*Cd*b*sqrt(2*g)*((H + ha)^1.5 - ha^1.5)", {}),
    "weir_approach_head": ("root(w, w = (2/3*Cd*b*((H + w)^1.5 - w^1.5)/A)^2, 0, H)", {}),
    "broad_weir_flow": ("(2/3)^1.5*Cd*b*sqrt(g)*(H + ha)^1.5", {}),
    "manning_flow": (MANNING, {}),
    "normal_depth": (f"root(y, {MANNING} = Q, 0.01, 9)", {}),
    "best_depth": (BEST, {}),
    "best_width": (f"2*{BEST}*(sqrt(1 + m^2) - m)", {}),
    "sewer_flow": (SEWER, {}),
    "sewer_normal_depth": (f"root(y, {SEWER} = Q, 0.01, 0.9*D)", {}),
    "critical_depth": (f"root(y, {FROUDE2} = 1, 0.01, 9)", {}),
    "froude_number": (f"sqrt({FROUDE2})", {}),
    "specific_energy": (f"y + Q^2/(2*g*{AREA}^2)", {}),
    "alternate_depth": ("2*y/(sqrt(1 + 8*g*b^2*y^3/Q^2) - 1)", RECTANGLE),
    "sequent_depth": (SEQUENT, RECTANGLE),
    "jump_loss": (f"({SEQUENT} - y)^3/(4*y*{SEQUENT})", RECTANGLE),
    "hump_depth": ("root(y, y + q^2/(2*g*y^2) = y1 + q^2/(2*g*y1^2) - dz, 1, y1)", {}),
    "sluice_flow": ("y1*y2*sqrt(2*g/(y1 + y2))", {}),
    "sluice_force": ("rho*g*(y1 - y2)^3/(2*(y1 + y2))", {}),
    "profile_length": (f"integral(y, {RUN}, y1, y2)", {}),
    # The depth changes so slowly that one step along x is enough.
    "profile_depth": (f"y1 + x/({RUN})", {"y": "1.9 m", "x": "20 m"}),
    "plate_force": ("rho*a*(V - u)^2*sin(theta)", {}),
    "vane_force_x": ("rho*a*(V - u)^2*(1 - k*cos(theta))", {}),
    "vane_force_y": ("rho*a*(V - u)^2*k*sin(theta)", {}),
    "bend_force_x": (f"{IN} - {OUT}*cos(theta)", {}),
    "bend_force_y": (f"{OUT}*sin(theta)", {}),
    "bend_force": (f"sqrt({IN}^2 + {OUT}^2 - 2*{IN}*{OUT}*cos(theta))", {}),
    "pelton_power": ("rho*Q*u*(V - u)*(1 - k*cos(theta))", {}),
    "pump_power": ("rho*g*Q*H/eta", {}),
    "operating_flow": ("root(w, ns*interp(w/np, Q1, H1, Q2, H2) = Hs + K*w^2, np*Q1, np*Q2)",
                       {"K": "40 s2/m5"}),
    "affinity_flow": ("Q1*N2/N1*(D2/D1)^3", {}),
    "affinity_head": ("H1*(N2*D2/(N1*D1))^2", {}),
    "affinity_power": ("P1*(N2/N1)^3*(D2/D1)^5", {}),
    "npsh_available": ("pa/(rho*g) - pv/(rho*g) - z - hL", {}),
    "wave_speed": (WAVE, {}),
    "hammer_rise": (f"rho*V*{WAVE}", {}),
    "froude_scale": ("Lr^2.5", {}),
}
# fmt: on
each_law = pytest.mark.parametrize("law", LAWS, ids=lambda law: law.name)


def stated(*givens, steps):
    statement = Text(" ".join(f"{{{given.name}=}}" for given in givens), "")
    return Problem("law", WORDS, statement, givens=givens, steps=tuple(steps))


def by_hand(law):
    """A problem that is checked by the law's example, and its givens."""
    formula, own = BY_HAND[law.name]
    names = sorted(parse(formula).names | parse(law.example).names)
    typed = {name: (SYMBOLS | own)[name].partition(" ") for name in names}
    values = {name: float(number) for name, (number, _, _) in typed.items()}
    givens = [Given(name, WORDS, typed[name][2], values=(values[name],)) for name in names]
    step = Step("found", WORDS, formula, law.gives, role="asked", equals=law.example, signed=True)
    return stated(*givens, steps=[step]), values


def test_no_law_is_withdrawn_or_named_twice():
    assert sorted(law.name for law in LAWS) == sorted(BY_HAND)


@each_law
def test_each_example_has_the_value_and_the_dimension_of_a_textbooks_formula(law):
    problem, values = by_hand(law)
    assert parse(law.example).tree.func.id == law.name
    assert faults(problem) == []
    expected = Variant(problem, values).reference["found"]
    assert parse(law.example).evaluate(values) == pytest.approx(expected, rel=1e-4)


@each_law
def test_each_law_refuses_a_result_or_an_argument_of_another_dimension(law):
    problem, _ = by_hand(law)
    problem = changed(problem, "found", formula=law.example, equals="")
    assert places(faults(changed(problem, "found", unit="kg/s"))) != []
    for argument in parse(law.example).tree.args:
        if isinstance(argument, ast.Name) and argument.id != "n":
            assert faults(changed(problem, argument.id, unit="kg/s")) != []


@each_law
def test_each_law_broadcasts_and_can_be_printed_as_a_step(law):
    problem, values = by_hand(law)
    formula = parse(law.example)
    spread = {
        name: np.full([(2, 1, 1), (3, 1), (4,)][at % 3], values[name])
        for at, name in enumerate(sorted(formula.names))
    }
    found = formula.evaluate(spread)
    assert found.shape == np.broadcast_shapes(*map(np.shape, spread.values()))
    assert found == pytest.approx(formula.evaluate(values))
    variant = Variant(changed(problem, "found", formula=law.example), values)
    assert law.name in worked_solution(variant, "ar")[0].numbers_html


@pytest.mark.parametrize(
    "call",
    [
        "critical_depth(b, Q)",
        "critical_depth(b, m, Q, y, z)",
        "column_pressure()",
        "column_pressure(rho, h, rho)",
        f"column_pressure({'1, 2, ' * 31})",
        "wall_force(b, p0)",
        "operating_flow(Hs, K, 1, 1, Q1, H1)",
    ],
)
def test_the_wrong_number_of_arguments_is_answered_with_the_example(call):
    with pytest.raises(InputError, match=rf"{call.partition('(')[0]}\(\w+, "):
        parse(call)


def test_a_list_of_pairs_may_be_short_or_long_and_each_pair_is_measured():
    assert parse("column_pressure(1000, 2)").evaluate({}) == pytest.approx(19_620)
    assert parse(f"column_pressure({'1000, 2, ' * 30})").evaluate({}) == pytest.approx(588_600)
    rho, h = Given("rho", WORDS, "kg/m3", values=(900,)), Given("h", WORDS, "m", values=(2,))
    step = Step("p", WORDS, "column_pressure(rho, h, rho, h, h, rho)", "kPa", role="asked")
    [fault] = faults(stated(rho, h, steps=[step]))
    assert "Value 5 of “column_pressure” must be density" in fault.message.en


def test_a_law_that_iterates_cannot_stand_in_a_root_but_a_plain_one_can():
    with pytest.raises(InputError, match="cannot stand inside"):
        parse("root(Q, critical_depth(2, 0, Q) = 1, 0.1, 50)")
    flow = parse("root(Q, froude_number(2, 0, Q, 1) = 1, 0.1, 50)").evaluate({})
    assert flow == pytest.approx(2 * 9.81**0.5)


GATE = stated(
    Given("b", WORDS, "m", low=1, high=3, step=0.25),
    Given("a", WORDS, "m", low=2, high=4, step=0.25),
    Given("h0", WORDS, "m", low=0.5, high=3, step=0.25),
    Given("theta", WORDS, "deg", values=(30, 45, 60)),
    steps=[
        Step("hc", WORDS, "h0 + a/2*sin(theta)", "m"),
        Step("F", WORDS, "9810*hc*a*b", "kN", role="asked"),
        Step("hp", WORDS, "hc + (a*sin(theta))^2/(12*hc)", "m", role="asked"),
    ],
)
GATE = changed(GATE, "F", equals="plane_force(1000, b, b, a, h0, theta)")
GATE = changed(GATE, "hp", equals="plane_centre_depth(1000, b, b, a, h0, theta)")


def test_a_gates_hand_formulas_pass_the_audit():
    assert faults(GATE) == []
    assert audit(GATE).reasons == ()


@pytest.mark.parametrize(
    ("name", "formula", "refused"),
    [
        ("F", "9810*(h0 + a/2)*a*b", [1]),
        ("hp", "hc + a^2*sin(theta)/(12*hc)", [2]),
        ("hc", "h0 + a/2*cos(theta)", [1, 2]),
    ],
)
def test_a_gates_wrong_formula_is_refused(name, formula, refused):
    found = audit(changed(GATE, name, formula=formula))
    assert places(found.faults) == [("steps", index, "formula") for index in refused]
    assert len(found.disagreements) == len(refused)


def backwater(count, energy="{y} + (Q/(b*{y}))^2/(2*g)"):
    """Upstream of a weir, by the direct step method, to where the depth is 0.6 m less."""
    depths = [f"(y0 - {0.6 * at / count:.4f})" for at in range(count + 1)]
    steps = []
    for at, y in enumerate(depths):
        steps.append(Step(f"E{at}", WORDS, energy.format(y=y), "m"))
        steps.append(Step(f"J{at}", WORDS, f"(0.015*Q)^2*(b + 2*{y})^(4/3)/(b*{y})^(10/3)"))
    reaches = (f"(E{i} - E{i + 1})/(0.001 - (J{i} + J{i + 1})/2)" for i in range(count))
    length = Step("L", WORDS, " + ".join(reaches), "m", role="asked")
    return stated(
        Given("b", WORDS, "m", low=5, high=6, step=0.25),
        Given("Q", WORDS, "m3/s", low=10, high=12, step=0.25),
        Given("y0", WORDS, "m", low=2.5, high=3, step=0.05),
        steps=[
            *steps,
            replace(length, equals="-profile_length(b, 0, 0.015, 0.001, Q, y0, y0 - 0.6)"),
        ],
    )


def test_a_backwater_by_short_steps_agrees_with_its_differential_equation():
    assert faults(backwater(6)) == []
    assert audit(backwater(6)).reasons == ()


def test_long_steps_are_refused_unless_a_spread_allows_for_them():
    assert len(audit(backwater(2)).disagreements) == 1
    assert audit(changed(backwater(2), "L", spread=1)).reasons == ()


def test_a_backwater_that_forgets_the_velocity_head_is_refused():
    assert len(audit(backwater(6, energy="{y}")).disagreements) == 1
