"""Who gains, loses or is locked out between two states of an assignment."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from exercises.courses.allowances import class_terms
from exercises.courses.terms import Terms
from exercises.models import Assignment
from grading.grades.gradebook import points_of, points_sum
from grading.models import Grade
from grading.submissions.progress import Progress, class_progress


class Note(StrEnum):
    WORK_HIDDEN = "work_hidden"
    MARKS_HIDDEN = "marks_hidden"
    SOLUTIONS_HIDDEN = "solutions_hidden"
    LOCKED_OUT = "locked_out"
    MUST_START = "must_start"
    LESS_TIME = "less_time"
    WORK_SHOWN = "work_shown"
    MARKS_SHOWN = "marks_shown"
    SOLUTIONS_SHOWN = "solutions_shown"
    NEW_NUMBERS = "new_numbers"
    HAND_SET = "hand_set"  # a grade set by hand keeps its points, out of a new total
    HAND_SET_CUT = "hand_set_cut"  # or is cut down to that total


@dataclass(frozen=True)
class Effect:
    """What a change does to one student in one assignment. Points are None with no grade."""

    student: int
    name: str
    number: str
    assignment: int
    title: str
    before: float | None
    after: float | None
    out_of_before: float
    out_of_after: float
    notes: list[str] = field(default_factory=list)

    @property
    def gain(self) -> float:
        return round((self.after or 0) - (self.before or 0), 2)

    @property
    def share_gained(self) -> float:
        """Of full marks, which may themselves have changed."""
        before, after = (self.before or 0), (self.after or 0)
        shares = after / (self.out_of_after or 1) - before / (self.out_of_before or 1)
        return shares if self.out_of_before == self.out_of_after else round(shares, 3)


@dataclass(frozen=True)
class Position:
    """Where a student who has begun an assignment stands in it. The sets are of its items."""

    out_of: float
    points: dict[int, float]
    hand_set: dict[int, float]  # what each such problem is worth
    sees_marks: bool
    hidden: set[int]
    solved: set[int]
    spoilt: set[int]  # will take an answer only on new numbers
    answerable: set[int]
    must_start: bool
    stopped: bool
    clock_ends: datetime | None

    @property
    def total(self) -> float | None:
        return points_sum(self.points.values()) if self.points else None


def positions(assignment: Assignment, now: datetime) -> dict[int, Position]:
    """By student, of all who are or were enrolled and have a sitting, numbers or a grade."""
    items = {item.pk: item for item in assignment.items.all()}
    out_of, terms = points_of(assignment, items.values()), class_terms(assignment)
    work: defaultdict[int, dict[int, Progress]] = defaultdict(dict)
    for (student, item), progress in class_progress(assignment, terms, now).items():
        work[student][item] = progress
    points: defaultdict[int, dict[int, float]] = defaultdict(dict)
    hand_set: defaultdict[int, dict[int, float]] = defaultdict(dict)
    grades = Grade.objects.filter(item__in=items).values_list(
        "student", "item", "score", "overridden"
    )
    for student, item, score, overridden in grades:
        if score is not None:
            points[student][item] = round(score * items[item].points, 2)
        if overridden:
            hand_set[student][item] = items[item].points

    found = {}
    for student, own in terms.items():
        if not (own.started_at or student in work or student in points):
            continue
        opened, refusal = work[student], own.why_unanswerable(now)
        tries = {item: opened[item].tries_used if item in opened else 0 for item in items}
        found[student] = Position(
            out_of=out_of,
            points=points[student],
            hand_set=hand_set[student],
            sees_marks=own.enrolled and own.shows_marks(now),
            hidden={item for item, each in opened.items() if each.unseen},
            solved={item for item, each in opened.items() if each.solution_open},
            spoilt={item for item, each in opened.items() if _is_spoilt(each, own)},
            answerable={i for i in items if not (refusal or (own.tries and tries[i] >= own.tries))},
            must_start=refusal is not None and refusal.code == "not_begun",
            stopped=own.has_stopped(now),
            clock_ends=own.stops_at if own.clock_runs(now) else None,
        )
    return found


def _is_spoilt(progress: Progress, terms: Terms) -> bool:
    if terms.has_stopped(progress.now) or progress.tries_left == 0:
        return False
    return bool(progress.retired or (progress.solution_shown and not progress.solution_open))


def effects_between(
    assignment: Assignment, before: dict[int, Position], after: dict[int, Position]
) -> list[Effect]:
    """The greatest loss first. A student to whom it makes no difference is left out."""
    rows = assignment.course.enrolments.values_list("student", "name", "number")
    effects = []
    for student, name, number in rows:
        old, new = before.get(student), after.get(student)
        if old and new:
            notes = _notes(old, new)
            if notes or old.points != new.points or (old.points and old.out_of != new.out_of):
                points = (old.total, new.total, old.out_of, new.out_of)
                effects.append(
                    Effect(student, name, number, assignment.pk, assignment.title, *points, notes)
                )
        elif (only := old or new) and only.points:
            totals = (old.total if old else None, new.total if new else None)
            points = (*totals, only.out_of, only.out_of)
            effects.append(Effect(student, name, number, assignment.pk, assignment.title, *points))
    return sorted(effects, key=lambda effect: effect.gain)


def _notes(old: Position, new: Position) -> list[str]:
    # A problem that was removed had no work on it.
    locked = bool(old.answerable and not new.answerable) or any(
        item not in new.answerable for item in old.answerable & (new.points.keys() | new.solved)
    )
    renewed = new.spoilt - old.spoilt
    resized = {
        item for item, worth in new.hand_set.items() if old.hand_set.get(item, worth) != worth
    }
    cut = {item for item in resized if new.points[item] < old.points[item]}
    holds = {
        Note.WORK_HIDDEN: new.hidden - old.hidden - renewed,
        Note.MARKS_HIDDEN: old.points and old.sees_marks and not new.sees_marks,
        Note.SOLUTIONS_HIDDEN: old.solved - new.solved - renewed,
        Note.LOCKED_OUT: locked and not new.must_start,
        Note.MUST_START: new.must_start and not old.must_start,
        Note.LESS_TIME: old.clock_ends and new.clock_ends and new.clock_ends < old.clock_ends,
        Note.WORK_SHOWN: old.hidden - new.hidden - new.solved,
        Note.MARKS_SHOWN: new.points and new.sees_marks and not old.sees_marks,
        Note.SOLUTIONS_SHOWN: new.solved - old.solved,
        Note.NEW_NUMBERS: renewed,
        Note.HAND_SET: resized - cut,
        Note.HAND_SET_CUT: cut,
    }
    return [note.value for note, held in holds.items() if held]
