"""What a class list holds, and the rows that it is read from."""

from dataclasses import dataclass, field
from typing import Literal

from hydraulics.text import InputError, Text

Source = Literal["moodle", "canvas", "blackboard", "list"]

MAX_ROWS = 20_000
TOO_MANY_ROWS = Text(
    "The file has more than {limit} rows. Split it, or keep only this course's students.",
    "عدد صفوف الملف أكبر من {limit}. قسّمه، أو أبقِ طلاب هذا المقرر وحدهم.",
).format(limit=MAX_ROWS)
AT_ROW = Text("Row {row}:", "الصف {row}:")


@dataclass(frozen=True, slots=True)
class Student:
    """`columns` is what the learning system needs back in a grade import, under English keys."""

    name: str
    number: str | None = None
    email: str | None = None
    username: str | None = None
    columns: dict[str, str] = field(default_factory=dict, hash=False)


@dataclass(frozen=True, slots=True)
class Roster:
    """The students in the file's order. `notes` tells of whatever was skipped or merged."""

    students: tuple[Student, ...]
    notes: tuple[Text, ...] = ()
    source: Source = "list"


@dataclass(frozen=True, slots=True)
class Row:
    """Tidied cells, under the row number that a spreadsheet shows for them."""

    number: int
    cells: tuple[str, ...]

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def text(self) -> str:
        return " ".join(cell for cell in self.cells if cell)

    def note(self, message: Text, **values: object) -> Text:
        short = {key: v[:80] if isinstance(v, str) else v for key, v in values.items()}
        return AT_ROW.format(row=self.number).then(message.format(**short))

    def error(self, message: Text, **values: object) -> InputError:
        return InputError(self.note(message, **values))
