"""Bracketed roots of many equations at once, by Ridders' method.

scipy's `elementwise.find_root` spends several milliseconds on bookkeeping at each call, and a
student would wait for several calls before seeing new numbers.
"""

from collections.abc import Callable

import numpy as np

from hydraulics.problems.vocabulary import Value

_ROUNDS = 60  # each one at least halves the bracket
_TOLERANCE = 1e-12


def find_root(residual: Callable[[Value], Value], low: Value, high: Value) -> Value:
    """Where `residual` is zero between `low` and `high`; NaN where it does not cross zero."""
    a, b, fa, fb = np.broadcast_arrays(low, high, residual(low), residual(high))
    size = np.fmin(np.abs(fa), np.abs(fb))
    x = np.where(np.sign(fa) * np.sign(fb) <= 0, np.where(fa == 0, a, b), np.nan)
    fx = np.zeros_like(x)
    searching = np.isfinite(x) & (size > 0)
    for _ in range(_ROUNDS):
        if not searching.any():
            break
        middle = (a + b) / 2
        fm = residual(middle)
        step = (middle - a) * np.sign(fa - fb) * fm / np.sqrt(fm * fm - fa * fb)
        new = middle + np.where(np.isfinite(step), step, 0)
        f_new = residual(new)
        settled = (np.abs(new - x) <= _TOLERANCE * np.abs(new)) & (np.abs(f_new) < size * 1e-6)
        x, fx = np.where(searching, new, x), np.where(searching, f_new, fx)
        searching = searching & ~settled & (np.abs(f_new) > 0)
        # The new point is one end of the next bracket, and the nearest opposite sign is the other.
        by_middle, by_a = fm * f_new < 0, np.sign(fa) * f_new < 0
        a = np.where(by_middle, middle, np.where(by_a, a, b))
        fa = np.where(by_middle, fm, np.where(by_a, fa, fb))
        b, fb = new, f_new
    # A jump or a pole also changes sign, but the residual does not vanish there.
    return np.where(np.abs(fx) <= size * 1e-5, x, np.nan)
