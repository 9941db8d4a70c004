"""Templates with their draft rows, their frozen versions, and students' attempts."""

from exercises.models.attempt import Attempt
from exercises.models.rows import (
    Condition,
    Curve,
    Dimension,
    Given,
    Mistake,
    Node,
    Pipe,
    Pump,
    Row,
    Step,
    Table,
)
from exercises.models.template import Template
from exercises.models.version import FrozenError, Version

__all__ = [
    "Attempt",
    "Condition",
    "Curve",
    "Dimension",
    "FrozenError",
    "Given",
    "Mistake",
    "Node",
    "Pipe",
    "Pump",
    "Row",
    "Step",
    "Table",
    "Template",
    "Version",
]
