"""Class lists as learning systems export them and as people save them. No Django here."""

from exercises.rosters.files import MAX_BYTES, read_roster
from exercises.rosters.records import Roster, Student

__all__ = ["MAX_BYTES", "Roster", "Student", "read_roster"]
