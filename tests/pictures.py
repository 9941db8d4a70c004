"""Pictures as authors have them, and a small problem that shows one."""

import re
from base64 import b64decode
from dataclasses import replace
from io import BytesIO

import numpy as np
from PIL import Image, ImageDraw

from hydraulics.problems.picture.decoding import rewritten
from hydraulics.problems.picture.records import Label
from hydraulics.text import Text
from tests.problems import FLOW


def saved(image, kind="PNG", **options):
    file = BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def opened(content):
    return Image.open(BytesIO(content))


def drawing(width=600, height=400):
    """A tank and its pipe."""
    image = Image.new("RGB", (width, height), "white")
    pen = ImageDraw.Draw(image)
    pen.rectangle((0.1 * width, 0.2 * height, 0.4 * width, 0.8 * height), "lightblue", "black", 3)
    pen.rectangle((0.4 * width, 0.65 * height, 0.9 * width, 0.75 * height), "lightblue", "black", 3)
    return image


def noise(width=1280, height=960):
    """As hard to compress as a picture can be."""
    return Image.fromarray(np.random.default_rng(0).integers(0, 256, (height, width, 3), np.uint8))


def held_in(svg):
    return b64decode(re.search(r'href="data:image/webp;base64,([^"]+)"', svg)[1])


SCREENSHOT = saved(drawing())
PICTURED = replace(
    FLOW,
    slug="pictured",
    statement=Text("Water leaves at {V=}.", "يخرج الماء بسرعة {V=}."),
    picture=rewritten(SCREENSHOT),
    picture_description=Text("A tank drains through a pipe.", "خزان يُفرَّغ عبر أنبوب."),
    labels=(
        Label("D", x=65, y=55),
        Label("Q", x=90, y=85),
        Label(words=Text("Tank", "الخزان"), x=25, y=50),
    ),
)
# For `ghazara shell`, in a folder that has the file.
PUBLISH = """
from exercises.authoring.copies import new_draft
from exercises.authoring.publication import freeze
from hydraulics.problems import read_file
problem = read_file("problem.yaml")
freeze(new_draft(problem, None), problem, None)
"""
