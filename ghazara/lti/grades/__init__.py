"""Grades go back to the platform, through LTI's Assignment and Grade Services."""
