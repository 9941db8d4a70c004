"""Problems as data, and everything that is derived from them."""

from hydraulics.problems.checks.faults import Fault, faults
from hydraulics.problems.definition import (
    LEVELS,
    TOPICS,
    Curve,
    Dimension,
    Given,
    Mistake,
    Node,
    Option,
    Pipe,
    Problem,
    Pump,
    Step,
    Table,
)
from hydraulics.problems.files import dump, from_dict, read_file, to_dict
from hydraulics.problems.solutions.worked import (
    SolutionLine,
    statement_html,
    statement_text,
    worked_solution,
)
from hydraulics.problems.variants.audit import Audit, audit
from hydraulics.problems.variants.draws import draw
from hydraulics.problems.variants.reference import Variant

__all__ = [
    "LEVELS",
    "TOPICS",
    "Audit",
    "Curve",
    "Dimension",
    "Fault",
    "Given",
    "Mistake",
    "Node",
    "Option",
    "Pipe",
    "Problem",
    "Pump",
    "SolutionLine",
    "Step",
    "Table",
    "Variant",
    "audit",
    "draw",
    "dump",
    "faults",
    "from_dict",
    "read_file",
    "statement_html",
    "statement_text",
    "to_dict",
    "worked_solution",
]
