"""The door for learning management systems: a JSON API behind keys."""
