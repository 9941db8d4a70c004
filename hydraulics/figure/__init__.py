"""A problem's system, drawn as a textbook figure with the variant's own numbers."""

from hydraulics.figure.layout import Layout, lay_out
from hydraulics.figure.svg import figure_svg

__all__ = ["Layout", "figure_svg", "lay_out"]
