"""How a long piece of work says how far it has come."""

from collections.abc import Callable
from itertools import accumulate

Progress = Callable[[float], None]  # is told the share that is done, from 0 to 1


def unwatched(share: float) -> None:
    """For work that nobody waits on."""


def stages(progress: Progress, *costs: float) -> list[Progress]:
    """One for each stage of the work, which fills its part of the whole.

    >>> first, second = stages(print, 3, 1)
    >>> first(1), second(0.5)
    0.75
    0.875
    (None, None)
    """
    total = sum(costs) or 1

    def stage(start: float, cost: float) -> Progress:
        return lambda share: progress(min((start + share * cost) / total, 1))

    return list(map(stage, accumulate(costs, initial=0.0), costs))
