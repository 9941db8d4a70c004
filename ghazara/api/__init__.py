"""A JSON API for learning management systems, behind keys."""
