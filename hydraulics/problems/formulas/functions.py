"""The constants and functions that a formula may use."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from hydraulics.friction import G, darcy_factor
from hydraulics.losses import RESISTANCE_CONSTANT

# A float64 scalar or array. Formulas broadcast, so the same one serves one variant or thousands.
Value = Any

# K0 is the 0.0826 of K = 0.0826·(λL/D⁵ + Σk/D⁴), unrounded.
CONSTANTS = {"g": G, "pi": math.pi, "K0": RESISTANCE_CONSTANT}


def _colebrook(reynolds: Value, relative_roughness: Value) -> Value:
    return np.asarray(darcy_factor(reynolds, relative_roughness))[()]


def _next_size(needed: Value, *sizes: Value) -> Value:
    if not any(size.ndim for size in sizes):  # a catalogue, which can be searched in one go
        catalogue = np.sort([*sizes, np.nan])
        smallest = catalogue[catalogue.searchsorted(needed)]
    else:
        smallest = reduce(np.minimum, (np.where(size >= needed, size, np.inf) for size in sizes))
    return np.where(np.isfinite(smallest), smallest, np.nan)


# name: (function, fewest arguments, most arguments)
FUNCTIONS: dict[str, tuple[Callable[..., Value], int, int]] = {
    "sqrt": (np.sqrt, 1, 1),
    "abs": (abs, 1, 1),
    "sign": (np.sign, 1, 1),
    "ln": (np.log, 1, 1),
    "log10": (np.log10, 1, 1),
    "exp": (np.exp, 1, 1),
    "min": (lambda *values: reduce(np.minimum, values), 2, 20),
    "max": (lambda *values: reduce(np.maximum, values), 2, 20),
    "colebrook": (_colebrook, 2, 2),
    "next_size": (_next_size, 2, 40),
}

# These take the name of a part of the system, and are answered by the network solver.
LINE_POINTS = ("tel_start", "tel_end", "hgl_start", "hgl_end")
SOLVED = ("flow", "velocity", "head", "pressure", *LINE_POINTS)

RESERVED = frozenset({*CONSTANTS, *FUNCTIONS, *SOLVED, "root"})
