"""What marking finds. It never holds a reference answer, so all of it may be shown."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, Literal

from hydraulics.problems.kinds import Stated
from hydraulics.problems.solutions.prose import has_markup
from hydraulics.problems.solutions.words import Source, filled
from hydraulics.text import Text

Verdict = Literal["correct", "carried", "wrong", "unreadable", "blank"]


def is_plain(sentence: Text) -> bool:
    """Whether it is in both languages, with nothing to fill in."""
    return all(words.strip() and not has_markup(words) for words in (sentence.en, sentence.ar))


def message_of(sentences: Iterable[Text], source: Source) -> Text:
    return reduce(Text.then, (filled(sentence, source) for sentence in sentences))


@dataclass(frozen=True, slots=True)
class Part:
    verdict: Verdict
    message: Text  # plain text, with the student's own givens in it
    value: Stated | None = None  # as it was read; a number is in SI
    mistake: str | None = None
    choices: tuple[str, ...] = ()  # the readings of an answer that can mean two things
    # The message's sentences as they were written, if a page needs more than its plain text.
    written: tuple[Text, ...] = ()
    # Of an asked step, where the problem has marks, parts or a choice.
    earned: float | None = None
    marks: float | None = None

    @property
    def worth(self) -> dict[str, float | None]:
        return {} if self.marks is None else {"earned": self.earned, "marks": self.marks}

    @property
    def is_judged(self) -> bool:
        """Whether it says anything of how right the answer is."""
        return self.verdict not in ("unreadable", "blank")


@dataclass(frozen=True, slots=True)
class Marking:
    score: float
    parts: dict[str, Part]  # every asked step and every answered one, in the solution's order
    first_wrong: str | None = None

    def parts_json(self, language: str) -> dict[str, dict[str, Any]]:
        """The parts as the API and the command line give them."""
        return {
            name: {
                "verdict": part.verdict,
                "value": part.value,
                "mistake": part.mistake,
                "message": part.message[language],
                **({"choices": list(part.choices)} if part.choices else {}),
                **part.worth,
            }
            for name, part in self.parts.items()
        }

    def refilled(self, source: Source) -> "Marking":
        """With the placeholders filled in that an earlier release stored raw."""
        parts = {
            name: replace(part, message=message_of(part.written, source))
            for name, part in self.parts.items()
            if part.written == (part.message,)
        }
        return replace(self, parts=self.parts | parts)

    def to_dict(self) -> dict[str, Any]:
        """The stored form. Parts are a list because a JSON column forgets the order of keys."""
        parts = [
            {
                "name": name,
                "verdict": part.verdict,
                "message": [part.message.en, part.message.ar],
                "value": part.value,
                "mistake": part.mistake,
                "choices": list(part.choices),
                **({"written": [[s.en, s.ar] for s in part.written]} if part.written else {}),
                **part.worth,
            }
            for name, part in self.parts.items()
        ]
        return {"score": self.score, "first_wrong": self.first_wrong, "parts": parts}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Marking":
        parts = {
            part["name"]: Part(
                part["verdict"],
                Text(*part["message"]),
                part["value"],
                part["mistake"],
                tuple(part["choices"]),
                _written(part),
                part.get("earned"),
                part.get("marks"),
            )
            for part in stored["parts"]
        }
        return cls(stored["score"], parts, stored["first_wrong"])


def _written(part: Mapping[str, Any]) -> tuple[Text, ...]:
    if "written" in part:
        return tuple(Text(*sentence) for sentence in part["written"])
    # Earlier releases stored an author's feedback raw. Other messages may quote the student.
    if part["mistake"] and not is_plain(message := Text(*part["message"])):
        return (message,)
    return ()
