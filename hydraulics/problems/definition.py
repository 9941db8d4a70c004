"""What a problem is made of: plain data, exactly as its author wrote it.

Formulas are kept as text and always work in SI. A `unit` only says how a quantity is shown and
typed; the one exception is a given's range or list of values, which is written in that unit.
An empty string means "not stated".

These classes are the schema: files, stored drafts and the editor's boxes all follow from them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Literal, NamedTuple

from hydraulics.problems.entries import Entry, Formula, Prose, Since
from hydraulics.problems.picture.records import Label
from hydraulics.problems.sketch.records import Binding, Shape
from hydraulics.text import NO_TEXT, Text

FORMAT = 2  # the latest
RANGE = ("low", "high", "step", "values")  # the fields from which a given is drawn

MAX_OPTIONS = 12  # of a choice: the profiles of gradually varied flow

PIPE_TOPICS = {
    "local-losses": Text("Local losses", "الفواقد المحلية"),
    "friction": Text("Friction losses", "فواقد الاحتكاك"),
    "series": Text("Pipes in series", "الوصل على التسلسل"),
    "parallel": Text("Pipes in parallel", "الوصل على التوازي"),
    "grade-lines": Text("Energy and hydraulic lines", "خط الطاقة وخط الميل الهيدروليكي"),
    "pumps": Text("Pumps", "المضخات"),
    "networks": Text("Reservoirs and networks", "الخزانات والشبكات"),
}
# In the order of a course. A problem may name any other topic too.
TOPICS = {
    "fluid-properties": Text("Properties of fluids", "خواص الموائع"),
    "hydrostatics": Text("Hydrostatics", "توازن السوائل"),
    "buoyancy": Text("Buoyancy and stability", "الطفو والاستقرار"),
    "bernoulli": Text("Bernoulli’s equation and meters", "معادلة برنولي وأجهزة القياس"),
    "orifices-and-weirs": Text("Orifices and weirs", "الفتحات والهدارات"),
    "momentum": Text("Momentum", "كمية الحركة"),
    **PIPE_TOPICS,
    "open-channels": Text("Open channels", "القنوات المكشوفة"),
    "water-hammer": Text("Water hammer", "المطرقة المائية"),
    "similitude": Text("Similitude", "التشابه الهيدروليكي"),
}
LEVELS = {1: Text("Basic", "أساسي"), 2: Text("Standard", "متوسط"), 3: Text("Advanced", "متقدم")}

Role = Literal["working", "asked", "drawn"]
NodeKind = Literal["tank", "junction", "outlet"]
Law = Literal["darcy", "fanning", "roughness", "hazen_williams"]


@dataclass(frozen=True)
class Given:
    """A number in the statement: from `low` to `high` by `step`, one of `values`, or a formula."""

    name: str
    label: Text
    unit: str = ""
    symbol: str = ""  # "λ_1" prints with a subscript; without it the symbol comes from the name
    low: float | None = None
    high: float | None = None
    step: float | None = None
    values: tuple[float, ...] = ()
    formula: Formula = ""
    book: Annotated[float | None, Since(2)] = None  # its value in the check case, in its unit


@dataclass(frozen=True)
class Option:
    """One answer to a choice. It is the right one `when` its condition holds."""

    name: str
    label: Text
    when: Formula


@dataclass(frozen=True)
class Step:
    """One line of the hand solution: a formula, or else a choice."""

    name: str
    label: Text
    formula: Formula = ""
    unit: str = ""
    symbol: str = ""
    role: Role = "working"
    note: Prose = NO_TEXT  # the lecturer's sentence before this line of the worked solution
    equals: Formula = ""  # the solved quantity it must agree with; a drawn step's place
    signed: bool = False  # zero and negative values are possible
    floor: Formula = ""  # formula for the least half-width of the band
    spread: float | None = None  # per cent by which a chart or an explicit formula may be off
    relative_tolerance: float | None = None  # per cent; replaces the band
    absolute_tolerance: float | None = None  # in the step's unit; replaces the band
    book: Annotated[str, Since(2)] = ""  # its answer in the check case, as a student would type it
    marks: Annotated[float, Since(2)] = 1.0  # its weight among the asked steps
    # The sentence of a new part, (a), (b) or (c), which runs up to the next step that has one.
    part: Annotated[Text, Entry.PROSE, Since(2)] = NO_TEXT
    hint: Annotated[Text, Entry.PROSE, Since(2)] = NO_TEXT
    choices: Annotated[tuple[Option, ...], Entry.OPTIONS, Since(2)] = ()

    @property
    def is_asked(self) -> bool:
        """Whether it earns marks. How it is answered is its kind: see `kinds`."""
        return self.role != "working"


@dataclass(frozen=True)
class Mistake:
    """A wrong method: other formulas for some steps, as (step name, formula) pairs."""

    name: str
    feedback: Prose
    formulas: tuple[tuple[str, str], ...]
    when: Formula = ""  # condition under which it is a mistake at all


@dataclass(frozen=True)
class Node:
    """A tank (`level` is its surface), a free outlet (`level` is its axis) or a junction."""

    name: str
    kind: NodeKind = "junction"
    level: Formula = ""
    demand: Formula = ""
    elevation: Formula = ""  # of the pipe's axis here, for pressures and grade lines
    x: float | None = None  # optional place in the figure, on any scale: rightwards
    y: float | None = None  # upwards


@dataclass(frozen=True)
class Pipe:
    """A pipe. `k_start` and `k_end` are the local losses at its ends, on its own velocity.

    The velocity head that leaves by a free outlet is counted without being stated.
    """

    name: str
    start: str
    end: str
    length: Formula
    diameter: Formula
    friction: Formula  # the coefficient that `law` names
    law: Law = "darcy"
    k_start: Formula = ""
    k_end: Formula = ""


@dataclass(frozen=True)
class Pump:
    """A pump that adds the head a + bQ + cQ²."""

    name: str
    start: str
    end: str
    a: Formula
    b: Formula = ""
    c: Formula = ""


class Size(NamedTuple):
    """A formula that sizes a part of the system, and the unit of what it must measure."""

    field: str
    formula: str
    unit: str
    required: bool = False


@dataclass(frozen=True)
class Dimension:
    """An extra dimension line in the figure, between two nodes, showing a given or a step."""

    name: str
    start: str
    end: str
    vertical: bool = False


@dataclass(frozen=True)
class Table:
    """A table in the worked solution, printed with the step that it leads to.

    `cells` has a row on each line, with `|` between cells. The first row and the first column are
    headings; any other cell is a formula, empty, or `Σ` for the sum of the cells above it.
    """

    step: str
    title: Text
    cells: Annotated[str, Entry.GRID]


@dataclass(frozen=True)
class Curve:
    """The step `y` plotted against `x` in the worked solution, with the variant's point marked."""

    label: Text
    x: str
    y: str
    formula: Formula


@dataclass(frozen=True)
class Problem:
    slug: str
    title: Text
    statement: Prose  # plain text; `{H}` is a given with its unit, `$V^2/(2*g)$` a formula
    topic: Annotated[str, TOPICS] = "series"
    level: Annotated[int, LEVELS] = 1
    givens: tuple[Given, ...] = ()
    steps: tuple[Step, ...] = ()
    conditions: tuple[Formula, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    nodes: tuple[Node, ...] = ()
    pipes: tuple[Pipe, ...] = ()
    pumps: tuple[Pump, ...] = ()
    viscosity: Formula = ""
    dimensions: tuple[Dimension, ...] = ()
    tables: tuple[Table, ...] = ()
    curves: tuple[Curve, ...] = ()
    # In the practice library. It travels with a file, but makes no new version.
    listed: Annotated[bool, Since(2)] = field(default=True, compare=False)
    scene: Annotated[str, Since(2)] = ""  # a ready sketch, which `bindings` size
    bindings: tuple[Binding, ...] = ()
    sketch: tuple[Shape, ...] = ()  # drawn over the scene, if there is one
    # Printed as in format 1: no tables or lists in the statement, and a solution in SI.
    plain: Annotated[bool, Since(2)] = False
    # Of a topic that is not built in. They travel with a file, and a site keeps them apart.
    topic_title: Annotated[Text, Since(2)] = field(default=NO_TEXT, compare=False)
    topic_sheet: Annotated[Text, Entry.PROSE, Since(2)] = field(default=NO_TEXT, compare=False)
    picture: Annotated[str, Since(2)] = ""  # its name: see `picture.content`
    picture_description: Annotated[Text, Entry.PROSE, Since(2)] = NO_TEXT
    labels: tuple[Label, ...] = ()

    @cached_property
    def asked(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.is_asked)

    @cached_property
    def asks_a_choice(self) -> bool:
        return any(step.choices for step in self.asked)

    @cached_property
    def shows_marks(self) -> bool:
        """Whether students are told what each answer is worth."""
        return any(step.part or (step.is_asked and step.marks != 1) for step in self.steps)

    @cached_property
    def quantities(self) -> Mapping[str, Given | Step]:
        """Every given and step, by name."""
        return {**{g.name: g for g in self.givens}, **{s.name: s for s in self.steps}}
