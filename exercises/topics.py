"""The topics of this site: the built-in ones, and then those that its instructors have added."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from django.contrib.auth.models import User

from exercises.library.formulas import formula_sheets
from exercises.models import Topic
from hydraulics.problems import TOPICS, Problem
from hydraulics.text import NO_TEXT, Text

_LONGEST_TITLE = 100


class Heading(NamedTuple):
    title: Text
    has_sheet: bool


def headings(slugs: Collection[str]) -> dict[str, Heading]:
    """Of these topics, in the order of the course. The built-in ones cost no query."""
    found = {s: Heading(title, s in formula_sheets()) for s, title in TOPICS.items() if s in slugs}
    if added := set(slugs) - found.keys():
        for topic in Topic.objects.filter(slug__in=added):
            found[topic.slug] = Heading(topic.title, bool(topic.sheet))
        found |= {slug: Heading(_title_from(slug), False) for slug in sorted(added - found.keys())}
    return found


def all_topics() -> dict[str, Text]:
    """A built-in topic of a later release takes the place of an added one of its name."""
    return TOPICS | {each.slug: each.title for each in Topic.objects.exclude(slug__in=TOPICS)}


def _title_from(slug: str) -> Text:
    return Text(slug.replace("-", " ").replace("_", " ").strip().capitalize() or slug, "")


def adopt_topic(problem: Problem, owner: User) -> Problem:
    """Add a file's topic, unless the site has it. Returns the problem without the topic's words."""
    if problem.topic not in TOPICS:
        title, sheet = problem.topic_title or _title_from(problem.topic), problem.topic_sheet
        words = {"title_en": title.en[:_LONGEST_TITLE], "title_ar": title.ar[:_LONGEST_TITLE]}
        words |= {"sheet_en": sheet.en, "sheet_ar": sheet.ar}
        Topic.objects.get_or_create(slug=problem.topic, defaults={"owner": owner, **words})
    return replace(problem, topic_title=NO_TEXT, topic_sheet=NO_TEXT)


def with_its_topic(problem: Problem) -> Problem:
    """For a file, which another site must be able to open whole."""
    topic = None if problem.topic in TOPICS else Topic.objects.filter(slug=problem.topic).first()
    return replace(problem, topic_title=topic.title, topic_sheet=topic.sheet) if topic else problem
