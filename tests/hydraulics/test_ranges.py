"""What every law promises of arrays and of impossible variants, tried on its own example."""

import doctest
import subprocess
import sys
from importlib import import_module

import numpy as np
import pytest

from hydraulics.sections import Trapezoid

MODULES = [
    import_module(f"hydraulics.{name}")
    for name in (
        *("backwater", "buoyancy", "channels", "hydrostatics", "meters", "momentum", "orifices"),
        *("properties", "pumps", "similitude", "water_hammer", "weirs"),
    )
]
LAWS = [getattr(module, name) for module in MODULES for name in module.__all__]

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture(params=LAWS, ids=lambda law: law.__name__)
def example(request):
    """The numbers of the call in a law's docstring, and the law as a function of them."""
    law, calls = request.param, []

    def recorded(*arguments, **named):
        calls.append((arguments, named))
        return law(*arguments, **named)

    names = vars(sys.modules[law.__module__]) | {law.__name__: recorded}
    for line in doctest.DocTestParser().get_examples(law.__doc__):
        exec(line.source, names)
    [(arguments, named)] = calls
    if isinstance(section := arguments[0], Trapezoid):
        sizes = [section.width, section.side_slope, *arguments[1:]]
        return sizes, lambda b, m, *rest: np.array(law(Trapezoid(b, m), *rest))
    return list(arguments), lambda *numbers: np.array(law(*numbers, **named))


def test_each_argument_may_be_an_array_in_which_a_bad_variant_spoils_only_itself(example):
    numbers, law = example
    alone = law(*numbers)
    for at, number in enumerate(numbers):
        found = law(
            *numbers[:at], np.array([[np.nan, number], [np.inf, -np.inf]]), *numbers[at + 1 :]
        )
        assert found.shape == (*alone.shape, 2, 2)
        assert found[..., 0, 1] == pytest.approx(alone)
        assert np.isnan(found).sum() == 3 * alone.size


def test_arguments_of_different_shapes_broadcast(example):
    numbers, law = example
    alone = law(*numbers)
    found = law(*(np.full([(3, 1), (2,)][at % 2], each) for at, each in enumerate(numbers)))
    assert found.shape == (*alone.shape, 3, min(len(numbers), 2))
    assert found[..., -1, -1] == pytest.approx(alone)
    assert law(*(np.full(0, each) for each in numbers)).size == 0


def test_wild_numbers_give_no_error_warning_or_infinity(example):
    numbers, law = example
    wild = [0, -1, 1e-300, 1e-9, 1e9, 1e300]
    choose = np.random.default_rng(0).choice
    columns = [choose([*wild, *[number] * 6], 300) for number in numbers]
    assert not np.isinf(law(*columns)).any()
    for row in range(10):
        assert not np.isinf(law(*(float(column[row]) for column in columns))).any()


def test_the_laws_load_without_scipy():
    names = ", ".join(module.__name__ for module in MODULES)
    script = f"import sys, {names}; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
