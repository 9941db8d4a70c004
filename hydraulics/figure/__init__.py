"""A problem's system, drawn with the variant's own numbers: as a textbook figure, or in profile."""

from hydraulics.figure.pipes.layout import Layout, lay_out
from hydraulics.figure.profile.pictures import corrected_svg, drawing_svg, grid_svg
from hydraulics.figure.svg import figure_svg, has_figure, outline_svg

__all__ = [
    "Layout",
    "corrected_svg",
    "drawing_svg",
    "figure_svg",
    "grid_svg",
    "has_figure",
    "lay_out",
    "outline_svg",
]
