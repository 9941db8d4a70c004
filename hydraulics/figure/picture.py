"""An author's own picture, with each variant's labels over it.

Every picture is fitted to one width, about a phone's, so its labels have one size whatever its own.
"""

import math
import unicodedata
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from hydraulics.figure import typeface
from hydraulics.figure.canvas import INK, number, text, trace
from hydraulics.figure.geometry import Box, extent
from hydraulics.figure.typeface import FAMILIES, FONT_SIZE, SUBSCRIPT_SIZE, Line
from hydraulics.problems import Given, Variant
from hydraulics.problems.notation import join_symbol, quantity_text, symbol_parts
from hydraulics.problems.picture.content import MEDIA_TYPE, embedded, size_of
from hydraulics.problems.picture.in_files import encoded
from hydraulics.problems.picture.records import MAX_WORDS, Label
from hydraulics.problems.solutions.words import filled
from hydraulics.text import Text

WIDTH = 380
_TALLEST = 380  # of the picture; labels that find no room on it stand above and below
_ENLARGED = 1.4  # where no stylesheet sizes the figure
_LINE, _BASELINE, _DROP = 21, 15.5, 3
_PADDING, _APART = 3, 2
_WRAP = 140
_PATCH = complex(44, 18)  # about the size of a book's printed number
# In ems. The typeface allows a letter of any other face twice this, which would hide the picture.
_ARABIC = {**dict.fromkeys("سشصض", 0.95), **dict.fromkeys("اأإآلرزء،", 0.38)}
_ARABIC_LETTER = 0.55

_LABELS = Text("Labels: {labels}.", "التسميات: {labels}.")
_BETWEEN = Text("; ", "؛ ")


class _Row(NamedTuple):
    """One line of a label."""

    markup: str
    width: float
    attributes: str = ""


class _Placed(NamedTuple):
    rows: list[_Row]
    point: complex
    box: Box


def picture_svg(variant: Variant, lang: str, address: str = "") -> str:
    """It links to the picture at `address`. With none it holds the picture, and stands alone."""
    problem = variant.problem
    area = _area(problem.picture)
    placed = _arranged([(_rows(variant, each, lang), each) for each in problem.labels], area)
    frame = extent([area, *(each.box.grown(1) for each in placed)])
    top, height = math.floor(frame.top), math.ceil(frame.bottom) - math.floor(frame.top)
    described = (problem.picture_description or problem.title).language_for(lang)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 {top} {WIDTH} {height}" '
        f'width="{WIDTH * _ENLARGED:.0f}" height="{height * _ENLARGED:.0f}" class="picture" '
        f'role="img" lang="{described}" direction="ltr">'
        f"<title>{text(_spoken(variant, lang, described))}</title>"
        f"{_image(problem.picture, area, address)}{''.join(map(_leader, placed))}"
        f'<g fill="{INK}" font-family="{FAMILIES}" font-size="{FONT_SIZE}" text-anchor="middle">'
        f"{''.join(map(_written, placed))}</g></svg>"
    )


def unlabelled_svg(picture: str) -> str:
    area = _area(picture)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {math.ceil(area.bottom)}">'
        f"{_image(picture, area, '')}</svg>"
    )


def _area(picture: str) -> Box:
    across, down = size_of(picture) or (1, 1)
    scale = min(WIDTH / across, _TALLEST / down)
    return Box((WIDTH - across * scale) / 2, 0, (WIDTH + across * scale) / 2, down * scale)


def _image(picture: str, area: Box, address: str) -> str:
    source = escape(address) or f"data:{MEDIA_TYPE};base64,{encoded(embedded(picture))}"
    return f'<image href="{source}" {_extent(area)}/>'


def _extent(box: Box) -> str:
    sizes = {"x": box.left, "y": box.top, "width": box.width, "height": box.height}
    return " ".join(f'{name}="{number(size)}"' for name, size in sizes.items())


def _quantity(variant: Variant, label: Label) -> Line | None:
    if not (quantity := variant.problem.quantities.get(label.shows)):
        return None
    is_given = isinstance(quantity, Given)
    value = quantity_text(quantity, variant.given[quantity.name]) if is_given else "?"
    return Line(*symbol_parts(quantity), value)


def _words(variant: Variant, label: Label, lang: str) -> str:
    """Cut short only in a draft that has more than a label may."""
    return filled(Text(label.words.en[:MAX_WORDS], label.words.ar[:MAX_WORDS]), variant)[lang]


def _spoken(variant: Variant, lang: str, described: str) -> str:
    """All that a screen reader gets, since it does not look inside an image."""
    problem, labels = variant.problem, []
    for label in problem.labels:
        said = [_words(variant, label, lang)]
        if line := _quantity(variant, label):
            stated = f"{join_symbol(line.symbol, line.subscript)} = {line.value}"
            said.append(f"\u2066{stated}\u2069" if described == "ar" else stated)
        labels.append(" ".join(said).strip())
    description = (filled(problem.picture_description, variant) or problem.title)[lang]
    listed = _LABELS[described].format(labels=_BETWEEN[described].join(labels))
    return f"{description} {listed}" if labels else description


def _rows(variant: Variant, label: Label, lang: str) -> list[_Row]:
    way = ' direction="rtl"' if label.words.language_for(lang) == "ar" else ""
    rows = [
        _row(text(words), _width(words), words, way)
        for words in _wrapped(_words(variant, label, lang))
    ]
    if line := _quantity(variant, label):
        markup, rise = f'<tspan font-style="italic">{text(line.symbol)}</tspan>', 0
        if line.subscript:
            rise = -_DROP
            markup += f'<tspan dy="{_DROP}" font-size="{SUBSCRIPT_SIZE}">'
            markup += f"{text(line.subscript)}</tspan>"
        markup += f'<tspan dy="{rise}"> = {text(line.value)}</tspan>'
        rows.append(_row(markup, line.width, "".join(line)))
    return rows


def _row(markup: str, width: float, characters: str, attributes: str = "") -> _Row:
    """A stated length holds another face to our room, and an endless word to the figure."""
    most = WIDTH - 2 * _PADDING - 2
    if width > most or typeface.has(characters):
        width = min(width, most)
        attributes += f' textLength="{number(width)}" lengthAdjust="spacingAndGlyphs"'
    return _Row(markup, width, attributes)


def _width(words: str) -> float:
    def ems(character: str) -> float:
        if unicodedata.category(character) in ("Cf", "Mn"):
            return 0
        if "\u0600" <= character <= "\u06ff":
            return _ARABIC.get(character, _ARABIC_LETTER)
        return typeface.ems(character)

    return sum(map(ems, words)) * FONT_SIZE


def _wrapped(words: str) -> list[str]:
    lines: list[str] = []
    for word in words.split():
        # A value in an Arabic sentence is isolated, and must keep both its marks on one line.
        is_inside = lines and lines[-1].count("\u2066") > lines[-1].count("\u2069")
        if is_inside or (lines and _width(f"{lines[-1]} {word}") <= _WRAP):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _arranged(labels: list[tuple[list[_Row], Label]], area: Box) -> list[_Placed]:
    """Those that fit where they were put stay there. The rest then take the nearest free places."""
    placed: list[_Placed] = []
    crowded: list[_Placed] = []
    for rows, label in labels:
        if rows:
            point = complex(area.left + area.width * label.x / 100, area.height * label.y / 100)
            size = complex(max(row.width for row in rows) + 2 * _PADDING, _LINE * len(rows))
            wanted = _Placed(rows, point, _box(point, size))
            (placed if _is_free(wanted.box, placed) else crowded).append(wanted)
    for wanted in crowded:
        nearest = sorted(_others(wanted, placed), key=lambda box: abs(box.centre - wanted.point))
        placed.append(wanted._replace(box=next(box for box in nearest if _is_free(box, placed))))
    return placed


def _box(centre: complex, size: complex) -> Box:
    """Moved sideways, if it must be, to stay within the figure's width."""
    left = min(max(centre.real - size.real / 2, 1), WIDTH - 1 - size.real)
    return Box(left, centre.imag - size.imag / 2, left + size.real, centre.imag + size.imag / 2)


def _is_free(box: Box, placed: list[_Placed]) -> bool:
    return not any(map(box.grown(_APART).touches, (each.box for each in placed)))


def _others(wanted: _Placed, placed: list[_Placed]) -> Iterator[Box]:
    """Places beside the other labels. The one under the lowest of them is always free."""
    size = complex(wanted.box.width, wanted.box.height)
    around = [each.box.grown(2 * _APART) for each in placed]
    across = {x for box in around for x in (box.left - size.real / 2, box.right + size.real / 2)}
    down = {y for box in around for y in (box.top - size.imag / 2, box.bottom + size.imag / 2)}
    for x in sorted({wanted.point.real, *across}):
        for y in sorted({wanted.point.imag, *down}):
            yield _box(complex(x, y), size)


def _leader(label: _Placed) -> str:
    """From a label that had to move, to where it was put. What it was to hide stays hidden."""
    end = label.box.nearest(label.point)
    if abs(end - label.point) < _APART:
        return ""
    x, y = number(label.point.real), number(label.point.imag)
    return (
        f'<rect {_extent(_box(label.point, _PATCH))} fill="#fff"/>'
        f'<path d="{trace((label.point, end))}" stroke="{INK}" stroke-width="0.8"/>'
        f'<circle cx="{x}" cy="{y}" r="2" fill="{INK}" stroke="#fff" stroke-width="0.6"/>'
    )


def _written(label: _Placed) -> str:
    box = label.box
    return f'<rect {_extent(box)} rx="3" fill="#fff"/>' + "".join(
        f'<text x="{number(box.centre.real)}" y="{number(box.top + _BASELINE + n * _LINE)}"'
        f"{row.attributes}>{row.markup}</text>"
        for n, row in enumerate(label.rows)
    )
