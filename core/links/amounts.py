"""The transforms for amounts, such as rain and concentrations, and the evidence for a floor at 0.

None of the transforms gives a value below 0. Past the largest sample each goes on as a straight
line, since no data say that it should keep curving, and the logarithm's mean would explode.

Positive samples alone prove no floor: January's temperatures still fall below 0 on a peak. The
evidence is a sum of gains in deviance. See "Amounts" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array, Flags
from ..base.lazy_scipy import special
from ..base.messages import rounded
from ..data.outliers import without_strays
from ..data.samples import Samples
from .transforms import Transform

AmountKind = Literal["floor at zero", "square root", "logarithm", "angular"]
AMOUNT_KINDS: tuple[AmountKind, ...] = get_args(AmountKind)
# Where there are zeros, the logarithm is shifted by this quantile of the other values.
_SHIFT_QUANTILE = 0.25
# Below this share of its smallest sample, a transformed drift stays level.
_LOWEST_DRIFT = 0.25
_NEAREST_TO_AN_END = 1e-12  # of a share, where the angular slope is infinite
# The probability rises from 0 to 1 between these amounts of evidence.
_CHANCE_EVIDENCE = 3.0
_CONCLUSIVE_EVIDENCE = 13.0
# Skew far from 0 says little of what happens at 0, so it never settles the matter either way.
_MOST_EVIDENCE_FROM_SKEW = 11.0
_LEAST_EVIDENCE_FROM_SKEW = -5.0
# One gross error would pass for skew, and so would one value that happens to be all but 0. So the
# outermost value at either end, and this share more, have no say in it.
_TRIMMED_SHARE = 0.005


class AmountTransform(Transform):
    """z, √z or log(z + `shift`) for values z from 0 to `largest`, and its tangent beyond.

    The angular transform, arcsin √z, is for shares: it treats 1 as the square root treats 0.
    A sample whose value has no score, which only a stray can be, gets that of `smallest`. The mean
    of the scores is tempered beyond the samples if `of_drifts` is given. That has a transform for
    each drift column that is to be on the same scale as the values. A `wet_share` below 1
    is that of the samples above 0, where zeros are a cut: see `core/kriging/zeros.py`.
    """

    _lowest = 0.0

    def __init__(
        self,
        kind: AmountKind,
        shift: float,
        largest: float,
        smallest: float = 0.0,
        of_drifts: Mapping[int, AmountTransform] | None = None,
        wet_share: float = 1.0,
    ) -> None:
        self._of_drifts, self.is_tempered = of_drifts or {}, of_drifts is not None
        self.kind, self.shift, self._largest, self.wet_share = kind, shift, largest, wet_share
        self._name, self.smallest = kind, smallest
        self._top_score = float(self._curve(np.array(largest)))
        self.top_slope = float(self.slope(np.array(largest)))

    def apply(self, samples: Samples) -> Samples:
        """As for any transform, but the floor bends no measurement error, and so moves no score."""
        is_scored = has_score(self.kind, self.shift, samples.values)
        samples = samples.as_first_drawn()
        if not is_scored.all():
            samples = samples.with_values(np.where(is_scored, samples.values, self.smallest))
        if self.kind == "floor at zero":
            return samples.with_values(self.forward(samples.values))
        scores = super().apply(samples)
        return scores.changed(link=self) if self.is_tempered else scores

    def straight_from(self, value: float) -> AmountTransform:
        """The same transform, but with its tangent from this `value` on."""
        return AmountTransform(self.kind, self.shift, value, self.smallest)

    def drift_scores(self, drift: Array) -> Array:
        """The `drift` (m, q), with the columns of `of_drifts` transformed."""
        scores = drift.copy()
        for column, transform in self._of_drifts.items():
            scores[:, column] = transform.forward(drift[:, column].clip(transform.smallest))
        return scores

    def forward(self, values: ArrayLike) -> Array:
        amounts = np.asarray(values, dtype=float)
        if self.kind == "floor at zero":
            # The draws for a sample on a bound of 0 lie below it.
            return amounts
        beyond = (amounts - self._largest).clip(0) * self.top_slope
        return self._curve(amounts.clip(0, self._largest)) + beyond

    def backward(self, scores: ArrayLike) -> Array:
        given = np.asarray(scores, dtype=float)
        curved = np.minimum(given, self._top_score)
        if self.kind == "logarithm":
            curved = np.exp(curved) - self.shift
        curved = np.maximum(curved, 0.0)
        if self.kind in ("square root", "angular"):
            curved = np.square(np.sin(curved) if self.kind == "angular" else curved)
        return curved + np.maximum(given - self._top_score, 0.0) / self.top_slope

    def slope(self, values: Array) -> Array:
        """The derivative of the score by the value."""
        if self.kind == "floor at zero":
            return np.ones_like(values)
        if self.kind == "angular":
            return 0.5 / np.sqrt((values * (1 - values)).clip(_NEAREST_TO_AN_END))
        return 1 / (values + self.shift) if self.kind == "logarithm" else 0.5 / np.sqrt(values)

    def _curve(self, values: Array) -> Array:
        if self.kind == "logarithm":
            return np.log(np.maximum(values + self.shift, 1e-300))
        if self.kind == "angular":
            return np.arcsin(np.sqrt(values))
        return np.sqrt(values) if self.kind == "square root" else values


@dataclass(frozen=True)
class AmountLink:
    """An `AmountTransform` without what it takes from the samples, as a model file keeps it.

    With `transforms_drift`, drifts that are amounts get the same `kind` of transform, so that
    values which are proportional to one stay so. With `cuts_at_zero`, zeros are places where the
    field lies below 0.
    """

    kind: AmountKind
    shift: float = 0.0
    is_tempered: bool = False
    transforms_drift: bool = False
    cuts_at_zero: bool = False

    def fitted_to(self, samples: Samples) -> AmountTransform:
        """The transform for these samples, which are in the data's units."""
        of_drifts = {}
        for column in amount_drifts(samples) if self.transforms_drift else ():
            drift = samples.drift[:, column]
            shift = shift_for(drift) if self.kind == "logarithm" else 0.0
            lowest = _LOWEST_DRIFT * float(drift.min())
            of_drifts[column] = AmountTransform(self.kind, shift, float(drift.max()), lowest)
        smallest, largest = without_strays(samples).values.min(), samples.values.max()
        # Under a lower bound of 0, the untransformed zeros already have draws beyond it.
        has_draws = self.kind == "floor at zero" and samples.as_first_drawn().values.min() < 0
        is_cut = self.cuts_at_zero and not has_draws and largest > 0
        return AmountTransform(
            self.kind,
            self.shift,
            float(largest),
            float(smallest),
            of_drifts if self.is_tempered else None,
            float(np.mean(samples.values > 0)) if is_cut else 1.0,
        )

    def has_score(self, values: Array) -> Flags:
        """Which `values` (n,) lie in the transform's domain."""
        return has_score(self.kind, self.shift, values)


FLOOR = AmountLink("floor at zero")


def curved_links(values: Array) -> list[AmountLink]:
    """The square root and the logarithm, for amounts with these `values` (n,)."""
    return [
        AmountLink("square root", 0.0, True),
        AmountLink("logarithm", shift_for(values), True),
    ]


def amount_drifts(samples: Samples) -> list[int]:
    """The drift columns that could be amounts: with a free coefficient, and never negative."""
    return [
        column
        for column, (term, drift) in enumerate(zip(samples.drift_terms, samples.drift.T))
        if not term.is_shrunk and 0 <= drift.min() < drift.max()
    ]


def has_score(kind: AmountKind, shift: float, values: Array) -> Flags:
    """Which `values` (n,) lie in the domain of that transform."""
    if kind == "angular":
        return (values >= 0) & (values <= 1)
    return values > 0 if kind == "logarithm" and not shift else values >= 0


def shift_for(values: Array) -> float:
    """What to add before the logarithm: nothing if all `values` (n,) are above 0."""
    if values.min() > 0:
        return 0.0
    return rounded(float(np.quantile(values[values > 0], _SHIFT_QUANTILE)))


def within_the_extremes(values: Array) -> Flags:
    """Which `values` (n,) are not among the outermost few; all, if the rest would hardly vary."""
    trimmed = 1 + int(_TRIMMED_SHARE * len(values))
    lowest, highest = np.sort(values)[[trimmed, -1 - trimmed]]
    is_within = (lowest <= values) & (values <= highest)
    return is_within if len(np.unique(values[is_within])) > 2 else np.ones(len(values), bool)


def log_slopes(transform: AmountTransform, values: Array) -> Array:
    """The logarithm (n,) of the transform's Jacobian at each of the `values`."""
    # A zero stands for all that is too small to measure, where the square root's slope is finite.
    return np.log(transform.slope(values.clip(shift_for(values) / 4)))


def skew_evidence(values: Array, transforms: Sequence[AmountTransform], gain: float) -> float:
    """The evidence from skew, given the best `gain` of the `transforms` under a spatial model.

    That gain can also come from a drift that bends. So half of it counts only as far as the
    histogram of the `values` (n,) bears it out.
    """
    in_histogram = max(
        len(values) * np.log(values.var() / each.forward(values).var())
        + 2 * log_slopes(each, values).sum()
        for each in transforms
    )
    return float(
        np.clip(
            (gain + min(gain, in_histogram)) / 2,
            _LEAST_EVIDENCE_FROM_SKEW,
            _MOST_EVIDENCE_FROM_SKEW,
        )
    )


def evidence_near_zero(values: Array, estimate: Array, variance: Array) -> float:
    """The evidence from negative values that are missing, and from zeros that heap up.

    `estimate` and `variance` (m,) predict the withheld `values` (m,) under a model with no floor.
    """
    is_tested = np.isfinite(estimate) & (variance > 0)
    steps = np.diff(np.unique(np.r_[0.0, values]))
    # A zero is any value that rounds to it.
    half_step = steps.min() / 2 if len(steps) else np.inf
    lower, upper = (
        (end - estimate[is_tested]) / np.sqrt(variance[is_tested])
        for end in (-half_step, half_step)
    )
    missing = -special.log_ndtr(-lower).sum()
    # For each zero, the chance that the model lies below its rounding, given that it is not above.
    below = (special.log_ndtr(lower) - special.log_ndtr(upper))[values[is_tested] == 0]
    heaped = -np.log(-np.expm1(below.clip(max=-1e-12))).sum()
    return float(2 * (missing + heaped))


def floor_probability(evidence: float) -> float:
    """The probability of a floor at 0, in two decimals."""
    share = (evidence - _CHANCE_EVIDENCE) / (_CONCLUSIVE_EVIDENCE - _CHANCE_EVIDENCE)
    return round(float(np.clip(share, 0, 1)), 2)
