"""Sums along a network's paths and round its loops. Rows are parts; columns are variants.

A tree of links grows from each tank. Every other link, a chord, closes one loop; a path from
tank to tank counts as a loop too. Flows added round loops can never break continuity.
"""

from dataclasses import dataclass
from typing import Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hydraulics.friction import Array

Indices: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]


@dataclass(frozen=True, slots=True)
class Forest:
    """The trees. Nodes are numbered junctions first, then tanks."""

    starts: Indices  # the node at each link's start
    ends: Indices
    feeders: Indices  # the tree link that reaches each junction
    chords: Indices  # the link that closes each loop, and sets its direction
    roots: Indices  # the tank, counted among tanks, from which each node is reached

    def level_drops(self, level: Array) -> Array:
        """The fall from the tank where each loop begins to the one where it ends."""
        first, last = self.roots[self.starts[self.chords]], self.roots[self.ends[self.chords]]
        return level[first] - level[last]


class Loops(Protocol):
    """What the iteration needs from a network."""

    def supply(self, demand: Array) -> Array:
        """Link flows that meet the junctions' demands through the trees alone."""

    def along(self, loss: Array) -> Array:
        """The head lost between each junction's tank and the junction."""

    def around(self, loss: Array) -> Array:
        """The head lost round each loop."""

    def magnitude(self, loss: Array) -> Array:
        """The size of the terms that `around` adds, which sets its rounding error."""

    def spread(self, circulation: Array) -> Array:
        """The link flows that these flows round the loops add up to."""

    def circulation(self, slope: Array, head: Array) -> Array:
        """The loop flows that lose `head` round each loop, if a link loses `slope` × its flow."""


class DenseLoops:
    """Small networks, with all the variants in each matrix product."""

    def __init__(self, forest: Forest) -> None:
        links, junctions = len(forest.starts), len(forest.feeders)
        incidence = np.zeros((links, len(forest.roots)))
        incidence[np.arange(links), forest.ends] = 1
        incidence[np.arange(links), forest.starts] = -1
        incidence = incidence[:, :junctions]
        self._paths = np.zeros((junctions, links))
        self._paths[:, forest.feeders] = np.linalg.inv(incidence[forest.feeders]).round()
        self._loops: Array = np.eye(links)[forest.chords] - incidence[forest.chords] @ self._paths
        self._members: Array = np.abs(self._loops)
        self._pairs: Array = (self._loops[:, None] * self._loops).reshape(-1, links)
        # Without this nudge to the diagonal, loops that differ only in still pipes are singular.
        self._pairs[:: len(forest.chords) + 1] *= 1 + 4e-15

    def supply(self, demand: Array) -> Array:
        return _product(self._paths.T, demand)

    def along(self, loss: Array) -> Array:
        return _product(self._paths, loss)

    def around(self, loss: Array) -> Array:
        return _product(self._loops, loss)

    def magnitude(self, loss: Array) -> Array:
        return self.total(np.abs(loss))

    def total(self, values: Array) -> Array:
        """The sum over each loop's links, whichever way they run."""
        return _product(self._members, values)

    def spread(self, circulation: Array) -> Array:
        return _product(self._loops.T, circulation)

    def circulation(self, slope: Array, head: Array) -> Array:
        matrix = _product(self._pairs, slope)
        size = len(head)
        if size == 1:
            return head / matrix
        if size == 2:
            ratio = matrix[1] / matrix[0]
            second = (head[1] - ratio * head[0]) / (matrix[3] - ratio * matrix[1])
            return np.array([head[0] / matrix[0] - ratio * second, second])
        return _eliminate(matrix.reshape(size, size, head.shape[1]), head.copy())


def _product(matrix: Array, columns: Array) -> Array:
    # `@` is several times slower when the inner size is one, as it is for a single loop.
    product: Array = np.dot(matrix.astype(columns.dtype, copy=False), columns)
    return product


def _eliminate(matrix: Array, right: Array) -> Array:
    """Gauss's elimination on every variant at once, in place.

    Unlike LAPACK's it makes no call per variant, and one singular variant stops no other. A
    stable network's matrix is positive definite, so it needs no pivoting.
    """
    for row in range(len(right)):
        rest = slice(row + 1, None)
        right[row] /= matrix[row, row]
        matrix[row, rest] /= matrix[row, row]
        right[rest] -= matrix[rest, row] * right[row]
        matrix[rest, rest] -= matrix[rest, row, None] * matrix[row, rest]
    for row in range(len(right) - 1, 0, -1):
        right[:row] -= matrix[:row, row] * right[row]
    return right
