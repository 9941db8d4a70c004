"""One student, once: repeated rows are merged, and rows that contradict each other refused."""

from dataclasses import replace

from exercises.rosters import cells
from exercises.rosters.records import Row, Student
from hydraulics.text import Text

_LABELS = {
    "number": Text("student number", "الرقم الجامعي"),
    "email": Text("e-mail address", "البريد الإلكتروني"),
    "username": Text("username", "اسم المستخدم"),
}
MERGED = Text(
    '"{name}" is already in row {first}, so the two rows were merged.',
    "سبق ورود «{name}» في الصف {first}، فدُمج الصفان.",
)
TWO_NAMES = Text(
    'The {label} {value} is given to "{name}" here, and to "{other}" in row {first}. Correct one'
    " of them.",
    "{label} {value} منسوب هنا إلى «{name}»، وفي الصف {first} إلى «{other}». صحّح أحدهما.",
)
TWO_VALUES = Text(
    '"{name}" has the {label} {value} here, but {other} in row {first}. Correct one of them.',
    "{label} للطالب «{name}» هو {value} هنا، و{other} في الصف {first}. صحّح أحدهما.",
)
NAMESAKES = Text(
    '"{name}" is also in row {first}, and nothing tells whether they are one student or two. Add'
    " their student numbers, or delete one row.",
    "ورد الاسم «{name}» في الصف {first} أيضًا، ولا يُعرف أهما طالب واحد أم طالبان. أضف الرقم"
    " الجامعي لكل منهما، أو احذف أحد الصفين.",
)


class Register:
    """The students so far, in the order in which they first came."""

    def __init__(self) -> None:
        self.students: list[Student] = []
        self._rows: list[Row] = []
        self._places: dict[tuple[str, str], int] = {}

    def add(self, row: Row, student: Student) -> Text | None:
        """Enter the student, and return a note if they were there already."""
        keys = _keys(student)
        known = {self._places[key]: key[0] for key in keys if key in self._places}
        for place, field in known.items():
            student = self._merged(place, field, row, student)
        place = min(known, default=len(self.students))
        self._places.update(dict.fromkeys(keys, place))
        if not known:
            self.students.append(student)
            self._rows.append(row)
            return None
        if len(known) > 1:
            raise row.error(NAMESAKES, name=student.name, first=self._rows[max(known)].number)
        self.students[place] = student
        return row.note(MERGED, name=student.name, first=self._rows[place].number)

    def _merged(self, place: int, shared: str, row: Row, new: Student) -> Student:
        old = self.students[place]
        where = {"name": new.name, "first": self._rows[place].number}
        if shared not in _LABELS:
            if shared == "name" and row.cells != self._rows[place].cells:
                raise row.error(NAMESAKES, **where)
            return old
        if "".join(cells.words(old.name)) != "".join(cells.words(new.name)):
            value = getattr(new, shared)
            raise row.error(TWO_NAMES, label=_LABELS[shared], value=value, other=old.name, **where)
        for field, label in _LABELS.items():
            value, other = getattr(new, field), getattr(old, field)
            if value and other and value.casefold() != other.casefold():
                raise row.error(TWO_VALUES, label=label, value=value, other=other, **where)
        return replace(
            old,
            number=old.number or new.number,
            email=old.email or new.email,
            username=old.username or new.username,
            columns={key: text or new.columns[key] for key, text in old.columns.items()},
        )


def _keys(student: Student) -> list[tuple[str, str]]:
    keys = [(field, value.casefold()) for field in _LABELS if (value := getattr(student, field))]
    if canvas_id := student.columns.get("ID"):
        return keys or [("ID", canvas_id)]
    return keys or [("name", student.name)]
