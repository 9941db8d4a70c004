"""Words in both languages, for the code that runs without Django's catalogue."""

from dataclasses import dataclass

LANGUAGES = ("en", "ar")
_ISOLATES = {"en": "\u2066", "ar": "\u2067"}  # left to right, and right to left


@dataclass(frozen=True, slots=True)
class Text:
    """One message in English and Arabic. An author's may lack one, and then the other serves."""

    en: str
    ar: str

    def __getitem__(self, language: str) -> str:
        return self.ar if self.language_for(language) == "ar" else self.en

    def __bool__(self) -> bool:
        return bool(self.en or self.ar)

    def language_for(self, language: str) -> str:
        """The language in which a reader of `language` gets it."""
        if language.startswith("ar"):
            return "ar" if self.ar.strip() or not self.en.strip() else "en"
        return "en" if self.en.strip() or not self.ar.strip() else "ar"

    def isolated(self, language: str) -> str:
        """To stand in a sentence in `language`, where the other keeps its own direction."""
        written = self.language_for(language)
        if language.startswith(written):
            return self[written]
        return f"{_ISOLATES[written]}{self[written]}\u2069"

    def format(self, **values: object) -> "Text":
        """Fill the `{fields}`. A value that is itself a Text follows the language."""
        en = {k: v.isolated("en") if isinstance(v, Text) else v for k, v in values.items()}
        ar = {k: v.isolated("ar") if isinstance(v, Text) else isolate(v) for k, v in values.items()}
        return Text(self.en.format(**en), self.ar.format(**ar))

    def then(self, other: "Text") -> "Text":
        """This sentence followed by another. A language that both lack is still lacking."""
        en = f"{self.isolated('en')} {other.isolated('en')}" if self.en or other.en else ""
        ar = f"{self.isolated('ar')} {other.isolated('ar')}" if self.ar or other.ar else ""
        return Text(en.strip(), ar.strip())


NO_TEXT = Text("", "")


def isolate(value: object) -> str:
    """Keep a number, name or formula in its own reading order inside an Arabic sentence."""
    return f"\u2068{value}\u2069"


class InputError(ValueError):
    """Bad input, with a reason that can be shown in either language."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text
