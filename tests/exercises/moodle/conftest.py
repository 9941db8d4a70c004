"""A reader of Moodle XML that follows Moodle's rules and shares no code with the export."""

import base64
import html
import re
from dataclasses import dataclass
from decimal import Decimal
from xml.etree import ElementTree

import pytest

GAP = re.compile(r"\{\d*:[A-Z_]+:(.*?)(?<!\\)\}", re.DOTALL)
ANSWER = re.compile(r"(=|%0%)(-?[0-9]+(?:\.[0-9]+)?):([0-9]+(?:\.[0-9]+)?)(?:#(.*))?", re.DOTALL)


class Gap:
    def __init__(self, source):
        self.answers = []
        for written in re.split(r"(?<!\\)~", source):
            credit, value, tolerance, feedback = ANSWER.fullmatch(written).groups("")
            shown = html.unescape(feedback).replace(r"\}", "}").replace(r"\#", "#")
            words = html.unescape(re.sub(r"<[^>]*>", "", shown))
            self.answers.append((credit == "=", Decimal(value), Decimal(tolerance), words))

    def mark(self, typed):
        """Whether it is right, and the feedback, from the first answer that fits."""
        for right, value, tolerance, words in self.answers:
            if abs(Decimal(typed) - value) <= tolerance:
                return right, words
        return False, ""


@dataclass
class Question:
    name: str
    text: str
    solution: str
    gaps: list
    pictures: list


def _question(element):
    assert element.get("type") == "cloze"
    pictures = []
    for part in (element.find("questiontext"), element.find("generalfeedback")):
        assert part.get("format") == "html"
        files = part.findall("file[@encoding='base64'][@path='/']")
        used = re.findall(r'@@PLUGINFILE@@/([^"]*)', part.findtext("text"))
        assert used == [file.get("name") for file in files]
        pictures += [ElementTree.fromstring(base64.b64decode(file.text)) for file in files]
    text = element.findtext("questiontext/text")
    return Question(
        element.findtext("name/text"),
        GAP.sub("", text),
        element.findtext("generalfeedback/text"),
        [Gap(source) for source in GAP.findall(text)],
        pictures,
    )


@pytest.fixture
def imported():
    """From a file's bytes to its category's path and its questions."""

    def read(content):
        quiz = ElementTree.fromstring(content)
        category, *questions = quiz
        assert (quiz.tag, category.get("type")) == ("quiz", "category")
        names = re.split(r"(?<!/)/(?!/)", category.findtext("category/text"))
        return [n.replace("//", "/").strip() for n in names], list(map(_question, questions))

    return read
