"""The laws of `hydraulics` that a formula may name, to check a step by another route.

A name, and the order of its arguments, is kept for ever. docs/physics.md lists them all.
"""

from hydraulics.problems.formulas.laws import at_rest, machines, open_channels, outflow
from hydraulics.problems.formulas.laws.record import Law

LAWS: tuple[Law, ...] = (*at_rest.LAWS, *outflow.LAWS, *open_channels.LAWS, *machines.LAWS)
