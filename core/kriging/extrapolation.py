"""Where a drift leaves its sampled range, and how much of the estimate rests on that."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, Flags, even_steps
from ..base.feedback import Feedback
from ..base.lazy_scipy import linalg
from ..base.messages import Message, Quantity, rounded
from ..data.drift_terms import band_columns, class_columns
from ..data.samples import Samples, average_duplicates, first_at_location
from ..mean.effects import bands_that_matter

# A line that holds over the sampled range surely holds for this share of that range beyond it.
_SAFE_SHARE = 0.1
# The drift's slopes come from the contrasts of at most this many samples with their neighbours.
_MOST_CONTRASTS = 5000
_NEIGHBOURS = 8


@dataclass(frozen=True)
class DriftRange:
    """The lowest and the highest value (q,) of each drift variable."""

    low: Array
    high: Array

    @staticmethod
    def of(drift: Array) -> DriftRange:
        """The range of `drift` (n, q)."""
        return DriftRange(drift.min(axis=0), drift.max(axis=0))

    @staticmethod
    def covered_by(samples: Samples) -> DriftRange:
        """Where the samples support an estimate. A class that none has runs from 0 to 0.

        Among many bands some leave their range nearly everywhere. So a band that hardly matters
        may leave it by as much as its width.
        """
        sampled, terms = DriftRange.of(samples.drift), samples.drift_terms
        margin, bands = np.zeros(len(terms)), band_columns(terms)
        margin[bands] = (sampled.high - sampled.low)[bands]
        margin[bands_that_matter(samples)] = 0
        low, high = sampled.low - margin, sampled.high + margin
        for shares in class_columns(terms).values():
            low[shares], high[shares] = 0, high[shares] > 0
        return DriftRange(low, high)

    def excludes(self, drift: Array, share: float = 1e-6) -> Flags:
        """Which of `drift` (m, q) lie outside the range by more than a `share` of its width."""
        slack = share * (self.high - self.low)
        return (drift < self.low - slack) | (drift > self.high + slack)


class Extrapolation:
    """Counts the targets in a class without samples, and those where extrapolation matters.

    It matters where a drift lies well outside its range, and that moves the estimate by more than
    a typical error of the map.
    """

    def __init__(self, samples: Samples) -> None:
        self._samples, self._covered = samples, DriftRange.covered_by(samples)
        self._sampled = self._met = DriftRange.of(samples.drift)
        self._classes = class_columns(samples.drift_terms)
        self._unsampled = dict.fromkeys(self._classes, 0)
        self._is_quantity = np.ones(len(samples.drift_names), bool)
        for shares in self._classes.values():
            self._is_quantity[shares] = False
        # The largest shift of an estimate, and the drift column that has most part in it.
        self._count, self._largest, self._column = 0, 0.0, 0

    def add(self, drift: Array) -> None:
        """Counts estimated targets with this `drift` (m, q)."""
        is_outside = self._covered.excludes(drift)
        for variable, shares in self._classes.items():
            self._unsampled[variable] += int(is_outside[:, shares].any(axis=1).sum())
        self._met = DriftRange.of(np.vstack([drift, self._met.low, self._met.high]))
        if len(shifts := self._shifts(drift[self.matters(drift)])):
            self._count += len(shifts)
            worst = shifts[np.abs(shifts.sum(axis=1)).argmax()]
            if abs(worst.sum()) > abs(self._largest):
                self._largest, self._column = float(worst.sum()), int(np.abs(worst).argmax())

    def matters(self, drift: Array) -> Flags:
        """At which targets (m,), whose drift is (m, q), extrapolation matters."""
        is_outside = self._covered.excludes(drift, _SAFE_SHARE)
        is_far = np.asarray(is_outside[:, self._is_quantity].any(axis=1))
        if is_far.any():
            is_far[is_far] = np.abs(self._shifts(drift[is_far]).sum(axis=1)) > self._fit[1]
        return is_far

    def tell(self, targets: Message, estimated: int, feedback: Feedback) -> None:
        """Warns of what was counted among the `estimated` `targets`, a plural noun."""
        for variable, count in self._unsampled.items():
            if count:
                feedback.warning(
                    '{count} of the {targets} {count:lies|lie} in a class of "{name}" that no '
                    "sample has. It is taken to be an average class, and the error there is "
                    "wider.",
                    count=count,
                    targets=targets,
                    name=variable,
                )
        if self._count:
            feedback.warning(
                'At {percent}% of the {targets} ({count}), a drift such as "{name}" lies well '
                "outside the sampled range of {low} to {high}: it runs from {least} to {most}. "
                "The estimate there assumes that its effect goes on unchanged, which shifts "
                "the value by up to about {shift}. Check those places, or mask them.",
                percent=rounded(100 * self._count / estimated),
                targets=targets,
                count=self._count,
                name=self._samples.drift_names[self._column],
                low=self._sampled.low[self._column],
                high=self._sampled.high[self._column],
                least=self._met.low[self._column],
                most=self._met.high[self._column],
                shift=Quantity(rounded(self._largest, 2)),
            )

    def _shifts(self, drift: Array) -> Array:
        """What each of `drift` (m, q) adds beyond its sampled range, in the values' unit."""
        beyond = (drift - drift.clip(self._sampled.low, self._sampled.high)) * self._is_quantity
        return beyond * self._fit[0][0] + abs(beyond) * self._fit[0][1] if len(drift) else beyond

    @cached_property
    def _fit(self) -> tuple[Array, float]:
        """The slopes (2, q) on each drift and on a kink at its middle, and the error they leave.

        Like kriging, this compares neighbours. Unlike its coefficients, the slopes are in the
        values' unit under any transform, and are the same for every method.
        """
        samples = average_duplicates(self._samples, first_at_location(self._samples, Feedback()))[0]
        layout, count = samples.layout, min(_NEIGHBOURS + 1, len(samples))
        rows = layout.order[even_steps(len(samples), _MOST_CONTRASTS)]
        near = layout.tree.query(layout.points[rows], list(range(1, count + 1)))[1]
        kinks = np.abs(samples.drift - (self._sampled.low + self._sampled.high) / 2)
        table = np.column_stack([samples.values, samples.drift, kinks])
        values, terms = np.hsplit(table[rows] - table[near].mean(axis=1), [1])
        scales = np.where(np.ptp(samples.drift, axis=0) > 0, samples.drift.std(axis=0), np.inf)
        # Bands and classes together are expected to explain about as much as they leave.
        shrunk = np.array([term.is_shrunk for term in samples.drift_terms])
        ridge = np.diag(np.r_[shrunk * math.sqrt(shrunk.sum()), np.ones(len(scales))])
        columns = np.vstack([terms / np.tile(scales, 2), ridge])
        right, fits = np.append(values, np.zeros(len(ridge))), []
        # The kinks must pay twice Schwarz's price, as neighbours' contrasts overlap.
        for used, price in ((len(scales), 1), (len(ridge), len(rows) ** (len(scales) / len(rows)))):
            slopes = np.pad(linalg.lstsq(columns[:, :used], right)[0], (0, len(ridge) - used))
            error = float(np.std((right - columns @ slopes)[: len(rows)]))
            fits.append((price * error, slopes.reshape(2, -1) / scales, error))
        return min(fits, key=lambda fit: fit[0])[1:]
