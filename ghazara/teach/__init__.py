"""The instructors' door: a course's pages, which the admin leads to."""
