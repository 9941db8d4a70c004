import pytest

from exercises import library
from hydraulics.problems import Variant

LECTURES = {
    "series-tanks": {"H": 9, "L1": 15, "D1": 0.2, "lam1": 0.04, "L2": 45, "D2": 0.25, "lam2": 0.04},
    "branching-pipes": {
        "H": 6,
        "L1": 3000,
        "D1": 0.6,
        "L2": 3000,
        "D2": 0.3,
        "L3": 3000,
        "D3": 0.3,
        "lam": 0.04,
    },
    "parallel-sizing": {"H": 15, "L": 1100, "D": 0.3, "lam": 0.02, "L1": 600, "increase": 0.3},
    "free-discharge": {"H": 8, "L1": 25, "D1": 0.15, "L2": 15, "D2": 0.3, "f": 0.01},
}


@pytest.fixture
def lecture():
    """A founding problem with the numbers that its lecture uses, or with some of them changed."""
    return lambda slug, **changes: Variant(library.load(slug), LECTURES[slug] | changes)
