"""`questions.txt` has a question on each line, with each quantity marked `<placeholder|text>`."""

import math
import random
import re
import textwrap
from pathlib import Path

import pytest

from ghazara.editor.guesses.question import has_quantities, read_question
from hydraulics.problems import TOPICS, Given, Problem, Step, faults
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.variants.draws import combinations
from hydraulics.text import NO_TEXT, Text
from hydraulics.units import unit

MARK = re.compile(r"<(\w+=?)\|([^>]*)>")
MARKED = Path(__file__).with_name("questions.txt").read_text(encoding="utf-8").splitlines()
PASTED = [MARK.sub(r"\2", line) for line in MARKED]
LINES = range(len(MARKED))
SERIES_TANKS = [n for n in LINES if re.search(r"<H=?\|(H = )?[9٩]\b|<H\|9m", MARKED[n])]


def choices(given):
    if given.values:
        return list(given.values)
    steps = round((given.high - given.low) / given.step)
    return [float(f"{given.low + n * given.step:.12g}") for n in range(steps + 1)]


def book(question):
    stated = (given for given in question.givens if not given.formula)
    return {given.name: unit(given.unit).to_si(given.book) for given in stated}


@pytest.mark.parametrize("line", LINES)
def test_each_quantity_gets_its_placeholder(line):
    assert has_quantities(PASTED[line])
    assert read_question(PASTED[line]).statement == MARK.sub(r"{\1}", MARKED[line])


@pytest.mark.parametrize("line", LINES)
def test_a_pasted_question_makes_a_sound_draft(line):
    question = read_question(PASTED[line])
    problem = Problem(
        "pasted",
        Text(question.title or "The author’s own", ""),
        Text(question.statement, ""),
        question.topic or "series",
        givens=question.givens,
        steps=(Step("answer", Text("Answer", ""), "1", role="asked"),),
        conditions=question.conditions,
    )
    assert faults(problem) == []
    assert not re.search(r"\d", question.title)
    assert combinations(problem) >= 300
    assert all(given.label.en and given.label.ar for given in question.givens)
    assert all(given.book in choices(given) for given in question.givens if not given.formula)
    assert all(parse(condition).evaluate(book(question)) for condition in question.conditions)


@pytest.mark.parametrize("line", SERIES_TANKS)
def test_the_lecture_has_its_numbers_in_every_wording(line):
    question = read_question(PASTED[line])
    lecture = {"H": 9, "L1": 15, "D1": 0.2, "L2": 45, "D2": 0.25}
    frictions = {name: 0.04 for name in book(question) if name.startswith("lam")}
    assert frictions
    assert book(question) == pytest.approx(lecture | frictions)
    assert (question.conditions, question.topic) == (("D1 < D2",), "series")
    assert question.language == ("en" if MARKED[line][0].isascii() else "ar")


@pytest.mark.parametrize("width", [50, 72])
def test_lines_that_a_page_wrapped_are_joined(width):
    for pasted in PASTED:
        wrapped = textwrap.fill(pasted, width, break_on_hyphens=False)
        again = read_question(wrapped).statement
        assert again.split() == read_question(pasted).statement.split()
        assert not re.search(r"[^.?؟:]\n", again)


def test_paragraphs_parts_and_lists_of_data_keep_their_lines():
    text = "A pipe joins two tanks.\nL = 15 m\nD = 200 mm\n\nFind:\n(a) the flow\n(b) the loss"
    assert read_question(text).statement == (
        "A pipe joins two tanks.\n{L=}\n{D=}\n\nFind:\n(a) the flow\n(b) the loss"
    )


def test_a_second_reading_changes_nothing_even_of_jumbled_text():
    odd = [
        "{",
        "}",
        "$",
        "\\",
        "\n",
        "\n\n",
        "{H=}",
        "$V^2$",
        "(Ans. 3 m)",
        "Example 2",
        "0 m",
        "ـ",
    ]
    odd += ["1e99", "1e-99 m", "\u200f", "²", "1/2 in", "%", "(", "]", "=", "K0 = 3 m", "ﻣﺘﺮ"]
    words, chance = " ".join(PASTED).split(), random.Random(0)
    jumbled = []
    for _ in range(400):
        start = chance.randrange(len(words))
        chosen = words[start : start + 12] + chance.sample(odd, 3)
        for _ in range(3):
            chosen.insert(chance.randrange(len(chosen)), chosen.pop())
        jumbled.append(" ".join(chosen))
    for text in PASTED + jumbled:
        first = read_question(text)
        second = read_question(first.statement, first.givens)
        assert has_quantities(text) == bool(first.givens)
        assert not has_quantities(first.statement)
        assert (second.statement, second.givens, second.conditions) == (first.statement, (), ())


@pytest.mark.parametrize(
    ("text", "number", "symbol"),
    [
        ("1,500 m", 1500, "m"),
        ("1\u202f500\u00a0m", 1500, "m"),
        ("١٬٥٠٠ م", 1500, "m"),
        ("1,5 km", 1.5, "km"),
        ("۲٫۵ متر", 2.5, "m"),
        ("pipe 1 500 m long", 500, "m"),
        ("a pipe 1 500 m long", 1500, "m"),
        ("1.2×10⁻⁶ m²/s", 1.2e-6, "m²/s"),
        ("1.14 x 10-6 m2 s-1", 1.14e-6, "m²/s"),
        ("1.0E-3 Pa.s", 1e-3, "Pa·s"),
        ("0.8 kg/(m·s)", 0.8, "kg/(m·s)"),
        ("level −3.5 m", -3.5, "m"),
        ("a 1½-in pipe", 1.5, "in"),
        ('a 3/4" pipe', 0.75, "in"),
        ("5 m in diameter", 5, "m"),
        ("250 mm Hg", 250, "mmHg"),
        ("20 lb/in2", 20, "psi"),
        ("2 MPa", 2, "MPa"),
        ("4.5 million litres per day", 4.5, "ML/d"),
        ("20 ألف متر مكعب في اليوم", 20000, "m³/d"),
        ("three metres", 3, "m"),
        ("بثلاثة أمتار", 3, "m"),
        ("\u202b\u200e200\u200f مـــم\u202c", 200, "mm"),
        ("ﻃﻮﻟﻪ ١٥ ﻣﺘﺮﺍﹰ", 15, "m"),
        ("قطره (200) ملم", 200, "mm"),
        ("𝐷 = 30 𝑐𝑚", 30, "cm"),
        ("22°30′", 22.5, "°"),
        ("30º to the wall", 30, "°"),
        ("0.5 rad", 0.5, "rad"),
        ("at −5 ℃", -5, "°C"),
        ("a temperature of 293 K", 293, "K"),
        ("درجة الحرارة 20 م°", 20, "°C"),
        ("حرارته 20 درجة", 20, "°C"),
        ("١٤٥٠ د/د", 1450, "rpm"),
        ("25 دورة في الثانية", 25, "rev/s"),
        ("12 كيلو نيوتن متر", 12, "kN·m"),
        ("12 كيلوجول", 12, "kJ"),
        ("300 ft-lb", 300, "lbf·ft"),
        ("72 dyn/cm", 72, "mN/m"),
        ("n = 0.013 s/m1/3", 0.013, "s/m^(1/3)"),
        ("ضغطه 12 متر ماء", 12, "mH₂O"),
        ("a head of 12 m of water", 12, "m"),
        ("a tank holds 3 m of water", 3, "m"),
    ],
)
def test_numbers_and_units_are_read_as_they_are_printed(text, number, symbol):
    (given,) = read_question(text).givens
    assert (given.book, given.unit) == (number, symbol)


@pytest.mark.parametrize(
    "text",
    [
        "Take g = 9.81 m/s² or 32.2 ft/s2, and g = 9.81.",
        "See Fig. 5.3 and Table 2 for pipe 1 and the 1st tank.",
        "The flow is 2 in the first case, and 1 in 4 students finds it at 1:30.",
        "The loss is 0.5 V²/2g and the point is at 0.5L.",
        "Take the loss coefficient as 0.5 at the entrance, and K = 1 at the exit.",
        "The friction factor is the same in all 3 pipes.",
        "The main has two 90° elbows, and sin 30° is a half.",
        "Its sides slope at 1 horizontal to 2 vertical.",
        "Give the head to the nearest 0.1 m.",
        "معامل الاحتكاك في الأنبوب 2 مجهول.",
        "The head is {H=}, or $2*L + 3$, and \\{x\\} costs \\$5.",
        "",
    ],
)
def test_what_is_no_given_stays_as_it_is(text):
    assert not has_quantities(text)
    assert read_question(text).statement == text


def test_stray_signs_are_escaped():
    assert read_question("It costs $5 or $7 {a 3 m pipe}").statement == (
        r"It costs \$5 or \$7 \{a {L} pipe\}"
    )


@pytest.mark.parametrize(
    "heading",
    [
        "Example 5.3 ",
        "Problem 12:\n",
        "Q3/ ",
        "7. ",
        "مسألة ٣: ",
        "مثال (2-4): ",
        "المسألة الأولى: ",
    ],
)
def test_a_heading_is_dropped(heading):
    assert read_question(f"{heading}Q1 = 5 L/s").statement == "{Q1=}"


@pytest.mark.parametrize(
    ("ending", "answers"),
    [
        (" (Ans. 0.158 m³/s)", ("0.158 m³/s",)),
        (" (Ans. 0.158 m³/s).", ("0.158 m³/s",)),
        (
            "\nAnswers: (a) Q1 = 158 L/s; (b) hf = 2.5 m, Re = 1.2×10⁵",
            ("158 L/s", "2.5 m", "1.2e5"),
        ),
        (" [3.2 m, 40 kW]", ("3.2 m", "40 kW")),
        (" الجواب: ٠٫١٥٨ م٣/ثا", ("0.158 m³/s",)),
        ("\n(الإجابة: 12 لتر/ث، 3 م)", ("12 L/s", "3 m")),
    ],
)
def test_the_books_answers_are_taken_out(ending, answers):
    question = read_question(f"The head is 9 m. Give your answer in SI.{ending}")
    assert question.statement == "The head is {H}. Give your answer in SI."
    assert question.answers == answers


def test_the_second_language_gets_the_same_placeholders():
    first = read_question("Two pipes, 10 m and 10 m long, of 200 mm bore, lose a head of 10 m.")
    second = read_question("الضاغط 10 م والقطر 20 سم والطولان 10 م و10 م.", first.givens)
    assert second.statement == "الضاغط {H} والقطر {D} والطولان {L1} و{L2}."
    assert second.givens == second.conditions == ()


def test_new_names_keep_clear_of_those_in_use():
    known = [Given("L1", NO_TEXT, "m", book=3), Given("", NO_TEXT, "furlong", book=5)]
    question = read_question("{V} at 2 m/s, 5 m long, Q = 4 L/s, K0 = 2 m", known, {"Q"})
    assert [given.name for given in question.givens] == ["V2", "L2", "Q2", "K0_1"]


def test_the_only_number_without_a_symbol_does_not_take_anothers():
    assert read_question("θ = 30°, and later 45°").statement == "{theta=}, and later {theta1}"


def test_a_quantity_that_is_mentioned_again_is_one_given():
    question = read_question("A 200 mm pipe feeds a 300 mm pipe. Find the loss in the 200 mm pipe.")
    assert question.statement == "A {D1} pipe feeds a {D2} pipe. Find the loss in the {D1} pipe."


def test_a_symbol_that_a_name_cannot_print_is_kept():
    givens = read_question("ΔH = 4 m, Σk = 6, λ₁ = 0.02").givens
    assert [(g.name, g.symbol) for g in givens] == [("dH", "ΔH"), ("sum_k", "Σk"), ("lam1", "")]


@pytest.mark.parametrize(
    ("text", "least", "most"),
    [
        ("efficiency 96%", 80, 99.99),
        ("Cd = 0.98", 0.9, 0.9999),
        ("levels 105 m and 100 m", 103, 107),
        ("a pressure of -30 kPa", -40, -20),
        ("specific gravity 0.97", 0.85, 0.9999),
        ("specific gravity 13.6", 13.6, 13.6),
        ("Re = 1800", 1000, 1999.9),
        ("density 998 kg/m3", 998, 998),
        ("viscosity 1.14e-6 m2/s", 1.14e-6, 1.14e-6),
        ("level 0 m", 0, 0),
        ("length 137.4 m", 95, 180),
        ("inclined at 80°", 65, 85),
        ("turned through 170°", 155, 175),
        ("1e99°", 7e98, 1.3e99),
        ("1e99 °C", 7e98, 1.3e99),
        ("turned through 90°", 90, 90),
        ("water at 5 °C", 5, 15),
        ("water at 20 °C, of viscosity 0.001 Pa s", 20, 20),
    ],
)
def test_a_range_suits_its_kind(text, least, most):
    given = read_question(text).givens[0]
    assert least <= min(choices(given)) <= max(choices(given)) <= most
    assert given.book in choices(given)
    assert (len(choices(given)) > 1) == (least < most)


@pytest.mark.parametrize(
    ("size", "sizes"),
    [
        ("300 mm", (200, 250, 300, 350, 400)),
        ("30 cm", (20, 25, 30, 35, 40)),
        ("0.3 m", (0.2, 0.25, 0.3, 0.35, 0.4)),
        ("12 in", (8, 10, 12, 14, 16)),
        ("225 mm", (150, 200, 225, 250, 300)),
    ],
)
def test_a_pipe_takes_commercial_sizes(size, sizes):
    assert read_question(f"a pipe of diameter {size}").givens[0].values == sizes


def test_an_angle_stays_round_though_it_is_the_only_given():
    assert choices(read_question("A gate leans at 20°.").givens[0]) == [10, 15, 20, 25, 30]


def test_a_part_stays_shorter_than_the_whole():
    question = read_question("A pipe is 40 m long. Its first 35 m are new.")
    assert question.conditions == ("L < Lt",)
    assert math.isclose(book(question)["Lt"], 40)


@pytest.mark.parametrize(
    ("text", "topic", "title"),
    [
        (
            "Two pipes run in parallel. Find the flow.",
            "parallel",
            "Discharge through pipes in parallel",
        ),
        ("Two pipes are laid side by side.", "parallel", "Pipes in parallel"),
        ("ترفع مضخة الماء 9 م. احسب الاستطاعة.", "pumps", "الاستطاعة في نظام ضخ"),
        ("أنبوب طوله 300 م وقطره 20 سم.", "friction", "الجريان في أنبوب"),
        ("أنبوب قطره 20 سم يمرر 30 ل/ثا. احسب السرعة.", "friction", "السرعة في أنبوب"),
        ("Oil flows in a 50 mm pipe. Find Re.", "friction", "Reynolds number in a pipe"),
        ("Find the cost of a 50 mm pipe.", "friction", "Flow in a pipe"),
        (
            "Two pipes, each 300 m long, of diameters 20 cm and 30 cm, join two tanks one after "
            "the other. With f = 0.005, find the discharge.",
            "series",
            "Discharge through pipes in series",
        ),
        ("The pressure in a main is 200 kPa.", "bernoulli", "Flow in a pipe"),
        (
            "A pipe widens suddenly. Find the loss.",
            "local-losses",
            "Head loss at a sudden enlargement",
        ),
        ("A 300 mm pipe, 2 km long, feeds a canal.", "friction", "Flow in a pipe"),
        (
            "A gate of diameter 2 m is parallel to a wall. Find the force.",
            "hydrostatics",
            "Force on a gate",
        ),
        ("A jet strikes a series of vanes.", "momentum", "The force of a jet"),
        ("A barge 18 m long floats.", "buoyancy", "A floating body"),
        ("A sewer is laid at 1 in 400.", "open-channels", "Flow in an open channel"),
        ("هدار مثلثي. احسب الغزارة.", "orifices-and-weirs", "الغزارة فوق هدار"),
        ("A valve on a main is shut in 2 s.", "water-hammer", "Water hammer"),
        ("A 1:20 model of a weir is tested.", "similitude", "A model and its prototype"),
        ("Find the capillary rise in a 2 mm tube.", "fluid-properties", "Surface tension"),
        ("Find the force on a pipe bend.", "momentum", "The force on a bend or a nozzle"),
        ("Oil lies between parallel plates 2 mm apart.", "", ""),
        ("جسم كتلته 5 كغ. احسب السرعة.", "", ""),
    ],
)
def test_the_topic_and_title_come_from_the_words(text, topic, title):
    question = read_question(text)
    assert (question.topic, question.title) == (topic, title)


def test_every_question_about_pipes_has_a_topic():
    about_pipes = [text for text in PASTED if re.search("pipe|[أا]نبوب|أنابيب|ماسورة", text)]
    assert all(read_question(text).topic for text in about_pipes)


def test_every_topic_of_the_course_is_guessed_and_no_other():
    assert {read_question(text).topic for text in PASTED} - {""} == set(TOPICS)


@pytest.mark.parametrize(
    ("text", "books", "doubts"),
    [
        ("طوله 1,500 م وقطره 0,250 م", [1500, 0.25], ["“1,500 م” was read as 1500 m."]),
        ("طوله ١،٥٠٠ م وقطره ٠،٢٥ م", [1500, 0.25], ["“١،٥٠٠ م” was read as 1500 m."]),
        ("طوله 1.500 م وقطره 0,25 م", [1500, 0.25], ["“1.500 م” was read as 1500 m."]),
        ("a pipe of diameter 1,200 m", [1.2], ["“1,200 m” was read as 1.2 m."]),
        ("a bore of 1,200 mm, f = 0,02", [1200, 0.02], ["“1,200 mm” was read as 1200 mm."]),
        ("a pipe 1,250 km long", [1.25], ["“1,250 km” was read as 1.25 km."]),
        ("specific gravity 1,025", [1.025], ["“1,025” was read as 1.025."]),
        (
            "pipe lengths 1,500 and 800 m, f = 0,02",
            [1500, 800, 0.02],
            ["“1,500” was read as 1500 m."],
        ),
        ("a gate 1,500 m long, 0,8 m wide", [1.5, 0.8], ["“1,500 m” was read as 1.5 m."]),
        ("a barge weighing 1,500 kN", [1500], ["“1,500 kN” was read as 1500 kN."]),
        ("Q = 3 L/s (Ans. 2,125 m/s)", [3], ["“2,125 m/s” was read as 2.125 m/s."]),
        ("a pipe 1500 m long, of diameter 1.200 m, at Re = 1,250,000", [1500, 1.2, 1250000], []),
    ],
)
def test_of_two_readings_the_believable_one_is_taken_and_told(text, books, doubts):
    question = read_question(text)
    assert [given.book for given in question.givens] == books
    assert [doubt.en for doubt in question.doubts] == doubts
    assert all(doubt.ar.startswith("قُرئ") for doubt in question.doubts)


def test_the_other_language_settles_a_number_with_two_readings():
    known = read_question("A gate is 1.5 m long.").givens
    assert read_question("بوابة طولها 1,500 م", known).statement == "بوابة طولها {L}"


@pytest.mark.parametrize(
    ("broken", "mended"),
    [
        ("pres-\nsure", "pressure"),
        ("pres- sure", "pressure"),
        ("pres\u2010\r\nsure", "pressure"),
        ("pres\xad\nsure", "pressure"),
        ("pres\ufffesure", "pressure"),
        ("low-\ner", "lower"),
        ("over-\nflow", "overflow"),
        ("sharp-\nedged", "sharp-edged"),
        ("cast-\niron", "cast-iron"),
        ("U-\ntube", "U-tube"),
        ("Darcy-\nWeisbach", "Darcy-Weisbach"),
        ("two- and three-way", "two- and three-way"),
    ],
)
def test_a_word_that_a_page_divided_is_whole_again(broken, mended):
    start = "This line is as long as the page is wide"
    assert read_question(f"{start} {broken}.").statement == f"{start} {mended}."


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("مضخة استطاعتها 9 كيلوواط ومردودها 70% وتصريفها 5 ل/ثا", "الاستطاعة، المردود، التصريف"),
        ("مضخة قدرتها 9 كيلوواط وكفاءتها 70% وغزارتها 5 ل/ثا", "القدرة، الكفاءة، الغزارة"),
        ("معامل التصريف 0.6 والغزارة 5 ل/ثا", "معامل التصريف، الغزارة"),
        ("ضياع الحمولة 3 م. احسب التدفق إذا كانت Q1 = 5 L/s", "ضياع الحمولة، التدفق 1"),
        ("يسحب 5 ل/ثا من التصرف", "التصرف المسحوب"),
        ("كتلته النوعية 900 كغ/م3 وكثافته النسبية 0.9", "الكتلة النوعية، الكثافة النسبية"),
        ("يتدفق الماء بمعدل 5 ل/ثا", "الغزارة"),
    ],
)
def test_a_label_is_in_the_authors_own_terms(text, labels):
    assert "، ".join(given.label.ar for given in read_question(text).givens) == labels
