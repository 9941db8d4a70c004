"""Simulated students who work the four lecture problems by hand.

They follow the lectures, and share no formula or code with the engine that marks them.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from random import Random
from typing import Literal

__all__ = ["LECTURES", "WRONG_UNIT", "Hand", "Lecture", "Sheet"]

WRONG_UNIT = "wrong-unit"

Givens = Mapping[str, float]
Sheet = dict[str, float]
Habit = Literal["3 figures", "4 figures", "3 decimals", "unrounded"]
_HABITS: tuple[Habit, ...] = ("3 figures", "4 figures", "3 decimals")


@dataclass(frozen=True)
class Hand:
    """One student's habits. The default is a calculator that rounds nothing."""

    habit: Habit = "unrounded"
    g: float = 9.81
    pi: float = math.pi
    memorised: bool = False  # writes 0.0826 instead of working out 8/(gπ²)
    routes: Random | None = None  # without it, the lecturer's route at every fork

    @classmethod
    def random(cls, chance: Random) -> "Hand":
        return cls(
            chance.choice(_HABITS),
            chance.choice((9.8, 9.81)),
            chance.choice((3.14, math.pi)),
            chance.random() < 0.5,
            chance,
        )

    def route(self, *routes: str) -> str:
        return self.routes.choice(routes) if self.routes else routes[0]

    def written(self, value: float) -> Decimal:
        """A step's result as it stands on the page."""
        number = Decimal(f"{value:.12g}")
        if self.habit == "unrounded" or not number:
            return number
        place = -3 if self.habit == "3 decimals" else number.adjusted() + 1 - int(self.habit[0])
        return number.quantize(Decimal(1).scaleb(place), ROUND_HALF_UP)

    def keep(self, value: float) -> float:
        return float(self.written(value))

    def jot(self, value: float) -> float:
        """A small factor in the margin, such as D⁵, of which three decimals would leave nothing."""
        if self.habit == "3 decimals" and abs(value) < 0.1:
            return float(f"{value:.3g}")
        return self.keep(value)

    def area(self, diameter: float) -> float:
        area = self.pi * diameter**2 / 4
        return area if self.route("calculator", "written") == "calculator" else self.keep(area)

    @property
    def constant(self) -> float:
        return 0.0826 if self.memorised else 8 / (self.g * self.pi**2)

    def resistance(self, darcy: float, length: float, diameter: float) -> float:
        power = diameter**5
        if self.route("calculator", "written") == "written":
            power = self.jot(power)
        return self.keep(self.constant * darcy * length / power)

    def conductance(self, resistance: float) -> float:
        value = 1 / math.sqrt(resistance)
        return value if self.route("calculator", "written") == "calculator" else self.jot(value)


def _series_tanks(given: Givens, hand: Hand, mistake: str) -> Sheet:
    head, d1, d2, keep = given["H"], given["D1"], given["D2"], hand.keep
    times = 4 if mistake == "friction-times-four" else 1
    friction1 = times * given["lam1"] * given["L1"] / d1
    friction2 = times * given["lam2"] * given["L2"] / d2
    if mistake == "diameter-ratio":
        ratio = d1 / d2
    elif hand.route("diameters", "areas") == "diameters":
        ratio = (d1 / d2) ** 2
    else:
        ratio = keep(hand.area(d1) / hand.area(d2))
    sheet = {"k_enlargement": keep((1 - ratio) ** 2)}
    local1, local2 = 0.5 + sheet["k_enlargement"], 1.0
    if mistake == "no-local-losses":
        local1 = local2 = 0
    elif mistake == "local-losses-over-d5":
        local1, local2 = local1 / d1, local2 / d2

    route = hand.route("together", "each pipe", "velocity")
    if route == "velocity" and mistake != "no-square-root":
        heads = keep(keep(friction1 + local1) + keep((friction2 + local2) * (d1 / d2) ** 4))
        return sheet | {"Q": keep(hand.area(d1) * keep(math.sqrt(2 * hand.g * head / heads)))}
    k1 = hand.constant * (friction1 + local1) / d1**4
    k2 = hand.constant * (friction2 + local2) / d2**4
    ke = keep(k1 + k2 if route == "together" else keep(k1) + keep(k2))
    flow = head / ke if mistake == "no-square-root" else math.sqrt(head / ke)
    return sheet | {"Ke": ke, "Q": keep(flow)}


def _branching_pipes(given: Givens, hand: Hand, mistake: str) -> Sheet:
    head, keep = given["H"], hand.keep
    darcy = given["lam"] * (4 if mistake == "friction-times-four" else 1)
    k1, k2, k3 = (hand.resistance(darcy, given[f"L{i}"], given[f"D{i}"]) for i in "123")
    if mistake == "parallel-as-series":
        k4 = keep(k2 + k3)
    elif mistake == "parallel-as-resistors":
        k4 = keep(k2 * k3 / (k2 + k3))
    else:
        k4 = keep((hand.conductance(k2) + hand.conductance(k3)) ** -2)
    main = 0 if mistake == "main-left-out" else k1
    ke = keep(main + k4)
    q1 = keep(math.sqrt(head / ke))
    hf1 = keep(main * q1**2)
    hf2 = keep(head - hf1 if hand.route("what is left", "K4") == "what is left" else k4 * q1**2)
    if mistake == "equal-split":
        q2 = q3 = keep(q1 / 2)
    else:
        by_head = hand.route("head", "share") == "head"
        q2 = keep(math.sqrt(hf2 / k2) if by_head else q1 * math.sqrt(k4 / k2))
        q3 = keep(math.sqrt(hf2 / k3) if hand.route("head", "continuity") == "head" else q1 - q2)
    resistances = {"K1": k1, "K2": k2, "K3": k3, "K4": k4, "Ke": ke}
    return resistances | {"Q1": q1, "hf1": hf1, "hf2": hf2, "Q2": q2, "Q3": q3}


def _parallel_sizing(given: Givens, hand: Hand, mistake: str) -> Sheet:
    head, length, diameter, darcy, keep = *(given[n] for n in ("H", "L", "D", "lam")), hand.keep
    before, after = given["L1"], length - given["L1"]
    if mistake == "lengths-swapped":
        before, after = after, before
    k = hand.resistance(darcy, length, diameter)
    q = keep(math.sqrt(head / k))
    raised = keep((1 + given["increase"]) * q)
    if hand.route("formula", "proportion") == "formula":
        k1, k2 = hand.resistance(darcy, before, diameter), hand.resistance(darcy, after, diameter)
    else:
        k1 = keep(k * before / length)
        k2 = keep(k - k1)
    sheet = {"K": k, "Q": q, "Qnew": raised, "K1": k1, "K2": k2}

    if hand.route("resistances", "flows") == "flows" and mistake != "parallel-as-resistors":
        left = keep(head - keep(k1 * raised**2))
        old = 0 if mistake == "old-pipe-ignored" else keep(math.sqrt(left / k2))
        k3 = keep(left / _positive(keep(raised - old)) ** 2)
    else:
        sheet["Ke"] = keep(head / raised**2)
        k4 = sheet["K4"] = _positive(keep(sheet["Ke"] - k1))
        if mistake == "parallel-as-resistors":
            k3 = keep(1 / (1 / k4 - 1 / k2))
        elif mistake == "old-pipe-ignored":
            k3 = k4
        else:
            k3 = keep(_positive(hand.conductance(k4) - hand.conductance(k2)) ** -2)
    laid = length if mistake == "whole-length" else after
    return sheet | {"K3": k3, "D3": keep((hand.constant * darcy * laid / _positive(k3)) ** 0.2)}


def _free_discharge(given: Givens, hand: Hand, mistake: str) -> Sheet:
    head, d1, d2, keep, g2 = given["H"], given["D1"], given["D2"], hand.keep, 2 * hand.g
    darcy = given["f"] * (1 if mistake == "fanning-as-darcy" else 4)
    if mistake == "diameter-ratio":
        ratio = keep(d2 / d1)
    elif hand.route("diameters", "areas") == "diameters":
        ratio = keep((d2 / d1) ** 2)
    else:
        ratio = keep(hand.area(d2) / hand.area(d1))
    local = mistake not in ("no-local-losses", "friction-alone")
    friction1, friction2 = darcy * given["L1"] / d1, darcy * given["L2"] / d2
    # Every term of Bernoulli's equation, as a multiple of V₂²/2g.
    terms = [local * 0.5 * ratio**2, friction1 * ratio**2, local * (ratio - 1) ** 2, friction2]
    total = keep((mistake != "friction-alone") + sum(map(keep, terms)))
    v2 = keep(math.sqrt(g2 * head / total))
    v1 = keep(ratio * v2)
    if mistake == "wrong-area":
        flow = hand.area(d1) * v2
    elif hand.route("outlet", "inlet") == "outlet":
        flow = hand.area(d2) * v2
    else:
        flow = hand.area(d1) * v1
    kinetic1, kinetic2 = keep(v1**2 / g2), keep(v2**2 / g2)
    route = hand.route("velocities", "velocity heads", "multiples")
    if route == "multiples":
        losses = [keep(term) * v2**2 / g2 for term in terms]
    else:
        one, two = (v1**2 / g2, v2**2 / g2) if route == "velocities" else (kinetic1, kinetic2)
        losses = [local * 0.5 * one, friction1 * one, local * (v1 - v2) ** 2 / g2, friction2 * two]
    hi, hf1, he, hf2 = map(keep, losses)

    if hand.route("from the tank", "from the outlet") == "from the tank":
        energy = [keep(head - hi)]
        for loss in (hf1, he, hf2):
            energy.append(keep(energy[-1] - loss))
    else:
        energy = [kinetic2]
        for loss in (hf2, he, hf1):
            energy.insert(0, keep(energy[0] + loss))
    if hand.route("under the energy line", "from the outlet") == "under the energy line":
        gaps = (kinetic1, kinetic1, kinetic2, kinetic2)
        hydraulic = [keep(level - gap) for level, gap in zip(energy, gaps, strict=True)]
    else:
        before = keep(hf2 + kinetic2 + he - kinetic1)
        hydraulic = [keep(before + hf1), before, hf2, 0]
    if mistake == "lines-swapped":
        energy, hydraulic = hydraulic, energy
    sheet = {"V2": v2, "V1": v1, "Q": keep(flow), "hi": hi, "hf1": hf1, "he": he, "hf2": hf2}
    return sheet | dict(zip(_POINTS, energy + hydraulic, strict=True))


def _positive(value: float) -> float:
    if value <= 0:
        raise ValueError("the student sees that this cannot be, and stops")
    return value


@dataclass(frozen=True)
class Lecture:
    method: Callable[[Givens, Hand, str], Sheet]
    asked: tuple[str, ...]  # the main answer first
    mistakes: tuple[str, ...]
    drawn: tuple[str, ...] = ()

    def work(self, given: Givens, hand: Hand, mistake: str = "") -> Sheet | None:
        """The student's value for each step, or None if the working reaches a dead end."""
        try:
            sheet = self.method(given, hand, mistake)
        except (ValueError, ZeroDivisionError):
            return None
        if mistake == WRONG_UNIT:
            # Litres for cubic metres, or millimetres for metres.
            sheet |= {name: sheet[name] * 1000 for name in self.asked if name[0] in "QD"}
        return sheet


_POINTS = tuple(
    f"{line}_{place}"
    for line in ("tel", "hgl")
    for place in ("entrance", "before", "after", "outlet")
)

LECTURES = {
    "series-tanks": Lecture(
        _series_tanks,
        ("Q",),
        (
            "no-local-losses",
            "local-losses-over-d5",
            "friction-times-four",
            "diameter-ratio",
            "no-square-root",
            WRONG_UNIT,
        ),
    ),
    "branching-pipes": Lecture(
        _branching_pipes,
        ("Q1", "Q2", "Q3"),
        (
            "parallel-as-series",
            "parallel-as-resistors",
            "main-left-out",
            "equal-split",
            "friction-times-four",
            WRONG_UNIT,
        ),
    ),
    "parallel-sizing": Lecture(
        _parallel_sizing,
        ("D3",),
        (
            "lengths-swapped",
            "parallel-as-resistors",
            "old-pipe-ignored",
            "whole-length",
            WRONG_UNIT,
        ),
    ),
    "free-discharge": Lecture(
        _free_discharge,
        ("Q", "hi", "hf1", "he", "hf2", *_POINTS),
        (
            "fanning-as-darcy",
            "no-local-losses",
            "friction-alone",
            "diameter-ratio",
            "wrong-area",
            "lines-swapped",
            WRONG_UNIT,
        ),
        _POINTS,
    ),
}
