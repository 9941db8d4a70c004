"""Problems with their drafts and frozen versions; courses, assignments and students' attempts."""

from exercises.models.assignment import Assignment, Booking, Extension, Item, Sitting
from exercises.models.attempt import Attempt
from exercises.models.course import Course, Enrolment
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
    "Assignment",
    "Attempt",
    "Booking",
    "Condition",
    "Course",
    "Curve",
    "Dimension",
    "Enrolment",
    "Extension",
    "FrozenError",
    "Given",
    "Item",
    "Mistake",
    "Node",
    "Pipe",
    "Pump",
    "Row",
    "Sitting",
    "Step",
    "Table",
    "Template",
    "Version",
]
