"""Words in both languages, for the code that runs without Django's catalogue."""

from dataclasses import dataclass

LANGUAGES = ("en", "ar")


@dataclass(frozen=True, slots=True)
class Text:
    """One message in English and Arabic. An author's may lack one, and then the other serves."""

    en: str
    ar: str

    def __getitem__(self, language: str) -> str:
        return (self.ar or self.en) if language.startswith("ar") else (self.en or self.ar)

    def __bool__(self) -> bool:
        return bool(self.en or self.ar)

    def format(self, **values: object) -> "Text":
        """Fill the `{fields}`. A value that is itself a Text follows the language."""
        return Text(
            self.en.format(**{k: v.en if isinstance(v, Text) else v for k, v in values.items()}),
            self.ar.format(
                **{k: v.ar if isinstance(v, Text) else isolate(v) for k, v in values.items()}
            ),
        )

    def then(self, other: "Text") -> "Text":
        """This sentence followed by another."""
        return Text(f"{self.en} {other.en}".strip(), f"{self.ar} {other.ar}".strip())


NO_TEXT = Text("", "")


def isolate(value: object) -> str:
    """Keep a number, name or formula in its own reading order inside an Arabic sentence."""
    return f"\u2068{value}\u2069"


class InputError(ValueError):
    """Bad input, with a reason that can be shown in either language."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text
