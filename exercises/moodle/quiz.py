"""The file that Moodle imports: a category, and a cloze question for each variant."""

import re
from base64 import b64encode
from dataclasses import replace

from exercises.moodle.question import Passage, question_text, solution_text
from hydraulics.problems import Problem, Variant, draw
from hydraulics.problems.picture.content import embedded
from hydraulics.problems.picture.decoding import lightened
from hydraulics.text import InputError, Text

MAX_QUESTIONS = 500
_LONGEST_TITLE = 120  # Moodle keeps 255 characters of a name
# Moodle XML cannot share a file, so every question holds the picture, and all share these bytes.
_PICTURE_BYTES, _PICTURE_SIDE = 8_000_000, 900

_COUNT = Text("Ask for 1 to {most} questions.", "اطلب عددًا من الأسئلة بين 1 و{most}.")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Moodle cuts whatever looks like a tag out of a name.
_ANGLES = str.maketrans("<>", "\uff1c\uff1e")


def moodle_xml(problem: Problem, count: int, language: str, seed: int) -> bytes:
    """`count` audited variants of a problem that has no faults, in UTF-8."""
    if not 1 <= count <= MAX_QUESTIONS:
        raise InputError(_COUNT.format(most=MAX_QUESTIONS))
    if problem.picture:
        picture = lightened(embedded(problem.picture), _PICTURE_SIDE, _PICTURE_BYTES // count)
        problem = replace(problem, picture=picture)
    title = " ".join(problem.title[language].translate(_ANGLES).split())[:_LONGEST_TITLE]
    # One slash would start a subcategory. The space keeps a leading one from joining the path's.
    category = f"{title} ({problem.slug}, {language})".replace("/", "//")
    path = "$course$/top/" + (f" {category}" if category.startswith("/") else category)
    questions = [
        _question(Variant(problem, given), f"{title} {seed}-{number:03}", language)
        for number, given in enumerate(draw(problem, count, seed), start=1)
    ]
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
        f'<question type="category">\n<category>{_text(path)}</category>\n</question>\n'
        f"{''.join(questions)}</quiz>\n"
    ).encode()


def _question(variant: Variant, name: str, language: str) -> str:
    return (
        f'<question type="cloze">\n<name>{_text(name)}</name>\n'
        f"{_passage('questiontext', question_text(variant, language))}"
        f"{_passage('generalfeedback', solution_text(variant, language))}"
        "</question>\n"
    )


def _passage(tag: str, passage: Passage) -> str:
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">'
        f"{b64encode(_NOT_XML.sub(' ', svg).encode()).decode()}</file>\n"
        for name, svg in passage.files.items()
    )
    return f'<{tag} format="html">\n{_text(passage.html)}\n{files}</{tag}>\n'


def _text(content: str) -> str:
    whole = _NOT_XML.sub(" ", content).replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{whole}]]></text>"
