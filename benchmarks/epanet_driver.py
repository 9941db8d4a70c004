"""The EPANET toolkit, driven in process: a second opinion on answers, and a rival in speed.

A project is built and opened once. Each variant then costs one call for each part that changes,
one solve that starts from the last answer, and two bulk reads. Nothing is written to a file.
"""

import ctypes
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

# The compiled module, without the Python function that `epanet.toolkit` wraps round each call.
from epanet import _toolkit as en
from epanet.toolkit import doubleArray

from hydraulics import Junction, Pipe, Pump, System, Tank
from hydraulics.friction import Array, Number, darcy_from_fanning
from hydraulics.losses import RESISTANCE_CONSTANT

__all__ = ["Project", "opened"]

_MILLI = 1000.0  # EPANET takes flows in L/s, and diameters and roughness in mm
_ITS_WATER = 1.1e-5 * 0.3048**2  # m²/s; it takes a viscosity as a multiple of this
# Its local loss is 0.02517·kQ²/D⁴ in feet, as if g were 9.816 m/s²; k is scaled to undo that.
_K_SCALE = RESISTANCE_CONSTANT * 0.3048 / 0.02517
_NO_LENGTH = 1e-6  # m
_SMOOTH = 1e-9  # m; it refuses a roughness of zero

_Call = tuple[Callable[..., None], tuple[Any, ...]]


@dataclass(frozen=True)
class Project:
    """An open project, with the calls that set each variant's values worked out beforehand."""

    handle: object
    links: list[str]  # in EPANET's order
    nodes: list[str]
    variants: list[list[_Call]]

    def solve(self) -> tuple[dict[str, Array], dict[str, Array]]:
        """Every variant's flows (m³/s) and heads (m), by name."""
        handle, run, flow, head = self.handle, en.runH, en.FLOW, en.HEAD
        read_links, read_nodes = en.getlinkvalues, en.getnodevalues
        links, nodes = doubleArray(len(self.links)), doubleArray(len(self.nodes))
        link_pointer, node_pointer = links.cast(), nodes.cast()
        link_bytes = _bytes_at(link_pointer, len(self.links))
        node_bytes = _bytes_at(node_pointer, len(self.nodes))
        results = bytearray()
        for calls in self.variants:
            for function, arguments in calls:
                function(*arguments)
            run(handle)
            read_links(handle, flow, link_pointer)
            read_nodes(handle, head, node_pointer)
            results += link_bytes
            results += node_bytes
        table = np.frombuffer(results).reshape(len(self.variants), -1).T
        return (
            dict(zip(self.links, table[: len(self.links)] / _MILLI, strict=True)),
            dict(zip(self.nodes, table[len(self.links) :], strict=True)),
        )


@contextmanager
def opened(system: System, count: int = 1, accuracy: float = 1e-3) -> Iterator[Project]:
    """The system as an EPANET project. The default `accuracy` is EPANET's own.

    Nodes and pipes may hold arrays of `count` variants. A pump's curve must be a − cQ², and one
    system cannot have both roughness and Hazen-Williams: EPANET has one law for a project.
    """
    hazen = any(pipe.hazen_williams is not None for pipe in system.pipes.values())
    if hazen and any(pipe.roughness is not None for pipe in system.pipes.values()):
        raise ValueError("EPANET cannot mix roughness with Hazen-Williams.")
    handle = en.createproject()
    try:
        en.init(handle, os.devnull, "", en.LPS, en.HW if hazen else en.DW)
        en.setreport(handle, "MESSAGES NO")
        en.setstatusreport(handle, en.NO_REPORT)
        en.setoption(handle, en.ACCURACY, accuracy)
        en.setoption(handle, en.SP_VISCOS, system.viscosity / _ITS_WATER)
        # EPANET numbers junctions before tanks, whatever the order in which they are added.
        nodes = sorted(system.nodes, key=lambda name: isinstance(system.nodes[name], Tank))
        for name in nodes:
            tank = isinstance(system.nodes[name], Tank)
            en.addnode(handle, name, en.RESERVOIR if tank else en.JUNCTION)
        for name, pipe in system.pipes.items():
            en.addlink(handle, name, en.PIPE, pipe.start, pipe.end)
        for name, pump in system.pumps.items():
            _add_pump(handle, name, pump)
        variants = _set_values(handle, system, nodes, count, hazen)
        en.openH(handle)
        en.initH(handle, en.NOSAVE)
        yield Project(handle, [*system.pipes, *system.pumps], nodes, variants)
    finally:
        en.closeH(handle)
        en.deleteproject(handle)


def _set_values(
    handle: object, system: System, nodes: list[str], count: int, hazen: bool
) -> list[list[_Call]]:
    """Set the first variant. Returns, for every variant, the calls for the parts that vary."""
    settings: list[tuple[Callable[..., None], tuple[int, ...], tuple[Number, ...]]] = []
    for index, name in enumerate(nodes, 1):
        match system.nodes[name]:
            case Tank(level):
                settings.append((en.setnodevalue, (index, en.ELEVATION), (level,)))
            case Junction(demand, elevation):
                settings.append((en.setnodevalue, (index, en.ELEVATION), (elevation,)))
                settings.append((en.setnodevalue, (index, en.BASEDEMAND), (demand * _MILLI,)))
    for index, pipe in enumerate(system.pipes.values(), 1):
        settings.append((en.setpipedata, (index,), _pipe_data(pipe, hazen)))
    variants: list[list[_Call]] = [[] for _ in range(count)]
    for function, target, values in settings:
        rows = np.column_stack(np.broadcast_arrays(*values)).tolist()
        function(handle, *target, *rows[0])
        if len(rows) > 1:
            for calls, row in zip(variants, rows, strict=True):
                calls.append((function, (handle, *target, *row)))
    return variants


def _pipe_data(pipe: Pipe, hazen: bool) -> tuple[Number, ...]:
    """Length, diameter, friction and k. EPANET has no fixed λ, so that goes into k."""
    length, diameter = np.maximum(pipe.length, _NO_LENGTH), pipe.diameter * _MILLI
    if pipe.hazen_williams is not None:
        return length, diameter, pipe.hazen_williams, pipe.k * _K_SCALE
    if pipe.roughness is not None:
        return length, diameter, np.maximum(pipe.roughness, _SMOOTH) * _MILLI, pipe.k * _K_SCALE
    darcy = pipe.darcy if pipe.fanning is None else darcy_from_fanning(pipe.fanning)
    assert darcy is not None
    k = darcy * pipe.length / pipe.diameter + pipe.k
    return _NO_LENGTH, diameter, 150.0 if hazen else _SMOOTH * _MILLI, k * _K_SCALE


def _add_pump(handle: object, name: str, pump: Pump) -> None:
    """Through three points from zero flow EPANET fits a − cQⁿ, which here gives n = 2."""
    a, b, c = map(float, pump.head)
    if b or c >= 0:
        raise ValueError("EPANET's smooth pump curve is a − cQ².")
    flows, heads = doubleArray(3), doubleArray(3)
    for point, share in enumerate((0.0, 0.5, 0.9)):
        flows[point] = share * (-a / c) ** 0.5 * _MILLI
        heads[point] = a * (1 - share**2)
    en.addcurve(handle, name)
    curve = en.getcurveindex(handle, name)
    en.setcurve(handle, curve, flows, heads, 3)
    en.setheadcurveindex(handle, en.addlink(handle, name, en.PUMP, pump.start, pump.end), curve)


def _bytes_at(pointer: Any, count: int) -> memoryview:
    """A view of the toolkit's array, which would otherwise cost a call for each element."""
    return memoryview((ctypes.c_double * count).from_address(int(pointer))).cast("B")
