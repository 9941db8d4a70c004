import html
import os
import subprocess
import sys
from dataclasses import replace

import pytest
from django.urls import reverse

from exercises import library as files
from exercises.models import Template
from exercises.moodle import MAX_QUESTIONS, moodle_xml
from grading.marking import mark
from hydraulics.problems import Variant, draw, dump
from hydraulics.problems.notation import round_figures
from hydraulics.problems.pipework.points import SHAPE_FEEDBACK
from hydraulics.text import InputError, Text
from hydraulics.units import unit

SLIPS = (1000, 100, 1e4, 1e5, 1e6, 3600, 60_000, 3.6, -1)
UNIT_WORDS = {"en": ("another unit", "percentage"), "ar": ("بوحدة أخرى", "النسبة المئوية")}
AWKWARD = (
    r'/a/b// ]]> <script>x</script> &amp; &#125; "q" ~=1 # } \} {1:SA:=x} {#1} @@PLUGINFILE@@/x'
    "\\"
)


def typings(variant, step):
    """Numbers in and around the right band, and on each mistake and slip that is outside it."""
    right, band = variant.reference[step.name], variant.band[step.name]
    wrong = [values[step.name] for _, values, _ in variant.mistaken()]
    wrong += [right * ratio**power for ratio in SLIPS for power in (1, -1)]
    wrong = [value for value in wrong if band * 1.05 < abs(value - right) < 1e30]
    factor = unit(step.unit).factor
    for value in (right, *wrong):
        for figures in (2, 3, 6):
            yield f"{round_figures(value / factor, figures):e}", True
    for share in (-1.02, -0.999, 0.999, 1.02):
        yield f"{(right + share * band) / factor:.9e}", False


def twins(variant, step, name):
    """The mistakes that give this one's value. Only float noise tells them apart."""
    value = {mistake.name: values[step.name] for mistake, values, _ in variant.mistaken()}
    return [other for other in value if value[other] == pytest.approx(value[name], rel=1e-9)]


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.parametrize("slug", files.slugs())
@pytest.mark.slow
def test_moodle_marks_as_we_do(imported, slug, language):
    problem, seed = files.load(slug), len(slug) + (language == "ar")
    path, questions = imported(moodle_xml(problem, 2, language, seed))
    assert path == ["$course$", "top", f"{problem.title[language]} ({slug}, {language})"]
    assert len({question.name for question in questions}) == 2
    feedback = {m.name: " ".join(m.feedback[language].split()) for m in problem.mistakes}
    for question, given in zip(questions, draw(problem, 2, seed), strict=True):
        variant = Variant(problem, given)
        for passage in (question.text, question.solution):
            assert passage.startswith(f'<div lang="{language}" dir="')
            assert ('dir="rtl"' in passage) == (language == "ar")
            assert "<svg" not in passage
        assert question.solution.count("<li>") == len(problem.steps)
        assert ("<img" in question.text) == bool(problem.nodes)
        assert all(svg.tag == "{http://www.w3.org/2000/svg}svg" for svg in question.pictures)
        for step, gap in zip(problem.asked, question.gaps, strict=True):
            for typed, on_target in typings(variant, step):
                ours = mark(variant, {step.name: typed}).parts[step.name]
                right, words = gap.mark(typed)
                assert right == (ours.verdict == "correct"), (step.name, typed)
                if not on_target or ours.mistake in SHAPE_FEEDBACK.keys() - feedback.keys():
                    continue
                if ours.mistake in feedback:
                    alike = twins(variant, step, ours.mistake)
                    assert words in [feedback[name] for name in alike], (step.name, typed)
                elif ours.mistake == "wrong-unit":
                    assert any(w in words for w in UNIT_WORDS[language]), (step.name, typed)
                elif ours.mistake == "wrong-sign":
                    assert words
                    assert ours.message[language].startswith(words)
                else:
                    assert words == "", (step.name, typed)


def with_last_step(**changes):
    problem = files.load("series-tanks")
    [asked] = problem.asked
    extra = replace(asked, name="extra", equals="", **changes)
    return replace(problem, steps=(*problem.steps, extra))


@pytest.mark.parametrize(
    ("changes", "right", "wrong"),
    [
        ({"formula": "-1.26", "signed": True}, ["-1.26", "-1.3"], ["1.26", "-1.2"]),
        ({"formula": "1.26e-9"}, ["0.00000000126", "0.0000000013"], ["0"]),
        ({"formula": "0.096"}, ["0.096", "0.10"], ["0.099"]),
        ({"formula": "0.094"}, ["0.094"], ["0.10"]),
        ({"formula": "1.26e20"}, ["1.26e20"], ["1.2e20"]),
        ({"formula": "1.26", "absolute_tolerance": 0.01}, ["1.25", "1.27"], ["1.3", "1.271"]),
        ({"formula": "1", "absolute_tolerance": 2}, ["0.1", "3"], ["0", "-0.5"]),
        ({"formula": "0", "signed": True, "absolute_tolerance": 0.1}, ["0", "-0.1"], ["0.2"]),
    ],
)
def test_signs_sizes_and_plain_tolerances(imported, changes, right, wrong):
    _, [question] = imported(moodle_xml(with_last_step(unit="m", **changes), 1, "en", 0))
    marks = [question.gaps[-1].mark(typed)[0] for typed in right + wrong]
    assert marks == [True] * len(right) + [False] * len(wrong)


def test_an_authors_text_stays_text(imported):
    problem, words = files.load("pump-operating-point"), Text(AWKWARD, AWKWARD)
    prose = AWKWARD.replace(r"\}", "").replace("{", r"\{").replace("}", r"\}") + " \x0b\x01."
    problem = replace(
        problem,
        title=words,
        statement=Text(prose, prose),
        steps=tuple(replace(step, label=words) for step in problem.steps),
        mistakes=tuple(replace(mistake, feedback=words) for mistake in problem.mistakes),
        curves=tuple(replace(curve, label=words) for curve in problem.curves),
    )
    path, [question] = imported(moodle_xml(problem, 1, "en", 0))
    assert len(path) == 3
    assert path[2].startswith("/a/b// ]]")
    assert "<" not in path[2] + question.name
    assert len(question.gaps) == len(problem.asked)
    assert AWKWARD in [answer[3] for gap in question.gaps for answer in gap.answers]
    for passage in (question.text, question.solution):
        assert AWKWARD in html.unescape(passage)
        assert not any(sign in passage for sign in ("<script", "{", "}", "\\"))


@pytest.mark.parametrize("count", [0, MAX_QUESTIONS + 1])
def test_the_count_is_limited(count):
    with pytest.raises(InputError, match="1 to 500"):
        moodle_xml(files.load("series-tanks"), count, "en", 0)


def export(*arguments):
    program = (
        "import sys; from ghazara.cli import main; status = main(); "
        "assert 'django' not in sys.modules; sys.exit(status)"
    )
    return subprocess.run(
        [sys.executable, "-c", program, "export", *arguments],
        env=os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"},
        capture_output=True,
        check=False,
    )


def test_the_command_prints_utf8_for_a_slug_or_a_file(tmp_path):
    problem, file = files.load("siphon"), tmp_path / "problem.yaml"
    file.write_text(dump(problem), encoding="utf-8")
    for name in ("siphon", str(file)):
        done = export(name, "--format", "moodle", "--count", "2", "--language", "ar", "--seed", "7")
        assert (done.returncode, done.stdout) == (0, moodle_xml(problem, 2, "ar", 7))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["siphon", "--count", "501"], b"1 to 500"),
        (["siphon", "--format", "gift"], b"moodle"),
        (["nothing"], b"neither"),
    ],
)
def test_the_command_refuses_in_one_line(arguments, said):
    done = export(*arguments)
    assert (done.returncode, done.stdout, done.stderr.count(b"\n")) == (2, b"", 1)
    assert said in done.stderr


@pytest.mark.usefixtures("instructor")
def test_the_admin_downloads_the_published_version(client, template):
    url = reverse("admin:exercises_template_moodle", args=[template.pk])
    assert url in client.get(reverse("admin:exercises_template_change", args=[template.pk])).text
    assert 'name="count"' in client.get(url).text
    Template.objects.update(title_ar="مسودة")
    asked = {"count": 2, "language": "ar", "seed": 7}
    reply = client.get(url, asked)
    assert reply.content == moodle_xml(files.load("series-tanks"), 2, "ar", 7)
    assert reply["Content-Disposition"] == 'attachment; filename="series-tanks-ar-moodle.xml"'
    for bad in ({"count": 501}, {"count": "x"}, {"language": "fr"}, {"seed": -1}):
        assert "errorlist" in client.get(url, asked | bad).text
    Template.objects.update(current=None)
    assert "Publish the problem before" in client.get(url, asked).text
