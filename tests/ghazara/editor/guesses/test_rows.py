import pytest

from ghazara.editor.guesses.question import read_question

LEAD = "The maker of the pump has measured the following"
TABLE = "| Discharge in L/s | 0 | 100 | 200 |\n| head in metres of the pump | 40 | 36 | 25 |"


@pytest.mark.parametrize(
    "pasted",
    [
        TABLE,
        "\n".join(line[2:-2] for line in TABLE.split("\n")),
        "\n".join(line[2:-2].replace(" | ", "\t") for line in TABLE.split("\n")),
    ],
)
def test_a_table_keeps_its_rows_and_its_bare_numbers(pasted):
    statement = read_question(f"{LEAD}\n{pasted}\nwhere the speed is constant.").statement
    assert statement == f"{LEAD}\n{TABLE}\nwhere the speed is constant."


def test_a_cell_with_a_unit_is_named_by_its_heading():
    statement = read_question("\tالعرض\tالعمق\nأ\t3 م\t2 م\nب\t4 م\t1 م").statement
    assert statement == "| | العرض | العمق |\n| أ | {b1} | {y1} |\n| ب | {b2} | {y2} |"


@pytest.mark.parametrize("bullet", ["- ", "•\t", "* "])
def test_a_list_keeps_its_lines(bullet):
    last = "the pipe is new, and is laid on level ground"
    text = f"{LEAD}\n{bullet}L = 15 m\n{bullet}{last}\nFind the flow."
    assert read_question(text).statement == f"{LEAD}\n- {{L=}}\n- {last}\nFind the flow."


def test_a_tab_after_a_parts_letter_makes_no_table():
    text = "Find:\n(a)\tthe flow\n(b)\tthe loss"
    assert read_question(text).statement == text.replace("\t", " ")
