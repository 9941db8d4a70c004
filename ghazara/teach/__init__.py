"""The instructors' pages for a course, which the admin leads to."""
