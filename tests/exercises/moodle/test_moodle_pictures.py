from base64 import b64decode
from dataclasses import replace
from xml.etree import ElementTree

from exercises.moodle import moodle_xml, quiz
from hydraulics.problems import draw
from hydraulics.problems.picture.decoding import rewritten
from tests.pictures import PICTURED, held_in, noise, opened, saved


def figures(problem, count):
    texts = ElementTree.fromstring(moodle_xml(problem, count, "en", 0)).iter("questiontext")
    return [(each.findtext("text"), b64decode(each.findtext("file")).decode()) for each in texts]


def test_each_question_holds_the_picture_with_its_own_labels():
    for (html, svg), given in zip(figures(PICTURED, 5), draw(PICTURED, 5, 0), strict=True):
        diameter = f" = {given['D'] * 1000:.0f} mm"
        assert held_in(svg) == PICTURED.picture.content
        assert f"{diameter}</tspan>" in svg
        assert f'alt="A tank drains through a pipe. Labels: D{diameter};' in html


def test_many_questions_share_the_bytes_that_are_allowed(monkeypatch):
    monkeypatch.setattr(quiz, "_PICTURE_BYTES", 160_000)
    photo = rewritten(saved(noise(400, 300)))
    [held] = {held_in(svg) for _, svg in figures(replace(PICTURED, picture=photo), 10)}
    assert len(held) <= 16_000 < len(photo.content)
    assert opened(held).format == "WEBP"
