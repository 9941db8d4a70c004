"""Reading what an LMS says. Any part may be missing or of the wrong type."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from exercises.enrolment.identity import plain, tidy
from ghazara.lti.models import LONGEST_ID, LONGEST_URL
from hydraulics.text import LANGUAGES

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
GRADE_SERVICE = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
ROSTER_SERVICE = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"

Claims = Mapping[str, Any]
Role = Literal["instructor", "learner"]

# Roles in the context only: in full, as a sub-role, or by the bare name that LTI still allows.
_MEMBERSHIP = re.escape("http://purl.imsglobal.org/vocab/lis/v2/membership")
_ROLE = re.compile(rf"(?:{_MEMBERSHIP}#)?(\w+)|{_MEMBERSHIP}/(\w+)#\w+")


@dataclass(frozen=True)
class Member:
    sub: str
    role: Role | None
    name: str
    email: str
    number: str


def part(claims: Claims, name: str) -> Claims:
    value = claims.get(name)
    return value if isinstance(value, dict) else {}


def words(claims: Claims, name: str) -> str:
    value = claims.get(name)
    return tidy(value) if isinstance(value, str) else ""


def identifier(claims: Claims, name: str, longest: int = LONGEST_ID) -> str:
    """Exactly as sent, or "": a shortened id could be somebody else's."""
    value = claims.get(name)
    text = str(value) if type(value) in (str, int) else ""
    return text if text.isprintable() and len(text) <= longest else ""


def address(claims: Claims, name: str) -> str:
    return identifier(claims, name, LONGEST_URL)


def strings(claims: Claims, name: str) -> list[str]:
    value = claims.get(name)
    listed = value if isinstance(value, list) else []
    return [each for each in listed if isinstance(each, str) and each.isprintable()]


def language_of(claims: Claims) -> str | None:
    presentation = part(claims, LTI + "launch_presentation")
    locale = words(presentation, "locale") or words(claims, "locale")
    language = re.split("[-_]", locale.lower())[0]
    return language if language in LANGUAGES else None


def launching_member(claims: Claims) -> Member:
    number = words(part(claims, LTI + "lis"), "person_sourcedid")
    return _member(claims, identifier(claims, "sub"), strings(claims, LTI + "roles"), number)


def listed_member(entry: Claims) -> Member:
    """An entry of a roster. One who is inactive or deleted has no role."""
    present = words(entry, "status").lower() in ("", "active")
    roles = strings(entry, "roles") if present else []
    return _member(entry, identifier(entry, "user_id"), roles, words(entry, "lis_person_sourcedid"))


def _member(claims: Claims, sub: str, roles: list[str], number: str) -> Member:
    held = {found[1] or found[2] for role in roles if (found := _ROLE.fullmatch(role))}
    role: Role | None = (
        "instructor" if "Instructor" in held else "learner" if "Learner" in held else None
    )
    name = words(claims, "name") or f"{words(claims, 'given_name')} {words(claims, 'family_name')}"
    email = plain(words(claims, "email"))
    return Member(sub, role, name.strip()[:150], email[:254], plain(number)[:100])
