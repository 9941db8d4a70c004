"""One variant as the two pieces of HTML that Moodle shows, each with its pictures."""

import re
from dataclasses import dataclass, field
from html import escape, unescape

from exercises.moodle.cloze import direction, inert
from exercises.moodle.kinds import GAPS, instructions, weights
from hydraulics.figure import figure_svg
from hydraulics.problems import Step, Variant, statement_html, worked_solution
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import symbol_html, with_powers
from hydraulics.problems.parts import letter_of, marks_text
from hydraulics.problems.solutions.words import attributes_of, worded
from hydraulics.text import Text

_SOLUTION = Text("Worked solution", "الحل")

# An author's < is escaped by now, so these find only our own drawings.
_SVG = re.compile(r"(<svg .*?</svg>)", re.DOTALL)
_TITLE = re.compile(r"<title>(.*?)</title>", re.DOTALL)
# A paragraph in the other language, which would inherit the question's alignment.
_MARKED = re.compile(r'<(p|ul|ol|div class="data" tabindex="0") lang="(\w+)" dir="\w+"(?! style)')
_NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"'
_TABLE = '<table class="table table-bordered" border="1" cellpadding="6" style="width: auto">'
_SCROLLS = 'style="overflow-x: auto; padding: 0.3em 0"'


@dataclass
class Passage:
    html: str = ""
    files: dict[str, str] = field(default_factory=dict)

    def add(self, html: str) -> None:
        """Add markup that has no gap. Drawings become files, which outlive Moodle's cleaning."""
        html = _MARKED.sub(lambda found: f"<{found[1]} {direction(found[2])}", html)
        for index, piece in enumerate(_SVG.split(html)):
            self.html += self._picture(piece) if index % 2 else inert(piece)

    def _picture(self, svg: str) -> str:
        name = f"figure-{len(self.files) + 1}.svg"
        opening = svg[: svg.index(">")]
        self.files[name] = svg if _NAMESPACE in opening else f"<svg {_NAMESPACE}{svg[4:]}"
        title = _TITLE.search(svg)
        alt = inert(escape(unescape(title[1]))) if title else ""
        size = "" if " width=" in opening else ' width="440"'
        # The ink is dark, and so are some of Moodle's themes.
        style = "max-width: 100%; height: auto; background-color: #fff"
        return f'<img src="@@PLUGINFILE@@/{name}" alt="{alt}"{size} style="{style}">'


def question_text(variant: Variant, language: str) -> Passage:
    passage, asked = Passage(), variant.problem.asked
    statement = statement_html(variant, language).replace("<table>", _TABLE)
    passage.add(f"<div {direction(language)}>{statement}")
    if figure := figure_svg(variant, language):
        passage.add(f"<p>{figure}</p>")
    if how := instructions(asked, language):
        passage.add(f"<p>{how}</p>")
    for step, weight in zip(asked, weights(asked), strict=True):
        kind, label = answer_kind(step), _label(variant, step, language)
        cloze = GAPS[kind.name].cloze(variant, step, weight, language)
        if step.choices:  # Moodle makes a table of its buttons, which no paragraph can hold
            passage.add(f"<p>{label}:</p><div>")
            passage.html += f"{cloze}</div>"
            continue
        passage.add(f"<p>{label}: {_equation(step)}")
        passage.html += cloze
        passage.add(f" {with_powers(kind.unit)}</span></p>")
    passage.add("</div>")
    return passage


def _label(variant: Variant, step: Step, language: str) -> str:
    label = worded(step.label, language, variant).inline
    if letter := letter_of(variant.problem, step, language):
        label = f"({letter}) {label}"
    return f"{label} [{marks_text(step.marks)[language]}]" if variant.problem.shows_marks else label


def solution_text(variant: Variant, language: str) -> Passage:
    passage = Passage()
    passage.add(f"<div {direction(language)}><h4>{_SOLUTION[language]}</h4><ol>")
    for step, line in zip(variant.problem.steps, worked_solution(variant, language), strict=True):
        # The result is in plain HTML too, for a site that is set to strip MathML.
        result = escape(answer_kind(step).text(variant.right_answers[step.name], language))
        label = worded(step.label, language, variant).inline
        passage.add(f"<li><p><b>{label}</b>: {_equation(step)}{result}</span></p>")
        if attributes_of(step.note, language):  # which make it a paragraph already
            passage.add(line.note_html)
        elif line.note_html:
            passage.add(f"<p>{line.note_html}</p>")
        if line.exhibits_html:
            spaced = line.exhibits_html.replace("<table ", '<table class="table" cellpadding="6" ')
            passage.add(f"<div {_SCROLLS}>{spaced.replace('</span><span>', '</span><br><span>')}")
            passage.add("</div>")
        working = f"{line.formula_html} {line.numbers_html} {line.result_html}"
        passage.add(f'<p dir="ltr" {_SCROLLS}>{working}</p></li>')
    passage.add("</ol></div>")
    return passage


def _equation(step: Step) -> str:
    """Opens `Q = `, to be read from the left and kept on one line."""
    if step.choices:
        return '<span dir="auto">'
    return f'<span dir="ltr" style="display: inline-block">{symbol_html(step)} = '
