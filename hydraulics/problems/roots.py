"""Bracketed roots of many equations at once, by Ridders' method with a short cut by secants.

scipy's `elementwise.find_root` spends several milliseconds on bookkeeping at each call, and a
student would wait for several calls before seeing new numbers.
"""

from collections.abc import Callable

import numpy as np

from hydraulics.problems.vocabulary import Value

Residual = Callable[[Value], Value]

_ROUNDS = 60  # each one at least halves the bracket
_TOLERANCE = 1e-12
_SECANTS_AFTER = 3  # rounds, by when a smooth equation is near enough to its root
_SECANTS = 8
# A secant's error is about the product of the last two, so a step this small ends at _TOLERANCE.
_LAST_SECANT = 1e-9


def find_root(residual: Residual, low: Value, high: Value) -> Value:
    """Where `residual` is zero between `low` and `high`; NaN where it does not cross zero."""
    a, b, fa, fb = low, high, residual(low), residual(high)
    size = np.fmin(abs(fa), abs(fb))
    crosses = np.sign(fa) * np.sign(fb) <= 0
    x, fx = _where(crosses, _where(fa == 0, a, b), np.float64("nan")), np.float64(0)
    searching = np.isfinite(x) & (size > 0)
    for done in range(1, _ROUNDS + 1):
        if not np.count_nonzero(searching):
            break
        last, f_last = b, fb
        a, fa, b, fb = _narrowed(residual, a, fa, b, fb)
        x, fx = _where(searching, b, x), _where(searching, fb, fx)
        if done == _SECANTS_AFTER:
            near, f_near = _by_secants(residual, last, f_last, b, fb, searching)
            found = searching & ((near - a) * (near - b) <= 0) & (abs(f_near) < size * 1e-6)
            x, fx = _where(found, near, x), _where(found, f_near, fx)
            searching = searching & ~found
        elif done > _SECANTS_AFTER:
            settled = (abs(b - last) <= _TOLERANCE * abs(b)) & (abs(fb) < size * 1e-6)
            searching = searching & ~settled
        searching = searching & (abs(fb) > 0)
    # A jump or a pole also changes sign, but the residual does not vanish there.
    return np.where(abs(fx) <= size * 1e-5, x, np.nan)


def _narrowed(
    residual: Residual, a: Value, fa: Value, b: Value, fb: Value
) -> tuple[Value, Value, Value, Value]:
    """One round of Ridders' method. The new `b` is its best guess."""
    middle = (a + b) / 2
    fm = residual(middle)
    step = (middle - a) * np.sign(fa) * fm / np.sqrt(fm * fm - fa * fb)
    new = _where(np.isfinite(step), middle + step, middle)
    f_new = residual(new)
    # The other end of the next bracket is the nearest point with the opposite sign.
    by_middle, by_a = fm * f_new < 0, fa * f_new < 0
    a = _where(by_middle, middle, _where(by_a, a, b))
    fa = _where(by_middle, fm, _where(by_a, fa, fb))
    return a, fa, new, f_new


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
