"""A figure inside a page, which links to an author's picture and does not hold it.

A link is signed for its reader. So a picture is open only to someone whose page has shown it, and
the rules that keep an exam problem from a student keep its picture too.
"""

from django.contrib.auth.models import AnonymousUser, User
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from hydraulics.figure import figure_svg
from hydraulics.figure.picture import picture_svg
from hydraulics.problems import Variant
from hydraulics.problems.picture.content import size_of


def page_figure(variant: Variant, language: str, student_id: int | None = None) -> str:
    """With no student, it is for staff."""
    if size_of(picture := variant.problem.picture):
        return picture_svg(variant, language, picture_address(picture, student_id))
    return figure_svg(variant, language)


def picture_address(name: str, student_id: int | None = None) -> str:
    return reverse("picture", args=[_signature(name, student_id), name])


def is_signed_for(user: User | AnonymousUser, name: str, signature: str) -> bool:
    readers = [user.pk, *([None] if user.is_staff else [])] if user.is_authenticated else []
    return any(constant_time_compare(signature, _signature(name, each)) for each in readers)


def _signature(name: str, student_id: int | None) -> str:
    return salted_hmac("picture", f"{name} {student_id}", algorithm="sha256").hexdigest()[:32]
