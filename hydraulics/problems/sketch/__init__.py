"""A figure as data: its shapes, and the ready scenes that are made of them."""
