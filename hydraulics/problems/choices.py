"""A step that is a choice. The evaluator holds its answer as the index of an option."""

import ast
from collections import Counter
from functools import lru_cache

import numpy as np

from hydraulics.problems.definition import Option, Step
from hydraulics.problems.formulas import Value, Values
from hydraulics.problems.formulas.literals import as_typed
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.text import InputError, Text

_NO_OPTION = Text(
    "This must give an option: {options}. Write its name, or {form}.",
    "يجب أن تعطي هذه الصيغة أحد الخيارات: {options}. اكتب اسمه، أو اكتب {form}.",
)


class _Selection(Formula):
    """The one option whose condition holds. With none, or several, it has no value."""

    def __init__(self, options: tuple[Option, ...]) -> None:
        self.tests = [parse(option.when) for option in options]
        self.source = " or ".join(test.source for test in self.tests)
        self.tree = ast.BoolOp(ast.Or(), [test.tree for test in self.tests])
        self.names = {name for test in self.tests for name in test.names}
        self.solved = {part for test in self.tests for part in test.solved}
        self.calls = sum((test.calls for test in self.tests), Counter[str]())
        self.costly = sum(test.costly for test in self.tests)
        self.work = sum(test.work for test in self.tests)
        self.is_test, self.run = False, self._chosen

    def _chosen(self, values: Values) -> Value:
        holds = [np.asarray(test.run(values), dtype=np.float64) for test in self.tests]
        is_one: Value = sum(holds) == 1
        for name in self.names:
            is_one = is_one & np.isfinite(values[name])
        return np.where(is_one, sum(index * held for index, held in enumerate(holds)), np.nan)[()]


def formula_of(step: Step) -> Formula:
    """What gives its value."""
    return _selection(step.choices) if step.choices else parse(step.formula)


_selection = lru_cache(maxsize=512)(_Selection)


def alternative(step: Step, text: str) -> Formula:
    """Another formula for a step, as a mistake or an `equals` has. For a choice it names options.

    Raises InputError if it cannot be read.
    """
    return _with_indexes(step.choices, text) if step.choices else parse(text)


@lru_cache(maxsize=512)
def _with_indexes(options: tuple[Option, ...], text: str) -> Formula:
    names = [option.name for option in options]

    def indexed(node: ast.expr) -> ast.expr:
        match node:
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return ast.IfExp(test, indexed(body), indexed(orelse))
            case ast.Name() | ast.Constant() if ast.unparse(node) in names:
                return ast.Constant(names.index(ast.unparse(node)))
        form = f"{names[0]} if x > 1 else {names[-1]}"
        raise InputError(_NO_OPTION.format(options=", ".join(names), form=form))

    if text.strip() in names:  # such a name need not be one that a formula could hold
        return parse(str(names.index(text.strip())))
    return parse(as_typed(ast.unparse(indexed(parse(text).tree))))
