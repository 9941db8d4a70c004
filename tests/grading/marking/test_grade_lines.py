import pytest

from grading.marking import mark

RIGHT = {
    "tel_entrance": "7.49",
    "tel_before": "0.76",
    "tel_after": "0.19",
    "tel_outlet": "0.06",
    "hgl_entrance": "6.48",
    "hgl_before": "-0.25",
    "hgl_after": "0.13",
    "hgl_outlet": "0",
}


@pytest.mark.parametrize(
    ("point", "height", "mistake", "says"),
    [
        ("tel_after", "1.5", "energy-line-rises", "cannot rise"),
        ("tel_entrance", "8.6", "energy-line-rises", "cannot rise"),
        ("tel_before", "-0.4", "energy-line-rises", "cannot rise"),
        ("hgl_after", "-0.8", "no-rise-at-enlargement", "rises at an enlargement"),
        ("hgl_entrance", "7.49", "wrong-gap", "V²/2g"),
        ("hgl_entrance", "5", "wrong-gap", "V²/2g"),
    ],
)
def test_one_wrong_point_is_told_which_rule_it_breaks(lecture, point, height, mistake, says):
    parts = mark(lecture("free-discharge"), RIGHT | {point: height}).parts
    assert (parts[point].verdict, parts[point].mistake) == ("wrong", mistake)
    assert says in parts[point].message.en
    assert {parts[name].verdict for name in RIGHT if name != point} == {"correct"}


def test_a_level_line_is_told_of_friction(lecture):
    parts = mark(lecture("free-discharge"), {"tel_entrance": "7.49", "tel_before": "7.49"}).parts
    assert parts["tel_before"].mistake == "no-friction-slope"


def test_swapped_lines_are_named(lecture):
    other = {"tel": "hgl", "hgl": "tel"}
    swapped = {other[name[:3]] + name[3:]: height for name, height in RIGHT.items()}
    parts = mark(lecture("free-discharge"), swapped).parts
    assert parts["tel_entrance"].mistake == parts["hgl_entrance"].mistake == "lines-swapped"


def test_lines_that_follow_from_a_wrong_loss_are_carried(lecture):
    answers = {"hi": "1", "tel_entrance": "7", "tel_before": "0.26", "hgl_entrance": "5.99"}
    parts = mark(lecture("free-discharge"), answers).parts
    assert [parts[name].verdict for name in answers] == ["wrong", "carried", "carried", "carried"]


def test_one_point_that_matches_a_mistake_by_chance_does_not_name_it(lecture):
    answers = {"tel_entrance": "4", "tel_before": "3", "hgl_entrance": "7.5"}
    assert mark(lecture("free-discharge"), answers).parts["hgl_entrance"].mistake == "wrong-gap"
