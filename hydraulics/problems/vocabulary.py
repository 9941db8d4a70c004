"""The constants and functions that a formula may use."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from hydraulics.friction import G, darcy_factor

# A float64 scalar or array. Formulas broadcast, so the same one serves one variant or thousands.
Value = Any

# K0 is the 0.0826 of K = 0.0826·(λL/D⁵ + Σk/D⁴), unrounded.
CONSTANTS = {"g": G, "pi": math.pi, "K0": 8 / (G * math.pi**2)}


def _colebrook(reynolds: Value, relative_roughness: Value) -> Value:
    reynolds, relative_roughness = np.broadcast_arrays(reynolds, relative_roughness)
    factor = darcy_factor(reynolds.ravel(), relative_roughness.ravel())
    return np.reshape(factor, reynolds.shape)


def _next_size(needed: Value, *sizes: Value) -> Value:
    smallest = reduce(np.minimum, (np.where(size >= needed, size, np.inf) for size in sizes))
    return np.where(np.isfinite(smallest), smallest, np.nan)


# name: (function, fewest arguments, most arguments)
FUNCTIONS: dict[str, tuple[Callable[..., Value], int, int]] = {
    "sqrt": (np.sqrt, 1, 1),
    "abs": (np.abs, 1, 1),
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
