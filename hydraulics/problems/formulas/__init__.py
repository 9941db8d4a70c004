"""The formula language: its words, its parser, its dimensions and its printing."""

from collections.abc import Callable, Mapping
from typing import Any

# A float64 scalar or array. Formulas broadcast, so the same one serves one variant or thousands.
Value = Any
Values = Mapping[str, Any]
Evaluate = Callable[[Values], Value]

# Under this key the values hold the function that answers `flow(1)` and its like.
SOLVER = "(solver)"
