"""Lines as runs of vertices, and points between those."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, ByRow, Flags, Rows


@dataclass(frozen=True)
class Lines:
    """The v `vertices` (v, axes) of k lines in turn. `line` (v,) counts the lines from 0."""

    vertices: Array
    line: Rows

    @property
    def firsts(self) -> Rows:
        """The row (k,) of each line's first vertex."""
        return np.flatnonzero(np.diff(self.line, prepend=-1))

    @property
    def lasts(self) -> Rows:
        """The row (k,) of each line's last vertex."""
        return np.flatnonzero(np.diff(self.line, append=-1))

    @property
    def is_closed(self) -> Flags:
        """Which lines (k,) end where they begin."""
        return np.asarray((self.vertices[self.firsts] == self.vertices[self.lasts]).all(axis=1))

    @property
    def steps(self) -> Array:
        """The distance (v,) from each vertex to the next of its line; 0 from the last."""
        steps = np.r_[np.linalg.norm(np.diff(self.vertices, axis=0), axis=1), 0.0]
        steps[self.lasts] = 0.0
        return np.asarray(steps)

    def take(self, rows: Rows | Flags) -> Lines:
        """The lines of the vertices at `rows`, counted afresh."""
        return Lines(self.vertices[rows], np.unique(self.line[rows], return_inverse=True)[1])

    def with_breaks(self) -> Array:
        """The vertices with a row of NaN between each two lines, as a plot takes them."""
        return np.asarray(np.insert(self.vertices, self.firsts[1:], np.nan, axis=0))

    @property
    def lengths(self) -> Array:
        """The length (k,) of each line."""
        return np.asarray(np.bincount(self.line, self.steps), float)


@dataclass(frozen=True)
class Stations(ByRow):
    """n places on lines: each a `share` (n,) of the way from the vertex at `rows` to the next."""

    rows: Rows
    share: Array

    @staticmethod
    def dividing(pieces: Rows) -> Stations:
        """Every vertex, and the places that cut the segment after it into equal `pieces` (v,)."""
        rows = np.repeat(np.arange(len(pieces)), pieces)
        return Stations(
            rows, (np.arange(len(rows)) - (pieces.cumsum() - pieces)[rows]) / pieces[rows]
        )

    @staticmethod
    def every(lines: Lines, longest: float) -> Stations:
        """Every vertex, and enough places between them that no step is above `longest`."""
        return Stations.dividing(np.ceil(lines.steps / longest).astype(np.intp).clip(1))

    def interpolate(self, at_vertices: Array, is_longitude_first: bool = False) -> Array:
        """Columns (v, c) at the stations (n, c). A longitude goes the short way round."""
        result, between = at_vertices[self.rows], np.flatnonzero(self.share)
        change = at_vertices[self.rows[between] + 1] - result[between]
        if is_longitude_first:
            change[:, 0] -= 360 * np.round(change[:, 0] / 360)
        result[between] += self.share[between, None] * change
        return result


def unit_vectors(lags: Array) -> Array:
    """The `lags` (..., axes) scaled to a length of 1. A lag of 0 stays 0."""
    return np.asarray(lags / np.linalg.norm(lags, axis=-1, keepdims=True).clip(1e-300))


def normals_of(ways: Array) -> Array:
    """The unit vectors (n, 2) across the main axis of each set of `ways` (n, k, 2)."""
    angle = np.angle(((ways[..., 0] + 1j * ways[..., 1]) ** 2).sum(axis=1)) / 2
    return np.column_stack([-np.sin(angle), np.cos(angle)])
