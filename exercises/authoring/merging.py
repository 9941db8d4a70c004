"""Putting together two changes that were made to one text, each without knowing of the other."""

import re
from difflib import SequenceMatcher
from itertools import pairwise

_TOKEN = re.compile(r"\d+[.,٫]\d+|\w+|\s+|.")
_MOST_PAIRS = 60_000  # of tokens to compare in a transaction; past it, a change is one block

_Change = tuple[int, int, tuple[str, ...]]  # these tokens of the old text give way to those


def merged(old: str, mine: str, theirs: str) -> str | None:
    """None if they change the same word or number, or add different things at the same place.

    >>> merged("a pipe", "a pipe leaks", "the pipe"), merged("2.5 m", "2.6 m", "3.5 m")
    ('the pipe leaks', None)
    """
    if mine == old or theirs in (old, mine):
        return theirs if mine == old else mine
    tokens = _TOKEN.findall(old)
    changes = sorted({*_changes(tokens, mine), *_changes(tokens, theirs)})
    if any(b[0] < a[1] or a[:2] == b[:2] for a, b in pairwise(changes)):
        return None
    for start, end, new in reversed(changes):
        tokens[start:end] = new
    return "".join(tokens)


def _changes(old: list[str], text: str) -> list[_Change]:
    new = _TOKEN.findall(text)
    head = _alike(old, new)
    tail = _alike(old[head:][::-1], new[head:][::-1])
    old, new = old[head : len(old) - tail], new[head : len(new) - tail]
    if len(old) * len(new) > _MOST_PAIRS:
        return [(head, head + len(old), tuple(new))]
    return [
        (head + start, head + end, tuple(new[first:last]))
        for kind, start, end, first, last in SequenceMatcher(None, old, new, False).get_opcodes()
        if kind != "equal"
    ]


def _alike(first: list[str], second: list[str]) -> int:
    """How many tokens they begin with in common."""
    pairs = enumerate(zip(first, second, strict=False))
    return next((n for n, (a, b) in pairs if a != b), min(len(first), len(second)))
