import pytest

from hydraulics.text import NO_TEXT, Text

BOTH, ARABIC, ENGLISH = Text("Pipe.", "أنبوب."), Text("", "خزان."), Text("Tank.", " ")


@pytest.mark.parametrize(
    ("text", "language", "written"),
    [
        (BOTH, "en", "en"),
        (BOTH, "ar-eg", "ar"),
        (ARABIC, "en", "ar"),
        (ENGLISH, "ar", "en"),
        (NO_TEXT, "en", "en"),
        (NO_TEXT, "ar", "ar"),
    ],
)
def test_a_reader_gets_their_own_language_or_else_the_one_that_exists(text, language, written):
    assert text.language_for(language) == written
    assert text[language] == getattr(text, written)


def test_a_value_in_the_other_language_keeps_its_own_direction():
    sentence = Text("See {it}", "انظر {it}")
    assert sentence.format(it=BOTH) == Text("See Pipe.", "انظر أنبوب.")
    assert sentence.format(it=ARABIC) == Text("See \u2067خزان.\u2069", "انظر خزان.")
    assert sentence.format(it=ENGLISH) == Text("See Tank.", "انظر \u2066Tank.\u2069")


def test_no_sentence_is_lost_in_joining():
    assert BOTH.then(ARABIC) == Text("Pipe. \u2067خزان.\u2069", "أنبوب. خزان.")
    assert ENGLISH.then(BOTH) == Text("Tank. Pipe.", "\u2066Tank.\u2069 أنبوب.")
    assert ARABIC.then(ARABIC) == Text("", "خزان. خزان.")
    assert BOTH.then(NO_TEXT) == BOTH
