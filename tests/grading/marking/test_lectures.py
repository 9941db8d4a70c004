import pytest

from grading.marking import mark

# Each step's value as the lecture prints it, and its exact value.
PRINTED = {
    "series-tanks": {
        "k_enlargement": ("0.13", 0.1296),
        "Ke": ("360.77", 360.889),
        "Q": ("0.158", 0.157919),
    },
    "branching-pipes": {
        "K1": ("127.46", 127.511),
        "K2": ("4079", 4080.34),
        "K3": ("4079", 4080.34),
        "K4": ("1019.75", 1020.08),
        "Ke": ("1147.24", 1147.6),
        "Q1": ("0.072", 0.0723072),
        "hf1": ("0.661", 0.666667),
        "hf2": ("5.339", 5.33333),
        "Q2": ("0.036", 0.0361536),
        "Q3": ("0.036", 0.0361536),
    },
    "parallel-sizing": {
        "K": ("747.82", 748.062),
        "Q": ("0.1416", 0.141604),
        "Qnew": ("0.184", 0.184086),
        "Ke": ("442.57", 442.64),
        "K1": ("407.9", 408.034),
        "K4": ("34.67", 34.6064),
        "K2": ("339.92", 340.028),
        "K3": ("74.84", 74.6261),
        "D3": ("0.406", 0.406299),
    },
    "free-discharge": {
        "V2": ("1.11", 1.11317),
        "Q": ("0.078", 0.0786857),
        "hi": ("0.5", 0.505263),
        "hf1": ("6.7", 6.73684),
        "he": ("0.56", 0.568421),
        "hf2": ("0.126", 0.126316),
    },
}


@pytest.mark.parametrize("slug", PRINTED)
def test_what_the_lecture_prints_is_correct(lecture, slug):
    variant = lecture(slug)
    parts = mark(variant, {name: printed for name, (printed, _) in PRINTED[slug].items()}).parts
    for name, (_, exact) in PRINTED[slug].items():
        assert variant.reference[name] == pytest.approx(exact, rel=1e-5)
        assert parts[name].verdict == "correct"


def test_the_lectures_two_lines_are_correct(lecture):
    variant = lecture("free-discharge")
    points = [step.name for step in variant.problem.steps if step.role == "drawn"]
    drawn = ["7.5", "0.8", "0.24", "0.114", "6.5", "-0.2", "0.126", "0"]
    exact = [7.49474, 0.757895, 0.189474, 0.0631579, 6.48421, -0.252632, 0.126316, 0]
    parts = mark(variant, dict(zip(points, drawn, strict=True))).parts
    assert [variant.reference[name] for name in points] == pytest.approx(exact, rel=1e-5, abs=0)
    assert {parts[name].verdict for name in points} == {"correct"}
