import re
from pathlib import Path

from hydraulics.problems import audit
from hydraulics.problems.files import read_bytes

MANUAL = Path(__file__).parents[3] / "docs" / "problems.md"


def test_the_manuals_example_can_be_published():
    example = re.search(r"```yaml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1]
    assert audit(read_bytes(example.encode())).reasons == ()
