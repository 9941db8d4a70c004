"""The sums of `loops.Loops` for large networks, whose loop matrix would be nearly full."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from hydraulics.friction import Array
from hydraulics.solver.loops import Forest


class SparseLoops:
    """Walks the trees by a sparse factorisation, and never lists the links of a loop."""

    def __init__(self, forest: Forest) -> None:
        self._links, junctions = len(forest.starts), len(forest.feeders)
        self._feeders, self._chords = forest.feeders, forest.chords
        rows = np.tile(np.arange(self._links), 2)
        nodes = np.concatenate([forest.ends, forest.starts])
        signs = np.repeat([1.0, -1.0], self._links)
        shape = (self._links, len(forest.roots))
        incidence = sparse.csr_matrix((signs, (rows, nodes)), shape)[:, :junctions]
        self._closing = incidence[forest.chords]
        self._trees = splu(incidence[forest.feeders].tocsc())
        self._outward = np.where(forest.ends[forest.feeders] == np.arange(junctions), 1.0, -1.0)
        self._continuity = sparse.bmat([[None, incidence], [incidence.T, None]], format="csc")

    def supply(self, demand: Array) -> Array:
        flow = np.zeros((self._links, demand.shape[1]))
        flow[self._feeders] = self._trees.solve(demand, "T")
        return flow

    def along(self, loss: Array) -> Array:
        lost: Array = self._trees.solve(loss[self._feeders])
        return lost

    def around(self, loss: Array) -> Array:
        lost: Array = loss[self._chords] - self._closing @ self.along(loss)
        return lost

    def magnitude(self, loss: Array) -> Array:
        paths = self._trees.solve(np.abs(loss[self._feeders]) * self._outward[:, None])
        size: Array = np.abs(loss[self._chords]) + abs(self._closing) @ np.abs(paths)
        return size

    def spread(self, circulation: Array) -> Array:
        flow = self.supply(-(self._closing.T @ circulation))
        flow[self._chords] = circulation
        return flow

    def circulation(self, slope: Array, head: Array) -> Array:
        """Solves for link flows and junction heads together, which keeps the matrix sparse."""
        result = np.full_like(head, np.nan)
        diagonal, right = np.zeros((2, self._continuity.shape[0]))
        for variant in np.flatnonzero(np.isfinite(slope).all(axis=0)):
            diagonal[: self._links] = slope[:, variant]
            right[self._chords] = head[:, variant]
            try:
                factors = splu((self._continuity + sparse.diags(diagonal)).tocsc())
            except RuntimeError:  # singular: this variant stays NaN
                continue
            result[:, variant] = factors.solve(right)[self._chords]
        return result
