import pytest
from django.core.exceptions import ValidationError

from exercises.authoring.fields import NumberField, NumberListField, ReplacementsField


@pytest.mark.parametrize(
    ("box", "typed", "value"),
    [
        *[(NumberField, typed, 12.5) for typed in ("12.5", "12,5", "١٢٫٥", "۱۲،۵", "\u200f12.5 ")],
        (NumberField, "0,125", 0.125),
        (NumberField, "−1e-6", -1e-6),
        (NumberField, "0", 0),
        *[(NumberListField, t, [100, 150]) for t in ("100 150", "100, 150", "١٠٠، ١٥٠", "100;150")],
        (ReplacementsField, "Q = H/K\r\n\r\nK=2", [["Q", "H/K"], ["K", "2"]]),
    ],
)
def test_what_is_read_can_be_written_and_read_again(box, typed, value):
    assert box().clean(typed) == value
    assert box().clean(box().prepare_value(value)) == value


@pytest.mark.parametrize(
    ("box", "typed"),
    [
        *[
            (NumberField, t)
            for t in ("1,500", "١٬٥٠٠", "1,2,3", "1 5", "1_0", "nan", "1e999", "10²")
        ],
        *[(NumberListField, t) for t in ("100,150", "10,20", "١٠،٢٠", "1 two", "1 " * 2000)],
        *[(ReplacementsField, t) for t in ("H/K", "Q =", "= 2", "Q = \0")],
    ],
)
def test_doubtful_text_is_refused(box, typed):
    with pytest.raises(ValidationError):
        box().clean(typed)
