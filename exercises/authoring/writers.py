"""Which pages have written in a draft, and in what order."""

from exercises.authoring.documents import Document

_REMEMBERED = 10


def writes(document: Document) -> int:
    return max(_writers(document).values(), default=0)


def note_write(document: Document, page: str) -> bool:
    """Returns whether this is the page's first, as far as is remembered."""
    is_first = page not in _writers(document)
    latest = _writers(document) | {page: writes(document) + 1}
    document["memory"]["writers"] = dict(sorted(latest.items(), key=lambda w: w[1])[-_REMEMBERED:])
    return is_first


def is_alone_since(document: Document, page: str, count: int) -> bool:
    """Whether no other page has written since there were so many `writes`."""
    return all(last <= count for other, last in _writers(document).items() if other != page)


def _writers(document: Document) -> dict[str, int]:
    return dict(document["memory"].get("writers", {}))
