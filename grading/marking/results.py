"""What marking finds. It never holds a reference answer, so all of it may be shown."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from hydraulics.problems.kinds import Stated
from hydraulics.text import Text

Verdict = Literal["correct", "carried", "wrong", "unreadable", "blank"]


@dataclass(frozen=True, slots=True)
class Part:
    verdict: Verdict
    message: Text
    value: Stated | None = None  # as it was read; a number is in SI
    mistake: str | None = None
    choices: tuple[str, ...] = ()  # the readings of an answer that can mean two things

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
            }
            for name, part in self.parts.items()
        }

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
            )
            for part in stored["parts"]
        }
        return cls(stored["score"], parts, stored["first_wrong"])
