"""Bracketed roots of many equations at once, by Ridders' method with a short cut by secants.

scipy's `elementwise.find_root` spends several milliseconds on bookkeeping at each call, and a
student would wait for several calls before seeing new numbers.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

Value = Any  # a float64 scalar or array
Residual = Callable[[Value], Value]

_ROUNDS = 60  # each one at least halves the bracket
_TOLERANCE = 1e-12
_SMALL = 1e-6  # of the residual at the ends
_FIRST_ROUNDS = 3  # after these a smooth equation is near enough to its root for secants
_SECANTS = 8
# A secant's error is about the product of the last two, so a step this small ends at _TOLERANCE.
_LAST_SECANT = 1e-9


class _Bracket(NamedTuple):
    """Two points with the root between them, and their residuals. `b` is the better guess."""

    a: Value
    fa: Value
    b: Value
    fb: Value


def find_root(residual: Residual, low: Value, high: Value) -> Value:
    """Where `residual` is zero between `low` and `high`; NaN where it does not cross zero."""
    f_low, f_high = residual(low), residual(high)
    size = np.fmin(abs(f_low), abs(f_high))
    crosses = np.sign(f_low) * np.sign(f_high) <= 0.0
    last = now = _Bracket(low, f_low, high, f_high)
    for _ in range(_FIRST_ROUNDS):
        last, now = now, _narrowed(residual, *now)
    x, fx = _by_secants(residual, last.b, last.fb, now.b, now.fb, crosses)
    found = crosses & ((x - now.a) * (x - now.b) <= 0.0) & (abs(fx) < size * _SMALL)
    x = np.where(found, x, np.nan)
    if np.count_nonzero(left := crosses & ~found):
        inside = _by_ridders(residual, now, size, left & (size > 0))
        x = np.where(left, np.where(f_low == 0, low, np.where(f_high == 0, high, inside)), x)
    return x


def _narrowed(residual: Residual, a: Value, fa: Value, b: Value, fb: Value) -> _Bracket:
    """One round of Ridders' method."""
    middle, side = (a + b) * 0.5, np.sign(fa)
    fm = residual(middle)
    step = (middle - a) * side * fm / np.sqrt(fm * fm - fa * fb)
    new = _where(np.isfinite(step), middle + step, middle)
    f_new = residual(new)
    # The other end of the next bracket is the nearest point with the opposite sign.
    by_middle, by_a = np.sign(fm) * f_new <= 0.0, side * f_new < 0.0
    a = _where(by_middle, middle, _where(by_a, a, b))
    fa = _where(by_middle, fm, _where(by_a, fa, fb))
    return _Bracket(a, fa, new, f_new)


def _by_ridders(residual: Residual, now: _Bracket, size: Value, searching: Value) -> Value:
    """Slow but sure. `size` is the smaller of the residuals at the first bracket's ends."""
    x, fx = now.b, now.fb
    for _ in range(_ROUNDS):
        searching = searching & (abs(fx) > 0)
        if not np.count_nonzero(searching):
            break
        now = _narrowed(residual, *now)
        settled = (abs(now.b - x) <= _TOLERANCE * abs(now.b)) & (abs(now.fb) < size * _SMALL)
        x, fx = _where(searching, now.b, x), _where(searching, now.fb, fx)
        searching = searching & ~settled
    # A jump or a pole also changes sign, but the residual does not vanish there.
    return np.where(abs(fx) <= size * 10 * _SMALL, x, np.nan)


def _by_secants(
    residual: Residual, last: Value, f_last: Value, x: Value, fx: Value, wanted: Value
) -> tuple[Value, Value]:
    """Where secants settle, and the last residual seen; NaN where they do not.

    They cost half as much as Ridders' rounds, but may leave the bracket.
    """
    moving = wanted
    for _ in range(_SECANTS):
        step = fx * (x - last) / (fx - f_last)
        last, f_last = x, fx
        x = _where(moving, x - step, x)
        moving = moving & (abs(step) > _LAST_SECANT * abs(x))
        if not np.count_nonzero(moving):
            return x, fx
        fx = residual(x)
    return _where(moving, np.nan, x), fx


def _where(test: Value, yes: Value, no: Value) -> Value:
    """`np.where` that leaves a lone number a scalar, which is ten times quicker than an array."""
    return np.where(test, yes, no) if test.ndim else yes if test else no
