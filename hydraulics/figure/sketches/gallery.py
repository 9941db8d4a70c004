"""A small picture of every scene, in one file that the editor's page loads once.

After a change to a scene, write it again:

    python -m hydraulics.figure.sketches.gallery > ghazara/editor/static/editor/scenes.svg
"""

from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import extent
from hydraulics.figure.sketches.drawing import draw_outline
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.placing import in_scene


def gallery_svg() -> str:
    """Each picture is a `symbol`, with the scene's name as its id."""
    symbols = "".join(map(_symbol, scenes.names()))
    return f'<svg xmlns="http://www.w3.org/2000/svg">\n{symbols}</svg>'


def _symbol(name: str) -> str:
    scene, canvas = scenes.load(name), Canvas()
    sloping = {key: key for key in ("angle", "side_slope") if key in scene.sizes}
    draw_outline(canvas, list(in_scene(scene, {}, sloping)))
    frame = extent(canvas.taken).grown(4)
    view = " ".join(str(round(n)) for n in (frame.left, frame.top, frame.width, frame.height))
    return (
        f'<symbol id="{name}" viewBox="{view}"><g fill="none" stroke-linejoin="round">'
        f"{''.join(canvas.shapes)}</g></symbol>\n"
    )


if __name__ == "__main__":
    print(gallery_svg())
