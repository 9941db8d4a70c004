"""Writing guesses into a draft. A guess gives way as soon as the author types in its box."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace

from exercises.authoring import translations
from exercises.authoring.documents import (
    Document,
    Row,
    new_rows,
    own_row,
    read_document,
    rows_of,
)
from exercises.authoring.edits import Address, find
from ghazara.editor.guesses.layouts import LAYOUTS
from ghazara.editor.guesses.question import Question, read_question
from ghazara.editor.guesses.symbols import given_for, label_for
from grading.marking.kinds import answer_to
from hydraulics.problems import Given, Step
from hydraulics.problems import messages as say
from hydraulics.problems.checks.dimensions import natural_units
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.problems.definition import RANGE
from hydraulics.problems.schema import SECTIONS
from hydraulics.text import LANGUAGES, NO_TEXT, InputError, Text

_OPEN = ("label_en", "label_ar", "unit", *RANGE)
_WHOLE_SYMBOL = re.compile(r"(Fr|We|GM|BM|BG|NPSH)_?([0-9a-z]?)")
_ADDED = Text(
    "The layout needs sizes that the question lacks, so these givens were added: {names}.",
    "يحتاج المخطط إلى أبعاد لم يذكرها السؤال، فأُضيفت هذه المعطيات: {names}.",
)


def blank_document() -> Document:
    own: Row = {"id": "", "boxes": {}, "guessed": ["title_en", "title_ar", "topic"]}
    line: Row = {"id": "first", "boxes": {}, "guessed": ["unit", "label_en", "label_ar"]}
    return {"rows": {"": [own], "steps": [line]}, "memory": {}}


def take_question(document: Document, side: str) -> list[Text]:
    """Make givens of the numbers in one language's statement. Returns any doubts about them."""
    own, problem = own_row(document), read_document(document).problem
    boxes = own["boxes"]
    text, steps = boxes.get(f"statement_{side}", ""), [step.name for step in problem.steps]
    question = read_question(text, problem.givens, steps)
    pasted: list[str] = document["memory"].setdefault("pasted", [])
    if question.givens and question.language in pasted and "{" not in text:
        question = _corrected(document, read_question(text, (), steps)) or question
    pasted += {question.language}.difference(pasted)
    _add_givens(document, question.givens)
    conditions = [each for each in question.conditions if each not in problem.conditions]
    _extend(document, "conditions", conditions)
    if not translations.statement_in(document, question.language):
        boxes[f"statement_{side}"], side = "", question.language  # it was in the wrong box
    boxes[f"statement_{side}"] = question.statement
    if question.topic:
        _guess(own, "topic", question.topic)
    if question.answers:
        document["memory"]["answers"] = list(question.answers)
    return list(question.doubts)


def _corrected(document: Document, question: Question) -> Question | None:
    """If it is the same question with other numbers, its givens take those, and are left out."""
    rows = {row["boxes"].get("name"): row for row in rows_of(document, "givens")}
    old = {name for name, row in rows.items() if row["boxes"].get("book")}
    names = {given.name for given in question.givens if not given.formula}
    if not old or not (old <= names or names <= old) or (names - old) & rows.keys():
        return None
    for given, new in zip(question.givens, new_rows("givens", question.givens), strict=True):
        if row := rows.get(given.name):
            is_open = set(RANGE) <= set(row.get("guessed", ()))
            is_open |= row["boxes"].get("unit", "") != given.unit  # a range is in its unit
            for box in ("book", "unit", *(RANGE if is_open else ())):
                row["boxes"][box] = new["boxes"].get(box, "")
    return replace(question, givens=tuple(g for g in question.givens if g.name not in rows))


def take_layout(document: Document, key: str) -> list[Text]:
    """Replace the system by a ready one, sized by the draft's own givens where it has them."""
    problem = read_document(document).problem
    fitted = LAYOUTS[key].fitted(problem.givens, problem.steps)
    _add_givens(document, fitted.givens)
    for section in ("nodes", "pipes", "pumps"):
        document["rows"][section] = new_rows(section, getattr(fitted, section))
    document["rows"]["dimensions"] = []  # they ran between the old nodes
    if fitted.viscosity:
        own_row(document)["boxes"]["viscosity"] = fitted.viscosity
    added = ", ".join(given.name for given in fitted.givens)
    return [_ADDED.format(names=added)] if added else []


def take_given(document: Document, name: str) -> None:
    if name not in read_document(document).problem.quantities:
        _add_givens(document, [given_for(name)])


def settle(document: Document) -> None:
    """What students have been given is no longer a guess, to change with the next edit."""
    for rows in document["rows"].values():
        for row in rows:
            row.pop("guessed", None)
    document["memory"].pop("answers", None)


def reopen(document: Document, at: Address) -> None:
    """A title or a label that was left empty is guessed again."""
    field, row = at.box.rpartition("_")[0], find(document, at)
    sides = {f"{field}_{side}" for side in LANGUAGES}
    is_guessable = field == ("label" if at.section in ("givens", "steps") else "title")
    if row and is_guessable and not any(row["boxes"].get(box, "").strip() for box in sides):
        row["guessed"] = sorted(sides.union(row.get("guessed", ())))


def spell_unit(document: Document, at: Address) -> None:
    """A unit that is typed in words, such as مم, gets its symbol."""
    if at.box == "unit" and (row := find(document, at)):
        typed = row["boxes"].get("unit", "").strip()
        found = None if typed.isascii() else read_question(f"x = 1 {typed}").givens
        if found and found[0].book == 1 and found[0].unit:
            row["boxes"]["unit"] = found[0].unit


def fill(document: Document, edited: Iterable[Address]) -> None:
    """Bring the guesses up to date with these boxes."""
    for at in set(edited):
        if not at.section:
            _fill_title(own_row(document))
        elif at.section == "givens" and (row := find(document, at)):
            _fill_given(row, at.box)
    reading = read_document(document)
    steps, rows = reading.problem.steps, reading.rows["steps"]
    usual = {index: unit for index, step in enumerate(steps) if (unit := given_for(step.name).unit)}
    open_steps = [index for index, row in enumerate(rows) if "unit" in row.get("guessed", ())]
    units = natural_units(reading.problem, open_steps, usual) if open_steps else {}
    for index, (step, row) in enumerate(zip(steps, rows, strict=True)):
        # While a formula is half typed, its unit stays as it was.
        _guess(row, "unit", unit := units.get(index, step.unit))
        _symbol(row, step.name)
        _label(row, step.name, unit if unit or index in units else None, reading.problem.quantities)
    _fill_answers(document)


def _fill_title(own: Row) -> None:
    for side in LANGUAGES:
        if f"title_{side}" in own.get("guessed", ()):
            text = own["boxes"].get(f"statement_{side}", "")
            _guess(own, f"title_{side}", read_question(text).title if text.strip() else "")


def _fill_given(row: Row, box: str) -> None:
    boxes = row["boxes"]
    name, is_pasted = boxes.get("name", "").strip(), bool(boxes.get("book"))
    if box == "name" and not is_pasted:
        _guess(row, "unit", given_for(name).unit)
    # The question's own words say more than a symbol does.
    if not is_pasted or not (boxes.get("label_en") or boxes.get("label_ar")):
        _label(row, name, boxes.get("unit", "").strip())


def _fill_answers(document: Document) -> None:
    """The pasted answers go, in their order, to the asked steps whose units they suit."""
    if not (answers := list(document["memory"].get("answers", ()))):
        return
    reading = read_document(document)
    for step, row in zip(reading.problem.steps, reading.rows["steps"], strict=True):
        guessed = set(row.get("guessed", ()))
        if "book" in row["boxes"] and "book" not in guessed:
            continue
        found = next((text for text in answers if step.is_asked and _suits(step, text)), "")
        row["guessed"] = sorted(guessed | {"book"})
        row["boxes"]["book"] = found
        if found:
            answers.remove(found)


def _suits(step: Step, text: str) -> bool:
    try:
        return answer_to(step, text).reading.value is not None
    except InputError:  # its unit is unknown
        return False


def _label(row: Row, name: str, unit: str | None, beside: Collection[str] = ()) -> None:
    if {"label_en", "label_ar"} <= set(row.get("guessed", ())):
        label = (label_for(name, unit, beside) or Text(name, name)) if name else NO_TEXT
        for side in LANGUAGES:
            _guess(row, f"label_{side}", label[side])


def _symbol(row: Row, name: str) -> None:
    """A name such as GM is one symbol, and not G with a subscript."""
    found = _WHOLE_SYMBOL.fullmatch(name)
    if found and "symbol" not in row["boxes"] and "guessed" in row:
        row["guessed"] = sorted({*row["guessed"], "symbol"})
    _guess(row, "symbol", "_".join(filter(None, found.groups())) if found else "")


def _guess(row: Row, box: str, text: str) -> None:
    if box in row.get("guessed", ()):
        row["boxes"][box] = text


def _add_givens(document: Document, givens: Iterable[Given]) -> None:
    for row in _extend(document, "givens", givens):
        row["guessed"] = list(_OPEN)
        if not row["boxes"].get("label_en"):
            _fill_given(row, "")


def _extend(document: Document, section: str, records: Iterable[object]) -> list[Row]:
    rows, most = rows_of(document, section), MAX_ROWS[section]
    added = new_rows(section, records, rows)
    if added and len(rows) + len(added) > most:
        raise InputError(say.TOO_MANY.format(n=most, section=SECTIONS[section].heading.plural))
    rows += added
    return added
