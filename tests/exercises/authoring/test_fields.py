import pytest
from django.core.exceptions import ValidationError

from exercises.authoring.fields import NumberField


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        *[(typed, 12.5) for typed in ("12.5", "12,5", "١٢٫٥", "۱۲،۵", "\u200f12.5 ")],
        ("0,125", 0.125),
        ("−1e-6", -1e-6),
        ("0", 0),
    ],
)
def test_what_is_read_can_be_written_and_read_again(typed, value):
    assert NumberField().clean(typed) == value
    assert NumberField().clean(NumberField().prepare_value(value)) == value


@pytest.mark.parametrize(
    "typed", ["1,500", "١٬٥٠٠", "1,2,3", "1 5", "1_0", "nan", "1e999", "10²", "1\0", "1" * 401]
)
def test_doubtful_text_is_refused(typed):
    with pytest.raises(ValidationError):
        NumberField().clean(typed)
