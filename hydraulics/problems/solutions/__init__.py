"""A variant in words: its statement and its worked solution."""
