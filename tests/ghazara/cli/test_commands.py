import json
import math
import os
import subprocess
import sys
from pathlib import Path

import pytest

from exercises.library import load
from ghazara.cli import main
from ghazara.cli.json_lines import MAX_LINE
from hydraulics.problems import dump

ROOT = Path(__file__).parents[3]
GIVEN = {"H": 9, "L1": 15, "D1": 0.2, "lam1": 0.04, "L2": 45, "D2": 0.25, "lam2": 0.04}


def line(**changes):
    good = {"problem": "series-tanks", "given": GIVEN, "answers": {"Q": "١٥٨ لتر/ثانية"}}
    return json.dumps(good | changes, ensure_ascii=False)


def start(*arguments):
    return subprocess.Popen(
        [sys.executable, "-m", "ghazara", *arguments],
        cwd=ROOT,
        env=os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )


@pytest.fixture
def run(capsys, tmp_path):
    def run(*arguments, content=None):
        if content is not None:
            file = tmp_path / "lines.jsonl"
            file.write_bytes(content if isinstance(content, bytes) else content.encode())
            arguments += (str(file),)
        status = main(list(arguments))
        out, err = capsys.readouterr()
        return status, [json.loads(reply) for reply in out.splitlines()], err

    return run


def test_problems_are_listed(run):
    _, problems, _ = run("problems")
    assert {p["problem"]: p["asks"] for p in problems}["series-tanks"] == ["Q"]


def test_variants_repeat_for_a_seed_and_their_references_earn_full_marks(run, tmp_path):
    file = tmp_path / "mine.yaml"
    file.write_text(dump(load("series-tanks")), encoding="utf-8")
    _, variants, _ = run("variants", str(file), "--count", "5", "--seed", "-3")
    assert variants == run("variants", str(file), "--count", "5", "--seed", "-3")[1]
    content = "\n".join(json.dumps(v | {"answers": v["reference"]}) for v in variants)
    assert [reply["score"] for reply in run("mark", content=content)[1]] == [1] * 5


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_files_are_read_as_editors_save_them(run, encoding, end):
    status, replies, _ = run("mark", content=end.join(["", line(), " ", line()]).encode(encoding))
    assert (status, [reply["score"] for reply in replies]) == (0, [1, 1])


BAD = {
    "not JSON": "{",
    "not an object": "[]",
    "bad bytes": b'{"problem": "\xe1"}',
    "NaN": line(given=GIVEN | {"H": math.nan}),
    "too large a number": line(given=GIVEN | {"H": 10**400}),
    "deep": "[" * 10**5,
    "huge": "x" * (2 * MAX_LINE + 5),
    "no fields": "{}",
    "mistyped problem": line(problem=3),
    "unknown problem": line(problem="a\0b"),
    "not a problem file": line(problem=__file__),
    "mistyped given": line(given=GIVEN | {"H": True}),
    "missing given": line(given={"H": 9}),
    "impossible given": line(given=GIVEN | {"D1": 0}),
    "mistyped answer": line(answers={"Q": [1]}),
    "unknown language": line(language=["ar"]),
}


@pytest.mark.parametrize("bad", BAD.values(), ids=BAD)
def test_a_bad_line_spoils_no_other(run, bad):
    bad = bad if isinstance(bad, bytes) else bad.encode()
    status, (first, second), err = run("mark", content=bad + b"\n" + line().encode())
    assert (status, first["line"], second["score"], err) == (1, 1, 1, "")
    assert "could not be worked out" not in first["error"]


def test_a_line_may_choose_its_own_language(run):
    _, (arabic, english), _ = run("mark", "--language", "ar", content='{}\n{"language": "en"}')
    assert "مفقود" in arabic["error"]
    assert english["error"] == "problem is missing."


def test_null_is_blank(run):
    _, [reply], _ = run("mark", content=line(answers={"Q": None}))
    assert reply["parts"]["Q"]["verdict"] == "blank"


def test_the_carry_share_comes_from_the_environment(run, monkeypatch):
    carried = line(answers={"Ke": "900", "Q": "0.1"})
    scores = []
    for share in ("0", "1"):
        monkeypatch.setenv("GHAZARA_CARRY_SHARE", share)
        scores.append(run("mark", content=carried)[1][0]["score"])
    assert scores[0] < scores[1]
    monkeypatch.setenv("GHAZARA_CARRY_SHARE", "nan")
    assert "GHAZARA_CARRY_SHARE" in run("mark", content=carried)[2]


def test_a_system_is_solved_after_a_bad_one(run):
    pipe = {"from": "A", "to": "B", "length": 100, "diameter": 0.2, "darcy": 0.02}
    system = {"nodes": {"A": {"level": 5}, "B": {"level": 0}}, "pipes": {"1": pipe}}
    status, (bad, good), _ = run("solve", content=f'{{"nodes": 1}}\n{json.dumps(system)}')
    assert (status, "error" in bad) == (1, True)
    assert good["flow"]["1"] == pytest.approx(math.pi * 0.01 * math.sqrt(9.81))


@pytest.mark.parametrize(
    "command",
    ["mark", "mark absent.jsonl", "solve .", "variants absent", "variants series-tanks --seed x"]
    + [f"variants series-tanks --count {count}" for count in ("0", "-1", "x", "1" + "0" * 12)],
)
def test_a_bad_command_gets_one_line(run, command):
    status, replies, err = run(*command.split())
    assert (status, replies, len(err.splitlines())) == (2, [], 1)


def test_each_reply_arrives_before_the_next_line_is_sent_in_any_locale():
    with start("mark", "--language", "ar", "-") as process:
        for text, wanted in [(line(), '"score": 1'), ("{}", "مفقود")]:
            process.stdin.write(f"{text}\n".encode())
            process.stdin.flush()
            assert wanted in process.stdout.readline().decode()


def test_a_closed_pipe_is_quiet():
    with start("variants", "series-tanks", "--count", "2000") as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_roster_is_read_from_standard_input():
    content = "الاسم;الرقم الجامعي\r\nعمر الحداد;0041207\r\nالمجموع;1".encode("cp1256")
    out, err = (process := start("roster", "-")).communicate(content)
    student = {"name": "عمر الحداد", "number": "0041207", "email": None, "username": None}
    assert (process.returncode, json.loads(out)) == (0, student)
    assert "Row 3" in err.decode()


def test_a_refused_roster_prints_no_students(run):
    content = "Name,ID\nSami Nour,41207\nLéa Noël,2.02E+09"
    status, students, err = run("roster", "--language", "ar", content=content)
    assert (status, students) == (2, [])
    assert "فضاعت خاناته" in err
