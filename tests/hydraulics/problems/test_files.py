import json

import pytest

from hydraulics import InputError
from hydraulics.problems import dump, from_dict, read_file, to_dict
from hydraulics.problems.files import MAX_BYTES, read_bytes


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
        ("format: 1", "format: 2", "later version"),
        ("slug:", "slog:", "slog: there is no such field"),
        ("slug: one-pipe\n", "", "slug: this field is required"),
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
    [(b"", "not a problem file"), (b"\xe3\xd3", "UTF-8"), (b"#" * (MAX_BYTES + 1), "at most")],
    ids=["empty", "windows-1256", "huge"],
)
def test_what_is_no_problem_file_is_refused(content, reason):
    with pytest.raises(InputError, match=reason):
        read_bytes(content)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.yaml"):
        read_file(tmp_path / "absent.yaml")
