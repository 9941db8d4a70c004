"""Problems with their drafts and frozen versions; courses, assignments and students' attempts."""

from exercises.models.assignment import Assignment, Booking, Extension, Item, Sitting
from exercises.models.attempt import Attempt
from exercises.models.course import Course, Enrolment
from exercises.models.draft import Draft, DraftAudit
from exercises.models.picture import Picture
from exercises.models.template import Template
from exercises.models.topic import Topic
from exercises.models.version import FrozenError, Version

__all__ = [
    "Assignment",
    "Attempt",
    "Booking",
    "Course",
    "Draft",
    "DraftAudit",
    "Enrolment",
    "Extension",
    "FrozenError",
    "Item",
    "Picture",
    "Sitting",
    "Template",
    "Topic",
    "Version",
]
