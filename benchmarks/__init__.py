"""Measurements of the project's claims. Run one with `python -m benchmarks.NAME`."""
