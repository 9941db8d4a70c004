"""The listed problems by topic, with how far one student has got in each."""

from collections import defaultdict
from dataclasses import dataclass

from django.contrib.auth.models import User

from exercises.authoring.publication import IN_LIBRARY, published
from exercises.models import Attempt
from exercises.topics import headings
from ghazara.web.thumbnails import thumbnail_url
from grading.models import Mark
from hydraulics.problems import LEVELS
from hydraulics.problems.solutions.words import Words, literal


@dataclass(frozen=True)
class Entry:
    slug: str
    title: Words
    level: str
    thumbnail: str
    started: bool
    best: int | None  # per cent, over every practice attempt

    @property
    def mastered(self) -> bool:
        """Full marks, on any set of numbers, before its solution was seen."""
        return self.best == 100


@dataclass(frozen=True)
class Topic:
    key: str
    title: str
    has_sheet: bool
    entries: list[Entry]

    @property
    def mastered(self) -> int:
        return sum(entry.mastered for entry in self.entries)


def percent(score: float) -> int:
    """A score in whole per cent. Only full marks show as 100."""
    return 100 if score >= 1 else min(round(100 * score), 99)


def _best_scores(student: User) -> dict[int, float]:
    # Practice only: an assignment's marks may be hidden, and mastery would give them away.
    marks = Mark.objects.filter(
        submission__attempt__student=student,
        submission__attempt__item=None,
        submission__counts=True,
    )
    rows = marks.values_list("submission", "version__template", "score")
    standing = {submission: (template, score) for submission, template, score in rows}
    best: dict[int, float] = {}
    for template, score in standing.values():
        best[template] = max(score, best.get(template, 0))
    return best


def topics(student: User, language: str) -> list[Topic]:
    """In the order of the course, easier problems first. A topic with no problem is left out."""
    attempts = Attempt.objects.filter(student=student, item=None)
    started = set(attempts.values_list("version__template", flat=True))
    best = _best_scores(student)
    entries: dict[str, list[Entry]] = defaultdict(list)
    listed = published().filter(IN_LIBRARY)
    for version in sorted(listed, key=lambda v: (v.problem.level, len(v.problem.steps))):
        problem, template = version.problem, version.template
        entries[problem.topic].append(
            Entry(
                slug=template.slug,
                title=literal(problem.title, language),
                level=LEVELS[problem.level][language],
                thumbnail=thumbnail_url(version),
                started=template.pk in started,
                best=percent(best[template.pk]) if template.pk in best else None,
            )
        )
    return [
        Topic(key, each.title.isolated(language), each.has_sheet, entries[key])
        for key, each in headings(entries).items()
    ]
