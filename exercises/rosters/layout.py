"""Which row is the header, and which column holds what."""

import re
from dataclasses import dataclass

from exercises.rosters import cells, headers
from exercises.rosters.headers import NAME_PARTS, WHOLE_NAMES, Role
from exercises.rosters.records import Row, Source
from hydraulics.text import Text

TWO_COLUMNS = Text(
    'The columns "{first}" and "{second}" mean the same but hold different values. Delete or'
    " rename one of them.",
    "للعمودين «{first}» و«{second}» معنى واحد وقيم مختلفة. احذف أحدهما أو غيّر عنوانه.",
)
HALF_A_NAME = Text(
    '"{header}" is only part of the name, and the rest was not found. Head the columns'
    ' "First name" and "Last name", or put the whole name under "Name".',
    "العمود «{header}» جزء من الاسم، ولم يُعثر على بقيته. اجعل العنوانين «الاسم الأول» و«الاسم"
    " الأخير»، أو ضع الاسم كاملًا تحت «الاسم».",
)
UNHEADED = Text(
    "Column {column} has no header, and may hold part of the name. Give it a header, such as"
    ' "Last name", or delete it.',
    "العمود {column} بلا عنوان، وقد يكون فيه جزء من الاسم. ضع له عنوانًا مثل «الاسم الأخير»"
    " أو احذفه.",
)
MAYBE_NUMBERS = Text(
    'Column {column} ("{header}") may hold student numbers. If it does, head it "Student number";'
    " if not, delete it.",
    "قد تكون في العمود {column} («{header}») أرقام جامعية. إن كان كذلك فاجعل عنوانه «الرقم"
    " الجامعي»، وإلا فاحذفه.",
)
MAYBE_EMAILS = Text(
    'Column {column} ("{header}") was not read. If it holds the students\' own addresses, head it'
    ' "Email".',
    "لم يُقرأ العمود {column} («{header}»). إن كانت فيه عناوين الطلاب أنفسهم فاجعل عنوانه «البريد"
    " الإلكتروني».",
)
COUNTS_ROWS = Text(
    '"{header}" only counts the rows, so it was not taken for the student number.',
    "العمود «{header}» ترقيم للصفوف، فلم يُعدّ رقمًا جامعيًا.",
)


@dataclass(frozen=True, slots=True)
class Layout:
    """Column positions. `names` is in reading order, and `kept` is for `Student.columns`."""

    names: tuple[int, ...]
    number: int | None
    email: int | None
    username: int | None
    kept: dict[str, int]
    source: Source = "list"
    notes: tuple[Text, ...] = ()


def find_header(rows: list[Row]) -> tuple[Row, list[Row]] | None:
    """The header and the rows under it. A title may use a header's words, but fewer of them."""
    best, most = None, 0
    for index, row in enumerate(rows[: headers.SEARCHED_ROWS]):
        roles = headers.roles_of(row)
        if holds_identifier(row):
            if most > 1:
                break
        elif headers.names_a_student(roles) and len(roles) >= most:
            if best is not None and most > 1 and _continues(rows[best], row):
                break
            if not most or row.cells != rows[best or 0].cells:
                best, most = index, len(roles)
    if best is None:
        return None
    header, body = rows[best], rows[best + 1 :]
    if body and _continues(header, body[0]):
        return _joined(header, body[0]), body[1:]
    if best and _continues(rows[best - 1], header):
        return _joined(rows[best - 1], header), body
    # A lone word, such as "Students", above wider rows is their title.
    if sum(map(bool, header.cells)) == 1 and body and all(map(holds_identifier, body[:3])):
        return None
    return header, body


def holds_identifier(row: Row) -> bool:
    return any(re.fullmatch(r"\d{5,}", cell) or cells.EMAIL.fullmatch(cell) for cell in row.cells)


def _continues(upper: Row, lower: Row) -> bool:
    """Whether a merged "Name" has its parts named in the row below."""
    above, below = headers.roles_of(upper), headers.roles_of(lower)
    parts = [column for column, role in below.items() if role in NAME_PARTS]
    return (
        lower.number == upper.number + 1
        and len(parts) > 1
        and above.get(parts[0]) in WHOLE_NAMES
        and not upper.at(parts[1])
    )


def _joined(upper: Row, lower: Row) -> Row:
    width = max(len(upper.cells), len(lower.cells))
    return Row(lower.number, tuple(lower.at(at) or upper.at(at) for at in range(width)))


def read_header(header: Row, body: list[Row]) -> Layout:
    table = _Table(header, body)
    names = table.names()
    source = table.source(names)
    notes: list[Text] = []
    if source == "canvas":
        number, username = table.column(Role.SIS_USER), table.column(Role.SIS_LOGIN)
        kept = {
            "Student": names[0] if len(names) == 1 else None,
            "ID": table.column(Role.ID),
            "SIS User ID": number,
            "SIS Login ID": username,
            "Section": table.column(Role.SECTION),
        }
    else:
        number, username = table.number(notes), table.column(Role.USERNAME)
        kept = {} if source == "list" else {"First Name": names[0], "Last Name": names[-1]}
    email = table.column(Role.EMAIL, Role.OTHER_EMAIL)
    if source == "list":
        notes += table.doubts(number, email, username)
    present = {key: column for key, column in kept.items() if column is not None}
    return Layout(names, number, email, username, present, source, tuple(notes))


class _Table:
    def __init__(self, header: Row, body: list[Row]) -> None:
        self.header = header
        self.roles = headers.roles_of(header)
        self.body = [row for row in body if row.cells != header.cells]

    def columns(self, role: Role) -> list[int]:
        return [column for column, found in self.roles.items() if found is role]

    def values(self, column: int) -> list[str]:
        return [row.at(column) for row in self.body if row.at(column)]

    def column(self, *roles: Role) -> int | None:
        """The column with the first of these roles that the table has."""
        return next((self.only(found) for role in roles if (found := self.columns(role))), None)

    def only(self, columns: list[int]) -> int:
        first, *others = [column for column in columns if self.values(column)] or columns
        for other in others:
            if any(row.at(first) != row.at(other) for row in self.body):
                titles = {"first": self.header.at(first), "second": self.header.at(other)}
                raise self.header.error(TWO_COLUMNS, **titles)
        return first

    def mostly(self, column: int, pattern: str | re.Pattern[str]) -> bool:
        matches = sum(bool(re.fullmatch(pattern, value)) for value in self.values(column))
        return matches > len(self.body) / 2

    def names(self) -> tuple[int, ...]:
        parts = {role: at for role in NAME_PARTS if (at := self.column(role)) is not None}
        whole = self.column(*WHOLE_NAMES)
        if Role.FIRST in parts and Role.LAST not in parts and self.columns(Role.NOM):
            parts[Role.LAST] = self.only(self.columns(Role.NOM))
        elif whole is not None and parts and not self.is_whole(whole, parts):
            parts.setdefault(Role.LAST if Role.FIRST in parts else Role.FIRST, whole)
        elif whole is not None:
            self.refuse_unheaded(whole + 1)
            return (whole,)
        if len(parts) == 1 or Role.FIRST not in parts:
            raise self.header.error(HALF_A_NAME, header=self.header.at(min(parts.values())))
        return tuple(parts[role] for role in NAME_PARTS if role in parts)

    def is_whole(self, column: int, parts: dict[Role, int]) -> bool:
        """Whether the column has the whole name, so that the parts beside it add nothing."""
        if Role.FIRST in parts and Role.LAST in parts:
            return False
        if self.roles[column] is Role.FULL_NAME:
            return True
        pairs = [(row.at(column), row.at(at)) for row in self.body for at in parts.values()]
        within = [f" {part} " in f" {name} " and part != name for name, part in pairs if part]
        # A register may give the father's name beside a name that is already complete.
        complete = Role.LAST not in parts and self.mostly(column, r"\S+ \S+ .+")
        return complete or sum(within) >= 0.8 * len(within)

    def refuse_unheaded(self, column: int) -> None:
        padded = column < len(self.header.cells) or len(self.roles) > 1
        if padded and not self.header.at(column) and self.mostly(column, r"[^\d@]{2,}"):
            raise self.header.error(UNHEADED, column=column + 1)

    def source(self, names: tuple[int, ...]) -> Source:
        roles = set(self.roles.values())
        if roles & {Role.SIS_USER, Role.SIS_LOGIN}:
            return "canvas"
        # Without the right to see SIS columns, only the row of points tells Canvas from a list.
        if {Role.ID, Role.SECTION} <= roles and any(map(is_canvas_heading, self.body[:3])):
            return "canvas"
        if len(names) == 1:
            return "list"
        order = [self.roles.get(column) for column in range(3)]
        if Role.USERNAME in roles and (
            Role.BLACKBOARD in roles
            or order == [Role.LAST, Role.FIRST, Role.USERNAME]
            or any(re.search(r"\|\d+$", cell) for cell in self.header.cells)
        ):
            return "blackboard"
        return "moodle" if any(map(headers.is_moodle, self.header.cells)) else "list"

    def number(self, notes: list[Text]) -> int | None:
        if (column := self.column(Role.NUMBER)) is not None:
            return column
        candidates = []
        for column in self.columns(Role.ID):
            if self.counts_rows(column):
                notes.append(self.header.note(COUNTS_ROWS, header=self.header.at(column)))
            else:
                candidates.append(column)
        return self.only(candidates) if candidates else None

    def counts_rows(self, column: int) -> bool:
        counts = [int(v) for v in self.values(column) if re.fullmatch(r"\d{1,30}", v)]
        padded = self.mostly(column, r"[0٠]\d{3,}")
        return bool(counts) and not padded and max(counts) < max(100, 2 * len(self.body))

    def doubts(self, number: int | None, email: int | None, username: int | None) -> list[Text]:
        """Notes on unread columns that look like identifiers; an error if no other was read."""
        notes = []
        for column, title in enumerate(self.header.cells[: headers.SEARCHED_ROWS]):
            if self.roles.get(column) not in (None, Role.SERIAL):
                continue
            if number is None and self.mostly(column, r"[A-Za-z]{0,3}\d{5,}"):
                if (email is None and username is None) or column in self.roles:
                    raise self.header.error(MAYBE_NUMBERS, column=column + 1, header=title)
                notes.append(self.header.note(MAYBE_NUMBERS, column=column + 1, header=title))
            elif email is None and self.mostly(column, cells.EMAIL):
                notes.append(self.header.note(MAYBE_EMAILS, column=column + 1, header=title))
        return notes


def is_canvas_heading(row: Row) -> bool:
    known = (["points", "possible"], ["points", "possibles"], ["نقاط", "ممكنه"], ["نقاط", "محتمله"])
    return any(headers.plain_words(cell) in known for cell in row.cells if " " in cell)
