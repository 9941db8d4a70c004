"""Who teaches a course, the terms of its assignments, and each student's attempts."""
