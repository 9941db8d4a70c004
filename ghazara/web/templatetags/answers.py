"""Lets the page for a stale form, which Django renders itself, give the answers back."""

from django import template
from django.http import HttpRequest

from ghazara.web.unsent import PREFIX, typed_in

register = template.Library()


@register.filter
def posted_answers(request: HttpRequest | str) -> list[tuple[str, str]]:
    """The field and text of every box that was posted with something in it."""
    if isinstance(request, str):  # how a template passes a variable that it was not given
        return []
    return [(PREFIX + step, text) for step, text in typed_in(request.POST).items() if text]
