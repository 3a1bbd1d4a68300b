"""The array types used throughout, and small operations on arrays."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .lazy_scipy import optimize
from .messages import VariokrigeError

if TYPE_CHECKING:
    from numpy.typing import NDArray

    # Real numbers: coordinates, values, covariances and weights.
    Array = NDArray[np.floating[Any]]
    # Whole numbers: row numbers, counts and ids.
    Rows = NDArray[np.integer[Any]]
    # One yes or no for each row.
    Flags = NDArray[np.bool_]
else:
    # numpy 1.20 has no NDArray.
    Array = Rows = Flags = np.ndarray
Record = TypeVar("Record")
_TOLERANCE = 1e-14
_MOST_STEPS_PER_UNKNOWN = 100


class ByRow:
    """A dataclass in which every array has a row for each of the same things, such as targets."""

    def take(self: Record, rows: Rows | Flags | slice | list[int]) -> Record:
        """Those at `rows`."""
        arrays = {name: each for name, each in vars(self).items() if isinstance(each, np.ndarray)}
        return replace(self, **{name: each[rows] for name, each in arrays.items()})  # type: ignore


def as_columns(values: ArrayLike, name: str, stacked: bool = False) -> Array:
    """A caller's numbers as a float array (n, columns); a flat sequence becomes one column.

    With `stacked`, (n, nodes, columns) is taken as well. Errors call the numbers `name`.
    """
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise VariokrigeError("The {name} must be an array of numbers.", name=name) from error
    most_axes = 3 if stacked else 2
    if not 1 <= array.ndim <= most_axes:
        raise VariokrigeError(
            "The {name} have shape {shape}. Give one row for each point.",
            name=name,
            shape=str(array.shape),
        )
    return array[:, None] if array.ndim == 1 else array


def chunks(count: int, size: int) -> list[slice]:
    """Consecutive slices that cover `count` rows, each of `size` rows but perhaps the last."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def even_steps(count: int, most: int) -> slice:
    """Every k-th of `count` rows, with the least k that leaves no more than `most`."""
    return slice(None, None, max(math.ceil(count / most), 1))


def finite_rows(table: Array) -> Flags:
    """Which rows (n,) of `table` (n, columns) hold no NaN or infinity."""
    return np.asarray(np.isfinite(table).all(axis=1))


def non_negative_least_squares(columns: Array, target: Array) -> Array:
    """The x ≥ 0 (q,) for which `columns` (n, q) @ x is nearest to `target` (n,).

    Columns may be equal, as are those of a nugget and of a range shorter than the first lag.
    """
    # The solvers' tolerances are absolute, so they are given vectors of length 1.
    lengths, target_length = np.linalg.norm(columns, axis=0), np.linalg.norm(target) or 1.0
    lengths[lengths == 0] = 1.0
    columns, target = columns / lengths, target / target_length
    try:
        solution = optimize.nnls(columns, target)[0]
    except (RuntimeError, ValueError):
        # In scipy 1.13, which QGIS for Windows has, nnls solves the normal equations, and gives up
        # on nearly equal columns. This method is slower, and solves by singular values.
        steps = _MOST_STEPS_PER_UNKNOWN * len(lengths)
        fit = optimize.lsq_linear(columns, target, (0, np.inf), "bvls", _TOLERANCE, max_iter=steps)
        solution = fit.x.clip(0)
    return solution * target_length / lengths


def rows_by_label(labels: Array | Rows) -> list[Rows]:
    """For each distinct one of the `labels` (n,) or (n, k), its rows in rising order."""
    if not len(labels):
        return []
    table = labels.reshape(len(labels), -1)
    order = np.lexsort(tuple(table.T))
    return np.split(order, np.flatnonzero(np.diff(table[order], axis=0).any(axis=1)) + 1)


def labels_of_rows(table: Array | Rows) -> Rows:
    """Numbers (n,) from 0 that are equal where the rows of `table` (n, k) are."""
    order, labels = np.lexsort(tuple(table.T)), np.empty(len(table), np.intp)
    labels[order] = np.r_[0, (table[order[1:]] != table[order[:-1]]).any(axis=1).cumsum()]
    return labels


def first_occurrences(rows: Rows) -> Rows:
    """The `rows` without repeats, in the order in which they first occur."""
    return rows[np.sort(np.unique(rows, return_index=True)[1])]
