import pytest

from hydraulics.problems import Given, Mistake, Node, Pipe, Problem, Step
from hydraulics.text import Text

WORDS = Text("Words", "كلمات")


@pytest.fixture
def pipe():
    """One pipe between two tanks."""
    return Problem(
        slug="one-pipe",
        title=WORDS,
        statement=Text("Levels {H=} apart, pipe {D}.", "الفرق {H=} والقطر {D}."),
        givens=(
            Given("H", WORDS, "m", low=5, high=20, step=0.5),
            Given("D", WORDS, "mm", values=(200, 250, 300)),
            Given("L", WORDS, "m", formula="1000*D"),
        ),
        steps=(
            Step("K", WORDS, "K0*0.02*L/D^5", "s2/m5"),
            Step("Q", WORDS, "sqrt(H/K)", "L/s", role="asked", equals="flow(1)"),
        ),
        conditions=("H > 6",),
        mistakes=(Mistake("no-root", WORDS, (("Q", "H/K"),)),),
        nodes=(Node("A", "tank", "H"), Node("B", "tank", "0")),
        pipes=(Pipe("1", "A", "B", "L", "D", "0.02"),),
    )
