"""The routes. Each checks its input, calls one rule, and words the result."""
