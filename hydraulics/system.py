"""Tanks, junctions, pipes and pumps. Every number is SI: a float, or a 1-D array of variants."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from numbers import Real

from hydraulics.friction import WATER_VISCOSITY, Number
from hydraulics.text import InputError, Text

__all__ = ["FRICTION_LAWS", "NOT_FINITE", "Junction", "Pipe", "Pump", "System", "Tank", "part_name"]

FRICTION_LAWS = ("darcy", "fanning", "roughness", "hazen_williams")
WATER_DENSITY = 1000.0  # kg/m³

_PARTS = {
    "system": Text("The system", "الشبكة"),
    "node": Text("Node {name}", "العقدة {name}"),
    "tank": Text("Tank {name}", "الخزان {name}"),
    "junction": Text("Junction {name}", "نقطة التفرع {name}"),
    "pipe": Text("Pipe {name}", "الأنبوب {name}"),
    "pump": Text("Pump {name}", "المضخة {name}"),
}
_LONGEST_NAME_SHOWN = 60

_NOT_OBJECT = Text("{part} must be a JSON object.", "{part}: يلزم كائن JSON.")
_NOT_GROUP = Text(
    "{part}: {key} must be a JSON object whose keys are names.",
    "{part}: يجب أن تكون قيمة {key} كائن JSON مفاتيحه أسماء.",
)
_MISSING = Text("{part}: {key} is missing.", "{part}: قيمة {key} غير مذكورة.")
NOT_FINITE = Text(
    "{part}: {key} must be a finite number.", "{part}: يجب أن تكون قيمة {key} عددًا منتهيًا."
)
_NOT_NAME = Text(
    "{part}: {key} must be the name of a node, in quotes.",
    "{part}: يجب أن تكون قيمة {key} اسم عقدة بين علامتي تنصيص.",
)
_NOT_CURVE = Text(
    "{part}: head must be three numbers [a, b, c], for the head a + bQ + cQ².",
    "{part}: يجب أن تكون قيمة head ثلاثة أعداد، هي معاملات الضاغط \u2066a + bQ + cQ²\u2069.",
)


@dataclass(frozen=True, slots=True)
class Tank:
    """A node whose head is fixed at `level` (m), whatever flows in or out."""

    level: Number


@dataclass(frozen=True, slots=True)
class Junction:
    """A node that `demand` (m³/s) leaves; a negative one enters. `elevation` (m) sets pressure."""

    demand: Number = 0.0
    elevation: Number = 0.0


@dataclass(frozen=True, slots=True)
class Pipe:
    """A pipe whose flow is positive from `start` to `end`; `length` and `diameter` are in m.

    It has exactly one friction law: a fixed `darcy` or `fanning` factor, a wall `roughness` (m)
    for `friction.darcy_factor`, or a `hazen_williams` coefficient. `k` sums its local loss
    coefficients. A fitting alone is a pipe of zero length with k > 0.
    """

    start: str
    end: str
    length: Number
    diameter: Number
    _: KW_ONLY
    darcy: Number | None = None
    fanning: Number | None = None
    roughness: Number | None = None
    hazen_williams: Number | None = None
    k: Number = 0.0


@dataclass(frozen=True, slots=True)
class Pump:
    """A pump that adds a + bQ + cQ² (m) to a flow Q ≥ 0 (m³/s); `head` is (a, b, c)."""

    start: str
    end: str
    head: tuple[Number, Number, Number]


@dataclass(frozen=True, slots=True)
class System:
    """Named parts, and their liquid: kinematic `viscosity` (m²/s) and `density` (kg/m³).

    Whether the parts make a sound network is checked when it is solved.
    """

    nodes: Mapping[str, Tank | Junction]
    pipes: Mapping[str, Pipe]
    pumps: Mapping[str, Pump] = field(default_factory=dict)
    viscosity: Number = WATER_VISCOSITY
    density: Number = WATER_DENSITY

    @classmethod
    def from_dict(cls, data: object) -> "System":
        """Read one decoded line of `ghazara solve`. Unknown keys are ignored.

        >>> System.from_dict({"nodes": {"A": {"level": 9}, "J": {}}}).nodes
        {'A': Tank(level=9.0), 'J': Junction(demand=0.0, elevation=0.0)}
        """
        entry = _Entry(data, "system")
        entry.required("nodes")
        return cls(
            {name: _node(_Entry(v, "node", name)) for name, v in entry.group("nodes").items()},
            {name: _pipe(_Entry(v, "pipe", name)) for name, v in entry.group("pipes").items()},
            {name: _pump(_Entry(v, "pump", name)) for name, v in entry.group("pumps").items()},
            entry.number("viscosity", WATER_VISCOSITY),
            entry.number("density", WATER_DENSITY),
        )


def part_name(kind: str, name: object = "") -> Text:
    """How an error names a part of the system.

    >>> part_name("pipe", "2").en
    'Pipe "2"'
    """
    shown = str(name)
    if len(shown) > _LONGEST_NAME_SHOWN:
        shown = shown[:_LONGEST_NAME_SHOWN] + "…"
    return _PARTS[kind].format(name=f'"{shown}"')


class _Entry:
    """One JSON object, read so that every complaint names the part that it describes."""

    def __init__(self, data: object, kind: str, name: str = "") -> None:
        self.kind, self.name = kind, name
        if not isinstance(data, Mapping):
            raise self.error(_NOT_OBJECT)
        self.data: Mapping[str, object] = data

    def error(self, message: Text, key: str = "") -> InputError:
        return InputError(message.format(part=part_name(self.kind, self.name), key=key))

    def required(self, key: str) -> object:
        if key not in self.data:
            raise self.error(_MISSING, key)
        return self.data[key]

    def group(self, key: str) -> Mapping[str, object]:
        value = self.data.get(key, {})
        if not isinstance(value, Mapping) or not all(isinstance(name, str) for name in value):
            raise self.error(_NOT_GROUP, key)
        return value

    def node(self, key: str) -> str:
        value = self.required(key)
        if not isinstance(value, str):
            raise self.error(_NOT_NAME, key)
        return value

    def number(self, key: str, default: float | None = None) -> float:
        value = _finite(self.required(key) if default is None else self.data.get(key, default))
        if value is None:
            raise self.error(NOT_FINITE, key)
        return value


def _finite(value: object) -> float | None:
    if isinstance(value, bool) or not isinstance(value, Real):
        return None
    try:
        return float(value) if math.isfinite(value) else None
    except OverflowError:  # JSON integers have no largest value
        return None


def _node(entry: _Entry) -> Tank | Junction:
    if "level" in entry.data:
        return Tank(entry.number("level"))
    return Junction(entry.number("demand", 0.0), entry.number("elevation", 0.0))


def _pipe(entry: _Entry) -> Pipe:
    return Pipe(
        entry.node("from"),
        entry.node("to"),
        entry.number("length"),
        entry.number("diameter"),
        k=entry.number("k", 0.0),
        **{law: entry.number(law) for law in FRICTION_LAWS if law in entry.data},
    )


def _pump(entry: _Entry) -> Pump:
    curve = entry.required("head")
    if not isinstance(curve, list | tuple) or len(curve) != 3:
        raise entry.error(_NOT_CURVE)
    a, b, c = map(_finite, curve)
    if a is None or b is None or c is None:
        raise entry.error(_NOT_CURVE)
    return Pump(entry.node("from"), entry.node("to"), (a, b, c))
