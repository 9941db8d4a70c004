"""An author's own picture: its labels, its bytes, and what is wrong with either."""
