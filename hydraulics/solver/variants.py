"""A system's numbers as a table, a column for each variant, and which of them are possible."""

import sys
from dataclasses import dataclass

import numpy as np

from hydraulics.friction import Array
from hydraulics.solver.loops import Indices, Mask
from hydraulics.solver.topology import Topology
from hydraulics.system import NOT_FINITE, System, part_name
from hydraulics.text import InputError, Text

_LARGEST = sys.float_info.max
_ANY, _NOT_NEGATIVE, _POSITIVE = -_LARGEST, 0.0, sys.float_info.min

_RULES = {
    _ANY: NOT_FINITE,
    _NOT_NEGATIVE: Text(
        "{part}: {key} must not be negative.", "{part}: لا يجوز أن تكون قيمة {key} سالبة."
    ),
    _POSITIVE: Text(
        "{part}: {key} must be greater than zero.", "{part}: يجب أن تكون قيمة {key} أكبر من الصفر."
    ),
}
_NOT_NUMBERS = Text(
    "{part}: {key} must be a number or a one-dimensional array of numbers.",
    "{part}: يجب أن تكون قيمة {key} عددًا أو مصفوفة أعداد أحادية البعد.",
)
_UNEVEN = Text(
    "{part}: {key} has {size} variants, but other numbers have {count}.",
    "{part}: عدد قيم {key} هو {size}، وعدد قيم غيره {count}.",
)
_NOT_CURVE = Text(
    "{part}: head must have three coefficients.", "{part}: يجب أن تضم قيمة head ثلاثة معاملات."
)
_NO_RESISTANCE = Text(
    "{part} loses no head: give it a length and friction, or a k above zero.",
    "{part} بلا فواقد: حدّد له طولًا واحتكاكًا، أو معامل فاقد محلي k أكبر من الصفر.",
)
_TOO_ROUGH = Text(
    "{part}: roughness must be less than the diameter; both are in metres.",
    "{part}: يجب أن تكون الخشونة المطلقة (roughness) أصغر من القطر، وكلاهما بالمتر.",
)


@dataclass(slots=True)
class Numbers:
    """Some variants of a system. Each array has a row for each part, in the topology's order."""

    length: Array
    diameter: Array
    friction: Array  # the coefficient of each pipe's own law
    k: Array
    a: Array
    b: Array
    c: Array
    level: Array
    demand: Array
    elevation: Array
    viscosity: Array
    density: Array


class Variants:
    """All the variants. `count` is None when the system has no array in it."""

    def __init__(self, system: System, topology: Topology) -> None:
        self._topology = topology
        self._cells: list[_Cell] = []
        self._blocks: list[slice] = []
        for block in _cells(system, topology):
            self._blocks.append(slice(len(self._cells), len(self._cells) + len(block)))
            self._cells += block
        self._least = np.array([cell[4] for cell in self._cells])[:, None]
        self._arrays: dict[int, Array] = {}
        self.count: int | None = None
        self._fixed = np.array(
            [
                cell[3] if isinstance(cell[3], float) else self._admit(row, cell[3])
                for row, cell in enumerate(self._cells)
            ]
        )[:, None]
        self._constant = np.ones(len(self._cells), dtype=np.bool_)
        self._constant[list(self._arrays)] = False

    def take(self, which: slice | Indices) -> tuple[Numbers, Mask]:
        """These variants, and which are possible. A lone impossible one raises InputError."""
        count = which.stop - which.start if isinstance(which, slice) else len(which)
        table = np.empty((len(self._fixed), count))
        table[self._constant] = self._fixed[self._constant]
        for row, values in self._arrays.items():
            table[row] = values[which]
        numbers = Numbers(*[table[block] for block in self._blocks])
        rough = self._topology.rows["roughness"]
        in_range = table >= self._least
        in_range &= table <= _LARGEST
        has_friction = numbers.friction > 0
        has_friction[rough] = True
        resists = (has_friction & (numbers.length > 0)) | (numbers.k > 0)
        fits = numbers.friction[rough] < numbers.diameter[rough]
        possible = np.asarray(np.concatenate([in_range, resists, fits]).all(axis=0))
        if self.count is None and not possible[0]:
            if not in_range.all():
                row = int(in_range.argmin())
                least = self._cells[row][4] if np.isfinite(table[row, 0]) else _ANY
                raise self._error(_RULES[least], row)
            if not resists.all():
                raise self._error(_NO_RESISTANCE, int(resists.argmin()))
            raise self._error(_TOO_ROUGH, rough.start + int(fits.argmin()))
        return numbers, possible

    def _admit(self, row: int, value: object) -> float:
        """Set an array aside, uncopied. Returns what stands in the row until it is taken."""
        try:
            values = np.asarray(value)
        except ValueError:
            raise self._error(_NOT_NUMBERS, row) from None
        if values.dtype.kind not in "fiu" or values.ndim > 1:
            raise self._error(_NOT_NUMBERS, row)
        if values.ndim == 0:
            return float(values)
        if self.count not in (None, len(values)):
            raise self._error(_UNEVEN, row, size=len(values), count=self.count)
        self.count = len(values)
        self._arrays[row] = values
        return np.nan

    def _error(self, message: Text, row: int, **values: object) -> InputError:
        kind, name, key, _, _ = self._cells[row]
        return InputError(message.format(part=part_name(kind, name), key=key, **values))


_Cell = tuple[str, str, str, object, float]  # kind of part, its name, key, value, least value


def _cells(system: System, topology: Topology) -> list[list[_Cell]]:
    """Every number of the system, in the order of the fields of `Numbers`."""

    def of_pipes(key: str, least: float) -> list[_Cell]:
        return [("pipe", n, key, getattr(system.pipes[n], key), least) for n in topology.pipes]

    def of_nodes(kind: str, names: tuple[str, ...], key: str) -> list[_Cell]:
        return [(kind, n, key, getattr(system.nodes[n], key), _ANY) for n in names]

    friction: list[_Cell] = []
    for name, law in zip(topology.pipes, topology.laws, strict=True):
        least = _POSITIVE if law == "hazen_williams" else _NOT_NEGATIVE
        friction.append(("pipe", name, law, getattr(system.pipes[name], law), least))
    curves: list[list[_Cell]] = [[], [], []]
    for name in topology.pumps:
        try:
            for terms, term in zip(curves, system.pumps[name].head, strict=True):
                terms.append(("pump", name, "head", term, _ANY))
        except (TypeError, ValueError):
            raise InputError(_NOT_CURVE.format(part=part_name("pump", name))) from None
    return [
        of_pipes("length", _NOT_NEGATIVE),
        of_pipes("diameter", _POSITIVE),
        friction,
        of_pipes("k", _NOT_NEGATIVE),
        *curves,
        of_nodes("tank", topology.tanks, "level"),
        of_nodes("junction", topology.junctions, "demand"),
        of_nodes("junction", topology.junctions, "elevation"),
        [("system", "", "viscosity", system.viscosity, _POSITIVE)],
        [("system", "", "density", system.density, _POSITIVE)],
    ]
