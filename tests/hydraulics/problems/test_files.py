import json
from dataclasses import replace

import pytest

from hydraulics import InputError
from hydraulics.problems import dump, from_dict, read_file, to_dict
from hydraulics.problems.files import MAX_BYTES, examine, placed, read_bytes
from hydraulics.text import Text


def test_a_problem_survives_json_whatever_the_order_of_keys(pipe):
    assert from_dict(json.loads(json.dumps(to_dict(pipe), sort_keys=True))) == pipe


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_problem_survives_a_file_as_editors_save_it(pipe, tmp_path, encoding, newline):
    path = tmp_path / "مسألة.yaml"
    path.write_text(dump(pipe), encoding=encoding, newline=newline)
    assert read_file(path) == pipe


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("format: 1", "format: 3", "later version"),
        ("slug:", "slog:", "slog: there is no such field"),
        ("  formula: sqrt(H/K)\n", "", r"steps\[2\].formula: This field is required"),
        ("format: 1\n", "", "begins with format: 2"),
        ("title:\n  en:", "title:\n  fr:", "title: expected its text under en, ar or both"),
        ("slug: one-pipe", "slug: a\nslug: b", "repeated keys"),
        ("slug: one-pipe", "slug: &a b\ntopic: *a", "aliases"),
        ("slug: one-pipe", "slug: " + "[" * 200 + "]" * 200, "nesting"),
        ("slug: one-pipe", "slug: a: b", "Line 2 is not valid YAML"),
        ("slug: one-pipe", 'slug: "a\\0"', "slug: expected text"),
        ("low: 5", "low: 1,5", r"givens\[1\].low: expected a number"),
        ("low: 5", "low: nan", "expected a number"),
        ("role: asked", "role: wanted", "working / asked / drawn"),
        ("Q = H/K", "H/K", "step = formula"),
        ("sqrt(H/K)", "sqrt(H/Z)", r"steps\[2\].formula: “Z”"),
    ],
    ids=lambda text: text[:25],
)
def test_a_bad_file_says_where(pipe, old, new, reason):
    assert old in dump(pipe)
    with pytest.raises(InputError, match=reason):
        read_bytes(dump(pipe).replace(old, new).encode())


@pytest.mark.parametrize(
    ("content", "reason"),
    [(b"", "is empty"), (b"\xe3\xd3", "UTF-8"), (b"#" * (MAX_BYTES + 1), "at most")],
    ids=["empty", "windows-1256", "huge"],
)
def test_what_is_no_problem_file_is_refused(content, reason):
    with pytest.raises(InputError, match=reason):
        read_bytes(content)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.yaml"):
        read_file(tmp_path / "absent.yaml")


def told(text):
    return [placed(fault).en for fault in examine(text.encode()).faults]


def test_every_fault_of_a_file_is_told_once(pipe):
    text = dump(pipe).replace("low: 5", "low: five").replace("sqrt(H/K)", "sqrt(H/Z)")
    text = text.replace("unit: mm", "units: mm").replace("Q = H/K", "H/K")
    places = [each.partition(":")[0] for each in told(text)]
    assert {"givens[1].low", "mistakes[1].formulas", "steps[2].formula"} < set(places)
    assert len(places) == len(set(places))
    assert any(each.endswith("Did you mean “unit”?") for each in told(text))


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("title:\n  en:", "title:\n\ten:", "a tab on line 4."),
        ("title:\n  en:", "title:\n\xa0\xa0en:", "a no-break space on line 4."),
        ("slug: one", "slug:\xa0one", "a no-break space on line 2."),
        ("slug: one", "\u200fslug: one", "direction mark on line 2."),
    ],
)
def test_what_looks_like_a_space_is_named_beside_the_other_faults(pipe, old, new, named):
    assert old in dump(pipe)
    first, second = told(dump(pipe).replace(old, new).replace("sqrt(H/K)", "sqrt(H/Z)"))
    assert named in first and "“Z”" in second


def test_a_no_break_space_in_prose_is_no_fault(pipe):
    text = dump(pipe).replace("title:\n  en: ", "title:\n  en: A,\xa0b ")
    assert told(text) == []
    assert len(told(text.replace("low: 5", "low: five"))) == 1


@pytest.mark.parametrize("text", ["", " \n", "# a comment\n", "- a\n", "words", "a: 1\n---\nb: 2"])
def test_any_yaml_is_examined(text):
    assert len(told(text)) == 1


def test_one_language_is_enough_and_short_names_are_made():
    problem = read_bytes(
        """
        format: 1
        title: {ar: مساحة أنبوب}
        statement: {ar: "قطره {D}"}
        givens: [{name: D, label: {ar: القطر}, unit: mm, values: [200]}]
        steps: [{name: A, label: {ar: المساحة}, unit: m2, formula: pi*D^2/4, role: asked}]
        mistakes:
          - {feedback: {ar: نصف القطر}, formulas: [A = pi*D^2]}
          - {feedback: {ar: المحيط}, formulas: [A = pi*D]}
        """.encode()
    )
    assert (problem.slug, problem.title) == ("msaha-anbub", Text("", "مساحة أنبوب"))
    assert [mistake.name for mistake in problem.mistakes] == ["slip-in-A", "slip-in-A-2"]
    assert read_bytes(dump(problem).encode()) == problem


def test_a_file_has_the_earliest_format_that_holds_it(pipe):
    assert to_dict(pipe)["format"] == 1
    for later in (replace(pipe, listed=False), replace(pipe, title=Text("One pipe", ""))):
        assert to_dict(later)["format"] == 2
    assert read_bytes(dump(replace(pipe, listed=False)).encode()).listed is False


@pytest.mark.parametrize(("heading", "faults"), [("tables:", 1), ("tables: 3", 2)])
def test_a_section_that_is_no_list_hides_no_other_fault(pipe, heading, faults):
    assert len(told(f"{dump(pipe)}{heading}\n".replace("sqrt(H/K)", "sqrt(H/Z)"))) == faults
