import json

import pytest

from ghazara.cli import main
from hydraulics.problems import dump
from tests.problems import FLOW, changed, stating


@pytest.fixture
def audit(capsys, tmp_path):
    def audit(content, *options):
        file = tmp_path / "problem.yaml"
        file.write_text(content, encoding="utf-8")
        status = main(["audit", str(file), *options])
        out, err = capsys.readouterr()
        return status, [json.loads(line) for line in out.splitlines()], err

    return audit


def test_a_built_in_problem_is_sound(capsys):
    assert main(["audit", "series-tanks"]) == 0
    assert capsys.readouterr().out == '{"sound": true, "faults": [], "cautions": []}\n'


def test_a_caution_leaves_a_problem_sound(audit):
    status, [line], _ = audit(dump(changed(FLOW, "Q", relative_tolerance=500)))
    assert (status, line["sound"], line["faults"]) == (0, True, [])
    assert line["cautions"][0].startswith("steps[2].relative_tolerance: 500%")


def test_every_fault_has_its_place_in_the_language_asked_for(audit):
    content = dump(stating(changed(FLOW, "Q", absolute_tolerance=0), "{D}"))
    status, [line], _ = audit(content, "--language", "ar")
    assert (status, line["sound"]) == (1, False)
    unseen, tight = line["faults"]
    assert all(words in unseen for words in ("givens[2].name", "نص المسألة"))
    assert "steps[2].absolute_tolerance" in tight


@pytest.mark.parametrize(
    "content",
    ["", "- 1\n- 2", "words", "format: 99", "format: 1", "a: &x 1\nb: *x", "- 1\n" * 60_000],
    ids=lambda content: content[:12],
)
def test_any_yaml_gets_a_line(audit, content):
    status, [line], err = audit(content)
    assert (status, line["sound"], line["cautions"], err) == (1, False, [], "")
    assert line["faults"]


def test_what_is_not_yaml_cannot_be_audited(audit):
    status, lines, err = audit("title: [")
    assert (status, lines) == (2, [])
    assert "YAML" in err
    assert main(["audit", "no-such-problem"]) == 2
