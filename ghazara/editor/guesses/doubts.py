"""Chooses between the two readings of a number such as 1,500, and tells the author which."""

from ghazara.editor.guesses.meanings import LENGTH, PURE, Meaning, general_meaning
from ghazara.editor.guesses.numerals import Quantity
from ghazara.editor.guesses.passage import Passage
from hydraulics.text import Text

_READ_AS = Text("“{written}” was read as {read}.", "قُرئ «{written}» على أنه {read}.")


def believable(quantity: Quantity, meaning: Meaning | None = None) -> Quantity:
    """Where both readings suit its meaning, or neither, the author's habit decides."""
    if meaning is None and quantity.measure in (LENGTH, PURE):
        return quantity  # it could be a thing of any size
    meaning = meaning or general_meaning(quantity.unit)
    return next((each for each in quantity.readings if meaning.is_believable(each.value)), quantity)


def doubt_about(quantity: Quantity, passage: Passage) -> Text:
    written = passage.text[passage.place(quantity.start) : passage.place(quantity.end)]
    read = f"{quantity.number:.12g} {quantity.unit.symbol}".strip()
    return _READ_AS.format(written=written, read=read)
