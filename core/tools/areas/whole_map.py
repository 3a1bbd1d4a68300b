"""A map that keeps the polygons' means, any point samples and any bounds, all at once."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...base.arrays import Array, Rows, chunks, finite_rows
from ...base.feedback import Feedback, Stage, advance, silent
from ...base.messages import Message, in_sequence
from ...links.bounds import UNBOUNDED, Bounds, SoftBounds
from .fit import AreaFit, rough_model
from .kriging import weights_at, weights_of
from .system import Areas

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

# The polygons' means are matched on a selection of their cells.
_MATCHED_CELLS_IN_ALL = 200_000
# Fewer cells could all lie at point samples, or miss the mean. The polygon's nodes then serve.
_FEWEST_CELLS, _FEWEST_SELECTED = 9, 50
_MOST_STEPS = 200
_SHORTEST_STEP = 0.02
_GOLDEN_RATIO = (math.sqrt(5) - 1) / 2
# As shares of the values' range.
_MATCHING_TOLERANCE = 1e-5
_RESTORING_TOLERANCE = 1e-10
# Bounds bend a shift, and where polygons overlap one's shift disturbs another's mean.
_MOST_SHIFTS, _MOST_SHIFTS_WITH_OVERLAPS = 2000, 200
_CELLS_AT_A_TIME = 500_000


@dataclass(frozen=True)
class MapCells:
    """Cells at `centres` (m, 2), NaN if masked, with their areas `sizes` (m,) and `drift` (m, q).

    `members` has the cells of each polygon, or none if the map lacks a part of it.
    """

    centres: Array
    sizes: Array
    drift: Array
    members: Sequence[Rows] = ()

    def with_members(self, inside: Sequence[Rows]) -> MapCells:
        """Given the cells `inside` each polygon. One without a drift is no ground, and left out."""
        is_masked, has_drift = np.isnan(self.centres[:, 0]), finite_rows(self.drift)
        members = [rows[:0] if is_masked[rows].any() else rows[has_drift[rows]] for rows in inside]
        self.centres[~has_drift] = np.nan
        return replace(self, members=members)

    def mean_drift(self) -> Array:
        """That (n, q) of each polygon's members; NaN if it has none."""
        return np.array(
            [
                self.sizes[rows] @ self.drift[rows] / (self.sizes[rows].sum() or np.nan)
                for rows in self.members
            ]
        )


def map_areas(
    areas: Areas, fitted: AreaFit, bounds: Bounds, cells: MapCells, feedback: Feedback
) -> tuple[Array, Array, Message]:
    """Area-to-point kriging. If that passes the `bounds`, a field of scores is kriged instead.

    Gives the estimate and the variance (m,) in the data's units, and a summary of how.
    See "Area-to-point kriging" in docs/methods.md.
    """
    values, quiet = bounds.clip(fitted.means), silent(feedback)
    exact = _Kriging(areas.with_values(values, np.zeros(len(values))), fitted, cells)
    exact.weights.tell_of_search(feedback)
    means, varies = values[~areas.is_point], bool(np.ptp(values))
    # Shifting a polygon's cells afterwards would move the map off its points.
    scores = exact.matching_means(UNBOUNDED, quiet) if areas.is_point.any() and varies else values
    estimate, variance = exact.predict(scores, Stage(feedback, 0, 0.5 if bounds else 1.0))
    if areas.samples.error_variance.any():
        variance = _Kriging(areas, fitted, cells).predict(values, quiet)[1]
    deviation = math.sqrt(float(np.nanmean(variance)))
    for span in chunks(len(estimate), _CELLS_AT_A_TIME):
        points = areas.samples.layout.frame.embed(cells.centres[span])
        variance[span] *= fitted.calibration.factor(points, estimate[span], variance[span])
    estimate, summary = restore_averages(estimate, cells, means, feedback)
    beyond = int(((estimate < bounds.lower) | (estimate > bounds.upper)).sum())
    if not beyond or not varies:
        return bounds.clip(estimate), variance, summary

    link = SoftBounds(bounds, _softness(values, deviation))
    scores = exact.predict(exact.matching_means(link, quiet), Stage(feedback, 0.5, 1))[0]
    estimate, summary = restore_averages(scores, cells, means, quiet, link)
    bending = Message(
        "Plain kriging would put {count} cells beyond the bounds, so the map bends smoothly "
        "within them. Its variance falls to 0 at a bound.",
        count=beyond,
    )
    for span in chunks(len(estimate), _CELLS_AT_A_TIME):
        variance[span] = _variance_within(bounds, estimate[span], variance[span])
    return estimate, variance, in_sequence(summary, bending)


class _Kriging:
    """Kriges any scores of the `areas` to the `cells`, and adds the effect of the drifts."""

    def __init__(self, areas: Areas, fitted: AreaFit, cells: MapCells) -> None:
        self._areas, self._fitted, self._cells = areas, fitted, cells
        model = fitted.model if fitted.model.structures else rough_model(areas.samples)
        self.weights = weights_of(areas, model)

    def predict(self, scores: Array, feedback: Feedback) -> tuple[Array, Array]:
        """The estimate and the variance (m,) of each cell, from the areas' `scores` (n,)."""
        cells, level = self._cells, np.median(scores)
        estimate, variance = np.full((2, len(cells.sizes)), np.nan)
        centred, spans = scores - level, chunks(len(estimate), _CELLS_AT_A_TIME)
        for done, span in enumerate(spans):
            wanted = span.start + np.flatnonzero(np.isfinite(cells.centres[span, 0]))
            stage = Stage(feedback, done / len(spans), (done + 1) / len(spans))
            for rows, weights, effect, error in self._at(
                cells.centres[wanted], cells.drift[wanted], stage
            ):
                estimate[wanted[rows]] = weights @ centred + level + effect
                variance[wanted[rows]] = error
        return estimate, variance

    def matching_means(self, link: SoftBounds, feedback: Feedback) -> Array:
        """The scores (n,) under which g of the map has each polygon's mean.

        Each step adds to a polygon's score what the score of its mean still lacks. A step that
        makes the misfit worse is halved.
        """
        wanted = link.scores(link.off_the_bounds(self._areas.samples.values))
        (matched, drift), level = self._matched_cells(), np.median(wanted)
        count, fixed = len(matched.nodes), np.empty(len(drift))
        of_points, blocks = wanted[count:] - level, []
        for rows, weights, effect, _ in self._at(np.vstack(matched.nodes), drift, feedback):
            fixed[rows] = weights[:, count:] @ of_points + level + effect
            blocks.append((rows, weights[:, :count]))

        def misfit(scores: Array) -> Array:
            advance(feedback)
            kriged, centred = fixed.copy(), scores - level
            for rows, weights in blocks:
                kriged[rows] += weights @ centred
            return wanted[:count] - link.scores(matched.averaged(link.values(kriged)))

        scores, step = wanted[:count], 1.0
        lack = misfit(scores)
        for _ in range(_MOST_STEPS):
            if np.abs(lack).max() <= _MATCHING_TOLERANCE * np.ptp(wanted) or step < _SHORTEST_STEP:
                break
            tried = misfit(scores + step * lack)
            if tried @ tried < lack @ lack:
                scores, lack, step = scores + step * lack, tried, min(1.5 * step, 1.0)
            else:
                step /= 2
        return np.r_[scores, wanted[count:]]

    def _at(
        self, places: Array, drift: Array, feedback: Feedback
    ) -> Iterator[tuple[Rows, csr_matrix, Array, Array]]:
        """Rows of the `places`, with their weights, their `drift`'s effect and the variance."""
        slopes, of_areas = self._fitted.slopes, self._areas.samples.drift
        middle, is_uncertain = of_areas.mean(axis=0), bool(self._fitted.model.structures)
        columns = np.hstack([slopes.local, of_areas - middle])
        for rows, weights, variance in weights_at(self.weights, places, feedback):
            local, smooth = np.hsplit(weights @ columns, [2])
            effect, doubt = slopes.effect(np.nan_to_num(drift[rows] - middle - smooth), local)
            yield rows, weights, effect, variance * is_uncertain + doubt

    def _matched_cells(self) -> tuple[Areas, Array]:
        """The polygons with some of their cells as their nodes, and the drift there; else NaN."""
        cells, count = self._cells, len(self._cells.members)
        nodes, shares = list(self._areas.nodes[:count]), list(self._areas.shares[:count])
        drift = [np.full((len(each), cells.drift.shape[1]), np.nan) for each in nodes]
        most = _MATCHED_CELLS_IN_ALL // count
        for index, rows in enumerate(cells.members if most >= _FEWEST_SELECTED else ()):
            if len(rows) < _FEWEST_CELLS:
                continue
            if len(rows) > most:
                # Even steps could keep to a few columns of the grid.
                rows = rows[(np.arange(most) * _GOLDEN_RATIO % 1 * len(rows)).astype(np.intp)]
            nodes[index], drift[index] = cells.centres[rows], cells.drift[rows]
            shares[index] = cells.sizes[rows] / cells.sizes[rows].sum()
        return replace(self._areas, nodes=nodes, shares=shares), np.vstack(drift)


def _softness(values: Array, deviation: float) -> float:
    """The typical kriging error, unless a given model puts that far from the values' own scale."""
    spread = float(np.ptp(values)) or deviation or 1.0
    return min(max(deviation, spread / 20), spread)


def _variance_within(bounds: Bounds, estimate: Array, variance: Array) -> Array:
    """By the delta method, for a link as soft as each cell's own error.

    No variable with the mean m has more than (m − L)(U − m).
    """
    variance = variance * SoftBounds(bounds, np.sqrt(variance).clip(1e-150)).slope(estimate) ** 2
    if math.isinf(bounds.upper - bounds.lower):
        return variance
    return np.asarray(np.minimum(variance, (estimate - bounds.lower) * (bounds.upper - estimate)))


def restore_averages(
    scores: Array, cells: MapCells, values: Array, feedback: Feedback, link: SoftBounds = UNBOUNDED
) -> tuple[Array, Message]:
    """Shifts each polygon's `scores` (m,) until g of them has its value as the mean.

    Kriging honours the mean over a polygon's nodes, and the cells are not quite those nodes.
    Returns g of the shifted scores (m,), and a sentence on how far that moved the map.
    """
    polygons_at_cell = np.bincount(np.concatenate(cells.members), minlength=len(scores))
    if overlaps := int((polygons_at_cell > 1).sum()):
        feedback.warning(
            "Polygons overlap in {count} cells. If their values contradict each other, the "
            "raster cannot average back to all of them.",
            count=overlaps,
        )
    spans = chunks(len(scores), _CELLS_AT_A_TIME)
    result = np.concatenate([link.values(scores[span]) for span in spans])
    covered = np.flatnonzero([len(rows) for rows in cells.members])
    scale, matched, moved = np.ptp(values) + 1e-5 * np.abs(values).max(), 0, 0.0
    for some in np.array_split(covered, 1 if overlaps else len(spans)):
        if not len(some):
            continue
        members = np.concatenate([cells.members[row] for row in some])
        owner = np.arange(len(some)).repeat([len(cells.members[row]) for row in some])
        shares = cells.sizes[members] / np.bincount(owner, cells.sizes[members])[owner]
        shifted, wanted = scores.copy(), values[some]
        # No finite score gives a value on a bound.
        is_on_bound = np.isin(wanted, (link.bounds.lower, link.bounds.upper))[owner]
        pairs = np.flatnonzero(~is_on_bound)
        for _ in range(_MOST_SHIFTS_WITH_OVERLAPS if overlaps else _MOST_SHIFTS):
            advance(feedback)
            rows, of = members[pairs], owner[pairs]
            means = np.bincount(of, link.values(shifted[rows]) * shares[pairs], len(some)) * 1.0
            is_unmatched = (np.abs(means - wanted) > _RESTORING_TOLERANCE * scale)[of]
            if not is_unmatched.any():
                break
            lack = (link.scores(wanted) - link.scores(means))[of] / polygons_at_cell[rows]
            np.add.at(shifted, rows, lack)
            pairs = pairs if overlaps else pairs[is_unmatched]
        restored = np.where(is_on_bound, wanted[owner], link.values(shifted[members]))
        moved = max(moved, np.abs(restored - result[members]).max())
        result[members] = restored
        matched += (
            np.abs(np.bincount(owner, result[members] * shares) - wanted) <= 1e-4 * scale
        ).sum()
    return result, Message(
        "The raster averages back to {count} of the {total} areas: those that it covers wholly "
        "and with at least one cell. Making that exact moved no cell by more than {shift}.",
        count=int(matched),
        total=len(values),
        shift=float(moved),
    )
