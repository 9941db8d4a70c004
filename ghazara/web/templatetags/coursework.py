"""Times, points and lateness on the pages of a course."""

from django import template

from exercises.courses.terms import Terms
from exercises.language import said
from ghazara.web.assigned_work import seconds_left
from ghazara.web.wording import lateness, moment
from grading.grades.gradebook import points_text

register = template.Library()
register.filter(lateness)
register.filter(moment)
register.filter(said)
register.filter(seconds_left)
register.filter("unseen", Terms.why_unseen)
register.filter("points", points_text)
