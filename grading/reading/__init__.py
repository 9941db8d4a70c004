"""Reads an answer as people type it, and refuses whatever could be misread."""

from grading.reading.answer import MAX_LENGTH, Reading, read

__all__ = ["MAX_LENGTH", "Reading", "read"]
