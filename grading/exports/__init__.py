"""Grades as files: for a spreadsheet, and for Moodle, Canvas and Blackboard to import."""

from grading.exports.files import FORMATS, File, export_grades
from grading.exports.lms import SYSTEMS, Matching, matching

__all__ = ["FORMATS", "SYSTEMS", "File", "Matching", "export_grades", "matching"]
