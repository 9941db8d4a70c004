"""The door for learning management systems: a small JSON API behind keys."""
