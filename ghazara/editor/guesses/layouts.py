"""Ready pipe systems, sized by whatever givens and steps a draft already has."""

import math
import re
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise
from typing import Any

from ghazara.editor.guesses import cues
from ghazara.editor.guesses.meanings import LENGTH, PURE, meanings, measure_in, of_measure
from ghazara.editor.guesses.passage import Passage
from ghazara.editor.guesses.symbols import RESERVED, meaning_of, usual_given
from hydraulics.problems import Given, Node, Pipe, Pump, Step
from hydraulics.problems.checks.faults import NAME
from hydraulics.problems.definition import Law
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import round_step
from hydraulics.text import InputError, Text
from hydraulics.units import unit

_INDEX = re.compile(r"(?<![0-9])[1-9]$")
_MOST_PIPES = 4
_NARROW, _WIDE = (125, 150, 200), (250, 300, 350)  # mm
_FALLS = ("difference", "head", "loss", "friction-loss", "height")
_LAWS: dict[str, Law] = {
    "darcy": "darcy",
    "friction": "fanning",
    "hazen-williams": "hazen_williams",
    "coefficient": "hazen_williams",
    "roughness": "roughness",
}
_DARCY = re.compile("darcy|دارسي", re.IGNORECASE)


@dataclass(frozen=True)
class Fitted:
    nodes: tuple[Node, ...]
    pipes: tuple[Pipe, ...]
    pumps: tuple[Pump, ...]
    viscosity: str
    givens: tuple[Given, ...]  # new ones, for the sizes that the draft lacked


class _Draft:
    """Finds a size among the draft's quantities, and makes a given of one that is not there."""

    def __init__(self, givens: Sequence[Given], steps: Sequence[Step]) -> None:
        self.new: list[Given] = []
        self.givens = {given.name: given for given in givens}
        quantities: list[Given | Step] = [*givens, *steps]
        self.taken = {quantity.name for quantity in quantities}
        self.sizes: dict[str, list[Given | Step]] = {}
        # What asks the solver, itself or through an earlier step, cannot also size the system.
        solved: set[str] = set()
        for quantity in quantities:
            if _asks_solver(quantity.formula, solved):
                solved.add(quantity.name)
            elif NAME.fullmatch(quantity.name) and quantity.name not in RESERVED:
                self.sizes.setdefault(_key(quantity), []).append(quantity)

    def names(self, *keys: str, given: bool = False) -> list[str]:
        found = (each for key in keys for each in self.sizes.get(key, ()))
        return [each.name for each in found if isinstance(each, Given) or not given]

    def make(self, key: str, index: str = "", **values: Any) -> str:
        meaning = meanings()[key]
        wanted = meaning.names[0] + index
        free = (f"{wanted}_{n}" if n > 1 else wanted for n in count(1))
        name = next(name for name in free if name not in self.taken)
        self.taken.add(name)
        self.new.append(replace(usual_given(name, meaning, index), **values))
        return name

    def pipe_count(self) -> int:
        rows = (self.names("length"), self.names("diameter"))
        numbered = [int(found[0]) for row in rows for name in row if (found := _INDEX.search(name))]
        stated = (len(self.names(key, given=True)) for key in ("length", "diameter"))
        return min(max(2, *numbered, *stated), _MOST_PIPES)

    def for_pipes(self, names: Sequence[str], pipes: int) -> list[str | None]:
        """By their numbers, then the unnumbered in order. A single one serves all the rest."""
        numbered = {int(found[0]): name for name in names[::-1] if (found := _INDEX.search(name))}
        plain = [name for name in names if not _INDEX.search(name)]
        rest = iter(plain * pipes if len(plain) == 1 else plain)
        if pipes == 1:
            return [names[0] if names else None]
        return [numbered.get(n) or next(rest, None) for n in range(1, pipes + 1)]

    def pipes(self, *ends: tuple[str, str], wide: Container[int] = (1, 3)) -> tuple[Pipe, ...]:
        """Pipes whose diameters are made here get the larger sizes at the places in `wide`."""
        size = len(ends)
        lengths = self.for_pipes(self.names("length"), size)
        diameters = self.for_pipes(self.names("diameter"), size)
        stated = self.names("length")
        if (total := self.names("total-length")) and len(stated) == size - 1:
            lengths = [*stated, " - ".join([total[0], *stated])]
        for n in range(size):
            index = str(n + 1) if size > 1 else ""
            lengths[n] = lengths[n] or self.make("length", index)
            sizes = {"values": _WIDE if n in wide else _NARROW} if size > 1 else {}
            diameters[n] = diameters[n] or self.make("diameter", index, **sizes)
        # A friction factor that is a step is worked out from a roughness, if there is one.
        stated = self.names(*_LAWS, given=True) or self.names(*_LAWS) or [self.make("darcy")]
        laws = {each.name: _law(key, each) for key in _LAWS for each in self.sizes.get(key, ())}
        alike = [name for name in stated if laws.get(name) == laws.get(stated[0])]
        law = laws.get(stated[0], "darcy")
        frictions = [name or alike[0] for name in self.for_pipes(alike, size)]
        return tuple(
            Pipe(str(n + 1), *ends[n], lengths[n] or "", diameters[n] or "", frictions[n], law)
            for n in range(size)
        )

    def height(self, name: str) -> float:
        """A typical value in metres, or zero if the draft does not tell yet."""
        if name.startswith("-"):
            return -self.height(name[1:])
        given = self.givens.get(name)
        if given is None or measure_in(given.unit) != LENGTH:
            return 0
        typical = next((v for v in (given.book, given.low, *given.values) if v is not None), 0)
        return typical * unit(given.unit).factor if abs(typical) < 1e9 else 0

    def levels(self) -> list[str]:
        """Highest first, where their values tell."""
        names = self.names("level")
        is_told = names == self.names("level", given=True)
        return sorted(names, key=self.height, reverse=True) if is_told else names

    def ends(self, *keys: str) -> tuple[Node, ...]:
        """The higher tank and the lower, or a tank and a draw-off if only the flow is known."""
        levels = self.levels()
        heads = self.names(*keys, given=True)
        if len(levels) > 1 and not heads:
            return Node("A", "tank", levels[0]), Node("B", "tank", levels[-1])
        heads = heads or self.names(*keys) or levels
        if not heads and keys == _FALLS and (flows := self.names("discharge", given=True)):
            return Node("A", "tank", "0"), Node("B", demand=flows[0])
        return Node("A", "tank", heads[0] if heads else self.make(keys[0])), Node("B", "tank", "0")

    def fitted(
        self, nodes: Sequence[Node], pipes: tuple[Pipe, ...], pumps: tuple[Pump, ...] = ()
    ) -> Fitted:
        viscosity = next(iter(self.names("kinematic-viscosity")), "")
        dynamic, density = self.names("dynamic-viscosity"), self.names("density")
        if not viscosity and dynamic and density:
            viscosity = f"{dynamic[0]}/{density[0]}"
        return Fitted(tuple(nodes), pipes, pumps, viscosity, tuple(self.new))


def _asks_solver(formula: str, solved: set[str]) -> bool:
    try:
        parsed = parse(formula)
    except InputError:
        return False
    return bool(parsed.solved or parsed.names & solved)


def _key(quantity: Given | Step) -> str:
    """What it is: by its name, or else by its dimension and label."""
    # A blank or unreadable unit may only be unfinished.
    measure = measure_in(quantity.unit)
    meaning = meaning_of(quantity.name, measure)[0]
    if meaning is None and not quantity.unit:
        meaning = meaning_of(quantity.name, None)[0]
    if meaning is None and measure is not None:
        label = Passage(f"{quantity.label.en[:100]} is {quantity.label.ar[:100]} is ").folded
        meaning = cues.before(label, measure)
        if meaning is None and measure not in (LENGTH, PURE):
            meaning = next(iter(of_measure(measure)), None)
        if meaning and meaning.key == "friction" and "fanning" not in label.lower():
            return "friction" if "فانينغ" in label else "darcy"
    return meaning.key if meaning else ""


def _law(key: str, quantity: Given | Step) -> Law:
    is_darcy = key == "friction" and _DARCY.search(quantity.label.en + quantity.label.ar)
    return "darcy" if is_darcy else _LAWS[key]


def _one_pipe(draft: _Draft) -> Fitted:
    return draft.fitted(draft.ends(*_FALLS), draft.pipes(("A", "B")))


def _series(draft: _Draft) -> Fitted:
    upper, lower = draft.ends(*_FALLS)
    nodes = [upper, *(Node(f"_{name}") for name in "CDE"[: draft.pipe_count() - 1]), lower]
    return draft.fitted(nodes, draft.pipes(*pairwise(node.name for node in nodes)))


def _parallel(draft: _Draft) -> Fitted:
    return draft.fitted(draft.ends(*_FALLS), draft.pipes(*[("A", "B")] * draft.pipe_count()))


def _branching(draft: _Draft) -> Fitted:
    levels = draft.levels()
    if len(levels) > 2:
        tanks = [Node(name, "tank", level) for name, level in zip("ABC", levels, strict=False)]
        return draft.fitted([*tanks, Node("J")], draft.pipes(("A", "J"), ("J", "B"), ("J", "C")))
    upper, lower = draft.ends(*_FALLS)
    return draft.fitted(
        [upper, Node("C"), lower], draft.pipes(("A", "C"), ("C", "B"), ("C", "B"), wide=[0])
    )


def _pump(draft: _Draft) -> Fitted:
    below, above = (draft.names(key, given=True) for key in ("suction-lift", "delivery-head"))
    if above and not draft.names("lift", given=True):  # both are measured from the pump
        upper = Node("B", "tank", above[0])
        lower = Node("A", "tank", f"-{below[0]}" if below else "0")
    else:
        upper, lower = draft.ends("lift", "difference", "height", "head")
    has_suction = len(draft.names("length", given=True)) > 1
    inlet = "_S" if has_suction else "A"
    pipes = draft.pipes(*[("A", inlet)] * has_suction, ("_J", "B"), wide=[0])
    junctions = [Node(inlet)] * has_suction + [Node("_J")]
    nodes = [Node("A", "tank", lower.level), *junctions, Node("B", "tank", upper.level)]
    shut_off, constant = draft.names("shut-off-head"), draft.names("pump-constant")
    if not shut_off and (heads := draft.names("pump-head")):
        return draft.fitted(nodes, pipes, (Pump("P", inlet, "_J", heads[0]),))
    if not shut_off:
        # A pump that is made up must be able to reach the upper tank.
        lift = draft.height(upper.level) - draft.height(lower.level)
        step = round_step(max(lift, 25) / 5)
        low = math.ceil(max(lift * 1.8, 40) / step) * step
        shut_off = [draft.make("shut-off-head", low=low, high=low + 4 * step, step=step)]
    c = constant[0] if constant else draft.make("pump-constant")
    return draft.fitted(nodes, pipes, (Pump("P", inlet, "_J", shut_off[0], c=f"-{c}"),))


@dataclass(frozen=True)
class Layout:
    label: Text
    icon: str  # the `d` of one stroked path, in a box of 64 by 32
    _fit: Callable[[_Draft], Fitted]

    def fitted(self, givens: Sequence[Given], steps: Sequence[Step]) -> Fitted:
        """The system for a draft, which may be unfinished."""
        return self._fit(_Draft(givens, steps))


_TANKS = "M2 3v14h12V3M2 7h12M50 15v14h12V15M50 19h12"
LAYOUTS = {
    "one-pipe": Layout(Text("One pipe", "أنبوب واحد"), f"{_TANKS}M14 14L50 26", _one_pipe),
    "series": Layout(
        Text("In series", "على التسلسل"), f"{_TANKS}M14 14l17 5.5M50 23l-18-6-2 5 20 6", _series
    ),
    "parallel": Layout(
        Text("In parallel", "على التوازي"), f"{_TANKS}M14 10L50 22M14 15L50 27", _parallel
    ),
    "branching": Layout(
        Text("Branching", "أنابيب متفرعة"),
        f"{_TANKS}M14 14l14 5 7-3 15 6M28 19l4 6 18 2",
        _branching,
    ),
    "pump": Layout(
        Text("With a pump", "مع مضخة"),
        "M2 15v14h12V15M2 19h12M50 3v14h12V3M50 7h12M14 25h6a5 5 0 1 0 10 0a5 5 0 1 0-10 0"
        "M23.5 22.5l4 2.5-4 2.5zM30 24l20-10",
        _pump,
    ),
}
