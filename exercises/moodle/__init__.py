"""A problem as Moodle XML, for a faculty that hosts nothing. Needs no Django."""

from exercises.moodle.quiz import MAX_QUESTIONS, moodle_xml

__all__ = ["MAX_QUESTIONS", "moodle_xml"]
