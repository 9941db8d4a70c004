"""Published worked examples, each credited on its line of textbooks.jsonl.

Most figures come from the outputs of the FOSSEE textbook companions, not from the books' pages.
"""

import json
from pathlib import Path

import pytest

from hydraulics import System, solve

LINES = Path(__file__).with_name("textbooks.jsonl").read_text(encoding="utf-8").splitlines()
EXAMPLES = [json.loads(line) for line in LINES]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["case"])
def test_the_printed_answer_holds(example):
    solution = solve(System.from_dict(example))
    for quantity, printed in example["expect"].items():
        found = {name: getattr(solution, quantity)[name] for name in printed}
        assert found == pytest.approx(printed, rel=example["within"])
