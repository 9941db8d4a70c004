"""The signs that figures of pipes and sketches have in common."""

from hydraulics.figure.canvas import INK, Canvas, trace


def surface_mark(at: complex, *, has_ripples: bool = True) -> str:
    """Path data for the ▽ that stands on a free surface."""
    ripples = "".join(
        trace((at + depth * 1j - half, at + depth * 1j + half))
        for depth, half in ((3.5, 7), (7, 4.5), (10.5, 2))
    )
    return (ripples if has_ripples else "") + trace((at, at - 5 - 8j, at + 5 - 8j)) + "z"


def draw_pump(canvas: Canvas, centre: complex, way: complex, radius: float, wall: float) -> None:
    canvas.disc(centre, radius + wall / 2, INK)
    canvas.disc(centre, radius - wall / 2, "#fff")
    corners = (centre + way * radius * 0.72 * turn for turn in (1, -0.5 + 0.87j, -0.5 - 0.87j))
    canvas.path(trace(corners) + "z", fill=INK)
