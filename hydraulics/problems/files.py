"""Problems as YAML files and as JSON-ready dictionaries, both with a format version."""

import dataclasses
import math
import types
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args, get_origin, get_type_hints

import yaml

from hydraulics.problems.checks.faults import faults
from hydraulics.problems.definition import FORMAT, Problem
from hydraulics.text import InputError, Text

MAX_BYTES = 200_000
_MAX_NESTING = 8

_UNREADABLE = Text("Cannot read “{path}”.", "تعذّرت قراءة «{path}».")
_TOO_BIG = Text("A problem file has at most {n} bytes.", "لا يزيد ملف المسألة على {n} بايت.")
_ENCODING = Text("Save the problem file as UTF-8.", "احفظ ملف المسألة بترميز UTF-8.")
_NOT_YAML = Text("Line {line} is not valid YAML.", "السطر {line} ليس بصيغة YAML صحيحة.")
_NOT_PLAIN = Text(
    "Line {line}: a problem file has no aliases, deep nesting or repeated keys.",
    "السطر {line}: لا يقبل ملف المسألة الإحالات ولا التداخل العميق ولا المفاتيح المكررة.",
)
_FORMAT = Text(
    "This is not a problem file of format {n}; it may come from a later version of Ghazara.",
    "هذا ليس ملف مسألة بالإصدار {n} من الصيغة؛ ربما كُتب بإصدار أحدث من الغزارة.",
)
_AT = Text("{where}: {message}", "{where}: {message}")
_UNKNOWN = Text("there is no such field.", "لا يوجد حقل بهذا الاسم.")
_REQUIRED = Text("this field is required.", "هذا الحقل مطلوب.")
_EXPECTED = Text("expected {what}.", "المطلوب {what}.")
_KINDS: dict[object, Text] = {
    str: Text("text", "نص"),
    float: Text("a number", "عدد"),
    int: Text("a whole number", "عدد صحيح"),
    bool: Text("true or false", "true أو false"),
    tuple: Text("a list", "قائمة"),
    dict: Text("named fields", "حقول مسمّاة"),
}
_SWAP = tuple[str, str]  # written "step = formula", so that JSON stores keep the order

# Every scalar is read as text and then by its field's type, so `no`, `1e-6` and `010` are safe.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_hints: Callable[[Any], dict[str, Any]] = cache(get_type_hints)


def to_dict(problem: Problem) -> dict[str, Any]:
    return {"format": FORMAT, **_plain(problem)}


def from_dict(data: object) -> Problem:
    """The problem that `data` describes. Its shape is checked here, and its sense by `faults`."""
    if not isinstance(data, Mapping) or str(data.get("format")) != str(FORMAT):
        raise InputError(_FORMAT.format(n=FORMAT))
    problem: Problem = _typed(Problem, {k: v for k, v in data.items() if k != "format"}, "")
    return problem


def dump(problem: Problem) -> str:
    return yaml.safe_dump(to_dict(problem), allow_unicode=True, sort_keys=False, width=100)


def read_file(path: str | Path) -> Problem:
    """A problem with no faults, from a file."""
    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except (OSError, ValueError):
        raise InputError(_UNREADABLE.format(path=path)) from None
    return read_bytes(content)


def read_bytes(content: bytes) -> Problem:
    if len(content) > MAX_BYTES:
        raise InputError(_TOO_BIG.format(n=MAX_BYTES))
    try:
        text = content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeError:
        raise InputError(_ENCODING) from None
    try:
        _refuse_tricks(text)
        problem = from_dict(yaml.load(text, Loader=_Loader))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise InputError(_NOT_YAML.format(line=mark.line + 1 if mark else 1)) from None
    for fault in faults(problem):
        row = "" if fault.index is None else f"[{fault.index + 1}]"
        where = f"{fault.section}{row}.{fault.field}".strip(".") or problem.slug
        raise InputError(_AT.format(where=where, message=fault.message))
    return problem


def _refuse_tricks(text: str) -> None:
    """Aliases multiply a file's size, and a repeated key would silently drop a value."""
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
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise InputError(_NOT_PLAIN.format(line=line))


def _plain(value: Any, kind: Any = None) -> Any:
    if kind == _SWAP:
        return " = ".join(value)
    if dataclasses.is_dataclass(value):
        hints = _hints(type(value))
        return {
            field.name: _plain(getattr(value, field.name), hints[field.name])
            for field in dataclasses.fields(value)
            if getattr(value, field.name) != field.default
        }
    if isinstance(value, tuple):
        return [_plain(item, get_args(kind)[0]) for item in value]
    return value


def _refuse(where: str, message: Text) -> InputError:
    return InputError(_AT.format(where=where.strip(".")[:100], message=message))


def _typed(kind: Any, value: Any, where: str) -> Any:
    origin = get_origin(kind)
    if origin is types.UnionType:
        return None if value in (None, "", "null") else _typed(get_args(kind)[0], value, where)
    if origin is Literal:
        if value not in get_args(kind):
            raise _refuse(where, _EXPECTED.format(what=" / ".join(get_args(kind))))
        return value
    if kind == _SWAP:
        name, equals, formula = _scalar(str, value, where).partition("=")
        if not equals:
            raise _refuse(where, _EXPECTED.format(what="step = formula"))
        return name.strip(), formula.strip()
    if origin is tuple:
        if not isinstance(value, list):
            raise _refuse(where, _EXPECTED.format(what=_KINDS[tuple]))
        item = get_args(kind)[0]
        return tuple(_typed(item, v, f"{where}[{i}]") for i, v in enumerate(value, start=1))
    return _record(kind, value, where) if kind not in _KINDS else _scalar(kind, value, where)


def _record(kind: Any, value: Any, where: str) -> Any:
    if not isinstance(value, Mapping):
        raise _refuse(where, _EXPECTED.format(what=_KINDS[dict]))
    hints = _hints(kind)
    for name in value:
        if name not in hints:
            raise _refuse(f"{where}.{name}", _UNKNOWN)
    for field in dataclasses.fields(kind):
        if field.default is dataclasses.MISSING and field.name not in value:
            raise _refuse(f"{where}.{field.name}", _REQUIRED)
    return kind(**{name: _typed(hints[name], v, f"{where}.{name}") for name, v in value.items()})


def _scalar(kind: Any, value: Any, where: str) -> Any:
    if isinstance(value, str | int | float):
        text = str(value).strip()
        try:
            if kind is bool:
                return {"true": True, "yes": True, "false": False, "no": False}[text.lower()]
            if kind is str and "\0" not in text:
                return text.encode().decode()
            if kind is not str and "_" not in text and math.isfinite(kind(text)):
                return kind(text)
        except (KeyError, ValueError, OverflowError):
            pass
    raise _refuse(where, _EXPECTED.format(what=_KINDS[kind]))
