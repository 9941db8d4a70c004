import re
from pathlib import Path

import pytest

from hydraulics.problems import audit
from hydraulics.problems.files import read_bytes

DOCS = Path(__file__).parents[3] / "docs"


@pytest.mark.parametrize("page", ["problems.md", "problems.ar.md"])
def test_the_manuals_example_can_be_published(page):
    examples = re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S)
    assert {audit(read_bytes(example.encode())).reasons for example in examples} == {()}
