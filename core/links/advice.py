"""What to try on new samples: a transform, a trend and a lag width."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base.arrays import Array
from ..base.messages import Message, TypedDistance
from ..data.description import Description, standardised_moment
from ..data.samples import Samples
from ..mean.design import Trend, least_squares_residuals, varies
from .transforms import (
    CLEAR_TREND,
    SAMPLES_FOR_TREND,
    apparent_design,
    can_judge_residuals,
    likeliest_exponent,
    linear_trend_share,
)

_SKEWED = 1.0  # from this skewness on, a transform is advised
_NEARLY_SYMMETRIC = 0.75  # below this skewness, a transform has done enough
_FEW_SAMPLES = 50
# Box-Cox exponents.
_NEARER_THE_ROOT = 0.75  # halfway from 1 to the square root
_NEARER_THE_LOGARITHM = 0.25  # halfway from that to the logarithm


def advise(samples: Samples, description: Description, trend: Trend | None) -> list[Message]:
    """Advice on the transform and the trend, then on lags, outliers and too few samples.

    That on the transform goes by the residuals from the samples' drift and the `trend`. A trend
    that is left open, as None, is taken to be the advised one.
    """
    count, outliers = len(samples), description.outliers
    max_distance = samples.layout.diagonal / 3
    advice = [_transform_advice(samples, trend), _trend_advice(samples)]
    if max_distance:
        advice.append(
            Message(
                "Lags: start with a width of {width} up to {reach}. A typical sample is {spacing} "
                "from the next.",
                width=TypedDistance(description.lag_width),
                reach=TypedDistance(max_distance),
                spacing=TypedDistance(description.spacing),
            )
        )
    if len(outliers):
        advice.append(
            Message(
                "Check the {count} {count:outlier|outliers}. A wrong value raises the nugget and "
                "leaves a spot on the map; if they are real, use the Cressie-Hawkins estimator or "
                "a transform.",
                count=len(outliers),
            )
        )
    if count < _FEW_SAMPLES:
        advice.append(
            Message(
                "With only {count} {count:sample|samples}, any variogram is uncertain.", count=count
            )
        )
    return advice


def _transform_advice(samples: Samples, trend: Trend | None) -> Message:
    values, design = samples.values, apparent_design(samples, trend)
    if not can_judge_residuals(samples, design):
        return Message("Transform: none is advised. The samples cannot show more.")

    def of_residuals(scores: Array) -> float:
        scaled = samples.with_values(scores)
        if not varies(scaled, design):
            return 0.0
        return standardised_moment(least_squares_residuals(scaled, design), 3)

    def of_values(scores: Array) -> float:
        return standardised_moment(scores, 3)

    skewness, best = of_residuals(values), None
    if abs(skewness) >= _SKEWED:
        best = _most_symmetric(values, of_residuals) or _most_symmetric(values, of_values)
        best = best or Message("the normal score")
    elif of_values(values) >= _SKEWED and values.min() > 0:
        # Residuals that grow with the mean can be symmetric, and still call for a transform.
        exponent = likeliest_exponent(samples, design.trend)
        if exponent < _NEARER_THE_ROOT:
            is_logarithm = exponent < _NEARER_THE_LOGARITHM
            best = Message("the logarithm") if is_logarithm else Message("the square root")
            skewness = of_values(values)
    if best is None:
        return Message(
            "Transform: none is needed, as the residuals from the trend and drift have a skewness "
            "of {value}."
            if design.size > 1
            else "Transform: none is needed, as the skewness is {value}.",
            value=skewness,
        )
    return Message(
        "Transform: try {name}. The skewness is {value}, so a few values would dominate the "
        "variogram, and the variance would not grow with the estimate as the errors do.",
        name=best,
        value=skewness,
    )


def _most_symmetric(values: Array, skewness_of: Callable[[Array], float]) -> Message | None:
    """The square root or the logarithm, if either leaves the values nearly symmetric."""
    candidates = []
    if values.min() >= 0:
        candidates.append((Message("the square root"), np.sqrt(values)))
    if values.min() > 0:
        candidates.append((Message("the logarithm"), np.log(values)))
    best, least_skewness = None, _NEARLY_SYMMETRIC
    for name, scores in candidates:
        skewness_left = abs(skewness_of(scores))
        if skewness_left < least_skewness:
            best, least_skewness = name, skewness_left
    return best


def _trend_advice(samples: Samples) -> Message:
    if len(samples) < SAMPLES_FOR_TREND + len(samples.drift_names) or not np.ptp(samples.values):
        return Message("Trend: keep it constant. The samples cannot show more.")
    gain = linear_trend_share(samples)
    advice = Message(
        "Trend: try a linear one, which explains {percent}% of the variance left."
        if gain >= CLEAR_TREND
        else "Trend: keep it constant. A linear one explains only {percent}% of the variance left.",
        percent=round(100 * gain),
    )
    if not samples.drift_names:
        return advice
    left_by_drift = least_squares_residuals(samples, apparent_design(samples, "constant")).var()
    return Message(
        "The drift explains {percent}% of the variance. {advice}",
        percent=round(100 * (1 - left_by_drift / samples.values.var())),
        advice=advice,
    )


def unexplained(samples: Samples, trend: Trend | None) -> Array:
    """The values (n,) less any drift and given `trend`, in which outliers are sought."""
    design = apparent_design(samples, trend or "constant")
    if design.size == 1 or not can_judge_residuals(samples, design):
        return samples.values
    if not varies(samples, design):
        return np.zeros(len(samples))
    return least_squares_residuals(samples, design)
