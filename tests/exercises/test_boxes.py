import pytest
from django.core.exceptions import ValidationError

from exercises.authoring.fields import NumberBox, NumberListBox, ReplacementsBox


@pytest.mark.parametrize(
    ("box", "typed", "value"),
    [
        *[(NumberBox, typed, 12.5) for typed in ("12.5", "12,5", "١٢٫٥", "۱۲،۵", "\u200f12.5 ")],
        (NumberBox, "0,125", 0.125),
        (NumberBox, "−1e-6", -1e-6),
        (NumberBox, "0", 0),
        *[(NumberListBox, t, [100, 150]) for t in ("100 150", "100, 150", "١٠٠، ١٥٠", "100;150")],
        (ReplacementsBox, "Q = H/K\r\n\r\nK=2", [["Q", "H/K"], ["K", "2"]]),
    ],
)
def test_what_is_read_can_be_written_and_read_again(box, typed, value):
    assert box().clean(typed) == value
    assert box().clean(box().prepare_value(value)) == value


@pytest.mark.parametrize(
    ("box", "typed"),
    [
        *[(NumberBox, t) for t in ("1,500", "١٬٥٠٠", "1,2,3", "1 5", "1_0", "nan", "1e999", "10²")],
        *[(NumberListBox, t) for t in ("100,150", "10,20", "١٠،٢٠", "1 two", "1 " * 2000)],
        *[(ReplacementsBox, t) for t in ("H/K", "Q =", "= 2", "Q = \0")],
    ],
)
def test_doubtful_text_is_refused(box, typed):
    with pytest.raises(ValidationError):
        box().clean(typed)
