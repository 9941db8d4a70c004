import pytest

from hydraulics.figure import lay_out
from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import Stroke
from hydraulics.figure.pipes import dimensions
from hydraulics.figure.pipes.shapes import draw_system
from tests.hydraulics.figure.systems import SYSTEMS


@pytest.mark.parametrize("name", ["siphon", "library/siphon"])
@pytest.mark.parametrize("seed", range(3))
def test_no_level_line_runs_over_a_pipe(name, seed):
    layout, canvas = lay_out(SYSTEMS[name](seed)), Canvas()
    draw_system(canvas, layout)
    before = len(canvas.taken)
    for measure in dimensions.heights(layout):
        dimensions.draw_height(canvas, layout, measure)
    drawn = [line for line in canvas.taken[before:] if isinstance(line, Stroke)]
    level = [line for line in drawn if line.start.imag == line.end.imag]
    points = [line.start + (line.end - line.start) * n / 100 for line in level for n in range(101)]
    assert len(level) >= 2
    for run in layout.runs:
        assert all(leg.distance(point) > run.radius for leg in run.legs for point in points)
