"""What a symbol usually measures. It only weighs suspects: an author may use any name."""

import re
from functools import lru_cache

from hydraulics.problems.formulas.measures import Powers
from hydraulics.units import unit

# The units of each, the commonest first; "-" is a pure number.
_USUAL = {
    "D d L l H h Z z eps ε tel hgl diameter length height depth level loss lift": "m",
    "A area": "m2",
    "V": "m/s m3",
    "v U u velocity speed": "m/s",
    "Q discharge demand": "m3/s",
    "q": "m3/s m2/s",
    "p tau τ pressure": "Pa",
    "P": "W Pa m",
    "power": "W",
    "F force": "N",
    "t time": "s",
    "K": "s2/m5 - Pa",
    "k": "- m",
    "lam lambda λ f Re Fr eta η Cc Cd Cv ratio efficiency": "-",
    "rho ρ density": "kg/m3",
    "gamma γ": "N/m3",
    "nu ν": "m2/s",
    "mu μ": "Pa·s",
}
_BY_STEM = {
    stem: tuple(unit(symbol).dimension for symbol in units.split())
    for stems, units in _USUAL.items()
    for stem in stems.split()
}
_STEMS = "|".join(sorted(_BY_STEM, key=len, reverse=True))
# A difference such as dp or ΔH measures what p or H does. A subscript is short: “factor” is no f.
_SYMBOL = re.compile(
    rf"(?:Δ|d(?=[pPQHhzV]))?({_STEMS})(?:new|old|atm|max|min|out|[a-z]{{0,2}})(?![a-z])"
)
_NUMBERED = re.compile(r"(?<=.)(_.*|[A-Z]?[0-9]*)$")


@lru_cache(maxsize=1024)
def stem(name: str) -> str:
    """What siblings share: D for D1 and De, and “span” for span_a and span2."""
    found = _SYMBOL.match(name)
    # dI is the correction to loop I, and no diameter.
    if found and not re.match("d[A-Z]", name[found.start(1) :]):
        return found[1]
    return _NUMBERED.sub("", name[:50], count=1) if not found else name


def usual(name: str) -> tuple[Powers, ...]:
    """The commonest first, or none if the name tells nothing."""
    return _BY_STEM.get(stem(name), ())
