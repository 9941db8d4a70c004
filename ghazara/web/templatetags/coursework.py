"""Times, points, lateness and posted answers, on the students' pages."""

from django import template
from django.http import HttpRequest

from exercises.courses.terms import Terms
from exercises.language import said
from ghazara.pages.kinds import PREFIX
from ghazara.web.assigned_work import seconds_left
from ghazara.web.unsent import typed_in
from ghazara.web.wording import lateness, moment
from grading.grades.gradebook import points_text

register = template.Library()
register.filter(lateness)
register.filter(moment)
register.filter(said)
register.filter(seconds_left)
register.filter("unseen", Terms.why_unseen)
register.filter("points", points_text)


@register.filter
def posted_answers(request: HttpRequest | str) -> list[tuple[str, str]]:
    """The field and text of each filled box, for the page that Django renders for a stale form."""
    if isinstance(request, str):  # how a template passes a variable that it was not given
        return []
    return [(PREFIX + step, text) for step, text in typed_in(request.POST).items() if text]
