"""The site: its settings, its command, and the doors that students and an LMS come in by."""
