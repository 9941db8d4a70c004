"""How often honest work fails and mistaken work passes, beside flat tolerances.

Each variant is worked by several honest students, and by one for each mistake. Half of them show
their working. Work passes when it earns full marks. A mistake counts only where it changes an
asked answer and the student can finish; an honest student who cannot finish has failed. A mistake
is named when it is the first one that the feedback names.
"""

import argparse
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random

import numpy as np

from benchmarks.students import LECTURES, Hand, Lecture, Sheet
from exercises.library import load
from grading.marking import mark
from hydraulics.problems import Problem, Variant, draw
from hydraulics.problems.variants.draws import sample

LIMIT = 0.001
HONEST_STUDENTS = 6
FLAT = (0.01, 0.02, 0.05)
OURS = "audited, Ghazara"

HONEST_FAILED = "honest failed"
MISTAKEN_PASSED = "mistaken passed"
MAIN_PASSED = "main answer passed"
NAMED = "mistake named"
WORKING_FAULTED = "honest working faulted"
_COLUMNS = (HONEST_FAILED, MISTAKEN_PASSED, MAIN_PASSED, NAMED, WORKING_FAULTED)


class Tally:
    """How often something happened, by (rule, column)."""

    def __init__(self) -> None:
        self.hits: Counter[tuple[str, str]] = Counter()
        self.trials: Counter[tuple[str, str]] = Counter()

    def count(self, rule: str, column: str, happened: bool) -> None:
        self.hits[rule, column] += happened
        self.trials[rule, column] += 1

    def add(self, other: "Tally") -> None:
        self.hits.update(other.hits)
        self.trials.update(other.trials)

    def rate(self, rule: str, column: str) -> float:
        return self.hits[rule, column] / self.trials[rule, column]

    @property
    def fair(self) -> bool:
        return max(self.rate(OURS, HONEST_FAILED), self.rate(OURS, MISTAKEN_PASSED)) <= LIMIT


@dataclass(frozen=True)
class Script:
    """What one student hands in."""

    hand: Hand
    mistake: str
    sheet: Sheet
    changes_main: bool


def scripts(lecture: Lecture, given: Sheet, right: Sheet, chance: Random) -> Iterator[Script]:
    for _ in range(HONEST_STUDENTS):
        hand = Hand.random(chance)
        yield Script(hand, "", lecture.work(given, hand) or {}, False)
    for mistake in lecture.mistakes:
        hand = Hand.random(chance)
        sheet, unrounded = lecture.work(given, hand, mistake), lecture.work(given, Hand(), mistake)
        if sheet and unrounded:
            changed = [
                name
                for name in lecture.asked
                if not math.isclose(unrounded[name], right[name], abs_tol=1e-9)
            ]
            if changed:
                yield Script(hand, mistake, sheet, lecture.asked[0] in changed)


def typed(lecture: Lecture, script: Script, shows_working: bool) -> dict[str, str]:
    return {
        name: f"{script.hand.written(value):f}"
        for name, value in script.sheet.items()
        if shows_working or name in lecture.asked
    }


def measure(slug: str, variants: int, seed: int) -> Tally:
    problem, lecture, chance, tally = load(slug), LECTURES[slug], Random(seed), Tally()
    pools = {
        "audited": draw(problem, variants, seed),
        "plain": list(islice(_solvable(problem, lecture, seed), variants)),
    }
    for pool, givens in pools.items():
        for given in givens:
            right = lecture.method(given, Hand(), "")
            variant = Variant(problem, given) if pool == "audited" else None
            for script in scripts(lecture, given, right, chance):
                if variant:
                    _mark(tally, variant, lecture, script, chance.random() < 0.5)
                for share in FLAT:
                    accepted = _within(share, lecture, script.sheet, right, given["H"])
                    _count(tally, f"{pool}, flat {share:.0%}", script, accepted)
    return tally


def _solvable(problem: Problem, lecture: Lecture, seed: int) -> Iterator[Sheet]:
    """Plain random givens from the problem's ranges, with no audit."""
    generator = np.random.default_rng(seed)
    while True:
        given = {name: float(column[0]) for name, column in sample(problem, generator, 1).items()}
        widens = problem.slug == "branching-pipes" or given.get("D2", math.inf) > given.get("D1", 0)
        if widens and lecture.work(given, Hand()):
            yield given


def _within(share: float, lecture: Lecture, sheet: Sheet, right: Sheet, head: float) -> list[bool]:
    # A drawn point may be at zero, so a flat rule is allowed its share of the whole head there.
    return [
        abs(sheet.get(name, math.inf) - right[name])
        <= share * (head if name in lecture.drawn else right[name])
        for name in lecture.asked
    ]


def _mark(tally: Tally, variant: Variant, lecture: Lecture, script: Script, working: bool) -> None:
    parts = mark(variant, typed(lecture, script, working)).parts
    _count(tally, OURS, script, [parts[name].verdict == "correct" for name in lecture.asked])
    if script.mistake:
        names = [part.mistake for part in parts.values() if part.mistake]
        tally.count(OURS, NAMED, names[:1] == [script.mistake])
    elif working:
        steps = [part for name, part in parts.items() if name not in lecture.asked]
        tally.count(OURS, WORKING_FAULTED, any(part.verdict != "correct" for part in steps))


def _count(tally: Tally, rule: str, script: Script, accepted: Sequence[bool]) -> None:
    if not script.mistake:
        tally.count(rule, HONEST_FAILED, not all(accepted))
        return
    tally.count(rule, MISTAKEN_PASSED, all(accepted))
    if script.changes_main:
        tally.count(rule, MAIN_PASSED, accepted[0])


def table(title: str, tally: Tally) -> str:
    rows: dict[str, list[str]] = defaultdict(list)
    for rule in dict.fromkeys(rule for rule, _ in tally.trials):
        for column in _COLUMNS:
            known = tally.trials[rule, column]
            rows[rule].append(f"{tally.rate(rule, column):.3%}" if known else "")
    rows["audited scripts"] = [f"{tally.trials[OURS, column]:,}" for column in _COLUMNS]
    return "\n".join(
        f"{name:<18}"
        + "".join(
            cell.rjust(len(column) + 2) for cell, column in zip(cells, _COLUMNS, strict=True)
        ).rstrip()
        for name, cells in {title: list(_COLUMNS), **rows}.items()
    )


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variants", type=int, default=2000, help="for each problem")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args(arguments)
    overall, unfair = Tally(), []
    for slug in LECTURES:
        tally = measure(slug, options.variants, options.seed)
        overall.add(tally)
        print(table(slug, tally), end="\n\n", flush=True)
        if not tally.fair:
            unfair.append(slug)
    print(table("overall", overall), end="\n\n")
    print(f"Above {LIMIT:.1%}: {', '.join(unfair)}" if unfair else f"All within {LIMIT:.1%}.")
    return 1 if unfair else 0


if __name__ == "__main__":
    raise SystemExit(main())
