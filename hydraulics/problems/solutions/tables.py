"""Tables in a worked solution, such as the rounds of Hardy Cross's method."""

from collections.abc import Iterator

from hydraulics.problems.definition import Table
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import number_text
from hydraulics.problems.solutions import prose
from hydraulics.problems.solutions.customary import Working
from hydraulics.problems.solutions.words import worded
from hydraulics.problems.variants.reference import Variant
from hydraulics.text import InputError, Text

SUM = "Σ"
MAX_CELLS = 300

_RAGGED = Text(
    "Write a line of headings and then the rows, each with the same number of cells between | "
    "signs, and at most {n} cells in all.",
    "اكتب سطر العناوين ثم الصفوف، على أن يتساوى فيها عدد الخانات المفصولة بالرمز |، وألا يزيد "
    "مجموع الخانات على {n}.",
).format(n=MAX_CELLS)


def grid(table: Table) -> list[list[str]]:
    rows = [[cell.strip() for cell in line.split("|")] for line in table.cells.strip().splitlines()]
    if len(rows) < 2 or len({len(row) for row in rows}) > 1 or sum(map(len, rows)) > MAX_CELLS:
        raise InputError(_RAGGED)
    return rows


def headings(rows: list[list[str]]) -> list[str]:
    """The cells that are prose: the first row and the first column."""
    return [*rows[0], *(row[0] for row in rows[1:])]


def formulas(rows: list[list[str]]) -> Iterator[str]:
    return (cell for row in rows[1:] for cell in row[1:] if cell not in ("", SUM))


def table_html(table: Table, variant: Variant, working: Working, language: str) -> str:
    def words(text: str) -> str:
        return prose.to_html(text, variant.problem.quantities, variant.values)

    top, *rows = grid(table)
    totals = [0.0] * len(top)
    body = []
    for heading, *cells in rows:
        body.append(f'<tr><th scope="row">{words(heading)}</th>')
        for column, cell in enumerate(cells):
            if cell == SUM:
                body.append(f"<td><b>{number_text(totals[column])}</b></td>")
                totals[column] = 0.0
            elif cell:
                value = float(parse(cell).evaluate(variant.values)) / working.size_of(parse(cell))
                totals[column] += value
                body.append(f"<td>{number_text(value)}</td>")
            else:
                body.append("<td></td>")
        body.append("</tr>")
    head = "".join(f'<th scope="col">{words(cell)}</th>' for cell in top)
    title = worded(table.title, language, variant)
    direction = title.attributes or ' dir="auto"'
    caption = f"<caption{direction}>{title.html}</caption>"
    return f'<table dir="ltr">{caption}<tr>{head}</tr>{"".join(body)}</table>'
