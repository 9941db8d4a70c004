import pytest

from exercises.authoring.typed_numbers import read_numbers
from hydraulics import InputError


@pytest.mark.parametrize("typed", ["100 150", "100, 150", "١٠٠، ١٥٠", "100;150", "100 ؛ 150,"])
def test_a_list_is_read(typed):
    assert read_numbers(typed) == [100, 150]


@pytest.mark.parametrize("typed", ["100,150", "10,20", "١٠،٢٠", "1 two"])
def test_a_doubtful_list_is_refused(typed):
    with pytest.raises(InputError):
        read_numbers(typed)
