"""Templates with their draft rows, their frozen versions, and students' attempts."""

from exercises.models.attempt import Attempt
from exercises.models.rows import (
    Condition,
    Dimension,
    Given,
    Mistake,
    Node,
    Pipe,
    Pump,
    Row,
    Step,
)
from exercises.models.template import Template
from exercises.models.version import FrozenError, Version

__all__ = [
    "Attempt",
    "Condition",
    "Dimension",
    "FrozenError",
    "Given",
    "Mistake",
    "Node",
    "Pipe",
    "Pump",
    "Row",
    "Step",
    "Template",
    "Version",
]
