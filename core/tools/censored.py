"""Values that are only known to lie beyond a limit: non-detects, and values that sit on a bound.

Each gets equally likely values, which agree with its limit and with its neighbours. They travel
with the samples as their `draws`. See "Censored values" and "Bounds" in docs/methods.md.
"""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array, even_steps
from ..base.feedback import Feedback, Stage
from ..data.barriers import is_on_edge
from ..data.samples import Samples
from ..fitting.latent import LatentField, chains_for, latent_field
from ..links.amounts import AmountKind, AmountTransform
from ..links.back_transform import lower_bound
from ..links.bounds import Bounds
from ..links.transforms import NormalScore, Transform

_FEWEST_MEASURED = 5  # distinct values that were measured exactly, for a field to be fitted
_FEWEST_FOR_BOUNDS = 10  # samples, for the field to be followed beyond a bound
# The transforms that are tried, each with a penalty on its deviance: most non-detects are
# concentrations, which tend to be lognormal. Where most censored values lie above their limit, the
# penalty is a bonus instead, since the logarithm would draw them farthest up.
_PENALTIES: dict[AmountKind, float] = {"logarithm": 0.0, "square root": 4.0, "floor at zero": 4.0}
_MOST_TO_COMPARE = 1000  # samples
# A curved scale goes on straight from this multiple of the largest value, so nothing explodes.
_CURVED_UP_TO = 2.0
# Off the logarithmic scale, no amount is drawn below this share of its limit. Any logarithm that
# is taken later then stays finite.
_LEAST_SHARE_OF_LIMIT = 0.05


def infer_censored(
    samples: Samples, sides: Array, is_logarithmic: bool, feedback: Feedback
) -> Samples:
    """The samples with likely values for those whose value is only a limit.

    `sides` (n,) is −1 where the true value is below it, 1 where it is above, and else 0. If no
    value or limit is negative, every draw is above 0. `is_logarithmic` says that the user has
    chosen such a scale; otherwise the likeliest is taken.
    """
    limits, is_measured = samples.values, sides == 0
    is_amount = bool(limits.min() >= 0 and limits[sides < 0].all())
    feedback.note(
        "{below} {below:value is|values are} below a limit, and {above} above one. Each is "
        "inferred from its limit and its neighbours, and the doubt about it is counted in the "
        "variance.",
        below=int((sides < 0).sum()),
        above=int((sides > 0).sum()),
    )
    draws = np.repeat(limits[:, None], chains_for(len(samples)), axis=1)
    if _can_infer(samples, limits[is_measured]):
        transform = _likeliest_transform(samples, sides, is_logarithmic, Stage(feedback, 0, 0))
        inferred = transform.backward(_field(samples, draws, sides, transform, feedback).scores)
        if is_amount and str(transform) != "logarithm":
            inferred = inferred.clip(_LEAST_SHARE_OF_LIMIT * limits[:, None])
        draws[~is_measured] = inferred[~is_measured]
    else:
        feedback.warning(
            "Only {count} {count:value was|values were} measured, too few to infer the others "
            "from. Those below a limit are taken to lie anywhere down to 0, and those above "
            "one at the limit. Indicator kriging at the limit says more.",
            count=int(is_measured.sum()),
        )
        if is_amount:
            shares = (np.arange(draws.shape[1]) + 0.5) / draws.shape[1]
            order = samples.layout.order
            rows = order[sides[order] < 0]
            draws[rows] *= np.random.default_rng(0).permuted(
                np.tile(shares, (len(rows), 1)), axis=1
            )
    # Strictly beyond, whatever rounding has done, so that a threshold at the limit is decided.
    above, below = sides > 0, sides < 0
    draws[above] = draws[above].clip(np.nextafter(limits[above, None], math.inf))
    draws[below] = draws[below].clip(None, limits[below, None])
    return samples.with_values(draws[:, 0]).changed(draws=draws)


def within_bounds(samples: Samples, bounds: Bounds) -> Samples:
    """The samples, with what rounding or `infer_censored` has left beyond the `bounds` on them."""
    clipped, draws = samples.with_values(bounds.clip(samples.values)), samples.draws
    return clipped if draws is None else clipped.changed(draws=bounds.clip(draws))


def with_likeliest_values(samples: Samples) -> Samples:
    """The mean of the draws, or the smoothed rates, for methods that take no doubt."""
    if samples.counts:
        return samples.with_values(samples.counts.smoothed, np.zeros(len(samples)))
    draws = samples.draws
    if draws is None:
        return samples
    return samples.with_values(np.where(samples.is_censored, draws.mean(axis=1), samples.values))


def infer_beyond_bounds(
    samples: Samples, bounds: Bounds, transform: Transform, feedback: Feedback
) -> Samples:
    """The samples with draws of how far beyond its bound the field is, where a value sits on one.

    That is the model of Tobin (1958), on the scale of `transform`. The values stay as they are.
    """
    values, (on_lower, on_upper) = samples.values, bounds.touch(samples)
    sides = on_upper.astype(float) - (on_lower & (values > lower_bound(transform)))
    # On a domain's outline the field meets its bound, and does not go beyond.
    sides[samples.is_censored | is_on_edge(samples)] = 0
    can_infer = len(values) >= _FEWEST_FOR_BOUNDS and np.ptp(values) and samples.layout.diagonal
    # The normal score already spreads a heap of equal values over an interval of scores.
    if not sides.any() or not can_infer or isinstance(transform, NormalScore):
        return samples
    feedback.note(
        "{count} {count:value sits|values sit} on a bound. The model is that of a field which "
        "goes on beyond it, and is cut off there.",
        count=int(np.count_nonzero(sides)),
    )
    draws = samples.draws
    if draws is None:
        draws = np.repeat(values[:, None], chains_for(len(samples)), axis=1)
    inferred = transform.backward(_field(samples, draws, sides, transform, feedback).scores)
    return samples.changed(draws=np.where(sides[:, None] == 0, draws, inferred))


def _can_infer(samples: Samples, measured: Array) -> bool:
    return len(np.unique(measured)) >= _FEWEST_MEASURED and bool(samples.layout.diagonal)


def _field(
    samples: Samples, draws: Array, sides: Array, transform: Transform, feedback: Feedback
) -> LatentField:
    """The scores of the `draws` (n, chains), with new ones for the samples that have a side."""
    scores = transform.forward(samples.values)
    lowest, highest = np.where(sides < 0, -math.inf, scores), np.where(sides > 0, math.inf, scores)
    return latent_field(samples, transform.forward(draws), lowest, highest, feedback)


def _likeliest_transform(
    samples: Samples, sides: Array, is_logarithmic: bool, feedback: Feedback
) -> Transform:
    """The one under which the values and limits are best predicted from their neighbours."""
    largest = _CURVED_UP_TO * float(samples.values.max())
    transforms = {kind: AmountTransform(kind, 0.0, largest) for kind in _PENALTIES}
    if samples.values.min() <= 0:
        is_amount = samples.values.min() == 0 and samples.values[sides < 0].all()
        return transforms["square root"] if is_amount else Transform()
    rows = samples.layout.order[even_steps(len(samples), _MOST_TO_COMPARE)]
    some, sides = samples.subset(rows), sides[rows]
    if is_logarithmic or not sides.any() or not _can_infer(some, some.values[sides == 0]):
        return transforms["logarithm"]
    draws = np.repeat(some.values[:, None], chains_for(len(some)), axis=1)

    def deviance(kind: AmountKind) -> float:
        penalty = _PENALTIES[kind] if sides.sum() <= 0 else -_PENALTIES[kind]
        log_slopes = np.log(transforms[kind].slope(some.values[sides == 0]))
        field = _field(some, draws, sides, transforms[kind], feedback)
        return field.deviance(feedback) - 2 * float(log_slopes.sum()) + penalty

    return transforms[min(_PENALTIES, key=deviance)]
