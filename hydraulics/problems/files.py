"""Problems as YAML files and as JSON-ready dictionaries, both with a format version."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import Any

import yaml

from hydraulics.problems import messages as say
from hydraulics.problems import plain_data
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.definition import FORMAT, TOPICS, Problem
from hydraulics.problems.formats import format_of
from hydraulics.problems.picture import in_files
from hydraulics.problems.picture.content import Embedded, embedded, size_of
from hydraulics.problems.plain_data import Reading
from hydraulics.text import InputError, Text

MAX_BYTES = 200_000  # but for its picture
MAX_WITH_PICTURE = 8_000_000
_MAX_NESTING = 8
_MOST_IN_A_MESSAGE = 20

_OPTION = re.compile(r"^choices_(\d+)_?")

_UNREADABLE = Text("Cannot read “{path}”.", "تعذّرت قراءة «{path}».")
_TOO_BIG = Text("A problem file has at most {n} bytes.", "لا يزيد ملف المسألة على {n} بايت.")
_TOO_BIG_WITH_PICTURE = Text(
    "With its picture, a problem file has at most {n} MB. Upload the picture in the editor.",
    "لا يزيد ملف المسألة مع صورته على {n} ميغابايت. ارفع الصورة في المحرر.",
).format(n=MAX_WITH_PICTURE // 10**6)
_ENCODING = Text("Save the problem file as UTF-8.", "احفظ ملف المسألة بترميز UTF-8.")
_EMPTY = Text("The file is empty.", "الملف فارغ.")
_NOT_YAML = Text("Line {line} is not valid YAML.", "السطر {line} ليس بصيغة YAML صحيحة.")
_QUOTE = Text(
    "If its text has a colon, or begins with a bracket, put the text in quotation marks.",
    "إن كان في نصه نقطتان رأسيتان، أو كان يبدأ بقوس، فضع النص بين علامتي اقتباس.",
)
_NOT_PLAIN = Text(
    "Line {line}: a problem file has no aliases, deep nesting or repeated keys.",
    "السطر {line}: لا يقبل ملف المسألة الإحالات ولا التداخل العميق ولا المفاتيح المكررة.",
)
_NO_PROBLEM = Text(
    "This is not a problem file, which is made of named fields and begins with {line}.",
    "هذا ليس ملف مسألة؛ فملف المسألة حقول مسمّاة أولها {line}.",
).format(line=f"format: {FORMAT}")
_FORMAT = Text(
    "This is not a problem file of format 1 to {n}; it may come from a later version of Ghazara.",
    "هذا ليس ملف مسألة بإحدى الصيغ من 1 إلى {n}؛ ربما كُتب بإصدار أحدث من الغزارة.",
).format(n=FORMAT)
_AT = Text("{where}: {message}", "{where}: {message}")
_TAB = Text(
    "There is a tab on line {lines}. Type ordinary spaces in its place.",
    "في السطر {lines} علامة جدولة (Tab). اكتب مكانها مسافات عادية.",
)
_NO_BREAK = Text(
    "There is a no-break space on line {lines}. Type an ordinary space in its place.",
    "في السطر {lines} مسافة غير قابلة للكسر (NBSP). اكتب مكانها مسافة عادية.",
)
_MARK = Text(
    "There is an invisible direction mark on line {lines}. Type the start of the line again.",
    "في السطر {lines} علامة اتجاه غير مرئية. أعد كتابة أول السطر.",
)
# Characters that look like YAML's spaces, where YAML needs one; what mends each, and its message.
_LOOKALIKES = (
    (re.compile(r"\t"), "  ", _TAB),
    (re.compile("(?:^|(?<=[\\s:,{-]))[\xa0\u2007\u202f]|[\xa0\u2007\u202f](?=:)"), " ", _NO_BREAK),
    (re.compile("(?:^|(?<=^ )|(?<=  )|(?<=- ))[\u200e\u200f\u061c\u202a-\u202e]"), "", _MARK),
)

# Every scalar is read as text and then by its field's type, so `no`, `1e-6` and `010` are safe.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class TooBigError(InputError):
    """The file is past its limit, and may be sound otherwise."""


def to_dict(problem: Problem) -> dict[str, Any]:
    """A picture that came with its bytes keeps them. One that is stored is only named."""
    data = {"format": format_of(problem), **plain_data.written(problem)}
    if data["format"] == 1:
        data.pop("plain", None)  # the format itself says so
    if isinstance(problem.picture, Embedded):
        data["picture"] = in_files.encoded(problem.picture)
    return data


def from_dict(data: object) -> Problem:
    """The problem that `data` describes. Its shape is checked here, and its sense by `faults`."""
    return _faultless(_shape(data))


def dump(problem: Problem) -> str:
    text = outline(problem)
    return text + in_files.as_yaml(embedded(problem.picture)) if problem.picture else text


def outline(problem: Problem) -> str:
    """Its file, but for the picture, which comes last."""
    data = {name: value for name, value in to_dict(problem).items() if name != "picture"}
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=100)


def read_file(path: str | Path) -> Problem:
    """A problem with no faults, from a file."""
    return read_bytes(content_of(path))


def content_of(path: str | Path) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(MAX_WITH_PICTURE + 1)
    except (OSError, ValueError):
        raise InputError(_UNREADABLE.format(path=path)) from None


def read_bytes(content: bytes) -> Problem:
    return _faultless(examine(content))


def examine(content: bytes) -> Reading:
    """A file with all its faults. Raises InputError only if it cannot be read as YAML at all."""
    text = _decoded(content)
    try:
        reading = _shape_of(text)
    except InputError:
        if not (mended := _without_lookalikes(text, None)):
            raise
        reading = mended
    else:
        reading = (reading.faults and _without_lookalikes(text, reading)) or reading
    if reading.problem is None:
        return reading
    picture = reading.problem.picture
    if picture and not isinstance(picture, Embedded):
        reading.faults.append(Fault("", None, "picture", in_files.NOT_EMBEDDED))
    if not picture and not reading.faults and len(content) > MAX_BYTES:
        raise TooBigError(_TOO_BIG.format(n=MAX_BYTES))
    return reading._replace(faults=plain_data.with_sense(reading.problem, reading.faults))


def placed(fault: Fault) -> Text:
    """The fault's message, after its place in a file."""
    row = "" if fault.index is None else f"[{fault.index + 1}]"
    field = _OPTION.sub(r"choices[\1].", fault.field)
    where = f"{fault.section}{row}.{field}".strip(".")
    return _AT.format(where=where, message=fault.message) if where else fault.message


def _faultless(reading: Reading) -> Problem:
    if reading.faults or reading.problem is None:
        raise InputError(reduce(Text.then, map(placed, reading.faults[:_MOST_IN_A_MESSAGE])))
    return reading.problem


def _general(message: Text) -> Fault:
    return Fault("", None, "", message)


def _decoded(content: bytes) -> str:
    if len(content) > MAX_BYTES and len(content) - in_files.bytes_taken(content) > MAX_BYTES:
        raise TooBigError(_TOO_BIG.format(n=MAX_BYTES))
    if len(content) > MAX_WITH_PICTURE:
        raise TooBigError(_TOO_BIG_WITH_PICTURE)
    try:
        return content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeError:
        raise InputError(_ENCODING) from None


def _shape(data: object) -> Reading:
    if not isinstance(data, Mapping):
        return Reading(None, [_general(_NO_PROBLEM)])
    if "format" in data and str(data["format"]) not in map(str, range(1, FORMAT + 1)):
        return Reading(None, [_general(_FORMAT)])
    if "format" not in data and not data.keys() & {"title", "statement", "steps"}:
        return Reading(None, [_general(_NO_PROBLEM)])
    fields = {name: value for name, value in data.items() if name != "format"}
    is_first = str(data.get("format")) == "1"
    problem, found = plain_data.read(fields | {"plain": True} if is_first else fields)
    if is_first and problem and problem.topic not in TOPICS:
        found.append(Fault("", None, "topic", say.CHOICE.format(choices=", ".join(TOPICS))))
    if problem and problem.picture and not size_of(problem.picture):
        try:
            problem = replace(problem, picture=in_files.decoded(problem.picture))
        except InputError as error:
            problem = replace(problem, picture="")
            found.append(Fault("", None, "picture", error.text))
    return Reading(problem, found if "format" in data else [_general(_NO_PROBLEM), *found])


def _shape_of(text: str) -> Reading:
    if not text.strip():
        return Reading(None, [_general(_EMPTY)])
    try:
        if line := _trick(text):
            return Reading(None, [_general(_NOT_PLAIN.format(line=line))])
        data = yaml.load(text, Loader=_Loader)
    except yaml.composer.ComposerError:  # several documents
        return Reading(None, [_general(_NO_PROBLEM)])
    except yaml.constructor.ConstructorError as error:  # `{H}` was taken for a key
        return Reading(None, [_general(_not_yaml(error))])
    except yaml.YAMLError as error:
        raise InputError(_not_yaml(error)) from None
    return Reading(None, [_general(_EMPTY)]) if data is None else _shape(data)


def _not_yaml(error: yaml.YAMLError) -> Text:
    mark = getattr(error, "problem_mark", None)
    return _NOT_YAML.format(line=mark.line + 1 if mark else 1).then(_QUOTE)


def _without_lookalikes(text: str, as_it_is: Reading | None) -> Reading | None:
    """The file with ordinary spaces, if those that it has are its trouble: prose may hold them."""
    lines = text.split("\n")
    named: list[Fault] = []
    for pattern, plain, message in _LOOKALIKES:
        if numbers := [n for n, line in enumerate(lines, start=1) if pattern.search(line)]:
            named.append(_general(message.format(lines=_listed(numbers))))
            lines = [pattern.sub(plain, line) for line in lines]
    if not named:
        return None
    try:
        mended = _shape_of("\n".join(lines))
    except InputError as error:
        return None if as_it_is else Reading(None, [*named, _general(error.text)])
    if as_it_is and mended.faults == as_it_is.faults:
        return None
    return mended._replace(faults=[*named, *mended.faults])


def _listed(numbers: Sequence[int]) -> str:
    rest = ", …" if numbers[_MOST_IN_A_MESSAGE:] else ""
    return ", ".join(map(str, numbers[:_MOST_IN_A_MESSAGE])) + rest


def _trick(text: str) -> int:
    """The line of an alias, which multiplies a file's size, or of a key that would hide another."""
    nesting: list[list[object] | None] = []  # the items of each open mapping; None for a list
    for event in yaml.parse(text, Loader=_Loader):
        if isinstance(event, yaml.CollectionEndEvent):
            nesting.pop()
        if not isinstance(event, yaml.NodeEvent):
            continue
        repeated = False
        if nesting and (items := nesting[-1]) is not None:
            value = getattr(event, "value", None)
            repeated = len(items) % 2 == 0 and (len(items) > 100 or value in items[::2])
            items.append(value)
        if isinstance(event, yaml.CollectionStartEvent):
            nesting.append([] if isinstance(event, yaml.MappingStartEvent) else None)
        if repeated or isinstance(event, yaml.AliasEvent) or len(nesting) > _MAX_NESTING:
            return event.start_mark.line + 1 if event.start_mark else 1
    return 0
