"""How the options of each choice fare over many draws."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from hydraulics.problems import steps
from hydraulics.problems.checks.faults import Fault
from hydraulics.problems.definition import Problem, Step
from hydraulics.problems.formulas import Value
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.schema import option_fields
from hydraulics.problems.variants.boundaries import is_clear
from hydraulics.problems.variants.fairness import Columns
from hydraulics.text import Text

_MOSTLY = 0.9  # of the variants

_BOTH = Text(
    "In some draws both “{first}” and “{second}” would be right. Change their conditions so that "
    "only one holds.",
    "في بعض السحبات يصح الخياران «{first}» و«{second}» معًا. غيّر شرطيهما بحيث يتحقق واحد فقط.",
)
_GUESSABLE = Text(
    "“{name}” is right in {share} of the variants, so students can pass the answer round. Widen "
    "the givens, unless that is meant.",
    "الخيار «{name}» صحيح في {share} من النسخ، فيمكن أن يتناقل الطلاب الجواب. وسّع مدى المعطيات "
    "إلا إذا كان ذلك مقصودًا.",
)


def tallied(step: Step, chosen: Value) -> tuple[int, ...]:
    """In how many of these variants each option is right."""
    return tuple(np.bincount(chosen.astype(int), minlength=len(step.choices)).tolist())


def overlaps(problem: Problem, drawn: Columns) -> Iterator[Fault]:
    """Two conditions that hold together, other than on their boundary or in an excluded draw."""
    if not any(step.choices for step in problem.steps):
        return
    values = steps.exact(problem, drawn)
    with np.errstate(all="ignore"):
        allowed: Value = True
        for condition in problem.conditions:
            allowed = allowed & parse(condition).run(values)
        for index, step in enumerate(problem.steps):
            holds = [parse(option.when).run(values) for option in step.choices]
            counted = allowed & is_clear(problem, step, values, {})
            for first, second in combinations(range(len(holds)), 2):
                if np.any(counted & holds[first] & holds[second]):
                    names = {
                        "first": step.choices[first].label,
                        "second": step.choices[second].label,
                    }
                    box = option_fields(second + 1)["when"].name
                    yield Fault("steps", index, box, _BOTH.format(**names))
                    break


def guessable(problem: Problem, variants: Columns, size: int) -> Iterator[Fault]:
    """Cautions. An option that is never right is only a distractor, and gets none."""
    values = steps.exact(problem, variants) if problem.asks_a_choice else {}
    for index, step in enumerate(problem.steps):
        if step.choices and step.is_asked:
            counts = tallied(step, values[step.name] + np.zeros(size))
            if (most := max(counts)) >= _MOSTLY * size:
                place = counts.index(most)
                said = {"name": step.choices[place].label, "share": f"{100 * most // size}%"}
                box = option_fields(place + 1)["when"].name
                yield Fault("steps", index, box, _GUESSABLE.format(**said))
